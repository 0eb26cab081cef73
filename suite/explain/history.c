#include "suite/explain/history.h"

#include <stdlib.h>
#include <string.h>

#define SHOWN_AT_EACH_END 4
#define SHOWN_IN_FULL 12
#define SHOWN_FRAGMENTS 6

struct tracing {
    struct pass_event *event;
    size_t most_fragments;
};

static bool reaches_pixel(const struct br_effect *effect)
{
    return effect->fragments || (effect->gate != BR_RULE_RASTER && effect->gate != BR_RULE_SCISSOR);
}

/*
 * Of a long scene: both ends of the passes that reach the pixel, and the one that went wrong with
 * the one before it.
 */
static bool *choose_passes(const struct history *history, bool all_passes)
{
    size_t count = history->plan->pass_count;
    bool *is_shown = must_have(calloc(count + 1, sizeof *is_shown));
    size_t reaching = 0;
    struct br_walk walk;
    br_walk_start(&walk, history->plan, NULL, (struct br_reading){0, history->fog_model},
                  history->x, history->y);
    for (size_t i = 0; i < count; i++) {
        br_walk_step(&walk);
        is_shown[i] = reaches_pixel(&walk.effect);
        reaching += is_shown[i];
    }
    size_t culprit = history->finding.witness.pass;
    for (size_t i = 0, rank = 0; i < count; i++) {
        rank += is_shown[i];
        is_shown[i] &= reaching <= SHOWN_IN_FULL || rank <= SHOWN_AT_EACH_END ||
                       rank > reaching - SHOWN_AT_EACH_END;
        is_shown[i] |= all_passes || count <= SHOWN_IN_FULL ||
                       (history->finding.status != BR_PASS && (i == culprit || i + 1 == culprit));
    }
    return is_shown;
}

static bool is_same_decision(struct br_decision a, struct br_decision b)
{
    return a.legal == b.legal && a.ideal == b.ideal;
}

static bool fares_alike(const struct fragment_event *a, const struct fragment_event *b)
{
    bool alike = a->is_blended == b->is_blended &&
                 is_same_decision(a->gates.sample_mask, b->gates.sample_mask) &&
                 a->gates.stored_depth == b->gates.stored_depth &&
                 a->gates.stored_stencil == b->gates.stored_stencil;
    for (int c = 0; c < 4; c++)
        alike &= a->terms[c].destination == b->terms[c].destination;
    return alike;
}

static void note_fragment(void *context, const struct br_fragment *fragment, int sample,
                          const struct br_gates *gates, const struct br_blend_terms terms[4])
{
    const struct tracing *tracing = context;
    struct pass_event *pass = tracing->event;
    struct fragment_event event = {*fragment, *gates, sample, sample, .is_blended = terms};
    if (terms)
        memcpy(event.terms, terms, sizeof event.terms);

    size_t count = pass->fragment_count;
    if (pass->fragments_left_out || (sample == 0 && count >= tracing->most_fragments)) {
        pass->fragments_left_out += sample == 0;
    } else if (sample > 0 && fares_alike(&pass->fragments[count - 1], &event)) {
        pass->fragments[count - 1].last_sample = sample;
    } else {
        pass->fragments = must_have(realloc(pass->fragments, (count + 1) * sizeof event));
        pass->fragments[pass->fragment_count++] = event;
    }
}

/* Leaves in the pixel what the next pass finds there. */
static void settle(const struct br_walk *walk, bool has_driver, struct br_pixel *pixel)
{
    const struct br_plan *plan = walk->plan;
    for (int i = 0; i < plan->buffer_count; i++) {
        for (int s = 0; s < br_plan_sample_slots(plan); s++) {
            struct br_stored *stored = &pixel->samples[s].colors[i];
            double values[4];
            memcpy(values, stored->nearest, sizeof values);
            if (has_driver)
                br_walk_driver(walk, true, walk->passes_done, i, values);
            for (int c = 0; c < 4; c++)
                br_stored_set(stored, c, values[c]);
        }
    }
}

void history_trace(struct history *history, const struct br_frames *frames, bool all_passes)
{
    const struct br_plan *plan = history->plan;
    struct br_reading reading = {0, history->fog_model};
    struct br_walk walk;
    struct br_pixel pixel;
    br_walk_start(&walk, plan, frames, reading, history->x, history->y);
    br_pixel_init(plan, &pixel, history->x, history->y);
    history->passes = must_have(calloc(plan->pass_count + 1, sizeof *history->passes));
    bool *is_shown = choose_passes(history, all_passes);

    for (size_t i = 0; i < plan->pass_count; i++) {
        struct pass_event event = {.index = i, .has_driver = frames && frames->stepwise};
        struct tracing tracing = {&event, all_passes ? SIZE_MAX : SHOWN_FRAGMENTS};
        struct br_tracer tracer = {history->buffer, note_fragment, &tracing};
        br_walk_step(&walk);
        br_pixel_apply(&(struct br_step){plan, &plan->passes[i], reading, &pixel, &event.effect,
                                         is_shown[i] ? &tracer : NULL, NULL});
        br_pixel_resolve(plan, 0, &pixel, history->buffer, &event.after);
        event.accum = pixel.accum;
        event.depth = pixel.samples[0].depth.ideal;
        event.stencil = pixel.samples[0].stencil.ideal;
        if (event.has_driver)
            br_walk_driver(&walk, true, i + 1, history->buffer, event.driver);
        settle(&walk, event.has_driver, &pixel);
        if (is_shown[i])
            history->passes[history->pass_count++] = event;
    }
    free(is_shown);
    br_walk_expected(&walk, false, history->buffer, &history->end);
    if (frames)
        br_walk_driver(&walk, false, 0, history->buffer, history->end_driver);
}

void history_free(struct history *history)
{
    for (size_t i = 0; i < history->pass_count; i++)
        free(history->passes[i].fragments);
    free(history->passes);
}

const struct br_value *history_color(const struct history *history, const struct br_pass *pass,
                                     const struct br_fragment *fragment)
{
    bool takes_extra = history->buffer > 0 && (pass->state->shader & BR_SPLIT_OUTPUTS);
    return takes_extra ? fragment->extra : fragment->color;
}

double history_loss(const struct history *history, enum br_cause cause, int channel)
{
    const struct br_stored *end = &history->end;
    const double chain[] = {end->unclamped[channel], end->ideal[channel], end->nearest[channel],
                            history->driver ? history->end_driver[channel] : end->nearest[channel]};
    if (!history_channels(history)->has[channel])
        return 0;
    return cause == BR_LOST_IN_TOTAL ? chain[3] - chain[0] : chain[cause + 1] - chain[cause];
}
