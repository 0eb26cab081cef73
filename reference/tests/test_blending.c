/* Blends whose results are known from arithmetic on paper. */
#include "reference/tests/support.h"

#define FLOAT_INPUTS 1e-6

TEST(over_gives_the_textbook_value)
{
    struct br_scene scene = new_scene(BR_RGBA32F, 1, 1);
    BR_EMIT(&scene, UPLOAD_COLOR, 0.5, 1, 1, 1);
    enable_blend(&scene, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA);
    BR_EMIT(&scene, COLOR, 1, 0, 1, 0.3);
    BR_EMIT(&scene, RECT, -1, -1, 1, 1);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.ideal, FLOAT_INPUTS, 0.65, 0.7, 1, 0.79);
}

TEST(alpha_has_factors_of_its_own)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    BR_EMIT(&scene, UPLOAD_COLOR, 0, 0, 1, 1);
    BR_EMIT(&scene, ENABLE, BR_BLEND);
    BR_EMIT(&scene, BLEND_FUNC_SEPARATE, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA, BR_ONE, BR_ZERO);
    BR_EMIT(&scene, COLOR, 1, 1, 0, 0.7);
    BR_EMIT(&scene, RECT, -1, -1, 1, 1);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.ideal, 255 * FLOAT_INPUTS, 0.7 * 255, 0.7 * 255, 0.3 * 255, 0.7 * 255);
    assert_interval(pixel.range[3], 178, 179);
}

TEST(fades_stall)
{
    static const int stalls[][2] = {{1, 127}, {2, 63}, {10, 12}};
    for (size_t i = 0; i < BR_COUNT(stalls); i++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        BR_EMIT(&scene, UPLOAD_COLOR, 1, 1, 1, 1);
        enable_blend(&scene, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA);
        BR_EMIT(&scene, REPEAT, 2000);
        draw_bytes(&scene, 0, 0, 0, stalls[i][0]);
        BR_EMIT0(&scene, END_REPEAT);
        struct br_stored pixel = finish(&scene);
        assert_near(pixel.nearest[0], stalls[i][1], 0);
        assert_near(pixel.ideal[0], 255 * pow(1 - stalls[i][0] / 255.0, 2000), 1e-9);
    }
}

static struct br_stored sum_of_100(double grey)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    enable_blend(&scene, BR_ONE, BR_ONE);
    BR_EMIT(&scene, COLOR, grey / 255, 0, 0, 0);
    BR_EMIT(&scene, REPEAT, 100);
    BR_EMIT(&scene, RECT, -1, -1, 1, 1);
    BR_EMIT0(&scene, END_REPEAT);
    return finish(&scene);
}

TEST(averages_are_lost_to_storage)
{
    struct br_stored darker = sum_of_100(49 / 100.0);
    assert_near(darker.ideal[0], 49, 1e-4);
    assert_near(darker.nearest[0], 0, 0);
    assert_interval(darker.range[0], 0, 100);

    struct br_stored lighter = sum_of_100(51 / 100.0);
    assert_near(lighter.ideal[0], 51, 1e-4);
    assert_near(lighter.nearest[0], 100, 0);
}

TEST(undivided_sums_are_lost_to_clamping)
{
    struct br_stored pixel = sum_of_100(49);
    assert_near(pixel.unclamped[0], 4900, 1e-2);
    assert_near(pixel.ideal[0], 255, 0);
    assert_interval(pixel.range[0], 255, 255);
}

TEST(what_was_clamped_is_gone_in_the_next_draw)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    enable_blend(&scene, BR_ONE, BR_ONE);
    draw_bytes(&scene, 200, 100, 0, 0);
    draw_bytes(&scene, 200, 100, 0, 0);
    BR_EMIT(&scene, BLEND_EQUATION, BR_FUNC_REVERSE_SUBTRACT);
    draw_bytes(&scene, 200, 100, 30, 0);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.unclamped, 1e-9, 200, 100, -30, 0);
    assert_rgba(pixel.nearest, 0, 55, 100, 0, 0);
}

TEST(float_targets_clamp_only_vertex_colours)
{
    for (int clamps = 0; clamps < 2; clamps++) {
        struct br_scene scene = new_scene(BR_RGBA16F, 1, 1);
        BR_EMIT(&scene, UPLOAD_COLOR, 4, 4, 4, 4);
        BR_EMIT(&scene, CLAMP_COLOR, BR_CLAMP_VERTEX_COLOR, clamps);
        enable_blend(&scene, BR_ONE, BR_CONSTANT_COLOR);
        BR_EMIT(&scene, BLEND_COLOR, 2, -1, 0.5, 0);
        BR_EMIT(&scene, COLOR, 3, -2, 0.5, 1);
        BR_EMIT(&scene, RECT, -1, -1, 1, 1);
        struct br_stored pixel = finish(&scene);
        assert_rgba(pixel.nearest, 0, clamps ? 9 : 11, clamps ? -4 : -6, 2.5, 1);
    }
}

TEST(a_missing_alpha_channel_reads_as_one)
{
    struct br_scene scene = new_scene(BR_RGB8, 1, 1);
    BR_EMIT(&scene, UPLOAD_COLOR, 0.2, 0.4, 0.6, 0);
    enable_blend(&scene, BR_SRC_ALPHA_SATURATE, BR_DST_ALPHA);
    draw_bytes(&scene, 255, 255, 255, 255);
    assert_interval(finish(&scene).range[1], 102, 102);
}

