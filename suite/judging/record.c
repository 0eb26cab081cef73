#include "suite/judging/parts.h"

#include <stdlib.h>
#include <string.h>

const char *const channel_names[4] = {"red", "green", "blue", "alpha"};

json_t *record_number(double value)
{
    if (!isfinite(value))
        return json_string(isnan(value) ? "nan" : value > 0 ? "inf" : "-inf");
    if (fabs(value) < 1e9 && fabs(value - br_floor(value + 0.5)) < 1e-12 * fabs(value) + 1e-300)
        return json_integer((json_int_t)br_floor(value + 0.5));
    return json_real(value);
}

/* The length of the well-formed UTF-8 sequence at `text`, or 0. Jansson is the judge of that. */
static size_t sequence_length(const char *text)
{
    unsigned char lead = (unsigned char)*text;
    size_t length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    json_t *probe = strnlen(text, length) == length ? json_stringn(text, length) : NULL;
    json_decref(probe);
    return probe ? length : 0;
}

json_t *record_text(const char *text)
{
    json_t *string = json_string(text);
    if (string)
        return string;
    char *clean = must_have(malloc(3 * strlen(text) + 1));
    char *end = clean;
    while (*text) {
        size_t length = sequence_length(text);
        end = length ? mempcpy(end, text, length) : stpcpy(end, "\xef\xbf\xbd");
        text += length ? length : 1;
    }
    string = json_stringn(clean, (size_t)(end - clean));
    free(clean);
    return string;
}

static json_t *record_color(const double values[4])
{
    return json_pack("[oooo]", record_number(values[0]), record_number(values[1]),
                     record_number(values[2]), record_number(values[3]));
}

json_t *record_witness(const struct br_witness *witness)
{
    return json_pack("{si si si si sI so so so so so so}", "x", witness->x, "y", witness->y,
                     "buffer", witness->buffer, "channel", witness->channel, "pass",
                     (json_int_t)witness->pass, "source", record_color(witness->source),
                     "destination", record_color(witness->destination), "exact",
                     record_number(witness->exact), "low", record_number(witness->low), "high",
                     record_number(witness->high), "driver", record_number(witness->driver));
}

static json_t *record_histogram(const uint64_t bins[BR_HISTOGRAM_BINS])
{
    int first = 0;
    int last = BR_HISTOGRAM_BINS - 1;
    while (first < last && !bins[first])
        first++;
    while (last > first && !bins[last])
        last--;
    json_t *counts = json_array();
    for (int i = first; i <= last; i++)
        json_array_append_new(counts, json_integer((json_int_t)bins[i]));
    int middle = BR_HISTOGRAM_BINS / 2;
    return json_pack("{sf sf so}", "first", (double)(first - middle) / BR_BINS_PER_STEP, "width",
                     1.0 / BR_BINS_PER_STEP, "counts", counts);
}

json_t *record_accuracy(const struct br_accuracy *accuracy, const char *unit)
{
    double samples = (double)accuracy->samples;
    return json_pack(
        "{ss sI so so so so so so}", "unit", unit, "samples", (json_int_t)accuracy->samples,
        "max_error", record_number(accuracy->max_error), "mean_error",
        record_number(accuracy->error_sum / samples), "mean_absolute_error",
        record_number(accuracy->absolute_error_sum / samples), "correctly_rounded",
        record_number((double)accuracy->correctly_rounded / samples), "worst",
        record_witness(&accuracy->worst), "histogram", record_histogram(accuracy->histogram));
}

json_t *record_case(const struct test_case *test)
{
    json_t *record =
        json_pack("{ss so ss ss* ss*}", "type", "case", "name", record_text(test->name), "api",
                  br_api_name(test->api), "family", test->family, "about", test->about);
    json_t *labels = json_object();
    for (int i = 0; i < test->label_count; i++)
        json_object_set_new(labels, test->labels[i].key, record_text(test->labels[i].value));
    if (test->label_count)
        json_object_set(record, "labels", labels);
    json_decref(labels);
    return must_have(record);
}

json_t *record_target(const struct br_target *target, const struct br_caps *caps)
{
    json_t *formats = json_array();
    json_t *bits = json_array();
    for (int i = 0; i < target->buffer_count; i++) {
        const int *of = caps->color_bits[i];
        json_array_append_new(formats,
                              json_string(br_enum_word(BR_IN(FORMAT), target->formats[i]).text));
        json_array_append_new(bits, json_pack("[iiii]", of[0], of[1], of[2], of[3]));
    }
    return json_pack("{si si so so si si si si}", "width", target->width, "height", target->height,
                     "formats", formats, "bits", bits, "depth_bits", caps->depth_bits,
                     "stencil_bits", caps->stencil_bits, "accum_bits", caps->accum_bits, "samples",
                     caps->samples);
}

static json_t *record_loss(const struct br_loss *loss)
{
    static const char *const causes[BR_CAUSE_COUNT] = {"clamping", "storage", "driver", "total"};
    double samples = (double)loss->samples;
    json_t *record = json_pack("{so}", "clamped", record_number((double)loss->clamped / samples));
    for (int i = 0; i < BR_CAUSE_COUNT; i++)
        json_object_set_new(record, causes[i],
                            json_pack("{so so}", "mean", record_number(loss->sum[i] / samples),
                                      "max", record_number(loss->max[i])));
    return record;
}

static json_t *record_fog_models(const struct br_plan *plan, const struct br_judgement *judgement,
                                 enum br_fog_model best)
{
    json_t *names = json_array();
    for (enum br_fog_model model = 0; model < BR_FOG_MODEL_COUNT; model++) {
        const struct br_verdict *verdict = &judgement->verdicts[model];
        if ((plan->fog_models >> model & 1) && !verdict->failed &&
            (!verdict->warned || model == best))
            json_array_insert_new(
                names, model == best ? 0 : json_array_size(names),
                json_string(br_fog_model_name(model, plan->has_free_fog_distance)));
    }
    return names;
}

void record_verdict(json_t *record, const struct br_plan *plan,
                    const struct br_judgement *judgement, enum br_fog_model best)
{
    const struct br_verdict *verdict = &judgement->verdicts[best];
    json_object_update_new(
        record,
        json_pack("{sI sI sI sI sI}", "passes", (json_int_t)plan->pass_count, "checked",
                  (json_int_t)verdict->checked, "undecided", (json_int_t)verdict->undecided,
                  "failed", (json_int_t)verdict->failed, "warned", (json_int_t)verdict->warned));
    if (verdict->accuracy.samples) {
        bool in_ulps = plan->buffers[0][verdict->accuracy.worst.buffer].is_float;
        json_object_set_new(record, "accuracy",
                            record_accuracy(&verdict->accuracy, in_ulps ? "ulp" : "step"));
    }
    if (verdict->loss.samples)
        json_object_set_new(record, "loss", record_loss(&verdict->loss));
    if (plan->fog_models)
        json_object_set_new(record, "fog_models", record_fog_models(plan, judgement, best));
}
