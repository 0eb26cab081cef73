#include "reference/advanced.h"

static double hard_light(double a, double b)
{
    return a <= 0.5 ? 2 * a * b : 1 - 2 * (1 - a) * (1 - b);
}

static double soft_light(double a, double b)
{
    if (a <= 0.5)
        return b - (1 - 2 * a) * b * (1 - b);
    return b + (2 * a - 1) * (b <= 0.25 ? b * ((16 * b - 12) * b + 3) : sqrt(b) - b);
}

static double separable(uint32_t equation, double a, double b)
{
    switch (equation) {
    case BR_MULTIPLY:
        return a * b;
    case BR_SCREEN:
        return a + b - a * b;
    case BR_OVERLAY:
        return hard_light(b, a);
    case BR_DARKEN:
        return br_min(a, b);
    case BR_LIGHTEN:
        return br_max(a, b);
    case BR_COLORDODGE:
        return b <= 0 ? 0 : a >= 1 ? 1 : br_min(1, b / (1 - a));
    case BR_COLORBURN:
        return b >= 1 ? 1 : a <= 0 ? 0 : 1 - br_min(1, (1 - b) / a);
    case BR_HARDLIGHT:
        return hard_light(a, b);
    case BR_SOFTLIGHT:
        return soft_light(a, b);
    case BR_DIFFERENCE:
        return fabs(a - b);
    default:
        return a + b - 2 * a * b;
    }
}

static double least(const double color[3])
{
    return br_min(color[0], br_min(color[1], color[2]));
}

static double greatest(const double color[3])
{
    return br_max(color[0], br_max(color[1], color[2]));
}

static double luminosity(const double color[3])
{
    return 0.30 * color[0] + 0.59 * color[1] + 0.11 * color[2];
}

/* The hue of one colour, with the saturation of a second and the luminosity of a third. */
static void recombine(const double hue[3], const double saturation[3], const double light[3],
                      double result[3])
{
    double spread = greatest(hue) - least(hue);
    double scale = spread > 0 ? (greatest(saturation) - least(saturation)) / spread : 0;
    for (int c = 0; c < 3; c++)
        result[c] = (hue[c] - least(hue)) * scale;

    double target = luminosity(light);
    double shift = target - luminosity(result);
    double low = least(result) + shift;
    double high = greatest(result) + shift;
    double squeeze = 1;
    if (low < 0 && target > low)
        squeeze = target / (target - low);
    else if (high > 1 && high > target)
        squeeze = (1 - target) / (high - target);
    for (int c = 0; c < 3; c++)
        result[c] = target + (result[c] + shift - target) * squeeze;
}

void br_advanced_function(uint32_t equation, const double source[3], const double destination[3],
                          double result[3])
{
    if (equation < BR_HSL_HUE) {
        for (int c = 0; c < 3; c++)
            result[c] = separable(equation, source[c], destination[c]);
        return;
    }
    recombine(equation == BR_HSL_HUE || equation == BR_HSL_COLOR ? source : destination,
              equation == BR_HSL_SATURATION || equation == BR_HSL_COLOR ? source : destination,
              equation == BR_HSL_LUMINOSITY ? source : destination, result);
}

static void exact_blend(uint32_t equation, const double source[4], const double destination[4],
                        double result[4])
{
    double a[3];
    double b[3];
    for (int c = 0; c < 3; c++) {
        a[c] = source[3] == 0 ? 0 : source[c] / source[3];
        b[c] = destination[3] == 0 ? 0 : destination[c] / destination[3];
    }
    br_advanced_function(equation, a, b, result);
    for (int c = 0; c < 3; c++)
        result[c] = result[c] * source[3] * destination[3] +
                    a[c] * source[3] * (1 - destination[3]) +
                    b[c] * destination[3] * (1 - source[3]);
    result[3] = source[3] + destination[3] - source[3] * destination[3];
}

/* One rounding at the coarser of the buffer's precision and a half float's. */
static struct br_range rounded(const struct br_grid *grid, struct br_range range)
{
    struct br_grid half = br_grid_make(BR_ENCODING_FLOAT, 16);
    return br_range_hull(br_range_round(grid, range), br_range_round(&half, range));
}

/* A colour divided by its alpha. False where it is not premultiplied, which is undefined. */
static bool straighten(const struct br_grid *grid, struct br_range color, struct br_range alpha,
                       struct br_range *straight)
{
    if (!br_range_is_finite(color) || !br_range_is_finite(alpha) || color.high < 0 ||
        color.low > alpha.high || alpha.low > 1)
        return false;
    *straight = (struct br_range){0, color.high > 0};
    if (alpha.low > 0)
        *straight = (struct br_range){color.low / alpha.high, color.high / alpha.low};
    if (!br_range_is(alpha, 1))
        *straight = br_range_widen_relative(*straight, BR_OPERATION_ERROR);
    *straight = br_range_clamp(rounded(grid, *straight), 0, 1);
    return true;
}

