/* Joins the results folders of shards. */
#include "suite/judging/replay.h"
#include "suite/results/folder.h"
#include "suite/results/images.h"
#include "suite/results/table.h"
#include "suite/run/header.h"
#include "suite/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct merge {
    const struct words *inputs;
    json_t *header;
    int shard_count;
    const char **shard_folders; /* by index, from 0 */
    double expected, seconds, images_dropped;
    json_t *names;
    bool is_partial, has_doubles;
};

static bool is_same_folder(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* A run that is no shard counts as 1 of 1. */
static int shard_number(const json_t *header, const char *key)
{
    const json_t *shard = json_object_get(header, "shard");
    return shard ? (int)br_clamp(number_at(shard, key), 0, 1e6) : 1;
}

static int admit(struct merge *merge, struct reader *reader)
{
    struct br_message problem;
    int index = shard_number(reader->header, "index");
    int count = shard_number(reader->header, "count");
    if (index < 1 || index > count)
        return complain(EXIT_BAD_INPUT, "%s: the header's shard is damaged", reader->folder);
    if (!merge->header) {
        merge->header = json_deep_copy(reader->header);
        merge->shard_count = count;
        merge->expected =
            number_at(json_object_get(reader->header, "selection"),
                      json_object_get(reader->header, "shard") ? "count_of_all_shards" : "count");
        merge->shard_folders = must_have(calloc((size_t)count, sizeof *merge->shard_folders));
    }
    if (!header_is_same_run(merge->header, reader->header, &problem) ||
        !(count == merge->shard_count || br_fail(&problem, "another number of shards")))
        return complain(EXIT_BAD_INPUT, "cannot merge %s with %s: it has %s", reader->folder,
                        merge->inputs->items[0], problem.text);

    size_t cases = 0;
    while (reader_next(reader, &problem))
        cases++;
    if (reader->is_damaged)
        return complain(EXIT_BAD_INPUT, "%s", problem.text);
    if (merge->shard_folders[index - 1]) {
        merge->has_doubles = true;
        return complain(0, "shard %d/%d is doubled: %s and %s; each case's worse result is kept",
                        index, count, merge->shard_folders[index - 1], reader->folder);
    }
    double expected = number_at(json_object_get(reader->header, "selection"), "count");
    merge->shard_folders[index - 1] = reader->folder;
    merge->seconds += number_at(reader->end, "seconds");
    merge->images_dropped += number_at(reader->end, "images_dropped");
    if ((double)cases < expected)
        complain(0, "shard %d/%d in %s is partial: %.0f cases are missing", index, count,
                 reader->folder, expected - (double)cases);
    return 0;
}

static json_int_t gravity(const json_t *record)
{
    return (outcome_is_successful(text_at(record, "outcome")) ? 0 : STATUS_COUNT) +
           status_from_name(text_at(record, "status"));
}

static void note_gravities(struct merge *merge, const char *path)
{
    struct reader reader;
    struct br_message problem;
    bool is_ready = reader_open(&reader, path, &problem) == READER_READY;
    for (const json_t *record; is_ready && (record = reader_next(&reader, &problem));) {
        const char *name = text_at(record, "name");
        if (gravity(record) >= json_integer_value(json_object_get(merge->names, name)))
            json_object_set_new(merge->names, name, json_integer(gravity(record)));
    }
    reader_close(&reader);
}

static int survey(struct merge *merge, const char *output)
{
    for (size_t i = 0; i < merge->inputs->count; i++) {
        const char *path = merge->inputs->items[i];
        if (is_same_folder(path, output))
            return complain(EXIT_BAD_INPUT, "%s is both a shard and the output", path);
        struct reader reader;
        struct br_message problem;
        int code = reader_open(&reader, path, &problem) == READER_READY
                       ? admit(merge, &reader)
                       : complain(EXIT_BAD_INPUT, "%s", problem.text);
        reader_close(&reader);
        if (code)
            return code;
        note_gravities(merge, path);
    }
    merge->is_partial = (double)json_object_size(merge->names) < merge->expected;
    for (int i = 0; i < merge->shard_count; i++) {
        if (!merge->shard_folders[i])
            merge->is_partial = complain(true, "shard %d/%d is missing", i + 1, merge->shard_count);
    }
    return 0;
}

static bool copy_cases(struct merge *merge, const char *path, struct folder *folder,
                       struct br_message *problem)
{
    struct reader reader;
    bool goes_on = reader_open(&reader, path, problem) == READER_READY;
    for (const json_t *record; goes_on && (record = reader_next(&reader, problem));) {
        const char *name = text_at(record, "name");
        const json_t *worst = json_object_get(merge->names, name);
        if (!worst || json_integer_value(worst) != gravity(record))
            continue;
        json_object_del(merge->names, name);
        goes_on =
            folder_append(folder, record, problem) &&
            (!json_object_get(record, "images") || images_copy(path, folder->path, name, problem));
    }
    reader_close(&reader);
    return goes_on;
}

static int write_merged(struct merge *merge, struct folder *folder)
{
    json_object_del(merge->header, "shard");
    json_object_set_new(merge->header, "merged_shards", json_integer(merge->shard_count));
    json_t *selection = json_object_get(merge->header, "selection");
    json_object_del(selection, "count_of_all_shards");
    json_object_set_new(selection, "count", json_integer((json_int_t)merge->expected));
    int code = folder_start(folder, merge->header);
    if (code)
        return code;

    struct br_message problem;
    bool goes_on = true;
    for (size_t i = 0; i < merge->inputs->count && goes_on; i++)
        goes_on = copy_cases(merge, merge->inputs->items[i], folder, &problem);
    json_t *last = json_pack("{ss ss sf sI ss*}", "type", "end", "state",
                             merge->is_partial ? "stopped" : "complete", "seconds", merge->seconds,
                             "images_dropped", (json_int_t)merge->images_dropped, "message",
                             merge->is_partial ? "Shards are missing or partial." : NULL);
    goes_on = goes_on && folder_append(folder, last, &problem);
    json_decref(last);
    return goes_on ? 0 : complain(EXIT_NO_DRIVER, "%s", problem.text);
}

int merge_main(const struct arguments *arguments)
{
    if (!arguments->output)
        return complain(EXIT_BAD_INPUT, "merge needs -o DIR for the joined results");
    struct merge merge = {.inputs = &arguments->operands, .names = json_object()};
    struct folder folder = {.directory = -1, .journal = -1};
    int code = survey(&merge, arguments->output);
    code = code ? code : folder_take(&folder, arguments->output);
    code = code ? code : write_merged(&merge, &folder);
    code = code ? code : results_conclude(folder.path, !arguments->no_report, true);
    if (!code && merge.has_doubles)
        code = complain(EXIT_UNEXPECTED, "a shard was doubled");
    folder_release(&folder);
    free(merge.shard_folders);
    json_decref(merge.header);
    json_decref(merge.names);
    return code;
}
