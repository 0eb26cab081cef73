/* blendcheck as a dEQP binary, for deqp-runner and piglit. */
#include "suite/deqp/log.h"
#include "suite/driver.h"
#include "suite/expectations/expectations.h"
#include "suite/judging/replay.h"
#include "suite/pool/pool.h"
#include "suite/results/folder.h"
#include "suite/terminal.h"

#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static const char *const info_keys[] = {"vendor", "renderer", "version", "extensions"};

struct session {
    const struct arguments *arguments;
    struct patterns patterns;
    struct selection selection;
    struct deqp_log log;
    const struct entry *open_entry;
};

static bool gather_patterns(struct session *session, struct br_message *problem)
{
    const struct arguments *arguments = session->arguments;
    for (size_t i = 0; i < arguments->deqp_cases.count; i++) {
        char *copy = must_have(strdup(arguments->deqp_cases.items[i]));
        char *rest = NULL;
        for (char *word = strtok_r(copy, ", ", &rest); word; word = strtok_r(NULL, ", ", &rest))
            patterns_add(&session->patterns, word, "");
        free(copy);
    }
    bool is_sound = true;
    for (size_t i = 0; i < arguments->deqp_caselists.count && is_sound; i++)
        is_sound =
            patterns_add_trie(&session->patterns, arguments->deqp_caselists.items[i], "", problem);
    for (size_t i = 0; i < arguments->caselists.count && is_sound; i++)
        is_sound = patterns_add_file(&session->patterns, arguments->caselists.items[i], problem);
    return is_sound;
}

static int write_caselist(const struct session *session, bool to_stdout)
{
    const char *path = session->arguments->deqp_export_file;
    path = path ? path : "dEQP-GLES2-cases.txt";
    FILE *out = to_stdout ? stdout : fopen(path, "we");
    const char *last = "";
    for (size_t i = 0; out && i < session->selection.count; i++) {
        const char *name = session->selection.entries[i].name;
        for (const char *dot = name; (dot = strchr(dot + 1, '.'));) {
            if (strncmp(name, last, (size_t)(dot - name) + 1) != 0)
                fprintf(out, "GROUP: %.*s\n", (int)(dot - name), name);
        }
        fprintf(out, "TEST: %s\n", name);
        last = name;
    }
    if (to_stdout || (out && (ferror(out) | fclose(out)) == 0))
        return EXIT_AS_EXPECTED;
    return complain(EXIT_UNEXPECTED, "cannot write %s: %s", path, strerror(errno));
}

/* A wider glob, such as gl.*, gives the cases of the exported list alone. */
static bool asks_for_info(const struct patterns *patterns, const char *name)
{
    bool asks = patterns_hold_name(patterns, name, true);
    for (struct pattern *glob = patterns->items; glob < patterns->items + patterns->glob_count;
         glob++) {
        if (strstr(glob->text, ".info.") && fnmatch(glob->text, name, 0) == 0)
            asks = glob->was_matched = true;
    }
    return asks;
}

/* Answers the runner's probe, API.info.renderer and so on. */
static void answer_probe(struct session *session, const json_t *driver, const char *no_driver)
{
    for (size_t i = 0; i < BR_API_COUNT * BR_COUNT(info_keys); i++) {
        const char *api = br_api_name((enum br_api)(i / BR_COUNT(info_keys)));
        const char *key = info_keys[i % BR_COUNT(info_keys)];
        char name[32];
        snprintf(name, sizeof name, "%s.info.%s", api, key);
        if (!asks_for_info(&session->patterns, name))
            continue;
        /* The probe stands for a whole list, so another API answers for one that is absent. */
        json_t *offers = json_object_get(driver, "apis");
        const json_t *offer = json_object_get(offers, api);
        offer = offer || !driver ? offer : json_object_iter_value(json_object_iter(offers));
        deqp_log_begin_case(&session->log, name);
        deqp_log_text(&session->log, json_object_get(offer, key));
        deqp_log_end_case(&session->log, driver ? "Pass" : "InternalError",
                          driver ? "" : no_driver);
    }
}

static void begin_case(void *context, const struct entry *entry)
{
    struct session *session = context;
    session->open_entry = entry;
    deqp_log_begin_case(&session->log, entry->name);
}

