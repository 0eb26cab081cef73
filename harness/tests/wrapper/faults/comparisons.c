/* Comparisons that are off at equality. */
#include "harness/tests/wrapper/faults/tools.h"

#define KIND "equality"

FAULT(depth_less_is_lequal, KIND, "depth_func=less", "The depth test LESS passes at equality")
{
    replace(&pass->state.depth_func, GL_LESS, GL_LEQUAL);
}

FAULT(depth_lequal_is_less, KIND, "depth_func=lequal", "The depth test LEQUAL fails at equality")
{
    replace(&pass->state.depth_func, GL_LEQUAL, GL_LESS);
}

FAULT(depth_gequal_is_greater, KIND, "depth_func=gequal", "The depth test GEQUAL fails at equality")
{
    replace(&pass->state.depth_func, GL_GEQUAL, GL_GREATER);
}

FAULT(masked_depth_lequal_is_less, KIND, "depth_func=lequal depth_mask=off",
      "The depth test LEQUAL fails at equality while depth is masked")
{
    if (!pass->state.depth_mask)
        replace(&pass->state.depth_func, GL_LEQUAL, GL_LESS);
}

FAULT(alpha_greater_is_gequal, KIND, "alpha_func=greater",
      "The alpha test GREATER passes at equality")
{
    replace(&pass->state.alpha_func, GL_GREATER, GL_GEQUAL);
}

FAULT(alpha_lequal_is_less, KIND, "alpha_func=lequal", "The alpha test LEQUAL fails at equality")
{
    replace(&pass->state.alpha_func, GL_LEQUAL, GL_LESS);
}

FAULT(stencil_less_is_lequal, KIND, "stencil_func=less", "The stencil test LESS passes at equality")
{
    replace(&pass->state.stencil.func, GL_LESS, GL_LEQUAL);
}

FAULT(scissor_includes_right_edge, KIND, "scissor", "The scissor box is one pixel too wide")
{
    pass->state.scissor[2] += pass->state.on.scissor;
}

FAULT(clear_scissor_misses_top_row, KIND, "clear=scissor_test",
      "A scissored clear misses its top row", .on = PASS_CLEAR)
{
    pass->state.scissor[3] -= pass->state.on.scissor && pass->state.scissor[3] > 0;
}
