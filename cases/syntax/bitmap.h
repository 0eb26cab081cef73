/* Reads a user's PNG. */
#pragma once

#include "reference/scene.h"

/*
 * Fills in all but the bitmap's path, with the codes that the file stores: gamma and colour
 * profiles are not applied. `problem` gives the cause without the path.
 */
bool bitmap_read(const char *path, struct br_bitmap *bitmap, struct br_message *problem);
