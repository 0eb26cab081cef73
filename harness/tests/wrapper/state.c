#include "harness/tests/wrapper/wrapper.h"

#include <string.h>

#define GL (1U << API_GL)
#define FIXED (GL | 1U << API_ES1)
#define DESKTOP (GL | 1U << API_CORE)
#define NOT_ES1 (DESKTOP | 1U << API_ES)
#define NOT_ES2 (DESKTOP | 1U << API_ES1)
#define ALL (NOT_ES1 | 1U << API_ES1)
#define AT(field) offsetof(struct state, field)

struct row {
    size_t offset;
    GLenum name;
    unsigned apis;
};

static const struct row switches[] = {
    {AT(on.dither), GL_DITHER, ALL},
    {AT(on.srgb), GL_FRAMEBUFFER_SRGB, NOT_ES1},
    {AT(on.logic_op), GL_COLOR_LOGIC_OP, NOT_ES2},
    {AT(on.depth_test), GL_DEPTH_TEST, ALL},
    {AT(on.stencil_test), GL_STENCIL_TEST, ALL},
    {AT(on.scissor), GL_SCISSOR_TEST, ALL},
    {AT(on.alpha_test), GL_ALPHA_TEST, FIXED},
    {AT(on.fog), GL_FOG, FIXED},
    {AT(on.cull), GL_CULL_FACE, ALL},
    {AT(on.multisample), GL_MULTISAMPLE, NOT_ES2},
    {AT(on.alpha_to_coverage), GL_SAMPLE_ALPHA_TO_COVERAGE, ALL},
    {AT(on.alpha_to_one), GL_SAMPLE_ALPHA_TO_ONE, NOT_ES2},
    {AT(on.sample_coverage), GL_SAMPLE_COVERAGE, ALL},
    {AT(on.sample_mask), GL_SAMPLE_MASK, NOT_ES1},
    {AT(on.point_smooth), GL_POINT_SMOOTH, FIXED},
    {AT(on.line_smooth), GL_LINE_SMOOTH, NOT_ES2},
};

static const struct row integers[] = {
    {AT(logic_op), GL_LOGIC_OP_MODE, NOT_ES2},
    {AT(clamp_fragment), GL_CLAMP_FRAGMENT_COLOR, GL},
    {AT(clamp_vertex), GL_CLAMP_VERTEX_COLOR, GL},
    {AT(front_face), GL_FRONT_FACE, ALL},
    {AT(shade_model), GL_SHADE_MODEL, FIXED},
    {AT(depth_func), GL_DEPTH_FUNC, ALL},
    {AT(depth_mask), GL_DEPTH_WRITEMASK, ALL},
    {AT(alpha_func), GL_ALPHA_TEST_FUNC, FIXED},
    {AT(stencil.func), GL_STENCIL_FUNC, ALL},
    {AT(stencil.reference), GL_STENCIL_REF, ALL},
    {AT(stencil.value_mask), GL_STENCIL_VALUE_MASK, ALL},
    {AT(stencil.on_fail), GL_STENCIL_FAIL, ALL},
    {AT(stencil.on_depth_fail), GL_STENCIL_PASS_DEPTH_FAIL, ALL},
    {AT(stencil.on_pass), GL_STENCIL_PASS_DEPTH_PASS, ALL},
    {AT(stencil.write_mask), GL_STENCIL_WRITEMASK, ALL},
    {AT(fog.mode), GL_FOG_MODE, FIXED},
    {AT(fog.source), GL_FOG_COORD_SRC, GL},
    {AT(fog.distance), FOG_DISTANCE_MODE_NV, GL},
    {AT(scissor), GL_SCISSOR_BOX, ALL},
    {AT(coverage_invert), GL_SAMPLE_COVERAGE_INVERT, ALL},
    {AT(program), GL_CURRENT_PROGRAM, NOT_ES1},
};

static const struct row floats[] = {
    {AT(constant), GL_BLEND_COLOR, NOT_ES1},
    {AT(clear_color), GL_COLOR_CLEAR_VALUE, ALL},
    {AT(depth_range), GL_DEPTH_RANGE, ALL},
    {AT(alpha_reference), GL_ALPHA_TEST_REF, FIXED},
    {AT(fog.density), GL_FOG_DENSITY, FIXED},
    {AT(fog.start), GL_FOG_START, FIXED},
    {AT(fog.end), GL_FOG_END, FIXED},
    {AT(fog.color), GL_FOG_COLOR, FIXED},
    {AT(coverage), GL_SAMPLE_COVERAGE_VALUE, ALL},
    {AT(modelview), GL_MODELVIEW_MATRIX, FIXED},
    {AT(projection), GL_PROJECTION_MATRIX, FIXED},
};

