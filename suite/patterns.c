#include "suite/patterns.h"

#include "suite/judging/replay.h"
#include "suite/listfile.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#define MOST_TRIE_LEVELS 32

void patterns_add(struct patterns *patterns, const char *text, const char *origin)
{
    if (!(patterns->count & (patterns->count - 1)))
        patterns->items = must_have(
            realloc(patterns->items, (2 * patterns->count + 1) * sizeof *patterns->items));
    struct pattern *pattern = &patterns->items[patterns->count++];
    *pattern = (struct pattern){must_have(strdup(text)), must_have(strdup(origin)),
                                .is_glob = strpbrk(text, "*?[")};
    for (char *at = pattern->text; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    patterns->glob_count += pattern->is_glob;
}

bool patterns_add_trie(struct patterns *patterns, const char *trie, const char *origin,
                       struct br_message *problem)
{
    char name[CASE_NAME_SIZE];
    size_t starts[MOST_TRIE_LEVELS] = {0};
    size_t depth = 0;
    size_t length = 0;
    for (; *trie; trie++) {
        if (isspace((unsigned char)*trie))
            continue;
        if (length + 2 >= sizeof name || depth + 1 == MOST_TRIE_LEVELS)
            return br_fail(problem, "%sa name in the trie is too long", origin);
        if (*trie == '{') {
            if (length)
                name[length++] = '.';
            starts[++depth] = length;
        } else if (!depth) {
            return br_fail(problem, "%sthe trie goes on after its last }", origin);
        } else if (*trie == ',' || *trie == '}') {
            name[length] = '\0';
            if (length > starts[depth])
                patterns_add(patterns, name, origin);
            depth -= *trie == '}';
            length = starts[depth];
        } else {
            name[length++] = *trie;
        }
    }
    return !depth || br_fail(problem, "%sthe trie lacks a }", origin);
}

static bool add_lines(struct patterns *patterns, struct listfile *file, struct br_message *problem)
{
    char origin[sizeof problem->text];
    const char *start = file->text + strspn(file->text, " \t\n");
    snprintf(origin, sizeof origin, "%s: ", file->path);
    if (*start == '{')
        return patterns_add_trie(patterns, start, origin, problem);

    for (char *line; (line = listfile_line(file));) {
        if (strncmp(line, "GROUP:", 6) == 0)
            continue;
        line += strncmp(line, "TEST:", 5) == 0 ? 5 : 0;
        const char *cell = listfile_cell(&line);
        if (!*cell || strchr(cell, ' '))
            return listfile_fail(file, problem, "'%s' is neither a case's name nor a pattern",
                                 cell);
        snprintf(origin, sizeof origin, "%s:%u: ", file->path, file->line_number);
        patterns_add(patterns, cell, origin);
    }
    return true;
}

bool patterns_add_file(struct patterns *patterns, const char *path, struct br_message *problem)
{
    struct listfile file;
    bool was_read = listfile_open(&file, path, problem) && add_lines(patterns, &file, problem);
    listfile_close(&file);
    return was_read;
}

static int compare(const void *a, const void *b)
{
    const struct pattern *first = a;
    const struct pattern *second = b;
    return first->is_glob != second->is_glob ? second->is_glob - first->is_glob
                                             : strcmp(first->text, second->text);
}

void patterns_sort(struct patterns *patterns)
{
    if (!patterns->count)
        return;
    qsort(patterns->items, patterns->count, sizeof *patterns->items, compare);
    size_t kept = 1;
    for (size_t i = 1; i < patterns->count; i++) {
        struct pattern *pattern = &patterns->items[i];
        if (compare(pattern, &patterns->items[kept - 1]) != 0) {
            patterns->items[kept++] = *pattern;
            continue;
        }
        patterns->glob_count -= pattern->is_glob;
        free(pattern->text);
        free(pattern->origin);
    }
    patterns->count = kept;
}

void patterns_free(struct patterns *patterns)
{
    for (size_t i = 0; i < patterns->count; i++) {
        free(patterns->items[i].text);
        free(patterns->items[i].origin);
    }
    free(patterns->items);
    *patterns = (struct patterns){0};
}

bool patterns_hold_name(const struct patterns *patterns, const char *name, bool marks)
{
    const struct pattern key = {.text = (char *)name};
    struct pattern *found =
        patterns->count ? bsearch(&key, patterns->items, patterns->count, sizeof key, compare)
                        : NULL;
    if (found && marks)
        found->was_matched = true;
    return found;
}

bool patterns_match_glob(const struct patterns *patterns, const char *name, bool marks)
{
    bool any = false;
    for (size_t i = 0; i < patterns->glob_count; i++) {
        bool matches = fnmatch(patterns->items[i].text, name, 0) == 0;
        patterns->items[i].was_matched |= matches && marks;
        any |= matches;
    }
    return any;
}
