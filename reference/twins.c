#include "reference/twins.h"

#include "reference/hash.h"

/* Interpolation noise may tip a value this close to a rounding boundary, in steps... */
#define NEAR_A_BOUNDARY 0.02
/* ...as long as the steps are no finer than this. */
#define MOST_BITS 10

static bool is_near(double codes, double boundary)
{
    double from_boundary = codes - boundary;
    return fabs(from_boundary - br_floor(from_boundary + 0.5)) < NEAR_A_BOUNDARY;
}

static uint64_t hash_inputs(const struct br_walk *walk, int buffer)
{
    double inputs[12];
    memcpy(inputs, walk->effect.source, sizeof walk->effect.source);
    memcpy(&inputs[4], walk->effect.extra, sizeof walk->effect.extra);
    br_walk_driver(walk, true, walk->passes_done - 1, buffer, &inputs[8]);
    uint64_t bits[12];
    memcpy(bits, inputs, sizeof bits);
    uint64_t hash = walk->passes_done * BR_MAX_BUFFERS + (uint64_t)buffer;
    for (size_t i = 0; i < BR_COUNT(bits); i++)
        hash = ((hash << 23 | hash >> 41) ^ bits[i]) * 0x9e3779b97f4a7c15U;
    return br_hash(hash, 0);
}

int br_twins_check(struct br_twins *twins, const struct br_walk *walk, int buffer,
                   const struct br_stored *expected, const double driver[4], double *other)
{
    const struct br_effect *effect = &walk->effect;
    const struct br_pass *pass = &walk->plan->passes[walk->passes_done - 1];
    const struct br_channels *channels = &pass->buffers[buffer];
    if (!effect->is_uniform || effect->is_loose || effect->is_undecided || pass->state->on.dither ||
        !effect->written[buffer] || channels->is_float || channels->alpha_grid.bits > MOST_BITS)
        return -1;

    uint64_t inputs = hash_inputs(walk, buffer);
    float *output = twins->slots[inputs % BR_TWIN_SLOTS].output;
    if (twins->slots[inputs % BR_TWIN_SLOTS].inputs != inputs) {
        twins->slots[inputs % BR_TWIN_SLOTS].inputs = inputs;
        for (int c = 0; c < 4; c++)
            output[c] = (float)driver[c];
        return -1;
    }
    bool alpha_may_tip = is_near(effect->source[3] * channels->alpha_grid.largest_code, 0.5);
    for (int c = 0; c < 4 && !alpha_may_tip; c++) {
        if (output[c] != driver[c] && !is_near(expected->ideal[c], 0) &&
            !is_near(expected->ideal[c], 0.5) &&
            !is_near(effect->source[c] * channels->grids[c].largest_code, 0.5)) {
            *other = output[c];
            return c;
        }
    }
    return -1;
}
