/* Proves by counting that the tiles of a sweep leave no combination out. */
#include "reference/enums.h"
#include "reference/sweep/tests/support.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define PAIRS 65536

static struct br_sweep_state states[STATE_COUNT];

/* A colour and its alpha as one number, with what does not matter zeroed. */
static unsigned pair_of(const uint8_t color[4], int channel, unsigned mask)
{
    return (color[channel] | (unsigned)color[3] << 8) & mask;
}

/* The alpha channel depends on the alphas of whatever a colour channel depends on. */
static unsigned mask_of(const struct br_sweep *sweep, int channel, enum br_variable color,
                        enum br_variable alpha)
{
    unsigned mask =
        (sweep->variables >> color & 1 ? 0x00ff : 0) | (sweep->variables >> alpha & 1 ? 0xff00 : 0);
    return channel == 3 && mask ? 0xff00 : mask;
}

/* The sets of pairs that one side of a tile has shown. Any two are the same or disjoint. */
struct sides {
    unsigned mask, count, size;
    uint16_t set_of_pair[PAIRS]; /* from 1 */
    uint8_t members[257][BR_TILE_SIZE][4];
};

static unsigned set_of_side(struct sides *sides, const uint8_t side[BR_TILE_SIZE][4], int channel)
{
    unsigned set = sides->set_of_pair[pair_of(side[0], channel, sides->mask)];
    if (set && memcmp(sides->members[set], side, sizeof sides->members[set]) == 0)
        return set;
    bool is_new = !set;
    set = is_new ? ++sides->count : set;
    assert_in_range(set, 1, 256);
    memcpy(sides->members[set], side, sizeof sides->members[set]);

    uint8_t seen[PAIRS / 8] = {0};
    unsigned size = 0;
    for (int i = 0; i < BR_TILE_SIZE; i++) {
        unsigned pair = pair_of(side[i], channel, sides->mask);
        if (seen[pair / 8] >> pair % 8 & 1)
            continue;
        seen[pair / 8] |= 1U << pair % 8;
        size++;
        if (sides->set_of_pair[pair] != (is_new ? 0 : set))
            fail_msg("two tiles share some of a side's values, but not all");
        sides->set_of_pair[pair] = (uint16_t)set;
    }
    assert_true(!sides->size || sides->size == size);
    sides->size = size;
    return set;
}

static int compare_keys(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(uint64_t));
}

/*
 * A tile holds each of its columns with each of its rows under one constant. So tiles that differ
 * in the set of columns, the set of rows or the constant share no combination.
 */
static uint64_t count_combinations(const struct br_sweep *sweep, int channel, bool with_constant)
{
    static struct sides columns;
    static struct sides rows;
    static uint64_t keys[PAIRS];
    memset(&columns, 0, sizeof columns);
    memset(&rows, 0, sizeof rows);
    columns.mask = mask_of(sweep, channel, BR_VARIABLE_SOURCE, BR_VARIABLE_SOURCE_ALPHA);
    rows.mask = mask_of(sweep, channel, BR_VARIABLE_DESTINATION, BR_VARIABLE_DESTINATION_ALPHA);
    unsigned constant_mask =
        with_constant ? mask_of(sweep, channel, BR_VARIABLE_CONSTANT, BR_VARIABLE_CONSTANT_ALPHA)
                      : 0;
    assert_in_range(sweep->tile_count, 1, PAIRS);
    for (uint32_t index = 0; index < sweep->tile_count; index++) {
        struct br_tile made;
        br_sweep_tile(sweep, index, &made);
        const struct br_tile *tile = &made;
        keys[index] = (uint64_t)set_of_side(&columns, tile->source, channel) << 32 |
                      set_of_side(&rows, tile->destination, channel) << 16 |
                      pair_of(tile->constant, channel, constant_mask);
    }
    qsort(keys, sweep->tile_count, sizeof *keys, compare_keys);
    uint64_t distinct = 1;
    for (uint32_t i = 1; i < sweep->tile_count; i++)
        distinct += keys[i] != keys[i - 1];
    return distinct * columns.size * rows.size;
}

