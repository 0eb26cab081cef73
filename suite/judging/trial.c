#include "suite/judging/parts.h"

#include "cases/syntax/syntax.h"
#include "suite/sweep/sweep.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Nobody reads a longer scene of a catalogue case that passed, and they add up to megabytes. */
#define MOST_COMMANDS_ON_A_PASS 300

static const struct br_citation required_grade = {
    "required_grade", "--require", "The pixels are legal, but less accurate than the run demands."};

bool trial_accept(struct trial *trial, enum harness_result result)
{
    if (result == HARNESS_UNSUPPORTED) {
        trial->status = TRIAL_SKIP;
    } else if (result == HARNESS_LOST) {
        trial->status = TRIAL_LOST;
    } else if (result == HARNESS_FAILED) {
        trial->status = TRIAL_FAIL;
        trial->rule = &br_rules[BR_RULE_ERROR];
    }
    return result == HARNESS_OK;
}

static void describe_finding(struct trial *trial, const struct br_finding *finding,
                             const struct br_verdict *verdict)
{
    const struct br_witness *witness = &finding->witness;
    const char *channel = channel_names[witness->channel];
    trial->status = finding->status == BR_FAIL ? TRIAL_FAIL : TRIAL_WARN;
    trial->rule = finding->citation;
    trial->has_witness = true;
    trial->witness = *witness;
    trial->straight_only = finding->straight_only;
    if (finding->citation == &br_rules[BR_RULE_REPEATABLE])
        br_fail(&trial->message, "%s of pixel %d,%d was %.9g, and %.9g when played again", channel,
                witness->x, witness->y, witness->low, witness->driver);
    else if (finding->citation == &br_rules[BR_RULE_DITHER])
        br_fail(&trial->message,
                "%s of pixel %d,%d is %.9g, but the same inputs gave %.9g elsewhere", channel,
                witness->x, witness->y, witness->driver, witness->low);
    else
        br_fail(&trial->message,
                "%s of pixel %d,%d is %.9g, outside %.9g to %.9g (%" PRIu64 " of %" PRIu64
                " pixels%s)",
                channel, witness->x, witness->y, witness->driver, witness->low, witness->high,
                finding->status == BR_FAIL ? verdict->failed : verdict->warned, verdict->checked,
                finding->straight_only ? ", only with no read between passes" : "");
}

static void apply_grade(struct trial *trial, enum br_grade grade,
                        const struct trial_settings *settings)
{
    if (trial->status != TRIAL_PASS && trial->status != TRIAL_WARN)
        return;
    json_object_set_new(trial->record, "grade", json_string(br_grade_name(grade)));
    if (grade <= settings->required_grade)
        return;
    trial->status = TRIAL_FAIL;
    trial->rule = &required_grade;
    br_fail(&trial->message, "the grade is %s, but %s is required", br_grade_name(grade),
            br_grade_name(settings->required_grade));
}

static void check_expectations(struct trial *trial, const struct br_plan *plan)
{
    struct br_message miss;
    if (trial->status == TRIAL_FAIL || br_check_expectations(plan, &miss))
        return;
    trial->status = TRIAL_FAIL;
    trial->rule = &br_rules[BR_RULE_EXPECT];
    trial->has_witness = false;
    trial->message = miss;
}

static bool wants_picture(const struct test_case *test, const struct trial_settings *settings,
                          const struct trial *trial)
{
    bool is_usual = test->keeps_images || trial->status != TRIAL_PASS;
    return settings->pictures == PICTURES_ALL || (settings->pictures == PICTURES_USUAL && is_usual);
}

static bool judge_bands(struct replay *replay, struct trial *trial, struct br_judgement *judgement)
{
    for (int row = 0; row < replay->scene->target.height; row += replay->band_rows) {
        if (!trial_accept(trial, replay_seek(replay, row, &trial->message)))
            return false;
        if (!replay->settings->floor_only && !br_judge(replay->plan, &replay->frames, judgement))
            must_have(NULL);
    }
    return true;
}

