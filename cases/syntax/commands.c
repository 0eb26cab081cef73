/* Turns a call into its command, as br_ops describes that command's arguments. */
#include "cases/syntax/parser.h"

#include "cases/syntax/arguments.h"

#include <math.h>

static const struct number_type integer_types[] = {
    [CALL_BYTE] = {NUMBER_INTEGER, 8, false}, [CALL_SHORT] = {NUMBER_INTEGER, 16, false},
    [CALL_INT] = {NUMBER_INTEGER, 32, false}, [CALL_USHORT] = {NUMBER_INTEGER, 16, true},
    [CALL_UINT] = {NUMBER_INTEGER, 32, true},
};

static double largest(struct number_type type)
{
    return ldexp(1, type.bits - !type.is_unsigned) - 1;
}

/* Java has no unsigned types and C writes ~0, so an unsigned argument may be negative. */
static bool take_integer(struct parser *parser, const struct value *value, enum call_type name,
                         double *number)
{
    struct number_type type = integer_types[name];
    bool wraps = type.is_unsigned && value->number < 0 && value->number >= -ldexp(1, type.bits);
    double lowest = wraps || !type.is_unsigned ? -largest(type) - 1 : 0;
    if (!require_whole(parser, value, lowest, largest(type)))
        return false;
    *number = type_convert(type, value->number);
    return true;
}

static bool take_byte(struct parser *parser, const struct value *value, double *number)
{
    bool is_java_byte = value->type.bits == 8 && value->number < 0 && value->number >= INT8_MIN;
    *number = is_java_byte ? value->number + 256 : value->number;
    return require_whole(parser, value, is_java_byte ? INT8_MIN : 0, UINT8_MAX);
}

static bool is_color(const struct call *call)
{
    return call->form.op == BR_OP_COLOR ||
           (call->form.op == BR_OP_FOG_FV && call->args[0].number == BR_FOG_COLOR);
}

static bool take_real(struct parser *parser, const struct call *call, const struct value *value,
                      double *number)
{
    if (call->form.type == CALL_AS_COMMAND) {
        *number = value->number;
        return require_number(parser, value) &&
               (isfinite((float)*number) ||
                parser_fail(parser, value->at, "this is too large for a float"));
    }
    if (!take_integer(parser, value, call->form.type, number))
        return false;
    if (is_color(call))
        *number = fmax(*number / largest(integer_types[call->form.type]), -1);
    return true;
}

static bool take_argument(struct parser *parser, const struct call *call, enum br_op op, int index,
                          double *number)
{
    const struct value *value = &call->args[index];
    *number = value->number;
    switch (br_ops[op].args[index].kind) {
    case BR_ARG_BITMAP:
        return add_image(parser, value, number);
    case BR_ARG_FLOAT:
    case BR_ARG_DOUBLE:
        return take_real(parser, call, value, number);
    case BR_ARG_BYTE:
        return take_byte(parser, value, number);
    case BR_ARG_BOOL:
        *number = value->number != 0;
        return require_whole(parser, value, 0, UINT8_MAX);
    case BR_ARG_INT:
        return take_integer(parser, value, CALL_INT, number);
    default:
        if (op == BR_OP_REPEAT)
            return require_whole(parser, value, 0, UINT32_MAX);
        return take_integer(parser, value, CALL_UINT, number);
    }
}

/* BR_OP_FOG_I holds a constant, so glFogi(GL_FOG_END, 10) becomes glFogf. */
static enum br_op op_of(const struct call *call)
{
    if (call->form.op != BR_OP_FOG_I)
        return call->form.op;
    double name = call->args[0].number, value = call->args[1].number;
    bool is_amount = name == BR_FOG_DENSITY || name == BR_FOG_START || name == BR_FOG_END;
    bool is_constant = value >= 0 && value <= UINT32_MAX &&
                       br_enum_find(br_ops[BR_OP_FOG_I].args[1].groups, (uint32_t)value);
    return is_amount && !is_constant ? BR_OP_FOG_F : BR_OP_FOG_I;
}

/* The groups that an argument should have come from; none if it is legal. */
static br_groups groups_missed(const struct br_command *command, int index)
{
    const struct br_arg *arg = &br_ops[command->op].args[index];
    double value = command->args[index];
    br_groups groups = arg->groups;
    if (argument_is_fog_value(command->op, index))
        groups = argument_fog_choices(command->args[0]);
    if (!groups || value < 0 || value > UINT32_MAX)
        return groups;
    uint32_t rest = (uint32_t)value;
    if (arg->kind != BR_ARG_BITS)
        return br_enum_find(groups, rest) ? 0 : groups;
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row));)
        rest &= ~row->value;
    return rest ? groups : 0;
}

static struct origin origin_of(const struct call *call, const struct br_command *command)
{
    struct origin origin = {.at = call->at, .call = call->form.name};
    for (int i = 0; i < call->form.count && !origin.illegal.groups; i++) {
        origin.illegal.groups = groups_missed(command, i);
        origin.illegal.at = call->args[i].at;
        origin.illegal.source = call->args[i].source;
        origin.illegal.source_size = call->args[i].source_size;
    }
    return origin;
}

bool add_command(struct parser *parser, const struct call *call)
{
    struct br_command command = {.op = op_of(call)};
    struct call typed = *call;
    if (command.op != call->form.op)
        typed.form.type = CALL_INT;
    if (command.op == BR_OP_COLOR || command.op == BR_OP_COLOR_UB || command.op == BR_OP_VERTEX)
        command.args[3] = command.op == BR_OP_COLOR_UB ? UINT8_MAX : 1;
    for (int i = 0; i < call->form.count; i++) {
        int place = call->form.kind == CALL_TRANSPOSED ? i % 4 * 4 + i / 4 : i;
        if (!take_argument(parser, &typed, command.op, i, &command.args[place]))
            return false;
    }
    return parser_emit(parser, command, origin_of(call, &command));
}
