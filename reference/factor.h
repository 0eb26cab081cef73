/* What a blend factor is made of (OpenGL 4.6, table 17.2). */
#pragma once

#include "reference/enums.h"

enum br_operand {
    BR_SOURCE,
    BR_DESTINATION,
    BR_CONSTANT,
    BR_SECOND,
    BR_OPERAND_COUNT,
    BR_NOTHING,
    BR_SATURATION,
};

struct br_factor {
    enum br_operand operand;
    bool takes_alpha, is_inverted;
};

static inline struct br_factor br_factor_decode(uint32_t factor, int channel)
{
    /* clang-format off */
    switch (factor) {
    case BR_ZERO:                     return (struct br_factor){BR_NOTHING,     false, false};
    case BR_ONE:                      return (struct br_factor){BR_NOTHING,     false, true};
    case BR_SRC_COLOR:                return (struct br_factor){BR_SOURCE,      false, false};
    case BR_ONE_MINUS_SRC_COLOR:      return (struct br_factor){BR_SOURCE,      false, true};
    case BR_SRC_ALPHA:                return (struct br_factor){BR_SOURCE,      true,  false};
    case BR_ONE_MINUS_SRC_ALPHA:      return (struct br_factor){BR_SOURCE,      true,  true};
    case BR_DST_COLOR:                return (struct br_factor){BR_DESTINATION, false, false};
    case BR_ONE_MINUS_DST_COLOR:      return (struct br_factor){BR_DESTINATION, false, true};
    case BR_DST_ALPHA:                return (struct br_factor){BR_DESTINATION, true,  false};
    case BR_ONE_MINUS_DST_ALPHA:      return (struct br_factor){BR_DESTINATION, true,  true};
    case BR_CONSTANT_COLOR:           return (struct br_factor){BR_CONSTANT,    false, false};
    case BR_ONE_MINUS_CONSTANT_COLOR: return (struct br_factor){BR_CONSTANT,    false, true};
    case BR_CONSTANT_ALPHA:           return (struct br_factor){BR_CONSTANT,    true,  false};
    case BR_ONE_MINUS_CONSTANT_ALPHA: return (struct br_factor){BR_CONSTANT,    true,  true};
    case BR_SRC1_COLOR:               return (struct br_factor){BR_SECOND,      false, false};
    case BR_ONE_MINUS_SRC1_COLOR:     return (struct br_factor){BR_SECOND,      false, true};
    case BR_SRC1_ALPHA:               return (struct br_factor){BR_SECOND,      true,  false};
    case BR_ONE_MINUS_SRC1_ALPHA:     return (struct br_factor){BR_SECOND,      true,  true};
    default: return (struct br_factor){channel == 3 ? BR_NOTHING : BR_SATURATION, false, channel == 3};
    }
    /* clang-format on */
}
