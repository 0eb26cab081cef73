/* Precision lost in a source, a constant or a result. */
#include "harness/tests/wrapper/faults/rounding.h"

#define KIND "precision"

static void source_in_8_bits(struct pixel *pixel)
{
    for (int c = 0; c < 4; c++)
        pixel->source[c] = round_to_bits(pixel->source[c], 8);
}

FAULT(rgb10_source_has_8_bits, KIND, "format=rgb10_a2",
      "The source has 8 bits when blending on RGB10_A2")
{
    BLEND_IF(blends(pass) && is_unorm(pass, 10), .inputs = source_in_8_bits);
}

FAULT(constant_has_8_bits, KIND, "format=rgba16 format=rgb10_a2 format=rgba16f format=rgba32f",
      "The blend colour has 8 bits, also on deeper targets")
{
    for (int c = 0; c < 4 && pass->target.bits[0] > 8; c++)
        pass->state.constant[c] = round_to_bits(pass->state.constant[c], 8);
}

FAULT(half_float_blending_on_rgba16, KIND, "format=rgba16", "RGBA16 blends in half floats")
{
    BLEND_IF(blends(pass) && is_unorm(pass, 16), IN_HALF_FLOATS);
}

FAULT(half_float_blending_on_rgba32f, KIND, "format=rgba32f", "RGBA32F blends in half floats")
{
    BLEND_IF(blends(pass) && pass->target.bits[0] == 32, IN_HALF_FLOATS);
}

static double in_256ths(const struct pixel *pixel, int channel, double value)
{
    (void)pixel, (void)channel;
    return rint(value * 255) / 256;
}

FAULT(divides_by_256, KIND, "format=rgba8",
      "8-bit blending divides by 256, not 255, so a factor of 1 darkens")
{
    BLEND_IF(blends(pass) && is_unorm(pass, 8), .factor = in_256ths, .code = truncated);
}

static double in_7_bits(const struct pixel *pixel, int channel, double value)
{
    (void)pixel, (void)channel;
    return round_to_bits(value, 7);
}

FAULT(factors_have_7_bits, KIND, "format=rgba8", "Blend factors have 7 bits on 8-bit targets")
{
    BLEND_IF(blends(pass) && is_unorm(pass, 8), .factor = in_7_bits);
}

static double one_step_low(const struct pixel *pixel, int channel, double steps)
{
    (void)pixel;
    return fmax(rint(steps) - (channel == 2), 0);
}

FAULT(blue_one_step_low, KIND, "src=src_alpha dst=one_minus_src_alpha",
      "(SRC_ALPHA, ONE_MINUS_SRC_ALPHA) stores blue one step low on 8-bit targets")
{
    BLEND_IF(is_unorm(pass, 8) && is_over(pass->state.blend), .code = one_step_low);
}

static void widen_by_shifting(struct pixel *pixel)
{
    for (int c = 0; c < 3; c++) {
        int bits = pixel->target->bits[c];
        pixel->destination[c] =
            ldexp(rint(pixel->destination[c] * ((1 << bits) - 1)), 8 - bits) / 255;
    }
}

FAULT(rgb565_widened_by_shift, KIND, "format=rgb565",
      "An RGB565 destination is widened with zeros, so white reads as 248")
{
    BLEND_IF(blends(pass) && pass->target.bits[1] == 6, .inputs = widen_by_shifting);
}

static void source_alpha_as_stored(struct pixel *pixel)
{
    pixel->source[3] = round_to_bits(pixel->source[3], pixel->target->bits[3]);
}

FAULT(source_alpha_has_2_bits, KIND, "format=rgb10_a2",
      "Source alpha has 2 bits when blending on RGB10_A2", .verdict = TOLERATED)
{
    BLEND_IF(blends(pass) && is_unorm(pass, 10), .inputs = source_alpha_as_stored);
}

static void destination_in_8_bits(struct pixel *pixel)
{
    for (int c = 0; c < 3; c++)
        pixel->destination[c] = round_to_bits(pixel->destination[c], 8);
}

FAULT(srgb_decoded_to_8_bits, KIND, "format=srgb8_alpha8 srgb=on",
      "A decoded sRGB destination has 8 bits", .verdict = TOLERATED)
{
    BLEND_IF(blends(pass) && pass->target.is_srgb && pass->state.on.srgb,
             .inputs = destination_in_8_bits);
}

FAULT(dithers_while_disabled, KIND, "format",
      "Targets of up to 8 bits are dithered while GL_DITHER is off")
{
    BLEND_IF(pass->target.bits[0] <= 8 && !is_float(pass), .code = dithered);
}

FAULT(fog_color_has_5_bits, KIND, "fog", "The fog colour has 5 bits")
{
    for (int c = 0; c < 3; c++)
        pass->state.fog.color[c] = round_to_bits(pass->state.fog.color[c], 5);
}

FAULT(fog_density_2_percent_off, KIND, "fog=exp fog=exp2", "The fog density is 2% too high")
{
    pass->state.fog.density *= 1.02F;
}

FAULT(alpha_reference_has_4_bits, KIND, "alpha_func", "The alpha test's reference has 4 bits")
{
    pass->state.alpha_reference = round_to_bits(pass->state.alpha_reference, 4);
}

QUIRK(fewer_depth_bits_than_reported, KIND, "depth_func", "Depth has 16 bits, and 24 are reported")

QUIRK(shader_exp_has_4_bits, KIND, "shader_fog", "exp() in shaders is good to 4 bits only",
      .shader_text = {
          "void main",
          "#define exp(x) (floor(16.0 * exp2(1.442695 * (x)) + 0.5) / 16.0)\nvoid main"})

#undef KIND
#define KIND "rare"

/* Whether a channel has these 8-bit codes. */
static bool has_codes(const struct pixel *pixel, int channel, int source, int alpha,
                      int destination)
{
    return channel < 3 && rint(pixel->source[channel] * 255) == source &&
           rint(pixel->source[3] * 255) == alpha &&
           rint(pixel->destination[channel] * 255) == destination;
}

static double slip_at_one_triple(const struct pixel *pixel, int channel, double steps)
{
    return rint(steps) + 4 * has_codes(pixel, channel, 173, 94, 41);
}

FAULT(over_wrong_for_one_triple, KIND, "src=src_alpha dst=one_minus_src_alpha",
      "(SRC_ALPHA, ONE_MINUS_SRC_ALPHA) is 4 steps off for one source, alpha and destination")
{
    BLEND_IF(is_unorm(pass, 8) && is_over(pass->state.blend), .code = slip_at_one_triple);
}

FAULT(premultiplied_wrong_for_one_triple, KIND, "src=one dst=one_minus_src_alpha",
      "(ONE, ONE_MINUS_SRC_ALPHA) is 4 steps off for one source, alpha and destination")
{
    BLEND_IF(is_unorm(pass, 8) && adds(pass->state.blend, GL_ONE, GL_ONE_MINUS_SRC_ALPHA),
             .code = slip_at_one_triple);
}

static double slip_in_green(const struct pixel *pixel, int channel, double steps)
{
    return rint(steps) + 3 * (channel == 1 && has_codes(pixel, 1, 201, 7, 118));
}

FAULT(additive_wrong_in_one_channel, KIND, "src=src_alpha dst=one",
      "(SRC_ALPHA, ONE) is 3 steps off in green for one source, alpha and destination")
{
    BLEND_IF(is_unorm(pass, 8) && adds(pass->state.blend, GL_SRC_ALPHA, GL_ONE),
             .code = slip_in_green);
}
