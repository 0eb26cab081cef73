/* One wrong entry in a table of factors, equations, operations or formats. */
#include "harness/tests/wrapper/faults/tools.h"

#define KIND "table"

FAULT(saturate_source_is_alpha, KIND, "src=src_alpha_saturate",
      "SRC_ALPHA_SATURATE as the source factor acts as SRC_ALPHA")
{
    replace_factor(pass, SRC, GL_SRC_ALPHA_SATURATE, GL_SRC_ALPHA);
}

FAULT(saturate_destination_is_zero, KIND, "dst=src_alpha_saturate",
      "SRC_ALPHA_SATURATE as the destination factor acts as ZERO")
{
    replace_factor(pass, DST, GL_SRC_ALPHA_SATURATE, GL_ZERO);
}

FAULT(saturate_alpha_is_not_one, KIND, "src=src_alpha_saturate alpha_src=src_alpha_saturate",
      "SRC_ALPHA_SATURATE weighs alpha by source alpha, not by 1")
{
    replace_factor(pass, SRC_A, GL_SRC_ALPHA_SATURATE, GL_SRC_ALPHA);
}

FAULT(constant_alpha_is_color, KIND, "dst=one_minus_constant_alpha",
      "ONE_MINUS_CONSTANT_ALPHA as the destination factor takes the constant's colour")
{
    replace_factor(pass, DST, GL_ONE_MINUS_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_COLOR);
}

FAULT(source_color_as_source_is_one, KIND, "src=src_color",
      "SRC_COLOR as the source factor acts as ONE")
{
    replace_factor(pass, SRC, GL_SRC_COLOR, GL_ONE);
}

FAULT(alpha_factor_not_inverted, KIND, "dst=one_minus_dst_color alpha_dst=one_minus_dst_color",
      "ONE_MINUS_DST_COLOR becomes DST_ALPHA as the destination factor of alpha")
{
    replace_factor(pass, DST_A, GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA);
}

FAULT(reverse_subtract_is_subtract, KIND, "equation=reverse_subtract",
      "FUNC_REVERSE_SUBTRACT acts as FUNC_SUBTRACT")
{
    replace_equation(pass, GL_FUNC_REVERSE_SUBTRACT, GL_FUNC_SUBTRACT);
}

FAULT(alpha_min_is_max, KIND, "equation=min alpha_equation=min", "MIN acts as MAX on alpha")
{
    EACH_BLEND ()
        replace(&blend->equation[1], GL_MIN, GL_MAX);
}

FAULT(second_alpha_is_first, KIND, "src=src1_alpha dst=src1_alpha", "SRC1_ALPHA acts as SRC_ALPHA")
{
    replace_factor(pass, SRC | DST, GL_SRC1_ALPHA, GL_SRC_ALPHA);
}

FAULT(second_color_not_inverted, KIND, "src=one_minus_src1_color",
      "ONE_MINUS_SRC1_COLOR as the source factor acts as SRC1_COLOR")
{
    replace_factor(pass, SRC, GL_ONE_MINUS_SRC1_COLOR, GL_SRC1_COLOR);
}

FAULT(hardlight_is_overlay, KIND, "equation=hardlight", "HARDLIGHT acts as OVERLAY")
{
    replace_equation(pass, GL_HARDLIGHT, GL_OVERLAY);
}

FAULT(hsl_hue_is_color, KIND, "equation=hsl_hue", "HSL_HUE acts as HSL_COLOR")
{
    replace_equation(pass, GL_HSL_HUE, GL_HSL_COLOR);
}

FAULT(and_reverse_is_inverted, KIND, "logic_op=and_reverse",
      "The logic op AND_REVERSE acts as AND_INVERTED")
{
    replace(&pass->state.logic_op, GL_AND_REVERSE, GL_AND_INVERTED);
}

FAULT(equiv_is_xor, KIND, "logic_op=equiv", "The logic op EQUIV acts as XOR")
{
    replace(&pass->state.logic_op, GL_EQUIV, GL_XOR);
}

FAULT(fog_exp2_is_exp, KIND, "fog=exp2", "EXP2 fog acts as EXP")
{
    replace(&pass->state.fog.mode, GL_EXP2, GL_EXP);
}

FAULT(fog_exp_base_2, KIND, "fog=exp", "EXP fog takes powers of 2, not of e")
{
    if (pass->state.fog.mode == GL_EXP)
        pass->state.fog.density *= (float)M_LN2;
}

FAULT(depth_notequal_is_always, KIND, "depth_func=notequal",
      "The depth test NOTEQUAL always passes")
{
    replace(&pass->state.depth_func, GL_NOTEQUAL, GL_ALWAYS);
}

FAULT(stencil_incr_wraps, KIND, "stencil_func", "The stencil operation INCR wraps")
{
    replace(&pass->state.stencil.on_fail, GL_INCR, GL_INCR_WRAP);
    replace(&pass->state.stencil.on_depth_fail, GL_INCR, GL_INCR_WRAP);
    replace(&pass->state.stencil.on_pass, GL_INCR, GL_INCR_WRAP);
}

FAULT(constant_swapped_on_565, KIND, "format=rgb565",
      "The blend colour has red and blue swapped on RGB565")
{
    if (pass->target.bits[1] == 6) {
        pass->state.constant[0] = pass->asked->constant[2];
        pass->state.constant[2] = pass->asked->constant[0];
    }
}

FAULT(mask_swapped_on_rgba4, KIND, "format=rgba4",
      "The colour mask has red and blue swapped on RGBA4")
{
    if (is_unorm(pass, 4)) {
        pass->state.blend[0].mask[0] = pass->asked->blend[0].mask[2];
        pass->state.blend[0].mask[2] = pass->asked->blend[0].mask[0];
    }
}

FAULT(r11g11b10_does_not_blend, KIND, "format=r11f_g11f_b10f",
      "R11F_G11F_B10F is listed as a format that cannot blend")
{
    pass->state.blend[0].on &= pass->target.bits[0] != 11;
}

FAULT(srgb_blends_encoded, KIND, "format=srgb8_alpha8 srgb=on",
      "Blending treats sRGB as a linear format")
{
    pass->state.on.srgb &= !blends(pass);
}

static double decode_by_power(double encoded)
{
    return pow(encoded, 2.2);
}

static double encode_by_power(double linear)
{
    return pow(linear, 1 / 2.2);
}

FAULT(srgb_is_gamma_2_2, KIND, "format=srgb8_alpha8 srgb=on",
      "The sRGB curves are a plain power of 2.2")
{
    BLEND_IF(pass->target.is_srgb, .decode_srgb = decode_by_power, .encode_srgb = encode_by_power);
}
