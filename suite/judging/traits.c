/* The words that the report groups failures by. */
#include "suite/judging/parts.h"

#include <stdio.h>
#include <string.h>

static void add(json_t *traits, const char *key, const char *value)
{
    json_object_set_new(traits, key, json_string(value));
}

static void add_enum(json_t *traits, const char *key, br_groups groups, uint32_t value)
{
    add(traits, key, br_enum_word(groups, value).text);
}

static void append_word(char *text, size_t size, const char *word)
{
    size_t length = strlen(text);
    snprintf(text + length, size - length, "%s%s", length ? "+" : "", word);
}

static void add_blend(json_t *traits, const struct br_blend_state *blend)
{
    const struct {
        const char *keys[2];
        br_groups groups;
        const uint32_t *values;
    } settings[] = {
        {{"equation", "alpha_equation"}, BR_IN(EQUATION) | BR_IN(ADVANCED), blend->equation},
        {{"src", "alpha_src"}, BR_IN(FACTOR) | BR_IN(DUAL_FACTOR), blend->src},
        {{"dst", "alpha_dst"}, BR_IN(FACTOR) | BR_IN(DUAL_FACTOR), blend->dst},
    };
    for (size_t i = 0; i < BR_COUNT(settings); i++) {
        add_enum(traits, settings[i].keys[0], settings[i].groups, settings[i].values[0]);
        if (settings[i].values[1] != settings[i].values[0])
            add_enum(traits, settings[i].keys[1], settings[i].groups, settings[i].values[1]);
    }
}

static void add_shading(json_t *traits, const struct br_pass *pass)
{
    const struct br_state *state = pass->state;
    char text[256] = "";
    for (const struct br_enum *flag = NULL; (flag = br_enum_next(BR_IN(SHADER), flag));) {
        if (state->shader & flag->value & ~(uint32_t)BR_GLSL)
            append_word(text, sizeof text, br_enum_word(BR_IN(SHADER), flag->value).text);
    }
    add(traits, "shading", *text ? text : pass->uses_glsl ? "glsl" : "fixed");

    *text = '\0';
    for (int i = 0; i < BR_UNITS; i++) {
        if (br_unit_is_active(&state->units[i]))
            append_word(text, sizeof text,
                        br_enum_word(BR_IN(ENV_MODE), state->units[i].env_mode).text);
    }
    if (*text)
        add(traits, "texture", text);
    if (pass->uses_glsl ? state->shader & BR_SHADER_FOG : state->on.fog)
        add_enum(traits, pass->uses_glsl ? "shader_fog" : "fog", BR_IN(FOG_MODE), state->fog.mode);
}

static void add_draw(json_t *traits, const struct br_pass *pass, int buffer)
{
    static const char *const primitives[] = {"point", "line", "triangle"};
    const struct br_state *state = pass->state;
    const struct br_switches *on = &state->on;
    add(traits, "primitive", primitives[pass->geometry->corners - 1]);
    add_shading(traits, pass);
    if (state->blend[buffer].enabled)
        add_blend(traits, &state->blend[buffer]);
    if (on->depth_test) {
        add_enum(traits, "depth_func", BR_IN(COMPARE), state->depth_func);
        add(traits, "depth_mask", state->depth_mask ? "on" : "off");
    }
    if (on->alpha_test)
        add_enum(traits, "alpha_func", BR_IN(COMPARE), state->alpha_func);
    if (on->stencil_test)
        add_enum(traits, "stencil_func", BR_IN(COMPARE), state->stencil.func);
    if (on->logic_op)
        add_enum(traits, "logic_op", BR_IN(LOGIC_OP), state->logic_op);
    if (on->cull_face)
        add_enum(traits, "cull", BR_IN(FACE), state->cull_face);
    if (pass->geometry->is_smooth)
        add(traits, "smooth", "on");

    char text[128] = "";
    const bool masks[] = {on->sample_mask, on->sample_coverage, on->alpha_to_coverage,
                          on->alpha_to_one};
    const char *const names[] = {"sample_mask", "sample_coverage", "alpha_to_coverage",
                                 "alpha_to_one"};
    for (size_t i = 0; i < BR_COUNT(masks); i++) {
        if (masks[i])
            append_word(text, sizeof text, names[i]);
    }
    if (*text)
        add(traits, "coverage", text);
}

static void add_output(json_t *traits, const struct br_pass *pass, int buffer)
{
    const struct br_state *state = pass->state;
    char written[5] = "";
    size_t count = 0;
    for (int c = 0; c < 4; c++) {
        if (state->color_mask[buffer][c])
            written[count++] = "rgba"[c];
    }
    if (count < 4)
        add(traits, "color_mask", count ? written : "none");
    if (state->on.scissor_test)
        add(traits, "scissor", "on");
    if (state->on.dither)
        add(traits, "dither", "on");
    if (pass->buffers[buffer].format->encoding == BR_ENCODING_SRGB)
        add(traits, "srgb", state->on.framebuffer_srgb ? "on" : "off");
}

static const struct br_pass *telling_pass(const struct br_plan *plan)
{
    for (size_t i = plan->pass_count; i-- > 0;) {
        if (plan->passes[i].geometry && plan->passes[i].state->blend[0].enabled)
            return &plan->passes[i];
    }
    return &plan->passes[plan->pass_count - 1];
}

json_t *record_traits(const struct br_plan *plan, size_t index, int buffer)
{
    const struct br_target *target = &plan->scene->target;
    json_t *traits = json_object();
    add_enum(traits, "format", BR_IN(FORMAT), target->formats[buffer]);
    if (target->samples)
        json_object_set_new(traits, "samples", json_sprintf("%d", target->samples));
    if (target->buffer_count > 1)
        json_object_set_new(traits, "buffers", json_sprintf("%d", target->buffer_count));
    if (!plan->pass_count)
        return traits;

    const struct br_pass *pass =
        index < plan->pass_count ? &plan->passes[index] : telling_pass(plan);
    enum br_op op = pass->command->op;
    add(traits, "pass",
        pass->geometry      ? "draw"
        : pass->uploads     ? "upload"
        : op == BR_OP_CLEAR ? "clear"
        : op == BR_OP_BLIT  ? "blit"
                            : "accum");
    if (pass->geometry)
        add_draw(traits, pass, buffer);
    add_output(traits, pass, buffer);
    return traits;
}
