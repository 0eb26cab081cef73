/* Interval arithmetic. An undefined value is the whole line. */
#pragma once

#include "reference/format.h"
#include "reference/pair.h"

#include <math.h>

/* The bound on one fixed-function operation, relative to its operands (OpenGL 4.6, 2.3.4.1). */
#define BR_OPERATION_ERROR 1e-5

struct br_range {
    double low, high;
};

#define BR_UNDEFINED ((struct br_range){-INFINITY, INFINITY})

static inline double br_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double br_max(double a, double b)
{
    return a > b ? a : b;
}

static inline double br_clamp(double value, double low, double high)
{
    return br_min(br_max(value, low), high);
}

static inline struct br_range br_only(double value)
{
    return (struct br_range){value, value};
}

static inline bool br_range_is(struct br_range range, double value)
{
    return range.low == value && range.high == value;
}

static inline bool br_range_is_finite(struct br_range range)
{
    return isfinite(range.low) && isfinite(range.high);
}

static inline double br_range_magnitude(struct br_range range)
{
    return br_max(fabs(range.low), fabs(range.high));
}

static inline struct br_range br_range_hull(struct br_range a, struct br_range b)
{
    return (struct br_range){br_min(a.low, b.low), br_max(a.high, b.high)};
}

static inline struct br_range br_range_widen(struct br_range range, double slack)
{
    return (struct br_range){range.low - slack, range.high + slack};
}

static inline struct br_range br_range_widen_relative(struct br_range range, double share)
{
    return br_range_is_finite(range) ? br_range_widen(range, share * br_range_magnitude(range))
                                     : BR_UNDEFINED;
}

static inline struct br_range br_range_clamp(struct br_range range, double low, double high)
{
    return (struct br_range){br_clamp(range.low, low, high), br_clamp(range.high, low, high)};
}

static inline struct br_range br_range_add(struct br_range a, struct br_range b)
{
    if (!br_range_is_finite(a) || !br_range_is_finite(b))
        return BR_UNDEFINED;
    return (struct br_range){a.low + b.low, a.high + b.high};
}

static inline struct br_range br_range_subtract(struct br_range a, struct br_range b)
{
    return br_range_add(a, (struct br_range){-b.high, -b.low});
}

static inline struct br_range br_range_one_minus(struct br_range range)
{
    return (struct br_range){1 - range.high, 1 - range.low};
}

static inline struct br_range br_range_multiply(struct br_range a, struct br_range b)
{
    if (a.low >= 0 && b.low >= 0 && a.high + b.high < INFINITY)
        return (struct br_range){a.low * b.low, a.high * b.high};
    if (!br_range_is_finite(a) || !br_range_is_finite(b))
        return BR_UNDEFINED;
    double ends[4] = {a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high};
    return (struct br_range){br_min(br_min(ends[0], ends[1]), br_min(ends[2], ends[3])),
                             br_max(br_max(ends[0], ends[1]), br_max(ends[2], ends[3]))};
}

static inline struct br_range br_range_min(struct br_range a, struct br_range b)
{
    return (struct br_range){br_min(a.low, b.low), br_min(a.high, b.high)};
}

static inline struct br_range br_range_max(struct br_range a, struct br_range b)
{
    return (struct br_range){br_max(a.low, b.low), br_max(a.high, b.high)};
}

/* The codes at or beyond both ends of a range that is not negative. */
static inline br_pair br_codes_around(struct br_range range, double largest_code)
{
    return br_pair_floor((br_pair){range.low, range.high} * largest_code +
                         (br_pair){BR_SAME_CODE, 1 - BR_SAME_CODE});
}

struct br_range br_range_round_float(const struct br_grid *grid, struct br_range range);
struct br_range br_range_round_any(const struct br_grid *grid, struct br_range range);

/* Whatever one rounding at the grid's precision can give. */
static inline struct br_range br_range_round(const struct br_grid *grid, struct br_range range)
{
    /* The usual case; the same as br_range_round_any gives. */
    if (grid->encoding == BR_ENCODING_UNORM && range.low >= 0 && range.low <= range.high &&
        range.high <= 1) {
        br_pair ends = br_codes_around(range, grid->largest_code) / grid->largest_code;
        return (struct br_range){ends[0], ends[1]};
    }
    return br_range_round_any(grid, range);
}

/* Whatever storing into the grid can give. */
struct br_range br_range_store(const struct br_grid *grid, struct br_range range);

/* Which outcomes of a test are legal. */
enum br_outcomes {
    BR_FAILS = 1,
    BR_PASSES = 2,
    BR_UNDECIDED = BR_FAILS | BR_PASSES,
};

/* `func` is of the COMPARE group, with `left` on its left. */
enum br_outcomes br_range_compare(uint32_t func, struct br_range left, struct br_range right);
