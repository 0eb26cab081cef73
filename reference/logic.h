/* Logic ops (OpenGL 4.6, 17.3.9). */
#pragma once

#include "reference/channels.h"

/* Combines a stored source with the destination, in place. */
void br_logic_op(uint32_t op, const struct br_channels *channels,
                 const struct br_stored *destination, struct br_stored *source);
