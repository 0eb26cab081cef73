#include "harness/transfer.h"

#include "reference/range.h"

#include <string.h>

/* clang-format off */
static const struct layout uploads[] = {
    {GL_RGBA8,          GL_RGBA,         GL_UNSIGNED_BYTE,               4},
    {GL_RGB8,           GL_RGB,          GL_UNSIGNED_BYTE,               3},
    {GL_RGB565,         GL_RGB,          GL_UNSIGNED_SHORT_5_6_5,        2},
    {GL_RGBA4,          GL_RGBA,         GL_UNSIGNED_SHORT_4_4_4_4,      2},
    {GL_RGB5_A1,        GL_RGBA,         GL_UNSIGNED_SHORT_5_5_5_1,      2},
    {GL_RGB10_A2,       GL_RGBA,         GL_UNSIGNED_INT_2_10_10_10_REV, 4},
    {GL_R8,             GL_RED,          GL_UNSIGNED_BYTE,               1},
    {GL_RG8,            GL_RG,           GL_UNSIGNED_BYTE,               2},
    {GL_ALPHA8,         GL_ALPHA,        GL_UNSIGNED_BYTE,               1},
    {GL_RGBA16,         GL_RGBA,         GL_UNSIGNED_SHORT,              8},
    {GL_SRGB8_ALPHA8,   GL_RGBA,         GL_UNSIGNED_BYTE,               4},
    {GL_RGBA8_SNORM,    GL_RGBA,         GL_BYTE,                        4},
    {GL_R11F_G11F_B10F, GL_RGB,          GL_FLOAT,                       12},
    {GL_RGBA16F,        GL_RGBA,         GL_FLOAT,                       16},
    {GL_RGBA32F,        GL_RGBA,         GL_FLOAT,                       16},
    {GL_RGBA8UI,        GL_RGBA_INTEGER, GL_UNSIGNED_BYTE,               4},
    {GL_RGBA16I,        GL_RGBA_INTEGER, GL_SHORT,                       8},
};
/* clang-format on */

struct layout transfer_upload_layout(uint32_t format, const struct br_caps *caps)
{
    if (format == GL_ALPHA8 && caps->api == BR_API_CORE)
        format = GL_RGBA8;
    struct layout layout = uploads[0];
    for (size_t i = 0; i < BR_COUNT(uploads); i++)
        layout = uploads[i].internal_format == format ? uploads[i] : layout;

    bool has_sized_formats = caps->api != BR_API_ES1 && caps->api != BR_API_ES2;
    if (!has_sized_formats || (format == GL_ALPHA8 && caps->api == BR_API_ES3))
        layout.internal_format = layout.format;
    if (format == GL_RGB565 && !br_api_is_es(caps->api) && 10 * caps->major + caps->minor < 41)
        layout.internal_format = GL_RGB5;
    return layout;
}

static void pack_texel(const struct br_image *image, const struct layout *layout,
                       const double rgba[4], void *texel)
{
    const int *bits = image->format->bits;
    int32_t codes[4];
    for (int c = 0; c < 4 && layout->type != GL_FLOAT; c++)
        codes[c] = (int32_t)(rgba[c] * image->grids[c].largest_code + copysign(0.5, rgba[c]));

    switch (layout->type) {
    case GL_FLOAT:
        for (size_t c = 0; c < layout->pixel_size / sizeof(float); c++)
            ((float *)texel)[c] = (float)rgba[c];
        break;
    case GL_BYTE:
    case GL_UNSIGNED_BYTE:
        for (size_t c = 0; c < layout->pixel_size && c < 4; c++)
            ((uint8_t *)texel)[c] = (uint8_t)codes[layout->format == GL_ALPHA ? 3 : c];
        break;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
        for (int c = 0; c < 4; c++)
            ((uint16_t *)texel)[c] = (uint16_t)codes[c];
        break;
    case GL_UNSIGNED_INT_2_10_10_10_REV:
        *(uint32_t *)texel =
            (uint32_t)(codes[0] | codes[1] << 10 | codes[2] << 20) | (uint32_t)codes[3] << 30;
        break;
    default: /* 16 bits, red on top */
        *(uint16_t *)texel = 0;
        for (int c = 0; c < 4 && bits[c]; c++)
            *(uint16_t *)texel = (uint16_t)(*(uint16_t *)texel << bits[c] | codes[c]);
    }
}

