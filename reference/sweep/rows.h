/* What the judges of one row of a tile share. */
#pragma once

#include "reference/hash.h"
#include "reference/sweep/judge.h"

/*
 * A row enters the digest as the sum of its values, each times an odd weight of 15 bits. The
 * weights are scrambled, so that a regular pattern of changes does not cancel.
 */
static inline uint16_t br_digest_weight(uint16_t position)
{
    uint16_t mixed = (uint16_t)(position * 40503U);
    return (uint16_t)((mixed ^ (mixed >> 7U)) * (2U * position + 25033U)) >> 1U | 1U;
}

/* Defines the answer. */
void br_plain_row(struct br_sweep_state state, const struct br_tile *tile, int y,
                  const uint8_t *pixels, struct br_sweep_tally *tally);

/* One side of a tile in 16-bit lanes: by column and channel, or by row and channel. */
struct br_side {
    _Alignas(32) uint16_t color[BR_TILE_ROW_VALUES];
    uint16_t source_factor[BR_TILE_ROW_VALUES], destination_factor[BR_TILE_ROW_VALUES];
};

/*
 * A colour times its factor is a column's part times a row's part, and the factors here are those
 * parts, with the colours multiplied in. Only SRC_ALPHA_SATURATE does not split so: with it, the
 * colours stay apart and a factor is the lesser of its two parts.
 */
struct br_terms {
    struct br_side columns, rows;
    uint16_t weights[BR_TILE_ROW_VALUES];
    uint32_t equation;
    bool saturates;
};

void br_terms_fill(struct br_terms *terms, struct br_sweep_state state, const struct br_tile *tile);

/*
 * These count a row that holds no news: every value is legal, and none is worse than the worst
 * so far. Any other row they leave to br_plain_row, and return false.
 */
typedef bool br_vector_row(const struct br_terms *terms, int y, const uint8_t *pixels,
                           struct br_sweep_tally *tally);
br_vector_row br_sse2_row, br_avx2_row, br_neon_row;
