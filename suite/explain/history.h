/* All that happened to one pixel of one buffer, pass by pass. */
#pragma once

#include "suite/judging/replay.h"

#include "reference/judge.h"

/* Neighbouring samples that fare alike share one. */
struct fragment_event {
    struct br_fragment fragment;
    struct br_gates gates;
    int first_sample, last_sample;
    bool is_blended;
    struct br_blend_terms terms[4];
};

/* A pass starts from what the driver stored before it, or else from the `nearest` value. */
struct pass_event {
    size_t index;
    struct br_effect effect;
    struct fragment_event *fragments;
    size_t fragment_count, fragments_left_out;
    struct br_stored after, accum;
    double depth, stencil; /* afterwards, of the first sample */
    bool has_driver;
    double driver[4];
};

struct history {
    const struct test_case *test;
    const struct br_plan *plan;
    int x, y, buffer;
    enum br_fog_model fog_model;
    const char *why_this_pixel; /* NULL if the user chose it */

    const struct harness_api *driver; /* NULL if there are no pixels of a driver */
    struct br_message why_no_driver;
    bool driver_refused; /* an error or the like kept it from playing a legal scene */
    struct br_finding finding;

    /* Those that are shown, in order. */
    struct pass_event *passes;
    size_t pass_count;

    /* At the end, knowing only the scene; and the driver's value with no read between passes. */
    struct br_stored end;
    double end_driver[4];
};

/* Fills in the passes and the end. `frames` holds the pixel's row, or is NULL. */
void history_trace(struct history *history, const struct br_frames *frames, bool all_passes);
void history_free(struct history *history);

static inline const struct br_channels *history_channels(const struct history *history)
{
    return &history->plan->buffers[0][history->buffer];
}

/* The fragment's colour for this buffer. */
const struct br_value *history_color(const struct history *history, const struct br_pass *pass,
                                     const struct br_fragment *fragment);

/* What a cause added to a channel, in stored units. */
double history_loss(const struct history *history, enum br_cause cause, int channel);

void history_narrate(const struct history *history);
json_t *history_to_json(const struct history *history);

/* The one sentence that an explanation ends in. */
struct br_message history_conclusion(const struct history *history);
