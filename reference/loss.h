/* What a picture loses on its way from real arithmetic to the driver's pixels, by cause. */
#pragma once

#include "reference/channels.h"

/* The links of the chain unclamped, ideal, nearest, driver, and its whole length. */
enum br_cause {
    BR_LOST_TO_CLAMPING,
    BR_LOST_TO_STORAGE,
    BR_LOST_TO_DRIVER,
    BR_LOST_IN_TOTAL,
    BR_CAUSE_COUNT,
};

/* Distances in reals, over the final image. */
struct br_loss {
    uint64_t samples, clamped;
    double sum[BR_CAUSE_COUNT], max[BR_CAUSE_COUNT];
};

void br_loss_add(struct br_loss *loss, const struct br_channels *channels,
                 const struct br_stored *expected, const double driver[4]);
