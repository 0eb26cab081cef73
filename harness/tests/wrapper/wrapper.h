/* The driver underneath, and what the wrapper keeps for each of its contexts. */
#pragma once

#include "harness/tests/wrapper/pass.h"

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef void (*any_function)(void);

struct context {
    void *handle;
    enum api api;
    GLenum held_error; /* the program's, set aside while the wrapper makes calls of its own */
    bool has_previous, was_read;
    struct state previous_asked, previous_used;
    GLuint scratch_framebuffer, scratch_texture;
    int scratch_width, scratch_height;
};

extern GladGLContext real;
extern struct context *current;
extern bool context_is_lost;

void real_load(any_function (*find)(const char *name));
/* True for a context that was never current before. */
bool context_enter(void *handle);
void context_forget(void *handle);
GLint real_integer(GLenum name);

/* Calls of the wrapper's own go between these two, so that their errors stay unseen. */
void errors_hold(void);
void errors_drop(void);

struct hook {
    const char *name;
    any_function function;
};

/* Each list ends with an empty row. */
extern const struct hook pass_hooks[], immediate_hooks[], query_hooks[], shader_hooks[],
    device_hooks[];

/* Sends primitive number `index`, or all of them for ALL_PRIMITIVES. False past the last. */
#define ALL_PRIMITIVES (-1)
typedef bool (*sender)(const struct pass *pass, int index);

/* Lets the fault bend the draw, runs it, and puts the program's state back. */
void pass_draw(GLenum mode, int first, int count, struct vertex *vertices, sender send);

/* False if the target or the state is one that only the real driver can draw. */
bool software_draw(const struct pass *pass, sender send);

/* The vertices of one primitive and its mode. Returns their number; 0 past the last. */
int primitive_corners(const struct pass *pass, int index, int corners[4], GLenum *mode);
void geometry_snap(struct pass *pass);

/* The system's EGL function of this name. */
any_function real_egl(const char *name);
/* NULL unless a made-up device is in use. */
const char *devices_renderer(void);
