#include "reference/fragment.h"

#include "reference/express/express.h"
#include "reference/gates.h"
#include "reference/logic.h"

static bool logic_op_applies(const struct br_channels *channels)
{
    return !channels->is_float && channels->grids[0].encoding != BR_ENCODING_SRGB;
}

static void prepare_blender(const struct br_step *step, const struct br_fragment *fragment,
                            struct br_blender *blender)
{
    const struct br_state *state = step->pass->state;
    unsigned allowances = step->reading.allowances;
    if (br_blend_is_dual(blender->state))
        br_channels_admit(blender->channels, allowances, fragment->extra, blender->second);
    if (br_blend_uses_constant(blender->state)) {
        struct br_value constant[4];
        for (int c = 0; c < 4; c++)
            constant[c] = br_value_of(state->blend_color[c]);
        br_channels_admit(blender->channels, allowances, constant, blender->constant);
    }
}

/* Returns whether it blended; only then are `terms` set. */
static bool combine(const struct br_step *step, const struct br_fragment *fragment, int buffer,
                    const struct br_stored *stored, struct br_stored *result,
                    struct br_blend_terms terms[4])
{
    const struct br_state *state = step->pass->state;
    const struct br_channels *channels = &step->pass->buffers[buffer];
    bool takes_extra = buffer > 0 && (state->shader & BR_SPLIT_OUTPUTS);
    struct br_blender blender; /* left unset where the state does not read it */
    blender.state = &state->blend[buffer];
    blender.channels = channels;
    blender.leeway = br_step_leeway(step);
    br_channels_admit(channels, step->reading.allowances,
                      takes_extra ? fragment->extra : fragment->color, blender.source);

    if (!blender.state->enabled || state->on.logic_op || br_format_is_integer(channels->format)) {
        br_channels_write(channels, blender.leeway, blender.source, result);
        if (state->on.logic_op && logic_op_applies(channels))
            br_logic_op(state->logic_op, channels, stored, result);
        return false;
    }
    prepare_blender(step, fragment, &blender);
    br_blend(&blender, stored, result, terms);

    /* Overlap within one draw cannot be fenced by a barrier. */
    bool is_coherent =
        state->on.advanced_coherent && (step->plan->caps.features & BR_NEEDS(ADVANCED_COHERENT));
    bool is_racing = br_blend_is_advanced(blender.state) && !is_coherent && step->effect->fragments;
    for (int c = 0; c < 4; c++) {
        step->effect->unchanged_operand[buffer] |= (uint8_t)(terms[c].is_unchanged_operand << c);
        if (is_racing)
            result->range[c] = BR_UNDEFINED;
    }
    return true;
}

static enum br_rule closed_gate(const struct br_fragment *fragment, const struct br_gates *gates)
{
    return fragment->survives.legal == BR_FAILS   ? BR_RULE_DISCARD
           : gates->sample_mask.legal == BR_FAILS ? BR_RULE_MULTISAMPLE
           : gates->alpha.legal == BR_FAILS       ? BR_RULE_ALPHA_TEST
           : gates->stencil.legal == BR_FAILS     ? BR_RULE_STENCIL
                                                  : BR_RULE_DEPTH;
}

/* Returns whether the fragment may have reached the colour buffers. */
static bool apply_to_sample(const struct br_step *step, const struct br_fragment *fragment,
                            int slot, struct br_gates *gates)
{
    struct br_sample *sample = &step->pixel->samples[slot];
    struct br_decision arrives =
        br_decision_and(br_decision_and(fragment->covers, fragment->survives),
                        br_decision_and(gates->sample_mask, gates->alpha));
    br_depth_stencil(step, fragment, arrives, sample, gates);
    struct br_decision reaches =
        br_decision_and(arrives, br_decision_and(gates->stencil, gates->depth));
    step->effect->is_undecided |= reaches.legal == BR_UNDECIDED;
    if (reaches.legal == BR_FAILS)
        step->effect->gate = closed_gate(fragment, gates);

    if (step->express && reaches.legal == BR_PASSES && reaches.ideal &&
        br_express_merge(step->express, fragment->color, sample->colors, step->effect))
        return true;
    for (int i = 0; i < step->plan->buffer_count; i++) {
        struct br_blend_terms terms[4];
        bool blended = false;
        if (reaches.legal != BR_FAILS && (step->pass->state->draw_buffers >> i & 1)) {
            struct br_stored result;
            blended = combine(step, fragment, i, &sample->colors[i], &result, terms);
            br_pixel_commit(step, i, reaches, &result, &sample->colors[i]);
        }
        if (step->tracer && step->tracer->buffer == i && slot < step->plan->samples)
            step->tracer->fragment(step->tracer->context, fragment, slot, gates,
                                   blended ? terms : NULL);
    }
    return reaches.legal != BR_FAILS;
}

void br_fragment_apply(const struct br_step *step, struct br_fragment *fragment)
{
    bool is_multisampled = step->pass->geometry->is_multisampled;
    struct br_value shaded_alpha = fragment->color[3];
    if (is_multisampled && step->pass->state->on.alpha_to_one) {
        fragment->color[3] = br_value_of(1);
        /* The text is unclear about the other outputs. */
        fragment->extra[3].range = br_range_hull(fragment->extra[3].range, br_only(1));
    }
    struct br_gates gates = {.sample_mask = BR_CERTAIN,
                             .alpha = br_alpha_test(step, fragment->color[3])};
    bool reached = false;
    for (int slot = 0; slot < br_plan_sample_slots(step->plan); slot++) {
        if (is_multisampled)
            gates.sample_mask = br_sample_is_covered(step, shaded_alpha, slot);
        reached |= apply_to_sample(step, fragment, slot, &gates);
    }

    struct br_effect *effect = step->effect;
    effect->fragments += reached;
    effect->is_loose |= reached && (fragment->is_loose || effect->fragments > 1);
    if (!reached && effect->fragments)
        return;
    effect->is_uniform = fragment->is_uniform;
    for (int c = 0; c < 4; c++) {
        effect->source[c] = fragment->color[c].ideal;
        effect->extra[c] = fragment->extra[c].ideal;
    }
}
