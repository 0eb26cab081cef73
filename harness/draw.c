#include "harness/draw.h"

#include "harness/programs.h"

#include <string.h>

size_t draw_vertex_count(const struct br_batch *batch)
{
    return br_batch_primitive_count(batch) * (size_t)br_batch_corners(batch);
}

GLenum draw_unroll(const struct br_batch *batch, bool flat, float *vertices)
{
    int corner_count = br_batch_corners(batch);
    size_t count = br_batch_primitive_count(batch);
    for (size_t i = 0; i < count; i++) {
        struct br_vertex corners[3];
        br_batch_primitive(batch, i, flat, corners);
        for (int k = 0; k < corner_count; k++, vertices += VERTEX_FLOATS) {
            for (int n = 0; n < 4; n++) {
                vertices[n] = (float)corners[k].position[n];
                vertices[4 + n] = (float)corners[k].color[n];
                vertices[8 + n] = (float)corners[k].texcoord[n / 2][n % 2];
            }
        }
    }
    return corner_count == 1 ? GL_POINTS : corner_count == 2 ? GL_LINES : GL_TRIANGLES;
}

bool draw_is_immediate(const struct br_machine *machine)
{
    return machine->api == BR_API_GL && !br_state_uses_glsl(&machine->state, machine->api);
}

static void set_texcoords(const GladGLContext *gl, const struct br_vertex *vertex)
{
    for (int unit = 0; unit < BR_UNITS; unit++)
        gl->MultiTexCoord2dv(GL_TEXTURE0 + unit, vertex->texcoord[unit]);
}

static void draw_immediately(struct context *context, const struct br_machine *machine)
{
    const GladGLContext *gl = &context->gl;
    programs_use_none(context);
    gl->Begin(machine->batch.mode);
    for (size_t i = 0; i < machine->batch.count; i++) {
        set_texcoords(gl, &machine->batch.vertices[i]);
        gl->Vertex4dv(machine->batch.vertices[i].position);
    }
    gl->End();
    set_texcoords(gl, &machine->current);
}

static void point_at_es1_arrays(const GladGLContext *gl, const float *vertices)
{
    const GLsizei stride = VERTEX_FLOATS * sizeof *vertices;
    gl->EnableClientState(GL_VERTEX_ARRAY);
    gl->VertexPointer(4, GL_FLOAT, stride, vertices);
    gl->EnableClientState(GL_COLOR_ARRAY);
    gl->ColorPointer(4, GL_FLOAT, stride, vertices + 4);
    for (size_t unit = 0; unit < BR_UNITS; unit++) {
        gl->ClientActiveTexture(GL_TEXTURE0 + unit);
        gl->EnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl->TexCoordPointer(2, GL_FLOAT, stride, vertices + 8 + 2 * unit);
    }
}

static void point_at_attributes(struct context *context, const float *vertices, size_t size)
{
    const GladGLContext *gl = &context->gl;
    uintptr_t base = (uintptr_t)vertices;
    if (context->api == BR_API_CORE) {
        gl->BufferData(GL_ARRAY_BUFFER, (GLsizeiptr)size, vertices, GL_STREAM_DRAW);
        base = 0;
    }
    for (GLuint i = 0; i < GLSL_ATTRIBUTE_COUNT; i++, base += 4 * sizeof *vertices) {
        gl->EnableVertexAttribArray(i);
        gl->VertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, VERTEX_FLOATS * sizeof *vertices,
                                (const void *)base); /* NOLINT(performance-no-int-to-ptr) */
    }
}

enum harness_result draw_batch(struct context *context, const struct br_machine *machine,
                               struct br_message *problem)
{
    if (draw_is_immediate(machine)) {
        draw_immediately(context, machine);
        return HARNESS_OK;
    }
    size_t count = draw_vertex_count(&machine->batch);
    size_t size = (count + 1) * VERTEX_FLOATS * sizeof(float);
    float *vertices = memset(context_scratch(context, size), 0, size);
    GLenum mode = draw_unroll(&machine->batch, machine->state.shade_model == GL_FLAT, vertices);

    if (context->api == BR_API_ES1) {
        point_at_es1_arrays(&context->gl, vertices);
    } else {
        enum harness_result result =
            programs_use(context, &machine->state, br_stack_top(&machine->modelview),
                         br_stack_top(&machine->projection), problem);
        if (result != HARNESS_OK)
            return result;
        point_at_attributes(context, vertices, size);
    }
    context->gl.DrawArrays(mode, 0, (GLsizei)count);
    return HARNESS_OK;
}
