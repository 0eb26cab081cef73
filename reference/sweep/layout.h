/*
 * How every 8-bit input of one blend state is laid out in tiles. The source varies by column and
 * the destination by row, each channel in its own order. Whatever else the result depends on
 * varies by tile: the offset of an alpha against its colour, and the constant.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define BR_TILE_SIZE 256
#define BR_TILE_ROW_VALUES 1024
#define BR_TILE_BYTES 262144

/* What glBlendEquation and glBlendFunc set. */
struct br_sweep_state {
    uint32_t equation, src, dst;
};

/* The values that one colour channel's result can depend on. */
enum br_variable {
    BR_VARIABLE_SOURCE,
    BR_VARIABLE_DESTINATION,
    BR_VARIABLE_SOURCE_ALPHA,
    BR_VARIABLE_DESTINATION_ALPHA,
    BR_VARIABLE_CONSTANT,
    BR_VARIABLE_CONSTANT_ALPHA,
    BR_VARIABLE_COUNT,
};

#define BR_VARIES(id) (1U << BR_VARIABLE_##id)

const char *br_variable_name(enum br_variable variable);

struct br_sweep {
    struct br_sweep_state state;
    unsigned variables; /* BR_VARIES bits */
    int variable_count;
    uint32_t tile_count;
    bool is_sampled; /* five variables: each tile draws its constant from the seed */
    uint64_t seed;
};

struct br_sweep br_sweep_make(struct br_sweep_state state, uint64_t seed);
bool br_sweep_uses_constant(const struct br_sweep *sweep);

struct br_tile {
    uint8_t source[BR_TILE_SIZE][4];      /* by column */
    uint8_t destination[BR_TILE_SIZE][4]; /* by row */
    uint8_t constant[4];
};

void br_sweep_tile(const struct br_sweep *sweep, uint32_t index, struct br_tile *tile);

/* Writes the tile's destination as BR_TILE_BYTES of pixels. */
void br_tile_paint(const struct br_tile *tile, uint8_t *pixels);

/* The variables that columns and rows stand for: the colour, or the alpha if only that matters. */
enum br_variable br_sweep_column_variable(const struct br_sweep *sweep);
enum br_variable br_sweep_row_variable(const struct br_sweep *sweep);

/* That variable's value in a colour channel. It is the same in every tile. */
uint8_t br_sweep_column_value(const struct br_sweep *sweep, int x, int channel);
uint8_t br_sweep_row_value(const struct br_sweep *sweep, int y, int channel);
