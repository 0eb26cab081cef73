#include "reference/fog.h"

enum place {
    PER_FRAGMENT,
    PER_VERTEX,
    PER_VERTEX_UNCLAMPED,
    VERTEX_DISTANCE, /* the distance per vertex, the factor per fragment */
};

static const struct {
    const char *name;
    bool is_radial;
    enum place place;
} models[BR_FOG_MODEL_COUNT] = {
    [BR_FOG_PLANAR] = {"planar_per_fragment", false, PER_FRAGMENT},
    [BR_FOG_PLANAR_PER_VERTEX] = {"planar_per_vertex", false, PER_VERTEX},
    [BR_FOG_PLANAR_PER_VERTEX_UNCLAMPED] = {"planar_per_vertex_unclamped", false,
                                            PER_VERTEX_UNCLAMPED},
    [BR_FOG_RADIAL] = {"radial_per_fragment", true, PER_FRAGMENT},
    [BR_FOG_RADIAL_PER_VERTEX] = {"radial_per_vertex", true, PER_VERTEX},
    [BR_FOG_RADIAL_PER_VERTEX_UNCLAMPED] = {"radial_per_vertex_unclamped", true,
                                            PER_VERTEX_UNCLAMPED},
    [BR_FOG_RADIAL_VERTEX_DISTANCE] = {"radial_distance_per_vertex", true, VERTEX_DISTANCE},
};

const char *br_fog_model_name(enum br_fog_model model, bool names_distance)
{
    return models[model].name + (names_distance ? 0 : sizeof "planar");
}

double br_fog_factor(const struct br_fog_state *fog, double distance)
{
    if (fog->mode == BR_LINEAR)
        return (fog->end - distance) / (fog->end - fog->start);
    double exponent = fog->density * distance;
    return exp(fog->mode == BR_EXP ? -exponent : -exponent * exponent);
}

static struct br_value factor_of(const struct br_fog_state *fog, struct br_value distance,
                                 double error)
{
    struct br_range far = distance.range;
    if (!br_range_is_finite(far) || (fog->mode == BR_LINEAR && fog->start == fog->end))
        return (struct br_value){1, 1, BR_UNDEFINED};

    /* The exponent takes up to three operations, and exp itself one more. */
    if (fog->mode != BR_LINEAR)
        far = br_range_widen_relative(far, 3 * error);
    struct br_value factor = br_value_of(br_fog_factor(fog, distance.ideal));
    factor.range =
        br_range_hull(br_only(br_fog_factor(fog, far.low)), br_only(br_fog_factor(fog, far.high)));
    if (fog->mode == BR_EXP2 && far.low < 0 && far.high > 0)
        factor.range.high = 1;
    if (fog->mode != BR_LINEAR) {
        factor.range =
            (struct br_range){factor.range.low * (1 - error), factor.range.high * (1 + error)};
        return factor;
    }
    /* Both differences cancel, so their errors scale with what went in. */
    double length = fabs(fog->end - fog->start);
    double numerator = (fabs(fog->end) + br_range_magnitude(far)) / length;
    double denominator = (fabs(fog->end) + fabs(fog->start)) / length;
    double size = br_min(br_range_magnitude(factor.range), 2);
    factor.range = br_range_widen(factor.range, error * (2 * numerator + (denominator + 1) * size));
    return factor;
}

static struct br_value absolute(struct br_value value)
{
    struct br_range range = value.range;
    return (struct br_value){
        fabs(value.ideal),
        fabs(value.ideal),
        {br_max(0, br_max(range.low, -range.high)), br_range_magnitude(range)}};
}

static struct br_value radial_distance(const struct br_hit *hit, double error)
{
    struct br_value squared = br_value_of(0);
    for (int axis = 0; axis < 3; axis++) {
        struct br_value part = absolute(br_hit_attribute(hit, BR_ATTRIBUTE_EYE + axis));
        squared.ideal += part.ideal * part.ideal;
        squared.range = br_range_add(squared.range, br_range_multiply(part.range, part.range));
    }
    struct br_value distance = br_value_of(sqrt(squared.ideal));
    distance.range = br_range_widen_relative(
        (struct br_range){sqrt(br_max(squared.range.low, 0)), sqrt(squared.range.high)}, 4 * error);
    return distance;
}

