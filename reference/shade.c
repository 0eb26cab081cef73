#include "reference/shade.h"

#include "reference/hash.h"

#define ES1_OPERATION_ERROR 0x1p-15 /* it may compute in fixed point */
#define MEDIUMP_ERROR 0x1p-10
#define HIGHP_BITS 23
#define SUBTEXEL 0x1p-8 /* samplers keep their position in fixed point */
#define MOST_TEXELS 64  /* beyond this many candidates, any value is taken as possible */

/* Interpolating depth and mapping it to the depth range. */
#define DEPTH_OPERATIONS 5

struct shading {
    const struct br_plan *plan;
    const struct br_pass *pass;
    const struct br_hit *hit;
    struct br_fragment *fragment;
    double error; /* of one operation, relative to its operands */
    bool clamps;  /* at every stage, as fixed function does */
};

static struct br_value interpolated(const struct shading *shading, enum br_attribute attribute)
{
    struct br_value value = br_hit_attribute(shading->hit, attribute);
    const struct br_primitive *primitive = shading->hit->primitive;
    const struct br_varying *varying = &primitive->varyings[attribute];
    if (shading->plan->caps.api != BR_API_ES1 || primitive->is_affine || varying->is_constant)
        return value;

    /* ES 1.1 may leave out the perspective correction. */
    struct br_hit affine = *shading->hit;
    memcpy(affine.weights, affine.affine_weights, sizeof affine.weights);
    value.range = br_range_hull(value.range, br_hit_attribute(&affine, attribute).range);
    return value;
}

static int texel_index(double position, int size)
{
    return (int)br_clamp(br_floor(position), 0, size - 1);
}

static void sample(const struct shading *shading, int unit, struct br_value texel[4])
{
    const struct br_image *image = &shading->pass->state->units[unit].image;
    const int sizes[2] = {image->width, image->height};
    int first[2];
    int last[2];
    int ideal[2];
    for (int axis = 0; axis < 2; axis++) {
        struct br_value position = interpolated(shading, BR_ATTRIBUTE_TEXCOORD + 2 * unit + axis);
        double slack = SUBTEXEL + shading->error * sizes[axis];
        first[axis] = texel_index(position.range.low * sizes[axis] - slack, sizes[axis]);
        last[axis] = texel_index(position.range.high * sizes[axis] + slack, sizes[axis]);
        ideal[axis] = texel_index(position.ideal * sizes[axis], sizes[axis]);
    }
    double rgba[4];
    br_image_texel(image, ideal[0], ideal[1], rgba);
    for (int c = 0; c < 4; c++)
        texel[c] = br_value_of(rgba[c]);

    int candidates = (last[0] - first[0] + 1) * (last[1] - first[1] + 1);
    if (candidates == 1)
        return;
    for (int i = 0; i < candidates && candidates <= MOST_TEXELS; i++) {
        int row_length = last[0] - first[0] + 1;
        br_image_texel(image, first[0] + i % row_length, first[1] + i / row_length, rgba);
        for (int c = 0; c < 4; c++)
            texel[c].range = br_range_hull(texel[c].range, br_only(rgba[c]));
    }
    for (int c = 0; c < 4; c++) {
        if (candidates > MOST_TEXELS)
            texel[c].range = (struct br_range){image->grids[c].min, image->grids[c].max};
        shading->fragment->is_loose |= !br_range_is(texel[c].range, texel[c].ideal);
    }
}

static inline struct br_value product(struct br_value a, struct br_value b, double error)
{
    struct br_range range = br_range_multiply(a.range, b.range);
    if (!br_range_is(a.range, 1) && !br_range_is(b.range, 1))
        range = br_range_widen_relative(range, error);
    return (struct br_value){a.unclamped * b.unclamped, a.ideal * b.ideal, range};
}

static struct br_value sum(struct br_value a, struct br_value b, double error)
{
    struct br_range range = br_range_add(a.range, b.range);
    if (!br_range_is(a.range, 0) && !br_range_is(b.range, 0))
        range = br_range_widen_relative(range, error);
    return (struct br_value){a.unclamped + b.unclamped, a.ideal + b.ideal, range};
}

static inline struct br_value staged(const struct shading *shading, struct br_value value)
{
    return shading->clamps ? br_value_clamp(value, 0, 1) : value;
}

