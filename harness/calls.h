/* A scene's commands as GL calls. */
#pragma once

#include "harness/context.h"

/* Whether the API has the call; if not, the harness's shaders and arrays stand in for it. */
bool calls_reach_driver(enum br_api api, const struct br_command *command);

/* Issues a command that mirrors one GL call and reaches the driver. */
void calls_issue(struct context *context, const struct br_command *command);

/* Sets every piece of state that a scene can change, but for matrices and texture images. */
void calls_set_state(struct context *context, const struct br_state *state);
/* Empties the matrix stacks, and resets the current vertex and the hints. */
void calls_reset_vertex_state(struct context *context);
void calls_load_matrices(struct context *context, const struct br_matrix *modelview,
                         const struct br_matrix *projection, uint32_t mode);

static inline bool has_fixed_function(enum br_api api)
{
    return api == BR_API_GL || api == BR_API_ES1;
}