/* Each of these is monotonic or linear in either argument, apart from DIFFERENCE's fold. */
static struct br_range separable_range(uint32_t equation, struct br_range a, struct br_range b)
{
    struct br_range range = br_only(separable(equation, a.low, b.low));
    range = br_range_hull(range, br_only(separable(equation, a.low, b.high)));
    range = br_range_hull(range, br_only(separable(equation, a.high, b.low)));
    range = br_range_hull(range, br_only(separable(equation, a.high, b.high)));
    if (equation == BR_DIFFERENCE && a.low <= b.high && b.low <= a.high)
        range.low = 0;
    return range;
}

static bool may_be_grey(const struct br_range color[3])
{
    struct br_range lowest = br_range_min(color[0], br_range_min(color[1], color[2]));
    struct br_range highest = br_range_max(color[0], br_range_max(color[1], color[2]));
    return highest.low <= lowest.high;
}

/* Over a box this small the HSL functions are all but linear, so its corners bound them. */
static void hsl_range(uint32_t equation, const struct br_range a[3], const struct br_range b[3],
                      struct br_range result[3])
{
    bool hue_is_lost = (equation == BR_HSL_HUE && may_be_grey(a)) ||
                       (equation == BR_HSL_SATURATION && may_be_grey(b));
    for (int c = 0; c < 3; c++)
        result[c] = hue_is_lost ? (struct br_range){0, 1} : (struct br_range){1, 0};
    for (int corner = 0; corner < 64 && !hue_is_lost; corner++) {
        double source[3];
        double destination[3];
        double color[3];
        for (int c = 0; c < 3; c++) {
            source[c] = corner >> c & 1 ? a[c].high : a[c].low;
            destination[c] = corner >> c & 8 ? b[c].high : b[c].low;
        }
        br_advanced_function(equation, source, destination, color);
        for (int c = 0; c < 3; c++)
            result[c] = br_range_hull(result[c], br_only(color[c]));
    }
}

static struct br_range weighed(const struct br_grid *grid, struct br_range value,
                               struct br_range weight)
{
    return rounded(grid, br_range_multiply(value, weight));
}

/*
 * The part of one colour that the other leaves uncovered. The text divides by alpha and multiplies
 * by it again; a driver may do that, or start from the premultiplied colour.
 */
static struct br_range uncovered(const struct br_grid *grid, struct br_range color,
                                 struct br_range straight, struct br_range alpha,
                                 struct br_range other_alpha)
{
    struct br_range rest = br_range_one_minus(other_alpha);
    return br_range_hull(weighed(grid, color, rest),
                         weighed(grid, straight, br_range_multiply(alpha, rest)));
}

static void blend_range(const struct br_blender *blender, const struct br_value destination[4],
                        struct br_value result[4])
{
    const struct br_channels *channels = blender->channels;
    uint32_t equation = blender->state->equation[0];
    struct br_range source_alpha = rounded(&channels->alpha_grid, blender->source[3].range);
    struct br_range destination_alpha = destination[3].range;
    struct br_range source[3];
    struct br_range a[3];
    struct br_range b[3];
    struct br_range overlap[3];
    bool is_defined = true;
    for (int c = 0; c < 3 && is_defined; c++) {
        const struct br_grid *grid = &channels->grids[c];
        source[c] = rounded(grid, blender->source[c].range);
        is_defined = straighten(grid, source[c], source_alpha, &a[c]) &&
                     straighten(grid, destination[c].range, destination_alpha, &b[c]);
        if (is_defined && equation < BR_HSL_HUE)
            overlap[c] = separable_range(equation, a[c], b[c]);
    }
    if (is_defined && equation >= BR_HSL_HUE)
        hsl_range(equation, a, b, overlap);

    struct br_range both = br_range_multiply(source_alpha, destination_alpha);
    for (int c = 0; c < 3; c++) {
        const struct br_grid *grid = &channels->grids[c];
        result[c].range = BR_UNDEFINED;
        if (is_defined)
            result[c].range = br_range_add(
                weighed(grid, rounded(grid, overlap[c]), both),
                br_range_add(
                    uncovered(grid, source[c], a[c], source_alpha, destination_alpha),
                    uncovered(grid, destination[c].range, b[c], destination_alpha, source_alpha)));
    }
    const struct br_grid *grid = &channels->grids[3];
    result[3].range = rounded(
        grid,
        br_range_add(
            rounded(grid, both),
            br_range_add(weighed(grid, source_alpha, br_range_one_minus(destination_alpha)),
                         weighed(grid, destination_alpha, br_range_one_minus(source_alpha)))));
}

void br_advanced_blend(const struct br_blender *blender, const struct br_value destination[4],
                       const double nearest_destination[4], struct br_value result[4],
                       double nearest[4])
{
    uint32_t equation = blender->state->equation[0];
    double source[4];
    double before[4];
    double ideal[4];
    for (int c = 0; c < 4; c++) {
        source[c] = blender->source[c].ideal;
        before[c] = destination[c].ideal;
    }
    exact_blend(equation, source, before, ideal);
    exact_blend(equation, source, nearest_destination, nearest);
    for (int c = 0; c < 4; c++)
        result[c] = br_value_of(ideal[c]); /* the equations mean nothing outside [0, 1] */
    blend_range(blender, destination, result);
}
