#include "reference/walk.h"

#include "reference/express/express.h"

#include <string.h>

bool br_plan_is_stepwise(const struct br_plan *plan)
{
    return plan->samples == 1 && plan->pass_count > 0;
}

size_t br_frame_size(const struct br_target *target, int rows)
{
    return (size_t)target->buffer_count * (size_t)rows * (size_t)target->width * 4;
}

size_t br_frame_offset(const struct br_target *target, const struct br_frames *frames, int buffer,
                       int x, int y)
{
    size_t row = (size_t)buffer * (size_t)frames->rows + (size_t)(y - frames->first_row);
    return (row * (size_t)target->width + (size_t)x) * 4;
}

void br_walk_start(struct br_walk *walk, const struct br_plan *plan, const struct br_frames *frames,
                   struct br_reading reading, int x, int y)
{
    walk->plan = plan;
    walk->frames = frames;
    walk->reading = reading;
    walk->tracer = NULL;
    walk->passes_done = 0;
    walk->effect = (struct br_effect){.gate = BR_RULE_CLEAR};
    walk->hurries = walk->was_undecided = walk->have_parted = false;
    if (frames) {
        const struct br_target *target = &plan->scene->target;
        walk->offset = br_frame_offset(target, frames, 0, x, y);
        walk->buffer_size = 4 * (size_t)frames->rows * (size_t)target->width;
    }
    br_pixel_init(plan, &walk->carried, x, y);
}

static inline void read_driver(const struct br_walk *walk, const float *frame, int buffer,
                               double stored[4])
{
    const struct br_channels *channels = &walk->plan->buffers[0][buffer];
    const float *values = frame + walk->offset + (size_t)buffer * walk->buffer_size;
    for (int c = 0; c < 4; c++)
        stored[c] = values[c];
    if (channels->is_read_as_it_is)
        return;
    for (int c = 0; c < 4; c++)
        stored[c] = channels->has[c] ? values[c] : 0;
    for (int c = 0; c < 4 && channels->format->encoding == BR_ENCODING_SNORM; c++)
        stored[c] = br_max(stored[c], -channels->grids[c].largest_code); /* two codes mean -1 */
}

void br_walk_driver(const struct br_walk *walk, bool stepwise, size_t passes_done, int buffer,
                    double stored[4])
{
    size_t frame_size = (size_t)walk->plan->buffer_count * walk->buffer_size;
    if (!stepwise)
        read_driver(walk, walk->frames->straight, buffer, stored);
    else if (passes_done)
        read_driver(walk, walk->frames->stepwise + (passes_done - 1) * frame_size, buffer, stored);
    else
        memset(stored, 0, 4 * sizeof *stored);
}

static bool is_exactly(const struct br_channels *channels, const struct br_stored *stored,
                       const double values[4])
{
    bool same = true;
    for (int c = 0; c < 4; c++) {
        same &= !channels->has[c] || (br_range_is(stored->range[c], values[c]) &&
                                      fabs(stored->ideal[c] - values[c]) < BR_SAME_CODE &&
                                      stored->unclamped[c] == stored->ideal[c]);
    }
    return same;
}

/* While the reference knows the pixel exactly and the driver agrees, one track serves as both. */
static void take_up_driver_values(struct br_walk *walk)
{
    const struct br_plan *plan = walk->plan;
    for (int i = 0; i < plan->buffer_count; i++) {
        double values[4];
        br_walk_driver(walk, true, walk->passes_done, i, values);
        if (!walk->have_parted) {
            if (is_exactly(&plan->buffers[0][i], &walk->carried.samples[0].colors[i], values))
                continue;
            br_pixel_copy(plan, &walk->parted, &walk->carried);
            walk->have_parted = true;
        }
        for (int c = 0; c < 4; c++) {
            if (!br_walk_may_hide_negative(walk, i, values[c]))
                br_stored_set(&walk->parted.samples[0].colors[i], c, values[c]);
        }
    }
}

bool br_walk_skip(struct br_walk *walk)
{
    const struct br_pass *pass = &walk->plan->passes[walk->passes_done];
    if (br_pass_reaches(pass, walk->carried.x, walk->carried.y) || !walk->passes_done ||
        !walk->frames->stepwise)
        return false;
    size_t frame_size = (size_t)walk->plan->buffer_count * walk->buffer_size;
    const float *after = walk->frames->stepwise + walk->passes_done * frame_size + walk->offset;
    for (size_t at = 0; at < frame_size; at += walk->buffer_size) {
        for (size_t c = 0; c < 4; c++) {
            if (after[at + c] != (after - frame_size)[at + c])
                return false;
        }
    }
    walk->passes_done++;
    return true;
}

void br_walk_step(struct br_walk *walk)
{
    if (walk->passes_done && walk->frames && walk->frames->stepwise)
        take_up_driver_values(walk);
    const struct br_pass *pass = &walk->plan->passes[walk->passes_done++];
    struct br_pixel *stepwise = walk->have_parted ? &walk->parted : &walk->carried;
    const struct br_express *express = walk->hurries ? pass->express : NULL;
    if (express && br_pass_reaches(pass, stepwise->x, stepwise->y) &&
        br_express_apply(express, stepwise, walk->have_parted ? &walk->carried : NULL,
                         &walk->effect))
        return;
    struct br_effect unused;
    const struct br_step steps[] = {
        {walk->plan, pass, walk->reading, stepwise, &walk->effect, walk->tracer, express},
        {walk->plan, pass, walk->reading, &walk->carried, &unused, NULL, express},
    };
    br_pixel_apply_all(steps, walk->have_parted ? 2 : 1);
    walk->was_undecided |= walk->effect.is_undecided;
}

void br_walk_to(struct br_walk *walk, size_t passes_done)
{
    while (walk->passes_done < passes_done)
        br_walk_step(walk);
}

void br_walk_expected(const struct br_walk *walk, bool stepwise, int buffer,
                      struct br_stored *expected)
{
    br_pixel_resolve(walk->plan, walk->reading.allowances,
                     stepwise && walk->have_parted ? &walk->parted : &walk->carried, buffer,
                     expected);
}
