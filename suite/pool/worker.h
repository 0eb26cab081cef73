/* A process that holds the driver, so that a crash or a hang costs one case. */
#pragma once

#include "suite/selection.h"

#include <jansson.h>
#include <stdatomic.h>
#include <sys/types.h>

/* What every worker of a run is given. */
struct worker_setup {
    const struct arguments *arguments;
    const struct selection *selection;
    const char *folder; /* for images; NULL for none */
};

struct order {
    enum {
        ORDER_DESCRIBE,
        ORDER_RUN
    } kind;
    unsigned apis; /* to describe, or those that are known to work */
    size_t entry;
    uint64_t image_threshold; /* see image_cap_threshold */
    bool writes_images;
};

/* Memory that the worker shares with the runner. */
struct pulse {
    atomic_uint beats;
    atomic_bool is_away;     /* at its own arithmetic, not waiting for the driver */
    atomic_bool has_context; /* it got as far as the case itself */
    atomic_bool is_bloated;  /* the driver's caches have grown, so a new worker should take over */
};

/*
 * The worker's side. It answers each order with one line of JSON: the driver's description, a
 * case's record, or {"type": "stop", "message": ...} if the run cannot go on.
 */
_Noreturn void worker_serve(const struct worker_setup *setup, int socket, struct pulse *pulse);

/* The runner's side. */
struct worker {
    pid_t pid; /* 0 if there is no process */
    int socket, log;
    struct pulse *pulse;
    unsigned last_beats;
    double silence; /* seconds without progress */
    char *reply;
    size_t reply_size;
};

bool worker_start(struct worker *worker, const struct worker_setup *setup,
                  struct br_message *problem);
void worker_send(struct worker *worker, const struct order *order);

enum worker_news {
    WORKER_BUSY,
    WORKER_REPLIED,
    WORKER_DIED,
    WORKER_HUNG
};

/* Never blocks. `elapsed` is the time since the last call. */
enum worker_news worker_check(struct worker *worker, double elapsed, double timeout,
                              json_t **reply);
/* The end of what it wrote since its last order. */
json_t *worker_log(const struct worker *worker);

/* Lets it end by itself, so that the driver can save its caches; worker_stop then waits. */
void worker_dismiss(struct worker *worker);
/* Kills it if it has not ended within `patience` seconds. Says how it ended, if asked. */
void worker_stop(struct worker *worker, double patience, struct br_message *ending);
