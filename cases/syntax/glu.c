/* GLU's matrix calls, as the GL calls that they stand for. */
#include "cases/syntax/parser.h"

#include <math.h>

static bool emit(struct parser *parser, const struct call *call, struct br_command command)
{
    for (int i = 0; i < BR_MAX_ARGS; i++) {
        if (!isfinite((float)command.args[i]))
            return parser_fail(parser, call->at, "the matrix of this %s is not finite",
                               call->form.name);
    }
    return parser_emit(parser, command, (struct origin){.at = call->at, .call = call->form.name});
}

static bool add_perspective(struct parser *parser, const struct call *call, const double *args)
{
    double degrees = args[0], aspect = args[1], near = args[2], far = args[3];
    if (degrees <= 0 || degrees >= 180 || aspect == 0 || near <= 0 || far <= 0 || near == far)
        return parser_fail(parser, call->at,
                           "gluPerspective needs an angle between 0 and 180 degrees, an aspect "
                           "other than 0, and two different distances above 0");
    double top = near * tan(degrees * M_PI / 360), right = top * aspect;
    return emit(parser, call,
                (struct br_command){BR_OP_FRUSTUM, .args = {-right, right, -top, top, near, far}});
}

struct vector {
    double x, y, z;
};

static struct vector cross(struct vector a, struct vector b)
{
    return (struct vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static struct vector unit(struct vector v)
{
    double length = sqrt(v.x * v.x + v.y * v.y + v.z * v.z);
    return (struct vector){v.x / length, v.y / length, v.z / length};
}

static bool add_look_at(struct parser *parser, const struct call *call, const double *args)
{
    struct vector back =
        unit((struct vector){args[0] - args[3], args[1] - args[4], args[2] - args[5]});
    struct vector side = unit(cross((struct vector){args[6], args[7], args[8]}, back));
    struct vector up = cross(back, side);
    if (isnan(side.x))
        return parser_fail(parser, call->at,
                           "gluLookAt needs a centre apart from the eye, and an up direction "
                           "off the line of sight");
    struct br_command turn = {
        BR_OP_MULT_MATRIX,
        .args = {side.x, up.x, back.x, 0, side.y, up.y, back.y, 0, side.z, up.z, back.z, 0, 0, 0, 0,
                 1},
    };
    struct br_command move = {BR_OP_TRANSLATE, .args = {0 - args[0], 0 - args[1], 0 - args[2]}};
    return emit(parser, call, turn) && emit(parser, call, move);
}

bool add_glu_call(struct parser *parser, const struct call *call)
{
    double args[BR_MAX_ARGS] = {0};
    for (int i = 0; i < call->form.count; i++) {
        if (!require_number(parser, &call->args[i]))
            return false;
        args[i] = call->args[i].number;
    }
    if (call->form.kind == CALL_PERSPECTIVE)
        return add_perspective(parser, call, args);
    if (call->form.kind == CALL_LOOK_AT)
        return add_look_at(parser, call, args);
    return emit(
        parser, call,
        (struct br_command){BR_OP_ORTHO, .args = {args[0], args[1], args[2], args[3], -1, 1}});
}
