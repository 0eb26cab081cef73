#include "reference/tests/support.h"

/* White in black fog, so that the colour is the factor. The middle pixel is on the view axis. */
static struct br_scene foggy_scene(uint32_t format, uint32_t mode, uint32_t shader)
{
    struct br_scene scene = new_scene(format, 9, 9);
    BR_EMIT(&scene, MATRIX_MODE, BR_PROJECTION);
    BR_EMIT(&scene, ORTHO, -9, 9, -9, 9, 0, 100);
    BR_EMIT(&scene, SHADER, shader);
    BR_EMIT(&scene, ENABLE, BR_FOG);
    BR_EMIT(&scene, FOG_I, BR_FOG_MODE, mode);
    BR_EMIT(&scene, FOG_F, BR_FOG_DENSITY, 0.5);
    BR_EMIT(&scene, FOG_F, BR_FOG_START, 5);
    BR_EMIT(&scene, FOG_F, BR_FOG_END, 40);
    BR_EMIT(&scene, COLOR, 1, 1, 1, 0.25);
    return scene;
}

static void draw_at_distance(struct br_scene *scene, double distance)
{
    BR_EMIT(scene, TEXTURED_RECT, -9, -9, 9, 9, -distance);
}

TEST(factors_have_their_known_values_and_leave_alpha_alone)
{
    static const struct {
        uint32_t mode;
        double distance, factor;
    } known[] = {
        {BR_EXP, 2, 0.367879}, {BR_EXP2, 3, 0.105399}, {BR_LINEAR, 12, 0.8},
        {BR_LINEAR, 2, 1},     {BR_LINEAR, 50, 0},
    };
    for (size_t i = 0; i < 2 * BR_COUNT(known); i++) {
        double factor = known[i / 2].factor;
        struct br_scene scene =
            foggy_scene(BR_RGBA32F, known[i / 2].mode, i % 2 ? BR_SHADER_FOG : BR_DEFAULT_SHADING);
        draw_at_distance(&scene, known[i / 2].distance);
        struct br_stored pixel = pixel_at(&scene, 4, 4);
        assert_rgba(pixel.ideal, 1e-6, factor, factor, factor, 0.25);
        assert_near(pixel.range[0].low, factor, 1e-3);
        assert_near(pixel.range[0].high, factor, 1e-3);
        br_scene_free(&scene);
    }
}

TEST(the_fog_colour_fills_the_rest)
{
    struct br_scene scene = foggy_scene(BR_RGBA32F, BR_LINEAR, BR_DEFAULT_SHADING);
    BR_EMIT(&scene, FOG_FV, BR_FOG_COLOR, 0.5, 0.25, 1, 1);
    draw_at_distance(&scene, 12);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.ideal, 1e-6, 0.9, 0.85, 1, 0.25);
}

TEST(a_shader_switches_fixed_fog_off)
{
    struct br_scene scene = foggy_scene(BR_RGBA8, BR_EXP, BR_GLSL);
    draw_at_distance(&scene, 50);
    assert_interval(finish(&scene).range[0], 255, 255);
}

TEST(a_fog_coordinate_replaces_the_distance)
{
    struct br_scene scene = foggy_scene(BR_RGBA32F, BR_LINEAR, BR_DEFAULT_SHADING);
    BR_EMIT(&scene, FOG_I, BR_FOG_COORD_SRC, BR_FOG_COORD);
    BR_EMIT(&scene, FOG_COORD, 12);
    draw_at_distance(&scene, 50);
    assert_near(finish(&scene).ideal[0], 0.8, 1e-6);
}

TEST(start_equal_to_end_is_undefined)
{
    struct br_scene scene = foggy_scene(BR_RGBA8, BR_LINEAR, BR_DEFAULT_SHADING);
    BR_EMIT(&scene, FOG_F, BR_FOG_END, 5);
    draw_at_distance(&scene, 12);
    assert_interval(finish(&scene).range[0], 0, 255);
}

TEST(the_models_differ_off_the_axis)
{
    struct br_scene scene = foggy_scene(BR_RGBA32F, BR_LINEAR, BR_DEFAULT_SHADING);
    draw_at_distance(&scene, 14);
    const double distances[] = {
        [BR_FOG_PLANAR] = 14,
        [BR_FOG_RADIAL] = 18, /* the centre of pixel 0,0 is at (-8, -8, -14) */
        [BR_FOG_RADIAL_PER_VERTEX] = sqrt(81 + 81 + 196),
    };
    for (enum br_fog_model model = 0; model < BR_COUNT(distances); model++) {
        struct br_stored pixel =
            pixel_under(&scene, BR_API_GL, (struct br_reading){0, model}, 0, 0, 0);
        if (distances[model] > 0)
            assert_near(pixel.ideal[0], (40 - distances[model]) / 35, 1e-6);
    }
    br_scene_free(&scene);
}

/* Judges an image whose first rows have radial fog, and the others planar. */
static struct br_verdict judge_radial_rows(int rows, enum br_fog_model *model)
{
    struct br_scene scene = foggy_scene(BR_RGBA8, BR_LINEAR, BR_DEFAULT_SHADING);
    draw_at_distance(&scene, 14);
    struct br_recording recording = record(&scene);
    for (int y = 0; y < rows; y++) {
        for (int x = 0; x < 9; x++) {
            double distance = hypot(hypot(2 * x - 8, 2 * y - 8), 14);
            for (int c = 0; c < 3; c++)
                tamper(&scene, &recording, x, y, c, round(255 * (40 - distance) / 35));
        }
    }
    struct br_verdict verdict = judge(&scene, &recording, model);
    br_recording_free(&recording);
    br_scene_free(&scene);
    return verdict;
}

TEST(the_judge_names_the_model)
{
    enum br_fog_model model;
    assert_int_equal(judge_radial_rows(0, &model).finding.status, BR_PASS);
    assert_string_equal(br_fog_model_name(model, true), "planar_per_fragment");
    assert_int_equal(judge_radial_rows(9, &model).finding.status, BR_PASS);
    assert_string_equal(br_fog_model_name(model, true), "radial_per_fragment");
}

TEST(one_image_may_not_mix_models)
{
    struct br_verdict verdict = judge_radial_rows(4, NULL);
    assert_int_equal(verdict.finding.status, BR_FAIL);
    assert_string_equal(verdict.finding.citation->id, "fog");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(factors_have_their_known_values_and_leave_alpha_alone),
        cmocka_unit_test(the_fog_colour_fills_the_rest),
        cmocka_unit_test(a_shader_switches_fixed_fog_off),
        cmocka_unit_test(a_fog_coordinate_replaces_the_distance),
        cmocka_unit_test(start_equal_to_end_is_undefined),
        cmocka_unit_test(the_models_differ_off_the_axis),
        cmocka_unit_test(the_judge_names_the_model),
        cmocka_unit_test(one_image_may_not_mix_models),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