static bool end_case(void *context, const struct entry *entry, json_t *record, json_t *second,
                     struct br_message *problem)
{
    static const char *const words[STATUS_COUNT] = {"Pass", "NotSupported",  "QualityWarning",
                                                    "Fail", "InternalError", "InternalError"};
    (void)entry, (void)second, (void)problem;
    struct session *session = context;
    enum status status = status_from_name(text_at(record, "status"));
    status = status == STATUS_WARN && session->arguments->warn_as_fail ? STATUS_FAIL : status;
    deqp_log_text(&session->log, json_object_get(record, "about"));
    deqp_log_text(&session->log, json_object_get(json_object_get(record, "rule"), "text"));
    deqp_log_text(&session->log, json_object_get(json_object_get(record, "rule"), "section"));
    deqp_log_text(&session->log, json_object_get(record, "stderr"));
    deqp_log_end_case(&session->log, words[status], text_at(record, "message"));
    session->open_entry = NULL;
    return true;
}

static json_t *describe_driver(struct session *session, struct pool *pool,
                               struct br_message *problem)
{
    /* All APIs, so that a case of an absent one is NotSupported rather than an error. */
    json_t *driver = pool_describe_driver(pool, BR_ON_ALL, problem);
    const char *pattern = session->arguments->expect_renderer;
    if (!driver)
        return NULL;
    deqp_comment(text_at(driver, "renderer"));
    if (renderer_is_expected(pattern, text_at(driver, "renderer")))
        return driver;
    br_fail(problem, "the renderer does not match '%s'", pattern);
    json_decref(driver);
    return NULL;
}

static bool execute(struct session *session)
{
    const struct worker_setup setup = {session->arguments, &session->selection, NULL};
    struct pool *pool = pool_create(&setup, 1);
    struct br_message problem;
    json_t *driver = describe_driver(session, pool, &problem);
    answer_probe(session, driver, problem.text);
    for (size_t i = 0; i < session->patterns.count; i++) {
        struct br_message miss;
        br_fail(&miss, "no case matches '%s'", session->patterns.items[i].text);
        if (!session->patterns.items[i].was_matched)
            deqp_comment(miss.text);
    }

    const struct pool_client client = {session, begin_case, .finished = end_case};
    enum pool_end end = driver ? pool_run(pool, &client, &problem) : POOL_STOPPED;
    if (!driver && session->selection.count)
        begin_case(session, &session->selection.entries[0]);
    if (session->open_entry)
        deqp_log_end_case(&session->log, "InternalError",
                          end == POOL_STOPPED ? problem.text : "interrupted");
    json_decref(driver);
    pool_free(pool);
    return end == POOL_COMPLETE && session->log.results;
}

static int run_session(struct session *session)
{
    const struct arguments *arguments = session->arguments;
    struct br_message problem;
    if (!gather_patterns(session, &problem))
        return complain(EXIT_BAD_INPUT, "%s", problem.text);
    bool selects = arguments->deqp_cases.count || arguments->deqp_caselists.count ||
                   arguments->caselists.count;
    selection_add_catalogue(&session->selection, arguments, selects ? &session->patterns : NULL);
    if (arguments->deqp_runmode && strcmp(arguments->deqp_runmode, "execute") != 0)
        return write_caselist(session, strcmp(arguments->deqp_runmode, "stdout-caselist") == 0);

    if (arguments->deqp_log && !(session->log.file = fopen(arguments->deqp_log, "we")))
        return complain(EXIT_UNEXPECTED, "cannot write %s: %s", arguments->deqp_log,
                        strerror(errno));
    deqp_log_start(&session->log);
    bool is_complete = execute(session);
    if (!deqp_log_finish(&session->log))
        return complain(EXIT_UNEXPECTED, "cannot write %s: %s", arguments->deqp_log,
                        strerror(errno));
    return is_complete && !session->log.failures ? EXIT_AS_EXPECTED : EXIT_UNEXPECTED;
}

int deqp_main(const struct arguments *arguments)
{
    struct session session = {.arguments = arguments};
    int code = run_session(&session);
    patterns_free(&session.patterns);
    selection_free(&session.selection);
    return code;
}