static void apply_texture(const struct shading *shading, int unit)
{
    const struct br_unit *setting = &shading->pass->state->units[unit];
    struct br_value texel[4];
    sample(shading, unit, texel);
    for (int c = 0; c < 4; c++) {
        if (!setting->image.format->bits[c])
            continue;
        struct br_value *color = &shading->fragment->color[c];
        struct br_value incoming = staged(shading, *color);
        struct br_value result = staged(shading, texel[c]);
        if (setting->env_mode == BR_ADD && c < 3)
            result = sum(incoming, result, shading->error);
        else if (setting->env_mode != BR_REPLACE)
            result = product(incoming, result, shading->error);
        *color = staged(shading, result);
    }
}

static void apply_fog(const struct shading *shading, struct br_value factor)
{
    struct br_fragment *fragment = shading->fragment;
    for (int c = 0; c < 3; c++) {
        struct br_value fog_color = br_value_of(shading->pass->state->fog.color[c]);
        fragment->color[c] = br_fog_apply(staged(shading, fragment->color[c]),
                                          staged(shading, fog_color), factor, shading->error);
    }
    fragment->fog_factor = factor.ideal;
    fragment->is_uniform = false;
}

static void keep_if(struct br_fragment *fragment, uint32_t func, struct br_value value,
                    double threshold)
{
    struct br_decision keeps = {br_range_compare(func, value.range, br_only(threshold)),
                                br_range_compare(func, br_only(value.ideal), br_only(threshold)) ==
                                    BR_PASSES};
    fragment->survives = br_decision_and(fragment->survives, keeps);
}

static void run_program(const struct shading *shading, uint32_t flags)
{
    struct br_fragment *fragment = shading->fragment;
    struct br_value *color = fragment->color;
    if (flags & BR_CHROMA_KEY) {
        struct br_value lead = br_value_of(color[1].ideal - br_max(color[0].ideal, color[2].ideal));
        lead.range = br_range_widen(
            br_range_subtract(color[1].range, br_range_max(color[0].range, color[2].range)),
            2 * shading->error);
        keep_if(fragment, BR_LEQUAL, lead, 0.25);
    }
    if (flags & BR_DISCARD) {
        struct br_value alpha = color[3];
        alpha.range = br_range_widen_relative(alpha.range, shading->error);
        keep_if(fragment, BR_GEQUAL, alpha, 0.5);
    }
    /* GLSL gives a division 2.5 ULP, and exp 3 and more. */
    if (flags & BR_SHADER_FOG)
        apply_fog(shading,
                  br_fog_in_shader(&shading->pass->state->fog, shading->hit, 4 * shading->error));
    for (int c = 0; c < 3 && (flags & BR_PREMULTIPLY); c++)
        color[c] = product(color[c], color[3], shading->error);
}

static void place_in_depth(const struct shading *shading, bool is_written)
{
    struct br_fragment *fragment = shading->fragment;
    const struct br_grid *grid = &shading->plan->depth_grid;
    const double *ends = shading->pass->state->depth_range;
    struct br_value depth = is_written ? fragment->extra[0] : shading->hit->depth;
    if (is_written) {
        bool is_known = br_range_is(depth.range, depth.ideal);
        fragment->depth_identity = is_known ? br_hash_reals(1, &depth.ideal, 1) : 0;
        if (!is_known || (depth.ideal > 0 && depth.ideal < 1))
            depth.range = br_range_widen_relative(depth.range, shading->error);
    } else {
        double scale = (ends[1] - ends[0]) / 2;
        double middle = (ends[0] + ends[1]) / 2;
        fragment->depth_identity = shading->hit->primitive->identity;
        depth.ideal = depth.ideal * scale + middle;
        depth.range = br_range_widen(
            br_range_add(br_range_multiply(depth.range, br_only(scale)), br_only(middle)),
            DEPTH_OPERATIONS * BR_OPERATION_ERROR * br_max(ends[0], ends[1]));
    }
    fragment->depth = br_value_clamp(depth, 0, 1);
    fragment->depth.ideal = br_grid_nearest(grid, fragment->depth.ideal);
    fragment->depth.range = br_range_round(grid, fragment->depth.range);
}

bool br_shade_is_precise(const struct br_plan *plan, const struct br_pass *pass)
{
    return !pass->uses_glsl || plan->caps.shader_precision_bits >= HIGHP_BITS;
}

double br_shade_error(const struct br_plan *plan, const struct br_pass *pass)
{
    if (pass->uses_glsl)
        return 2.0 / (1 << (int)br_clamp(plan->caps.shader_precision_bits, 8, HIGHP_BITS));
    return plan->caps.api == BR_API_ES1 ? ES1_OPERATION_ERROR : BR_OPERATION_ERROR;
}

