/* The GL state that decides what a pass does. */
#pragma once

#include "reference/image.h"

#define BR_UNITS 2

/* Column-major, like GL's. */
struct br_matrix {
    double m[16];
};

struct br_blend_state {
    bool enabled;
    uint32_t equation[2], src[2], dst[2]; /* [0] for RGB, [1] for alpha */
};

struct br_fog_state {
    uint32_t mode, source;
    uint32_t distance_mode; /* 0 until the scene sets it: the initial one is the driver's */
    double density, start, end, color[4];
};

struct br_stencil_state {
    uint32_t func, value_mask, write_mask;
    int reference;
    uint32_t on_fail, on_depth_fail, on_pass;
};

struct br_unit {
    bool enabled; /* counts only while the unit has an image */
    uint32_t env_mode;
    struct br_image image;
};

struct br_switches {
    bool dither, depth_test, stencil_test, scissor_test, alpha_test, cull_face, fog, logic_op;
    bool point_smooth, line_smooth, polygon_smooth;
    bool multisample, alpha_to_coverage, alpha_to_one, sample_coverage, sample_mask;
    bool framebuffer_srgb, advanced_coherent;
};

struct br_state {
    struct br_switches on;

    /*
     * DEFAULT_SHADING is fixed function on gl and es1, and GLSL elsewhere. Any flag selects a
     * GLSL program that does the following, in order and without clamping:
     *
     *   c = the interpolated vertex colour
     *   each enabled unit combines its texel into c by its env_mode, as fixed function does;
     *       but with WRITE_DEPTH, SECOND_SOURCE or SPLIT_OUTPUTS unit 1 is left out, and
     *       `extra` is its texel (white if it is not enabled; an ALPHA8 texel is 0, 0, 0, a)
     *   CHROMA_KEY      discard if c.g - max(c.r, c.b) > 0.25
     *   DISCARD         discard if c.a < 0.5
     *   SHADER_FOG      c.rgb = f * c.rgb + (1 - f) * fog.color.rgb, with f from fog.mode and
     *                   the fragment's |eye z|, clamped to [0, 1]; GL_FOG need not be on
     *   PREMULTIPLY     c.rgb *= c.a
     *   WRITE_DEPTH     depth = extra.r
     *   SECOND_SOURCE   the second source of buffer 0 = extra
     *   SPLIT_OUTPUTS   buffers after the first get extra; otherwise every buffer gets c
     *   ADVANCED_BLEND  declares blend_support_all_equations
     *
     * An integer buffer gets round(clamp(c) * its largest code).
     */
    uint32_t shader;
    struct br_unit units[BR_UNITS];
    struct br_fog_state fog;

    struct br_blend_state blend[BR_MAX_BUFFERS];
    double blend_color[4];
    bool color_mask[BR_MAX_BUFFERS][4];
    uint32_t draw_buffers; /* bit i: buffer i is drawn to */
    uint32_t logic_op, clamp_vertex, clamp_fragment;

    uint32_t depth_func;
    bool depth_mask;
    double depth_range[2];
    uint32_t alpha_func;
    double alpha_reference;
    struct br_stencil_state stencil;

    int scissor[4], viewport[4];
    uint32_t cull_face, front_face, shade_model;
    double point_size, line_width;
    double sample_coverage;
    bool sample_coverage_invert;
    uint32_t sample_mask;

    double clear_color[4], clear_depth, clear_accum[4];
    int clear_stencil;
};

void br_state_init(struct br_state *state, enum br_api api, const struct br_target *target);

/* DEFAULT_SHADING, or GLSL on an integer target, where fixed function is undefined. */
uint32_t br_default_shader(const struct br_target *target);

/* The flag behind a constant of the SWITCH group; NULL for BLEND and TEXTURE_2D. */
bool *br_state_switch(struct br_state *state, uint32_t name);

bool br_state_uses_glsl(const struct br_state *state, enum br_api api);
bool br_unit_is_active(const struct br_unit *unit);
bool br_blend_is_advanced(const struct br_blend_state *blend);
bool br_blend_is_dual(const struct br_blend_state *blend);
