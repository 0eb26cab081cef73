#include "reference/state.h"

static bool has_integer_buffer(const struct br_target *target)
{
    for (int i = 0; i < target->buffer_count; i++) {
        if (br_format_is_integer(br_format_find(target->formats[i])))
            return true;
    }
    return false;
}

uint32_t br_default_shader(const struct br_target *target)
{
    return has_integer_buffer(target) ? BR_GLSL : BR_DEFAULT_SHADING;
}

void br_state_init(struct br_state *state, enum br_api api, const struct br_target *target)
{
    *state = (struct br_state){
        .on = {.dither = target->fresh_context,
               .multisample = true,
               .framebuffer_srgb = br_api_is_es(api),
               .advanced_coherent = true},
        .shader = br_default_shader(target),
        .units = {{.env_mode = BR_MODULATE}, {.env_mode = BR_MODULATE}},
        .fog = {.mode = BR_EXP, .source = BR_FRAGMENT_DEPTH, .density = 1, .end = 1},
        .draw_buffers = (1U << target->buffer_count) - 1,
        .logic_op = BR_COPY,
        .clamp_vertex = BR_TRUE,
        .clamp_fragment = BR_FIXED_ONLY,
        .depth_func = BR_LESS,
        .depth_mask = true,
        .depth_range = {0, 1},
        .alpha_func = BR_ALWAYS,
        .stencil = {.func = BR_ALWAYS,
                    .value_mask = UINT32_MAX,
                    .write_mask = UINT32_MAX,
                    .on_fail = BR_KEEP,
                    .on_depth_fail = BR_KEEP,
                    .on_pass = BR_KEEP},
        .scissor = {0, 0, target->width, target->height},
        .viewport = {0, 0, target->width, target->height},
        .cull_face = BR_BACK,
        .front_face = BR_CCW,
        .shade_model = BR_SMOOTH,
        .point_size = 1,
        .line_width = 1,
        .sample_coverage = 1,
        .sample_mask = UINT32_MAX,
        .clear_depth = 1,
    };
    for (int i = 0; i < BR_MAX_BUFFERS; i++) {
        state->blend[i] = (struct br_blend_state){
            .equation = {BR_FUNC_ADD, BR_FUNC_ADD},
            .src = {BR_ONE, BR_ONE},
            .dst = {BR_ZERO, BR_ZERO},
        };
        for (int c = 0; c < 4; c++)
            state->color_mask[i][c] = true;
    }
}

bool *br_state_switch(struct br_state *state, uint32_t name)
{
    struct br_switches *on = &state->on;
    const struct {
        uint32_t name;
        bool *flag;
    } switches[] = {
        {BR_DITHER, &on->dither},
        {BR_DEPTH_TEST, &on->depth_test},
        {BR_STENCIL_TEST, &on->stencil_test},
        {BR_SCISSOR_TEST, &on->scissor_test},
        {BR_ALPHA_TEST, &on->alpha_test},
        {BR_CULL_FACE, &on->cull_face},
        {BR_FOG, &on->fog},
        {BR_COLOR_LOGIC_OP, &on->logic_op},
        {BR_POINT_SMOOTH, &on->point_smooth},
        {BR_LINE_SMOOTH, &on->line_smooth},
        {BR_POLYGON_SMOOTH, &on->polygon_smooth},
        {BR_MULTISAMPLE, &on->multisample},
        {BR_SAMPLE_ALPHA_TO_COVERAGE, &on->alpha_to_coverage},
        {BR_SAMPLE_ALPHA_TO_ONE, &on->alpha_to_one},
        {BR_SAMPLE_COVERAGE, &on->sample_coverage},
        {BR_SAMPLE_MASK, &on->sample_mask},
        {BR_FRAMEBUFFER_SRGB, &on->framebuffer_srgb},
        {BR_BLEND_ADVANCED_COHERENT, &on->advanced_coherent},
    };
    for (size_t i = 0; i < BR_COUNT(switches); i++) {
        if (switches[i].name == name)
            return switches[i].flag;
    }
    return NULL;
}

bool br_state_uses_glsl(const struct br_state *state, enum br_api api)
{
    return state->shader != BR_DEFAULT_SHADING || (api != BR_API_GL && api != BR_API_ES1);
}

bool br_unit_is_active(const struct br_unit *unit)
{
    return unit->enabled && unit->image.format;
}

bool br_blend_is_advanced(const struct br_blend_state *blend)
{
    return blend->equation[0] >= BR_MULTIPLY;
}

static bool is_dual_factor(uint32_t factor)
{
    return factor >= BR_SRC1_ALPHA;
}

bool br_blend_is_dual(const struct br_blend_state *blend)
{
    return is_dual_factor(blend->src[0]) || is_dual_factor(blend->src[1]) ||
           is_dual_factor(blend->dst[0]) || is_dual_factor(blend->dst[1]);
}
