/* One pixel's short way: shade, admit, blend, store. */
#include "reference/express/blend.h"

#include <float.h>

BR_INLINE br_lanes texel_at(const struct br_express *express, const struct br_pixel *pixel)
{
    double rgba[4];
    bool is_one = express->is_one_texel;
    br_image_texel(express->image, is_one ? 0 : pixel->x, is_one ? 0 : pixel->y, rgba);
    return br_lanes_load(rgba);
}

BR_INLINE struct values staged(const struct br_express *express, struct values value)
{
    return express->clamps_stages ? values_saturate(value) : value;
}

BR_INLINE struct values modulate(const struct br_express *express, struct values texel)
{
    struct values color = staged(express, express->color);
    struct ranges range = ranges_multiply(color.range, texel.range);
    br_mask is_exact =
        ranges_are(color.range, br_lanes_of(1)) | ranges_are(texel.range, br_lanes_of(1));
    range =
        ranges_pick(is_exact, range, ranges_widen(range, express->error * ranges_magnitude(range)));
    return staged(express, (struct values){color.unclamped * texel.unclamped,
                                           color.ideal * texel.ideal, range});
}

/* As br_shade. */
BR_INLINE struct values shade(const struct br_express *express, const struct br_pixel *pixel)
{
    struct values color = express->color;
    if (express->image) {
        struct values texel = staged(express, values_of(texel_at(express, pixel)));
        color = values_pick(express->textured,
                            express->modulates ? modulate(express, texel) : texel, color);
    }
    return express->clamps_fragments ? values_saturate(color) : color;
}

/* As br_channels_admit. */
BR_INLINE struct values admit(const struct grids *grids, struct values color)
{
    if (grids->is_float) {
        typedef float singles __attribute__((vector_size(16)));
        br_lanes single =
            __builtin_convertvector(__builtin_convertvector(color.ideal, singles), br_lanes);
        color.range = ranges_pick(
            grids->is_single & (single != color.ideal),
            ranges_widen(color.range, FLT_EPSILON * ranges_magnitude(color.range)), color.range);
        return color;
    }
    color = values_saturate(color);
    br_lanes position = color.ideal * grids->codes;
    br_lanes code = br_lanes_floor(position + 0.5);
    br_mask stays =
        (br_lanes_abs(position - code) > FLT_EPSILON * code + BR_SAME_CODE) |
        ((color.range.high - color.range.low) * grids->codes > 2 * BR_NOISE_AROUND_A_CODE);
    struct values snapped = values_of(code / grids->codes);
    snapped.unclamped =
        br_lanes_pick(color.unclamped != color.ideal, color.unclamped, snapped.unclamped);
    return values_pick(stays, color, snapped);
}

BR_INLINE struct operand load(const struct br_stored *stored)
{
    return (struct operand){
        {br_lanes_load(stored->unclamped), br_lanes_load(stored->ideal),
         ranges_load(stored->range)},
        br_lanes_load(stored->nearest),
    };
}

BR_INLINE void save(struct br_stored *stored, struct operand pixel)
{
    br_lanes_store(stored->unclamped, pixel.value.unclamped);
    br_lanes_store(stored->ideal, pixel.value.ideal);
    br_lanes_store(stored->nearest, pixel.nearest);
    ranges_store(stored->range, pixel.value.range);
}

/* From stored units to reals. */
BR_INLINE struct operand read_destination(const struct br_express *express, struct operand pixel)
{
    struct values value = pixel.value;
    br_lanes codes = express->own.codes;
    br_mask is_known = ranges_are(value.range, value.ideal) & (value.unclamped == value.ideal);
    br_lanes nearest = br_lanes_pick(is_known, value.ideal, pixel.nearest);
    if (express->own.is_float)
        pixel.nearest = nearest;
    else if (br_mask_all(is_known))
        pixel = operand_of(values_of(value.ideal / codes));
    else
        pixel = (struct operand){{value.unclamped / codes,
                                  value.ideal / codes,
                                  {value.range.low / codes, value.range.high / codes}},
                                 nearest / codes};
    return operand_pick(express->has, pixel, operand_of(values_of((br_lanes){0, 0, 0, 1})));
}

