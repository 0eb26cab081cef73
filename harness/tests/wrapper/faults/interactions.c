/* Two features that each work alone and fail together. */
#include "harness/tests/wrapper/faults/tools.h"
#include "harness/tests/wrapper/wrapper.h"

#define KIND "interaction"

FAULT(blending_beats_logic_op, KIND, "logic_op",
      "With both on, blending applies and the logic op does not")
{
    pass->state.on.logic_op &= !blends(pass);
}

FAULT(blending_loses_fog, KIND, "fog", "Blended draws have no fog")
{
    pass->state.on.fog &= !blends(pass);
}

FAULT(blending_loses_alpha_test, KIND, "alpha_func", "Blended draws have no alpha test")
{
    pass->state.on.alpha_test &= !blends(pass);
}

FAULT(blending_writes_no_depth, KIND, "write=blended", "Blended draws write no depth")
{
    pass->state.depth_mask &= !blends(pass);
}

FAULT(blending_ignores_alpha_mask, KIND, "color_mask",
      "Blended draws write alpha while it is masked")
{
    EACH_BLEND ()
        blend->mask[3] |= blend->on;
}

FAULT(masked_alpha_reads_as_one, KIND, "color_mask", "While alpha is masked, DST_ALPHA is 1")
{
    if (!pass->state.blend[0].mask[3]) {
        replace_factor(pass, SRC | DST, GL_DST_ALPHA, GL_ONE);
        replace_factor(pass, SRC | DST, GL_ONE_MINUS_DST_ALPHA, GL_ZERO);
    }
}

FAULT(logic_op_ignores_mask, KIND, "logic_op color_mask", "A logic op writes masked channels")
{
    if (pass->state.on.logic_op)
        set_mask(pass->state.blend, true);
}

FAULT(logic_op_blends_on_float, KIND, "logic_op",
      "On float targets an enabled logic op does not turn blending off")
{
    pass->state.on.logic_op &= !is_float(pass);
}

FAULT(advanced_ignores_mask, KIND, "color_mask family=advanced",
      "Advanced equations write masked channels")
{
    if (is_advanced(pass->state.blend))
        set_mask(pass->state.blend, true);
}

FAULT(advanced_skips_srgb, KIND, "format=srgb8_alpha8 srgb=on",
      "Advanced equations blend sRGB without decoding and encoding")
{
    pass->state.on.srgb &= !is_advanced(pass->state.blend);
}

FAULT(second_source_only_for_rgb, KIND, "alpha_src alpha_dst",
      "Alpha's factors take the first source unless RGB's take the second")
{
    struct blend *blend = pass->state.blend;
    for (int i = 0; i < 2; i++) {
        GLint factor = i ? blend->dst[0] : blend->src[0];
        if (factor == GL_SRC1_ALPHA ||
            (factor >= GL_SRC1_COLOR && factor <= GL_ONE_MINUS_SRC1_ALPHA))
            return;
    }
    replace_factor(pass, SRC_A | DST_A, GL_SRC1_ALPHA, GL_SRC_ALPHA);
    replace_factor(pass, SRC_A | DST_A, GL_SRC1_COLOR, GL_SRC_ALPHA);
    replace_factor(pass, SRC_A | DST_A, GL_ONE_MINUS_SRC1_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    replace_factor(pass, SRC_A | DST_A, GL_ONE_MINUS_SRC1_COLOR, GL_ONE_MINUS_SRC_ALPHA);
}

FAULT(alpha_test_loses_fog, KIND, "fog alpha_func", "The alpha test turns fog off")
{
    pass->state.on.fog &= !pass->state.on.alpha_test;
}

FAULT(multisample_ignores_constant, KIND, "samples",
      "The blend colour is 0 on multisampled targets")
{
    if (pass->target.samples)
        memset(pass->state.constant, 0, sizeof pass->state.constant);
}

FAULT(multisample_ignores_mask, KIND, "samples color_mask",
      "Multisampled targets ignore a partial colour mask")
{
    if (pass->target.samples)
        set_mask(pass->state.blend, written_channels(pass->state.blend));
}

FAULT(blending_loses_alpha_to_one, KIND, "coverage samples",
      "Blended draws ignore GL_SAMPLE_ALPHA_TO_ONE")
{
    pass->state.on.alpha_to_one &= !blends(pass);
}

FAULT(blending_loses_sample_mask, KIND, "coverage samples", "Blended draws ignore the sample mask")
{
    pass->state.on.sample_mask &= !blends(pass);
}

FAULT(coverage_invert_ignored, KIND, "coverage samples", "Sample coverage is never inverted")
{
    pass->state.coverage_invert = false;
}

FAULT(blending_loses_stencil_write, KIND, "stencil_func", "Blended draws write no stencil")
{
    if (blends(pass))
        pass->state.stencil.write_mask = 0;
}

FAULT(depth_fail_keeps_stencil, KIND, "stencil_func", "A failed depth test leaves stencil alone")
{
    pass->state.stencil.on_depth_fail = GL_KEEP;
}

FAULT(pbuffer_scissor_upside_down, KIND, "scissor",
      "On the default framebuffer the scissor box is counted from the top")
{
    GLint viewport[4];
    real.GetIntegerv(GL_VIEWPORT, viewport);
    if (!pass->target.framebuffer)
        pass->state.scissor[1] = viewport[3] - pass->state.scissor[1] - pass->state.scissor[3];
}

FAULT(blit_obeys_color_mask, KIND, "pass=blit samples",
      "A blit is dropped while colour channels are masked", .on = PASS_BLIT)
{
    pass->is_dropped = written_channels(pass->state.blend) < 4;
}

FAULT(lines_do_not_blend, KIND, "primitive=line", "Lines that are not smooth do not blend")
{
    if (pass->mode >= GL_LINES && pass->mode <= GL_LINE_STRIP && !pass->state.on.line_smooth)
        pass->state.blend[0].on = false;
}

FAULT(points_have_no_fog, KIND, "primitive=point", "Points have no fog")
{
    pass->state.on.fog &= pass->mode != GL_POINTS;
}

FAULT(flat_shading_loses_fog, KIND, "fog", "Flat shading turns fog off")
{
    pass->state.on.fog &= pass->state.shade_model != GL_FLAT;
}

FAULT(fog_coordinate_ignored, KIND, "fog",
      "Fog takes the eye distance when the fog coordinate is chosen")
{
    replace(&pass->state.fog.source, GL_FOG_COORD, GL_FRAGMENT_DEPTH);
}

QUIRK(discard_writes_depth, KIND, "write=discarding",
      "A discarded fragment is made transparent instead, and so writes depth",
      .shader_text = {"discard;", "c = vec4(0.0);"})
