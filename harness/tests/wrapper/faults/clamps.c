/* Clamps that are missing or extra, and alpha in formats that have none. */
#include "harness/tests/wrapper/faults/tools.h"

#define KIND "clamp"
#define FLOATS "format_kind=float format=rgba16f format=rgba32f format=r11f_g11f_b10f"

static void unclamp_source(struct pixel *pixel)
{
    memcpy(pixel->source, pixel->raw_source, sizeof pixel->source);
}

FAULT(source_not_clamped, KIND, "family=clamp",
      "A shader's colour is not clamped before blending on normalized targets")
{
    BLEND_IF(blends(pass) && !is_float(pass) && pass->state.program, .inputs = unclamp_source);
}

static void unclamp_constant(struct pixel *pixel)
{
    for (int c = 0; c < 4; c++)
        pixel->constant[c] = pixel->state->constant[c];
}

FAULT(constant_not_clamped, KIND, "family=clamp",
      "The blend colour is not clamped on normalized targets")
{
    bool is_outside = false;
    for (int c = 0; c < 4; c++)
        is_outside |= pass->state.constant[c] < 0 || pass->state.constant[c] > 1;
    BLEND_IF(blends(pass) && !is_float(pass) && is_outside, .inputs = unclamp_constant);
}

static double wrap_above_one(const struct pixel *pixel, int channel, double value)
{
    (void)pixel, (void)channel;
    return rint(value * 255) > 255 ? value - 256.0 / 255 : value;
}

FAULT(sum_wraps, KIND, "src=one dst=one", "(ONE, ONE) wraps past 255 on 8-bit targets")
{
    BLEND_IF(is_unorm(pass, 8) && adds(pass->state.blend, GL_ONE, GL_ONE),
             .result = wrap_above_one);
}

static double absolute(const struct pixel *pixel, int channel, double value)
{
    (void)pixel, (void)channel;
    return fabs(value);
}

FAULT(difference_loses_sign, KIND, "equation=subtract",
      "A negative result of FUNC_SUBTRACT is stored as its magnitude on normalized targets")
{
    BLEND_IF(blends(pass) && !is_float(pass) &&
                 pass->state.blend[0].equation[0] == GL_FUNC_SUBTRACT,
             .result = absolute);
}

static double clamped(const struct pixel *pixel, int channel, double value)
{
    (void)pixel, (void)channel;
    return clamp_to_unit(value);
}

FAULT(float_result_clamped, KIND, FLOATS, "The result of blending is clamped on float targets")
{
    BLEND_IF(blends(pass) && is_float(pass), .result = clamped);
}

FAULT(float_factor_clamped, KIND, FLOATS, "Blend factors are clamped on float targets")
{
    BLEND_IF(blends(pass) && is_float(pass), .factor = clamped);
}

FAULT(float_constant_clamped, KIND, FLOATS, "The blend colour is clamped on float targets")
{
    for (int c = 0; c < 4; c++)
        pass->state.constant[c] = clamp_to_unit(pass->state.constant[c]);
}

FAULT(float_clear_clamped, KIND, "pass=clear " FLOATS,
      "The clear colour is clamped on float targets", .on = PASS_CLEAR)
{
    for (int c = 0; c < 4 && is_float(pass); c++)
        pass->state.clear_color[c] = clamp_to_unit(pass->state.clear_color[c]);
}

FAULT(fragment_clamp_ignored, KIND, FLOATS,
      "GL_CLAMP_FRAGMENT_COLOR has no effect on float targets")
{
    replace(&pass->state.clamp_fragment, GL_TRUE, GL_FIXED_ONLY);
}

FAULT(vertex_color_not_clamped, KIND, "family=clamp",
      "Fixed-function vertex colours are never clamped")
{
    pass->state.clamp_vertex = GL_FALSE;
}

FAULT(snorm_constant_clamped_at_zero, KIND, "format=rgba8_snorm",
      "A negative blend colour becomes 0 on signed normalized targets")
{
    for (int c = 0; c < 4 && pass->target.type == GL_SIGNED_NORMALIZED; c++)
        pass->state.constant[c] = clamp_to_unit(pass->state.constant[c]);
}

FAULT(fog_start_clamped, KIND, "fog=linear", "A negative start of linear fog becomes 0")
{
    pass->state.fog.start = fmaxf(pass->state.fog.start, 0);
}

#undef KIND
#define KIND "hidden alpha"
#define NO_ALPHA "target format=rgb8 format=rgb565 format=r8 format=rg8 format=r11f_g11f_b10f"

FAULT(rgb8_alpha_reads_zero, KIND, "format=rgb8", "Destination alpha is 0 on RGB8")
{
    if (pass->target.bits[2] == 8 && !pass->target.bits[3]) {
        replace_factor(pass, SRC | DST, GL_DST_ALPHA, GL_ZERO);
        replace_factor(pass, SRC | DST, GL_ONE_MINUS_DST_ALPHA, GL_ONE);
    }
}

FAULT(saturate_sees_hidden_alpha, KIND, "src=src_alpha_saturate " NO_ALPHA,
      "Without an alpha channel DST_ALPHA is 1, but SRC_ALPHA_SATURATE sees 0")
{
    if (!pass->target.bits[3])
        replace_factor(pass, SRC_RGB, GL_SRC_ALPHA_SATURATE, GL_SRC_ALPHA);
}

FAULT(red_target_drops_source_alpha, KIND, "format=r8 format=rg8",
      "On R8 and RG8 source alpha is not passed on, and counts as 1")
{
    if (pass->target.bits[0] && !pass->target.bits[2]) {
        replace_factor(pass, SRC | DST, GL_SRC_ALPHA, GL_ONE);
        replace_factor(pass, SRC | DST, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO);
    }
}

FAULT(alpha8_takes_rgb_state, KIND, "format=alpha8",
      "ALPHA8 is stored as red, and blends with the RGB factors and equation")
{
    struct blend *blend = pass->state.blend;
    if (!pass->target.bits[0]) {
        blend->src[1] = blend->src[0];
        blend->dst[1] = blend->dst[0];
        blend->equation[1] = blend->equation[0];
    }
}
