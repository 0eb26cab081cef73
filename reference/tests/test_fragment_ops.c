/* The alpha, stencil and depth tests, the masks, and sample coverage. */
#include "reference/tests/support.h"

/* Whether each function passes a fragment that is less, equal and greater. */
static const struct {
    uint32_t func;
    bool passes[3];
} comparisons[] = {
    {BR_NEVER, {0, 0, 0}},  {BR_LESS, {1, 0, 0}},    {BR_EQUAL, {0, 1, 0}},
    {BR_LEQUAL, {1, 1, 0}}, {BR_GREATER, {0, 0, 1}}, {BR_NOTEQUAL, {1, 0, 1}},
    {BR_GEQUAL, {0, 1, 1}}, {BR_ALWAYS, {1, 1, 1}},
};

/* `set_up` draws white with the fragment's value `offset` units from the other. */
static void check_comparisons(void (*set_up)(struct br_scene *scene, uint32_t func, int offset))
{
    for (size_t i = 0; i < BR_COUNT(comparisons); i++) {
        for (int offset = -1; offset <= 1; offset++) {
            struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
            set_up(&scene, comparisons[i].func, offset);
            double red = 255 * comparisons[i].passes[offset + 1];
            assert_interval(finish(&scene).range[0], red, red);
        }
    }
}

static void draw_unseen(struct br_scene *scene, double z)
{
    BR_EMIT(scene, COLOR_MASK, 0, 0, 0, 0);
    draw_at_depth(scene, z);
    BR_EMIT(scene, COLOR_MASK, 1, 1, 1, 1);
}

static void compare_depth(struct br_scene *scene, uint32_t func, int offset)
{
    BR_EMIT(scene, ENABLE, BR_DEPTH_TEST);
    draw_unseen(scene, 0.3);
    BR_EMIT(scene, DEPTH_FUNC, func);
    draw_at_depth(scene, 0.3 + 0.01 * offset);
}

static void compare_alpha(struct br_scene *scene, uint32_t func, int offset)
{
    BR_EMIT(scene, ENABLE, BR_ALPHA_TEST);
    BR_EMIT(scene, ALPHA_FUNC, func, 0.4);
    draw_bytes(scene, 255, 255, 255, 102 + offset);
}

static void compare_stencil(struct br_scene *scene, uint32_t func, int offset)
{
    BR_EMIT(scene, CLEAR_STENCIL, 0x25);
    BR_EMIT(scene, CLEAR, BR_STENCIL_BUFFER_BIT);
    BR_EMIT(scene, ENABLE, BR_STENCIL_TEST);
    BR_EMIT(scene, STENCIL_FUNC, func, 0x45 + offset, 0x0f);
    draw_at_depth(scene, 0);
}

TEST(all_three_tests_have_the_fragment_on_the_left)
{
    check_comparisons(compare_depth);
    check_comparisons(compare_alpha);
    check_comparisons(compare_stencil);
}

/* Whether something nearer than z = 0.5 is in the depth buffer. Frees the scene. */
static bool has_near_depth(struct br_scene *scene)
{
    BR_EMIT(scene, SHADER, BR_DEFAULT_SHADING);
    BR_EMIT(scene, DISABLE, BR_ALPHA_TEST);
    BR_EMIT(scene, ENABLE, BR_DEPTH_TEST);
    BR_EMIT(scene, COLOR_UB, 7, 0, 0, 0);
    draw_at_depth(scene, 0.5);
    return !br_range_is(finish(scene).range[0], 7);
}

TEST(depth_is_written_only_with_the_test_and_the_mask_on)
{
    for (int i = 0; i < 4; i++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        if (i & 1)
            BR_EMIT(&scene, ENABLE, BR_DEPTH_TEST);
        BR_EMIT(&scene, DEPTH_MASK, i >> 1);
        draw_bytes(&scene, 255, 255, 255, 0);
        assert_int_equal(has_near_depth(&scene), i == 3);
    }
}

TEST(a_dropped_fragment_writes_no_depth)
{
    for (int discards = 0; discards < 2; discards++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        BR_EMIT(&scene, ENABLE, BR_DEPTH_TEST);
        BR_EMIT(&scene, ENABLE, BR_ALPHA_TEST);
        BR_EMIT(&scene, ALPHA_FUNC, discards ? BR_ALWAYS : BR_GREATER, 0.5);
        BR_EMIT(&scene, SHADER, discards ? BR_DISCARD : BR_DEFAULT_SHADING);
        draw_bytes(&scene, 255, 255, 255, 100);
        assert_false(has_near_depth(&scene));
    }
}

TEST(a_shader_may_write_its_own_depth)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    BR_EMIT(&scene, ENABLE, BR_DEPTH_TEST);
    BR_EMIT(&scene, SHADER, BR_WRITE_DEPTH);
    BR_EMIT(&scene, TEXTURE_COLOR, 1, BR_RGBA8, 0.2, 1, 1, 1);
    draw_at_depth(&scene, 0.9);
    assert_true(has_near_depth(&scene));
}

