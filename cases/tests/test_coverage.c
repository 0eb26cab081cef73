/* The covering arrays cover what they claim, counted from the scenes themselves. */
#include "cases/tests/walk.h"

#include "reference/check.h"
#include "reference/pass.h"

#define FACTORS 15
#define EQUATIONS 5
#define SETTINGS 6 /* equation, source and destination of RGB, then of alpha */
#define MOST_FORMATS 20

static int index_in(br_groups groups, uint32_t value)
{
    int index = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row))->value != value;)
        index++;
    return index;
}

static struct br_plan *plan_of(const struct test_case *test)
{
    struct br_caps caps = br_nominal_caps(test->api, &test->scene.target);
    struct br_plan *plan = br_plan_create(&test->scene, &caps);
    assert_non_null(plan);
    return plan;
}

/* The settings of the last draw. False if it does not blend. */
static bool read_settings(const struct test_case *test, const char *family, int levels[SETTINGS])
{
    if (strcmp(test->family, family) != 0)
        return false;
    struct br_plan *plan = plan_of(test);
    struct br_blend_state blend = plan->passes[plan->pass_count - 1].state->blend[0];
    br_plan_free(plan);
    for (size_t half = 0; half < 2; half++) {
        levels[3 * half] = index_in(BR_IN(EQUATION), blend.equation[half]);
        levels[3 * half + 1] = index_in(BR_IN(FACTOR), blend.src[half]);
        levels[3 * half + 2] = index_in(BR_IN(FACTOR), blend.dst[half]);
    }
    return blend.enabled;
}

static int compare_pairs(const void *a, const void *b)
{
    return memcmp(a, b, 8);
}

static void check_inputs(const struct test_case *test)
{
    static uint8_t pairs[4096][8];
    bool has_end[8][2] = {0};
    struct br_plan *plan = plan_of(test);
    const struct br_image *images[2] = {&plan->passes[1].state->units[0].image,
                                        plan->passes[0].uploads};
    for (int i = 0; i < 4096; i++) {
        double texels[8];
        br_image_texel(images[0], i % 64, i / 64, texels);
        br_image_texel(images[1], i % 64, i / 64, texels + 4);
        for (int c = 0; c < 8; c++) {
            pairs[i][c] = (uint8_t)lround(texels[c] * 255);
            has_end[c][0] |= texels[c] == 0;
            has_end[c][1] |= texels[c] == 1;
        }
    }
    br_plan_free(plan);
    qsort(pairs, 4096, sizeof *pairs, compare_pairs);
    for (int i = 1; i < 4096; i++)
        assert_memory_not_equal(pairs[i - 1], pairs[i], 8);
    for (int c = 0; c < 8; c++)
        assert_true(has_end[c][0] && has_end[c][1]);
}

static void count_state(const struct test_case *test, void *context)
{
    bool(*seen)[FACTORS][FACTORS] = context;
    int levels[SETTINGS];
    if (!read_settings(test, "blend", levels) || !test->label_count)
        return;
    seen[levels[0]][levels[1]][levels[2]] = true;
    check_inputs(test);
}

static void quick_has_all_677_states_over_4096_different_pairs(void **state)
{
    (void)state;
    bool seen[EQUATIONS * FACTORS * FACTORS] = {0};
    walk_profile(PROFILE_QUICK, BR_ON_ES3, count_state, seen);
    int count = 0;
    for (size_t i = 0; i < BR_COUNT(seen); i++)
        count += seen[i];
    assert_int_equal(count, 677);
}

struct meetings {
    bool pairs[SETTINGS][SETTINGS][FACTORS][FACTORS];
    bool alone[3][FACTORS][FACTORS]; /* by the one setting in which the halves differ */
};

static void note_meetings(const struct test_case *test, void *context)
{
    struct meetings *met = context;
    int levels[SETTINGS];
    if (!read_settings(test, "separate", levels))
        return;
    for (int i = 0; i < SETTINGS * SETTINGS; i++)
        met->pairs[i / SETTINGS][i % SETTINGS][levels[i / SETTINGS]][levels[i % SETTINGS]] = true;
    for (int i = 0; i < 3; i++) {
        if (levels[(i + 1) % 3] == levels[(i + 1) % 3 + 3] &&
            levels[(i + 2) % 3] == levels[(i + 2) % 3 + 3])
            met->alone[i][levels[i]][levels[i + 3]] = true;
    }
}

static void expect_all_pairs(bool met[FACTORS][FACTORS], int first, int second, bool only_unlike)
{
    for (int a = 0; a < (first % 3 ? FACTORS : EQUATIONS); a++) {
        for (int b = 0; b < (second % 3 ? FACTORS : EQUATIONS); b++)
            assert_true(met[a][b] || (only_unlike && a == b));
    }
}

static void separate_has_every_pair_of_settings_on_each_api(void **state)
{
    (void)state;
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        struct meetings met = {0};
        walk_profile(PROFILE_STANDARD, 1U << api, note_meetings, &met);
        for (int i = 0; i < SETTINGS * SETTINGS && api != BR_API_ES1; i++) {
            if (i / SETTINGS != i % SETTINGS)
                expect_all_pairs(met.pairs[i / SETTINGS][i % SETTINGS], i / SETTINGS, i % SETTINGS,
                                 false);
        }
    }
}

static void separate_has_every_lone_difference(void **state)
{
    (void)state;
    struct meetings met = {0};
    walk_profile(PROFILE_STANDARD, BR_ON_ALL, note_meetings, &met);
    for (int i = 0; i < 3; i++)
        expect_all_pairs(met.alone[i], i, i, true);
}

static void note_sides(const struct test_case *test, void *context)
{
    unsigned(*seen)[EQUATIONS][2] = context;
    int levels[SETTINGS];
    if (strstr(test->name, ".with_") || !read_settings(test, "format", levels))
        return;
    const struct br_target *target = &test->scene.target;
    int kind =
        target->surface == BR_SURFACE_PBUFFER ? 0 : index_in(BR_IN(FORMAT), *target->formats);
    for (int side = 0; side < 2; side++)
        seen[kind][levels[0]][side] |= 1U << levels[1 + side];
}

/* RGBA8's row is filled by the pbuffer. */
static void each_format_has_every_factor_on_each_side_under_each_equation(void **state)
{
    (void)state;
    unsigned seen[MOST_FORMATS][EQUATIONS][2] = {0};
    walk_profile(PROFILE_STANDARD, BR_ON_GL, note_sides, seen);
    int kind = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(FORMAT), row)); kind++) {
        for (int e = 0; e < EQUATIONS && !br_format_is_integer(br_format_find(row->value)); e++) {
            assert_int_not_equal(seen[kind][e][0], 0);
            if (e < 3)
                assert_int_equal(seen[kind][e][0] & seen[kind][e][1], (1U << FACTORS) - 1);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quick_has_all_677_states_over_4096_different_pairs),
        cmocka_unit_test(separate_has_every_pair_of_settings_on_each_api),
        cmocka_unit_test(separate_has_every_lone_difference),
        cmocka_unit_test(each_format_has_every_factor_on_each_side_under_each_equation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
