#include "reference/raster.h"

#include "reference/area.h"

/* Samples lie anywhere in the pixel, but not on its very edge. */
#define SAMPLE_REACH 0.49

/* See BR_ALLOW_SMOOTH. */
#define COVERAGE_TOLERANCE 0.25

static double sample_reach(const struct br_geometry *geometry)
{
    return geometry->is_multisampled ? SAMPLE_REACH : 0;
}

/* `inside` is how far the centre lies within the boundary, which may move by `shift`. */
static struct br_decision within(double inside, double shift)
{
    return (struct br_decision){
        (inside >= -shift ? BR_PASSES : 0) | (inside <= shift ? BR_FAILS : 0), inside >= 0};
}

/* `inside` is the centre's distance within the shape, in pixels. */
static bool cover_smoothly(double area, double inside, double shift, unsigned allowances,
                           struct br_hit *hit)
{
    /* The pixel's corners are 0.71 from its centre; a filter may reach a little further. */
    bool is_on_the_rim = fabs(inside) < 1 + shift;
    hit->coverage = br_value_of(area);
    if (allowances & BR_ALLOWS(SMOOTH))
        hit->coverage.range = (struct br_range){0, 1};
    else if (is_on_the_rim)
        hit->coverage.range =
            br_range_clamp(br_range_widen(br_only(area), COVERAGE_TOLERANCE + shift), 0, 1);

    /* No coverage and no fragment are both legal. */
    struct br_range range = hit->coverage.range;
    hit->covers = (struct br_decision){
        (range.high > 0 ? BR_PASSES : 0) | (range.low == 0 ? BR_FAILS : 0), area > 0};
    return range.high > 0;
}

static bool rasterize_point(const struct br_geometry *geometry, unsigned allowances, double x,
                            double y, struct br_hit *hit)
{
    const struct br_primitive *point = hit->primitive;
    double dx = point->window[0][0] - x;
    double dy = point->window[0][1] - y;
    hit->weights[0] = hit->affine_weights[0] = 1;
    hit->depth = br_value_of(point->window[0][2]);
    double radius = geometry->size / 2;
    if (geometry->is_smooth)
        return cover_smoothly(br_area_of_disc(dx, dy, radius), radius - hypot(dx, dy), point->shift,
                              allowances, hit);

    /* The size is rounded for old-style points and not for sprites; multisampled ones are round. */
    double whole_radius = br_max(1, br_floor(geometry->size + 0.5)) / 2;
    double shift = point->shift + sample_reach(geometry);
    hit->covers =
        within(whole_radius - br_max(fabs(dx), fabs(dy)), shift + fabs(whole_radius - radius));
    if (geometry->is_multisampled && radius - hypot(dx, dy) < 2 * shift)
        hit->covers.legal |= BR_FAILS;
    return hit->covers.legal & BR_PASSES;
}

static void weigh_line(const struct br_primitive *line, double t, double weights[3])
{
    double start = (1 - t) / line->w[0];
    double end = t / line->w[1];
    weights[0] = start / (start + end);
    weights[1] = end / (start + end);
}

/* A line from behind the eye: it may be anywhere, with any of its values. */
static bool rasterize_lost_line(struct br_hit *hit)
{
    hit->covers = (struct br_decision){BR_UNDECIDED, false};
    hit->weights[0] = hit->weights[1] = hit->affine_weights[0] = hit->affine_weights[1] = 0.5;
    hit->weight_shifts[0][0] = 0.5;
    hit->weight_shifts[0][1] = -0.5;
    hit->depth.range = (struct br_range){-1, 1};
    hit->coverage.range.low = 0;
    return true;
}