static void finish_output(const struct shading *shading, unsigned allowances,
                          struct br_value output[4])
{
    double error = 0;
    if (!br_shade_is_precise(shading->plan, shading->pass))
        error = shading->error;
    else if (allowances & BR_ALLOWS(MEDIUMP))
        error = MEDIUMP_ERROR;
    for (int c = 0; c < 4; c++) {
        if (error > 0 && !br_range_is(output[c].range, 1))
            output[c].range = br_range_widen_relative(output[c].range, error);
        if (shading->pass->clamps_fragments)
            output[c] = br_value_clamp(output[c], 0, 1);
    }
}

static void start_fragment(const struct shading *shading)
{
    const struct br_hit *hit = shading->hit;
    struct br_fragment *fragment = shading->fragment;
    fragment->covers = hit->covers;
    fragment->survives = BR_CERTAIN;
    fragment->depth = br_value_of(0);
    fragment->depth_identity = 0;
    fragment->fog_factor = 1;
    fragment->coverage = hit->coverage.ideal;
    fragment->is_uniform = hit->primitive->is_affine;
    fragment->is_loose = !br_range_is(hit->coverage.range, 1);
    for (int c = 0; c < 4; c++) {
        fragment->color[c] = interpolated(shading, BR_ATTRIBUTE_COLOR + c);
        fragment->color[c].unclamped = br_hit_attribute(hit, BR_ATTRIBUTE_UNCLAMPED + c).ideal;
        fragment->is_uniform &= hit->primitive->varyings[BR_ATTRIBUTE_COLOR + c].is_constant;
        fragment->extra[c] = br_value_of(1);
    }
}

void br_shade(const struct br_plan *plan, const struct br_pass *pass, struct br_reading reading,
              const struct br_hit *hit, struct br_fragment *fragment)
{
    const struct br_state *state = pass->state;
    struct shading shading = {
        plan,
        pass,
        hit,
        fragment,
        br_shade_error(plan, pass),
        pass->clamps_fragments && !pass->uses_glsl,
    };
    start_fragment(&shading);

    bool has_extra = state->shader & (BR_WRITE_DEPTH | BR_SECOND_SOURCE | BR_SPLIT_OUTPUTS);
    for (int unit = 0; unit < BR_UNITS; unit++) {
        if (br_unit_is_active(&state->units[unit]) && unit == 1 && has_extra)
            sample(&shading, unit, fragment->extra);
        else if (br_unit_is_active(&state->units[unit]))
            apply_texture(&shading, unit);
    }
    if (pass->uses_glsl)
        run_program(&shading, state->shader);
    else if (state->on.fog)
        apply_fog(&shading, br_fog_fixed(&state->fog, hit, reading.fog_model, reading.allowances,
                                         shading.error));
    if (state->on.depth_test)
        place_in_depth(&shading, state->shader & BR_WRITE_DEPTH);

    finish_output(&shading, reading.allowances, fragment->color);
    if (has_extra)
        finish_output(&shading, reading.allowances, fragment->extra);
    if (pass->geometry->is_smooth) {
        fragment->color[3] = product(fragment->color[3], hit->coverage, BR_OPERATION_ERROR);
        if (state->shader & BR_SPLIT_OUTPUTS)
            fragment->extra[3] = product(fragment->extra[3], hit->coverage, BR_OPERATION_ERROR);
    }
    fragment->is_uniform &= !fragment->is_loose;
}

static bool merge_value(struct br_value *value, struct br_value other)
{
    bool differs = other.ideal < value->range.low || other.ideal > value->range.high;
    value->range = br_range_hull(value->range, other.range);
    return differs;
}

void br_fragment_merge(struct br_fragment *fragment, const struct br_fragment *other)
{
    for (int c = 0; c < 4; c++) {
        fragment->is_loose |= merge_value(&fragment->color[c], other->color[c]);
        fragment->is_loose |= merge_value(&fragment->extra[c], other->extra[c]);
    }
    merge_value(&fragment->depth, other->depth);
    fragment->survives.legal |= other->survives.legal;
    fragment->is_loose |= other->is_loose;
    fragment->is_uniform &= other->is_uniform && !fragment->is_loose;

    /* A sum does not depend on the order; a written depth keeps its own identity. */
    if (!other->depth_identity)
        fragment->depth_identity = 0;
    else if (fragment->depth_identity && fragment->depth_identity != other->depth_identity)
        fragment->depth_identity += other->depth_identity;
}
