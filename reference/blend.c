#include "reference/blend.h"

#include "reference/advanced.h"
#include "reference/factor.h"

#include <string.h>

bool br_blend_uses_constant(const struct br_blend_state *state)
{
    for (int half = 0; half < 2; half++) {
        if (br_factor_decode(state->src[half], 0).operand == BR_CONSTANT ||
            br_factor_decode(state->dst[half], 0).operand == BR_CONSTANT)
            return true;
    }
    return false;
}

/* The pixel before the blend, as reals. */
struct destination {
    struct br_value color[4];
    double nearest[4];
    bool is_known; /* exactly, and the same on every chain */
};

/* One channel's blend. */
struct work {
    const struct br_blender *blender;
    const struct br_value *operands[BR_OPERAND_COUNT];
    const double *nearest_destination;
    int channel;
    uint32_t equation;
    struct br_factor factors[2]; /* by BR_SOURCE and BR_DESTINATION */
    struct br_range factor_ranges[2];
};

enum chain {
    UNCLAMPED,
    IDEAL,
    NEAREST,
};

static inline double exact_operand(const struct work *work, enum chain chain,
                                   enum br_operand operand, int channel)
{
    if (chain == NEAREST && operand == BR_DESTINATION)
        return work->nearest_destination[channel];
    const struct br_value *value = &work->operands[operand][channel];
    return chain == UNCLAMPED ? value->unclamped : value->ideal;
}

static inline double exact_factor(const struct work *work, enum chain chain,
                                  struct br_factor factor)
{
    double value = 0;
    if (factor.operand == BR_SATURATION)
        value = br_min(exact_operand(work, chain, BR_SOURCE, 3),
                       1 - exact_operand(work, chain, BR_DESTINATION, 3));
    else if (factor.operand != BR_NOTHING)
        value = exact_operand(work, chain, factor.operand, factor.takes_alpha ? 3 : work->channel);
    value = factor.is_inverted ? 1 - value : value;
    return chain == UNCLAMPED || work->blender->channels->is_float ? value : br_min(value, 1);
}

static inline struct br_blend_terms exact_blend(const struct work *work, enum chain chain)
{
    struct br_blend_terms terms = {
        .source = exact_operand(work, chain, BR_SOURCE, work->channel),
        .destination = exact_operand(work, chain, BR_DESTINATION, work->channel),
        .source_factor = 1,
        .destination_factor = 1,
    };
    if (work->equation == BR_MIN || work->equation == BR_MAX) {
        terms.result = work->equation == BR_MIN ? br_min(terms.source, terms.destination)
                                                : br_max(terms.source, terms.destination);
        return terms;
    }
    terms.source_factor = exact_factor(work, chain, work->factors[BR_SOURCE]);
    terms.destination_factor = exact_factor(work, chain, work->factors[BR_DESTINATION]);
    double source = terms.source * terms.source_factor;
    double destination = terms.destination * terms.destination_factor;
    terms.result = work->equation == BR_FUNC_ADD        ? source + destination
                   : work->equation == BR_FUNC_SUBTRACT ? source - destination
                                                        : destination - source;
    return terms;
}

static inline bool allows(const struct work *work, unsigned allowance)
{
    return work->blender->leeway.allowances & allowance;
}

/* One rounding at the precision of the channel being computed. */
static inline struct br_range rounded(const struct work *work, struct br_range range)
{
    const struct br_grid *grid = &work->blender->channels->grids[work->channel];
    if (grid->encoding == BR_ENCODING_SRGB && allows(work, BR_ALLOWS(SRGB)))
        range = br_range_round(&br_linear8, range);
    return br_range_round(grid, range);
}

/* An alpha that weighs a colour channel has the precision of the colour channels. */
static struct br_range rounded_alpha(const struct work *work, enum br_operand operand,
                                     struct br_range alpha)
{
    const struct br_channels *channels = work->blender->channels;
    const struct br_grid *own = &channels->grids[work->channel];
    struct br_range range = br_range_round(&channels->alpha_grid, alpha);
    if (own->bits != channels->alpha_grid.bits)
        range = br_range_hull(range, br_range_round(own, alpha));

    int alpha_bits = channels->has[3] ? channels->grids[3].bits : 0;
    if (allows(work, BR_ALLOWS(COARSE_ALPHA)) && operand != BR_CONSTANT && alpha_bits < own->bits) {
        struct br_grid coarse = br_grid_make(BR_ENCODING_UNORM, alpha_bits > 2 ? alpha_bits : 2);
        range = br_range_hull(range, br_range_round(&coarse, alpha));
    }
    return range;
}

/* Anything but the destination may reach the blender already at the buffer's precision. */
static inline struct br_range operand_range(const struct work *work, enum br_operand operand,
                                            int channel)
{
    struct br_range range = work->operands[operand][channel].range;
    if (operand == BR_DESTINATION)
        return range;
    return channel == work->channel ? rounded(work, range) : rounded_alpha(work, operand, range);
}

