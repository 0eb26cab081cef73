/* The exact area that a shape covers of the unit square around the origin. */
#pragma once

#include "reference/geometry.h"

double br_area_of_disc(double centre_x, double centre_y, double radius);

/* The shape is where all planes are positive. At most four. */
double br_area_within(const struct br_plane *planes, int count);
