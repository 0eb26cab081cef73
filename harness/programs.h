/* Compiles a context's programs once, and keeps their uniforms current. */
#pragma once

#include "harness/context.h"

/* Makes only the calls that change something, so that draws in a row stay draws in a row. */
enum harness_result programs_use(struct context *context, const struct br_state *state,
                                 const struct br_matrix *modelview,
                                 const struct br_matrix *projection, struct br_message *problem);
void programs_use_none(struct context *context);
