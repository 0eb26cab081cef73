#include "suite/pool/pool.h"

#include "suite/driver.h"
#include "suite/judging/replay.h"
#include "suite/results/reader.h"
#include "suite/terminal.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define TICK_MS 100
#define PATIENCE 2.0
/* Neighbours share compiled shaders, so a worker takes about this cost of them in a row. */
#define COST_OF_A_STRETCH 1000000
#define MOST_FALSE_STARTS 3

struct seat {
    struct worker worker;
    size_t next, end;          /* its stretch of entries */
    const struct entry *entry; /* in work; NULL if idle */
    json_t *first;             /* the record that is being tried again */
    double started;
};

struct pool {
    const struct worker_setup *setup;
    const struct pool_client *client;
    struct br_message *problem;
    unsigned working_apis;
    size_t next;
    uint64_t cost_left;
    int false_starts;
    int jobs;
    struct seat seats[];
};

static volatile sig_atomic_t caught_signal;

static void catch_signal(int number)
{
    caught_signal = number;
}

int pool_signal(void)
{
    return caught_signal;
}

struct pool *pool_create(const struct worker_setup *setup, int jobs)
{
    struct pool *pool = must_have(calloc(1, sizeof *pool + (size_t)jobs * sizeof *pool->seats));
    pool->setup = setup;
    pool->jobs = jobs;
    return pool;
}

void pool_free(struct pool *pool)
{
    for (int i = 0; pool && i < pool->jobs; i++)
        worker_dismiss(&pool->seats[i].worker);
    for (int i = 0; pool && i < pool->jobs; i++) {
        worker_stop(&pool->seats[i].worker, pool->seats[i].entry ? 0 : PATIENCE, NULL);
        json_decref(pool->seats[i].first);
    }
    free(pool);
}

/* Returns the time spent, but no more than a tick: a suspended run is no hang. */
static double wait_for_news(const struct pool *pool, bool for_the_first)
{
    struct pollfd sockets[pool->jobs];
    for (int i = 0; i < pool->jobs; i++) {
        bool is_awaited = pool->seats[i].entry || (for_the_first && i == 0);
        sockets[i] = (struct pollfd){is_awaited ? pool->seats[i].worker.socket : -1, POLLIN, 0};
    }
    double before = seconds_now();
    poll(sockets, (nfds_t)pool->jobs, TICK_MS);
    return br_min(seconds_now() - before, 2e-3 * TICK_MS);
}

/* Ends a worker that died or hung. Returns what it wrote. */
static json_t *bury(const struct pool *pool, struct worker *worker, enum worker_news news,
                    struct br_message *ending)
{
    json_t *log = worker_log(worker);
    worker_stop(worker, news == WORKER_HUNG ? 0 : PATIENCE, ending);
    if (news == WORKER_HUNG)
        br_fail(ending, "the driver made no progress for %g s", pool->setup->arguments->timeout);
    return log;
}

static bool is_stop(const json_t *reply, struct br_message *problem)
{
    br_fail(problem, "%s", text_at(reply, "message"));
    return strcmp(text_at(reply, "type"), "stop") == 0;
}

json_t *pool_describe_driver(struct pool *pool, unsigned apis, struct br_message *problem)
{
    struct worker *worker = &pool->seats[0].worker;
    if (!worker_start(worker, pool->setup, problem))
        return NULL;
    worker_send(worker, &(struct order){ORDER_DESCRIBE, .apis = apis});
    json_t *reply = NULL;
    enum worker_news news = WORKER_BUSY;
    while (news == WORKER_BUSY)
        news = worker_check(worker, wait_for_news(pool, true), pool->setup->arguments->timeout,
                            &reply);
    if (news != WORKER_REPLIED) {
        struct br_message ending;
        json_t *log = bury(pool, worker, news, &ending);
        br_fail(problem, "the driver does not start: %s. %s", ending.text, json_string_value(log));
        json_decref(log);
        return NULL;
    }
    pool->working_apis = driver_apis(reply);
    if (pool->working_apis)
        return reply;
    if (!is_stop(reply, problem))
        br_fail(problem, "%s; `blendcheck info` shows what it offers",
                text_at(json_object_get(reply, "lacks"), br_api_name(__builtin_ctz(apis))));
    json_decref(reply);
    return NULL;
}

json_t *pool_bare_record(const struct entry *entry, const char *status, const char *message)
{
    return must_have(json_pack("{ss ss ss ss ss so}", "type", "case", "name", entry->name, "api",
                               br_api_name(entry->api), "family", entry->family, "status", status,
                               "message", record_text(message)));
}

static bool send_entry(struct pool *pool, struct seat *seat)
{
    if (!seat->worker.pid && !worker_start(&seat->worker, pool->setup, pool->problem))
        return false;
    const uint64_t *threshold = pool->client->image_threshold;
    seat->started = seconds_now();
    worker_send(&seat->worker,
                &(struct order){ORDER_RUN, pool->working_apis,
                                (size_t)(seat->entry - pool->setup->selection->entries),
                                threshold ? *threshold : 0,
                                .writes_images = !json_object_get(seat->first, "digest")});
    return true;
}