static inline struct br_range factor_range(const struct work *work, struct br_factor factor)
{
    if (factor.operand == BR_NOTHING)
        return br_only(factor.is_inverted);
    struct br_range range;
    if (factor.operand == BR_SATURATION)
        range = br_range_min(operand_range(work, BR_SOURCE, 3),
                             br_range_one_minus(operand_range(work, BR_DESTINATION, 3)));
    else
        range = operand_range(work, factor.operand, factor.takes_alpha ? 3 : work->channel);
    if (factor.is_inverted)
        range = br_range_one_minus(range);

    if (work->blender->channels->is_float)
        return rounded(work, range);
    range.low = br_min(range.low, 1);
    if (!allows(work, BR_ALLOWS(SNORM_FACTOR)))
        range.high = br_min(range.high, 1);
    return range;
}

/* Colour channels of one precision share a factor that is made of alphas. */
static inline void update_factor_ranges(struct work *work)
{
    const struct br_grid *grids = work->blender->channels->grids;
    int c = work->channel;
    bool is_like_last = (c == 1 || c == 2) && grids[c].bits == grids[c - 1].bits;
    for (int i = 0; i < 2; i++) {
        struct br_factor factor = work->factors[i];
        if (!is_like_last || !(factor.takes_alpha || factor.operand > BR_OPERAND_COUNT))
            work->factor_ranges[i] = factor_range(work, factor);
    }
}

static inline struct br_range product_range(const struct work *work, struct br_range value,
                                            struct br_range factor)
{
    if (br_range_is(factor, 1) && br_range_is_finite(value))
        return value;
    struct br_range product = br_range_multiply(value, factor);
    if (allows(work, BR_ALLOWS(FLOAT_NOISE)) && !work->blender->channels->is_float)
        product = br_range_widen_relative(product, BR_OPERATION_ERROR);
    return rounded(work, product);
}

static inline struct br_range combine(uint32_t equation, struct br_range source,
                                      struct br_range destination)
{
    return equation == BR_FUNC_ADD        ? br_range_add(source, destination)
           : equation == BR_FUNC_SUBTRACT ? br_range_subtract(source, destination)
                                          : br_range_subtract(destination, source);
}

/*
 * The order of evaluation is free, so s*a + d*(1 - a) may be computed as d + (s - d)*a. Its error
 * scales with the operands, however small the result.
 */
static double reordering_error(const struct work *work, const struct br_range values[2],
                               const struct br_range factors[2])
{
    double size = (br_range_magnitude(values[0]) + br_range_magnitude(values[1])) *
                  br_max(1, br_max(br_range_magnitude(factors[0]), br_range_magnitude(factors[1])));
    if (!allows(work, BR_ALLOWS(FLOAT_NOISE)))
        return BR_REORDERING_ERROR * size;
    const struct br_grid *grid = &work->blender->channels->grids[work->channel];
    return br_max(BR_OPERATION_ERROR * size, br_grid_step(grid, size));
}

static struct br_range blend_range(struct work *work, bool *is_unchanged_operand)
{
    struct br_range values[2] = {operand_range(work, BR_SOURCE, work->channel),
                                 operand_range(work, BR_DESTINATION, work->channel)};
    *is_unchanged_operand = work->equation == BR_MIN || work->equation == BR_MAX;
    if (*is_unchanged_operand && !br_range_is_finite(br_range_hull(values[0], values[1])))
        return BR_UNDEFINED;
    if (*is_unchanged_operand)
        return work->equation == BR_MIN ? br_range_min(values[0], values[1])
                                        : br_range_max(values[0], values[1]);

    update_factor_ranges(work);
    const struct br_range *factors = work->factor_ranges;
    struct br_range products[2] = {product_range(work, values[0], factors[0]),
                                   product_range(work, values[1], factors[1])};
    struct br_range result = combine(work->equation, products[0], products[1]);
    *is_unchanged_operand = (br_range_is(factors[0], 0) && br_range_is(factors[1], 1)) ||
                            (br_range_is(factors[0], 1) && br_range_is(factors[1], 0));

    if (work->blender->channels->is_float) {
        bool is_fixed_choice =
            work->factors[0].operand == BR_NOTHING && work->factors[1].operand == BR_NOTHING;
        *is_unchanged_operand &= is_fixed_choice;
        if (!br_range_is_finite(result) || *is_unchanged_operand)
            return result;
        return br_range_widen(result, reordering_error(work, values, factors));
    }
    if (allows(work, BR_ALLOWS(FLOAT_NOISE)) && !*is_unchanged_operand) {
        struct br_range terms[2] = {br_range_multiply(values[0], factors[0]),
                                    br_range_multiply(values[1], factors[1])};
        double size = br_range_magnitude(terms[0]) + br_range_magnitude(terms[1]);
        result = br_range_hull(result, br_range_widen(combine(work->equation, terms[0], terms[1]),
                                                      BR_OPERATION_ERROR * size));
    }
    return result;
}

