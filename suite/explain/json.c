/* A pixel's history as one JSON object; docs/diagnosing.md lists its keys. */
#include "suite/explain/narrate.h"
#include "suite/judging/parts.h"

/* The array of an expression's values for the channels `c`. */
#define SET_CHANNELS(object, key, expression)                                                      \
    do {                                                                                           \
        json_t *array = json_array();                                                              \
        for (int c = 0; c < 4; c++)                                                                \
            json_array_append_new(array, record_number(expression));                               \
        json_object_set_new(object, key, array);                                                   \
    } while (0)

static void set_chain(json_t *object, const struct history *history, const struct br_stored *stored,
                      const double *driver)
{
    const struct br_channels *channels = history_channels(history);
    const bool *has = channels->has;
    SET_CHANNELS(object, "unclamped",
                 has[c] ? stored->unclamped[c] / br_channels_scale(channels, c) : c == 3);
    SET_CHANNELS(object, "ideal",
                 has[c] ? stored->ideal[c] / br_channels_scale(channels, c) : c == 3);
    SET_CHANNELS(object, "nearest", has[c] ? stored->nearest[c] : 0);
    SET_CHANNELS(object, "low", has[c] ? stored->range[c].low : 0);
    SET_CHANNELS(object, "high", has[c] ? stored->range[c].high : 0);
    if (driver)
        SET_CHANNELS(object, "driver", driver[c]);
    else
        json_object_set_new(object, "driver", json_null());
}

static json_t *tests_to_json(const struct br_pass *pass, const struct fragment_event *event)
{
    const struct br_switches *on = &pass->state->on;
    const struct {
        const char *key;
        bool applies;
        struct br_decision decision;
    } tests[] = {
        {"covers", true, event->fragment.covers},
        {"discard", pass->state->shader & (BR_DISCARD | BR_CHROMA_KEY), event->fragment.survives},
        {"sample_coverage", pass->geometry->is_multisampled, event->gates.sample_mask},
        {"alpha", on->alpha_test, event->gates.alpha},
        {"stencil", on->stencil_test, event->gates.stencil},
        {"depth", on->depth_test, event->gates.depth},
    };
    json_t *object = json_object();
    for (size_t i = 0; i < BR_COUNT(tests); i++) {
        if (tests[i].applies)
            json_object_set_new(object, tests[i].key, json_string(outcome_name(tests[i].decision)));
    }
    return object;
}

static json_t *blend_to_json(const struct br_blend_terms terms[4])
{
    json_t *object = json_object();
    SET_CHANNELS(object, "source", terms[c].source);
    SET_CHANNELS(object, "source_factor", terms[c].source_factor);
    SET_CHANNELS(object, "destination", terms[c].destination);
    SET_CHANNELS(object, "destination_factor", terms[c].destination_factor);
    SET_CHANNELS(object, "result", terms[c].result);
    return object;
}

static json_t *fragment_to_json(const struct history *history, const struct br_pass *pass,
                                const struct fragment_event *event)
{
    const struct br_fragment *fragment = &event->fragment;
    json_t *object = json_pack("{so}", "tests", tests_to_json(pass, event));
    SET_CHANNELS(object, "color", history_color(history, pass, fragment)[c].ideal);
    if (history->plan->samples > 1)
        json_object_set_new(object, "samples",
                            json_pack("[ii]", event->first_sample, event->last_sample));
    if (pass->state->on.depth_test)
        json_object_set_new(object, "depth", record_number(fragment->depth.ideal));
    if (fog_applies(pass))
        json_object_set_new(object, "fog_factor", record_number(fragment->fog_factor));
    if (pass->geometry->is_smooth)
        json_object_set_new(object, "coverage", record_number(fragment->coverage));
    if (event->is_blended)
        json_object_set_new(object, "blend", blend_to_json(event->terms));
    return object;
}

static json_t *pass_to_json(const struct history *history, const struct pass_event *event)
{
    const struct br_pass *pass = &history->plan->passes[event->index];
    json_t *fragments = json_array();
    for (size_t i = 0; i < event->fragment_count; i++)
        json_array_append_new(fragments, fragment_to_json(history, pass, &event->fragments[i]));
    json_t *object = json_pack("{sI ss so sI}", "pass", (json_int_t)event->index, "command",
                               br_ops[pass->command->op].name, "fragments", fragments,
                               "fragments_left_out", (json_int_t)event->fragments_left_out);
    if (pass->command->line)
        json_object_set_new(object, "line", json_integer(pass->command->line));
    set_chain(object, history, &event->after, event->has_driver ? event->driver : NULL);
    return object;
}

static void set_verdict(json_t *object, const struct history *history)
{
    static const char *const statuses[] = {"Pass", "Warn", "Fail"};
    const struct br_finding *finding = &history->finding;
    const struct br_citation *rule =
        history->driver_refused ? &br_rules[BR_RULE_ERROR] : finding->citation;
    const char *status = history->driver           ? statuses[finding->status]
                         : history->driver_refused ? "Fail"
                                                   : "Skip";
    json_object_set_new(object, "status", json_string(status));
    json_object_set_new(object, "conclusion", record_text(history_conclusion(history).text));
    json_object_set_new(object, "renderer",
                        history->driver ? record_text(history->driver->renderer) : json_null());
    if (!history->driver)
        json_object_set_new(object, "message", record_text(history->why_no_driver.text));
    if (rule)
        json_object_set_new(
            object, "rule",
            json_pack("{ss ss ss}", "id", rule->id, "section", rule->section, "text", rule->text));
    if (finding->status != BR_PASS)
        json_object_set_new(object, "finding", record_witness(&finding->witness));
}

json_t *history_to_json(const struct history *history)
{
    const struct test_case *test = history->test;
    const struct br_plan *plan = history->plan;
    json_t *object = must_have(json_pack("{so ss si si si so}", "name", record_text(test->name),
                                         "api", br_api_name(test->api), "x", history->x, "y",
                                         history->y, "buffer", history->buffer, "target",
                                         record_target(&test->scene.target, &plan->caps)));
    set_verdict(object, history);
    set_chain(object, history, &history->end, history->driver ? history->end_driver : NULL);
    if (plan->fog_models)
        json_object_set_new(
            object, "fog_model",
            json_string(br_fog_model_name(history->fog_model, plan->has_free_fog_distance)));

    json_t *passes = json_array();
    for (size_t i = 0; i < history->pass_count; i++)
        json_array_append_new(passes, pass_to_json(history, &history->passes[i]));
    json_object_set_new(object, "pass_count", json_integer((json_int_t)plan->pass_count));
    json_object_set_new(object, "passes", passes);
    return object;
}
