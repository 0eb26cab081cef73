/* With dithering off, equal inputs must give equal outputs wherever they lie (17.3.8). */
#pragma once

#include "reference/walk.h"

#define BR_TWIN_SLOTS 4096

/* The latest output for each of some inputs. Start it zeroed. */
struct br_twins {
    struct {
        uint64_t inputs;
        float output[4];
    } slots[BR_TWIN_SLOTS];
};

/*
 * Checks the walk's last pass against earlier pixels with the same inputs. Returns a channel in
 * which one differs, with its value in `other`, or -1.
 */
int br_twins_check(struct br_twins *twins, const struct br_walk *walk, int buffer,
                   const struct br_stored *expected, const double driver[4], double *other);
