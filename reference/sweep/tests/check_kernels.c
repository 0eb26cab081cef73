/*
 * Checks every vector judge that this processor has against the plain one, bit for bit.
 * Usage: check_kernels [KERNEL], which fails if that kernel is not among them.
 */
#include "reference/scene.h"
#include "reference/sweep/tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CORRUPTED_ROWS 48

static uint8_t pixels[BR_TILE_BYTES];
static struct br_sweep_tally tallies[BR_KERNEL_COUNT];

/* One value a row, so that no other miss gives the row away. */
static void corrupt(struct br_sweep_state state, const struct br_tile *tile, uint64_t *random)
{
    for (int n = 0; n < CORRUPTED_ROWS; n++) {
        int x = (int)(next_random(random) % BR_TILE_SIZE);
        int y = (int)(next_random(random) % BR_TILE_SIZE);
        int c = (int)(next_random(random) % 4);
        struct br_sweep_input input = input_at(tile, x, y);
        struct br_sweep_expected expected = br_sweep_expect(state, &input, c);
        const int wrong[] = {
            expected.low - 1,
            expected.high + 1,
            expected.low - 2,
            expected.high + 2,
            expected.low ^ 0x80,
            0,
            255,
            (int)next_random(random),
        };
        *value_at(pixels, x, y, c) = (uint8_t)wrong[n % (int)BR_COUNT(wrong)];
    }
}

static bool same_witness(const struct br_sweep_witness *a, const struct br_sweep_witness *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

static const char *first_difference(const struct br_sweep_tally *a, const struct br_sweep_tally *b)
{
    if (a->pixels != b->pixels || a->warned != b->warned || a->failed != b->failed)
        return "the counts of pixels";
    if (a->correctly_rounded != b->correctly_rounded ||
        memcmp(a->histogram, b->histogram, sizeof a->histogram) != 0)
        return "the histogram";
    if (a->error_sum != b->error_sum || a->absolute_error_sum != b->absolute_error_sum)
        return "the sums";
    if (!same_witness(&a->worst, &b->worst) || !same_witness(&a->warning, &b->warning) ||
        !same_witness(&a->failure, &b->failure))
        return "the witnesses";
    if (memcmp(a->largest, b->largest, sizeof a->largest) != 0)
        return "the error map";
    return a->digest != b->digest ? "the digest" : NULL;
}

static void check_tile(struct br_sweep_state state, const struct br_tile *tile, bool is_legal)
{
    for (enum br_kernel kernel = 0; kernel < BR_KERNEL_COUNT; kernel++) {
        if (!br_kernel_is_available(kernel))
            continue;
        int settled = br_sweep_judge(kernel, state, tile, pixels, &tallies[kernel]);
        const char *difference = first_difference(&tallies[kernel], &tallies[BR_KERNEL_PLAIN]);
        /* A kernel that left every row to the plain judge would agree with it too. */
        if (kernel != BR_KERNEL_PLAIN && settled < BR_TILE_SIZE / 2)
            difference = "the rows that it settles";
        if (is_legal && tallies[kernel].failed + tallies[kernel].warned)
            difference = "rejecting legal pixels";
        if (!difference)
            continue;
        printf("%s is wrong in %s, on %s.%s.%s\n", br_kernel_name(kernel), difference,
               br_enum_word(BR_IN(EQUATION), state.equation).text,
               br_enum_word(BR_IN(FACTOR), state.src).text,
               br_enum_word(BR_IN(FACTOR), state.dst).text);
        exit(EXIT_FAILURE);
    }
}

static void check_state(struct br_sweep_state state, enum model model, bool corrupts,
                        uint64_t *random)
{
    struct br_sweep sweep = br_sweep_make(state, 1);
    struct br_tile tile;
    br_sweep_tile(&sweep, next_random(random) % sweep.tile_count, &tile);
    draw_tile(model, state, &tile, random, pixels);
    if (corrupts)
        corrupt(state, &tile, random);
    memset(tallies, 0, sizeof tallies);
    check_tile(state, &tile, !corrupts);
}

/* Errors that wrap in a 16-bit lane, to just beyond two steps or to the lane's sign bit. */
static void check_wrapping(uint64_t *random)
{
    struct br_sweep_state state = {BR_FUNC_ADD, BR_DST_COLOR, BR_ZERO};
    struct br_sweep sweep = br_sweep_make(state, 1);
    struct br_tile tile;
    br_sweep_tile(&sweep, 0, &tile);
    draw_tile(MODEL_NEAREST, state, &tile, random, pixels);
    *value_at(pixels, 0, 0, 3) = 255;
    *value_at(pixels, 0, 9, 3) = 255;
    *value_at(pixels, 255, 255, 3) = 0;
    *value_at(pixels, 127, 1, 3) = 129; /* 129 * 255 - 127 = 32768 */
    memset(tallies, 0, sizeof tallies);
    check_tile(state, &tile, false);
    check_tile(state, &tile, false);
}

int main(int argc, char **argv)
{
    struct br_sweep_state states[STATE_COUNT];
    list_states(states);
    uint64_t random = 1;
    check_wrapping(&random);
    for (int i = 0; i < STATE_COUNT; i++) {
        /* MIN and MAX have one state each, so they take every turn. */
        bool takes_every_turn = states[i].equation == BR_MIN || states[i].equation == BR_MAX;
        for (int turn = 0; turn < (takes_every_turn ? 8 : 1); turn++)
            check_state(states[i], next_random(&random) % MODEL_COUNT, (i + turn) % 2, &random);
    }

    bool has_wanted = argc < 2;
    for (enum br_kernel kernel = BR_KERNEL_PLAIN + 1; kernel < BR_KERNEL_COUNT; kernel++) {
        if (!br_kernel_is_available(kernel))
            continue;
        printf("%s equals the plain judge in %d states\n", br_kernel_name(kernel), STATE_COUNT);
        has_wanted = has_wanted || strcmp(argv[1], br_kernel_name(kernel)) == 0;
    }
    if (!has_wanted)
        printf("there is no kernel %s here\n", argv[1]);
    return has_wanted ? EXIT_SUCCESS : EXIT_FAILURE;
}
