#include "reference/gates.h"

#include "reference/hash.h"

/*
 * Which samples a partial mask picks is the driver's choice, so let it pick the first ones. That
 * is sound while the samples are alike, and for the same mask again or its inverse.
 */
static struct br_decision coverage_mask(const struct br_step *step, uint32_t kind,
                                        struct br_value share, bool inverts, int slot)
{
    int samples = step->plan->samples;
    struct br_range range = br_range_clamp(share.range, 0, 1);
    if (step->reading.allowances & BR_ALLOWS(COVERAGE))
        range = (struct br_range){0, 1};
    double fewest = br_floor(range.low * samples);
    double most = -br_floor(-range.high * samples);
    bool is_covered = (slot % samples < (slot < samples ? fewest : most)) != inverts;
    struct br_decision decision = {is_covered ? BR_PASSES : BR_FAILS, is_covered};
    if (most == 0 || fewest == samples)
        return decision;

    uint64_t key = br_hash_reals(kind, &share.ideal, 1);
    if (!step->pixel->coverage_key)
        step->pixel->coverage_key = key;
    if (step->pixel->coverage_key != key || step->plan->has_sample_mask)
        decision.legal = BR_UNDECIDED;
    step->effect->is_loose = true;
    return decision;
}

struct br_decision br_sample_is_covered(const struct br_step *step, struct br_value alpha, int slot)
{
    const struct br_state *state = step->pass->state;
    struct br_decision covered = BR_CERTAIN;
    if (state->on.sample_mask && !(state->sample_mask >> slot % step->plan->samples & 1))
        return (struct br_decision){BR_FAILS, false};
    if (state->on.sample_coverage)
        covered = coverage_mask(step, BR_SAMPLE_COVERAGE, br_value_of(state->sample_coverage),
                                state->sample_coverage_invert, slot);
    if (state->on.alpha_to_coverage)
        covered = br_decision_and(
            covered, coverage_mask(step, BR_SAMPLE_ALPHA_TO_COVERAGE, alpha, false, slot));
    return covered;
}

static struct br_decision compare(uint32_t func, struct br_value left, struct br_value right)
{
    return (struct br_decision){br_range_compare(func, left.range, right.range),
                                br_range_compare(func, br_only(left.ideal), br_only(right.ideal)) ==
                                    BR_PASSES};
}

static void round_both(const struct br_grid *grid, struct br_value *a, struct br_value *b)
{
    a->range = br_range_round(grid, a->range);
    b->range = br_range_round(grid, b->range);
}

/* The comparison may be made in fixed point or in floating point. */
struct br_decision br_alpha_test(const struct br_step *step, struct br_value alpha)
{
    const struct br_state *state = step->pass->state;
    const struct br_channels *channels = &step->pass->buffers[0];
    if (!state->on.alpha_test || br_format_is_integer(channels->format))
        return BR_CERTAIN;

    unsigned allowances = step->reading.allowances;
    const struct br_grid *grid = &channels->alpha_grid;
    struct br_value reference =
        br_snap_to_code(grid, 0, br_value_of(br_clamp(state->alpha_reference, 0, 1)));
    alpha = br_snap_to_code(grid, 0, alpha);
    round_both(grid, &alpha, &reference);

    bool is_an_end = br_range_is(reference.range, 0) || br_range_is(reference.range, 1);
    if ((allowances & BR_ALLOWS(ALPHA_REFERENCE)) && !is_an_end)
        reference.range =
            br_range_widen(reference.range, br_grid_to_real(grid, br_grid_step(grid, 1)) * 1.5);
    if ((allowances & BR_ALLOWS(COARSE_ALPHA)) &&
        (!channels->has[3] || channels->grids[3].bits < grid->bits)) {
        struct br_grid coarse = br_grid_make(BR_ENCODING_UNORM, 2);
        round_both(&coarse, &alpha, &reference);
    }
    return compare(state->alpha_func, alpha, reference);
}

static uint32_t stencil_reference(const struct br_step *step, uint32_t all)
{
    return (uint32_t)br_clamp(step->pass->state->stencil.reference, 0, all);
}

static struct br_decision stencil_test(const struct br_step *step, struct br_value stencil,
                                       uint32_t all)
{
    const struct br_stencil_state *state = &step->pass->state->stencil;
    struct br_range reference = br_only(stencil_reference(step, all) & state->value_mask);
    struct br_decision decision = {0};
    for (uint32_t value = (uint32_t)stencil.range.low; value <= stencil.range.high; value++) {
        enum br_outcomes outcome =
            br_range_compare(state->func, reference, br_only(value & state->value_mask));
        decision.legal |= outcome;
        decision.ideal |= value == stencil.ideal && outcome == BR_PASSES;
    }
    return decision;
}

