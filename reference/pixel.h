/* One pixel of the whole target, and what a pass does to it. Pixels never affect each other. */
#pragma once

#include "reference/blend.h"
#include "reference/shade.h"

struct br_sample {
    struct br_value depth;
    uint64_t depth_identity, depth_enables; /* of the fragment that wrote it */
    struct br_value stencil;
    struct br_stored colors[BR_MAX_BUFFERS];
};

struct br_pixel {
    int x, y;
    uint64_t coverage_key;  /* the first partial coverage mask; others are unrelated to it */
    struct br_stored accum; /* as reals */
    struct br_sample samples[2 * BR_MAX_SAMPLES];
};

/* What one pass did at one pixel. */
struct br_effect {
    int fragments;     /* that may have reached the colour buffers */
    enum br_rule gate; /* what kept the pixel from changing, if nothing reached them */
    bool is_undecided; /* a near-tie made either outcome legal */
    bool is_loose;     /* the ideal is only one of several results that are as right */
    bool is_uniform;   /* equal sources here mean equal bits in the driver */
    uint8_t written[BR_MAX_BUFFERS], unchanged_operand[BR_MAX_BUFFERS]; /* a bit per channel */
    double source[4], extra[4];                                         /* of the last fragment */
};

/* The tests that one fragment met at one sample. */
struct br_gates {
    struct br_decision sample_mask, alpha, stencil, depth;
    double stored_depth, stored_stencil; /* the ideal values before it */
};

/* Follows the fragments of a draw into one buffer, for `explain`. */
struct br_tracer {
    int buffer;
    /* `terms` is NULL unless the fragment was blended. */
    void (*fragment)(void *context, const struct br_fragment *fragment, int sample,
                     const struct br_gates *gates, const struct br_blend_terms terms[4]);
    void *context;
};

/* One pass at work on one pixel. */
struct br_step {
    const struct br_plan *plan;
    const struct br_pass *pass;
    struct br_reading reading;
    struct br_pixel *pixel;
    struct br_effect *effect;
    const struct br_tracer *tracer;   /* may be NULL */
    const struct br_express *express; /* may be NULL */
};

void br_pixel_init(const struct br_plan *plan, struct br_pixel *pixel, int x, int y);
void br_pixel_copy(const struct br_plan *plan, struct br_pixel *copy, const struct br_pixel *pixel);
void br_pixel_apply(const struct br_step *step);

/* The steps differ only in what their pixel holds, so they share the draw's fragments. */
void br_pixel_apply_all(const struct br_step steps[], int count);

/* What a read gives: the pixel itself, or its samples resolved. */
void br_pixel_resolve(const struct br_plan *plan, unsigned allowances, const struct br_pixel *pixel,
                      int buffer, struct br_stored *resolved);

/* The parts of br_pixel_apply. */
void br_pixel_draw(const struct br_step steps[], int count);
void br_pixel_accumulate(const struct br_step *step);

/* Stores a fragment's colour, or a clear's, subject to the colour mask. */
void br_pixel_commit(const struct br_step *step, int buffer, struct br_decision reaches,
                     const struct br_stored *result, struct br_stored *stored);

static inline struct br_leeway br_step_leeway(const struct br_step *step)
{
    return (struct br_leeway){step->reading.allowances, step->pass->state->on.dither};
}

static inline int br_plan_sample_slots(const struct br_plan *plan)
{
    return plan->samples * plan->sample_sets;
}

/* Sends one colour to every sample of the draw buffers, with no test or blend. */
void br_pixel_fill(const struct br_step *step, const struct br_value color[4],
                   const double nearest[4]);
