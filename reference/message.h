/* Text that explains why a call failed, in a buffer that the caller owns. */
#pragma once

#include <stdbool.h>

#define BR_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#define BR_COUNT(array) (sizeof(array) / sizeof((array)[0]))

struct br_message {
    char text[1024];
    unsigned line; /* of the scene command at fault; 0 if there is none */
};

/* Sets the text and clears the line. Returns false, so that `return br_fail(...)` reads well. */
bool br_fail(struct br_message *message, const char *format, ...) BR_PRINTF(2, 3);
