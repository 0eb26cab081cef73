/* The GL state that faults bend. It is queried, so a call that GL refuses leaves no trace. */
#pragma once

#include <glad/gl.h>
#include <stdbool.h>

#define MOST_BUFFERS 4
#define FOG_DISTANCE_MODE_NV 0x855A
#define EYE_RADIAL_NV 0x855B
#define EYE_PLANE_ABSOLUTE_NV 0x855C

enum api {
    API_GL,
    API_CORE,
    API_ES1,
    API_ES, /* 2 and 3 */
};

/* Index 0 is for RGB, and 1 for alpha. */
struct blend {
    GLint on, src[2], dst[2], equation[2], mask[4];
};

struct state {
    struct blend blend[MOST_BUFFERS];
    GLfloat constant[4], clear_color[4];
    struct {
        GLint dither, srgb, logic_op, depth_test, stencil_test, scissor, alpha_test, fog, cull,
            multisample, alpha_to_coverage, alpha_to_one, sample_coverage, sample_mask,
            point_smooth, line_smooth;
    } on;
    GLint logic_op, clamp_fragment, clamp_vertex, front_face, shade_model;
    GLint depth_func, depth_mask, alpha_func;
    GLfloat depth_range[2], alpha_reference;
    struct {
        GLint func, reference, value_mask, on_fail, on_depth_fail, on_pass, write_mask;
    } stencil;
    struct {
        GLint mode, source, distance;
        GLfloat density, start, end, color[4];
    } fog;
    GLint scissor[4], coverage_invert;
    GLfloat coverage;
    GLint program; /* only read */
    GLfloat modelview[16], projection[16];
    GLint is_upside_down; /* the clip origin is the upper left */
};

/* Formats are those of buffer 0. */
struct target {
    GLint framebuffer, buffers, samples, bits[4];
    GLint type; /* GL_UNSIGNED_NORMALIZED, GL_FLOAT, ... */
    bool is_srgb;
};

void target_query(struct target *target, enum api api);
void state_query(struct state *state, enum api api, int buffers);
/* Makes the calls for what differs. */
void state_change(const struct state *from, const struct state *to, enum api api, int buffers);