static void *field(const struct state *state, const struct row *row)
{
    return (char *)state + row->offset;
}

static void query_blend(struct blend *blend, int buffer)
{
    const struct {
        GLenum name;
        GLint *value;
    } parts[] = {
        {GL_BLEND_SRC_RGB, &blend->src[0]},
        {GL_BLEND_SRC_ALPHA, &blend->src[1]},
        {GL_BLEND_DST_RGB, &blend->dst[0]},
        {GL_BLEND_DST_ALPHA, &blend->dst[1]},
        {GL_BLEND_EQUATION_RGB, &blend->equation[0]},
        {GL_BLEND_EQUATION_ALPHA, &blend->equation[1]},
        {GL_COLOR_WRITEMASK, blend->mask},
    };
    blend->on = buffer ? real.IsEnabledi(GL_BLEND, buffer) : real.IsEnabled(GL_BLEND);
    for (size_t i = 0; i < COUNT(parts); i++) {
        if (buffer)
            real.GetIntegeri_v(parts[i].name, buffer, parts[i].value);
        else
            real.GetIntegerv(parts[i].name, parts[i].value);
    }
}

void state_query(struct state *state, enum api api, int buffers)
{
    memset(state, 0, sizeof *state);
    for (int i = 0; i < buffers; i++)
        query_blend(&state->blend[i], i);
    for (const struct row *row = switches; row < switches + COUNT(switches); row++)
        *(GLint *)field(state, row) = (row->apis >> api & 1) && real.IsEnabled(row->name);
    for (const struct row *row = integers; row < integers + COUNT(integers); row++) {
        if (row->apis >> api & 1)
            real.GetIntegerv(row->name, field(state, row));
    }

    /* Queries of colours are clamped along with fragments. */
    if (api == API_GL)
        real.ClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
    for (const struct row *row = floats; row < floats + COUNT(floats); row++) {
        if (row->apis >> api & 1)
            real.GetFloatv(row->name, field(state, row));
    }
    if (api == API_GL)
        real.ClampColor(GL_CLAMP_FRAGMENT_COLOR, state->clamp_fragment);

    if (state->program) {
        real.GetUniformfv(state->program, real.GetUniformLocation(state->program, "matrices[0]"),
                          state->modelview);
        real.GetUniformfv(state->program, real.GetUniformLocation(state->program, "matrices[1]"),
                          state->projection);
    }
}

#define DIFFERS(part)                                                                              \
    (memcmp((const void *)&from->part, (const void *)&to->part, sizeof to->part) != 0)

static void change_blend(const struct blend *from, const struct blend *to)
{
    if (DIFFERS(on))
        (to->on ? real.Enable : real.Disable)(GL_BLEND);
    if (DIFFERS(src) || DIFFERS(dst))
        real.BlendFuncSeparate(to->src[0], to->dst[0], to->src[1], to->dst[1]);
    if (DIFFERS(equation) && to->equation[0] == to->equation[1])
        real.BlendEquation(to->equation[0]);
    else if (DIFFERS(equation))
        real.BlendEquationSeparate(to->equation[0], to->equation[1]);
    if (DIFFERS(mask))
        real.ColorMask(to->mask[0], to->mask[1], to->mask[2], to->mask[3]);
}

static void change_buffer(const struct blend *from, const struct blend *to, GLuint buffer)
{
    if (DIFFERS(on))
        (to->on ? real.Enablei : real.Disablei)(GL_BLEND, buffer);
    if (DIFFERS(src) || DIFFERS(dst))
        real.BlendFuncSeparatei(buffer, to->src[0], to->dst[0], to->src[1], to->dst[1]);
    if (DIFFERS(equation) && to->equation[0] == to->equation[1])
        real.BlendEquationi(buffer, to->equation[0]);
    else if (DIFFERS(equation))
        real.BlendEquationSeparatei(buffer, to->equation[0], to->equation[1]);
    if (DIFFERS(mask))
        real.ColorMaski(buffer, to->mask[0], to->mask[1], to->mask[2], to->mask[3]);
}

