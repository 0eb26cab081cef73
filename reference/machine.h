/* Steps through a scene's commands as GL would: tracks state, matrices, vertices and errors. */
#pragma once

#include "reference/batch.h"

#define BR_MODELVIEW_DEPTH 16 /* the least that every API guarantees */
#define BR_PROJECTION_DEPTH 2

struct br_matrix_stack {
    struct br_matrix levels[BR_MODELVIEW_DEPTH];
    int operations[BR_MODELVIEW_DEPTH]; /* products behind each level; 0 for the identity */
    int top;
};

struct br_machine {
    const struct br_scene *scene;
    enum br_api api;
    struct br_state state;

    struct br_matrix_stack modelview, projection;
    uint32_t matrix_mode;
    int active_unit;
    struct br_vertex current; /* the attributes that the next vertex gets */
    bool inside_begin;
    unsigned begin_line;
    struct br_batch batch; /* after a BR_ROLE_DRAW command: what it draws */

    uint32_t error;                /* what the last command must raise; it then changed nothing */
    uint32_t pending_error;        /* what glGetError must say now */
    struct br_message error_cause; /* of the pending error */
    bool touched_since_barrier;
    br_features needs; /* of the target and of every command so far */
};

void br_machine_init(struct br_machine *machine, const struct br_scene *scene, enum br_api api);
void br_machine_free(struct br_machine *machine);

/*
 * Applies one command. An illegal GL call is no failure: it sets `error`. False means that
 * the reference cannot model the command, or that an error and its expect_error do not match.
 */
bool br_machine_step(struct br_machine *machine, const struct br_command *command,
                     struct br_message *problem);

/* Checks that the scene may end here. */
bool br_machine_finish(const struct br_machine *machine, struct br_message *problem);

static inline const struct br_matrix *br_stack_top(const struct br_matrix_stack *stack)
{
    return &stack->levels[stack->top];
}
