/* Runs each draw, clear and blit under the state that the fault makes of the program's. */
#include "harness/tests/wrapper/fault.h"
#include "harness/tests/wrapper/wrapper.h"

#define ALL_BUFFERS (GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)

static bool fault_bends(enum pass_kind kind)
{
    return fault_chosen()->bend && fault_chosen()->on == kind;
}

static void begin_pass(struct pass *pass, struct state *asked)
{
    errors_hold();
    pass->api = current->api;
    target_query(&pass->target, pass->api);
    state_query(asked, pass->api, pass->target.buffers);
    errors_drop();
    pass->asked = asked;
    pass->state = *asked;
    pass->was_read = current->was_read;
    if (current->has_previous) {
        pass->previous_asked = &current->previous_asked;
        pass->previous_used = &current->previous_used;
    }
    fault_chosen()->bend(pass);
    state_change(asked, &pass->state, pass->api, pass->target.buffers);
    errors_drop();
}

static void end_pass(const struct pass *pass)
{
    errors_hold();
    state_change(&pass->state, pass->asked, pass->api, pass->target.buffers);
    errors_drop();
}

void pass_draw(GLenum mode, int first, int count, struct vertex *vertices, sender send)
{
    struct pass pass = {.mode = mode, .first = first, .count = count, .vertices = vertices};
    struct state asked;
    if (!fault_bends(PASS_DRAW)) {
        send(&pass, ALL_PRIMITIVES);
        return;
    }
    begin_pass(&pass, &asked);
    if (pass.subpixel_bits)
        geometry_snap(&pass);
    if (!pass.is_dropped && !(pass.arithmetic && software_draw(&pass, send)))
        send(&pass, ALL_PRIMITIVES);
    end_pass(&pass);
    current->previous_asked = asked;
    current->previous_used = pass.state;
    current->has_previous = true;
    current->was_read = false;
}

/* The harness draws arrays as separate points, lines or triangles. */
static bool send_arrays(const struct pass *pass, int index)
{
    int corners[4] = {0};
    GLenum mode = pass->mode;
    int count = index < 0 ? pass->count : primitive_corners(pass, index, corners, &mode);
    real.DrawArrays(mode, pass->first + corners[0], count);
    return count;
}

static void draw_arrays(GLenum mode, GLint first, GLsizei count)
{
    pass_draw(mode, first, count, NULL, send_arrays);
}

static void clear(GLbitfield buffers)
{
    /* Every scene starts with such a clear; stale state must not depend on the case before. */
    if (buffers == ALL_BUFFERS)
        current->has_previous = false;
    struct pass pass = {.cleared = buffers};
    struct state asked;
    if (!fault_bends(PASS_CLEAR)) {
        real.Clear(buffers);
        return;
    }
    begin_pass(&pass, &asked);
    real.Clear(pass.cleared);
    end_pass(&pass);
}

static void blit(GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0, GLint to_x1,
                 GLint to_y1, GLbitfield buffers, GLenum filter)
{
    struct pass pass = {0};
    struct state asked;
    bool is_bent = fault_bends(PASS_BLIT);
    if (is_bent)
        begin_pass(&pass, &asked);
    if (!pass.is_dropped)
        real.BlitFramebuffer(x0, y0, x1, y1, to_x0, to_y0, to_x1, to_y1, buffers, filter);
    if (is_bent)
        end_pass(&pass);
}

static void read_pixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                        void *pixels)
{
    current->was_read = true;
    real.ReadPixels(x, y, width, height, format, type, pixels);
}

const struct hook pass_hooks[] = {
    {"glDrawArrays", (any_function)draw_arrays},
    {"glClear", (any_function)clear},
    {"glBlitFramebuffer", (any_function)blit},
    {"glReadPixels", (any_function)read_pixels},
    {0},
};
