/* Cuts draws into primitives, and moves vertices onto a coarser subpixel grid. */
#include "harness/tests/wrapper/wrapper.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int primitive_corners(const struct pass *pass, int index, int corners[4], GLenum *mode)
{
    static const struct {
        int size, stride;
    } shapes[] = {
        [GL_POINTS] = {1, 1},       [GL_LINES] = {2, 2},     [GL_LINE_LOOP] = {2, 1},
        [GL_LINE_STRIP] = {2, 1},   [GL_TRIANGLES] = {3, 3}, [GL_TRIANGLE_STRIP] = {3, 1},
        [GL_TRIANGLE_FAN] = {3, 1}, [GL_QUADS] = {4, 4},     [GL_QUAD_STRIP] = {4, 2},
        [GL_POLYGON] = {0, 0},
    };
    int size = shapes[pass->mode].size;
    int first = index * shapes[pass->mode].stride;
    if (first + size > pass->count + (pass->mode == GL_LINE_LOOP && pass->count > 1))
        return 0;
    for (int i = 0; i < size; i++)
        corners[i] = (first + i) % pass->count;
    if (pass->mode == GL_TRIANGLE_FAN)
        corners[0] = 0;
    if (pass->mode == GL_TRIANGLE_STRIP && index % 2) {
        corners[0]++;
        corners[1]--;
    }
    *mode = size == 2 ? GL_LINES : size == 3 ? GL_TRIANGLES : pass->mode;
    return size;
}

void transform(const GLfloat matrix[16], const double in[4], double out[4])
{
    for (int row = 0; row < 4; row++)
        out[row] = matrix[row] * in[0] + matrix[4 + row] * in[1] + matrix[8 + row] * in[2] +
                   matrix[12 + row] * in[3];
}

/* Gauss-Jordan elimination. False for a singular matrix. */
static bool solve(const GLfloat matrix[16], double vector[4])
{
    double rows[4][5];
    for (int r = 0; r < 4; r++) {
        for (int c = 0; c < 5; c++)
            rows[r][c] = c < 4 ? matrix[4 * c + r] : vector[r];
    }
    for (int c = 0; c < 4; c++) {
        int best = c;
        for (int r = c; r < 4; r++)
            best = fabs(rows[r][c]) > fabs(rows[best][c]) ? r : best;
        double pivot[5];
        memcpy(pivot, rows[best], sizeof pivot);
        if (pivot[c] == 0)
            return false;
        memmove(rows[best], rows[c], sizeof pivot);
        for (int r = 0; r < 4; r++) {
            double lead = rows[r][c];
            for (int k = 0; k < 5; k++)
                rows[r][k] = r == c ? pivot[k] / pivot[c] : rows[r][k] - lead * pivot[k] / pivot[c];
        }
    }
    for (int r = 0; r < 4; r++)
        vector[r] = rows[r][4];
    return true;
}

/* The shift is found in the window and taken back to object space. Depth stays as it is. */
static void snap(const struct pass *pass, const GLint viewport[4], GLfloat position[4])
{
    double eye[4];
    double clip[4];
    double shift[4] = {0};
    transform(pass->state.modelview, (double[]){position[0], position[1], position[2], position[3]},
              eye);
    transform(pass->state.projection, eye, clip);
    if (clip[3] <= 0)
        return;
    for (int axis = 0; axis < 2; axis++) {
        double scale = ldexp(viewport[2 + axis] / 2.0, pass->subpixel_bits);
        double subpixels = (clip[axis] / clip[3] + 1) * scale;
        shift[axis] = scale > 0 ? (rint(subpixels) - subpixels) / scale * clip[3] : 0;
    }
    if (!solve(pass->state.projection, shift) || !solve(pass->state.modelview, shift))
        return;
    for (int i = 0; i < 4; i++)
        position[i] += shift[i];
}

/* The harness gives positions as four floats, in attribute 0, anew for each draw. */
static void snap_array(const struct pass *pass, const GLint viewport[4])
{
    static char *copy;
    void *pointer = NULL;
    GLint stride = 0;
    if (pass->api == API_ES1) {
        real.GetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
        stride = real_integer(GL_VERTEX_ARRAY_STRIDE);
    } else {
        real.GetVertexAttribPointerv(0, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        real.GetVertexAttribiv(0, GL_VERTEX_ATTRIB_ARRAY_STRIDE, &stride);
    }
    size_t size = (size_t)(pass->first + pass->count) * stride;
    char *moved = calloc(size + 1, 1);
    if (!moved)
        abort();
    if (pass->api == API_CORE)
        real.GetBufferSubData(GL_ARRAY_BUFFER, 0, size, moved);
    else if (pointer)
        memcpy(moved, pointer, size);
    free(copy);
    copy = moved;
    for (size_t at = 0; at < size; at += stride)
        snap(pass, viewport, (GLfloat *)(moved + at));

    if (pass->api == API_CORE)
        real.BufferSubData(GL_ARRAY_BUFFER, 0, size, moved);
    else if (pass->api == API_ES1)
        real.VertexPointer(4, GL_FLOAT, stride, moved);
    else
        real.VertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, stride, moved);
}

void geometry_snap(struct pass *pass)
{
    GLint viewport[4];
    real.GetIntegerv(GL_VIEWPORT, viewport);
    if (!pass->vertices && pass->count)
        snap_array(pass, viewport);
    for (int i = 0; i < pass->count && pass->vertices; i++)
        snap(pass, viewport, pass->vertices[i].position);
}