static int alpha_variable_count(const struct br_sweep *sweep)
{
    return !!(sweep->variables & (BR_VARIES(SOURCE) | BR_VARIES(SOURCE_ALPHA))) +
           !!(sweep->variables & (BR_VARIES(DESTINATION) | BR_VARIES(DESTINATION_ALPHA))) +
           br_sweep_uses_constant(sweep);
}

static void no_combination_is_left_out(void **unused)
{
    (void)unused;
    /* The tiles depend on a state only through its variables. */
    bool is_counted[1 << BR_VARIABLE_COUNT] = {false};
    for (int i = 0; i < STATE_COUNT; i++) {
        struct br_sweep sweep = br_sweep_make(states[i], 1);
        if (is_counted[sweep.variables])
            continue;
        is_counted[sweep.variables] = true;
        sweep.state = (struct br_sweep_state){0};
        /* A sample is whole in all but the constant. */
        int whole = sweep.is_sampled ? 4 : sweep.variable_count;
        for (int c = 0; c < 3; c++)
            assert_int_equal(count_combinations(&sweep, c, !sweep.is_sampled), UINT64_C(1)
                                                                                   << 8 * whole);
        assert_int_equal(count_combinations(&sweep, 3, true),
                         UINT64_C(1) << 8 * alpha_variable_count(&sweep));
    }
}

static void the_count_notices_a_missing_tile(void **unused)
{
    (void)unused;
    struct br_sweep sweep =
        br_sweep_make((struct br_sweep_state){BR_FUNC_ADD, BR_SRC_ALPHA, BR_ONE}, 1);
    sweep.tile_count--;
    assert_int_equal(count_combinations(&sweep, 0, true), 255 * PAIRS);
}

static void states_split_452_201_24(void **unused)
{
    (void)unused;
    int counts[BR_VARIABLE_COUNT + 1] = {0};
    for (int i = 0; i < STATE_COUNT; i++) {
        struct br_sweep sweep = br_sweep_make(states[i], 1);
        counts[sweep.variable_count < 3 ? 3 : sweep.variable_count]++;
        assert_int_equal(sweep.is_sampled, sweep.variable_count == 5);
    }
    assert_int_equal(counts[3], 452);
    assert_int_equal(counts[4], 201);
    assert_int_equal(counts[5], 24);
}

static void only_the_variables_matter(void **unused)
{
    (void)unused;
    uint64_t random = 1;
    for (int i = 0; i < STATE_COUNT * 64; i++) {
        struct br_sweep sweep = br_sweep_make(states[i % STATE_COUNT], 1);
        struct br_sweep_input input;
        for (size_t n = 0; n < sizeof input; n++)
            ((uint8_t *)&input)[n] = (uint8_t)next_random(&random);
        int before = br_sweep_expect(sweep.state, &input, 0).exact;
        uint8_t *values[BR_VARIABLE_COUNT] = {
            &input.source[0],      &input.destination[0], &input.source[3],
            &input.destination[3], &input.constant[0],    &input.constant[3],
        };
        for (enum br_variable variable = 0; variable < BR_VARIABLE_COUNT; variable++) {
            if (!(sweep.variables >> variable & 1))
                *values[variable] = (uint8_t)next_random(&random);
        }
        assert_int_equal(br_sweep_expect(sweep.state, &input, 0).exact, before);
    }
}

static void the_seed_chooses_a_sample(void **unused)
{
    (void)unused;
    struct br_sweep_state state = {BR_FUNC_ADD, BR_SRC_ALPHA_SATURATE, BR_CONSTANT_COLOR};
    int same = 0;
    for (uint32_t index = 0; index < 256; index++) {
        struct br_tile tiles[2];
        for (int seed = 0; seed < 2; seed++) {
            struct br_sweep sweep = br_sweep_make(state, 1000 * (uint64_t)seed + 7);
            br_sweep_tile(&sweep, index, &tiles[seed]);
        }
        same += tiles[0].constant[0] == tiles[1].constant[0];
    }
    assert_in_range(same, 0, 8);
}

int main(void)
{
    list_states(states);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_combination_is_left_out),
        cmocka_unit_test(the_count_notices_a_missing_tile),
        cmocka_unit_test(states_split_452_201_24),
        cmocka_unit_test(only_the_variables_matter),
        cmocka_unit_test(the_seed_chooses_a_sample),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
