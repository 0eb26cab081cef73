#include "reference/loss.h"

#include "reference/lanes.h"

/* Here the lanes are the four causes. */
BR_ALSO_FOR_AVX2 static void add_pixel(struct br_loss *loss, const struct br_channels *channels,
                                       const struct br_stored *expected, const double driver[4])
{
    br_lanes sum = br_lanes_load(loss->sum);
    br_lanes max = br_lanes_load(loss->max);
    for (int c = 0; c < 4; c++) {
        double unclamped = expected->unclamped[c];
        if (!channels->has[c] || !isfinite(unclamped - driver[c]))
            continue;
        br_lanes from = {unclamped, expected->ideal[c], expected->nearest[c], unclamped};
        br_lanes to = {expected->ideal[c], expected->nearest[c], driver[c], driver[c]};
        br_lanes links = br_lanes_abs(from - to);
        br_lanes distances = links * (1 / br_channels_scale(channels, c));
        loss->samples++;
        loss->clamped += links[BR_LOST_TO_CLAMPING] > BR_SAME_CODE;
        sum += distances;
        max = br_lanes_max(max, distances);
    }
    br_lanes_store(loss->sum, sum);
    br_lanes_store(loss->max, max);
}

void br_loss_add(struct br_loss *loss, const struct br_channels *channels,
                 const struct br_stored *expected, const double driver[4])
{
    add_pixel(loss, channels, expected, driver);
}
