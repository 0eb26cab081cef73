/* Only arithmetic and sqrt, which IEEE 754 fixes, so that every machine gets the same texels. */
#include "reference/pictures.h"

#include "reference/enums.h"
#include "reference/hash.h"
#include "reference/range.h"

static double smooth_step(double from, double to, double value)
{
    double t = br_clamp((value - from) / (to - from), 0, 1);
    return t * t * (3 - 2 * t);
}

/* Rolls smoothly between 0 and 1, once per unit. */
static double wave(double position)
{
    return smooth_step(0, 0.5, fabs(position - br_floor(position) - 0.5));
}

static double distance(double u, double v, double centre_u, double centre_v)
{
    return sqrt((u - centre_u) * (u - centre_u) + (v - centre_v) * (v - centre_v));
}

static void paint(double rgba[4], double red, double green, double blue, double opacity)
{
    const double color[3] = {red, green, blue};
    for (int c = 0; c < 3; c++)
        rgba[c] += (color[c] - rgba[c]) * opacity;
}

static void landscape(double u, double v, double rgba[4])
{
    paint(rgba, 0.99, 0.66, 0.38, 1);
    paint(rgba, 0.16, 0.30, 0.62, smooth_step(0.3, 1.05, v));
    double from_sun = distance(u, v, 0.68, 0.6);
    paint(rgba, 1, 0.86, 0.55, 0.6 * smooth_step(0.36, 0.04, from_sun));
    paint(rgba, 1, 1, 0.94, smooth_step(0.095, 0.08, from_sun));
    for (int ridge = 0; ridge < 3; ridge++) {
        double height = 0.36 - 0.14 * ridge + 0.13 * wave(u * (1.1 + 0.3 * ridge) + 0.37 * ridge) +
                        0.035 * wave(u * 4.3 + 0.6 * ridge);
        paint(rgba, 0.47 - 0.21 * ridge, 0.36 - 0.13 * ridge, 0.53 - 0.18 * ridge,
              smooth_step(height + 0.008, height - 0.008, v));
    }
}

static void bricks(double u, double v, double rgba[4])
{
    double row = br_floor(v * 8);
    double along = u * 4 + row / 2;
    double column = br_floor(along);
    double tone = (double)(br_hash((uint64_t)row, (uint64_t)column) & 255) / 255;
    paint(rgba, 0.68 + 0.24 * tone, 0.33 + 0.18 * tone, 0.24 + 0.12 * tone, 1);
    if (along - column < 0.0625 || v * 8 - row < 0.125)
        paint(rgba, 0.86, 0.83, 0.76, 1);
}

static void light_map(double u, double v, double rgba[4])
{
    paint(rgba, 0.10, 0.11, 0.18, 1);
    paint(rgba, 0.40, 0.62, 1, 0.9 * smooth_step(0.42, 0, distance(u, v, 0.8, 0.28)));
    paint(rgba, 1, 0.95, 0.78, smooth_step(0.52, 0.04, distance(u, v, 0.33, 0.62)));
}

static void sprite(double u, double v, double rgba[4])
{
    paint(rgba, 0.72, 0.14, 0.18, 1);
    paint(rgba, 1, 0.62, 0.20, smooth_step(0.55, 0.05, distance(u, v, 0.42, 0.6)));
    paint(rgba, 1, 1, 0.9, smooth_step(0.16, 0, distance(u, v, 0.4, 0.63)));
    rgba[3] = smooth_step(0.49, 0.3, distance(u, v, 0.5, 0.5));
}

static void green_screen(double u, double v, double rgba[4])
{
    paint(rgba, 0.08, 0.72 + 0.2 * v, 0.14 + 0.1 * u, 1);
    if (distance(u, v * 0.72, 0.5, 0) < 0.31)
        paint(rgba, 0.82 - 0.4 * u, 0.16, 0.26, 1);
    if (distance(u, v, 0.5, 0.6) < 0.165)
        paint(rgba, 0.30, 0.18, 0.12, 1);
    if (distance(u, v, 0.5, 0.555) < 0.14)
        paint(rgba, 1.1 - 0.35 * u, 0.88 - 0.3 * u, 0.72 - 0.25 * u, 1);
}

void br_picture_texel(uint32_t pattern, double u, double v, double rgba[4])
{
    rgba[0] = rgba[1] = rgba[2] = 0;
    rgba[3] = 1;
    switch (pattern) {
    case BR_LANDSCAPE:
        landscape(u, v, rgba);
        break;
    case BR_BRICKS:
        bricks(u, v, rgba);
        break;
    case BR_LIGHT:
        light_map(u, v, rgba);
        break;
    case BR_SPRITE:
        sprite(u, v, rgba);
        break;
    default:
        green_screen(u, v, rgba);
    }
}
