/* GL errors, the limits on a scene, and what a scene needs. */
#include "reference/tests/support.h"

#include <string.h>

/* Frees the scene. Returns the line at fault. */
static unsigned assert_refused(struct br_scene *scene, const char *words)
{
    struct br_summary summary;
    struct br_message problem;
    assert_false(br_scene_check(scene, BR_API_GL, &summary, &problem));
    if (!strstr(problem.text, words))
        fail_msg("\"%s\" does not mention \"%s\"", problem.text, words);
    br_scene_free(scene);
    return problem.line;
}

TEST(an_illegal_call_raises_its_error_and_changes_nothing)
{
    static const struct {
        struct br_command command;
        uint32_t error;
    } calls[] = {
        {{BR_OP_BLEND_FUNC, 7, {BR_ZERO, BR_LESS}}, BR_INVALID_ENUM},
        {{BR_OP_BLEND_EQUATION, 7, {BR_ONE}}, BR_INVALID_ENUM},
        {{BR_OP_BLEND_EQUATION_SEPARATE, 7, {BR_MULTIPLY, BR_MULTIPLY}}, BR_INVALID_ENUM},
        {{BR_OP_BLEND_FUNC_I, 7, {100000, BR_ZERO, BR_ZERO}}, BR_INVALID_VALUE},
        {{BR_OP_DEPTH_FUNC, 7, {BR_ONE}}, BR_INVALID_ENUM},
        {{BR_OP_FOG_F, 7, {BR_FOG_DENSITY, -1}}, BR_INVALID_VALUE},
        {{BR_OP_FOG_I, 7, {BR_FOG_MODE, BR_FOG_COORD}}, BR_INVALID_ENUM},
        {{BR_OP_CLEAR, 7, {BR_COLOR_BUFFER_BIT | 1}}, BR_INVALID_VALUE},
        {{BR_OP_ACCUM, 7, {BR_RETURN, 1}}, BR_INVALID_OPERATION},
        {{BR_OP_SCISSOR, 7, {0, 0, -1, 1}}, BR_INVALID_VALUE},
        {{BR_OP_ORTHO, 7, {0, 0, 0, 1, 0, 1}}, BR_INVALID_VALUE},
    };
    for (size_t i = 0; i < 2 * BR_COUNT(calls); i++) {
        size_t row = i / 2;
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        enable_blend(&scene, BR_ONE, BR_ONE);
        draw_bytes(&scene, 10, 0, 0, 0);
        br_scene_append(&scene, &calls[row].command);
        if (i % 2) {
            assert_int_equal(assert_refused(&scene, "expect_error"), 7);
            continue;
        }
        BR_EMIT(&scene, EXPECT_ERROR, calls[row].error);
        draw_bytes(&scene, 20, 0, 0, 0);
        assert_interval(finish(&scene).range[0], 30, 30);
    }
}

TEST(an_advanced_equation_needs_its_layout_qualifier)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    BR_EMIT(&scene, SHADER, BR_GLSL);
    BR_EMIT(&scene, ENABLE, BR_BLEND);
    BR_EMIT(&scene, BLEND_EQUATION, BR_SCREEN);
    draw_bytes(&scene, 255, 255, 255, 255);
    BR_EMIT(&scene, EXPECT_ERROR, BR_INVALID_OPERATION);
    assert_interval(finish(&scene).range[0], 0, 0);
}

TEST(commands_that_cannot_be_modelled_are_refused_with_their_line)
{
    static const struct {
        struct br_command command;
        const char *words;
    } refusals[] = {
        {{BR_OP_COLOR, 7, {NAN}}, "out of range"},
        {{BR_OP_COLOR_UB, 7, {256}}, "out of range"},
        {{BR_OP_UPLOAD_FILE, 7, {0}}, "out of range"},
        {{BR_OP_VERTEX, 7, {0}}, "outside glBegin"},
        {{BR_OP_BEGIN, 7, {BR_TRIANGLES}}, "no glEnd"},
        {{BR_OP_END, 7, {0}}, "no glBegin"},
        {{BR_OP_POP_MATRIX, 7, {0}}, "no glPushMatrix"},
        {{BR_OP_REPEAT, 7, {2}}, "never closed"},
        {{BR_OP_END_REPEAT, 7, {0}}, "closes no"},
        {{BR_OP_TEXTURE_COLOR, 7, {2, BR_RGBA8}}, "units 0 and 1"},
        {{BR_OP_TEXTURE, 7, {0, BR_RGBA8, BR_MAX_SIZE + 1, 1, BR_NOISE}}, "texels"},
        {{BR_OP_EXPECT, 7, {4, 0}}, "outside the 4 x 4"},
        {{BR_OP_EXPECT_ERROR, 7, {BR_INVALID_ENUM}}, "GL_NO_ERROR"},
    };
    for (size_t i = 0; i < BR_COUNT(refusals); i++) {
        struct br_scene scene = new_scene(BR_RGBA8, 4, 4);
        draw_at_depth(&scene, 0);
        br_scene_append(&scene, &refusals[i].command);
        assert_int_equal(assert_refused(&scene, refusals[i].words), 7);
    }
}