TEST(clear_obeys_the_masks_and_ignores_blending)
{
    for (int writes_depth = 0; writes_depth < 2; writes_depth++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        enable_blend(&scene, BR_ZERO, BR_ZERO);
        BR_EMIT(&scene, COLOR_MASK, 1, 0, 1, 0);
        BR_EMIT(&scene, DEPTH_MASK, writes_depth);
        BR_EMIT(&scene, CLEAR_COLOR, 0.2, 1, 2, 1);
        BR_EMIT(&scene, CLEAR_DEPTH, 0.1);
        BR_EMIT(&scene, CLEAR, BR_COLOR_BUFFER_BIT | BR_DEPTH_BUFFER_BIT);
        struct br_stored pixel = pixel_at(&scene, 0, 0);
        assert_rgba(pixel.nearest, 0, 51, 0, 255, 0);
        BR_EMIT(&scene, DISABLE, BR_BLEND);
        assert_int_equal(has_near_depth(&scene), writes_depth);
    }
}

TEST(a_near_tie_in_depth_is_undecided)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    BR_EMIT(&scene, ENABLE, BR_DEPTH_TEST);
    draw_unseen(&scene, 0.3);
    draw_at_depth(&scene, 0.300001);
    assert_interval(finish(&scene).range[0], 0, 255);
}

TEST(stencil_ops_saturate_wrap_and_obey_the_mask)
{
    static const struct {
        uint32_t op;
        int before, mask, after;
    } steps[] = {
        {BR_KEEP, 5, 255, 5},        {BR_ZERO, 5, 255, 0},        {BR_REPLACE, 5, 255, 9},
        {BR_INCR, 5, 255, 6},        {BR_INCR, 255, 255, 255},    {BR_DECR, 5, 255, 4},
        {BR_DECR, 0, 255, 0},        {BR_INCR_WRAP, 255, 255, 0}, {BR_DECR_WRAP, 0, 255, 255},
        {BR_INVERT, 0x35, 15, 0x3a},
    };
    for (size_t i = 0; i < 3 * BR_COUNT(steps); i++) {
        size_t row = i / 3;
        size_t path = i % 3; /* the stencil test fails, the depth test fails, or both pass */
        uint32_t ops[3] = {BR_KEEP, BR_KEEP, BR_KEEP};
        ops[path] = steps[row].op;
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        BR_EMIT(&scene, CLEAR_STENCIL, steps[row].before);
        BR_EMIT(&scene, CLEAR, BR_STENCIL_BUFFER_BIT);
        BR_EMIT(&scene, ENABLE, BR_STENCIL_TEST);
        BR_EMIT(&scene, ENABLE, BR_DEPTH_TEST);
        BR_EMIT(&scene, STENCIL_MASK, steps[row].mask);
        BR_EMIT(&scene, STENCIL_OP, ops[0], ops[1], ops[2]);
        BR_EMIT(&scene, STENCIL_FUNC, path == 0 ? BR_NEVER : BR_ALWAYS, 9, 255);
        BR_EMIT(&scene, DEPTH_FUNC, path == 1 ? BR_NEVER : BR_ALWAYS);
        draw_unseen(&scene, 0);
        BR_EMIT(&scene, DISABLE, BR_DEPTH_TEST);
        BR_EMIT(&scene, STENCIL_FUNC, BR_EQUAL, steps[row].after, 255);
        draw_at_depth(&scene, 0);
        assert_interval(finish(&scene).range[0], 255, 255);
    }
}

TEST(covered_samples_are_averaged)
{
    static const uint32_t switches[] = {BR_SAMPLE_MASK, BR_SAMPLE_COVERAGE,
                                        BR_SAMPLE_ALPHA_TO_COVERAGE};
    for (size_t i = 0; i < 2 * BR_COUNT(switches); i++) {
        size_t row = i / 2;
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        scene.target.samples = i % 2 ? 4 : 0;
        BR_EMIT(&scene, ENABLE, switches[row]);
        BR_EMIT(&scene, SAMPLE_MASK_I, 0, 4);
        BR_EMIT(&scene, SAMPLE_COVERAGE, 0.25, 0);
        BR_EMIT(&scene, COLOR, 0.8, 0, 0, 0.25);
        BR_EMIT(&scene, RECT, -3, -3, 9, 3);
        assert_near(finish(&scene).nearest[0], i % 2 ? 51 : 204, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_three_tests_have_the_fragment_on_the_left),
        cmocka_unit_test(depth_is_written_only_with_the_test_and_the_mask_on),
        cmocka_unit_test(a_dropped_fragment_writes_no_depth),
        cmocka_unit_test(a_shader_may_write_its_own_depth),
        cmocka_unit_test(clear_obeys_the_masks_and_ignores_blending),
        cmocka_unit_test(a_near_tie_in_depth_is_undecided),
        cmocka_unit_test(stencil_ops_saturate_wrap_and_obey_the_mask),
        cmocka_unit_test(covered_samples_are_averaged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
