/* Rows of one value per channel, on standard output. Channels that a buffer lacks show a dash. */
#pragma once

#include "reference/channels.h"

struct figure {
    char text[64];
};

/* A real, to as many digits as tell the buffer's values apart. */
struct figure figure_of_real(const struct br_channels *channels, double real);
/* A value in stored units: a code keeps three decimals. */
struct figure figure_of_stored(const struct br_channels *channels, double stored);
/* "12 to 13", "12" or "any". */
struct figure figure_of_range(const struct br_channels *channels, struct br_range range);

bool is_outside(struct br_range range, double value);

void table_head(const struct br_channels *channels);
/* Shows alpha even where the buffer has none, since a factor may read it. */
void table_reals(const struct br_channels *channels, const char *label, const double reals[4]);
void table_stored(const struct br_channels *channels, const char *label, const double stored[4]);
/* Signed differences in stored units. Prints nothing if all are 0. */
void table_changes(const struct br_channels *channels, const char *label, const double changes[4]);
void table_legal(const struct br_channels *channels, const struct br_range ranges[4]);
/* Marks the values that lie outside their ranges. */
void table_driver(const struct br_channels *channels, const double driver[4],
                  const struct br_range ranges[4]);