TEST(smoothing_an_integer_buffer_is_refused)
{
    struct br_scene scene = new_scene(BR_RGBA8UI, 4, 4);
    BR_EMIT(&scene, ENABLE, BR_POLYGON_SMOOTH);
    draw_at_depth(&scene, 0);
    assert_refused(&scene, "smoothing");
}

TEST(targets_have_limits)
{
    static const struct {
        struct br_target target;
        const char *words;
    } refusals[] = {
        {{.width = 0, .height = 1}, "pixels a side"},
        {{.width = 1, .height = BR_MAX_SIZE + 1}, "pixels a side"},
        {{.width = 1, .height = 1, .buffer_count = BR_MAX_BUFFERS + 1}, "colour buffers"},
        {{.width = 1, .height = 1, .buffer_count = 1, .samples = BR_MAX_SAMPLES + 1}, "samples"},
        {{.width = 1, .height = 1, .buffer_count = 1, .formats = {BR_ONE}}, "not a target format"},
        {{BR_SURFACE_PBUFFER, 1, 1, .buffer_count = 1, .formats = {BR_RGB565}}, "pbuffer"},
    };
    for (size_t i = 0; i < BR_COUNT(refusals); i++) {
        struct br_scene scene = {.target = refusals[i].target};
        draw_at_depth(&scene, 0);
        assert_refused(&scene, refusals[i].words);
    }
}

static struct br_scene nested(int size, int levels, double count, enum br_op op)
{
    struct br_scene scene = new_scene(BR_RGBA8, size, size);
    for (int i = 0; i < levels; i++)
        BR_EMIT(&scene, REPEAT, count);
    br_scene_append(&scene, &(struct br_command){.op = op});
    for (int i = 0; i < levels; i++)
        BR_EMIT0(&scene, END_REPEAT);
    return scene;
}

TEST(work_has_limits)
{
    struct br_scene scene = nested(1, BR_MAX_NESTING + 1, 1, BR_OP_CLEAR);
    assert_refused(&scene, "levels");
    scene = nested(1, 1, BR_MAX_PASSES + 1, BR_OP_CLEAR);
    assert_refused(&scene, "draws and clears");
    scene = nested(1, 8, UINT32_MAX, BR_OP_COLOR);
    assert_refused(&scene, "calls");
    scene = nested(1, 1, BR_MAX_PRIMITIVES / 2.0 + 1, BR_OP_RECT);
    assert_refused(&scene, "primitives");
    scene = nested(BR_MAX_SIZE, 1, 1000, BR_OP_CLEAR);
    assert_refused(&scene, "total work");
    scene = nested(1, 1, 0, BR_OP_CLEAR);
    assert_refused(&scene, "neither clears nor draws");
}

TEST(the_summary_counts_unrolled_work_and_needs)
{
    struct br_scene scene = nested(4, 2, 3, BR_OP_RECT);
    BR_EMIT(&scene, CLEAR, BR_COLOR_BUFFER_BIT);
    BR_EMIT(&scene, BLEND_EQUATION, BR_MIN);
    struct br_summary summary;
    struct br_message problem;
    assert_true(br_scene_check(&scene, BR_API_GL, &summary, &problem));
    assert_int_equal(summary.passes, 10);
    assert_int_equal(summary.draws, 9);
    assert_int_equal(summary.primitives, 18);
    assert_int_equal(summary.needs, BR_NEEDS(FULL_BLEND) | BR_NEEDS(MIN_MAX));
    br_scene_free(&scene);
}

TEST(an_expect_is_met_within_half_a_step)
{
    for (int misses = 0; misses < 2; misses++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        draw_bytes(&scene, 100, 0, 0, 0);
        br_scene_append(
            &scene, &(struct br_command){BR_OP_EXPECT, 7, {0, 0, (misses ? 100.6 : 100.4) / 255}});
        draw_bytes(&scene, 0, 0, 0, 0);
        struct br_plan *plan = plan_for(&scene, BR_API_GL);
        struct br_message miss = {0};
        assert_int_equal(br_check_expectations(plan, &miss), !misses);
        assert_int_equal(miss.line, misses ? 7 : 0);
        br_plan_free(plan);
        br_scene_free(&scene);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_illegal_call_raises_its_error_and_changes_nothing),
        cmocka_unit_test(an_advanced_equation_needs_its_layout_qualifier),
        cmocka_unit_test(commands_that_cannot_be_modelled_are_refused_with_their_line),
        cmocka_unit_test(smoothing_an_integer_buffer_is_refused),
        cmocka_unit_test(targets_have_limits),
        cmocka_unit_test(work_has_limits),
        cmocka_unit_test(the_summary_counts_unrolled_work_and_needs),
        cmocka_unit_test(an_expect_is_met_within_half_a_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
