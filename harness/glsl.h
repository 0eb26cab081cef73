/* The source of the closed set of programs that struct br_state describes. */
#pragma once

#include "reference/state.h"

#include <stdio.h>

enum glsl_dialect {
    GLSL_120,
    GLSL_330,
    GLSL_ES_100,
    GLSL_ES_300,
    GLSL_ES_320,
};

/* All that a program's source depends on. It has no padding, so keys compare as bytes. */
struct glsl_key {
    uint32_t dialect, flags, fog_mode;
    uint32_t env_modes[BR_UNITS], channels[BR_UNITS]; /* a bit each; 0 for an idle unit */
    uint32_t outputs[BR_MAX_BUFFERS]; /* GL_RGBA8 for any but an integer format; 0 for none */
};

/* The vertex attributes, by location. */
enum {
    GLSL_POSITION,
    GLSL_COLOR,
    GLSL_TEXCOORDS,
    GLSL_ATTRIBUTE_COUNT
};
extern const char *const glsl_attributes[GLSL_ATTRIBUTE_COUNT];

struct glsl_key glsl_key_of(const struct br_state *state, const struct br_target *target,
                            const struct br_caps *caps);

/* Uniforms: `matrices[2]` (modelview, projection), `fog[2]`, `unit0` and `unit1`. */
void glsl_write_vertex(FILE *out, const struct glsl_key *key);
void glsl_write_fragment(FILE *out, const struct glsl_key *key);
void glsl_fog_values(const struct br_fog_state *fog, float values[8]);
