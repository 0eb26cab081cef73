#include "reference/logic.h"

#include "reference/enums.h"

/* Beyond this many pairs of candidates, any code is taken as possible. */
#define MOST_PAIRS 64

static double apply(uint32_t op, const struct br_grid *grid, double source, double destination)
{
    /* GL numbers the ops by their truth tables. */
    uint32_t table = op - BR_CLEAR;
    uint32_t s = (uint32_t)(int32_t)source;
    uint32_t d = (uint32_t)(int32_t)destination;
    uint32_t bits = (table & 1 ? s & d : 0) | (table & 2 ? s & ~d : 0) | (table & 4 ? ~s & d : 0) |
                    (table & 8 ? ~s & ~d : 0);
    return grid->min < 0 ? (double)(int32_t)bits : (double)(bits & (uint32_t)grid->largest_code);
}

static struct br_range apply_to_ranges(uint32_t op, const struct br_grid *grid,
                                       struct br_range source, struct br_range destination)
{
    double sources = source.high - source.low + 1;
    double destinations = destination.high - destination.low + 1;

    /* A signed normalized -1 has two codes, and a read does not tell them apart. */
    if (!(sources * destinations <= MOST_PAIRS) ||
        (grid->encoding == BR_ENCODING_SNORM && destination.low == -grid->largest_code))
        return (struct br_range){grid->min * (grid->largest_code + 1), grid->largest_code};
    struct br_range range = br_only(apply(op, grid, source.low, destination.low));
    for (int s = 0; s < (int)sources; s++) {
        for (int d = 0; d < (int)destinations; d++)
            range =
                br_range_hull(range, br_only(apply(op, grid, source.low + s, destination.low + d)));
    }
    if (grid->encoding == BR_ENCODING_SNORM)
        range = br_range_clamp(range, -grid->largest_code, grid->largest_code);
    return range;
}

void br_logic_op(uint32_t op, const struct br_channels *channels,
                 const struct br_stored *destination, struct br_stored *source)
{
    for (int c = 0; c < 4; c++) {
        const struct br_grid *grid = &channels->grids[c];
        struct br_range range = apply_to_ranges(op, grid, source->range[c], destination->range[c]);
        double value = apply(op, grid, source->nearest[c], destination->nearest[c]);
        br_stored_set(source, c, br_clamp(value, range.low, range.high));
        source->range[c] = range;
    }
}
