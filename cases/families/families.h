/* The families, in running order. Each has a file that defines NAME_cases. */
#pragma once

#include "cases/families/kit.h"

/* clang-format off */
#define FAMILIES(X) \
    X(blend) X(separate) X(format) X(clamp) X(accuracy) X(fog) X(depth) X(order) X(alpha_test) \
    X(mask) X(logic) X(texture) X(composite) X(smooth) X(multisample) X(accum) X(dual) X(indexed) \
    X(advanced) X(sequence) X(errors)
/* clang-format on */

#define X(name) void name##_cases(struct case_sink *sink);
FAMILIES(X)
#undef X
