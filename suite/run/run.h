/* The parts of `blendcheck run`. */
#pragma once

#include "suite/expectations/expectations.h"
#include "suite/pool/pool.h"
#include "suite/results/folder.h"
#include "suite/results/images.h"
#include "suite/run/console.h"

struct run {
    const struct arguments *arguments;
    struct selection selection;
    struct expectations expectations;
    struct folder folder;
    struct console console;
    struct image_cap image_cap;
    uint64_t image_threshold;
    size_t count_of_all_shards;
    double earlier_seconds; /* of the run that this one resumes */
    bool was_finished;
};

/* Takes up the folder's run, or starts one if it holds none. Returns an exit code. */
int run_resume(struct run *run, const json_t *header);
/* Gives the verdict of a run that was finished already. */
int run_recall(const struct run *run);

/* The pool's callbacks; the context is the run. */
bool run_wants_retry(void *context, const json_t *record);
bool run_record(void *context, const struct entry *entry, json_t *first, json_t *second,
                struct br_message *problem);
/* Counts a case's images against the cap, if they fall under it. */
void run_cap_images(struct run *run, const json_t *record);