static void claim_stretch(struct pool *pool, struct seat *seat)
{
    const struct selection *selection = pool->setup->selection;
    uint64_t share = pool->cost_left / (4 * (uint64_t)pool->jobs);
    uint64_t cost = 0;
    for (seat->next = pool->next;
         pool->next < selection->count && cost <= share && cost < COST_OF_A_STRETCH; pool->next++)
        cost += selection->entries[pool->next].is_done ? 0 : selection->entries[pool->next].cost;
    seat->end = pool->next;
    pool->cost_left -= cost;
}

static bool give_work(struct pool *pool, struct seat *seat)
{
    const struct selection *selection = pool->setup->selection;
    while (!seat->entry && (seat->next < seat->end || pool->next < selection->count)) {
        if (seat->next == seat->end)
            claim_stretch(pool, seat);
        const struct entry *entry = &selection->entries[seat->next++];
        if (entry->is_done)
            continue;
        seat->entry = entry;
        if (pool->client->starting)
            pool->client->starting(pool->client->context, entry);
        return send_entry(pool, seat);
    }
    return true;
}

static bool hand_in(struct pool *pool, struct seat *seat, json_t *record)
{
    const struct pool_client *client = pool->client;
    json_object_set_new(record, "seconds",
                        json_real(br_floor((seconds_now() - seat->started) * 1e6) / 1e6));
    if (!seat->first && client->wants_retry && client->wants_retry(client->context, record)) {
        seat->first = record;
        worker_stop(&seat->worker, PATIENCE, NULL);
        return send_entry(pool, seat);
    }
    bool goes_on =
        client->finished(client->context, seat->entry, seat->first ? seat->first : record,
                         seat->first ? record : NULL, pool->problem);
    json_decref(record);
    json_decref(seat->first);
    seat->first = NULL;
    seat->entry = NULL;
    return goes_on;
}

static bool take_reply(struct pool *pool, struct seat *seat, json_t *reply)
{
    if (is_stop(reply, pool->problem)) {
        json_decref(reply);
        return false;
    }
    pool->false_starts = 0;
    bool lost_context = strcmp(text_at(reply, "status"), "Crash") == 0;
    if (lost_context)
        json_object_set_new(reply, "stderr", worker_log(&seat->worker));
    if (lost_context || seat->worker.pulse->is_bloated)
        worker_stop(&seat->worker, lost_context ? 0 : PATIENCE, NULL);
    return hand_in(pool, seat, reply);
}

static bool take_death(struct pool *pool, struct seat *seat, enum worker_news news)
{
    struct br_message ending;
    bool had_context = seat->worker.pulse->has_context;
    json_t *log = bury(pool, &seat->worker, news, &ending);
    if (!had_context) {
        json_decref(log);
        return ++pool->false_starts < MOST_FALSE_STARTS
                   ? send_entry(pool, seat)
                   : br_fail(pool->problem, "no context can be made any more: %s", ending.text);
    }
    json_t *record =
        pool_bare_record(seat->entry, news == WORKER_HUNG ? "Timeout" : "Crash", ending.text);
    json_object_set_new(record, "stderr", log);
    return hand_in(pool, seat, record);
}

static bool attend(struct pool *pool, struct seat *seat, double elapsed)
{
    json_t *reply = NULL;
    enum worker_news news =
        seat->entry ? worker_check(&seat->worker, elapsed, pool->setup->arguments->timeout, &reply)
                    : WORKER_BUSY;
    if (news != WORKER_BUSY &&
        !(news == WORKER_REPLIED ? take_reply(pool, seat, reply) : take_death(pool, seat, news)))
        return false;
    return give_work(pool, seat);
}

static enum pool_end work(struct pool *pool)
{
    double elapsed = 0;
    while (!caught_signal) {
        bool is_busy = false;
        for (int i = 0; i < pool->jobs; i++) {
            if (!attend(pool, &pool->seats[i], elapsed))
                return POOL_STOPPED;
            is_busy |= pool->seats[i].entry != NULL;
        }
        if (!is_busy)
            return POOL_COMPLETE;
        if (pool->client->waiting)
            pool->client->waiting(pool->client->context);
        elapsed = wait_for_news(pool, false);
    }
    return POOL_INTERRUPTED;
}

enum pool_end pool_run(struct pool *pool, const struct pool_client *client,
                       struct br_message *problem)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    const struct selection *selection = pool->setup->selection;
    pool->client = client;
    pool->problem = problem;
    for (size_t i = 0; i < selection->count; i++)
        pool->cost_left += selection->entries[i].is_done ? 0 : selection->entries[i].cost;

    struct sigaction before[BR_COUNT(signals)];
    for (size_t i = 0; i < BR_COUNT(signals); i++) {
        sigaction(signals[i], NULL, &before[i]);
        bool is_under_nohup = signals[i] == SIGHUP && before[i].sa_handler == SIG_IGN;
        if (!is_under_nohup)
            sigaction(signals[i], &(struct sigaction){.sa_handler = catch_signal}, NULL);
    }
    enum pool_end end = work(pool);
    for (size_t i = 0; i < BR_COUNT(signals); i++)
        sigaction(signals[i], &before[i], NULL);

    /* The case that brought the driver down keeps its result, though its retry never ran. */
    for (int i = 0; i < pool->jobs; i++) {
        struct br_message later;
        if (end == POOL_STOPPED && pool->seats[i].first)
            client->finished(client->context, pool->seats[i].entry, pool->seats[i].first, NULL,
                             &later);
    }
    return end;
}
