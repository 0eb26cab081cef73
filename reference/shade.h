/* From a rasterized hit to a fragment: texturing, fog, the shaders and smooth coverage. */
#pragma once

#include "reference/pass.h"

struct br_fragment {
    struct br_decision covers, survives; /* it lies on the pixel; no shader discards it */
    struct br_value color[4], extra[4];  /* see struct br_state */
    struct br_value depth;               /* in window coordinates, at the buffer's precision */
    uint64_t depth_identity;             /* equal where depths tie exactly; 0 for no promise */
    double fog_factor, coverage;         /* 1 where they do not apply */

    bool is_uniform; /* equal values here mean equal bits in the driver */
    bool is_loose;   /* the ideal colour is only one of several that are as right */
};

void br_shade(const struct br_plan *plan, const struct br_pass *pass, struct br_reading reading,
              const struct br_hit *hit, struct br_fragment *fragment);

/* The error of one operation, relative to its operands. */
double br_shade_error(const struct br_plan *plan, const struct br_pass *pass);

/* False where shaders lack single precision, so that even a value passed through may change. */
bool br_shade_is_precise(const struct br_plan *plan, const struct br_pass *pass);

/* Widens a fragment so that it also stands for `other`, which may take its place. */
void br_fragment_merge(struct br_fragment *fragment, const struct br_fragment *other);
