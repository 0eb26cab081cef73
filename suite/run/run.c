#include "suite/run/run.h"

#include "suite/driver.h"
#include "suite/results/table.h"
#include "suite/run/header.h"
#include "suite/terminal.h"

#include <sched.h>
#include <signal.h>
#include <sys/stat.h>

#define DEFAULT_MAX_IMAGES 100
#define MOST_DEFAULT_JOBS 32

static int default_jobs(void)
{
    cpu_set_t cores;
    int count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
    return count < MOST_DEFAULT_JOBS ? count : MOST_DEFAULT_JOBS;
}

/* An API that the driver lacks is left out, unless it was asked for or is the primary one. */
static void leave_out_absent_apis(struct run *run, const json_t *driver)
{
    unsigned kept = driver_apis(driver) | run->arguments->apis | 1U << run->arguments->first_api;
    for (size_t i = 0; i < run->selection.count; i++) {
        struct entry *entry = &run->selection.entries[i];
        entry->is_done = !(kept >> entry->api & 1) && !entry->is_named;
        run->console.total += !entry->is_done;
    }
    run->count_of_all_shards = run->selection.named_count;
    for (enum br_api api = 0; api < BR_API_COUNT; api++)
        run->count_of_all_shards += kept >> api & 1 ? run->selection.unnamed_counts[api] : 0;
}

static bool record_skips(struct run *run, struct br_message *problem)
{
    for (size_t i = 0; i < run->selection.count; i++) {
        struct entry *entry = &run->selection.entries[i];
        run->console.cost += entry->is_done ? 0 : entry->cost;
        if (entry->is_done || !regex_list_matches(&run->expectations.skips, entry->name))
            continue;
        json_t *record = pool_bare_record(entry, "Skip", "the skips file names it");
        json_object_update_new(record, json_pack("{ss si}", "outcome", "Skip", "seconds", 0));
        entry->is_done = run_record(run, entry, record, NULL, problem);
        json_decref(record);
        if (!entry->is_done)
            return false;
    }
    return true;
}

static void show_progress(void *context)
{
    console_progress(&((struct run *)context)->console);
}

static int conclude(struct run *run, enum pool_end end, const struct br_message *cause)
{
    static const char *const states[] = {"complete", "interrupted", "stopped"};
    double seconds = run->earlier_seconds + seconds_now() - run->console.started;
    console_clear(&run->console);
    if (end == POOL_STOPPED)
        complain(0, "stopped early: %s", cause->text);
    if (run->arguments->floor) {
        printf("%zu cases drawn and read in %.1f s; nothing was judged.\n", run->console.done,
               seconds);
        return end == POOL_COMPLETE && !run->console.unexpected ? 0 : EXIT_UNEXPECTED;
    }
    json_t *last = json_pack("{ss ss sf sI}", "type", "end", "state", states[end], "seconds",
                             seconds, "images_dropped", (json_int_t)run->image_cap.dropped);
    if (end == POOL_STOPPED)
        json_object_set_new(last, "message", record_text(cause->text));
    struct br_message problem;
    bool has_end = folder_append(&run->folder, last, &problem);
    json_decref(last);
    if (!has_end)
        return complain(EXIT_NO_DRIVER, "%s", problem.text);
    int code = results_conclude(run->folder.path, !run->arguments->no_report, true);
    return end == POOL_STOPPED ? EXIT_NO_DRIVER : code;
}

static void notice_replaced_baselines(const struct run *run)
{
    const struct words *paths = &run->arguments->baselines;
    struct stat own;
    struct stat given;
    bool has_own = fstatat(run->folder.directory, "failures.csv", &own, 0) == 0;
    for (size_t i = 0; i < paths->count && has_own; i++) {
        if (stat(paths->items[i], &given) == 0 && given.st_dev == own.st_dev &&
            given.st_ino == own.st_ino)
            complain(0,
                     "notice: this run replaces its baseline %s; keep a baseline outside the "
                     "results folder",
                     paths->items[i]);
    }
}

static int open_results(struct run *run, json_t *driver)
{
    if (run->arguments->floor)
        return 0;
    notice_replaced_baselines(run);
    json_t *header = header_make(run->arguments, &run->selection, run->count_of_all_shards, driver);
    int code =
        run->arguments->resume ? run_resume(run, header) : folder_start(&run->folder, header);
    json_decref(header);
    return code;
}

/* Returns an exit code; with 0 the cases can start. */
static int meet_driver(struct run *run, struct pool *pool)
{
    const struct arguments *arguments = run->arguments;
    struct br_message problem;
    json_t *driver = pool_describe_driver(pool, run->selection.apis, &problem);
    if (!driver)
        return complain(EXIT_NO_DRIVER, "no usable driver: %s", problem.text);
    console_start(&run->console, arguments, driver);
    leave_out_absent_apis(run, driver);

    const char *renderer = text_at(driver, "renderer");
    int code = renderer_is_expected(arguments->expect_renderer, renderer)
                   ? 0
                   : complain(EXIT_NO_DRIVER, "the renderer is \"%s\", which '%s' does not match",
                              renderer, arguments->expect_renderer);
    if (!code && !arguments->floor)
        code = folder_take(&run->folder, run->folder.path);
    code = code ? code : open_results(run, driver);
    json_decref(driver);
    return code;
}

static int play(struct run *run)
{
    const struct arguments *arguments = run->arguments;
    const struct worker_setup setup = {arguments, &run->selection,
                                       arguments->floor ? NULL : run->folder.path};
    struct pool *pool = pool_create(&setup, arguments->jobs ? arguments->jobs : default_jobs());
    int code = meet_driver(run, pool);
    if (code || run->was_finished) {
        pool_free(pool);
        return code ? code : run_recall(run);
    }

    const struct pool_client client = {.context = run,
                                       .wants_retry = run_wants_retry,
                                       .waiting = show_progress,
                                       .finished = run_record,
                                       .image_threshold = &run->image_threshold};
    struct br_message cause;
    enum pool_end end = record_skips(run, &cause) ? pool_run(pool, &client, &cause) : POOL_STOPPED;
    pool_free(pool);
    return conclude(run, end, &cause);
}

int run_main(const struct arguments *arguments)
{
    struct run run = {
        .arguments = arguments,
        .folder = {arguments->output ? arguments->output : "blendcheck-results", -1, -1, 0},
        .image_cap.most = arguments->max_images >= 0          ? (size_t)arguments->max_images
                          : arguments->images == PICTURES_ALL ? SIZE_MAX
                                                              : DEFAULT_MAX_IMAGES,
    };
    run.image_threshold = image_cap_threshold(&run.image_cap);
    signal(SIGPIPE, SIG_IGN); /* `run | head` still writes its results */

    struct br_message problem;
    int code = EXIT_BAD_INPUT;
    if (!expectations_load(arguments, &run.expectations, &problem)) {
        complain(code, "%s", problem.text);
    } else if (selection_make(arguments, &run.selection)) {
        baseline_notice_strays(&run.expectations);
        code = play(&run);
    }
    folder_release(&run.folder);
    image_cap_free(&run.image_cap);
    expectations_free(&run.expectations);
    selection_free(&run.selection);
    if (pool_signal()) {
        /* A shell stops its script only if the program dies of the signal. */
        fflush(stdout);
        signal(pool_signal(), SIG_DFL);
        raise(pool_signal());
    }
    return code;
}
