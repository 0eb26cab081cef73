/* Steps of the blender that both legal models and faults use. */
#pragma once

#include "harness/tests/wrapper/faults/tools.h"

/* Doubles miss a whole number of steps by far less than this. */
#define NOISE 1e-7

static inline double truncated(const struct pixel *pixel, int channel, double steps)
{
    (void)pixel, (void)channel;
    return floor(steps + NOISE);
}

/* A 4 x 4 Bayer matrix picks one of the two neighbouring codes. */
static inline double dithered(const struct pixel *pixel, int channel, double steps)
{
    static const int bayer[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    (void)channel;
    return floor(steps + (bayer[pixel->y & 3][pixel->x & 3] + 0.5) / 16);
}

static inline double as_half(const struct pixel *pixel, int channel, double value)
{
    (void)pixel, (void)channel;
    return round_to_small_float(value, 10);
}

static inline void inputs_as_halves(struct pixel *pixel)
{
    for (int c = 0; c < 4; c++) {
        pixel->source[c] = round_to_small_float(pixel->source[c], 10);
        pixel->destination[c] = round_to_small_float(pixel->destination[c], 10);
        pixel->constant[c] = round_to_small_float(pixel->constant[c], 10);
    }
}

#define IN_HALF_FLOATS                                                                             \
    .inputs = inputs_as_halves, .factor = as_half, .product = as_half, .result = as_half
