/* The handlers behind br_machine_step. Their commands' constants are known to be legal. */
#pragma once

#include "reference/machine.h"

/* Records that the command is illegal. Returns true: the scene may still expect that. */
bool br_machine_raise(struct br_machine *machine, const struct br_command *command, uint32_t error,
                      const char *cause);

/* A buffer index that no driver has. Between BR_MAX_BUFFERS and this, drivers differ. */
#define BR_IMPOSSIBLE_INDEX 256

bool br_machine_set_state(struct br_machine *machine, const struct br_command *command,
                          struct br_message *problem);
bool br_machine_set_matrix(struct br_machine *machine, const struct br_command *command,
                           struct br_message *problem);
bool br_machine_add_vertex_data(struct br_machine *machine, const struct br_command *command,
                                struct br_message *problem);
bool br_machine_draw(struct br_machine *machine, const struct br_command *command,
                     struct br_message *problem);
bool br_machine_other_pass(struct br_machine *machine, const struct br_command *command,
                           struct br_message *problem);
