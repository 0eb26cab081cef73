/* A blender in plain doubles, whose every step a fault can change. It shares no code with
 * reference/. */
#pragma once

#include "harness/tests/wrapper/state.h"

struct pixel {
    const struct state *state;
    const struct target *target;
    int x, y;
    double raw_source[4];                          /* before any clamp */
    double source[4], destination[4], constant[4]; /* as blending takes them */
};

/* Any member may be NULL, which leaves that step exact. */
struct arithmetic {
    void (*inputs)(struct pixel *pixel);
    double (*factor)(const struct pixel *pixel, int channel, double value);
    double (*product)(const struct pixel *pixel, int channel, double value);
    double (*result)(const struct pixel *pixel, int channel, double value); /* before the clamp */
    /* Picks the code on a normalized target; by default the nearest. */
    double (*code)(const struct pixel *pixel, int channel, double steps);
    double (*decode_srgb)(double encoded), (*encode_srgb)(double linear);
    bool max_takes_factors;
};

/* Blends a source into a pixel of a float or unsigned normalized target, given as reals. */
void arithmetic_blend(const struct arithmetic *arithmetic, struct pixel *pixel,
                      const float source[4], float stored[4]);

double clamp_to_unit(double value);
/* The nearest value that a normalized channel of this many bits holds. */
double round_to_bits(double value, int bits);
/* The nearest float with a 5-bit exponent: 10 mantissa bits make a half float. */
double round_to_small_float(double value, int mantissa_bits);
