/* Prints each judge's name and the pixels that it judges in a second of one core. */
#include "reference/enums.h"
#include "reference/sweep/tests/support.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

#define STATE_STRIDE 29
#define VECTOR_REPEATS 256 /* the tiles of a state with three variables */

static uint8_t pixels[BR_TILE_BYTES];
static struct br_sweep_tally tally;

static double cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* The states take turns with the models, the slowest to judge among them. */
static double pixels_per_second(enum br_kernel kernel, const struct br_sweep_state *states)
{
    uint64_t random = 1;
    double seconds = 0;
    double judged = 0;
    for (int i = 0; i < STATE_COUNT; i += STATE_STRIDE) {
        struct br_sweep sweep = br_sweep_make(states[i], 1);
        uint32_t index = next_random(&random) % sweep.tile_count;
        struct br_tile tile;
        br_sweep_tile(&sweep, index, &tile);
        draw_tile(i % MODEL_COUNT, states[i], &tile, &random, pixels);
        memset(&tally, 0, sizeof tally);
        double start = cpu_seconds();
        for (int n = 0; n < (kernel == BR_KERNEL_PLAIN ? 4 : VECTOR_REPEATS); n++) {
            br_sweep_tile(&sweep, index, &tile);
            br_sweep_judge(kernel, states[i], &tile, pixels, &tally);
        }
        seconds += cpu_seconds() - start;
        judged += (double)tally.pixels;
    }
    return judged / seconds;
}

int main(void)
{
    struct br_sweep_state states[STATE_COUNT];
    list_states(states);
    for (enum br_kernel kernel = 0; kernel < BR_KERNEL_COUNT; kernel++) {
        if (br_kernel_is_available(kernel))
            printf("%s %.0f\n", br_kernel_name(kernel), pixels_per_second(kernel, states));
    }
    return 0;
}
