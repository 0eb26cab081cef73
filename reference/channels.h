/* One colour buffer as the driver gave it, and how colours get into it. */
#pragma once

#include "reference/range.h"
#include "reference/rules.h"

/* How far arithmetic noise may spread around a code, in steps, for it to still mean that code. */
#define BR_NOISE_AROUND_A_CODE 0.05

/* A quantity of a fragment. */
struct br_value {
    double unclamped; /* real arithmetic with no clamp */
    double ideal;     /* with GL's clamps */
    struct br_range range;
};

static inline struct br_value br_value_of(double real)
{
    return (struct br_value){real, real, br_only(real)};
}

static inline struct br_value br_value_clamp(struct br_value value, double low, double high)
{
    return (struct br_value){value.unclamped, br_clamp(value.ideal, low, high),
                             br_range_clamp(value.range, low, high)};
}

/* One pixel of one buffer, in stored units: the chain of the loss, and the legal interval. */
struct br_stored {
    double unclamped[4], ideal[4], nearest[4];
    struct br_range range[4];
};

struct br_channels {
    const struct br_format *format;
    bool has[4];
    struct br_grid grids[4];
    struct br_grid alpha_grid; /* the precision of a fragment's alpha: that of the colours */
    bool is_float;
    bool is_read_as_it_is; /* it has all channels, and one code for each value */
};

/* What is taken as legal beyond the natural reading. */
struct br_leeway {
    unsigned allowances; /* BR_ALLOWS(...) */
    bool dithers;
};

void br_channels_init(struct br_channels *channels, uint32_t format, const int bits[4],
                      bool srgb_on);

/* The stored value of 1.0. */
static inline double br_channels_scale(const struct br_channels *channels, int channel)
{
    return channels->is_float ? 1 : channels->grids[channel].largest_code;
}

/*
 * A colour as it reaches the blender: clamped on a fixed-point buffer, and taken for a code if
 * it is that code's float. (0.2f means 51/255, though it lies a hair above.)
 */
void br_channels_admit(const struct br_channels *channels, unsigned allowances,
                       const struct br_value color[4], struct br_value admitted[4]);

/* The same for one value and any grid, without the clamp. */
struct br_value br_snap_to_code(const struct br_grid *grid, unsigned allowances,
                                struct br_value value);

/* Stores one channel's reals: `nearest` is the result computed from the `nearest` destination. */
void br_channels_store(const struct br_channels *channels, struct br_leeway leeway, int channel,
                       struct br_value result, double nearest, struct br_stored *stored);

/* The same for all four channels. */
void br_channels_store_all(const struct br_channels *channels, struct br_leeway leeway,
                           const struct br_value results[4], const double nearest[4],
                           struct br_stored *stored);

/* Stores an admitted colour as it is. */
void br_channels_write(const struct br_channels *channels, struct br_leeway leeway,
                       const struct br_value color[4], struct br_stored *stored);

/* A pixel that is known exactly. */
void br_stored_set(struct br_stored *stored, int channel, double value);

/* The grid of 8-bit linear values, which BR_ALLOW_SRGB lets into an sRGB channel. */
extern const struct br_grid br_linear8;