void transfer_pack(const struct br_image *image, const struct layout *layout, void *pixels)
{
    char *texel = pixels;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++, texel += layout->pixel_size) {
            double rgba[4];
            br_image_texel(image, x, y, rgba);
            pack_texel(image, layout, rgba, texel);
        }
    }
}

struct layout transfer_read_layout(uint32_t format, const int bits[4], enum br_api api)
{
    switch (br_format_find(format)->encoding) {
    case BR_ENCODING_FLOAT:
    case BR_ENCODING_UFLOAT:
        return (struct layout){format, GL_RGBA, GL_FLOAT, 16};
    case BR_ENCODING_UINT:
        return (struct layout){format, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 16};
    case BR_ENCODING_INT:
        return (struct layout){format, GL_RGBA_INTEGER, GL_INT, 16};
    case BR_ENCODING_SNORM:
        return (struct layout){format, GL_RGBA, GL_BYTE, 4};
    default:
        break;
    }
    /* A narrower code survives a wider read, whichever way that rounds. */
    if (bits[0] <= 8 && bits[3] <= 8)
        return (struct layout){format, GL_RGBA, GL_UNSIGNED_BYTE, 4};
    if (bits[0] == 10 && br_api_is_es(api))
        return (struct layout){format, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 4};
    return (struct layout){format, GL_RGBA, GL_UNSIGNED_SHORT, 8};
}

double transfer_read_scale(const struct layout *layout, int channel)
{
    if (layout->type == GL_UNSIGNED_INT_2_10_10_10_REV)
        return channel == 3 ? 3 : 1023;
    return layout->type == GL_UNSIGNED_BYTE ? 255 : layout->type == GL_UNSIGNED_SHORT ? 65535 : 0;
}

static float read_value(GLenum type, const void *pixels, size_t index)
{
    switch (type) {
    case GL_UNSIGNED_BYTE:
        return ((const uint8_t *)pixels)[index];
    case GL_BYTE:
        return ((const int8_t *)pixels)[index];
    case GL_UNSIGNED_SHORT:
        return ((const uint16_t *)pixels)[index];
    case GL_UNSIGNED_INT:
        return (float)((const uint32_t *)pixels)[index];
    case GL_INT:
        return (float)((const int32_t *)pixels)[index];
    case GL_FLOAT:
        return ((const float *)pixels)[index];
    default:
        return (float)(((const uint32_t *)pixels)[index / 4] >> 10 * (index % 4) & 1023);
    }
}

void transfer_unpack(const struct layout *layout, const int bits[4], const void *pixels,
                     size_t count, float *stored)
{
    /* The usual type gets a loop of its own, which the compiler can vectorise. */
    bool are_bytes = layout->type == GL_UNSIGNED_BYTE;
    for (size_t i = 0; are_bytes && i < 4 * count; i++)
        stored[i] = read_value(GL_UNSIGNED_BYTE, pixels, i);
    for (size_t i = 0; !are_bytes && i < 4 * count; i++)
        stored[i] = read_value(layout->type, pixels, i);

    for (size_t c = 0; c < 4; c++) {
        double scale = transfer_read_scale(layout, (int)c);
        double ratio = scale ? (ldexp(1, bits[c]) - 1) / scale : 1;
        for (size_t i = c; i < 4 * count && (ratio != 1 || !bits[c]); i += 4)
            stored[i] = bits[c] ? (float)br_floor(stored[i] * ratio + 0.5) : 0;
    }
}
