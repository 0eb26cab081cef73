/* From samples to the pixel that a read gives (OpenGL 4.6, 17.3.10). */
#include "reference/pixel.h"

static double mean(const struct br_grid *grid, const double *stored, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += br_grid_to_real(grid, stored[i]);
    return br_grid_to_stored(grid, sum / count);
}

/* The stored values that averaging one set of samples can give, before rounding. */
static struct br_range average(const struct br_plan *plan, const struct br_sample *samples,
                               int buffer, int channel)
{
    double lows[BR_MAX_SAMPLES];
    double highs[BR_MAX_SAMPLES];
    for (int s = 0; s < plan->samples; s++) {
        lows[s] = samples[s].colors[buffer].range[channel].low;
        highs[s] = samples[s].colors[buffer].range[channel].high;
    }
    /* Whether sRGB samples are decoded first depends on the blit's state. */
    struct br_range range = {INFINITY, -INFINITY};
    for (int srgb_on = 0; srgb_on < 2; srgb_on++) {
        const struct br_grid *grid = &plan->buffers[srgb_on][buffer].grids[channel];
        range = br_range_hull(range, (struct br_range){mean(grid, lows, plan->samples),
                                                       mean(grid, highs, plan->samples)});
    }
    return range;
}

static struct br_range resolve_range(const struct br_plan *plan, unsigned allowances,
                                     const struct br_pixel *pixel, int buffer, int channel)
{
    const struct br_grid *grid = &plan->buffers[0][buffer].grids[channel];
    struct br_range first = pixel->samples[0].colors[buffer].range[channel];
    struct br_range extremes = first;
    for (int s = 1; s < br_plan_sample_slots(plan); s++)
        extremes = br_range_hull(extremes, pixel->samples[s].colors[buffer].range[channel]);
    if (!br_range_is_finite(extremes))
        return BR_UNDEFINED;

    double step = br_grid_step(grid, br_range_magnitude(extremes));
    if (allowances & BR_ALLOWS(RESOLVE))
        return br_range_widen(extremes, step);

    struct br_range range = average(plan, pixel->samples, buffer, channel);
    if (plan->sample_sets > 1)
        range =
            br_range_hull(range, average(plan, &pixel->samples[plan->samples], buffer, channel));
    if (br_grid_is_float(grid))
        return br_range_round(grid, br_range_widen(range, step));

    /* Averaging pair by pair rounds once more. */
    range = (struct br_range){br_floor(range.low - 0.5 + BR_SAME_CODE),
                              br_floor(range.high + 1.5 - BR_SAME_CODE)};
    return br_range_clamp(range, extremes.low, extremes.high);
}

void br_pixel_resolve(const struct br_plan *plan, unsigned allowances, const struct br_pixel *pixel,
                      int buffer, struct br_stored *resolved)
{
    if (plan->samples == 1) {
        *resolved = pixel->samples[0].colors[buffer];
        return;
    }
    int count = br_plan_sample_slots(plan);
    for (int c = 0; c < 4; c++) {
        double chains[3][2 * BR_MAX_SAMPLES];
        for (int s = 0; s < count; s++) {
            const struct br_stored *sample = &pixel->samples[s].colors[buffer];
            chains[0][s] = sample->unclamped[c];
            chains[1][s] = sample->ideal[c];
            chains[2][s] = sample->nearest[c];
        }
        const struct br_grid *grid = &plan->buffers[1][buffer].grids[c];
        double nearest = br_grid_to_real(grid, mean(grid, chains[2], count));
        resolved->unclamped[c] = mean(grid, chains[0], count);
        resolved->ideal[c] = mean(grid, chains[1], count);
        resolved->nearest[c] = br_grid_to_stored(grid, br_grid_nearest(grid, nearest));
        if (!br_grid_is_float(grid))
            resolved->nearest[c] = br_floor(resolved->nearest[c] + 0.5);
        resolved->range[c] = resolve_range(plan, allowances, pixel, buffer, c);
    }
}
