/* What the parser and the printer both know about arguments, beyond the table of commands. */
#pragma once

#include "reference/scene.h"

/* How many of the command's last arguments GL takes as one array; 0 for most. */
static inline int argument_array_size(enum br_op op)
{
    if (op == BR_OP_LOAD_MATRIX || op == BR_OP_MULT_MATRIX)
        return 16;
    return op == BR_OP_FOG_FV ? 4 : 0;
}

/* The constants that a fog parameter is set to; none if it is set to numbers. */
static inline br_groups argument_fog_choices(double name)
{
    if (name == BR_FOG_MODE)
        return BR_IN(FOG_MODE);
    if (name == BR_FOG_COORD_SRC)
        return BR_IN(FOG_SOURCE);
    return name == BR_FOG_DISTANCE_MODE_NV ? BR_IN(FOG_DISTANCE) : 0;
}

static inline bool argument_is_fog_value(enum br_op op, int index)
{
    return index == 1 && (op == BR_OP_FOG_I || op == BR_OP_FOG_F || op == BR_OP_FOG_FV);
}
