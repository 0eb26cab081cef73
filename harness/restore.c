/* Puts a whole state into a context: before a scene, and after a draw of the harness's own. */
#include "harness/calls.h"
#include "harness/target.h"
#include "reference/matrix.h"

#include <string.h>

#define CALL(id, ...) call(context, &(struct br_command){.op = BR_OP_##id, .args = {__VA_ARGS__}})
#define FOUR(values) (values)[0], (values)[1], (values)[2], (values)[3]

/* Leaves out what the context lacks. */
static void call(struct context *context, const struct br_command *command)
{
    if (context_has(context, br_ops[command->op].needs) &&
        calls_reach_driver(context->api, command))
        calls_issue(context, command);
}

static void set_switches(struct context *context, struct br_state state)
{
    int index = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(SWITCH), row)); index++) {
        const bool *flag = br_state_switch(&state, row->value);
        if (flag && (context->known_switches >> index & 1))
            (*flag ? context->gl.Enable : context->gl.Disable)(row->value);
    }
}

static void set_blending(struct context *context, const struct br_state *state)
{
    const struct br_blend_state *first = &state->blend[0];
    (first->enabled ? context->gl.Enable : context->gl.Disable)(GL_BLEND);
    if (context->api == BR_API_ES1)
        CALL(BLEND_FUNC, first->src[0], first->dst[0]);
    CALL(BLEND_FUNC_SEPARATE, first->src[0], first->dst[0], first->src[1], first->dst[1]);
    if (br_blend_is_advanced(first))
        CALL(BLEND_EQUATION, first->equation[0]);
    else
        CALL(BLEND_EQUATION_SEPARATE, first->equation[0], first->equation[1]);
    CALL(BLEND_COLOR, FOUR(state->blend_color));
    CALL(COLOR_MASK, FOUR(state->color_mask[0]));

    for (int i = 1; i < context->target.wanted.buffer_count; i++) {
        const struct br_blend_state *blend = &state->blend[i];
        if (blend->enabled != first->enabled)
            (blend->enabled ? context->gl.Enablei : context->gl.Disablei)(GL_BLEND, (GLuint)i);
        if (memcmp(state->color_mask[i], state->color_mask[0], sizeof *state->color_mask) != 0)
            CALL(COLOR_MASK_I, i, FOUR(state->color_mask[i]));
        if (memcmp(blend->src, first->src, sizeof blend->src) != 0 ||
            memcmp(blend->dst, first->dst, sizeof blend->dst) != 0)
            CALL(BLEND_FUNC_SEPARATE_I, i, blend->src[0], blend->dst[0], blend->src[1],
                 blend->dst[1]);
        if (memcmp(blend->equation, first->equation, sizeof blend->equation) == 0)
            continue;
        if (br_blend_is_advanced(blend))
            CALL(BLEND_EQUATION_I, i, blend->equation[0]);
        else
            CALL(BLEND_EQUATION_SEPARATE_I, i, blend->equation[0], blend->equation[1]);
    }
}

static void set_fixed_function(struct context *context, const struct br_state *state)
{
    const struct br_fog_state *fog = &state->fog;
    CALL(FOG_I, GL_FOG_MODE, fog->mode);
    CALL(FOG_F, GL_FOG_DENSITY, fog->density);
    CALL(FOG_F, GL_FOG_START, fog->start);
    CALL(FOG_F, GL_FOG_END, fog->end);
    CALL(FOG_FV, GL_FOG_COLOR, FOUR(fog->color));
    if (context_has(context, BR_NEEDS(FOG_COORD)))
        CALL(FOG_I, GL_FOG_COORD_SRC, fog->source);
    if (context_has(context, BR_NEEDS(FOG_DISTANCE)))
        CALL(FOG_I, BR_FOG_DISTANCE_MODE_NV,
             fog->distance_mode ? fog->distance_mode : (uint32_t)context->initial_fog_distance);
    CALL(ALPHA_FUNC, state->alpha_func, state->alpha_reference);
    CALL(SHADE_MODEL, state->shade_model);
    CALL(POINT_SIZE, state->point_size);
    CALL(CLAMP_COLOR, GL_CLAMP_VERTEX_COLOR, state->clamp_vertex);
    CALL(CLAMP_COLOR, GL_CLAMP_FRAGMENT_COLOR, state->clamp_fragment);
    if (context->api == BR_API_GL)
        context->gl.ClearAccum(FOUR(state->clear_accum));
}

