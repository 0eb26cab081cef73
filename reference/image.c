#include "reference/image.h"

#include "reference/hash.h"
#include "reference/pictures.h"
#include "reference/range.h"

#define GRAIN 0.06

/* A channel that the format lacks takes the grid of its widest one. */
static struct br_grid nominal_grid(const struct br_format *format, int channel)
{
    int bits = format->bits[channel] ? format->bits[channel] : format->bits[0];
    return br_grid_of_channel(format, channel, bits ? bits : format->bits[3], false);
}

static struct br_image new_image(const struct br_scene *scene, uint32_t format, int width,
                                 int height)
{
    struct br_image image = {
        .format = br_format_find(format),
        .width = width,
        .height = height,
        .target_format = br_format_find(scene->target.formats[0]),
    };
    for (int c = 0; c < 4; c++) {
        image.grids[c] = nominal_grid(image.format, c);
        image.target_grids[c] = nominal_grid(image.target_format, c);
    }
    return image;
}

struct br_image br_image_of_texture(const struct br_scene *scene, const struct br_command *command)
{
    const double *args = command->args;
    struct br_image image;
    if (command->op == BR_OP_TEXTURE) {
        image = new_image(scene, (uint32_t)args[1], (int)args[2], (int)args[3]);
        image.pattern = (uint32_t)args[4];
        image.seed = (uint32_t)args[5];
    } else if (command->op == BR_OP_TEXTURE_COLOR) {
        image = new_image(scene, (uint32_t)args[1], 1, 1);
        memcpy(image.color, &args[2], sizeof image.color);
    } else {
        const struct br_bitmap *bitmap = &scene->bitmaps[(size_t)args[1]];
        image = new_image(scene, bitmap->bits > 8 ? BR_RGBA32F : BR_RGBA8, bitmap->width,
                          bitmap->height);
        image.bitmap = bitmap;
    }
    return image;
}

struct br_image br_image_of_upload(const struct br_scene *scene, const struct br_command *command,
                                   int buffer)
{
    const struct br_target *target = &scene->target;
    struct br_image image =
        new_image(scene, target->formats[buffer], target->width, target->height);
    if (command->op == BR_OP_UPLOAD) {
        image.pattern = (uint32_t)command->args[0];
        image.seed = (uint32_t)command->args[1] + 0x9e3779b9U * (uint32_t)buffer;
    } else if (command->op == BR_OP_UPLOAD_COLOR) {
        memcpy(image.color, command->args, sizeof image.color);
    } else {
        image.bitmap = &scene->bitmaps[(size_t)command->args[0]];
    }
    return image;
}

static uint64_t texel_hash(const struct br_image *image, int x, int y)
{
    return br_hash(image->seed, (uint64_t)y << 48 | (uint64_t)x << 32);
}

/* Overshoots both ends and clamps, so that 0 and 1 each come about once in 34 values. */
static void noise(const struct br_image *image, int x, int y, double rgba[4])
{
    uint64_t hash = texel_hash(image, x, y);
    for (int c = 0; c < 4; c++, hash >>= 16)
        rgba[c] = br_clamp((double)(hash & 0xffff) * (1.0625 / 65535) - 0.03125, 0, 1);
}

static double near_an_end(uint64_t hash)
{
    unsigned choice = (unsigned)(hash % 12);
    double distance = choice == 11 ? 0 : 1.0 / (64 << choice);
    return hash & (1U << 20) ? distance : 1 - distance;
}

static double fit(const struct br_grid *grid, double real)
{
    real = br_clamp(real, grid->min, grid->max);
    if (br_grid_is_float(grid))
        return br_grid_nearest(grid, real);
    return br_floor(real * grid->largest_code + (0.5 + BR_SAME_CODE)) / grid->largest_code;
}

/* Unsigned codes are the usual case. Without fit's branches, two channels go at a time. */
static inline void fit_all(const struct br_grid grids[4], double rgba[4])
{
    if (br_grid_is_float(&grids[0]) || grids[0].min < 0) {
        for (int c = 0; c < 4; c++)
            rgba[c] = fit(&grids[c], rgba[c]);
        return;
    }
    for (int c = 0; c < 4; c += 2) {
        br_pair codes = {grids[c].largest_code, grids[c + 1].largest_code};
        br_pair reals = {br_clamp(rgba[c], 0, 1), br_clamp(rgba[c + 1], 0, 1)};
        reals = br_pair_floor(reals * codes + (0.5 + BR_SAME_CODE)) / codes;
        memcpy(&rgba[c], &reals, sizeof reals);
    }
}

static void noisy_texel(const struct br_image *image, int x, int y, double rgba[4])
{
    bool is_tiled = image->pattern == BR_TILES;
    noise(image, is_tiled ? x % 5 : x, is_tiled ? y % 3 : y, rgba);
    switch (image->pattern) {
    case BR_CODES:
        fit_all(image->target_grids, rgba);
        break;
    case BR_WIDE:
        for (int c = 0; c < 4; c++)
            rgba[c] = 3 * rgba[c] - 1;
        break;
    case BR_RAMP:
        rgba[3] = (y * image->width + x) % 256 / 255.0;
        break;
    case BR_PREMULTIPLIED:
        rgba[3] = fit(&image->grids[3], rgba[3]);
        for (int c = 0; c < 3; c++)
            rgba[c] = br_min(fit(&image->grids[c], rgba[c] * rgba[3]),
                             br_grid_floor(&image->grids[c], rgba[3]));
        break;
    case BR_ENDS:
        rgba[3] = near_an_end(br_hash(texel_hash(image, x, y), 1));
        break;
    case BR_FINE:
        for (int c = 0; c < 4; c++)
            rgba[c] = 0.5 + br_floor(rgba[c] * 255) * 0x1p-20;
        break;
    default:
        break;
    }
}

static void pattern_texel(const struct br_image *image, int x, int y, double rgba[4])
{
    if (image->pattern < BR_CHECKER) {
        noisy_texel(image, x, y, rgba);
    } else if (image->pattern == BR_CHECKER) {
        rgba[0] = rgba[1] = rgba[2] = (x / 8 + y / 8) % 2 ? 0.8 : 0.6;
        rgba[3] = 1;
    } else {
        br_picture_texel(image->pattern, (x + 0.5) / image->width, (y + 0.5) / image->height, rgba);
    }
    if (image->pattern == BR_LANDSCAPE) {
        double grain[4];
        noise(image, x, y, grain);
        for (int c = 0; c < 3; c++)
            rgba[c] = br_clamp(rgba[c] + GRAIN * (grain[c] - 0.5), 0, 1);
    }
}

void br_image_texel(const struct br_image *image, int x, int y, double rgba[4])
{
    const struct br_bitmap *bitmap = image->bitmap;
    if (image->pattern) {
        pattern_texel(image, x, y, rgba);
    } else if (bitmap) {
        const uint16_t *codes = &bitmap->rgba[4 * ((size_t)y * (size_t)bitmap->width + (size_t)x)];
        for (int c = 0; c < 4; c++)
            rgba[c] = codes[c] / (double)((1 << bitmap->bits) - 1);
    } else {
        memcpy(rgba, image->color, sizeof image->color);
    }
    fit_all(image->grids, rgba);
    for (int c = 0; c < 4; c++) {
        if (!image->format->bits[c])
            rgba[c] = c == 3;
    }
}
