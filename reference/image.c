#include "reference/image.h"

#include "reference/hash.h"
#include "reference/lanes.h"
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

bool br_image_equal(const struct br_image *a, const struct br_image *b)
{
    bool equal = a->seed == b->seed && a->pattern == b->pattern && a->bitmap == b->bitmap &&
                 a->format == b->format && a->target_format == b->target_format &&
                 a->width == b->width && a->height == b->height;
    for (int c = 0; c < 4 && equal; c++)
        equal = a->color[c] == b->color[c] && signbit(a->color[c]) == signbit(b->color[c]);
    return equal;
}

static uint64_t texel_hash(const struct br_image *image, int x, int y)
{
    return br_hash(image->seed, (uint64_t)y << 48 | (uint64_t)x << 32);
}

/* Overshoots both ends and clamps, so that 0 and 1 each come about once in 34 values. */
BR_INLINE br_lanes noise(const struct br_image *image, int x, int y)
{
    typedef int32_t whole __attribute__((vector_size(16)));
    uint64_t hash = texel_hash(image, x, y);
    whole parts = {hash & 0xffff, hash >> 16 & 0xffff, hash >> 32 & 0xffff, hash >> 48};
    return br_lanes_saturate(__builtin_convertvector(parts, br_lanes) * (1.0625 / 65535) - 0.03125);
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

/* Unsigned codes are the usual case, and go through `fit` four at a time. */
BR_INLINE br_lanes fit_all(const struct br_grid grids[4], br_lanes rgba)
{
    if (br_grid_is_float(&grids[0]) || grids[0].min < 0)
        return (br_lanes){fit(&grids[0], rgba[0]), fit(&grids[1], rgba[1]), fit(&grids[2], rgba[2]),
                          fit(&grids[3], rgba[3])};
    br_lanes codes = {grids[0].largest_code, grids[1].largest_code, grids[2].largest_code,
                      grids[3].largest_code};
    return br_lanes_floor(br_lanes_saturate(rgba) * codes + (0.5 + BR_SAME_CODE)) / codes;
}

BR_INLINE br_lanes with_alpha(br_lanes rgba, double alpha)
{
    return br_lanes_pick(BR_ALPHA_LANE, br_lanes_of(alpha), rgba);
}

static double premultiplied(const struct br_grid *grid, double color, double alpha)
{
    return br_min(fit(grid, color * alpha), br_grid_floor(grid, alpha));
}

BR_INLINE br_lanes noisy_texel(const struct br_image *image, int x, int y)
{
    bool is_tiled = image->pattern == BR_TILES;
    br_lanes rgba = noise(image, is_tiled ? x % 5 : x, is_tiled ? y % 3 : y);
    const struct br_grid *grids = image->grids;
    switch (image->pattern) {
    case BR_CODES:
        return fit_all(image->target_grids, rgba);
    case BR_WIDE:
        return 3 * rgba - 1;
    case BR_RAMP:
        return with_alpha(rgba, (y * image->width + x) % 256 / 255.0);
    case BR_PREMULTIPLIED: {
        double alpha = fit(&grids[3], rgba[3]);
        return (br_lanes){premultiplied(&grids[0], rgba[0], alpha),
                          premultiplied(&grids[1], rgba[1], alpha),
                          premultiplied(&grids[2], rgba[2], alpha), alpha};
    }
    case BR_ENDS:
        return with_alpha(rgba, near_an_end(br_hash(texel_hash(image, x, y), 1)));
    case BR_FINE:
        return 0.5 + br_lanes_floor(rgba * 255) * 0x1p-20;
    default:
        return rgba;
    }
}

BR_INLINE br_lanes pattern_texel(const struct br_image *image, int x, int y)
{
    if (image->pattern < BR_CHECKER)
        return noisy_texel(image, x, y);
    if (image->pattern == BR_CHECKER)
        return with_alpha(br_lanes_of((x / 8 + y / 8) % 2 ? 0.8 : 0.6), 1);
    double rgba[4];
    br_picture_texel(image->pattern, (x + 0.5) / image->width, (y + 0.5) / image->height, rgba);
    br_lanes picture = br_lanes_load(rgba);
    if (image->pattern != BR_LANDSCAPE)
        return picture;
    return with_alpha(br_lanes_saturate(picture + GRAIN * (noise(image, x, y) - 0.5)), rgba[3]);
}

BR_INLINE br_lanes bitmap_texel(const struct br_bitmap *bitmap, int x, int y)
{
    const uint16_t *codes = &bitmap->rgba[4 * ((size_t)y * (size_t)bitmap->width + (size_t)x)];
    return (br_lanes){codes[0], codes[1], codes[2], codes[3]} / (double)((1 << bitmap->bits) - 1);
}

BR_ALSO_FOR_AVX2 static void make_texel(const struct br_image *image, int x, int y, double rgba[4])
{
    br_lanes texel = image->pattern  ? pattern_texel(image, x, y)
                     : image->bitmap ? bitmap_texel(image->bitmap, x, y)
                                     : br_lanes_load(image->color);
    br_lanes_store(rgba, fit_all(image->grids, texel));
    for (int c = 0; c < 4; c++) {
        if (!image->format->bits[c])
            rgba[c] = c == 3;
    }
}

void br_image_texel(const struct br_image *image, int x, int y, double rgba[4])
{
    make_texel(image, x, y, rgba);
}
