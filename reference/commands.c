#include "reference/commands.h"

/* clang-format off */
#define E(group)     {BR_ARG_ENUM, BR_IN(group)}
#define BITS(group)  {BR_ARG_BITS, BR_IN(group)}
#define FACTOR       {BR_ARG_ENUM, BR_IN(FACTOR) | BR_IN(DUAL_FACTOR)}
#define FACTORS      FACTOR, FACTOR
#define ANY_EQUATION {BR_ARG_ENUM, BR_IN(EQUATION) | BR_IN(ADVANCED)}
#define FOG_VALUE    {BR_ARG_ENUM, BR_IN(FOG_MODE) | BR_IN(FOG_SOURCE) | BR_IN(FOG_DISTANCE)}
#define QUERY        {BR_ARG_ENUM, BR_IN(QUERY) | BR_IN(SWITCH)}
#define NONE         {BR_ARG_NONE, 0}
#define BOOL         {BR_ARG_BOOL, 0}
#define INT          {BR_ARG_INT, 0}
#define UINT         {BR_ARG_UINT, 0}
#define BYTE         {BR_ARG_BYTE, 0}
#define FLOAT        {BR_ARG_FLOAT, 0}
#define FLOAT4       FLOAT, FLOAT, FLOAT, FLOAT
#define DOUBLE       {BR_ARG_DOUBLE, 0}
#define DOUBLE4      DOUBLE, DOUBLE, DOUBLE, DOUBLE
#define BITMAP       {BR_ARG_BITMAP, 0}
/* clang-format on */

const struct br_op_info br_ops[BR_OP_COUNT] = {
#define X(id, name, role, needs, ...) {name, BR_ROLE_##role, needs, {__VA_ARGS__}},
    BR_COMMANDS(X)
#undef X
};

int br_op_arg_count(enum br_op op)
{
    int count = 0;
    while (count < BR_MAX_ARGS && br_ops[op].args[count].kind != BR_ARG_NONE)
        count++;
    return count;
}

bool br_op_is_pass(enum br_op op)
{
    return br_ops[op].role == BR_ROLE_DRAW || br_ops[op].role == BR_ROLE_PASS;
}

int br_query_size(uint32_t name)
{
    bool is_color = name == BR_BLEND_COLOR || name == BR_FOG_COLOR ||
                    name == BR_COLOR_CLEAR_VALUE || name == BR_COLOR_WRITEMASK;
    return is_color ? 4 : 1;
}
