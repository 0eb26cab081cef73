/* What a scene did on its way to a pass. A fault there may show only in a later draw. */
#include "suite/judging/parts.h"

#include <stddef.h>
#include <stdio.h>
#include <string.h>

#define SPAN(first, last)                                                                          \
    offsetof(struct br_state, first), offsetof(struct br_state, last) -                            \
                                          offsetof(struct br_state, first) +                       \
                                          sizeof(((struct br_state *)NULL)->last)
#define FIELD(name) SPAN(name, name)

struct piece {
    const char *name;
    size_t offset, size;
};

static const struct piece switches[] = {
    {"blend", FIELD(blend[0].enabled)},       {"depth_test", FIELD(on.depth_test)},
    {"stencil_test", FIELD(on.stencil_test)}, {"scissor_test", FIELD(on.scissor_test)},
    {"alpha_test", FIELD(on.alpha_test)},     {"fog", FIELD(on.fog)},
    {"color_logic_op", FIELD(on.logic_op)},   {"framebuffer_srgb", FIELD(on.framebuffer_srgb)},
};

static const struct piece settings[] = {
    {"blend_factors", SPAN(blend[0].src, blend[0].dst)},
    {"blend_equation", FIELD(blend[0].equation)},
    {"blend_color", FIELD(blend_color)},
    {"color_mask", FIELD(color_mask)},
    {"depth_function", FIELD(depth_func)},
    {"depth_mask", FIELD(depth_mask)},
    {"depth_range", FIELD(depth_range)},
    {"stencil_state", FIELD(stencil)},
    {"alpha_function", FIELD(alpha_func)},
    {"alpha_reference", FIELD(alpha_reference)},
    {"fog_mode", FIELD(fog.mode)},
    {"fog_parameters", SPAN(fog.density, fog.end)},
    {"fog_color", FIELD(fog.color)},
    {"logic_op", FIELD(logic_op)},
    {"scissor_box", FIELD(scissor)},
    {"shader", FIELD(shader)},
};

/* `events` is a set: an object whose values mean nothing. */
static void add(json_t *events, const char *kind, const char *detail)
{
    char event[128];
    snprintf(event, sizeof event, "%s.%s", kind, detail);
    json_object_set_new(events, event, json_null());
}

static const char *value_of(const struct piece *piece, const struct br_state *state)
{
    return (const char *)state + piece->offset;
}

static bool differs(const struct piece *piece, const struct br_state *a, const struct br_state *b)
{
    return memcmp(value_of(piece, a), value_of(piece, b), piece->size) != 0;
}

static void add_changes(json_t *events, const struct br_state *before, const struct br_state *after)
{
    for (const struct piece *piece = switches; piece < switches + BR_COUNT(switches); piece++) {
        if (differs(piece, before, after))
            add(events, *value_of(piece, after) ? "enable" : "disable", piece->name);
    }
    for (const struct piece *piece = settings; piece < settings + BR_COUNT(settings); piece++) {
        if (differs(piece, before, after))
            add(events, "change", piece->name);
    }
}

static int channels_written(const struct br_state *state)
{
    const bool *mask = state->color_mask[0];
    return mask[0] + mask[1] + mask[2] + mask[3];
}

static void add_clear(json_t *events, const struct br_pass *pass)
{
    const struct br_state *state = pass->state;
    uint32_t bits = (uint32_t)pass->command->args[0];
    if (state->on.scissor_test)
        add(events, "clear", "scissor_test");
    if ((bits & BR_COLOR_BUFFER_BIT) && channels_written(state) < 4)
        add(events, "clear", "color_mask");
    if ((bits & BR_DEPTH_BUFFER_BIT) && !state->depth_mask)
        add(events, "clear", "depth_mask");
}

static bool writes_depth_or_stencil(const struct br_state *state)
{
    const struct br_stencil_state *stencil = &state->stencil;
    bool keeps_stencil = stencil->on_fail == BR_KEEP && stencil->on_depth_fail == BR_KEEP &&
                         stencil->on_pass == BR_KEEP;
    return (state->on.depth_test && state->depth_mask) ||
           (state->on.stencil_test && !keeps_stencil);
}

static void add_unseen_write(json_t *events, const struct br_state *state)
{
    const struct br_blend_state *blend = &state->blend[0];
    const br_groups factors = BR_IN(FACTOR) | BR_IN(DUAL_FACTOR);
    char text[96];
    snprintf(text, sizeof text, "%s.%s", br_enum_word(factors, blend->src[0]).text,
             br_enum_word(factors, blend->dst[0]).text);
    add(events, "write", !channels_written(state) ? "masked" : blend->enabled ? text : "unblended");
    if (state->on.alpha_test || (state->shader & (BR_DISCARD | BR_CHROMA_KEY)))
        add(events, "write", "discarding");
}

json_t *record_events(const struct br_plan *plan, size_t last_pass)
{
    size_t count = last_pass < plan->pass_count ? last_pass + 1 : plan->pass_count;
    json_t *events = json_object();
    const struct br_state *last_draw = NULL;
    for (const struct br_pass *pass = plan->passes; pass < plan->passes + count; pass++) {
        if (pass->command->op == BR_OP_CLEAR)
            add_clear(events, pass);
        if (!pass->geometry)
            continue;
        if (last_draw && writes_depth_or_stencil(last_draw))
            add_unseen_write(events, last_draw);
        if (last_draw && last_draw != pass->state)
            add_changes(events, last_draw, pass->state);
        last_draw = pass->state;
    }

    json_t *list = json_object_size(events) ? json_array() : NULL;
    for (void *at = json_object_iter(events); at; at = json_object_iter_next(events, at))
        json_array_append_new(list, json_string(json_object_iter_key(at)));
    json_decref(events);
    return list;
}
