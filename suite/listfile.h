/* Reads baselines, skips, flakes and case lists, however they were saved. */
#pragma once

#include "reference/message.h"

struct listfile {
    const char *path;
    unsigned line_number;
    char *text, *next;
};

bool listfile_open(struct listfile *file, const char *path, struct br_message *problem);
void listfile_close(struct listfile *file);

/* The next line that is neither empty nor a comment, trimmed; NULL at the end. */
char *listfile_line(struct listfile *file);

/*
 * Cuts the next cell off a line, without its quotes and spaces. Cells end at a comma, a
 * semicolon or a tab. Past the last cell it gives "".
 */
char *listfile_cell(char **line);
/* The same for a line that is one cell, and may hold those characters. */
char *listfile_only_cell(char *line);

/* Sets "PATH:LINE: cause" and returns false. */
bool listfile_fail(const struct listfile *file, struct br_message *problem, const char *format, ...)
    BR_PRINTF(3, 4);

bool is_case_name(const char *text);
