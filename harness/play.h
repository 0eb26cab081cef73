/* Takes a context through a scene's commands. */
#pragma once

#include "harness/context.h"

/*
 * The target must be made, and the machine fresh; it is left as the scene ends. Without a
 * `readback` nothing is read.
 */
enum harness_result play_scene(struct context *context, struct br_machine *machine,
                               const struct harness_readback *readback, struct br_message *problem);
