/* The patterns that are pictures. `u` and `v` run from 0 to 1, left to right and bottom up. */
#pragma once

#include <stdint.h>

void br_picture_texel(uint32_t pattern, double u, double v, double rgba[4]);
