/* The judge passes a sound driver, and fails each kind of broken one. */
#include "reference/tests/support.h"

#define SIZE 16

static struct br_scene blend_scene(uint32_t format, uint32_t pattern, uint32_t source,
                                   uint32_t destination)
{
    struct br_scene scene = new_scene(format, SIZE, SIZE);
    BR_EMIT(&scene, UPLOAD, pattern, 1);
    BR_EMIT(&scene, TEXTURE, 0, BR_RGBA8, SIZE, SIZE, pattern, 2);
    enable_blend(&scene, source, destination);
    draw_at_depth(&scene, 0);
    return scene;
}

static struct br_scene over_scene(uint32_t format, uint32_t pattern)
{
    return blend_scene(format, pattern, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA);
}

static void assert_finding(struct br_verdict verdict, enum br_status status, const char *rule)
{
    assert_int_equal(verdict.finding.status, status);
    assert_string_equal(verdict.finding.citation->id, rule);
}

static struct br_verdict judge_tampered(const struct br_scene *scene, int x, int y, int channel,
                                        double value)
{
    struct br_recording recording = record(scene);
    tamper(scene, &recording, x, y, channel, value);
    struct br_verdict verdict = judge(scene, &recording, NULL);
    br_recording_free(&recording);
    return verdict;
}

TEST(in_every_format_a_sound_driver_is_exact_and_a_draw_left_out_fails)
{
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(FORMAT), row));) {
        struct br_scene scene = over_scene(row->value, BR_NOISE);
        struct br_caps caps = caps_for(&scene, BR_API_ES3);
        struct br_verdict verdict;
        assert_true(br_judge_simulation(&scene, &caps, BR_SIMULATE_SOUND, 0, SIZE, &verdict));
        assert_int_equal(verdict.finding.status, BR_PASS);
        assert_int_equal(verdict.checked, SIZE * SIZE);
        assert_int_equal(verdict.undecided, 0);
        assert_true(verdict.accuracy.samples >= verdict.checked);
        assert_int_equal(br_accuracy_grade(&verdict.accuracy), BR_GRADE_EXACT);

        assert_true(
            br_judge_simulation(&scene, &caps, BR_SIMULATE_DRAWS_LEFT_OUT, 0, SIZE, &verdict));
        assert_int_equal(verdict.finding.status, BR_FAIL);
        assert_true(verdict.failed + verdict.warned > verdict.checked * 3 / 4);
        br_scene_free(&scene);
    }
}

TEST(the_ends_of_the_interval_pass_and_one_step_outside_fails)
{
    /* 200 * 100/255 = 78.4 and 50 * 155/255 = 30.4, each rounded either way. */
    struct br_scene scene = new_scene(BR_RGBA8, 4, 4);
    BR_EMIT(&scene, UPLOAD_COLOR, 0, 50 / 255.0, 0, 0);
    BR_EMIT(&scene, ENABLE, BR_SCISSOR_TEST);
    BR_EMIT(&scene, SCISSOR, 2, 3, 1, 1);
    enable_blend(&scene, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA);
    draw_bytes(&scene, 0, 200, 0, 100);
    static const enum br_grade grades[] = {BR_GRADE_FAITHFUL, BR_GRADE_EXACT, BR_GRADE_LEGAL};
    for (int code = 108; code <= 110; code++) {
        struct br_verdict verdict = judge_tampered(&scene, 2, 3, 1, code);
        assert_int_equal(verdict.finding.status, BR_PASS);
        assert_int_equal(br_accuracy_grade(&verdict.accuracy), grades[code - 108]);
    }
    for (int code = 107; code <= 111; code += 4) {
        struct br_verdict verdict = judge_tampered(&scene, 2, 3, 1, code);
        const struct br_witness *witness = &verdict.finding.witness;
        assert_finding(verdict, BR_FAIL, "blend");
        assert_int_equal(verdict.failed, 1);
        assert_true(witness->x == 2 && witness->y == 3 && witness->channel == 1);
        assert_true(witness->low == 108 && witness->high == 110 && witness->driver == code);
        assert_rgba(witness->source, 1e-9, 0, 200, 0, 100);
        assert_rgba(witness->destination, 0, 0, 50, 0, 0);
    }
    br_scene_free(&scene);
}

TEST(swapped_factors_fail)
{
    struct br_scene asked = over_scene(BR_RGBA8, BR_NOISE);
    struct br_scene played = blend_scene(BR_RGBA8, BR_NOISE, BR_ONE_MINUS_SRC_ALPHA, BR_SRC_ALPHA);
    struct br_verdict verdict = judge_mistake(&asked, &played);
    assert_int_equal(verdict.finding.status, BR_FAIL);
    assert_true(verdict.failed > verdict.checked * 9 / 10);
}

TEST(a_write_under_the_colour_mask_fails)
{
    struct br_scene scene = new_scene(BR_RGBA8, 4, 4);
    BR_EMIT(&scene, COLOR_MASK, 1, 0, 1, 1);
    draw_bytes(&scene, 1, 1, 1, 1);
    assert_finding(judge_tampered(&scene, 0, 0, 1, 1), BR_FAIL, "mask");
    br_scene_free(&scene);
}

