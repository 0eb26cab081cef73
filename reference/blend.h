/* Blending: the exact result and the legal interval (OpenGL 4.6, 17.3.6). */
#pragma once

#include "reference/channels.h"
#include "reference/state.h"

/* Of a float blend evaluated in another order, relative to its operands. */
#define BR_REORDERING_ERROR 0x1p-22

struct br_blender {
    const struct br_blend_state *state;
    const struct br_channels *channels;
    struct br_leeway leeway;
    struct br_value source[4], second[4], constant[4]; /* from br_channels_admit */
};

/* One channel's arithmetic on the ideal values, as reals. */
struct br_blend_terms {
    double source, destination;
    double source_factor, destination_factor; /* 1 where the equation has no factors */
    double result;                            /* before the last clamp */
    bool is_unchanged_operand;
};

/* Whether the state reads the constant: if not, the blender's may be left unset. */
bool br_blend_uses_constant(const struct br_blend_state *state);

void br_blend(const struct br_blender *blender, const struct br_stored *destination,
              struct br_stored *result, struct br_blend_terms terms[4]);

/* The legal codes of one RGBA8 pixel whose inputs are all codes. */
void br_blend_codes(const struct br_blend_state *state, unsigned allowances,
                    const uint8_t source[4], const uint8_t destination[4],
                    const uint8_t constant[4], uint8_t low[4], uint8_t high[4]);
