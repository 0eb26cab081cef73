/* Names, profiles and seeds. */
#include "cases/tests/walk.h"

#include "cases/generator.h"

struct names {
    char (*items)[CASE_NAME_SIZE];
    size_t count;
};

static void keep_name(const struct test_case *test, void *context)
{
    struct names *names = context;
    if (names->count % 1024 == 0) {
        void *grown = realloc(names->items, (names->count + 1024) * sizeof *names->items);
        assert_non_null(grown);
        names->items = grown;
    }
    memcpy(names->items[names->count++], test->name, CASE_NAME_SIZE);
    assert_int_equal(strspn(test->name, "abcdefghijklmnopqrstuvwxyz0123456789_."),
                     strlen(test->name));
    assert_null(strstr(test->name, ".."));
    assert_non_null(test->about);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(a, b);
}

static struct names sorted_names(enum case_profile profile)
{
    struct names names = {0};
    walk_profile(profile, BR_ON_ALL, keep_name, &names);
    qsort(names.items, names.count, sizeof *names.items, by_name);
    return names;
}

/* dEQP's runners see names as a tree, in which a case cannot also be a group. */
static void names_are_distinct_leaves(void **state)
{
    (void)state;
    struct names names = sorted_names(PROFILE_ANY);
    size_t clashes = 0;
    for (size_t i = 1; i < names.count; i++) {
        size_t length = strlen(names.items[i - 1]);
        if (strncmp(names.items[i], names.items[i - 1], length) == 0 &&
            (names.items[i][length] == '\0' || names.items[i][length] == '.')) {
            print_error("%s clashes with %s\n", names.items[i - 1], names.items[i]);
            clashes++;
        }
    }
    free(names.items);
    assert_int_equal(clashes, 0);
}

static void each_profile_holds_the_smaller_ones(void **state)
{
    (void)state;
    const enum case_profile pairs[][2] = {{PROFILE_QUICK, PROFILE_STANDARD},
                                          {PROFILE_STANDARD, PROFILE_FULL},
                                          {PROFILE_EXHAUSTIVE, PROFILE_FULL}};
    for (size_t i = 0; i < BR_COUNT(pairs); i++) {
        struct names small = sorted_names(pairs[i][0]);
        struct names large = sorted_names(pairs[i][1]);
        assert_in_range(small.count, 1, large.count - 1);
        for (size_t k = 0; k < small.count; k++)
            assert_non_null(
                bsearch(small.items[k], large.items, large.count, sizeof *large.items, by_name));
        free(small.items);
        free(large.items);
    }
}

static void note_family(const struct test_case *test, void *context)
{
    for (size_t i = 0; case_families[i].name; i++)
        ((unsigned *)context)[i] |=
            strcmp(test->family, case_families[i].name) ? 0 : 1U << test->api;
}

static void quick_touches_every_family_on_each_of_its_apis(void **state)
{
    (void)state;
    unsigned in_quick[32] = {0};
    unsigned in_standard[32] = {0};
    walk_profile(PROFILE_QUICK, BR_ON_ALL, note_family, in_quick);
    walk_profile(PROFILE_STANDARD, BR_ON_ALL, note_family, in_standard);
    for (size_t i = 0; case_families[i].name; i++) {
        if (!in_quick[i] || in_quick[i] != in_standard[i])
            fail_msg("%s: APIs %x in quick, %x in standard", case_families[i].name, in_quick[i],
                     in_standard[i]);
    }
}

static void compare_with_found(const struct test_case *test, void *context)
{
    struct test_case found;
    if ((*(size_t *)context)++ % 23)
        return;
    assert_true(catalogue_find(test->name, CASE_DEFAULT_SEED, &found));
    assert_true(br_scene_equal(&test->scene, &found.scene));
    case_free(&found);
}

static void a_name_means_the_same_work_in_every_profile(void **state)
{
    (void)state;
    size_t count = 0;
    walk_profile(PROFILE_QUICK, BR_ON_ALL, compare_with_found, &count);
    assert_true(count > 1000);
}

static void the_seed_changes_the_inputs(void **state)
{
    (void)state;
    struct test_case tests[2];
    for (uint64_t seed = 0; seed < 2; seed++)
        assert_true(catalogue_find("gl.blend.rgba8.add.one.one", seed, &tests[seed]));
    assert_false(br_scene_equal(&tests[0].scene, &tests[1].scene));
    case_free(&tests[0]);
    case_free(&tests[1]);
}

static void a_case_exists_only_where_its_features_can(void **state)
{
    (void)state;
    static const char *const absent[] = {"core.fog.fixed.exp.curve", "es3.logic.rgba8.xor",
                                         "es1.blend.rgba8.add.src_color.one", "gl.blend.rgba8"};
    struct test_case test;
    for (size_t i = 0; i < BR_COUNT(absent); i++)
        assert_false(catalogue_find(absent[i], CASE_DEFAULT_SEED, &test));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_distinct_leaves),
        cmocka_unit_test(each_profile_holds_the_smaller_ones),
        cmocka_unit_test(quick_touches_every_family_on_each_of_its_apis),
        cmocka_unit_test(a_name_means_the_same_work_in_every_profile),
        cmocka_unit_test(the_seed_changes_the_inputs),
        cmocka_unit_test(a_case_exists_only_where_its_features_can),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
