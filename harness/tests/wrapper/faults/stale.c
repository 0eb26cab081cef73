/* State that goes stale between draws, or leaks between draw buffers. */
#include "harness/tests/wrapper/faults/tools.h"

#define KIND "stale"
#define UNCHANGED(part)                                                                            \
    is_same(&pass->asked->part, &pass->previous_asked->part, sizeof pass->asked->part)
#define KEEP(part) memcpy(&pass->state.part, &pass->previous_used->part, sizeof pass->state.part)

static bool is_same(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

static bool blended_before(const struct pass *pass)
{
    return pass->previous_asked && pass->previous_asked->blend[0].on && blends(pass);
}

static bool kept_factors(const struct pass *pass)
{
    return blended_before(pass) && UNCHANGED(blend[0].src) && UNCHANGED(blend[0].dst);
}

FAULT(stale_constant, KIND, "change=blend_color",
      "A new blend colour takes effect only with new factors")
{
    if (kept_factors(pass))
        KEEP(constant);
}

FAULT(stale_equation, KIND, "change=blend_equation",
      "A new equation takes effect only with new factors")
{
    if (kept_factors(pass) && !is_advanced(pass->previous_used->blend))
        KEEP(blend[0].equation);
}

FAULT(stale_alpha_factors, KIND, "change=blend_factors alpha_src alpha_dst",
      "New alpha factors take effect only with new RGB factors")
{
    if (blended_before(pass) && UNCHANGED(blend[0].src[0]) && UNCHANGED(blend[0].dst[0])) {
        KEEP(blend[0].src);
        KEEP(blend[0].dst);
    }
}

FAULT(stale_advanced_equation, KIND, "change=blend_equation",
      "A change from one advanced equation to another is missed")
{
    if (blended_before(pass) && is_advanced(pass->previous_used->blend) &&
        is_advanced(pass->state.blend))
        KEEP(blend[0].equation);
}

FAULT(stale_blend_enable, KIND, "disable=blend",
      "Turning blending off takes effect only with another change of blend state")
{
    if (pass->previous_used && pass->previous_used->blend[0].on && UNCHANGED(blend[0].src) &&
        UNCHANGED(blend[0].dst) && UNCHANGED(blend[0].equation) && UNCHANGED(blend[0].mask))
        KEEP(blend[0].on);
}

FAULT(stale_color_mask, KIND, "change=color_mask",
      "While blending, a new colour mask takes effect only with new factors")
{
    if (kept_factors(pass))
        KEEP(blend[0].mask);
}

FAULT(stale_depth_mask, KIND, "change=depth_mask",
      "A new depth mask takes effect only with a new depth function or blend enable")
{
    if (pass->previous_asked && UNCHANGED(on.depth_test) && UNCHANGED(depth_func) &&
        UNCHANGED(blend[0].on))
        KEEP(depth_mask);
}

FAULT(stale_alpha_reference, KIND, "change=alpha_reference",
      "A new alpha reference takes effect only with a new function")
{
    if (pass->previous_asked && UNCHANGED(on.alpha_test) && UNCHANGED(alpha_func))
        KEEP(alpha_reference);
}

FAULT(stale_fog_color, KIND, "change=fog_color",
      "A new fog colour takes effect only with a new fog mode")
{
    if (pass->previous_asked && UNCHANGED(on.fog) && UNCHANGED(fog.mode))
        KEEP(fog.color);
}

FAULT(stale_fog_end, KIND, "change=fog_parameters",
      "A new end of linear fog takes effect only with a new start")
{
    if (pass->previous_asked && UNCHANGED(on.fog) && UNCHANGED(fog.start))
        KEEP(fog.end);
}

FAULT(stale_logic_op, KIND, "change=logic_op",
      "A new logic op takes effect only when logic ops are turned on")
{
    if (pass->previous_asked && UNCHANGED(on.logic_op))
        KEEP(logic_op);
}

FAULT(stale_srgb_switch, KIND, "enable=framebuffer_srgb",
      "GL_FRAMEBUFFER_SRGB is read only at a scene's first draw")
{
    if (pass->previous_asked)
        KEEP(on.srgb);
}

FAULT(stale_scissor_box, KIND, "change=scissor_box",
      "A new scissor box takes effect only when the test is turned on")
{
    if (pass->previous_asked && UNCHANGED(on.scissor))
        KEEP(scissor);
}

FAULT(batched_draws_share_factors, KIND, "change=blend_factors",
      "Blended draws with no read between them all take the first one's factors")
{
    if (blended_before(pass) && !pass->was_read && UNCHANGED(program)) {
        KEEP(blend[0].src);
        KEEP(blend[0].dst);
    }
}

#undef KIND
#define KIND "leak"

FAULT(buffers_share_enable, KIND, "buffers", "Every draw buffer blends if buffer 0 does")
{
    EACH_BLEND ()
        blend->on = pass->asked->blend[0].on;
}

FAULT(buffers_share_factors, KIND, "buffers", "Every draw buffer takes the factors of buffer 0")
{
    EACH_BLEND () {
        memcpy(blend->src, pass->asked->blend[0].src, sizeof blend->src);
        memcpy(blend->dst, pass->asked->blend[0].dst, sizeof blend->dst);
    }
}

FAULT(buffers_share_alpha_equation, KIND, "buffers",
      "Every draw buffer takes the alpha equation of buffer 0")
{
    EACH_BLEND () {
        if (!is_advanced(blend) && !is_advanced(pass->asked->blend))
            blend->equation[1] = pass->asked->blend[0].equation[1];
    }
}

FAULT(buffers_share_mask_on_clear, KIND, "buffers",
      "A clear gives every draw buffer the colour mask of buffer 0", .on = PASS_CLEAR)
{
    EACH_BLEND ()
        memcpy(blend->mask, pass->asked->blend[0].mask, sizeof blend->mask);
}

FAULT(last_buffer_takes_neighbours_mask, KIND, "buffers",
      "Draw buffer 3 takes the colour mask of buffer 2")
{
    memcpy(pass->state.blend[3].mask, pass->asked->blend[2].mask, sizeof pass->state.blend[3].mask);
}

FAULT(buffers_share_missing_alpha, KIND, "buffers",
      "If buffer 0 has no alpha, DST_ALPHA is 1 on every draw buffer")
{
    if (!pass->target.bits[3]) {
        replace_factor(pass, SRC | DST, GL_DST_ALPHA, GL_ONE);
        replace_factor(pass, SRC | DST, GL_ONE_MINUS_DST_ALPHA, GL_ZERO);
    }
}

FAULT(integer_buffer_stops_blending, KIND, "buffers",
      "If buffer 0 holds integers, no draw buffer blends")
{
    EACH_BLEND ()
        blend->on &= pass->target.type != GL_INT && pass->target.type != GL_UNSIGNED_INT;
}
