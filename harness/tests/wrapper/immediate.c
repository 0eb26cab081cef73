/*
 * Collects the vertices of glBegin and glRectf, to send them once the fault has seen the draw.
 * The driver also gets the empty glBegin and glEnd, so that it refuses calls between them.
 */
#include "harness/tests/wrapper/wrapper.h"

#include <stdlib.h>
#include <string.h>

static struct {
    bool is_open;
    GLenum mode;
    struct vertex next, *vertices;
    int count, capacity;
} batch;

static void set_attributes(const struct vertex *vertex)
{
    real.Color4fv(vertex->color);
    real.FogCoordf(vertex->fog);
    for (int unit = 0; unit < 2; unit++)
        real.MultiTexCoord4fv(GL_TEXTURE0 + unit, vertex->texcoords[unit]);
}

static bool send_batch(const struct pass *pass, int index)
{
    int corners[4];
    GLenum mode = pass->mode;
    bool is_whole = index == ALL_PRIMITIVES || (mode == GL_POLYGON && index == 0);
    int count = is_whole ? pass->count : primitive_corners(pass, index, corners, &mode);
    real.Begin(mode);
    for (int i = 0; i < count; i++) {
        const struct vertex *vertex = &pass->vertices[is_whole ? i : corners[i]];
        set_attributes(vertex);
        real.Vertex4fv(vertex->position);
    }
    real.End();
    return count;
}

static void begin(GLenum mode)
{
    if (!batch.is_open && mode <= GL_POLYGON) {
        GLint active = real_integer(GL_ACTIVE_TEXTURE);
        real.GetFloatv(GL_CURRENT_COLOR, batch.next.color);
        real.GetFloatv(GL_CURRENT_FOG_COORD, &batch.next.fog);
        for (int unit = 0; unit < 2; unit++) {
            real.ActiveTexture(GL_TEXTURE0 + unit);
            real.GetFloatv(GL_CURRENT_TEXTURE_COORDS, batch.next.texcoords[unit]);
        }
        real.ActiveTexture(active);
        batch.is_open = true;
        batch.mode = mode;
        batch.count = 0;
    }
    real.Begin(mode);
}

static void end(void)
{
    real.End();
    if (!batch.is_open)
        return;
    batch.is_open = false;
    pass_draw(batch.mode, 0, batch.count, batch.vertices, send_batch);
    set_attributes(&batch.next);
}

static void vertex_4f(GLfloat x, GLfloat y, GLfloat z, GLfloat w)
{
    if (batch.count == batch.capacity) {
        batch.capacity = 2 * batch.capacity + 64;
        struct vertex *grown = realloc(batch.vertices, batch.capacity * sizeof *grown);
        if (!grown)
            abort();
        batch.vertices = grown;
    }
    memcpy(batch.next.position, (GLfloat[]){x, y, z, w}, sizeof batch.next.position);
    batch.vertices[batch.count++] = batch.next;
}

static void vertex_4dv(const GLdouble *v)
{
    vertex_4f(v[0], v[1], v[2], v[3]);
}

static void rectangle(GLfloat x0, GLfloat y0, GLfloat x1, GLfloat y1)
{
    if (batch.is_open) {
        real.Rectf(x0, y0, x1, y1);
        return;
    }
    begin(GL_QUADS);
    vertex_4f(x0, y0, 0, 1);
    vertex_4f(x1, y0, 0, 1);
    vertex_4f(x1, y1, 0, 1);
    vertex_4f(x0, y1, 0, 1);
    end();
}

static void color_4f(GLfloat r, GLfloat g, GLfloat b, GLfloat a)
{
    memcpy(batch.next.color, (GLfloat[]){r, g, b, a}, sizeof batch.next.color);
    if (!batch.is_open)
        real.Color4f(r, g, b, a);
}

static void color_4ub(GLubyte r, GLubyte g, GLubyte b, GLubyte a)
{
    color_4f(r / 255.0F, g / 255.0F, b / 255.0F, a / 255.0F);
}

static void color_4dv(const GLdouble *v)
{
    color_4f(v[0], v[1], v[2], v[3]);
}

static void multi_texcoord_2f(GLenum unit, GLfloat s, GLfloat t)
{
    const GLfloat values[4] = {s, t, 0, 1};
    memcpy(batch.next.texcoords[unit & 1], values, sizeof values);
    if (!batch.is_open)
        real.MultiTexCoord4fv(unit, values);
}

static void multi_texcoord_2dv(GLenum unit, const GLdouble *v)
{
    multi_texcoord_2f(unit, v[0], v[1]);
}

static void texcoord_2f(GLfloat s, GLfloat t)
{
    multi_texcoord_2f(GL_TEXTURE0, s, t);
}

static void fog_coord_f(GLfloat value)
{
    batch.next.fog = value;
    if (!batch.is_open)
        real.FogCoordf(value);
}

static void fog_coord_d(GLdouble value)
{
    fog_coord_f(value);
}

const struct hook immediate_hooks[] = {
    {"glBegin", (any_function)begin},
    {"glEnd", (any_function)end},
    {"glRectf", (any_function)rectangle},
    {"glVertex4f", (any_function)vertex_4f},
    {"glVertex4dv", (any_function)vertex_4dv},
    {"glColor4f", (any_function)color_4f},
    {"glColor4ub", (any_function)color_4ub},
    {"glColor4dv", (any_function)color_4dv},
    {"glTexCoord2f", (any_function)texcoord_2f},
    {"glMultiTexCoord2f", (any_function)multi_texcoord_2f},
    {"glMultiTexCoord2dv", (any_function)multi_texcoord_2dv},
    {"glFogCoordf", (any_function)fog_coord_f},
    {"glFogCoordd", (any_function)fog_coord_d},
    {0},
};
