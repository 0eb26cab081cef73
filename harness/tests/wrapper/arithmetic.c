#include "harness/tests/wrapper/arithmetic.h"

#include <math.h>

double clamp_to_unit(double value)
{
    return value > 1 ? 1 : value > 0 ? value : 0;
}

double round_to_bits(double value, int bits)
{
    double largest = (1 << bits) - 1;
    return bits ? rint(value * largest) / largest : value;
}

double round_to_small_float(double value, int mantissa_bits)
{
    int exponent;
    frexp(value, &exponent);
    double unit = ldexp(1, (exponent < -13 ? -14 : exponent - 1) - mantissa_bits);
    return rint(value / unit) * unit;
}

static double decode_srgb(double encoded)
{
    return encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);
}

static double encode_srgb(double linear)
{
    return linear < 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055;
}

static double factor_value(const struct pixel *pixel, GLint factor, int c)
{
    const double *source = pixel->source;
    const double *destination = pixel->destination;
    /* clang-format off */
    switch (factor) {
    case GL_ONE:                      return 1;
    case GL_SRC_COLOR:                return source[c];
    case GL_ONE_MINUS_SRC_COLOR:      return 1 - source[c];
    case GL_SRC_ALPHA:                return source[3];
    case GL_ONE_MINUS_SRC_ALPHA:      return 1 - source[3];
    case GL_DST_COLOR:                return destination[c];
    case GL_ONE_MINUS_DST_COLOR:      return 1 - destination[c];
    case GL_DST_ALPHA:                return destination[3];
    case GL_ONE_MINUS_DST_ALPHA:      return 1 - destination[3];
    case GL_CONSTANT_COLOR:           return pixel->constant[c];
    case GL_ONE_MINUS_CONSTANT_COLOR: return 1 - pixel->constant[c];
    case GL_CONSTANT_ALPHA:           return pixel->constant[3];
    case GL_ONE_MINUS_CONSTANT_ALPHA: return 1 - pixel->constant[3];
    case GL_SRC_ALPHA_SATURATE:       return c == 3 ? 1 : fmin(source[3], 1 - destination[3]);
    default:                          return 0;
    }
    /* clang-format on */
}

static double term(const struct arithmetic *arithmetic, const struct pixel *pixel, int c,
                   GLint factor, double operand)
{
    double weight = factor_value(pixel, factor, c);
    if (arithmetic->factor)
        weight = arithmetic->factor(pixel, c, weight);
    return arithmetic->product ? arithmetic->product(pixel, c, weight * operand) : weight * operand;
}

static double blended(const struct arithmetic *arithmetic, const struct pixel *pixel, int c)
{
    const struct blend *blend = pixel->state->blend;
    GLint equation = blend->equation[c == 3];
    if (!blend->on)
        return pixel->source[c];
    if (equation == GL_MIN || (equation == GL_MAX && !arithmetic->max_takes_factors))
        return (equation == GL_MIN ? fmin : fmax)(pixel->source[c], pixel->destination[c]);
    double source = term(arithmetic, pixel, c, blend->src[c == 3], pixel->source[c]);
    double destination = term(arithmetic, pixel, c, blend->dst[c == 3], pixel->destination[c]);
    if (equation == GL_MAX)
        return fmax(source, destination);
    return equation == GL_FUNC_ADD        ? source + destination
           : equation == GL_FUNC_SUBTRACT ? source - destination
                                          : destination - source;
}

static double stored_float(double value, int bits)
{
    if (bits == 32)
        return value;
    return bits == 16 ? round_to_small_float(value, 10)
                      : round_to_small_float(fmax(value, 0), bits - 5);
}

void arithmetic_blend(const struct arithmetic *arithmetic, struct pixel *pixel,
                      const float source[4], float stored[4])
{
    const struct state *state = pixel->state;
    const GLint *bits = pixel->target->bits;
    bool is_float = pixel->target->type == GL_FLOAT;
    bool is_srgb = pixel->target->is_srgb && state->on.srgb;
    bool clamps_constant = !is_float || state->clamp_fragment == GL_TRUE;
    for (int c = 0; c < 4; c++) {
        double old = !bits[c] ? c == 3 : is_float ? stored[c] : round_to_bits(stored[c], bits[c]);
        if (is_srgb && c < 3)
            old = (arithmetic->decode_srgb ? arithmetic->decode_srgb : decode_srgb)(old);
        pixel->destination[c] = old;
        pixel->raw_source[c] = source[c];
        pixel->source[c] = is_float ? source[c] : clamp_to_unit(source[c]);
        pixel->constant[c] =
            clamps_constant ? clamp_to_unit(state->constant[c]) : state->constant[c];
    }
    if (arithmetic->inputs)
        arithmetic->inputs(pixel);

    for (int c = 0; c < 4; c++) {
        if (!bits[c] || !state->blend[0].mask[c])
            continue;
        double value = blended(arithmetic, pixel, c);
        if (arithmetic->result)
            value = arithmetic->result(pixel, c, value);
        if (is_float) {
            stored[c] = stored_float(value, bits[c]);
            continue;
        }
        value = clamp_to_unit(value);
        if (is_srgb && c < 3)
            value = (arithmetic->encode_srgb ? arithmetic->encode_srgb : encode_srgb)(value);
        double largest = (1 << bits[c]) - 1;
        double steps = value * largest;
        stored[c] = (arithmetic->code ? arithmetic->code(pixel, c, steps) : rint(steps)) / largest;
    }
}
