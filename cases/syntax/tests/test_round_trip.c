/* What is printed parses back to the same work. */
#include "cases/syntax/tests/support.h"

#include "cases/catalogue.h"
#include "cases/syntax/number.h"
#include "reference/hash.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void check_case(const struct test_case *test, void *context)
{
    size_t *counts = context;
    char *text = scene_to_text(&test->scene);
    struct br_scene scene;
    struct br_message problem;
    unsigned apis;
    if (!scene_parse(text, test->name, &scene, &apis, &problem))
        fail_msg("%s\n%s", problem.text, text);
    if (!br_scene_equal(&scene, &test->scene) || !(apis >> test->api & 1))
        fail_msg("%s parses back to other work:\n%s", test->name, text);
    counts[test->api]++;
    br_scene_free(&scene);
    free(text);
}

static void every_catalogue_case_parses_back(void **state)
{
    (void)state;
    size_t counts[BR_API_COUNT] = {0};
    catalogue_visit(&(struct catalogue_filter){
        .profile = PROFILE_ANY,
        .apis = BR_ON_ALL,
        .primary_api = BR_API_ES3,
        .seed = CASE_DEFAULT_SEED,
        .visit = check_case,
        .context = counts,
    });
    for (int api = 0; api < BR_API_COUNT; api++)
        assert_true(counts[api] > 0);
}

static void numbers_are_short(void **state)
{
    (void)state;
    assert_string_equal(number_write(0.1F, true).text, "0.1");
    assert_string_equal(number_write(0.1F, false).text, "0.10000000149011612");
    assert_string_equal(number_write(1.0F / 3, true).text, "0.33333334");
    assert_string_equal(number_write(4294967295.0, false).text, "4294967295");
    assert_string_equal(number_write(1e30F, true).text, "1e+30");
    assert_string_equal(number_write(-0.0, true).text, "-0.0");
}

static void any_number_parses_back(void **state)
{
    (void)state;
    struct br_scene scene;
    br_scene_init(&scene);
    BR_EMIT(&scene, CLEAR_COLOR, FLT_MAX, -FLT_MAX, FLT_TRUE_MIN, 12345678848.0);
    BR_EMIT(&scene, UPLOAD_COLOR, FLT_MAX, DBL_TRUE_MIN, 123456789012345678.0, -0x1p63);
    for (uint64_t i = 0; i < 3000; i++) {
        uint64_t hash = br_hash(1, i);
        double value = ldexp((double)(int64_t)hash, (int)(hash % 270) - 210);
        BR_EMIT(&scene, CLEAR_DEPTH, value);
        BR_EMIT(&scene, TEXTURE_COLOR, 0, BR_RGBA32F, value);
    }
    char *text = scene_to_text(&scene);
    struct br_scene again = parsed(text, NULL);
    assert_true(br_scene_equal(&scene, &again));
    br_scene_free(&scene);
    br_scene_free(&again);
    free(text);
}

static void illegal_constants_print_as_hex(void **state)
{
    (void)state;
    const char *text = "pbuffer(8, 8);\n"
                       "glBlendFunc(0x0B60, GL_ONE);\n"
                       "expect_error(GL_INVALID_ENUM);\n"
                       "glClear(GL_COLOR_BUFFER_BIT | 0x0001);\n"
                       "expect_error(GL_INVALID_VALUE);\n"
                       "shader(DEFAULT_SHADING);\n"
                       "glFogf(GL_FOG_MODE, GL_EXP2);\n"
                       "expect_state(GL_BLEND_SRC_RGB, GL_ONE);\n";
    struct br_scene scene = parsed(text, NULL);
    char *printed = scene_to_text(&scene);
    assert_string_equal(printed, text);
    br_scene_free(&scene);
    free(printed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_short),
        cmocka_unit_test(any_number_parses_back),
        cmocka_unit_test(illegal_constants_print_as_hex),
        cmocka_unit_test(every_catalogue_case_parses_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