static bool rasterize_line(const struct br_geometry *geometry, unsigned allowances, double x,
                           double y, struct br_hit *hit)
{
    const struct br_primitive *line = hit->primitive;
    if (line->w[0] <= 0 || line->w[1] <= 0)
        return rasterize_lost_line(hit);
    double dx = line->window[1][0] - line->window[0][0];
    double dy = line->window[1][1] - line->window[0][1];
    double length = hypot(dx, dy);
    if (length == 0)
        return false;
    dx /= length;
    dy /= length;
    double along = (x - line->window[0][0]) * dx + (y - line->window[0][1]) * dy;
    double across = (y - line->window[0][1]) * dx - (x - line->window[0][0]) * dy;
    double major = br_max(fabs(dx), fabs(dy));
    double shift = 2 * line->shift + 2 * sample_reach(geometry);

    /* Values may be taken along the major axis, and a wide line repeats them across it. */
    double t = along / length;
    double stray = allowances & BR_ALLOWS(LINE) ? 1 : 0;
    double t_shift = (shift + stray + fabs(across) * br_min(fabs(dx), fabs(dy)) / major) / length;
    double moved[3];
    weigh_line(line, t, hit->weights);
    weigh_line(line, t + t_shift, moved);
    for (int i = 0; i < 2; i++)
        hit->weight_shifts[0][i] = moved[i] - hit->weights[i];
    hit->affine_weights[0] = 1 - t;
    hit->affine_weights[1] = t;
    double rise = line->window[1][2] - line->window[0][2];
    hit->depth = br_value_of(line->window[0][2] + t * rise);
    hit->depth.range = br_range_widen(hit->depth.range, fabs(rise) * t_shift);

    double half = geometry->size / 2;
    double from_ends = br_min(along, length - along);
    if (geometry->is_smooth) {
        const struct br_plane sides[4] = {{dx, dy, along},
                                          {-dx, -dy, length - along},
                                          {-dy, dx, half + across},
                                          {dy, -dx, half - across}};
        return cover_smoothly(br_area_within(sides, 4), br_min(from_ends, half - fabs(across)),
                              shift, allowances, hit);
    }
    /* An aliased line has its width along the minor axis, a multisampled one across itself. */
    double whole_half = br_max(1, br_floor(geometry->size + 0.5)) / 2;
    double inside =
        geometry->is_multisampled ? half - fabs(across) : whole_half - fabs(across) / major;
    double slack = shift + (geometry->is_multisampled ? 0 : fabs(whole_half - half));
    hit->covers = br_decision_and(within(inside, slack + stray),
                                  within(from_ends, shift + stray + 0.75 + half * (1 - major) * 3));
    if (stray > 0)
        hit->covers.legal |= BR_FAILS;
    return hit->covers.legal & BR_PASSES;
}

static void weigh_triangle(const double distances[3], double shift, struct br_hit *hit)
{
    const struct br_primitive *triangle = hit->primitive;
    const struct br_plane *edges = triangle->edges;
    double scale = 1 / (distances[0] + distances[1] + distances[2]);
    double slope_x = edges[0].a + edges[1].a + edges[2].a;
    double slope_y = edges[0].b + edges[1].b + edges[2].b;

    /* Under perspective the weights change faster toward the horizon. */
    double nearing = (fabs(slope_x) + fabs(slope_y)) * shift * fabs(scale);
    double reach = shift * scale / br_max(1 - nearing, 1e-3);
    double affine_sum = 0;
    for (int i = 0; i < 3; i++) {
        double weight = hit->weights[i] = distances[i] * scale;
        hit->weight_shifts[0][i] = (edges[i].a - weight * slope_x) * reach;
        hit->weight_shifts[1][i] = (edges[i].b - weight * slope_y) * reach;
        affine_sum += hit->affine_weights[i] = weight * triangle->w[i];
    }
    for (int i = 0; i < 3 && !triangle->is_affine; i++)
        hit->affine_weights[i] /= affine_sum;
}

static bool cover_smooth_triangle(const double distances[3], unsigned allowances,
                                  struct br_hit *hit)
{
    const struct br_primitive *triangle = hit->primitive;
    struct br_plane sides[3];
    double inside = INFINITY;
    for (int i = 0; i < 3; i++) {
        sides[i] = (struct br_plane){triangle->edges[i].a, triangle->edges[i].b, distances[i]};
        inside = br_min(inside, distances[i] / hypot(sides[i].a, sides[i].b));
    }
    return inside > -2 &&
           cover_smoothly(br_area_within(sides, 3), inside, 2 * triangle->shift, allowances, hit);
}