/* The factor's own clamp is part of the formula, so it is not counted as loss. */
static struct br_value clamped(struct br_value factor)
{
    factor = br_value_clamp(factor, 0, 1);
    factor.unclamped = factor.ideal;
    return factor;
}

static struct br_value factor_per_vertex(const struct br_fog_state *fog, const struct br_hit *hit,
                                         enum br_attribute attribute, bool clamps_first,
                                         double error)
{
    const struct br_primitive *primitive = hit->primitive;
    const struct br_varying *distances = &primitive->varyings[attribute];
    if (primitive->polygon_size > 4 || primitive->is_sliver || distances->is_constant)
        return factor_of(fog, br_hit_attribute(hit, attribute), error);

    double factors[4];
    double slack = 0;
    for (int i = 0; i < 4; i++) {
        struct br_value distance = br_value_of(distances->at[i]);
        distance.range = br_range_widen(distance.range, primitive->eye_error);
        struct br_value factor = factor_of(fog, distance, error);
        factor = clamps_first ? clamped(factor) : factor;
        factors[i] = factor.ideal;
        slack =
            br_max(slack, factor.range.high - factor.range.low + 3 * error * fabs(factor.ideal));
    }
    if (primitive->polygon_size == 4)
        slack += br_quad_defect(primitive, factors);
    struct br_value factor = br_hit_mix(hit, factors);
    factor.range = isfinite(slack) ? br_range_widen(factor.range, slack) : BR_UNDEFINED;
    return factor;
}

struct br_value br_fog_in_shader(const struct br_fog_state *fog, const struct br_hit *hit,
                                 double error)
{
    return clamped(factor_of(fog, absolute(br_hit_attribute(hit, BR_ATTRIBUTE_EYE + 2)), error));
}

static enum br_attribute distance_attribute(const struct br_fog_state *fog, enum br_fog_model model)
{
    if (fog->source == BR_FOG_COORD)
        return BR_ATTRIBUTE_FOG_COORD;
    if (fog->distance_mode == BR_EYE_PLANE)
        return BR_ATTRIBUTE_EYE + 2;
    bool is_radial =
        fog->distance_mode ? fog->distance_mode == BR_EYE_RADIAL_NV : models[model].is_radial;
    return is_radial ? BR_ATTRIBUTE_RADIAL : BR_ATTRIBUTE_PLANAR;
}

struct br_value br_fog_fixed(const struct br_fog_state *fog, const struct br_hit *hit,
                             enum br_fog_model model, unsigned allowances, double error)
{
    enum br_attribute attribute = distance_attribute(fog, model);
    enum place place = models[model].place;
    if (place == PER_VERTEX || place == PER_VERTEX_UNCLAMPED)
        return clamped(factor_per_vertex(fog, hit, attribute, place == PER_VERTEX, error));

    struct br_value distance = br_hit_attribute(hit, attribute);
    if (attribute == BR_ATTRIBUTE_RADIAL && place == PER_FRAGMENT)
        distance = radial_distance(hit, error);
    if (attribute == BR_ATTRIBUTE_PLANAR) {
        struct br_range from_vertices = distance.range;
        distance = absolute(br_hit_attribute(hit, BR_ATTRIBUTE_EYE + 2));
        if (allowances & BR_ALLOWS(FOG_VERTEX_DISTANCE))
            distance.range = br_range_hull(distance.range, from_vertices);
    }
    return clamped(factor_of(fog, distance, error));
}

static struct br_range mix_ranges(struct br_range color, struct br_range fog_color, double factor)
{
    return br_range_add(br_range_multiply(color, br_only(factor)),
                        br_range_multiply(fog_color, br_only(1 - factor)));
}

struct br_value br_fog_apply(struct br_value color, struct br_value fog_color,
                             struct br_value factor, double error)
{
    double f = factor.ideal;
    struct br_range range =
        br_range_hull(mix_ranges(color.range, fog_color.range, factor.range.low),
                      mix_ranges(color.range, fog_color.range, factor.range.high));
    double size = br_range_magnitude(color.range) + br_range_magnitude(fog_color.range);
    return (struct br_value){
        f * color.unclamped + (1 - f) * fog_color.unclamped,
        f * color.ideal + (1 - f) * fog_color.ideal,
        isfinite(size) ? br_range_widen(range, 2 * error * size) : BR_UNDEFINED,
    };
}
