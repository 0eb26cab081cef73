/* The pixel's life cycle, and the passes that draw nothing. */
#include "reference/pixel.h"

#include <stddef.h>
#include <string.h>

void br_pixel_init(const struct br_plan *plan, struct br_pixel *pixel, int x, int y)
{
    pixel->x = x;
    pixel->y = y;
    pixel->coverage_key = 0;
    for (int c = 0; c < 4; c++)
        br_stored_set(&pixel->accum, c, 0);
    for (int s = 0; s < br_plan_sample_slots(plan); s++) {
        struct br_sample *sample = &pixel->samples[s];
        sample->depth = br_value_of(1);
        sample->depth_identity = sample->depth_enables = 0;
        sample->stencil = br_value_of(0);
        for (int i = 0; i < plan->buffer_count; i++)
            sample->colors[i] = pixel->accum;
    }
}

void br_pixel_copy(const struct br_plan *plan, struct br_pixel *copy, const struct br_pixel *pixel)
{
    size_t used =
        offsetof(struct br_sample, colors) + (size_t)plan->buffer_count * sizeof(struct br_stored);
    memcpy(copy, pixel, offsetof(struct br_pixel, samples));
    for (int s = 0; s < br_plan_sample_slots(plan); s++)
        memcpy(&copy->samples[s], &pixel->samples[s], used);
}

void br_pixel_commit(const struct br_step *step, int buffer, struct br_decision reaches,
                     const struct br_stored *result, struct br_stored *stored)
{
    for (int c = 0; c < 4; c++) {
        if (!step->pass->state->color_mask[buffer][c] || !step->pass->buffers[buffer].has[c])
            continue;
        step->effect->written[buffer] |= 1U << c;
        stored->range[c] = reaches.legal & BR_FAILS
                               ? br_range_hull(stored->range[c], result->range[c])
                               : result->range[c];
        if (reaches.ideal) {
            stored->unclamped[c] = result->unclamped[c];
            stored->ideal[c] = result->ideal[c];
            stored->nearest[c] = result->nearest[c];
        }
    }
}

void br_pixel_fill(const struct br_step *step, const struct br_value color[4],
                   const double nearest[4])
{
    step->effect->fragments = 1;
    for (int i = 0; i < step->plan->buffer_count; i++) {
        if (!(step->pass->state->draw_buffers >> i & 1))
            continue;
        const struct br_channels *channels = &step->pass->buffers[i];
        struct br_value admitted[4];
        struct br_stored result;
        br_channels_admit(channels, step->reading.allowances, color, admitted);
        for (int c = 0; c < 4; c++) {
            step->effect->source[c] = color[c].ideal;
            br_channels_store(channels, br_step_leeway(step), c, admitted[c], nearest[c], &result);
        }
        for (int s = 0; s < br_plan_sample_slots(step->plan); s++)
            br_pixel_commit(step, i, BR_CERTAIN, &result, &step->pixel->samples[s].colors[i]);
    }
}

static double masked_stencil(double old, uint32_t value, uint32_t mask)
{
    return ((uint32_t)old & ~mask) | (value & mask);
}

static void clear_stencil(const struct br_step *step, struct br_value *stencil)
{
    const struct br_state *state = step->pass->state;
    uint32_t all = (1U << step->plan->caps.stencil_bits) - 1;
    uint32_t mask = state->stencil.write_mask & all;
    bool is_known = mask == all || stencil->range.low == stencil->range.high;
    *stencil = br_value_of(masked_stencil(stencil->ideal, (uint32_t)state->clear_stencil, mask));
    if (!is_known)
        stencil->range = (struct br_range){0, all};
}

