/* Finds the draws whose every fragment is certain and alike, but for its texel. */
#pragma once

#include "reference/pass.h"

/* If so, it covers its whole reach. Its texture is one texel, or has one for each pixel. */
bool br_is_plain_rectangle(const struct br_plan *plan, const struct br_pass *pass);
