/* `blendcheck explain`: plays the scene, picks the pixel, and tells its history. */
#include "suite/explain/worst.h"
#include "suite/info/printable.h"
#include "suite/judging/subject.h"
#include "suite/repro/sweep_scene.h"
#include "suite/terminal.h"

#include <stdio.h>

static const struct trial_settings settings = {.required_grade = BR_GRADE_LEGAL};

static bool check_request(const struct diagnosis_request *request, const struct br_target *target,
                          struct br_message *problem)
{
    if (request->has_pixel && (request->x < 0 || request->x >= target->width || request->y < 0 ||
                               request->y >= target->height))
        return br_fail(problem, "pixel %d,%d lies outside the %d x %d target", request->x,
                       request->y, target->width, target->height);
    return request->buffer < target->buffer_count ||
           br_fail(problem, "there is no buffer %d: the target has %d, counted from 0",
                   request->buffer, target->buffer_count);
}

/* A fog model must fit the whole image; else the row that was asked for is enough. */
static enum harness_result judge(struct replay *replay, const struct diagnosis_request *request,
                                 struct history *history, struct br_verdict *verdict)
{
    struct br_judgement judgement = {0};
    struct br_message *problem = &history->why_no_driver;
    enum harness_result result = HARNESS_OK;
    for (int row = 0; row < replay->scene->target.height && !result; row += replay->band_rows) {
        bool is_asked_for = request->y >= row && request->y < row + replay->band_rows;
        if (request->has_pixel && !is_asked_for && !replay->plan->fog_models)
            continue;
        result = replay_seek(replay, row, problem);
        if (!result && !br_judge(replay->plan, &replay->frames, &judgement))
            must_have(NULL);
    }
    history->fog_model = br_judgement_best(replay->plan, &judgement);
    *verdict = judgement.verdicts[history->fog_model];

    bool is_repeatable = true;
    struct br_finding again = {BR_FAIL, &br_rules[BR_RULE_REPEATABLE], .straight_only = true};
    if (!result && verdict->finding.status != BR_FAIL)
        result = replay_repeat(replay, &is_repeatable, &again.witness, problem);
    if (!is_repeatable)
        verdict->finding = again;
    return result;
}

static void choose_pixel(const struct diagnosis_request *request, const struct br_verdict *verdict,
                         struct history *history)
{
    const struct br_witness *witness = NULL;
    history->why_this_pixel = "the one that loses most to clamping and storage";
    if (verdict->finding.status != BR_PASS) {
        witness = &verdict->finding.witness;
        history->why_this_pixel = "the driver's worst";
    } else if (br_accuracy_grade(&verdict->accuracy) != BR_GRADE_EXACT) {
        witness = &verdict->accuracy.worst;
        history->why_this_pixel = "the driver's least accurate";
    }
    if (witness && !request->has_pixel) {
        history->x = witness->x;
        history->y = witness->y;
        history->buffer = request->buffer < 0 ? witness->buffer : request->buffer;
        return;
    }
    worst_by_loss(history, request->has_pixel, request->buffer >= 0);
    if (request->has_pixel)
        history->why_this_pixel = NULL;
}

/* Two rules compare a pixel with another one or with another play, so it cannot fail them alone. */
static void judge_pixel(const struct replay *replay, const struct br_finding *gravest,
                        struct history *history)
{
    history->finding =
        br_judge_pixel(replay->plan, &replay->frames, history->fog_model, history->x, history->y);
    if (gravest->status > history->finding.status && gravest->witness.x == history->x &&
        gravest->witness.y == history->y)
        history->finding = *gravest;
}

static void investigate(const struct diagnosis_request *request, struct harness *harness,
                        struct replay *replay, struct history *history)
{
    struct br_message *problem = &history->why_no_driver;
    struct br_message no_harness = *problem;
    struct br_verdict verdict = {0};
    enum harness_result result = replay_open(replay, harness, history->test, &settings, problem);
    history->plan = replay->plan;
    if (!harness)
        *problem = no_harness;
    if (result == HARNESS_OK)
        result = judge(replay, request, history, &verdict);
    choose_pixel(request, &verdict, history);
    if (result == HARNESS_OK)
        result = replay_seek(replay, history->y, problem);

    history->driver_refused = result == HARNESS_FAILED || result == HARNESS_LOST;
    if (result == HARNESS_OK) {
        history->driver = harness_api(harness, history->test->api, problem);
        judge_pixel(replay, &verdict.finding, history);
    } else if (problem->line) {
        struct br_message plain = *problem;
        br_fail(problem, "on line %u, %s", plain.line, plain.text);
    }
    if (request->buffer < 0 && history->finding.status != BR_PASS)
        history->buffer = history->finding.witness.buffer;
    history_trace(history, history->driver ? &replay->frames : NULL, request->all_passes);
}

static void tell(const struct diagnosis_request *request, const struct history *history)
{
    if (!request->json) {
        history_narrate(history);
        return;
    }
    json_t *object = history_to_json(history);
    json_dumpf(object, stdout, JSON_ENSURE_ASCII);
    putchar('\n');
    json_decref(object);
}

int explain_main(const struct diagnosis_request *request)
{
    struct test_case test;
    struct br_message problem;
    struct history history = {
        .test = &test,
        .x = request->x,
        .y = request->y,
        .buffer = request->buffer < 0 ? 0 : request->buffer,
    };
    struct harness *harness = harness_open(&request->driver, &history.why_no_driver);
    bool is_loaded = subject_load(request, harness, &test, &problem);
    int code = EXIT_BAD_INPUT;
    if (is_loaded && check_request(request, &test.scene.target, &problem)) {
        struct replay replay;
        if (harness && test.is_sweep && !request->has_pixel)
            sweep_scene_take(harness, &test, &settings);
        investigate(request, harness, &replay, &history);
        tell(request, &history);
        code = EXIT_AS_EXPECTED;
        history_free(&history);
        replay_close(&replay);
    } else {
        complain(code, "%s", printable(problem.text).text);
    }
    if (is_loaded)
        case_free(&test);
    harness_close(harness);
    return code;
}