static bool rasterize_triangle(const struct br_geometry *geometry, unsigned allowances, double x,
                               double y, struct br_hit *hit)
{
    const struct br_primitive *triangle = hit->primitive;
    double distances[3];
    for (int i = 0; i < 3; i++) {
        const struct br_plane *edge = &triangle->edges[i];
        distances[i] = br_plane_at(edge, x, y);
        double shift =
            triangle->edge_shifts[i] + sample_reach(geometry) * (fabs(edge->a) + fabs(edge->b));
        if (distances[i] > shift || geometry->is_smooth)
            continue;
        if (!(distances[i] >= -shift))
            return false;
        hit->near_edges |= 1U << i;
        hit->covers = br_decision_and(hit->covers, within(distances[i], shift));
    }
    if (geometry->is_smooth && !cover_smooth_triangle(distances, allowances, hit))
        return false;

    if (triangle->is_sliver) {
        hit->covers.legal = BR_UNDECIDED;
        hit->may_be_clipped = true;
        hit->weights[0] = hit->affine_weights[0] = 1;
        hit->depth.range = (struct br_range){-1, 1};
        return true;
    }
    double shift = triangle->shift + sample_reach(geometry);
    weigh_triangle(distances, shift, hit);
    hit->depth = br_value_of(br_plane_at(&triangle->depth, x, y));
    hit->depth.range = br_range_widen(hit->depth.range,
                                      (fabs(triangle->depth.a) + fabs(triangle->depth.b)) * shift);
    return true;
}

bool br_rasterize(const struct br_geometry *geometry, const struct br_primitive *primitive,
                  unsigned allowances, int x, int y, struct br_hit *hit)
{
    *hit =
        (struct br_hit){.primitive = primitive, .covers = BR_CERTAIN, .coverage = br_value_of(1)};
    bool touches =
        geometry->corners == 3   ? rasterize_triangle(geometry, allowances, x + 0.5, y + 0.5, hit)
        : geometry->corners == 2 ? rasterize_line(geometry, allowances, x + 0.5, y + 0.5, hit)
                                 : rasterize_point(geometry, allowances, x + 0.5, y + 0.5, hit);
    if (!touches)
        return false;
    hit->depth.range = br_range_widen(hit->depth.range, primitive->depth_leeway);
    if (!primitive->may_be_clipped)
        return true;

    struct br_range depth = hit->depth.range;
    if (depth.low > 1 || depth.high < -1)
        return false;
    if (geometry->corners < 3 || depth.low <= -1 || depth.high >= 1) {
        hit->may_be_clipped = true;
        hit->covers = br_decision_and(
            hit->covers, (struct br_decision){BR_UNDECIDED, fabs(hit->depth.ideal) <= 1});
    }
    return true;
}

static double dot(const double weights[3], const double at[3])
{
    return weights[0] * at[0] + weights[1] * at[1] + weights[2] * at[2];
}

struct br_value br_hit_mix(const struct br_hit *hit, const double at[3])
{
    struct br_value value = br_value_of(dot(hit->weights, at));
    double slack = fabs(dot(hit->weight_shifts[0], at)) + fabs(dot(hit->weight_shifts[1], at));
    if (!isfinite(value.ideal + slack))
        return (struct br_value){.range = BR_UNDEFINED};
    value.range = br_range_widen(value.range, slack);
    return value;
}

struct br_value br_hit_attribute(const struct br_hit *hit, enum br_attribute attribute)
{
    const struct br_varying *varying = &hit->primitive->varyings[attribute];
    struct br_value value =
        varying->is_constant ? br_value_of(varying->at[0]) : br_hit_mix(hit, varying->at);
    value.range.low += varying->leeway.low;
    value.range.high += varying->leeway.high;
    return value;
}
