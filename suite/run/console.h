/* What a run prints as it goes. */
#pragma once

#include "suite/cli/arguments.h"

#include <jansson.h>

struct console {
    const struct arguments *arguments;
    bool is_live, shows_bar;
    size_t total, done, unexpected, warnings;
    uint64_t cost, cost_done; /* of what is left to this process */
    double started, last_shown;
};

void console_start(struct console *console, const struct arguments *arguments,
                   const json_t *driver);
/* Counts a case in, and tells of it unless it is as expected. */
void console_result(struct console *console, const json_t *record, uint64_t cost);
/* A bar on a terminal; a line now and then in a log. */
void console_progress(struct console *console);
void console_clear(struct console *console);

/* The state, the inputs, lowest, actual and highest, and the command that replays it. */
void failure_print(const struct arguments *arguments, const json_t *record);
