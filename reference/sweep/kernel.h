/*
 * The vector judge of a row, written once. Before including this, an instruction set's file
 * defines the type `vector`, LANES (of 16 bits), VECTOR_FUNCTION, and these primitives:
 *
 *   load, store, load_codes (widens LANES bytes), splat, splat_pixel (repeats four lanes)
 *   add, subtract, multiply                      modulo 2^16
 *   add_capped, subtract_capped, multiply_high, minimum, maximum, shift_right_7    unsigned
 *   minimum_code                                 minimum, of lanes up to 255
 *   magnitude                                    of signed lanes
 *   add_products(sums, a, b)                     adds every a * b, signed, to some 32-bit lane
 *   narrow(a, b)                                 their lanes as bytes, in any order
 *   splat_byte, count_above(counts, bytes, limit)    adds 1 where a byte is above the limit
 *   largest_lane, sum_of_words (32 bits), sum_of_bytes
 */
#pragma once

#include "reference/enums.h"
#include "reference/sweep/rows.h"

#define ONE 255

/*
 * No legal error reaches two steps. Errors lie within 255^2 parts either way, so one that seems
 * to be within this many modulo 2^16 really is.
 */
#define TWO_STEPS (2 * BR_PARTS_PER_STEP)

/* Bins and correct rounding both have their edges at whole eighths of a step. */
#define EIGHTHS 8
#define ZERO_EIGHTH (2 * EIGHTHS)
#define BYTE_VECTORS (BR_TILE_ROW_VALUES / (2 * LANES))

struct row {
    const struct br_terms *terms;
    const uint8_t *pixels;
    bool saturates;
    vector destination, source_factor, destination_factor;
};

struct measures {
    int largest;
    int32_t error_sum, absolute_error_sum;
    uint32_t checksum;
    vector eighths[BYTE_VECTORS]; /* each error, rounded down, counted from -2 steps */
};

VECTOR_FUNCTION vector source_product(const struct row *row, int i)
{
    const struct br_side *columns = &row->terms->columns;
    if (!row->saturates)
        return multiply(load(&columns->source_factor[i]), row->source_factor);
    return multiply(load(&columns->color[i]),
                    minimum_code(load(&columns->source_factor[i]), row->source_factor));
}

VECTOR_FUNCTION vector destination_product(const struct row *row, int i)
{
    const struct br_side *columns = &row->terms->columns;
    if (!row->saturates)
        return multiply(load(&columns->destination_factor[i]), row->destination_factor);
    return multiply(row->destination,
                    minimum_code(load(&columns->destination_factor[i]), row->destination_factor));
}

/* Clamps the result to 0 and `one`. */
VECTOR_FUNCTION vector combine(uint32_t equation, vector source, vector destination, vector one)
{
    switch (equation) {
    case BR_FUNC_ADD:
        return minimum(add_capped(source, destination), one);
    case BR_FUNC_SUBTRACT:
        return subtract_capped(source, destination);
    case BR_FUNC_REVERSE_SUBTRACT:
        return subtract_capped(destination, source);
    case BR_MIN:
        return minimum(source, destination);
    default:
        return maximum(source, destination);
    }
}

VECTOR_FUNCTION void measure(uint32_t equation, const struct row *row, uint16_t *largest_by_column,
                             struct measures *measures)
{
    vector largest = splat(0);
    vector checksums = splat(0);
    vector sums = splat(0);
    vector absolute_sums = splat(0);
    for (int n = 0; n < BYTE_VECTORS; n++) {
        vector errors[2];
        vector sizes[2];
        vector eighths[2];
        for (int half = 0; half < 2; half++) {
            int i = (2 * n + half) * LANES;
            vector driver = load_codes(&row->pixels[i]);
            vector exact = combine(equation, source_product(row, i), destination_product(row, i),
                                   splat(ONE * ONE));
            errors[half] = subtract(multiply(driver, splat(BR_PARTS_PER_STEP)), exact);
            sizes[half] = magnitude(errors[half]);
            /* 257 / 2^16 is a hair under 1 / 255, which moves no edge that is counted. */
            eighths[half] =
                multiply_high(add(errors[half], splat(TWO_STEPS)), splat(EIGHTHS * 257));
            checksums = add_products(checksums, driver, load(&row->terms->weights[i]));
            /* A size that wrapped is too small, so br_plain_row can still put it right. */
            store(&largest_by_column[i], maximum(load(&largest_by_column[i]), sizes[half]));
        }
        largest = maximum(largest, maximum(sizes[0], sizes[1]));
        sums = add_products(sums, add(errors[0], errors[1]), splat(1));
        absolute_sums = add_products(absolute_sums, add(sizes[0], sizes[1]), splat(1));
        measures->eighths[n] = narrow(eighths[0], eighths[1]);
    }
    measures->largest = largest_lane(largest);
    measures->error_sum = (int32_t)sum_of_words(sums);
    measures->absolute_error_sum = (int32_t)sum_of_words(absolute_sums);
    measures->checksum = sum_of_words(checksums);
}

