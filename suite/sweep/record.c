#include "suite/sweep/record.h"

#include "cases/exhaustive/exhaustive.h"
#include "cases/syntax/syntax.h"
#include "suite/judging/parts.h"
#include "suite/results/base64.h"

#include <inttypes.h>
#include <stdlib.h>

#define MAP_CELLS ((size_t)BR_MAP_SIZE * BR_MAP_SIZE)

static json_t *record_error_map(const struct br_sweep *sweep, const struct br_sweep_tally *tally)
{
    uint16_t map[BR_MAP_SIZE][BR_MAP_SIZE];
    br_sweep_error_map(sweep, tally, map);
    int unit = tally->worst.size > UINT8_MAX ? (tally->worst.size - 1) / UINT8_MAX + 1 : 1;
    uint8_t bytes[MAP_CELLS];
    /* Rounded up, so that no error looks like none. */
    for (size_t i = 0; i < MAP_CELLS; i++)
        bytes[i] = (uint8_t)((map[i / BR_MAP_SIZE][i % BR_MAP_SIZE] + unit - 1) / unit);
    return json_pack("{si si ss ss sf so}", "width", BR_MAP_SIZE, "height", BR_MAP_SIZE, "x",
                     br_variable_name(br_sweep_column_variable(sweep)), "y",
                     br_variable_name(br_sweep_row_variable(sweep)), "unit",
                     (double)unit / BR_PARTS_PER_STEP, "data", record_base64(bytes, sizeof bytes));
}

static json_t *record_coverage(const struct br_sweep *sweep, const struct br_sweep_tally *tally)
{
    json_t *variables = json_array();
    for (enum br_variable variable = 0; variable < BR_VARIABLE_COUNT; variable++) {
        if (sweep->variables >> variable & 1)
            json_array_append_new(variables, json_string(br_variable_name(variable)));
    }
    uint64_t inputs = sweep->is_sampled ? tally->pixels : UINT64_C(1) << 8 * sweep->variable_count;
    return json_pack("{so sI sb so}", "variables", variables, "inputs", (json_int_t)inputs,
                     "sampled", sweep->is_sampled, "error_map", record_error_map(sweep, tally));
}

static void record_pixel_scene(json_t *record, const struct br_sweep *sweep,
                               const struct br_sweep_input *input)
{
    struct br_scene scene;
    exhaustive_pixel_scene(&scene, sweep, input);
    char *text = must_have(scene_to_text(&scene));
    json_object_set_new(record, "scene", record_text(text));
    free(text);
    br_scene_free(&scene);
}

static void describe_miss(struct trial *trial, const struct br_sweep *sweep,
                          const struct br_sweep_tally *tally)
{
    const struct br_sweep_witness *miss = tally->failed ? &tally->failure : &tally->warning;
    struct br_sweep_expected expected = br_sweep_expect(sweep->state, &miss->input, miss->channel);
    trial->status = tally->failed ? TRIAL_FAIL : TRIAL_WARN;
    trial->rule = !tally->failed                  ? &br_allowances[BR_ALLOW_FLOAT_NOISE]
                  : expected.is_unchanged_operand ? &br_rules[BR_RULE_UNCHANGED_OPERAND]
                                                  : &br_rules[BR_RULE_BLEND];
    trial->witness = br_sweep_describe(sweep->state, miss);
    const uint8_t *source = miss->input.source;
    const uint8_t *destination = miss->input.destination;
    br_fail(&trial->message,
            "%s of source %d,%d,%d,%d on destination %d,%d,%d,%d is %d, outside %d to %d (%" PRIu64
            " of %" PRIu64 " pixels)",
            channel_names[miss->channel], source[0], source[1], source[2], source[3],
            destination[0], destination[1], destination[2], destination[3], miss->driver,
            expected.low, expected.high, tally->failed ? tally->failed : tally->warned,
            tally->pixels);
    record_pixel_scene(trial->record, sweep, &miss->input);
}

enum br_grade sweep_record(struct trial *trial, const struct br_sweep *sweep,
                           const struct br_sweep_tally *tally, enum br_grade required_grade)
{
    struct br_accuracy accuracy = br_sweep_accuracy(sweep->state, tally);
    json_t *figures = record_accuracy(&accuracy, "step");
    const uint8_t *constant = tally->worst.input.constant;
    if (br_sweep_uses_constant(sweep))
        json_object_set_new(
            json_object_get(figures, "worst"), "constant",
            json_pack("[iiii]", constant[0], constant[1], constant[2], constant[3]));
    json_object_update_new(trial->record,
                           json_pack("{so sI sI si sI sI so so}", "digest",
                                     json_sprintf("%016" PRIx64, tally->digest), "passes",
                                     2 * (json_int_t)sweep->tile_count, "checked",
                                     (json_int_t)tally->pixels, "undecided", 0, "failed",
                                     (json_int_t)tally->failed, "warned", (json_int_t)tally->warned,
                                     "accuracy", figures, "sweep", record_coverage(sweep, tally)));

    enum br_grade grade = br_accuracy_grade(&accuracy);
    trial->has_witness = true;
    trial->witness = accuracy.worst;
    if (tally->failed || tally->warned)
        describe_miss(trial, sweep, tally);
    else if (grade > required_grade)
        record_pixel_scene(trial->record, sweep, &tally->worst.input);
    return grade;
}
