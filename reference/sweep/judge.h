/*
 * Judges RGBA8 tiles in integers. A product of two codes is a whole number of parts, where a
 * step has 255 parts, so exact results and errors are counted in those.
 */
#pragma once

#include "reference/statistics.h"
#include "reference/sweep/layout.h"

#define BR_PARTS_PER_STEP 255
#define BR_MAP_SIZE 64
#define BR_MAP_CELL (BR_TILE_SIZE / BR_MAP_SIZE)

struct br_sweep_input {
    uint8_t source[4], destination[4], constant[4];
};

/* What one channel must come to. */
struct br_sweep_expected {
    int exact;              /* in parts */
    int low, high;          /* the legal codes */
    bool has_whole_product; /* only then can arithmetic noise widen them */
    bool is_unchanged_operand;
};

struct br_sweep_expected br_sweep_expect(struct br_sweep_state state,
                                         const struct br_sweep_input *input, int channel);

/* One channel of one pixel. Among equals it is the first judged. */
struct br_sweep_witness {
    struct br_sweep_input input;
    int channel, driver;
    int size; /* its error in parts, or for a finding its steps beyond the legal codes */
};

/* The figures so far. Start it zeroed. */
struct br_sweep_tally {
    uint64_t pixels, warned, failed;
    uint64_t correctly_rounded, histogram[BR_HISTOGRAM_BINS]; /* channel values */
    int64_t error_sum, absolute_error_sum;                    /* in parts */
    uint64_t digest;
    struct br_sweep_witness worst, warning, failure;

    /* The largest error in parts, by run of BR_MAP_CELL rows, column and channel. */
    uint16_t largest[BR_MAP_SIZE][BR_TILE_ROW_VALUES];
};

/* They all give the same tally. Later ones are faster. */
enum br_kernel {
    BR_KERNEL_PLAIN,
    BR_KERNEL_SSE2,
    BR_KERNEL_AVX2,
    BR_KERNEL_NEON,
    BR_KERNEL_COUNT,
};

const char *br_kernel_name(enum br_kernel kernel);
bool br_kernel_is_available(enum br_kernel kernel);
enum br_kernel br_kernel_fastest(void);

/* Adds a tile of the driver's pixels. Returns the number of rows that vector code settled. */
int br_sweep_judge(enum br_kernel kernel, struct br_sweep_state state, const struct br_tile *tile,
                   const uint8_t *pixels, struct br_sweep_tally *tally);

/* In steps. A witness is at 0,0 of pass 1, as in a one-pixel scene of its input. */
struct br_witness br_sweep_describe(struct br_sweep_state state,
                                    const struct br_sweep_witness *witness);
struct br_accuracy br_sweep_accuracy(struct br_sweep_state state,
                                     const struct br_sweep_tally *tally);

/* The largest error of a colour channel in parts, by the values of the row and column variables. */
void br_sweep_error_map(const struct br_sweep *sweep, const struct br_sweep_tally *tally,
                        uint16_t map[BR_MAP_SIZE][BR_MAP_SIZE]);