TEST(integer_targets_skip_blending)
{
    struct br_scene scene = new_scene(BR_RGBA8UI, 1, 1);
    BR_EMIT(&scene, UPLOAD_COLOR, 1, 1, 1, 1);
    enable_blend(&scene, BR_ZERO, BR_ONE);
    draw_bytes(&scene, 1, 2, 3, 4);
    struct br_stored pixel = finish(&scene);
    assert_rgba(pixel.nearest, 0, 1, 2, 3, 4);
}

TEST(signed_integer_targets_escape_the_fragment_clamp)
{
    struct br_scene scene = new_scene(BR_RGBA16I, 1, 1);
    BR_EMIT(&scene, COLOR, -1, 0, 0, 0);
    draw_at_depth(&scene, 0);
    assert_interval(finish(&scene).range[0], -32767, -32767);
}

TEST(srgb_converts_on_es_and_behind_the_switch_on_desktop)
{
    for (int is_on = 0; is_on < 2; is_on++) {
        struct br_scene scene = new_scene(BR_SRGB8_ALPHA8, 1, 1);
        BR_EMIT(&scene, UPLOAD_COLOR, 1, 1, 1, 1);
        if (is_on)
            BR_EMIT(&scene, ENABLE, BR_FRAMEBUFFER_SRGB);
        enable_blend(&scene, BR_ZERO, BR_CONSTANT_COLOR);
        BR_EMIT(&scene, BLEND_COLOR, 0.5, 0.5, 0.5, 0.5);
        draw_bytes(&scene, 0, 0, 0, 0);
        struct br_stored es = pixel_under(&scene, BR_API_ES3, (struct br_reading){0}, 0, 0, 0);
        assert_rgba(es.ideal, 0.01, 187.516, 187.516, 187.516, 127.5);
        assert_near(finish(&scene).ideal[0], is_on ? 187.516 : 127.5, 0.01);
    }
}

TEST(each_buffer_blends_with_its_own_state)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    scene.target.buffer_count = 3;
    scene.target.formats[1] = scene.target.formats[2] = BR_RGBA8;
    BR_EMIT(&scene, UPLOAD_COLOR, 0.2, 0.2, 0.2, 0.2);
    enable_blend(&scene, BR_ONE, BR_ONE);
    BR_EMIT(&scene, DISABLE_I, BR_BLEND, 1);
    BR_EMIT(&scene, BLEND_EQUATION_I, 2, BR_FUNC_REVERSE_SUBTRACT);
    draw_bytes(&scene, 10, 0, 0, 0);
    static const double reds[] = {61, 10, 41};
    for (int i = 0; i < 3; i++)
        assert_interval(pixel_under(&scene, BR_API_GL, (struct br_reading){0}, i, 0, 0).range[0],
                        reds[i], reds[i]);
    br_scene_free(&scene);
}

TEST(logic_ops_follow_their_table_and_turn_blending_off)
{
    enum {
        S = 0xca,
        D = 0xa6
    };
    /* clang-format off */
    static const int results[][2] = {
        {BR_CLEAR, 0},              {BR_AND, S & D},           {BR_AND_REVERSE, S & ~D},
        {BR_COPY, S},               {BR_AND_INVERTED, ~S & D}, {BR_NOOP, D},
        {BR_XOR, S ^ D},            {BR_OR, S | D},            {BR_NOR, ~(S | D)},
        {BR_EQUIV, ~(S ^ D)},       {BR_INVERT, ~D},           {BR_OR_REVERSE, S | ~D},
        {BR_COPY_INVERTED, ~S},     {BR_OR_INVERTED, ~S | D},  {BR_NAND, ~(S & D)},
        {BR_SET, ~0},
    };
    /* clang-format on */
    for (size_t i = 0; i < BR_COUNT(results); i++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        draw_bytes(&scene, D, D, D, D);
        enable_blend(&scene, BR_ZERO, BR_ZERO);
        BR_EMIT(&scene, ENABLE, BR_COLOR_LOGIC_OP);
        BR_EMIT(&scene, LOGIC_OP, results[i][0]);
        draw_bytes(&scene, S, S, S, S);
        assert_interval(finish(&scene).range[2], results[i][1] & 0xff, results[i][1] & 0xff);
    }
}

TEST(a_logic_op_on_floats_only_turns_blending_off)
{
    struct br_scene scene = new_scene(BR_RGBA16F, 1, 1);
    enable_blend(&scene, BR_ZERO, BR_ZERO);
    BR_EMIT(&scene, ENABLE, BR_COLOR_LOGIC_OP);
    BR_EMIT(&scene, LOGIC_OP, BR_CLEAR);
    draw_bytes(&scene, 255, 0, 0, 0);
    assert_near(finish(&scene).nearest[0], 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(over_gives_the_textbook_value),
        cmocka_unit_test(alpha_has_factors_of_its_own),
        cmocka_unit_test(fades_stall),
        cmocka_unit_test(averages_are_lost_to_storage),
        cmocka_unit_test(undivided_sums_are_lost_to_clamping),
        cmocka_unit_test(what_was_clamped_is_gone_in_the_next_draw),
        cmocka_unit_test(float_targets_clamp_only_vertex_colours),
        cmocka_unit_test(a_missing_alpha_channel_reads_as_one),
        cmocka_unit_test(integer_targets_skip_blending),
        cmocka_unit_test(signed_integer_targets_escape_the_fragment_clamp),
        cmocka_unit_test(srgb_converts_on_es_and_behind_the_switch_on_desktop),
        cmocka_unit_test(each_buffer_blends_with_its_own_state),
        cmocka_unit_test(logic_ops_follow_their_table_and_turn_blending_off),
        cmocka_unit_test(a_logic_op_on_floats_only_turns_blending_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
