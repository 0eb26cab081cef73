/* Pixel formats, and the values that each of their channels can store. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum br_encoding {
    BR_ENCODING_UNORM,
    BR_ENCODING_SNORM,
    BR_ENCODING_SRGB, /* its alpha is UNORM */
    BR_ENCODING_FLOAT,
    BR_ENCODING_UFLOAT,
    BR_ENCODING_UINT,
    BR_ENCODING_INT,
};

struct br_format {
    uint32_t id; /* the sized internal format, such as BR_RGBA8 */
    enum br_encoding encoding;
    int bits[4]; /* as requested; 0 for a missing channel */
};

/* NULL unless `id` is in the FORMAT group. */
const struct br_format *br_format_find(uint32_t id);
bool br_format_is_float(const struct br_format *format);
bool br_format_is_integer(const struct br_format *format);

/*
 * The values of one channel. A "real" is what blending computes with. A "stored" value is
 * what a read gives: the integer code, or on a float format the real itself. Integer formats
 * count as normalized here: shaders scale a colour by the largest code on its way out.
 */
struct br_grid {
    enum br_encoding encoding;
    int bits;
    double largest_code;    /* 0 on float formats */
    double min, max;        /* the finite reals it holds */
    double smallest_normal; /* of a float format */
};

/*
 * Doubles stand in for integers, exactly. A blend of codes of up to 16 bits is a whole number of
 * steps or at least 2^-16 from one, and doubles err by under 2^-34 steps on the way. So a value
 * this close to a code is that code.
 */
#define BR_SAME_CODE 1e-9

static inline bool br_grid_is_float(const struct br_grid *grid)
{
    return grid->largest_code == 0;
}

/* floor() without the library call that a baseline x86-64 build would make. */
static inline double br_floor(double value)
{
    if (__builtin_expect(value >= 0 && value < 0x1p52, 1))
        return (double)(int64_t)value;
    if (!(value > -0x1p52 && value < 0))
        return value;
    double whole = (double)(int64_t)value;
    return whole - (whole > value);
}

struct br_grid br_grid_make(enum br_encoding encoding, int bits);

/* `bits` may exceed the format's. Without `srgb_on` an sRGB channel is plain UNORM. */
struct br_grid br_grid_of_channel(const struct br_format *format, int channel, int bits,
                                  bool srgb_on);

/* Converts without rounding or clamping. */
double br_grid_to_stored(const struct br_grid *grid, double real);
double br_grid_to_real(const struct br_grid *grid, double stored);

/* The neighbouring reals with the grid's precision. They ignore its range. */
double br_grid_floor(const struct br_grid *grid, double real);
double br_grid_ceil(const struct br_grid *grid, double real);
double br_grid_nearest(const struct br_grid *grid, double real);

/* One step in stored units at this value: 1 for codes, one ULP for floats. */
double br_grid_step(const struct br_grid *grid, double stored);
