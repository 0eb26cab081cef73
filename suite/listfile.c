#include "suite/listfile.h"

#include "cases/catalogue.h"
#include "cases/syntax/decode.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_BYTES ((size_t)256 << 20)
#define SEPARATORS ",;\t"

/* No-break and zero-width spaces come with text from web pages, and a BOM with joined files. */
static void blank_odd_spaces(char *text)
{
    static const char *const odd[] = {"\xc2\xa0", "\xe2\x80\x8b", "\xe2\x80\xaf", "\xef\xbb\xbf"};
    for (size_t i = 0; i < BR_COUNT(odd); i++) {
        for (char *at = text; (at = strstr(at, odd[i]));)
            memset(at, ' ', strlen(odd[i]));
    }
}

bool listfile_open(struct listfile *file, const char *path, struct br_message *problem)
{
    *file = (struct listfile){.path = path, .text = text_load(path, MOST_BYTES, problem)};
    file->next = file->text;
    if (file->text)
        blank_odd_spaces(file->text);
    return file->text;
}

void listfile_close(struct listfile *file)
{
    free(file->text);
    *file = (struct listfile){0};
}

static char *trim(char *text, const char *at_the_end)
{
    text += strspn(text, " \t");
    for (size_t length = strlen(text); length && strchr(at_the_end, text[length - 1]);)
        text[--length] = '\0';
    return text;
}

char *listfile_line(struct listfile *file)
{
    while (file->next) {
        char *line = trim(strsep(&file->next, "\n"), " \t");
        file->line_number++;
        const char *content = line + strspn(line, " \"" SEPARATORS);
        bool is_excel_hint = strncmp(line, "sep=", 4) == 0 && strlen(line) <= 5;
        if (*content && *content != '#' && !is_excel_hint)
            return line;
    }
    return NULL;
}

/* Drops the quotes of the cell that starts at one. Returns what follows them. */
static char *unquote(char *cell)
{
    char *from = cell + 1;
    while (*from && (*from != '"' || from[1] == '"')) {
        from += *from == '"';
        *cell++ = *from++;
    }
    *cell = '\0';
    return from + (*from == '"');
}

char *listfile_cell(char **line)
{
    char *cell = *line + strspn(*line, " ");
    char *rest = *cell == '"' ? unquote(cell) : cell;
    rest += strcspn(rest, SEPARATORS);
    *line = *rest ? rest + 1 : rest;
    *rest = '\0';
    return trim(cell, " ");
}

char *listfile_only_cell(char *line)
{
    return *line == '"' ? listfile_cell(&line) : trim(line, " " SEPARATORS);
}

bool listfile_fail(const struct listfile *file, struct br_message *problem, const char *format, ...)
{
    char cause[sizeof problem->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return br_fail(problem, "%s:%u: %s", file->path, file->line_number, cause);
}

bool is_case_name(const char *text)
{
    size_t length = strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789_.");
    return length && length < CASE_NAME_SIZE && !text[length] && *text != '.';
}