TEST(a_write_under_the_depth_mask_fails)
{
    struct br_scene scenes[2];
    for (int writes = 0; writes < 2; writes++) {
        scenes[writes] = new_scene(BR_RGBA8, 4, 4);
        BR_EMIT(&scenes[writes], ENABLE, BR_DEPTH_TEST);
        BR_EMIT(&scenes[writes], DEPTH_MASK, writes);
        draw_bytes(&scenes[writes], 9, 9, 9, 9);
        BR_EMIT(&scenes[writes], COLOR, 1, 1, 1, 1);
        draw_at_depth(&scenes[writes], 0.5);
    }
    assert_finding(judge_mistake(&scenes[0], &scenes[1]), BR_FAIL, "depth");
}

TEST(equal_inputs_must_give_equal_outputs)
{
    struct br_scene scene = new_scene(BR_RGBA8, 4, 4);
    BR_EMIT(&scene, COLOR, 100.3 / 255, 0, 0, 1);
    draw_at_depth(&scene, 0);
    assert_interval(pixel_at(&scene, 1, 2).range[0], 100, 101);
    assert_finding(judge_tampered(&scene, 1, 2, 0, 101), BR_FAIL, "dither");
    br_scene_free(&scene);
}

TEST(a_missed_sum_warns_and_a_changed_operand_fails)
{
    for (int is_sum = 0; is_sum < 2; is_sum++) {
        struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
        BR_EMIT(&scene, UPLOAD_COLOR, 0.2, 0, 0, 0);
        enable_blend(&scene, is_sum ? BR_ONE : BR_ZERO, BR_ONE);
        draw_bytes(&scene, 10, 0, 0, 0);
        assert_finding(judge_tampered(&scene, 0, 0, 0, is_sum ? 62 : 52),
                       is_sum ? BR_WARN : BR_FAIL, is_sum ? "float_noise" : "unchanged_operand");
        br_scene_free(&scene);
    }
}

TEST(a_negative_value_read_as_zero_warns_on_es_only)
{
    static const struct {
        enum br_api api;
        double value;
        enum br_status status;
    } reads[] = {{BR_API_ES3, 0, BR_WARN}, {BR_API_ES3, -1, BR_FAIL}, {BR_API_CORE, 0, BR_FAIL}};
    struct br_scene scene = new_scene(BR_RGBA8_SNORM, 1, 1);
    BR_EMIT(&scene, UPLOAD_COLOR, -1, 0, 0, 0);
    for (size_t i = 0; i < BR_COUNT(reads); i++) {
        struct br_recording recording = record(&scene);
        tamper(&scene, &recording, 0, 0, 0, reads[i].value);
        struct br_plan *plan = plan_for(&scene, reads[i].api);
        assert_int_equal(br_judge_pixel(plan, &recording.frames, 0, 0, 0).status, reads[i].status);
        br_plan_free(plan);
        br_recording_free(&recording);
    }
    br_scene_free(&scene);
}

TEST(not_a_number_fails)
{
    struct br_scene scene = over_scene(BR_RGBA16F, BR_NOISE);
    assert_finding(judge_tampered(&scene, 3, 3, 0, NAN), BR_FAIL, "blend");
    br_scene_free(&scene);
}

TEST(a_fault_that_shows_only_without_reads_fails)
{
    struct br_scene scene = over_scene(BR_RGBA8, BR_NOISE);
    struct br_recording recording = record(&scene);
    recording.straight[0] = fmodf(recording.straight[0] + 128, 256);
    struct br_verdict verdict = judge(&scene, &recording, NULL);
    assert_finding(verdict, BR_FAIL, "blend");
    assert_true(verdict.finding.straight_only);
    br_recording_free(&recording);
    br_scene_free(&scene);
}

TEST(a_fault_without_reads_cites_the_last_pass_that_reached_the_pixel)
{
    struct br_scene scene = over_scene(BR_RGBA8, BR_NOISE);
    BR_EMIT(&scene, RECT, 0, 0, 1, 1);
    struct br_recording recording = record(&scene);
    recording.straight[0] = (float)(((int)recording.straight[0] + 128) % 256);
    assert_finding(judge(&scene, &recording, NULL), BR_FAIL, "blend");
    br_recording_free(&recording);
    br_scene_free(&scene);
}

TEST(a_write_far_from_a_draw_fails_at_that_draw)
{
    struct br_scene scene = over_scene(BR_RGBA8, BR_NOISE);
    BR_EMIT(&scene, RECT, 0, 0, 1, 1);
    struct br_recording recording = record(&scene);
    float *after_the_rect =
        recording.stepwise + 2 * br_frame_size(&scene.target, scene.target.height);
    after_the_rect[3] = fmodf(after_the_rect[3] + 1, 256);
    struct br_verdict verdict = judge(&scene, &recording, NULL);
    assert_finding(verdict, BR_FAIL, "raster");
    assert_int_equal(verdict.finding.witness.pass, 2);
    br_recording_free(&recording);
    br_scene_free(&scene);
}

