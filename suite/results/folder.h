/* A results folder, held by one run at a time. Only what blendcheck wrote is ever removed. */
#pragma once

#include "suite/results/reader.h"

/* A file has this after its name until it is whole. */
#define DRAFT_SUFFIX ".blendcheck-draft"

struct folder {
    const char *path;
    int directory; /* open and locked; -1 if not */
    int journal;   /* results.jsonl; -1 until it is started or continued */
    long size;
};

/* These return an exit code, and have printed the cause unless it is 0. */
int folder_take(struct folder *folder, const char *path);
/* Clears an earlier run away and writes the header. */
int folder_start(struct folder *folder, const json_t *header);
/* Removes the files that derive from results.jsonl, or none if one of them is somebody else's. */
int folder_clear_derived(const struct folder *folder, bool has_run);
/* Goes on from an offset in results.jsonl, and drops what follows it. */
int folder_continue(struct folder *folder, long offset);

/* On failure the file still ends in a whole line. */
bool folder_append(struct folder *folder, const json_t *record, struct br_message *problem);
void folder_release(struct folder *folder);

/* Writes a file of the folder so that it is whole or absent. `write` may leave errors to the file.
 */
bool folder_put_file(const char *folder, const char *name,
                     bool (*write)(FILE *out, const void *data), const void *data,
                     struct br_message *problem);