/* From reals to stored units, as br_channels_store. */
BR_INLINE struct operand convert(const struct grids *grids, struct operand result)
{
    struct values value = result.value;
    if (grids->is_float) {
        br_lanes nearest = br_lanes_max(result.nearest, grids->min);
        br_lanes ulp = grids_ulp(grids, nearest);
        struct ranges range = {br_lanes_max(value.range.low, grids->min),
                               br_lanes_max(value.range.high, grids->min)};
        return (struct operand){
            {value.unclamped, br_lanes_max(value.ideal, grids->min), grids_round(grids, range)},
            br_lanes_nearest(nearest / ulp) * ulp,
        };
    }
    value = values_saturate(value);
    return (struct operand){
        {value.unclamped * grids->codes, value.ideal * grids->codes,
         grids_codes_around(grids, value.range)},
        br_lanes_floor(br_lanes_saturate(result.nearest) * grids->codes + (0.5 + BR_SAME_CODE)),
    };
}

BR_INLINE void merge(const struct br_express *express, const struct incoming *source,
                     struct br_stored *stored)
{
    struct operand before = load(stored);
    struct operand result = operand_of(source->value);
    if (express->blends) {
        struct operand destination = read_destination(express, before);
        result = blend(express, &express->halves[0], source, destination);
        if (express->has_two_halves)
            result = operand_pick(BR_ALPHA_LANE,
                                  blend(express, &express->halves[1], source, destination), result);
    }
    save(stored, operand_pick(express->written, convert(&express->own, result), before));
}

BR_INLINE void report(const struct br_express *express, br_lanes source, struct br_effect *effect)
{
    *effect = (struct br_effect){.fragments = 1,
                                 .gate = BR_RULE_RASTER,
                                 .is_uniform = !express->is_upload,
                                 .written = {express->written_bits}};
    br_lanes_store(effect->source, source);
    br_lanes_store(effect->extra, br_lanes_of(!express->is_upload));
}

BR_ALSO_FOR_AVX2 static bool upload(const struct br_express *express,
                                    struct br_pixel *const pixels[2], struct br_effect *effect)
{
    struct values texel = values_of(texel_at(express, pixels[0]));
    if (!ranges_are_tame(texel.range))
        return false;
    for (int i = 0; i < 2 && pixels[i]; i++)
        save(pixels[i]->samples[0].colors, convert(&express->own, operand_of(texel)));
    report(express, texel.ideal, effect);
    return true;
}

BR_INLINE bool is_tame(const struct br_express *express, const struct br_stored *stored)
{
    return !express->own.is_float || ranges_are_tame(ranges_load(stored->range));
}

BR_ALSO_FOR_AVX2 static bool draw(const struct br_express *express,
                                  struct br_pixel *const pixels[2], struct br_effect *effect)
{
    struct values color = shade(express, pixels[0]);
    if (!ranges_are_tame(color.range) || !is_tame(express, pixels[0]->samples[0].colors) ||
        (pixels[1] && !is_tame(express, pixels[1]->samples[0].colors)))
        return false;
    struct incoming source = incoming_of(express, admit(&express->admitted, color));
    for (int i = 0; i < 2 && pixels[i]; i++)
        merge(express, &source, pixels[i]->samples[0].colors);
    report(express, color.ideal, effect);
    return true;
}

bool br_express_apply(const struct br_express *express, struct br_pixel *pixel,
                      struct br_pixel *other, struct br_effect *effect)
{
    struct br_pixel *const pixels[2] = {pixel, other};
    if (express->is_upload)
        return upload(express, pixels, effect);
    return express->is_rectangle && draw(express, pixels, effect);
}

BR_ALSO_FOR_AVX2 static bool merge_fragment(const struct br_express *express,
                                            const struct br_value given[4],
                                            struct br_stored *stored)
{
    struct values color = values_load(given);
    if (!ranges_are_tame(color.range) || !is_tame(express, stored))
        return false;
    struct incoming source = incoming_of(express, admit(&express->admitted, color));
    merge(express, &source, stored);
    return true;
}

bool br_express_merge(const struct br_express *express, const struct br_value color[4],
                      struct br_stored *stored, struct br_effect *effect)
{
    if (!merge_fragment(express, color, stored))
        return false;
    effect->written[0] |= express->written_bits;
    return true;
}