static void read_destination(const struct br_blender *blender, const struct br_stored *stored,
                             struct destination *destination)
{
    destination->is_known = true;
    for (int c = 0; c < 4; c++) {
        const struct br_grid *grid = &blender->channels->grids[c];
        struct br_value *value = &destination->color[c];
        if (!blender->channels->has[c]) {
            *value = br_value_of(c == 3); /* 17.3.6.6: no alpha channel means alpha 1 */
            destination->nearest[c] = value->ideal;
            continue;
        }
        double ideal = stored->ideal[c];
        struct br_range range = stored->range[c];
        if (grid->encoding == BR_ENCODING_SRGB && (blender->leeway.allowances & BR_ALLOWS(SRGB)))
            range = br_range_clamp(br_range_widen(range, 1), 0, grid->largest_code);
        *value = br_value_of(br_grid_to_real(grid, ideal));
        destination->nearest[c] = value->ideal;
        if (br_range_is(range, ideal) && stored->unclamped[c] == ideal)
            continue;
        destination->is_known = false;
        value->unclamped = br_grid_to_real(grid, stored->unclamped[c]);
        value->range =
            (struct br_range){br_grid_to_real(grid, range.low), br_grid_to_real(grid, range.high)};
        destination->nearest[c] = br_grid_to_real(grid, stored->nearest[c]);
    }
}

static void blend_advanced(const struct br_blender *blender, const struct destination *destination,
                           struct br_stored *result, struct br_blend_terms terms[4])
{
    double nearest[4];
    struct br_value values[4];
    br_advanced_blend(blender, destination->color, destination->nearest, values, nearest);
    for (int c = 0; c < 4; c++) {
        br_channels_store(blender->channels, blender->leeway, c, values[c], nearest[c], result);
        terms[c] = (struct br_blend_terms){
            blender->source[c].ideal, destination->color[c].ideal, 1, 1, values[c].ideal, false};
    }
}

/* With no clamp at work and no earlier rounding, the three chains are one. */
static bool chains_agree(const struct br_blender *blender, const struct destination *destination)
{
    bool agree = destination->is_known && !br_blend_uses_constant(blender->state) &&
                 !br_blend_is_dual(blender->state) &&
                 blender->channels->format->encoding != BR_ENCODING_SNORM;
    for (int c = 0; c < 4; c++)
        agree &= blender->source[c].unclamped == blender->source[c].ideal;
    return agree;
}

void br_blend(const struct br_blender *blender, const struct br_stored *destination,
              struct br_stored *result, struct br_blend_terms terms[4])
{
    const struct br_blend_state *state = blender->state;
    struct destination before;
    read_destination(blender, destination, &before);
    if (br_blend_is_advanced(state)) {
        blend_advanced(blender, &before, result, terms);
        return;
    }
    struct work work = {
        .blender = blender,
        .operands = {blender->source, before.color, blender->constant, blender->second},
        .nearest_destination = before.nearest,
    };
    struct br_value values[4];
    double nearest[4];
    bool is_one_chain = chains_agree(blender, &before);
    for (int c = 0; c < 4; c++) {
        work.channel = c;
        if (c == 0 || c == 3) {
            work.equation = state->equation[c == 3];
            work.factors[BR_SOURCE] = br_factor_decode(state->src[c == 3], c);
            work.factors[BR_DESTINATION] = br_factor_decode(state->dst[c == 3], c);
        }
        terms[c] = exact_blend(&work, IDEAL);
        values[c].ideal = terms[c].result;
        values[c].unclamped = is_one_chain ? terms[c].result : exact_blend(&work, UNCLAMPED).result;
        nearest[c] = before.is_known ? terms[c].result : exact_blend(&work, NEAREST).result;
        values[c].range = blend_range(&work, &terms[c].is_unchanged_operand);
    }
    br_channels_store_all(blender->channels, blender->leeway, values, nearest, result);
}

void br_blend_codes(const struct br_blend_state *state, unsigned allowances,
                    const uint8_t source[4], const uint8_t destination[4],
                    const uint8_t constant[4], uint8_t low[4], uint8_t high[4])
{
    struct br_channels channels;
    br_channels_init(&channels, BR_RGBA8, (const int[]){8, 8, 8, 8}, false);
    struct br_blender blender = {.state = state, .channels = &channels, .leeway = {allowances}};
    struct br_stored before;
    for (int c = 0; c < 4; c++) {
        blender.source[c] = br_value_of(source[c] / 255.0);
        blender.constant[c] = br_value_of(constant[c] / 255.0);
        br_stored_set(&before, c, destination[c]);
    }
    struct br_stored after;
    struct br_blend_terms terms[4];
    br_blend(&blender, &before, &after, terms);
    for (int c = 0; c < 4; c++) {
        low[c] = (uint8_t)after.range[c].low;
        high[c] = (uint8_t)after.range[c].high;
    }
}
