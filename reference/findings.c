#include "reference/findings.h"

#include <string.h>

/* The test that most likely dropped a fragment which should have been kept. */
static enum br_rule test_in_use(const struct br_state *state, enum br_rule otherwise)
{
    return state->on.depth_test                           ? BR_RULE_DEPTH
           : state->on.stencil_test                       ? BR_RULE_STENCIL
           : state->on.alpha_test                         ? BR_RULE_ALPHA_TEST
           : state->shader & (BR_DISCARD | BR_CHROMA_KEY) ? BR_RULE_DISCARD
                                                          : otherwise;
}

static enum br_rule rule_of_arithmetic(const struct br_walk *walk, const struct br_pass *pass,
                                       const struct br_witness *witness)
{
    const struct br_state *state = pass->state;
    const struct br_channels *channels = &pass->buffers[witness->buffer];
    const struct br_blend_state *blend = &state->blend[witness->buffer];
    if (state->on.logic_op)
        return BR_RULE_LOGIC_OP;
    if (pass->geometry->is_smooth)
        return BR_RULE_SMOOTH;
    if (state->on.fog && !pass->uses_glsl)
        return BR_RULE_FOG;
    if (channels->grids[witness->channel].encoding == BR_ENCODING_SRGB)
        return BR_RULE_SRGB;
    if (blend->enabled && br_blend_is_advanced(blend))
        return BR_RULE_ADVANCED;
    if (blend->enabled && witness->low == witness->high &&
        (walk->effect.unchanged_operand[witness->buffer] >> witness->channel & 1))
        return BR_RULE_UNCHANGED_OPERAND;
    if (blend->enabled)
        return BR_RULE_BLEND;
    bool combines = br_unit_is_active(&state->units[1]) || state->units[0].env_mode != BR_MODULATE;
    return combines && !pass->uses_glsl ? BR_RULE_TEXTURE : BR_RULE_CONVERSION;
}

static enum br_rule rule_of(const struct br_walk *walk, const struct br_witness *witness,
                            bool driver_changed_nothing)
{
    if (!walk->passes_done)
        return BR_RULE_CLEAR;
    const struct br_pass *pass = &walk->plan->passes[walk->passes_done - 1];
    if (walk->plan->samples > 1 && (walk->effect.fragments || walk->effect.gate != BR_RULE_SCISSOR))
        return BR_RULE_MULTISAMPLE;
    if (!walk->effect.fragments)
        return walk->effect.gate;
    if (!(walk->effect.written[witness->buffer] >> witness->channel & 1))
        return BR_RULE_MASK;
    if (pass->geometry) {
        enum br_rule rule = rule_of_arithmetic(walk, pass, witness);
        /* A logic op that was ignored also leaves a pixel as it was, if the blend keeps it. */
        bool is_dropped = driver_changed_nothing && rule != BR_RULE_LOGIC_OP;
        return is_dropped ? test_in_use(pass->state, rule) : rule;
    }
    return pass->command->op == BR_OP_CLEAR   ? BR_RULE_CLEAR
           : pass->command->op == BR_OP_ACCUM ? BR_RULE_ACCUM
                                              : BR_RULE_TRANSFER;
}

/* With no read between passes, a wrong value most likely stems from the last one that came by. */
static void go_back_to_last_visit(struct br_walk *walk)
{
    size_t passes = walk->passes_done;
    size_t last_visit = passes;
    int x = walk->carried.x;
    int y = walk->carried.y;
    br_walk_start(walk, walk->plan, walk->frames, walk->reading, x, y);
    while (walk->passes_done < passes) {
        br_walk_step(walk);
        if (walk->effect.fragments || walk->effect.gate != BR_RULE_RASTER)
            last_visit = walk->passes_done;
    }
    br_walk_start(walk, walk->plan, walk->frames, walk->reading, x, y);
    br_walk_to(walk, last_visit);
}

