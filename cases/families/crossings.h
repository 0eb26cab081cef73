/* The part of the format family that crosses features with targets. */
#pragma once

#include "cases/families/kit.h"

void crossing_cases(struct case_sink *sink);
