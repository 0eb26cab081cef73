#include "reference/channels.h"

#include <float.h>

const struct br_grid br_linear8 = {
    .encoding = BR_ENCODING_UNORM, .bits = 8, .largest_code = 255, .max = 1};

void br_channels_init(struct br_channels *channels, uint32_t format, const int bits[4],
                      bool srgb_on)
{
    *channels = (struct br_channels){.format = br_format_find(format)};
    channels->is_float = br_format_is_float(channels->format);
    int color_bits = channels->format->bits[0] ? bits[0] : bits[3];
    channels->is_read_as_it_is = channels->format->encoding != BR_ENCODING_SNORM;
    for (int c = 0; c < 4; c++) {
        channels->has[c] = channels->format->bits[c] && bits[c];
        channels->is_read_as_it_is &= channels->has[c];
        channels->grids[c] = br_grid_of_channel(channels->format, c,
                                                channels->has[c] ? bits[c] : color_bits, srgb_on);
    }
    channels->alpha_grid = br_grid_of_channel(channels->format, 3, color_bits, false);
}

struct br_value br_snap_to_code(const struct br_grid *grid, unsigned allowances,
                                struct br_value value)
{
    if (br_grid_is_float(grid) || grid->encoding == BR_ENCODING_SRGB ||
        (allowances & BR_ALLOWS(FLOAT_NOISE)))
        return value;
    double codes = grid->largest_code;
    double code = br_floor(value.ideal * codes + 0.5);
    if (fabs(value.ideal * codes - code) > FLT_EPSILON * fabs(code) + BR_SAME_CODE ||
        (value.range.high - value.range.low) * codes > 2 * BR_NOISE_AROUND_A_CODE)
        return value;
    struct br_value snapped = br_value_of(code / codes);
    if (value.unclamped != value.ideal)
        snapped.unclamped = value.unclamped;
    return snapped;
}

/* A value such as 1/255 became a float on its way; even a constant colour is interpolated. */
static struct br_value admit_float(const struct br_grid *grid, unsigned allowances,
                                   struct br_value value)
{
    if (allowances & BR_ALLOWS(FLOAT_NOISE))
        value.range = br_range_widen_relative(value.range, BR_OPERATION_ERROR);
    else if (grid->bits >= 32 && (double)(float)value.ideal != value.ideal)
        value.range = br_range_widen_relative(value.range, FLT_EPSILON);
    return value;
}

void br_channels_admit(const struct br_channels *channels, unsigned allowances,
                       const struct br_value color[4], struct br_value admitted[4])
{
    for (int c = 0; c < 4; c++) {
        const struct br_grid *grid = c == 3 ? &channels->alpha_grid : &channels->grids[c];
        admitted[c] = channels->is_float ? admit_float(grid, allowances, color[c])
                                         : br_snap_to_code(grid, allowances,
                                                           br_value_clamp(color[c], grid->min, 1));
    }
}

static void store_float(const struct br_grid *grid, int c, struct br_value result, double nearest,
                        struct br_stored *stored)
{
    stored->unclamped[c] = result.unclamped;
    stored->ideal[c] = br_clamp(result.ideal, grid->min, grid->max);
    stored->nearest[c] = br_grid_nearest(grid, br_clamp(nearest, grid->min, grid->max));
    stored->range[c] = br_range_store(grid, result.range);
}

static inline double to_codes(const struct br_grid *grid, double real)
{
    return grid->encoding == BR_ENCODING_SRGB ? br_grid_to_stored(grid, real)
                                              : real * grid->largest_code;
}

void br_channels_store(const struct br_channels *channels, struct br_leeway leeway, int channel,
                       struct br_value result, double nearest, struct br_stored *stored)
{
    const struct br_grid *grid = &channels->grids[channel];
    if (channels->is_float) {
        store_float(grid, channel, result, nearest, stored);
        return;
    }
    struct br_range range = br_range_clamp(result.range, grid->min, 1);
    struct br_range slack = {0, 0};
    if (grid->encoding == BR_ENCODING_SRGB && (leeway.allowances & BR_ALLOWS(SRGB))) {
        range = br_range_round(&br_linear8, range);
        slack = (struct br_range){1, 1};
    }
    if (leeway.dithers && (leeway.allowances & BR_ALLOWS(FLOAT_NOISE)))
        range = br_range_widen_relative(range, BR_OPERATION_ERROR);
    if (leeway.dithers && (leeway.allowances & BR_ALLOWS(OLD_DITHER)))
        slack.low += 2 * BR_SAME_CODE;

    double codes = grid->largest_code;
    double low = br_floor(to_codes(grid, range.low) - slack.low + BR_SAME_CODE);
    double high = br_floor(to_codes(grid, range.high) + slack.high + (1 - BR_SAME_CODE));
    stored->range[channel] = br_range_clamp((struct br_range){low, high}, grid->min * codes, codes);

    /* The sRGB curve is slow, and the three chains often agree. */
    double ideal = br_clamp(result.ideal, grid->min, 1);
    double ideal_code = stored->ideal[channel] = to_codes(grid, ideal);
    nearest = br_clamp(nearest, grid->min, 1);
    stored->unclamped[channel] =
        result.unclamped == ideal ? ideal_code : to_codes(grid, result.unclamped);
    stored->nearest[channel] =
        br_floor((nearest == ideal ? ideal_code : to_codes(grid, nearest)) + (0.5 + BR_SAME_CODE));
}

/* What br_channels_store comes to on unsigned codes without leeway, which is most of the time. */
static inline void store_unsigned(double codes, int c, const struct br_value *result,
                                  double nearest, struct br_stored *stored)
{
    br_pair ends = br_codes_around(br_range_clamp(result->range, 0, 1), codes);
    stored->range[c] = (struct br_range){ends[0], ends[1]};
    stored->unclamped[c] = result->unclamped * codes;
    stored->ideal[c] = br_clamp(result->ideal, 0, 1) * codes;
    stored->nearest[c] = (int32_t)(br_clamp(nearest, 0, 1) * codes + (0.5 + BR_SAME_CODE));
}

void br_channels_store_all(const struct br_channels *channels, struct br_leeway leeway,
                           const struct br_value results[4], const double nearest[4],
                           struct br_stored *stored)
{
    for (int c = 0; c < 4; c++) {
        const struct br_grid *grid = &channels->grids[c];
        if (grid->encoding == BR_ENCODING_UNORM && !leeway.allowances)
            store_unsigned(grid->largest_code, c, &results[c], nearest[c], stored);
        else
            br_channels_store(channels, leeway, c, results[c], nearest[c], stored);
    }
}

void br_channels_write(const struct br_channels *channels, struct br_leeway leeway,
                       const struct br_value color[4], struct br_stored *stored)
{
    const double ideal[4] = {color[0].ideal, color[1].ideal, color[2].ideal, color[3].ideal};
    br_channels_store_all(channels, leeway, color, ideal, stored);
}

void br_stored_set(struct br_stored *stored, int channel, double value)
{
    stored->unclamped[channel] = stored->ideal[channel] = stored->nearest[channel] = value;
    stored->range[channel] = isnan(value) ? BR_UNDEFINED : br_only(value);
}
