/* The first line of results.jsonl, and whether a folder holds the run that it describes. */
#pragma once

#include "suite/selection.h"

#include <jansson.h>

json_t *header_make(const struct arguments *arguments, const struct selection *selection,
                    size_t count_of_all_shards, json_t *driver);

/* The same cases with the same inputs, judged alike, on the same driver; shards apart. */
bool header_is_same_run(const json_t *a, const json_t *b, struct br_message *difference);
