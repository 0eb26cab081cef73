#include "reference/format.h"

#include "reference/enums.h"
#include "reference/message.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const struct br_format formats[] = {
    {BR_RGBA8, BR_ENCODING_UNORM, {8, 8, 8, 8}},
    {BR_RGB8, BR_ENCODING_UNORM, {8, 8, 8, 0}},
    {BR_RGB565, BR_ENCODING_UNORM, {5, 6, 5, 0}},
    {BR_RGBA4, BR_ENCODING_UNORM, {4, 4, 4, 4}},
    {BR_RGB5_A1, BR_ENCODING_UNORM, {5, 5, 5, 1}},
    {BR_RGB10_A2, BR_ENCODING_UNORM, {10, 10, 10, 2}},
    {BR_R8, BR_ENCODING_UNORM, {8, 0, 0, 0}},
    {BR_RG8, BR_ENCODING_UNORM, {8, 8, 0, 0}},
    {BR_ALPHA8, BR_ENCODING_UNORM, {0, 0, 0, 8}},
    {BR_RGBA16, BR_ENCODING_UNORM, {16, 16, 16, 16}},
    {BR_SRGB8_ALPHA8, BR_ENCODING_SRGB, {8, 8, 8, 8}},
    {BR_RGBA8_SNORM, BR_ENCODING_SNORM, {8, 8, 8, 8}},
    {BR_R11F_G11F_B10F, BR_ENCODING_UFLOAT, {11, 11, 10, 0}},
    {BR_RGBA16F, BR_ENCODING_FLOAT, {16, 16, 16, 16}},
    {BR_RGBA32F, BR_ENCODING_FLOAT, {32, 32, 32, 32}},
    {BR_RGBA8UI, BR_ENCODING_UINT, {8, 8, 8, 8}},
    {BR_RGBA16I, BR_ENCODING_INT, {16, 16, 16, 16}},
};

const struct br_format *br_format_find(uint32_t id)
{
    for (size_t i = 0; i < BR_COUNT(formats); i++) {
        if (formats[i].id == id)
            return &formats[i];
    }
    return NULL;
}

bool br_format_is_float(const struct br_format *format)
{
    return format->encoding == BR_ENCODING_FLOAT || format->encoding == BR_ENCODING_UFLOAT;
}

bool br_format_is_integer(const struct br_format *format)
{
    return format->encoding == BR_ENCODING_UINT || format->encoding == BR_ENCODING_INT;
}

static int mantissa_bits(int bits)
{
    return bits >= 32 ? 23 : bits >= 16 ? 10 : bits - 5;
}

struct br_grid br_grid_make(enum br_encoding encoding, int bits)
{
    struct br_grid grid = {.encoding = encoding, .bits = bits, .max = 1};
    if (encoding == BR_ENCODING_FLOAT || encoding == BR_ENCODING_UFLOAT) {
        grid.max = bits >= 32 ? FLT_MAX : 65536.0 - (32768 >> mantissa_bits(bits));
        grid.min = bits >= 16 ? -grid.max : 0;
        grid.smallest_normal = bits >= 32 ? FLT_MIN : 0x1p-14;
        return grid;
    }
    bool is_signed = encoding == BR_ENCODING_SNORM || encoding == BR_ENCODING_INT;
    grid.largest_code = (double)((UINT64_C(1) << (bits - is_signed)) - 1);
    grid.min = is_signed ? -1 : 0;
    return grid;
}

struct br_grid br_grid_of_channel(const struct br_format *format, int channel, int bits,
                                  bool srgb_on)
{
    bool is_plain = format->encoding == BR_ENCODING_SRGB && (channel == 3 || !srgb_on);
    return br_grid_make(is_plain ? BR_ENCODING_UNORM : format->encoding, bits);
}

double br_grid_to_stored(const struct br_grid *grid, double real)
{
    if (grid->encoding == BR_ENCODING_SRGB)
        real = real < 0.0031308 ? 12.92 * real : 1.055 * pow(real, 1 / 2.4) - 0.055;
    return br_grid_is_float(grid) ? real : real * grid->largest_code;
}

double br_grid_to_real(const struct br_grid *grid, double stored)
{
    if (br_grid_is_float(grid))
        return stored;
    double real = stored / grid->largest_code;
    if (grid->encoding == BR_ENCODING_SRGB && stored != grid->largest_code)
        return real <= 0.04045 ? real / 12.92 : pow((real + 0.055) / 1.055, 2.4);
    return real;
}

double br_grid_step(const struct br_grid *grid, double stored)
{
    if (!br_grid_is_float(grid))
        return 1;
    double magnitude = fabs(stored);
    if (!(magnitude >= grid->smallest_normal))
        magnitude = grid->smallest_normal;
    uint64_t bits;
    memcpy(&bits, &magnitude, sizeof bits);
    bits &= UINT64_C(0x7ff) << 52; /* leaves the power of two at or below it */
    memcpy(&magnitude, &bits, sizeof bits);
    return magnitude / (1 << mantissa_bits(grid->bits));
}

/* Floors the position in steps after adding `bias`. */
static double round_down(const struct br_grid *grid, double real, double bias)
{
    if (!isfinite(real))
        return real;
    if (!br_grid_is_float(grid))
        return br_grid_to_real(grid, br_floor(br_grid_to_stored(grid, real) + bias));
    double step = br_grid_step(grid, real);
    return br_floor(real / step + bias) * step;
}

double br_grid_floor(const struct br_grid *grid, double real)
{
    return round_down(grid, real, br_grid_is_float(grid) ? 0 : BR_SAME_CODE);
}

double br_grid_ceil(const struct br_grid *grid, double real)
{
    if (br_grid_is_float(grid))
        return -round_down(grid, -real, 0);
    return round_down(grid, real, 1 - BR_SAME_CODE);
}

double br_grid_nearest(const struct br_grid *grid, double real)
{
    if (!br_grid_is_float(grid) || !isfinite(real))
        return round_down(grid, real, 0.5 + BR_SAME_CODE);
    double step = br_grid_step(grid, real);
    return rint(real / step) * step;
}