TEST(a_fail_cites_smoothing_and_the_scissor_where_they_decide)
{
    struct br_scene smooth = new_scene(BR_RGBA8, 4, 4);
    BR_EMIT(&smooth, ENABLE, BR_POLYGON_SMOOTH);
    enable_blend(&smooth, BR_ONE, BR_ZERO);
    BR_EMIT(&smooth, COLOR_UB, 255, 255, 255, 102);
    BR_EMIT(&smooth, BEGIN, BR_TRIANGLES);
    BR_EMIT(&smooth, VERTEX, -3, -3, 0, 1);
    BR_EMIT(&smooth, VERTEX, 9, -3, 0, 1);
    BR_EMIT(&smooth, VERTEX, -3, 9, 0, 1);
    BR_EMIT0(&smooth, END);
    assert_finding(judge_tampered(&smooth, 1, 1, 3, 255), BR_FAIL, "smooth");
    br_scene_free(&smooth);

    struct br_scene scenes[2];
    for (int width = 1; width <= 2; width++) {
        struct br_scene *scene = &scenes[width - 1];
        *scene = new_scene(BR_RGBA8, 4, 4);
        scene->target.samples = 4;
        BR_EMIT(scene, ENABLE, BR_SCISSOR_TEST);
        BR_EMIT(scene, SCISSOR, 0, 0, width, 4);
        draw_bytes(scene, 255, 255, 255, 255);
    }
    assert_finding(judge_mistake(&scenes[0], &scenes[1]), BR_FAIL, "scissor");
}

TEST(the_loss_is_split_by_cause)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    enable_blend(&scene, BR_ONE, BR_ONE);
    BR_EMIT(&scene, COLOR, 0.8, 10.25 / 255, 0, 0);
    draw_at_depth(&scene, 0);
    draw_at_depth(&scene, 0);
    struct br_loss loss = judge_tampered(&scene, 0, 0, 1, 21).loss;
    assert_int_equal(loss.clamped, 1);
    assert_rgba(loss.max, 1e-6, 0.6, 0.5 / 255, 1 / 255.0, 0.6);
    br_scene_free(&scene);
}

TEST(bands_add_up_to_the_whole)
{
    struct br_scene scene = over_scene(BR_RGB565, BR_NOISE);
    struct br_recording recording = record(&scene);
    struct br_accuracy whole = judge(&scene, &recording, NULL).accuracy;
    struct br_caps caps = caps_for(&scene, BR_API_GL);
    struct br_accuracy merged = {0};
    for (int row = 0; row < SIZE; row += 4) {
        struct br_verdict band;
        assert_true(br_judge_simulation(&scene, &caps, BR_SIMULATE_SOUND, row, 4, &band));
        br_accuracy_merge(&merged, &band.accuracy);
    }
    assert_int_equal(merged.samples, 3 * SIZE * SIZE);
    assert_memory_equal(merged.histogram, whole.histogram, sizeof whole.histogram);
    assert_near(merged.max_error, whole.max_error, 0);
    assert_near(merged.error_sum, whole.error_sum, 1e-9);
    br_recording_free(&recording);
    br_scene_free(&scene);
}

TEST(every_rule_and_allowance_has_a_citation)
{
    for (int i = 0; i < BR_RULE_COUNT + BR_ALLOWANCE_COUNT; i++) {
        const struct br_citation *citation =
            i < BR_RULE_COUNT ? &br_rules[i] : &br_allowances[i - BR_RULE_COUNT];
        assert_true(citation->id && citation->section && citation->text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_every_format_a_sound_driver_is_exact_and_a_draw_left_out_fails),
        cmocka_unit_test(the_ends_of_the_interval_pass_and_one_step_outside_fails),
        cmocka_unit_test(swapped_factors_fail),
        cmocka_unit_test(a_write_under_the_colour_mask_fails),
        cmocka_unit_test(a_write_under_the_depth_mask_fails),
        cmocka_unit_test(equal_inputs_must_give_equal_outputs),
        cmocka_unit_test(a_missed_sum_warns_and_a_changed_operand_fails),
        cmocka_unit_test(a_negative_value_read_as_zero_warns_on_es_only),
        cmocka_unit_test(not_a_number_fails),
        cmocka_unit_test(a_fault_that_shows_only_without_reads_fails),
        cmocka_unit_test(a_fault_without_reads_cites_the_last_pass_that_reached_the_pixel),
        cmocka_unit_test(a_write_far_from_a_draw_fails_at_that_draw),
        cmocka_unit_test(a_fail_cites_smoothing_and_the_scissor_where_they_decide),
        cmocka_unit_test(the_loss_is_split_by_cause),
        cmocka_unit_test(bands_add_up_to_the_whole),
        cmocka_unit_test(every_rule_and_allowance_has_a_citation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