static uint32_t stencil_op(const struct br_step *step, uint32_t op, uint32_t old, uint32_t all)
{
    uint32_t value = op == BR_ZERO        ? 0
                     : op == BR_REPLACE   ? stencil_reference(step, all)
                     : op == BR_INCR      ? old + (old < all)
                     : op == BR_DECR      ? old - (old > 0)
                     : op == BR_INCR_WRAP ? old + 1
                     : op == BR_DECR_WRAP ? old - 1
                     : op == BR_INVERT    ? ~old
                                          : old;
    uint32_t mask = step->pass->state->stencil.write_mask & all;
    return (old & ~mask) | (value & mask);
}

static struct br_decision negation(struct br_decision decision)
{
    return (struct br_decision){(decision.legal & BR_PASSES ? BR_FAILS : 0) |
                                    (decision.legal & BR_FAILS ? BR_PASSES : 0),
                                !decision.ideal};
}

static void update_stencil(const struct br_step *step, struct br_decision arrives,
                           const struct br_gates *gates, struct br_value *stencil, uint32_t all)
{
    const struct br_stencil_state *state = &step->pass->state->stencil;
    struct br_decision passes = br_decision_and(arrives, gates->stencil);
    const struct {
        struct br_decision taken;
        uint32_t op;
    } paths[] = {
        {negation(arrives), BR_KEEP},
        {br_decision_and(arrives, negation(gates->stencil)), state->on_fail},
        {br_decision_and(passes, negation(gates->depth)), state->on_depth_fail},
        {br_decision_and(passes, gates->depth), state->on_pass},
    };
    struct br_value old = *stencil;
    stencil->range = (struct br_range){INFINITY, -INFINITY};
    for (size_t i = 0; i < BR_COUNT(paths); i++) {
        if (!(paths[i].taken.legal & BR_PASSES))
            continue;
        for (uint32_t value = (uint32_t)old.range.low; value <= old.range.high; value++)
            stencil->range =
                br_range_hull(stencil->range, br_only(stencil_op(step, paths[i].op, value, all)));
        if (paths[i].taken.ideal)
            stencil->ideal = stencil_op(step, paths[i].op, (uint32_t)old.ideal, all);
    }
}

static struct br_decision depth_test(const struct br_step *step, const struct br_fragment *fragment,
                                     const struct br_sample *sample)
{
    bool ties = fragment->depth_identity && fragment->depth_identity == sample->depth_identity &&
                (sample->depth_enables == step->pass->enables ||
                 !(step->reading.allowances & BR_ALLOWS(DEPTH_TIE)));
    return compare(step->pass->state->depth_func, ties ? br_value_of(0) : fragment->depth,
                   ties ? br_value_of(0) : sample->depth);
}

static void write_depth(const struct br_step *step, const struct br_fragment *fragment,
                        struct br_decision passes, struct br_sample *sample)
{
    if (passes.ideal)
        sample->depth.ideal = fragment->depth.ideal;
    if (passes.legal == BR_PASSES) {
        sample->depth.range = fragment->depth.range;
        sample->depth_identity = fragment->depth_identity;
        sample->depth_enables = step->pass->enables;
    } else if (passes.legal == BR_UNDECIDED) {
        sample->depth.range = br_range_hull(sample->depth.range, fragment->depth.range);
        if (sample->depth_identity != fragment->depth_identity ||
            sample->depth_enables != step->pass->enables)
            sample->depth_identity = 0;
    }
}

void br_depth_stencil(const struct br_step *step, const struct br_fragment *fragment,
                      struct br_decision arrives, struct br_sample *sample, struct br_gates *gates)
{
    const struct br_state *state = step->pass->state;
    const struct br_caps *caps = &step->plan->caps;
    bool has_stencil = state->on.stencil_test && caps->stencil_bits;
    bool has_depth = state->on.depth_test && caps->depth_bits;
    uint32_t all = (1U << caps->stencil_bits) - 1;

    gates->stored_depth = sample->depth.ideal;
    gates->stored_stencil = sample->stencil.ideal;
    gates->stencil = has_stencil ? stencil_test(step, sample->stencil, all) : BR_CERTAIN;
    gates->depth = has_depth ? depth_test(step, fragment, sample) : BR_CERTAIN;
    if (has_stencil)
        update_stencil(step, arrives, gates, &sample->stencil, all);
    if (has_depth && state->depth_mask)
        write_depth(step, fragment,
                    br_decision_and(br_decision_and(arrives, gates->stencil), gates->depth),
                    sample);
}
