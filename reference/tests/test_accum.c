#include "reference/tests/support.h"

static struct br_scene accum_scene(void)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    scene.target.surface = BR_SURFACE_ACCUM;
    return scene;
}

TEST(every_operation_takes_part)
{
    struct br_scene scene = accum_scene();
    draw_bytes(&scene, 200, 100, 0, 40);
    BR_EMIT(&scene, ACCUM, BR_LOAD, 0.5);
    draw_bytes(&scene, 40, 80, 120, 160);
    BR_EMIT(&scene, ACCUM, BR_ACCUM, 0.25);
    BR_EMIT(&scene, ACCUM, BR_MULT, 0.5);
    BR_EMIT(&scene, ACCUM, BR_ADD, -0.2);
    BR_EMIT(&scene, ACCUM, BR_RETURN, -2);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.unclamped, 1e-4, -8, 32, 72, 42);
    assert_rgba(pixel.nearest, 0, 0, 32, 72, 42);
    assert_interval(pixel.range[1], 32, 32);
}

TEST(it_keeps_an_average_that_8_bits_lose)
{
    struct br_scene scene = accum_scene();
    draw_bytes(&scene, 49, 51, 0, 255);
    BR_EMIT(&scene, REPEAT, 100);
    BR_EMIT(&scene, ACCUM, BR_ACCUM, 0.01);
    BR_EMIT0(&scene, END_REPEAT);
    BR_EMIT(&scene, ACCUM, BR_RETURN, 1);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.nearest, 0, 49, 51, 0, 255);
}

TEST(return_obeys_the_colour_mask_and_does_not_blend)
{
    struct br_scene scene = accum_scene();
    BR_EMIT(&scene, CLEAR_ACCUM, 0.4, 0.4, 5, 0.4);
    BR_EMIT(&scene, CLEAR, BR_ACCUM_BUFFER_BIT);
    enable_blend(&scene, BR_ZERO, BR_ZERO);
    BR_EMIT(&scene, COLOR_MASK, 1, 0, 1, 1);
    BR_EMIT(&scene, ACCUM, BR_RETURN, 0.6);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.nearest, 0, 61, 0, 153, 61);
}

TEST(the_scissor_limits_every_operation)
{
    struct br_scene scene = accum_scene();
    BR_EMIT(&scene, ENABLE, BR_SCISSOR_TEST);
    BR_EMIT(&scene, SCISSOR, 1, 1, 1, 1);
    BR_EMIT(&scene, ACCUM, BR_ADD, 1);
    BR_EMIT(&scene, DISABLE, BR_SCISSOR_TEST);
    BR_EMIT(&scene, ACCUM, BR_RETURN, 1);
    assert_interval(finish(&scene).range[0], 0, 0);
}

TEST(overflow_is_undefined)
{
    struct br_scene scene = accum_scene();
    BR_EMIT(&scene, ACCUM, BR_ADD, 1.5);
    BR_EMIT(&scene, ACCUM, BR_RETURN, 0.5);
    assert_interval(finish(&scene).range[0], 0, 255);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operation_takes_part),
        cmocka_unit_test(it_keeps_an_average_that_8_bits_lose),
        cmocka_unit_test(return_obeys_the_colour_mask_and_does_not_blend),
        cmocka_unit_test(the_scissor_limits_every_operation),
        cmocka_unit_test(overflow_is_undefined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
