/* Every case passes on a sound driver, decides most of its pixels, and can fail. */
#include "cases/tests/walk.h"

#include "reference/check.h"
#include "reference/simulate.h"

/* Sanitizers make this ten times slower, and it is the same code for every case. */
#ifdef __SANITIZE_ADDRESS__
#define STRIDE 37
#else
#define STRIDE 1
#endif

struct tally {
    size_t cases, faulty;
};

static struct br_verdict judge_row(const struct test_case *test, enum br_simulation simulation,
                                   int row)
{
    struct br_caps caps = br_nominal_caps(test->api, &test->scene.target);
    struct br_verdict verdict;
    assert_true(br_judge_simulation(&test->scene, &caps, simulation, row, 1, &verdict));
    return verdict;
}

/* Where the text gives no bound (coverage, lines, resolves, coarse alpha), a miss can only warn. */
static bool rests_on_a_loose_rule(const struct test_case *test)
{
    static const char *const parts[] = {".smooth.", ".multisample.", ".accuracy.", ".alpha_test.",
                                        ".lines"};
    for (size_t i = 0; i < BR_COUNT(parts); i++) {
        if (strstr(test->name, parts[i]))
            return true;
    }
    return false;
}

static bool is_caught(const struct test_case *test, enum br_simulation simulation)
{
    int height = test->scene.target.height;
    enum br_status least = rests_on_a_loose_rule(test) ? BR_WARN : BR_FAIL;
    for (int i = 0; i < height; i++) {
        if (judge_row(test, simulation, (height / 2 + i) % height).finding.status >= least)
            return true;
    }
    return false;
}

static const char *find_flaw(const struct test_case *test)
{
    uint64_t checked = 0;
    uint64_t undecided = 0;
    double lost = 0;
    int height = test->scene.target.height;
    for (int row = height / 8; row < height; row += height / 3 + 1) {
        struct br_verdict verdict = judge_row(test, BR_SIMULATE_SOUND, row);
        if (verdict.finding.status != BR_PASS)
            return "does not pass on a sound driver";
        checked += verdict.checked;
        undecided += verdict.undecided;
        lost += verdict.loss.sum[BR_LOST_TO_STORAGE];
    }
    if (2 * undecided > checked)
        return "is mostly undecided";
    if (test->point == POINT_FIGURES)
        return lost > 0 ? NULL : "shows no loss to storage";
    if (test->point == POINT_NO_CHANGE)
        return is_caught(test, BR_SIMULATE_DRAWS_FORCED) ? NULL : "passes with its draws forced";
    return is_caught(test, BR_SIMULATE_DRAWS_LEFT_OUT) ? NULL : "passes with its draws left out";
}

static void examine(const struct test_case *test, void *context)
{
    struct tally *tally = context;
    const char *flaw = tally->cases++ % STRIDE ? NULL : find_flaw(test);
    if (flaw) {
        print_error("%s %s\n", test->name, flaw);
        tally->faulty++;
    }
}

static void every_case_can_fail(void **state)
{
    (void)state;
    struct tally tally = {0};
    walk_profile(PROFILE_ANY, BR_ON_ALL, examine, &tally);
    assert_true(tally.cases > 10000);
    assert_int_equal(tally.faulty, 0);
}

static void a_case_that_cannot_fail_is_found(void **state)
{
    (void)state;
    struct test_case test;
    assert_true(catalogue_find("gl.blend.rgba8.add.zero.one", CASE_DEFAULT_SEED, &test));
    assert_null(find_flaw(&test));
    test.point = POINT_CHANGES;
    assert_string_equal(find_flaw(&test), "passes with its draws left out");
    case_free(&test);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_case_that_cannot_fail_is_found),
        cmocka_unit_test(every_case_can_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
