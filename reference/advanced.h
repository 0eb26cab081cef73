/* The advanced blend equations (KHR_blend_equation_advanced). */
#pragma once

#include "reference/blend.h"

/* The overlap function f of colours that are not premultiplied. */
void br_advanced_function(uint32_t equation, const double source[3], const double destination[3],
                          double result[3]);

/* All are reals. `nearest` is the result over `nearest_destination`. */
void br_advanced_blend(const struct br_blender *blender, const struct br_value destination[4],
                       const double nearest_destination[4], struct br_value result[4],
                       double nearest[4]);
