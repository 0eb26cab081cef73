#include "reference/machine_parts.h"

#include "reference/matrix.h"

#include <stdlib.h>

static br_features target_needs(const struct br_target *target)
{
    br_features needs = 0;
    for (int i = 0; i < target->buffer_count; i++)
        needs |= br_enum_find(BR_IN(FORMAT), target->formats[i])->needs;
    if (target->buffer_count > 1)
        needs |= BR_NEEDS(DRAW_BUFFERS);
    if (target->samples)
        needs |= BR_NEEDS(MULTISAMPLE);
    if (target->surface != BR_SURFACE_FRAMEBUFFER)
        needs |= target->surface == BR_SURFACE_ACCUM ? BR_NEEDS(ACCUM) : BR_NEEDS(PBUFFER);
    return needs;
}

void br_machine_init(struct br_machine *machine, const struct br_scene *scene, enum br_api api)
{
    *machine = (struct br_machine){
        .scene = scene,
        .api = api,
        .modelview.levels = {br_matrix_identity()},
        .projection.levels = {br_matrix_identity()},
        .matrix_mode = BR_MODELVIEW,
        .current.color = {1, 1, 1, 1},
        .touched_since_barrier = true, /* by the initial clear */
        .needs = target_needs(&scene->target),
    };
    br_state_init(&machine->state, api, &scene->target);
}

void br_machine_free(struct br_machine *machine)
{
    free(machine->batch.vertices);
    machine->batch = (struct br_batch){0};
}

static const char *error_name(uint32_t error)
{
    return br_enum_find(BR_IN(ERROR), error)->name;
}

/* Without fixed function the harness stands in for these calls, and no driver sees them. */
static bool is_emulated(enum br_op op)
{
    return br_ops[op].role == BR_ROLE_MATRIX || op == BR_OP_FOG_I || op == BR_OP_FOG_F ||
           op == BR_OP_FOG_FV || op == BR_OP_SHADE_MODEL || op == BR_OP_TEX_ENV ||
           op == BR_OP_ACTIVE_TEXTURE;
}

bool br_machine_raise(struct br_machine *machine, const struct br_command *command, uint32_t error,
                      const char *cause)
{
    machine->error = error;
    if (is_emulated(command->op))
        machine->needs |= BR_NEEDS(FIXED_FUNCTION);
    if (!machine->pending_error) {
        machine->pending_error = error;
        br_fail(&machine->error_cause,
                "%s raises %s here: %s; if that is meant, follow it with expect_error(%s)",
                br_ops[command->op].name, error_name(error), cause, error_name(error));
        machine->error_cause.line = command->line;
    }
    return true;
}

/* Adds up what the command's constants need, and returns the error that they raise. */
static uint32_t check_constants(const struct br_command *command, br_features *needs)
{
    for (int i = 0; i < BR_MAX_ARGS && br_ops[command->op].args[i].kind != BR_ARG_NONE; i++) {
        const struct br_arg *arg = &br_ops[command->op].args[i];
        if (arg->kind == BR_ARG_ENUM) {
            const struct br_enum *row = br_enum_find(arg->groups, (uint32_t)command->args[i]);
            if (!row)
                return BR_INVALID_ENUM;
            if (!(arg->groups & BR_IN(FORMAT)))
                *needs |= row->needs;
        } else if (arg->kind == BR_ARG_BITS) {
            uint32_t bits = (uint32_t)command->args[i];
            for (const struct br_enum *row = NULL; (row = br_enum_next(arg->groups, row));) {
                *needs |= bits & row->value ? row->needs : 0;
                bits &= ~row->value;
            }
            if (bits)
                return BR_INVALID_VALUE;
        }
    }
    return BR_NO_ERROR;
}

static bool is_gl_call(enum br_op op)
{
    return br_ops[op].name[0] == 'g' && br_ops[op].name[1] == 'l';
}

static bool check(struct br_machine *machine, const struct br_command *command,
                  struct br_message *problem)
{
    const double *args = command->args;
    const struct br_target *target = &machine->scene->target;
    if (command->op == BR_OP_EXPECT &&
        (args[0] < 0 || args[0] >= target->width || args[1] < 0 || args[1] >= target->height))
        return br_fail(problem, "pixel %.0f,%.0f lies outside the %d x %d target", args[0], args[1],
                       target->width, target->height);
    if (command->op == BR_OP_EXPECT_STATE &&
        (args[0] == BR_TEXTURE_2D || br_enum_find(BR_IN(FOG_NAME), (uint32_t)args[0])))
        machine->needs |= BR_NEEDS(FIXED_FUNCTION);
    if (command->op == BR_OP_EXPECT_ERROR) {
        if (args[0] != machine->pending_error)
            return br_fail(problem, "the specification gives %s here, not %s",
                           error_name(machine->pending_error), error_name((uint32_t)args[0]));
        machine->pending_error = BR_NO_ERROR;
    }
    return true;
}

static bool dispatch(struct br_machine *machine, const struct br_command *command,
                     struct br_message *problem)
{
    switch (br_ops[command->op].role) {
    case BR_ROLE_STATE:
        return br_machine_set_state(machine, command, problem);
    case BR_ROLE_MATRIX:
        return br_machine_set_matrix(machine, command, problem);
    case BR_ROLE_VERTEX:
        return br_machine_add_vertex_data(machine, command, problem);
    case BR_ROLE_DRAW:
        return br_machine_draw(machine, command, problem);
    case BR_ROLE_PASS:
        return br_machine_other_pass(machine, command, problem);
    default:
        return check(machine, command, problem);
    }
}

static bool step(struct br_machine *machine, const struct br_command *command,
                 struct br_message *problem)
{
    const struct br_op_info *info = &br_ops[command->op];
    br_features constants_need = 0;
    uint32_t error = check_constants(command, &constants_need);
    machine->needs |= info->needs | constants_need;
    if (command->op == BR_OP_ACCUM)
        machine->needs |= BR_NEEDS(BEGIN_END);

    if (machine->inside_begin && info->role != BR_ROLE_VERTEX && command->op != BR_OP_END) {
        if (!is_gl_call(command->op) || br_op_is_pass(command->op) || error)
            return br_fail(problem, "%s cannot stand between glBegin and glEnd", info->name);
        machine->needs |= BR_NEEDS(BEGIN_END);
        return br_machine_raise(machine, command, BR_INVALID_OPERATION,
                                "it stands between glBegin and glEnd");
    }
    if (!error)
        return dispatch(machine, command, problem);
    if (!is_gl_call(command->op) || info->role == BR_ROLE_VERTEX)
        return br_fail(problem, "%s was given a constant that it does not take", info->name);
    return br_machine_raise(machine, command, error, "it does not take that constant");
}

bool br_machine_step(struct br_machine *machine, const struct br_command *command,
                     struct br_message *problem)
{
    machine->error = BR_NO_ERROR;
    if (machine->pending_error && !machine->inside_begin && command->op != BR_OP_EXPECT_ERROR)
        return br_machine_finish(machine, problem);
    if (step(machine, command, problem))
        return true;
    problem->line = command->line;
    return false;
}

bool br_machine_finish(const struct br_machine *machine, struct br_message *problem)
{
    if (machine->pending_error) {
        *problem = machine->error_cause;
        return false;
    }
    if (!machine->inside_begin)
        return true;
    br_fail(problem, "this glBegin has no glEnd");
    problem->line = machine->begin_line;
    return false;
}
