/* The plain integer judge against the general reference. */
#include "reference/blend.h"
#include "reference/sweep/tests/support.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

static const struct br_sweep_state over = {BR_FUNC_ADD, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA};
static uint8_t pixels[BR_TILE_BYTES];
static struct br_sweep_tally tally;
static struct br_tile tile;

/* Half of the codes are ends or share a factor with 255, where products are whole. */
static uint8_t random_code(uint64_t *random)
{
    static const uint8_t special[] = {0, 0, 255, 255, 1, 254, 15, 17, 51, 85, 170, 204};
    uint32_t choice = next_random(random);
    return choice & 256 ? (uint8_t)choice : special[(choice >> 9) % BR_COUNT(special)];
}

static void check_input(struct br_sweep_state state, const struct br_sweep_input *input)
{
    struct br_blend_state blend = {
        true, {state.equation, state.equation}, {state.src, state.src}, {state.dst, state.dst}};
    uint8_t low[2][4];
    uint8_t high[2][4];
    for (int noisy = 0; noisy < 2; noisy++)
        br_blend_codes(&blend, noisy ? BR_ALLOWS(FLOAT_NOISE) : 0, input->source,
                       input->destination, input->constant, low[noisy], high[noisy]);
    for (int c = 0; c < 4; c++) {
        struct br_sweep_expected expected = br_sweep_expect(state, input, c);
        assert_int_equal(expected.low, low[0][c]);
        assert_int_equal(expected.high, high[0][c]);
        assert_in_range(expected.exact, 255 * expected.low, 255 * expected.high);
        /* The judge asks about noise only this near. */
        int reach = expected.has_whole_product ? 2 : 0;
        assert_in_range(expected.low - low[1][c], 0, reach);
        assert_in_range(high[1][c] - expected.high, 0, reach);
    }
}

static void intervals_equal_the_general_reference(void **unused)
{
    (void)unused;
    struct br_sweep_state states[STATE_COUNT];
    list_states(states);
    uint64_t random = 1;
    for (int i = 0; i < STATE_COUNT * 500; i++) {
        struct br_sweep_input input;
        for (size_t n = 0; n < sizeof input; n++)
            ((uint8_t *)&input)[n] = random_code(&random);
        check_input(states[i % STATE_COUNT], &input);
    }
}

static void draw(enum model model, struct br_sweep_state state, uint32_t index)
{
    uint64_t random = 1;
    struct br_sweep sweep = br_sweep_make(state, 1);
    br_sweep_tile(&sweep, index, &tile);
    draw_tile(model, state, &tile, &random, pixels);
}

static void judge(struct br_sweep_state state)
{
    memset(&tally, 0, sizeof tally);
    br_sweep_judge(BR_KERNEL_PLAIN, state, &tile, pixels, &tally);
}

static struct br_accuracy source_over_in_reals(void)
{
    struct br_accuracy accuracy = {0};
    for (int i = 0; i < BR_TILE_BYTES; i++) {
        struct br_sweep_input input = input_at(&tile, i / 4 % BR_TILE_SIZE, i / BR_TILE_ROW_VALUES);
        double alpha = input.source[3] / 255.0;
        double exact = input.source[i % 4] * alpha + input.destination[i % 4] * (1 - alpha);
        br_accuracy_add(&accuracy, pixels[i] - exact);
    }
    return accuracy;
}

static void figures_equal_the_general_statistics(void **unused)
{
    (void)unused;
    static const enum br_grade grades[] = {BR_GRADE_EXACT, BR_GRADE_FAITHFUL, BR_GRADE_LEGAL};
    for (enum model model = 0; model < MODEL_COUNT; model++) {
        draw(model, over, 77);
        judge(over);
        struct br_accuracy ours = br_sweep_accuracy(over, &tally);
        struct br_accuracy general = source_over_in_reals();
        assert_int_equal(tally.failed + tally.warned, 0);
        assert_int_equal(br_accuracy_grade(&ours), grades[model]);
        assert_int_equal(ours.samples, general.samples);
        assert_int_equal(ours.correctly_rounded, general.correctly_rounded);
        assert_memory_equal(ours.histogram, general.histogram, sizeof ours.histogram);
        assert_true(fabs(ours.max_error - general.max_error) < 1e-9);
        assert_true(fabs(fabs(ours.worst.driver - ours.worst.exact) - ours.max_error) < 1e-9);
        assert_true(fabs(ours.error_sum - general.error_sum) < 1e-4);
        assert_true(fabs(ours.absolute_error_sum - general.absolute_error_sum) < 1e-4);
    }
}

static void a_step_off_an_exact_sum_warns_and_two_fail(void **unused)
{
    (void)unused;
    const struct br_sweep_state sum = {BR_FUNC_ADD, BR_ONE, BR_ONE};
    draw(MODEL_NEAREST, sum, 0);
    *value_at(pixels, 10, 20, 3) = 29;
    judge(sum);
    assert_int_equal(tally.warned, 1);
    assert_int_equal(tally.failed, 0);

    *value_at(pixels, 11, 20, 3) = 33;
    judge(sum);
    assert_int_equal(tally.warned, 1);
    assert_int_equal(tally.failed, 1);
    assert_int_equal(tally.failure.input.source[3], 11);
    assert_int_equal(tally.failure.input.destination[3], 20);
    assert_int_equal(tally.failure.driver, 33);
}

static void a_step_off_an_unchanged_operand_fails(void **unused)
{
    (void)unused;
    const struct br_sweep_state copy = {BR_FUNC_ADD, BR_ONE, BR_ZERO};
    draw(MODEL_NEAREST, copy, 0);
    judge(copy);
    uint64_t digest = tally.digest;
    *value_at(pixels, 10, 20, 1) ^= 1;
    judge(copy);
    assert_int_equal(tally.failed, 1);
    assert_true(br_sweep_expect(copy, &tally.failure.input, 1).is_unchanged_operand);
    assert_int_not_equal(tally.digest, digest);
}

static void the_map_places_an_error_by_its_input(void **unused)
{
    (void)unused;
    const struct br_sweep_state least = {BR_MIN, BR_ONE, BR_ONE};
    struct br_sweep sweep = br_sweep_make(least, 1);
    for (int c = 0; c < 3; c++) {
        draw(MODEL_NEAREST, least, 0);
        *value_at(pixels, 37, 201, c) ^= 4;
        judge(least);
        uint16_t map[BR_MAP_SIZE][BR_MAP_SIZE];
        uint16_t wanted[BR_MAP_SIZE][BR_MAP_SIZE] = {{0}};
        wanted[tile.destination[201][c] / 4][tile.source[37][c] / 4] = 4 * 255;
        br_sweep_error_map(&sweep, &tally, map);
        assert_memory_equal(map, wanted, sizeof map);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_equal_the_general_reference),
        cmocka_unit_test(figures_equal_the_general_statistics),
        cmocka_unit_test(a_step_off_an_exact_sum_warns_and_two_fail),
        cmocka_unit_test(a_step_off_an_unchanged_operand_fails),
        cmocka_unit_test(the_map_places_an_error_by_its_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