static void change_fixed_function(const struct state *from, const struct state *to, enum api api)
{
    if (DIFFERS(alpha_func) || DIFFERS(alpha_reference))
        real.AlphaFunc(to->alpha_func, to->alpha_reference);
    if (DIFFERS(shade_model))
        real.ShadeModel(to->shade_model);
    if (DIFFERS(fog)) {
        real.Fogf(GL_FOG_MODE, (GLfloat)to->fog.mode);
        real.Fogf(GL_FOG_DENSITY, to->fog.density);
        real.Fogf(GL_FOG_START, to->fog.start);
        real.Fogf(GL_FOG_END, to->fog.end);
        real.Fogfv(GL_FOG_COLOR, to->fog.color);
    }
    if (api != API_GL)
        return;
    if (DIFFERS(fog.source))
        real.Fogf(GL_FOG_COORD_SRC, (GLfloat)to->fog.source);
    if (DIFFERS(fog.distance))
        real.Fogf(FOG_DISTANCE_MODE_NV, (GLfloat)to->fog.distance);
    if (DIFFERS(clamp_fragment))
        real.ClampColor(GL_CLAMP_FRAGMENT_COLOR, to->clamp_fragment);
    if (DIFFERS(clamp_vertex))
        real.ClampColor(GL_CLAMP_VERTEX_COLOR, to->clamp_vertex);
}

static void change_geometry(const struct state *from, const struct state *to)
{
    if (DIFFERS(front_face))
        real.FrontFace(to->front_face);
    if (DIFFERS(depth_range))
        real.DepthRangef(to->depth_range[0], to->depth_range[1]);
    if (DIFFERS(is_upside_down))
        real.ClipControl(to->is_upside_down ? GL_UPPER_LEFT : GL_LOWER_LEFT,
                         GL_NEGATIVE_ONE_TO_ONE);
    if (DIFFERS(projection) && to->program) {
        real.UniformMatrix4fv(real.GetUniformLocation(to->program, "matrices[1]"), 1, GL_FALSE,
                              to->projection);
    } else if (DIFFERS(projection)) {
        GLint mode = real_integer(GL_MATRIX_MODE);
        real.MatrixMode(GL_PROJECTION);
        real.LoadMatrixf(to->projection);
        real.MatrixMode(mode);
    }
}

void state_change(const struct state *from, const struct state *to, enum api api, int buffers)
{
    if (buffers == 1)
        change_blend(from->blend, to->blend);
    for (int i = 0; i < buffers && buffers > 1; i++)
        change_buffer(&from->blend[i], &to->blend[i], i);
    for (const struct row *row = switches; row < switches + COUNT(switches); row++) {
        GLint on = *(GLint *)field(to, row);
        if ((row->apis >> api & 1) && on != *(GLint *)field(from, row))
            (on ? real.Enable : real.Disable)(row->name);
    }
    if (DIFFERS(constant))
        real.BlendColor(to->constant[0], to->constant[1], to->constant[2], to->constant[3]);
    if (DIFFERS(clear_color))
        real.ClearColor(to->clear_color[0], to->clear_color[1], to->clear_color[2],
                        to->clear_color[3]);
    if (DIFFERS(logic_op))
        real.LogicOp(to->logic_op);
    if (DIFFERS(depth_func))
        real.DepthFunc(to->depth_func);
    if (DIFFERS(depth_mask))
        real.DepthMask(to->depth_mask);
    if (DIFFERS(stencil)) {
        real.StencilFunc(to->stencil.func, to->stencil.reference, to->stencil.value_mask);
        real.StencilOp(to->stencil.on_fail, to->stencil.on_depth_fail, to->stencil.on_pass);
        real.StencilMask(to->stencil.write_mask);
    }
    if (DIFFERS(scissor))
        real.Scissor(to->scissor[0], to->scissor[1], to->scissor[2], to->scissor[3]);
    if (DIFFERS(coverage) || DIFFERS(coverage_invert))
        real.SampleCoverage(to->coverage, to->coverage_invert);
    if (FIXED >> api & 1)
        change_fixed_function(from, to, api);
    change_geometry(from, to);
}
