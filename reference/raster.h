/* What one primitive makes at one pixel (OpenGL 4.6, 14.4 to 14.6). */
#pragma once

#include "reference/geometry.h"

/* A decision that a near-tie may leave open. */
struct br_decision {
    enum br_outcomes legal;
    bool ideal; /* the outcome in exact arithmetic */
};

#define BR_CERTAIN ((struct br_decision){BR_PASSES, true})

static inline struct br_decision br_decision_and(struct br_decision a, struct br_decision b)
{
    return (struct br_decision){(a.legal & b.legal & BR_PASSES) | ((a.legal | b.legal) & BR_FAILS),
                                a.ideal && b.ideal};
}

struct br_hit {
    const struct br_primitive *primitive;
    struct br_decision covers;
    unsigned near_edges; /* bit i: edge i may fall on either side of the centre */
    bool may_be_clipped; /* coverage is open for a reason other than those edges */

    /* The corners' weights, and how they change when the centre moves as far as it may. */
    double weights[3], weight_shifts[2][3];
    double affine_weights[3]; /* without perspective correction */

    struct br_value depth;    /* normalized device z */
    struct br_value coverage; /* of a smooth primitive; 1 for the others */
};

/* False if the primitive certainly leaves the pixel alone. The pixel must be in its box. */
bool br_rasterize(const struct br_geometry *geometry, const struct br_primitive *primitive,
                  unsigned allowances, int x, int y, struct br_hit *hit);

/* Interpolates any three values of the corners. */
struct br_value br_hit_mix(const struct br_hit *hit, const double at[3]);
struct br_value br_hit_attribute(const struct br_hit *hit, enum br_attribute attribute);
