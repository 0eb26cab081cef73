/* Describes a value once the judge has picked it out. */
#pragma once

#include "reference/judge.h"

/* Fills in a witness from its position and pass, and returns the rule that governs the value. */
enum br_rule br_describe(const struct br_plan *plan, const struct br_frames *frames,
                         enum br_fog_model model, bool stepwise, struct br_witness *witness);
