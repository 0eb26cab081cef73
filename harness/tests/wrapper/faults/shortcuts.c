/* Shortcuts taken for states that only look trivial. */
#include "harness/tests/wrapper/faults/tools.h"

#define KIND "shortcut"

FAULT(one_zero_ignores_equation, KIND, "src=one dst=zero",
      "(ONE, ZERO) turns blending off, whatever the equation")
{
    EACH_BLEND ()
        blend->on &=
            !has_factors(blend, 0, GL_ONE, GL_ZERO) || !has_factors(blend, 1, GL_ONE, GL_ZERO);
}

FAULT(one_zero_ignores_alpha, KIND, "src=one dst=zero",
      "(ONE, ZERO) added for RGB turns blending off, whatever alpha's factors")
{
    EACH_BLEND ()
        blend->on &= !has_factors(blend, 0, GL_ONE, GL_ZERO) || blend->equation[0] != GL_FUNC_ADD;
}

FAULT(zero_one_ignores_equation, KIND, "src=zero dst=one",
      "(ZERO, ONE) writes no colour, whatever the equation")
{
    EACH_BLEND () {
        if (blend->on && has_factors(blend, 0, GL_ZERO, GL_ONE) &&
            has_factors(blend, 1, GL_ZERO, GL_ONE))
            set_mask(blend, false);
    }
}

FAULT(zero_one_drops_draw, KIND, "write=zero.one",
      "A draw that adds (ZERO, ONE) is dropped, though it writes depth or stencil")
{
    pass->is_dropped = pass->target.buffers == 1 && adds(pass->state.blend, GL_ZERO, GL_ONE);
}

FAULT(masked_draw_dropped, KIND, "write=masked",
      "A draw with every colour channel masked is dropped, though it writes depth or stencil")
{
    pass->is_dropped = pass->target.buffers == 1 && !written_channels(pass->state.blend);
}

FAULT(same_factors_share_equation, KIND, "alpha_equation",
      "Alpha takes the RGB equation when their factors agree")
{
    EACH_BLEND () {
        if (has_factors(blend, 1, blend->src[0], blend->dst[0]))
            blend->equation[1] = blend->equation[0];
    }
}

FAULT(same_source_shares_destination, KIND, "alpha_dst",
      "Alpha takes the RGB destination factor when the source factors agree")
{
    EACH_BLEND () {
        if (blend->src[0] == blend->src[1])
            blend->dst[1] = blend->dst[0];
    }
}

static void forget_destination(struct pixel *pixel)
{
    memset(pixel->destination, 0, sizeof pixel->destination);
}

FAULT(zero_skips_destination_read, KIND, "dst=zero src=src_alpha_saturate",
      "With a destination factor of ZERO the destination is not read, though SATURATE needs it")
{
    BLEND_IF(adds(pass->state.blend, GL_SRC_ALPHA_SATURATE, GL_ZERO), .inputs = forget_destination);
}

static double keep_if_transparent(const struct pixel *pixel, int channel, double value)
{
    return pixel->source[3] == 0 ? pixel->destination[channel] : value;
}

FAULT(transparent_source_skipped, KIND, "src=one dst=one_minus_src_alpha",
      "Premultiplied blending skips a source with alpha 0, though its colour adds")
{
    BLEND_IF(adds(pass->state.blend, GL_ONE, GL_ONE_MINUS_SRC_ALPHA),
             .result = keep_if_transparent);
}

static double copy_if_opaque(const struct pixel *pixel, int channel, double value)
{
    return pixel->source[3] == 1 ? pixel->source[channel] : value;
}

FAULT(opaque_source_copied, KIND, "src=src_alpha dst=one",
      "(SRC_ALPHA, ONE) copies a source with alpha 1 instead of adding it")
{
    BLEND_IF(adds(pass->state.blend, GL_SRC_ALPHA, GL_ONE), .result = copy_if_opaque);
}

FAULT(max_applies_factors, KIND, "equation=max", "MAX applies the factors instead of ignoring them")
{
    BLEND_IF(blends(pass) && pass->state.blend[0].equation[0] == GL_MAX, .max_takes_factors = true);
}

FAULT(depth_always_skips_write, KIND, "depth_func",
      "The depth test ALWAYS is turned off, and so writes no depth")
{
    pass->state.on.depth_test &= pass->state.depth_func != GL_ALWAYS;
}

FAULT(depth_written_without_test, KIND, "depth_func", "Depth is written while the test is off")
{
    if (!pass->state.on.depth_test)
        pass->state.depth_func = GL_ALWAYS;
    pass->state.on.depth_test = true;
}

FAULT(depth_mask_off_skips_test, KIND, "depth_mask=off",
      "Masking depth also turns the depth test off")
{
    pass->state.on.depth_test &= pass->state.depth_mask;
}

FAULT(alpha_reference_zero_skips_test, KIND, "alpha_func", "An alpha test against 0 is left out")
{
    pass->state.on.alpha_test &= pass->state.alpha_reference != 0;
}

FAULT(logic_copy_keeps_blending, KIND, "logic_op=copy",
      "The logic op COPY counts as off, so blending applies")
{
    pass->state.on.logic_op &= pass->state.logic_op != GL_COPY;
}

FAULT(fog_density_zero_skips_linear, KIND, "fog=linear",
      "A density of 0 turns fog off, though LINEAR ignores the density")
{
    pass->state.on.fog &= pass->state.fog.density != 0;
}

FAULT(empty_scissor_is_off, KIND, "scissor", "An empty scissor box counts as no scissor")
{
    pass->state.on.scissor &= pass->state.scissor[2] && pass->state.scissor[3];
}

FAULT(clear_ignores_color_mask, KIND, "pass=clear clear=color_mask",
      "A clear writes all channels unless all are masked", .on = PASS_CLEAR)
{
    EACH_BLEND ()
        set_mask(blend, written_channels(blend));
}

FAULT(clear_ignores_depth_mask, KIND, "clear=depth_mask", "A clear writes depth while it is masked",
      .on = PASS_CLEAR)
{
    pass->state.depth_mask = true;
}

FAULT(clear_ignores_scissor, KIND, "clear=scissor_test", "A clear ignores the scissor",
      .on = PASS_CLEAR)
{
    pass->state.on.scissor = false;
}

FAULT(clear_skips_srgb, KIND, "pass=clear format=srgb8_alpha8", "A clear does not encode sRGB",
      .on = PASS_CLEAR)
{
    pass->state.on.srgb = false;
}
