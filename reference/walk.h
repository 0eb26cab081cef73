/*
 * Takes one pixel through a plan on two tracks. `carried` knows only the scene, so its intervals
 * grow with each pass. The stepwise track starts every pass from what the driver really stored.
 */
#pragma once

#include "reference/pixel.h"

/* A band of rows, laid out as harness_readback describes. */
struct br_frames {
    int first_row, rows;
    const float *stepwise; /* a frame after each pass; NULL if br_plan_is_stepwise is false */
    const float *straight; /* one frame, of a play with no read before the end */
};

/* A multisampled pixel cannot be read back whole, so it is judged at the end only. */
bool br_plan_is_stepwise(const struct br_plan *plan);

/* The number of floats in one frame of these rows. */
size_t br_frame_size(const struct br_target *target, int rows);

/* Where a pixel's four values begin in a frame. */
size_t br_frame_offset(const struct br_target *target, const struct br_frames *frames, int buffer,
                       int x, int y);

struct br_walk {
    const struct br_plan *plan;
    const struct br_frames *frames; /* NULL without a driver */
    struct br_reading reading;
    const struct br_tracer *tracer; /* follows the stepwise track; may be NULL */
    bool hurries;                   /* takes short ways: see express.h. Off at the start */
    size_t passes_done;
    struct br_effect effect; /* of the last pass, on the stepwise track */
    bool was_undecided;      /* in any pass */

    size_t offset, buffer_size; /* of the pixel and of one buffer, within a frame */
    bool have_parted;
    struct br_pixel carried, parted;
};

void br_walk_start(struct br_walk *walk, const struct br_plan *plan, const struct br_frames *frames,
                   struct br_reading reading, int x, int y);
void br_walk_step(struct br_walk *walk);
void br_walk_to(struct br_walk *walk, size_t passes_done);

/* Goes past a pass that cannot touch the pixel and did not, leaving `effect`. Else false. */
bool br_walk_skip(struct br_walk *walk);

/* Whether, under the walk's reading, the driver may have read a negative value as this one. */
static inline bool br_walk_may_hide_negative(const struct br_walk *walk, int buffer, double value)
{
    return (walk->reading.allowances & BR_ALLOWS(SNORM_READ)) && value == 0 &&
           walk->plan->buffers[0][buffer].format->encoding == BR_ENCODING_SNORM;
}

/* What the last pass may have left in a buffer, on either track. */
void br_walk_expected(const struct br_walk *walk, bool stepwise, int buffer,
                      struct br_stored *expected);

/* The same on the stepwise track of a plan that has one, without a copy. */
static inline const struct br_stored *br_walk_stepwise_color(const struct br_walk *walk, int buffer)
{
    return &(walk->have_parted ? &walk->parted : &walk->carried)->samples[0].colors[buffer];
}

/*
 * What the driver stored after this many passes, or at the end of the straight play. Before the
 * first pass that is 0.
 */
void br_walk_driver(const struct br_walk *walk, bool stepwise, size_t passes_done, int buffer,
                    double stored[4]);
