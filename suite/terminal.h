/* Text for people: errors, colour, and strings that must stay text. */
#pragma once

#include "reference/message.h"

#include <stdio.h>

/* Prints "blendcheck: ..." on stderr and returns `code`. */
int complain(int code, const char *format, ...) BR_PRINTF(2, 3);

enum tint {
    TINT_NONE,
    TINT_BOLD,
    TINT_DIM,
    TINT_RED,
    TINT_YELLOW,
    TINT_GREEN
};

/* Whether stdout is a terminal that can redraw a line. */
bool terminal_is_live(void);
/* The escape sequence for stdout; empty in a log and under NO_COLOR. */
const char *tint(enum tint tint);

/* Control characters become spaces. */
void print_plain(FILE *out, const char *text);
/* One word of a shell command, quoted if it needs to be. */
void print_shell_word(FILE *out, const char *word);

double seconds_now(void);
