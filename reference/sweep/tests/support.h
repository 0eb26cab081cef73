/* The blend states, and pretend drivers to judge. */
#pragma once

#include "reference/sweep/judge.h"

#define STATE_COUNT 677

void list_states(struct br_sweep_state states[STATE_COUNT]);

enum model {
    MODEL_NEAREST,    /* correctly rounded */
    MODEL_TRUNCATING, /* under a step off */
    MODEL_ANY_LEGAL,  /* at random within the interval, so up to two steps off */
    MODEL_COUNT,
};

uint32_t next_random(uint64_t *random);
struct br_sweep_input input_at(const struct br_tile *tile, int x, int y);
uint8_t *value_at(uint8_t *pixels, int x, int y, int channel);

/* Writes BR_TILE_BYTES of pixels. */
void draw_tile(enum model model, struct br_sweep_state state, const struct br_tile *tile,
               uint64_t *random, uint8_t *pixels);
