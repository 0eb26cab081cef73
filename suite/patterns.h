/* The names and globs that select cases. */
#pragma once

#include "reference/message.h"

#include <stddef.h>

struct pattern {
    char *text;
    char *origin; /* "FILE:LINE: " if it came from a case list, else "" */
    bool is_glob, was_matched;
};

struct patterns {
    struct pattern *items; /* once sorted: the globs, then the names in order */
    size_t count, glob_count;
};

void patterns_add(struct patterns *patterns, const char *text, const char *origin);
/* A trie such as {gl{blend{a,b},fog{c}}}. */
bool patterns_add_trie(struct patterns *patterns, const char *trie, const char *origin,
                       struct br_message *problem);
/* A name or glob a line, or a trie. */
bool patterns_add_file(struct patterns *patterns, const char *path, struct br_message *problem);
void patterns_sort(struct patterns *patterns);
void patterns_free(struct patterns *patterns);

/* Both need sorted patterns. With `marks`, those that match are noted as used. */
bool patterns_hold_name(const struct patterns *patterns, const char *name, bool marks);
bool patterns_match_glob(const struct patterns *patterns, const char *name, bool marks);
