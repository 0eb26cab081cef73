/* Deals a selection out to workers, and replaces those that crash or hang. */
#pragma once

#include "suite/pool/worker.h"

struct pool;

struct pool_client {
    void *context;
    /* These may be NULL. */
    void (*starting)(void *context, const struct entry *entry);
    bool (*wants_retry)(void *context, const json_t *record);
    void (*waiting)(void *context);
    /* `second` is the retry's record, or NULL. False, with the cause, stops the run. */
    bool (*finished)(void *context, const struct entry *entry, json_t *first, json_t *second,
                     struct br_message *problem);
    const uint64_t *image_threshold;
};

/* The setup must outlive the pool. */
struct pool *pool_create(const struct worker_setup *setup, int jobs);
void pool_free(struct pool *pool);

/* As driver_describe. NULL, with the cause, if none of the APIs works. Call it before pool_run. */
json_t *pool_describe_driver(struct pool *pool, unsigned apis, struct br_message *problem);

enum pool_end {
    POOL_COMPLETE,
    POOL_INTERRUPTED,
    POOL_STOPPED
};

/* Runs the entries that are not done. Meanwhile SIGINT, SIGTERM and SIGHUP interrupt it. */
enum pool_end pool_run(struct pool *pool, const struct pool_client *client,
                       struct br_message *problem);
/* The signal that interrupted it. */
int pool_signal(void);

/* The record of a case that gave none. */
json_t *pool_bare_record(const struct entry *entry, const char *status, const char *message);
