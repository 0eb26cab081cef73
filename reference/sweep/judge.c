#include "reference/sweep/judge.h"

#include "reference/sweep/rows.h"

const char *br_kernel_name(enum br_kernel kernel)
{
    static const char *const names[BR_KERNEL_COUNT] = {"plain", "sse2", "avx2", "neon"};
    return names[kernel];
}

/* NULL for the plain judge, and where this processor lacks the instructions. */
static br_vector_row *vector_row(enum br_kernel kernel)
{
    switch (kernel) {
#if defined(__x86_64__)
    case BR_KERNEL_SSE2:
        return br_sse2_row;
    case BR_KERNEL_AVX2:
        return __builtin_cpu_supports("avx2") ? br_avx2_row : NULL;
#elif defined(__aarch64__)
    case BR_KERNEL_NEON:
        return br_neon_row;
#endif
    default:
        return NULL;
    }
}

bool br_kernel_is_available(enum br_kernel kernel)
{
    return kernel == BR_KERNEL_PLAIN || vector_row(kernel);
}

enum br_kernel br_kernel_fastest(void)
{
    enum br_kernel kernel = BR_KERNEL_COUNT - 1;
    while (!br_kernel_is_available(kernel))
        kernel--;
    return kernel;
}

int br_sweep_judge(enum br_kernel kernel, struct br_sweep_state state, const struct br_tile *tile,
                   const uint8_t *pixels, struct br_sweep_tally *tally)
{
    br_vector_row *judge_row = vector_row(kernel);
    struct br_terms terms;
    if (judge_row)
        br_terms_fill(&terms, state, tile);
    int settled = 0;
    for (int y = 0; y < BR_TILE_SIZE; y++, pixels += BR_TILE_ROW_VALUES) {
        if (judge_row && judge_row(&terms, y, pixels, tally))
            settled++;
        else
            br_plain_row(state, tile, y, pixels, tally);
    }
    return settled;
}

static double in_steps(int64_t parts)
{
    return (double)parts / BR_PARTS_PER_STEP;
}

struct br_witness br_sweep_describe(struct br_sweep_state state,
                                    const struct br_sweep_witness *witness)
{
    struct br_sweep_expected expected = br_sweep_expect(state, &witness->input, witness->channel);
    struct br_witness described = {
        .channel = witness->channel,
        .pass = 1,
        .exact = in_steps(expected.exact),
        .low = expected.low,
        .high = expected.high,
        .driver = witness->driver,
    };
    for (int c = 0; c < 4; c++) {
        described.source[c] = witness->input.source[c];
        described.destination[c] = witness->input.destination[c];
    }
    return described;
}

struct br_accuracy br_sweep_accuracy(struct br_sweep_state state,
                                     const struct br_sweep_tally *tally)
{
    struct br_accuracy accuracy = {
        .samples = 4 * tally->pixels,
        .correctly_rounded = tally->correctly_rounded,
        .max_error = in_steps(tally->worst.size),
        .error_sum = in_steps(tally->error_sum),
        .absolute_error_sum = in_steps(tally->absolute_error_sum),
        .worst = br_sweep_describe(state, &tally->worst),
    };
    memcpy(accuracy.histogram, tally->histogram, sizeof accuracy.histogram);
    return accuracy;
}

void br_sweep_error_map(const struct br_sweep *sweep, const struct br_sweep_tally *tally,
                        uint16_t map[BR_MAP_SIZE][BR_MAP_SIZE])
{
    memset(map, 0, BR_MAP_SIZE * sizeof *map);
    for (int c = 0; c < 3; c++) {
        int cell_of_column[BR_TILE_SIZE];
        for (int x = 0; x < BR_TILE_SIZE; x++)
            cell_of_column[x] = br_sweep_column_value(sweep, x, c) / BR_MAP_CELL;
        for (int run = 0; run < BR_MAP_SIZE; run++) {
            uint16_t *cells = map[br_sweep_row_value(sweep, run * BR_MAP_CELL, c) / BR_MAP_CELL];
            for (int x = 0; x < BR_TILE_SIZE; x++) {
                uint16_t error = tally->largest[run][4 * x + c];
                if (error > cells[cell_of_column[x]])
                    cells[cell_of_column[x]] = error;
            }
        }
    }
}
