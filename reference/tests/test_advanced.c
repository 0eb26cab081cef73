#include "reference/advanced.h"
#include "reference/tests/support.h"

static const double source[3] = {0.9, 0.2, 0.4};
static const double destination[3] = {0.3, 0.8, 0.6};

static const struct {
    uint32_t equation;
    double overlap[3];
} known[] = {
    {BR_MULTIPLY, {0.27, 0.16, 0.24}},
    {BR_SCREEN, {0.93, 0.84, 0.76}},
    {BR_OVERLAY, {0.54, 0.68, 0.52}},
    {BR_DARKEN, {0.3, 0.2, 0.4}},
    {BR_LIGHTEN, {0.9, 0.8, 0.6}},
    {BR_COLORDODGE, {1, 1, 1}},
    {BR_COLORBURN, {0.2222, 0, 0}},
    {BR_HARDLIGHT, {0.86, 0.32, 0.48}},
    {BR_SOFTLIGHT, {0.4982, 0.704, 0.552}},
    {BR_DIFFERENCE, {0.6, 0.6, 0.2}},
    {BR_EXCLUSION, {0.66, 0.68, 0.52}},
    {BR_HSL_HUE, {0.9623, 0.4623, 0.6051}},
    {BR_HSL_SATURATION, {0.1688, 0.8688, 0.5888}},
    {BR_HSL_COLOR, {1, 0.4436, 0.6026}},
    {BR_HSL_LUMINOSITY, {0.104, 0.604, 0.404}},
};

TEST(overlap_functions_give_their_check_values)
{
    for (size_t i = 0; i < BR_COUNT(known); i++) {
        double result[3];
        br_advanced_function(known[i].equation, source, destination, result);
        for (int c = 0; c < 3; c++)
            assert_near(result[c], known[i].overlap[c], 1e-4);
    }
}

TEST(dodge_and_burn_take_the_first_match_at_their_jumps)
{
    double result[4] = {0};
    br_advanced_function(BR_COLORDODGE, (double[]){1, 1, 0.5}, (double[]){0, 0.1, 0.2}, result);
    assert_rgba(result, 1e-12, 0, 1, 0.4, 0);
    br_advanced_function(BR_COLORBURN, (double[]){0, 0, 0.5}, (double[]){1, 0.9, 0.8}, result);
    assert_rgba(result, 1e-12, 1, 0, 0.6, 0);
}

static struct br_scene advanced_scene(uint32_t format, uint32_t equation, int size)
{
    struct br_scene scene = new_scene(format, size, size);
    BR_EMIT(&scene, SHADER, BR_ADVANCED_BLEND);
    BR_EMIT(&scene, ENABLE, BR_BLEND);
    BR_EMIT(&scene, BLEND_EQUATION, equation);
    return scene;
}

TEST(colours_are_premultiplied)
{
    for (size_t i = 0; i < BR_COUNT(known); i++) {
        struct br_scene scene = advanced_scene(BR_RGBA32F, known[i].equation, 1);
        BR_EMIT(&scene, UPLOAD_COLOR, destination[0] / 4, destination[1] / 4, destination[2] / 4,
                0.25);
        BR_EMIT(&scene, COLOR, source[0] / 2, source[1] / 2, source[2] / 2, 0.5);
        BR_EMIT(&scene, RECT, -1, -1, 1, 1);
        struct br_stored pixel = finish(&scene);
        for (int c = 0; c < 3; c++)
            assert_near(pixel.ideal[c], (known[i].overlap[c] + 3 * source[c] + destination[c]) / 8,
                        1e-4);
        assert_near(pixel.ideal[3], 0.625, 0);
    }
}

static struct br_scene noisy_scene(uint32_t equation)
{
    struct br_scene scene = advanced_scene(BR_RGBA8, equation, 16);
    BR_EMIT(&scene, UPLOAD, BR_PREMULTIPLIED, 1);
    BR_EMIT(&scene, TEXTURE, 0, BR_RGBA8, 16, 16, BR_PREMULTIPLIED, 2);
    draw_at_depth(&scene, 0);
    return scene;
}

TEST(each_equation_passes_as_itself_and_fails_as_the_next)
{
    for (size_t i = 0; i < BR_COUNT(known); i++) {
        for (size_t shift = 0; shift < 2; shift++) {
            struct br_scene asked = noisy_scene(known[i].equation);
            struct br_scene played = noisy_scene(known[(i + shift) % BR_COUNT(known)].equation);
            assert_int_equal(judge_mistake(&asked, &played).finding.status,
                             shift ? BR_FAIL : BR_PASS);
        }
    }
}

TEST(dividing_by_alpha_and_multiplying_again_may_round)
{
    const double color = 0x1.96cp-2;
    struct br_scene scene = advanced_scene(BR_RGBA16F, BR_HARDLIGHT, 1);
    BR_EMIT(&scene, UPLOAD_COLOR, color, 0, 0, 0x1.5e4p-1);
    draw_bytes(&scene, 0, 0, 0, 0);
    struct br_stored pixel = finish(&scene);
    assert_near(pixel.nearest[0], color, 0);
    assert_true(pixel.range[0].low < color && pixel.range[0].low >= color - 0x1p-11);
}

TEST(colour_with_no_alpha_is_undefined)
{
    struct br_scene scene = advanced_scene(BR_RGBA32F, BR_MULTIPLY, 1);
    draw_bytes(&scene, 128, 0, 0, 0);
    assert_false(br_range_is_finite(finish(&scene).range[0]));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(overlap_functions_give_their_check_values),
        cmocka_unit_test(dodge_and_burn_take_the_first_match_at_their_jumps),
        cmocka_unit_test(colours_are_premultiplied),
        cmocka_unit_test(each_equation_passes_as_itself_and_fails_as_the_next),
        cmocka_unit_test(dividing_by_alpha_and_multiplying_again_may_round),
        cmocka_unit_test(colour_with_no_alpha_is_undefined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
