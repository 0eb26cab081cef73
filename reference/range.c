#include "reference/range.h"

#include "reference/enums.h"

struct br_range br_range_round_float(const struct br_grid *grid, struct br_range range)
{
    struct br_range rounded = {br_grid_floor(grid, range.low), br_grid_ceil(grid, range.high)};

    /* Denormals may be flushed to zero, and overflow may saturate or give an infinity. */
    if (rounded.low > 0 && rounded.low < grid->smallest_normal)
        rounded.low = 0;
    if (rounded.high < 0 && rounded.high > -grid->smallest_normal)
        rounded.high = 0;
    if (rounded.high > grid->max)
        rounded = (struct br_range){br_min(rounded.low, grid->max), INFINITY};
    if (rounded.low < -grid->max)
        rounded = (struct br_range){-INFINITY, br_max(rounded.high, -grid->max)};

    /* A blender with only the range of an unsigned format has no negative numbers. */
    if (grid->min == 0)
        rounded.high = br_max(rounded.high, 0);
    return rounded;
}

struct br_range br_range_round_any(const struct br_grid *grid, struct br_range range)
{
    if (br_grid_is_float(grid))
        return br_range_round_float(grid, range);
    if (grid->encoding == BR_ENCODING_SRGB)
        return (struct br_range){br_grid_floor(grid, range.low), br_grid_ceil(grid, range.high)};
    double codes = grid->largest_code;
    return (struct br_range){br_floor(range.low * codes + BR_SAME_CODE) / codes,
                             br_floor(range.high * codes + (1 - BR_SAME_CODE)) / codes};
}

struct br_range br_range_store(const struct br_grid *grid, struct br_range range)
{
    if (!br_grid_is_float(grid))
        return br_range_round(grid, br_range_clamp(range, grid->min, grid->max));
    if (grid->min == 0 && br_range_is_finite(range))
        range = br_range_clamp(range, 0, grid->max); /* 2.3.4.3: these never overflow */
    return br_range_round_float(grid, range);
}

enum br_outcomes br_range_compare(uint32_t func, struct br_range left, struct br_range right)
{
    /* GL numbers its functions so that bits 0 to 2 mean less, equal and greater. */
    unsigned passing = func - BR_NEVER;
    unsigned possible = (left.low < right.high ? 1U : 0) |
                        (left.low <= right.high && right.low <= left.high ? 2U : 0) |
                        (left.high > right.low ? 4U : 0);
    return (possible & passing ? BR_PASSES : 0) | (possible & ~passing ? BR_FAILS : 0);
}