VECTOR_FUNCTION vector steps_below(vector parts)
{
    return shift_right_7(multiply_high(parts, splat(0x8081))); /* 2^23 / 255, rounded up */
}

VECTOR_FUNCTION vector steps_above(vector parts)
{
    return steps_below(add(parts, splat(BR_PARTS_PER_STEP - 1)));
}

VECTOR_FUNCTION bool is_legal(uint32_t equation, const struct row *row)
{
    bool negates_source = equation == BR_FUNC_REVERSE_SUBTRACT;
    bool negates_destination = equation == BR_FUNC_SUBTRACT;
    vector excess = splat(0);
    for (int i = 0; i < BR_TILE_ROW_VALUES; i += LANES) {
        vector source = source_product(row, i);
        vector destination = destination_product(row, i);
        vector sources[2] = {steps_below(source), steps_above(source)};
        vector destinations[2] = {steps_below(destination), steps_above(destination)};
        vector low = combine(equation, sources[negates_source], destinations[negates_destination],
                             splat(ONE));
        vector high = combine(equation, sources[!negates_source],
                              destinations[!negates_destination], splat(ONE));
        vector driver = load_codes(&row->pixels[i]);
        excess =
            add_capped(excess, add(subtract_capped(low, driver), subtract_capped(driver, high)));
    }
    return largest_lane(excess) == 0;
}

/* How many errors are at least this many eighths, which is not a whole number of steps. */
VECTOR_FUNCTION uint32_t count_from(const struct measures *measures, int eighths)
{
    int reach = EIGHTHS * measures->largest;
    if (eighths * BR_PARTS_PER_STEP > reach)
        return 0;
    if (eighths * BR_PARTS_PER_STEP < -reach)
        return BR_TILE_ROW_VALUES;
    vector limit = splat_byte((uint8_t)(ZERO_EIGHTH + eighths - 1));
    vector counts[2] = {splat(0), splat(0)};
#pragma GCC unroll 16
    for (int n = 0; n < BYTE_VECTORS; n += 2) {
        counts[0] = count_above(counts[0], measures->eighths[n], limit);
        counts[1] = count_above(counts[1], measures->eighths[n + 1], limit);
    }
    return sum_of_bytes(add(counts[0], counts[1]));
}

VECTOR_FUNCTION void count(const struct measures *measures, struct br_sweep_tally *tally)
{
    int outermost = (EIGHTHS * measures->largest / BR_PARTS_PER_STEP + 1) / 2;
    uint32_t left = BR_TILE_ROW_VALUES;
    for (int bin = -outermost; bin <= outermost; bin++) {
        uint32_t beyond = count_from(measures, 2 * bin + 1);
        tally->histogram[BR_HISTOGRAM_BINS / 2 + bin] += left - beyond;
        left = beyond;
    }
    tally->correctly_rounded +=
        count_from(measures, -EIGHTHS / 2) - count_from(measures, EIGHTHS / 2);
    tally->pixels += BR_TILE_SIZE;
    tally->error_sum += measures->error_sum;
    tally->absolute_error_sum += measures->absolute_error_sum;
    tally->digest = br_hash(tally->digest, measures->checksum);
}

VECTOR_FUNCTION bool judge_row_by(uint32_t equation, bool saturates, const struct br_terms *terms,
                                  int y, const uint8_t *pixels, struct br_sweep_tally *tally)
{
    size_t first = 4 * (size_t)y;
    const struct row row = {
        .terms = terms,
        .pixels = pixels,
        .saturates = saturates,
        .destination = splat_pixel(&terms->rows.color[first]),
        .source_factor = splat_pixel(&terms->rows.source_factor[first]),
        .destination_factor = splat_pixel(&terms->rows.destination_factor[first]),
    };
    struct measures measures;
    measure(equation, &row, tally->largest[y / BR_MAP_CELL], &measures);
    if (!tally->pixels || measures.largest > tally->worst.size || measures.largest >= TWO_STEPS)
        return false;
    /* A code less than a step from the exact result is always legal. */
    if (measures.largest >= BR_PARTS_PER_STEP && !is_legal(equation, &row))
        return false;
    count(&measures, tally);
    return true;
}

/* Constant arguments give the common states loops without a branch. */
VECTOR_FUNCTION bool judge_row(const struct br_terms *terms, int y, const uint8_t *pixels,
                               struct br_sweep_tally *tally)
{
    if (terms->saturates)
        return judge_row_by(terms->equation, true, terms, y, pixels, tally);
    switch (terms->equation) {
    case BR_FUNC_ADD:
        return judge_row_by(BR_FUNC_ADD, false, terms, y, pixels, tally);
    case BR_FUNC_SUBTRACT:
        return judge_row_by(BR_FUNC_SUBTRACT, false, terms, y, pixels, tally);
    case BR_FUNC_REVERSE_SUBTRACT:
        return judge_row_by(BR_FUNC_REVERSE_SUBTRACT, false, terms, y, pixels, tally);
    default:
        return judge_row_by(terms->equation, false, terms, y, pixels, tally);
    }
}
