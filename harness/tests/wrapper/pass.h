/* A draw, clear or blit as a fault sees it. */
#pragma once

#include "harness/tests/wrapper/arithmetic.h"
#include "harness/tests/wrapper/state.h"

enum pass_kind {
    PASS_DRAW,
    PASS_CLEAR,
    PASS_BLIT,
};

struct vertex {
    GLfloat position[4], color[4], texcoords[2][4], fog;
};

struct pass {
    enum api api;
    struct target target;
    const struct state *asked;

    /* Of the scene's last draw; NULL for its first. */
    const struct state *previous_asked, *previous_used;
    bool was_read; /* pixels were read since that draw */

    GLenum mode;
    int first, count;
    struct vertex *vertices; /* of glBegin and glRectf; NULL for arrays */

    /* A fault changes what follows. */
    struct state state;
    GLbitfield cleared;
    bool is_dropped;
    int subpixel_bits;                   /* 0 keeps the driver's */
    const struct arithmetic *arithmetic; /* NULL leaves blending to the driver */
};

void transform(const GLfloat matrix[16], const double in[4], double out[4]);