static void clear(const struct br_step *step)
{
    const struct br_state *state = step->pass->state;
    uint32_t bits = (uint32_t)step->pass->command->args[0];
    step->effect->gate = BR_RULE_CLEAR;
    if (bits & BR_COLOR_BUFFER_BIT) {
        struct br_value color[4];
        for (int c = 0; c < 4; c++)
            color[c] = br_value_of(state->clear_color[c]);
        br_pixel_fill(step, color, state->clear_color);
        step->effect->is_uniform = true;
    }
    for (int s = 0; s < br_plan_sample_slots(step->plan); s++) {
        struct br_sample *sample = &step->pixel->samples[s];
        if ((bits & BR_DEPTH_BUFFER_BIT) && state->depth_mask) {
            const struct br_grid *grid = &step->plan->depth_grid;
            sample->depth = br_value_of(br_grid_nearest(grid, state->clear_depth));
            sample->depth.range = br_range_round(grid, br_only(state->clear_depth));
            sample->depth_identity = 0;
        }
        if (bits & BR_STENCIL_BUFFER_BIT)
            clear_stencil(step, &sample->stencil);
    }
    for (int c = 0; c < 4 && (bits & BR_ACCUM_BUFFER_BIT); c++) {
        struct br_stored *accum = &step->pixel->accum;
        br_stored_set(accum, c, br_clamp(state->clear_accum[c], -1, 1));
        accum->nearest[c] = br_grid_nearest(&step->plan->accum_grid, accum->ideal[c]);
        accum->range[c] = br_range_round(&step->plan->accum_grid, accum->range[c]);
    }
}

/* Puts an image's texel into a buffer, whatever the masks say. */
static void transfer(const struct br_step *step, const struct br_image *image, int buffer,
                     struct br_leeway leeway)
{
    const struct br_channels *channels = &step->plan->buffers[0][buffer];
    struct br_value color[4];
    struct br_stored *stored = &step->pixel->samples[0].colors[buffer];
    br_image_texel(image, step->pixel->x, step->pixel->y, step->effect->source);
    for (int c = 0; c < 4; c++)
        color[c] = br_value_of(step->effect->source[c]);
    br_channels_write(channels, leeway, color, stored);
    for (int s = 1; s < br_plan_sample_slots(step->plan); s++)
        step->pixel->samples[s].colors[buffer] = *stored;
    step->effect->fragments = 1;
    step->effect->written[buffer] = 0xf;
}

static bool is_scissored(const struct br_state *state, const struct br_pixel *pixel)
{
    int64_t x = (int64_t)pixel->x - state->scissor[0];
    int64_t y = (int64_t)pixel->y - state->scissor[1];
    return state->on.scissor_test &&
           (x < 0 || x >= state->scissor[2] || y < 0 || y >= state->scissor[3]);
}

/* Returns whether a draw's fragments are still to come. */
static bool start_pass(const struct br_step *step)
{
    const struct br_pass *pass = step->pass;
    *step->effect = (struct br_effect){.gate = BR_RULE_RASTER};
    if (pass->is_void) {
        step->effect->gate = BR_RULE_ERROR;
    } else if (pass->uploads) {
        for (int i = 0; i < step->plan->buffer_count; i++)
            transfer(step, &pass->uploads[i], i, (struct br_leeway){0});
    } else if (is_scissored(pass->state, step->pixel)) {
        step->effect->gate = BR_RULE_SCISSOR;
    } else if (pass->geometry) {
        return true;
    } else if (pass->command->op == BR_OP_CLEAR) {
        clear(step);
    } else if (pass->command->op == BR_OP_ACCUM) {
        br_pixel_accumulate(step);
    } else {
        step->effect->gate = BR_RULE_MASK;
        for (int i = 0; i < step->plan->buffer_count; i++) {
            if (pass->state->draw_buffers >> i & 1)
                transfer(step, &pass->state->units[(int)pass->command->args[0]].image, i,
                         br_step_leeway(step));
        }
    }
    return false;
}

void br_pixel_apply_all(const struct br_step steps[], int count)
{
    bool draws = false;
    for (int n = 0; n < count; n++)
        draws = start_pass(&steps[n]);
    if (draws)
        br_pixel_draw(steps, count);
}

void br_pixel_apply(const struct br_step *step)
{
    br_pixel_apply_all(step, 1);
}
