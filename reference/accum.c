/* The accumulation buffer (OpenGL 4.6, 17.4.5). */
#include "reference/pixel.h"

/* Weights such as 1/3 are floats, so n of them may add up to a hair above 1. */
#define WEIGHT_NOISE 1e-6

static void give_back(const struct br_step *step, double weight)
{
    const struct br_stored *accum = &step->pixel->accum;
    struct br_value color[4];
    double nearest[4];
    for (int c = 0; c < 4; c++) {
        struct br_range range = br_range_multiply(accum->range[c], br_only(weight));
        color[c] = (struct br_value){accum->unclamped[c] * weight, accum->ideal[c] * weight,
                                     br_range_widen_relative(range, BR_OPERATION_ERROR)};
        nearest[c] = accum->nearest[c] * weight;
    }
    br_pixel_fill(step, color, nearest);
}

void br_pixel_accumulate(const struct br_step *step)
{
    uint32_t operation = (uint32_t)step->pass->command->args[0];
    double value = step->pass->command->args[1];
    step->effect->gate = BR_RULE_ACCUM;
    if (operation == BR_RETURN) {
        give_back(step, value);
        return;
    }

    /* Every other operation is: accum = accum * kept + colour * taken + added. */
    double kept = operation == BR_LOAD ? 0 : operation == BR_MULT ? value : 1;
    double added = operation == BR_ADD ? value : 0;
    const struct br_grid *grid = &step->plan->accum_grid;
    const struct br_stored *color = &step->pixel->samples[0].colors[0];
    struct br_stored *accum = &step->pixel->accum;
    for (int c = 0; c < 4; c++) {
        bool reads = operation == BR_LOAD || operation == BR_ACCUM;
        double taken = reads ? value / br_channels_scale(&step->pass->buffers[0], c) : 0;
        accum->unclamped[c] = accum->unclamped[c] * kept + color->unclamped[c] * taken + added;
        accum->ideal[c] = accum->ideal[c] * kept + color->ideal[c] * taken + added;
        accum->nearest[c] =
            br_grid_nearest(grid, accum->nearest[c] * kept + color->nearest[c] * taken + added);

        struct br_range range = br_range_multiply(color->range[c], br_only(taken));
        range = br_range_widen_relative(br_range_add(range, br_only(added)), BR_OPERATION_ERROR);
        if (operation != BR_LOAD)
            range = br_range_add(range, br_range_multiply(accum->range[c], br_only(kept)));
        accum->range[c] = fabs(accum->ideal[c]) > 1 + WEIGHT_NOISE
                              ? BR_UNDEFINED
                              : br_range_widen(range, 1 / grid->largest_code);
    }
}
