/* The judge that defines the answer, one value at a time. */
#include "reference/sweep/rows.h"

#include "reference/blend.h"

#include <stdlib.h>

#define ONE 255

static inline int least(int a, int b)
{
    return a < b ? a : b;
}

static inline int greatest(int a, int b)
{
    return a > b ? a : b;
}

static inline int clamp(int value, int high)
{
    return least(greatest(value, 0), high);
}

static inline int factor_code(uint32_t factor, const struct br_sweep_input *input, int c)
{
    /* clang-format off */
    switch (factor) {
    case BR_ZERO:                     return 0;
    case BR_ONE:                      return ONE;
    case BR_SRC_COLOR:                return input->source[c];
    case BR_ONE_MINUS_SRC_COLOR:      return ONE - input->source[c];
    case BR_DST_COLOR:                return input->destination[c];
    case BR_ONE_MINUS_DST_COLOR:      return ONE - input->destination[c];
    case BR_SRC_ALPHA:                return input->source[3];
    case BR_ONE_MINUS_SRC_ALPHA:      return ONE - input->source[3];
    case BR_DST_ALPHA:                return input->destination[3];
    case BR_ONE_MINUS_DST_ALPHA:      return ONE - input->destination[3];
    case BR_CONSTANT_COLOR:           return input->constant[c];
    case BR_ONE_MINUS_CONSTANT_COLOR: return ONE - input->constant[c];
    case BR_CONSTANT_ALPHA:           return input->constant[3];
    case BR_ONE_MINUS_CONSTANT_ALPHA: return ONE - input->constant[3];
    default: return c == 3 ? ONE : least(input->source[3], ONE - input->destination[3]);
    }
    /* clang-format on */
}

static inline int steps_below(int parts)
{
    return parts / BR_PARTS_PER_STEP;
}

static inline int steps_above(int parts)
{
    return steps_below(parts + BR_PARTS_PER_STEP - 1);
}

static inline bool is_whole_product(int value, int factor)
{
    return value * factor % BR_PARTS_PER_STEP == 0;
}

/* Each product may be rounded either way before the two are combined. */
static inline struct br_sweep_expected expect(struct br_sweep_state state,
                                              const struct br_sweep_input *input, int c)
{
    int source = input->source[c];
    int destination = input->destination[c];
    if (state.equation == BR_MIN || state.equation == BR_MAX) {
        int code =
            state.equation == BR_MIN ? least(source, destination) : greatest(source, destination);
        return (struct br_sweep_expected){code * ONE, code, code, false, true};
    }
    int source_factor = factor_code(state.src, input, c);
    int destination_factor = factor_code(state.dst, input, c);
    bool is_reversed = state.equation == BR_FUNC_REVERSE_SUBTRACT;
    int first = is_reversed ? destination * destination_factor : source * source_factor;
    int second = is_reversed ? source * source_factor : destination * destination_factor;
    bool adds = state.equation == BR_FUNC_ADD;
    return (struct br_sweep_expected){
        .exact = clamp(adds ? first + second : first - second, ONE * ONE),
        .low = clamp(steps_below(first) + (adds ? steps_below(second) : -steps_above(second)), ONE),
        .high =
            clamp(steps_above(first) + (adds ? steps_above(second) : -steps_below(second)), ONE),
        .has_whole_product = is_whole_product(source, source_factor) ||
                             is_whole_product(destination, destination_factor),
        .is_unchanged_operand =
            source_factor + destination_factor == ONE && source_factor * destination_factor == 0,
    };
}

struct br_sweep_expected br_sweep_expect(struct br_sweep_state state,
                                         const struct br_sweep_input *input, int channel)
{
    return expect(state, input, channel);
}

/* The general reference is slow, so it is asked only where noise could be the excuse. */
static bool is_noise(struct br_sweep_state state, const struct br_sweep_expected *expected,
                     const struct br_sweep_witness *miss)
{
    const int most_noise = 2; /* a step for each product */
    if (!expected->has_whole_product || miss->size > most_noise)
        return false;
    struct br_blend_state blend = {
        true, {state.equation, state.equation}, {state.src, state.src}, {state.dst, state.dst}};
    uint8_t low[4];
    uint8_t high[4];
    br_blend_codes(&blend, BR_ALLOWS(FLOAT_NOISE), miss->input.source, miss->input.destination,
                   miss->input.constant, low, high);
    return miss->driver >= low[miss->channel] && miss->driver <= high[miss->channel];
}

static inline void count_error(struct br_sweep_tally *tally, int error)
{
    int bin = (2 * BR_BINS_PER_STEP * error + BR_HISTOGRAM_BINS * BR_PARTS_PER_STEP) /
              (2 * BR_PARTS_PER_STEP);
    tally->histogram[clamp(bin, BR_HISTOGRAM_BINS - 1)]++;
    tally->correctly_rounded += 2 * abs(error) < BR_PARTS_PER_STEP;
    tally->error_sum += error;
    tally->absolute_error_sum += abs(error);
}

static inline void judge_pixel(struct br_sweep_state state, const struct br_sweep_input *input,
                               const uint8_t driver[4], uint16_t largest[4],
                               struct br_sweep_tally *tally)
{
    bool warns = false;
    bool fails = false;
    for (int c = 0; c < 4; c++) {
        struct br_sweep_expected expected = expect(state, input, c);
        int error = driver[c] * BR_PARTS_PER_STEP - expected.exact;
        count_error(tally, error);
        largest[c] = (uint16_t)greatest(largest[c], abs(error));
        if (abs(error) > tally->worst.size || (!tally->pixels && c == 0))
            tally->worst = (struct br_sweep_witness){*input, c, driver[c], abs(error)};

        int excess = greatest(expected.low - driver[c], driver[c] - expected.high);
        if (excess <= 0)
            continue;
        struct br_sweep_witness miss = {*input, c, driver[c], excess};
        bool is_excused = is_noise(state, &expected, &miss);
        struct br_sweep_witness *gravest = is_excused ? &tally->warning : &tally->failure;
        if (excess > gravest->size)
            *gravest = miss;
        warns |= is_excused;
        fails |= !is_excused;
    }
    tally->pixels++;
    tally->failed += fails;
    tally->warned += warns && !fails;
}

void br_plain_row(struct br_sweep_state state, const struct br_tile *tile, int y,
                  const uint8_t *pixels, struct br_sweep_tally *tally)
{
    struct br_sweep_input input;
    memcpy(input.destination, tile->destination[y], 4);
    memcpy(input.constant, tile->constant, 4);
    for (size_t x = 0; x < BR_TILE_SIZE; x++) {
        memcpy(input.source, tile->source[x], 4);
        judge_pixel(state, &input, &pixels[4 * x], &tally->largest[y / BR_MAP_CELL][4 * x], tally);
    }
    uint32_t checksum = 0;
    for (uint16_t i = 0; i < BR_TILE_ROW_VALUES; i++)
        checksum += (uint32_t)pixels[i] * br_digest_weight(i);
    tally->digest = br_hash(tally->digest, checksum);
}
