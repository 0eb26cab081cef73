/* The per-fragment operations, in the specification's order (OpenGL 4.6, 17.3). */
#pragma once

#include "reference/pixel.h"

void br_fragment_apply(const struct br_step *step, struct br_fragment *fragment);
