#include "harness/tests/wrapper/fault.h"

#include <stddef.h>

FAULT(saturate_source_is_alpha, "table", "src=src_alpha_saturate",
      "SRC_ALPHA_SATURATE as the source factor acts as SRC_ALPHA")
{
    for (int i = 0; i < 2; i++)
        if (pass->state.blend[0].src[i] == GL_SRC_ALPHA_SATURATE)
            pass->state.blend[0].src[i] = GL_SRC_ALPHA;
}