enum br_rule br_describe(const struct br_plan *plan, const struct br_frames *frames,
                         enum br_fog_model model, bool stepwise, struct br_witness *witness)
{
    struct br_walk walk;
    struct br_stored stored;
    int buffer = witness->buffer;
    br_walk_start(&walk, plan, frames, (struct br_reading){0, model}, witness->x, witness->y);
    br_walk_to(&walk, witness->pass);
    br_walk_expected(&walk, false, buffer, &stored);
    memcpy(witness->destination, stored.nearest, sizeof witness->destination);
    if (stepwise)
        br_walk_driver(&walk, true, witness->pass, buffer, witness->destination);
    if (plan->pass_count)
        br_walk_step(&walk);

    double driver[4];
    br_walk_driver(&walk, stepwise, walk.passes_done, buffer, driver);
    br_walk_expected(&walk, stepwise, buffer, &stored);
    bool is_extra = buffer > 0 && plan->pass_count &&
                    (plan->passes[witness->pass].state->shader & BR_SPLIT_OUTPUTS);
    bool driver_changed_nothing = true;
    for (int c = 0; c < 4; c++) {
        witness->source[c] = (is_extra ? walk.effect.extra : walk.effect.source)[c] *
                             br_channels_scale(&plan->buffers[0][buffer], c);
        driver_changed_nothing &= driver[c] == witness->destination[c];
    }
    witness->exact = stored.ideal[witness->channel];
    witness->low = stored.range[witness->channel].low;
    witness->high = stored.range[witness->channel].high;
    witness->driver = driver[witness->channel];
    if (!stepwise && !walk.effect.fragments && walk.effect.gate == BR_RULE_RASTER) {
        go_back_to_last_visit(&walk);
        driver_changed_nothing = false;
    }
    return rule_of(&walk, witness, driver_changed_nothing);
}

/* An expected value is typed in decimal, so on floats it counts to no more than 16 bits. */
static double half_a_step(const struct br_channels *channels, int channel, double stored)
{
    double step = br_grid_step(&channels->grids[channel], stored);
    return (channels->is_float ? br_max(step, 0x1p-16 * br_max(1, fabs(stored))) : step) / 2 +
           BR_SAME_CODE;
}

static bool is_met(const struct br_walk *walk, const struct br_command *expect,
                   struct br_message *miss)
{
    const struct br_channels *channels = &walk->plan->buffers[0][0];
    const double *expected = &expect->args[2];
    struct br_stored stored;
    br_walk_expected(walk, false, 0, &stored);
    double ideal[4];
    bool is_near = true;
    for (int c = 0; c < 4; c++) {
        double scale = br_channels_scale(channels, c);
        ideal[c] = channels->has[c] ? stored.ideal[c] / scale : c == 3;
        is_near &= !channels->has[c] || fabs(stored.ideal[c] - expected[c] * scale) <=
                                            half_a_step(channels, c, stored.ideal[c]);
    }
    if (is_near)
        return true;
    br_fail(miss, "expected (%g, %g, %g, %g) at %d,%d, but the ideal is (%g, %g, %g, %g)",
            expected[0], expected[1], expected[2], expected[3], walk->carried.x, walk->carried.y,
            ideal[0], ideal[1], ideal[2], ideal[3]);
    miss->line = expect->line;
    return false;
}

bool br_check_expectations(const struct br_plan *plan, struct br_message *miss)
{
    struct br_walk walk;
    for (size_t i = 0; i < plan->expectation_count; i++) {
        const struct br_expectation *expectation = &plan->expectations[i];
        int x = (int)expectation->command->args[0];
        int y = (int)expectation->command->args[1];
        if (i == 0 || x != walk.carried.x || y != walk.carried.y)
            br_walk_start(&walk, plan, NULL, (struct br_reading){0}, x, y);
        br_walk_to(&walk, expectation->passes);
        if (!is_met(&walk, expectation->command, miss))
            return false;
    }
    return true;
}