static void set_units(struct context *context, const struct br_state *state)
{
    const GladGLContext *gl = &context->gl;
    for (int i = BR_UNITS; i-- > 0;) {
        const struct br_unit *unit = &state->units[i];
        gl->ActiveTexture(GL_TEXTURE0 + i);
        gl->BindTexture(GL_TEXTURE_2D, unit->image.format ? context->unit_textures[i] : 0);
        if (has_fixed_function(context->api))
            (unit->enabled ? gl->Enable : gl->Disable)(GL_TEXTURE_2D);
        CALL(TEX_ENV, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, unit->env_mode);
    }
}

void calls_set_state(struct context *context, const struct br_state *state)
{
    const struct br_stencil_state *stencil = &state->stencil;
    set_switches(context, *state);
    set_blending(context, state);
    set_fixed_function(context, state);
    set_units(context, state);
    CALL(LOGIC_OP, state->logic_op);
    CALL(DEPTH_FUNC, state->depth_func);
    CALL(DEPTH_MASK, state->depth_mask);
    CALL(DEPTH_RANGE, state->depth_range[0], state->depth_range[1]);
    CALL(STENCIL_FUNC, stencil->func, stencil->reference, stencil->value_mask);
    CALL(STENCIL_OP, stencil->on_fail, stencil->on_depth_fail, stencil->on_pass);
    CALL(STENCIL_MASK, stencil->write_mask);
    CALL(SCISSOR, FOUR(state->scissor));
    CALL(VIEWPORT, FOUR(state->viewport));
    CALL(CULL_FACE, state->cull_face);
    CALL(FRONT_FACE, state->front_face);
    CALL(LINE_WIDTH, state->line_width);
    CALL(SAMPLE_COVERAGE, state->sample_coverage, state->sample_coverage_invert);
    CALL(SAMPLE_MASK_I, 0, state->sample_mask);
    CALL(CLEAR_COLOR, FOUR(state->clear_color));
    CALL(CLEAR_DEPTH, state->clear_depth);
    CALL(CLEAR_STENCIL, state->clear_stencil);
    if (context_has(context, BR_NEEDS(DRAW_BUFFERS)))
        target_set_draw_buffers(context, state->draw_buffers);
}

void calls_load_matrices(struct context *context, const struct br_matrix *modelview,
                         const struct br_matrix *projection, uint32_t mode)
{
    for (int i = 0; i < 2; i++) {
        struct br_command load = {.op = BR_OP_LOAD_MATRIX};
        memcpy(load.args, (i ? projection : modelview)->m, sizeof modelview->m);
        CALL(MATRIX_MODE, GL_MODELVIEW + i);
        call(context, &load);
    }
    CALL(MATRIX_MODE, mode);
}

void calls_reset_vertex_state(struct context *context)
{
    for (int i = 1; i >= 0 && has_fixed_function(context->api); i--) {
        GLint depth = 1;
        context->gl.MatrixMode(GL_MODELVIEW + i);
        context->gl.GetIntegerv(GL_MODELVIEW_STACK_DEPTH + i, &depth);
        for (; depth > 1 && depth <= BR_MODELVIEW_DEPTH; depth--)
            context->gl.PopMatrix();
        context->gl.LoadIdentity();
    }
    CALL(COLOR, 1, 1, 1, 1);
    CALL(FOG_COORD, 0);
    for (int i = 0; i < BR_UNITS; i++)
        CALL(MULTI_TEX_COORD, GL_TEXTURE0 + i, 0, 0);
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(HINT), row));) {
        if (context_has(context, row->needs))
            CALL(HINT, row->value, GL_DONT_CARE);
    }
}