static void judge_scene(struct replay *replay, const struct test_case *test, struct trial *trial)
{
    const struct trial_settings *settings = replay->settings;
    struct br_judgement judgement = {0};
    struct br_finding unrepeatable = {BR_FAIL, &br_rules[BR_RULE_REPEATABLE],
                                      .straight_only = true};
    bool is_repeatable;
    if (!settings->floor_only && wants_picture(test, settings, trial))
        picture_follow(replay, &judgement, &trial->picture);
    if (!judge_bands(replay, trial, &judgement) ||
        !trial_accept(
            trial, replay_repeat(replay, &is_repeatable, &unrepeatable.witness, &trial->message)) ||
        settings->floor_only) {
        picture_free(&trial->picture);
        return;
    }

    enum br_fog_model model = br_judgement_best(replay->plan, &judgement);
    const struct br_verdict *verdict = &judgement.verdicts[model];
    const struct br_finding *finding = &verdict->finding;
    if (!is_repeatable && finding->status != BR_FAIL)
        finding = &unrepeatable;
    trial->has_witness = verdict->accuracy.samples > 0;
    trial->witness = verdict->accuracy.worst;
    if (finding->status != BR_PASS)
        describe_finding(trial, finding, verdict);

    json_t *record = trial->record;
    json_object_set_new(record, "target", record_target(&test->scene.target, &replay->caps));
    json_object_set_new(record, "digest", json_sprintf("%016" PRIx64, replay_digest(replay)));
    record_verdict(record, replay->plan, &judgement, model);
    if (verdict->accuracy.samples)
        apply_grade(trial, br_accuracy_grade(&verdict->accuracy), settings);
    check_expectations(trial, replay->plan);
    json_t *curve = record_curve(replay, test, model);
    if (curve)
        json_object_set_new(record, "curve", curve);
    if (wants_picture(test, settings, trial))
        picture_take(replay, model, finding, &trial->picture);
}

static void record_message(struct trial *trial)
{
    /* A driver's log may run over several lines. */
    for (char *at = trial->message.text; (at = strpbrk(at, "\r\n")); at++)
        *at = ' ';
    if (trial->message.line) {
        struct br_message plain = trial->message;
        br_fail(&trial->message, "line %u: %s", plain.line, plain.text);
        trial->message.line = plain.line;
    }
    json_object_set_new(trial->record, "message", record_text(trial->message.text));
}

static void record_scene(struct trial *trial, const struct test_case *test)
{
    bool is_too_long = trial->status == TRIAL_PASS && strcmp(test->family, "scene") != 0 &&
                       test->scene.command_count > MOST_COMMANDS_ON_A_PASS;
    if (is_too_long || json_object_get(trial->record, "scene"))
        return;
    char *text = must_have(scene_to_text(&test->scene));
    json_object_set_new(trial->record, "scene", record_text(text));
    free(text);
}

static void record_state(struct trial *trial, const struct br_plan *plan, bool has_finding)
{
    /* A finding at the end of a play with no reads does not tell which pass went wrong. */
    bool knows_pass = has_finding && !trial->straight_only && br_plan_is_stepwise(plan);
    size_t pass = knows_pass ? trial->witness.pass : SIZE_MAX;
    json_object_set_new(trial->record, "traits",
                        record_traits(plan, pass, has_finding ? trial->witness.buffer : 0));
    json_t *events = record_events(plan, pass);
    if (events)
        json_object_set_new(trial->record, "events", events);
}

static void record_outcome(struct trial *trial, const struct test_case *test,
                           const struct br_plan *plan)
{
    static const char *const statuses[] = {"Pass", "Warn", "Fail", "Skip", "Crash"};
    json_t *record = trial->record;
    bool has_finding = trial->rule && trial->has_witness;
    json_object_set_new(record, "status", json_string(statuses[trial->status]));
    if (trial->status == TRIAL_PASS)
        trial->message = (struct br_message){0};
    else
        record_message(trial);
    if (trial->rule)
        json_object_set_new(record, "rule",
                            json_pack("{ss ss ss}", "id", trial->rule->id, "section",
                                      trial->rule->section, "text", trial->rule->text));
    if (has_finding) {
        json_t *finding = record_witness(&trial->witness);
        size_t pass = trial->witness.pass;
        if (pass < plan->pass_count && plan->passes[pass].command->line)
            json_object_set_new(finding, "line", json_integer(plan->passes[pass].command->line));
        if (trial->straight_only)
            json_object_set_new(finding, "straight_only", json_true());
        json_object_set_new(record, "finding", finding);
    }
    if (!test->is_sweep)
        record_state(trial, plan, has_finding);
    if (trial->picture.width || trial->status == TRIAL_FAIL)
        record_scene(trial, test);
}

void trial_run(struct harness *harness, const struct test_case *test,
               const struct trial_settings *settings, struct trial *trial)
{
    *trial = (struct trial){.record = record_case(test)};
    struct replay replay;
    if (test->is_sweep) {
        enum br_grade grade = BR_GRADE_LEGAL;
        replay_open_unplayed(&replay, test);
        json_object_set_new(trial->record, "traits", record_traits(replay.plan, SIZE_MAX, 0));
        sweep_run(harness, test, settings, trial, &grade);
        if (!settings->floor_only)
            apply_grade(trial, grade, settings);
    } else {
        if (trial_accept(trial, replay_open(&replay, harness, test, settings, &trial->message)))
            judge_scene(&replay, test, trial);
        trial->caps = replay.caps;
    }
    record_outcome(trial, test, replay.plan);
    replay_close(&replay);
}

void trial_free(struct trial *trial)
{
    json_decref(trial->record);
    trial->record = NULL;
    picture_free(&trial->picture);
}
