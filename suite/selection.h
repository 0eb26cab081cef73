/* The cases of a run, in running order. It holds their names, never their scenes. */
#pragma once

#include "suite/cli/arguments.h"
#include "suite/patterns.h"

struct scene_file {
    const char *path;
    struct br_scene scene;
};

struct entry {
    char *name;
    enum br_api api;
    const char *family;
    uint64_t cost;
    const struct scene_file *file; /* NULL for a case of the catalogue */
    bool is_named;                 /* asked for by its full name */
    bool is_done;                  /* needs no worker */
};

struct selection {
    struct entry *entries;
    size_t count;
    struct scene_file *files;
    size_t file_count;
    unsigned apis;   /* those of the whole selection, before --shard */
    uint64_t digest; /* of the whole selection's names and scene files */

    /* Before --shard: the cases asked for by name, and the others by API. */
    size_t named_count, unnamed_counts[BR_API_COUNT];
};

/* From the operands and case lists. Prints why, and returns false, if they select nothing. */
bool selection_make(const struct arguments *arguments, struct selection *selection);
/* Adds the catalogue's cases that match, or the whole profile if `patterns` is NULL. */
void selection_add_catalogue(struct selection *selection, const struct arguments *arguments,
                             struct patterns *patterns);
void selection_free(struct selection *selection);

/* Says why a pattern matched nothing, with a suggestion. */
void selection_explain_miss(const struct arguments *arguments, const struct pattern *pattern,
                            struct br_message *why);
void selection_keep_shard(struct selection *selection, int shard, int shard_count);
