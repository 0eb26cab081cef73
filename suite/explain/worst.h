/* Finds the value that is most worth explaining. */
#pragma once

#include "suite/explain/history.h"

/*
 * Moves the history to the pixel and buffer that end furthest from `unclamped`, the driver's own
 * error aside, among those that the request leaves open.
 */
void worst_by_loss(struct history *history, bool keeps_pixel, bool keeps_buffer);
