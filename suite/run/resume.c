/* --resume: finds what a folder's run has done. */
#include "suite/results/table.h"
#include "suite/run/header.h"
#include "suite/run/run.h"
#include "suite/terminal.h"

#include <unistd.h>

static int mark_done(struct run *run, struct reader *reader)
{
    struct br_message problem;
    json_t *names = json_object();
    for (const json_t *record; (record = reader_next(reader, &problem));) {
        json_object_set_new(names, text_at(record, "name"), json_true());
        run->earlier_seconds += number_at(record, "seconds");
        run->console.done++;
        run->console.unexpected += !outcome_is_successful(text_at(record, "outcome"));
    }
    for (size_t i = 0; i < run->selection.count; i++) {
        struct entry *entry = &run->selection.entries[i];
        entry->is_done |= json_object_get(names, entry->name) != NULL;
    }
    json_decref(names);
    if (reader->is_damaged)
        return complain(EXIT_BAD_INPUT, "%s, so the run cannot be resumed", problem.text);
    if (reader->end)
        run->earlier_seconds = number_at(reader->end, "seconds");
    run->was_finished = reader_is_complete(reader);
    return 0;
}

static void count_images(struct run *run)
{
    struct reader reader;
    struct br_message problem;
    if (reader_open(&reader, run->folder.path, &problem) == READER_READY) {
        for (const json_t *record; (record = reader_next(&reader, &problem));)
            run_cap_images(run, record);
    }
    reader_close(&reader);
}

static int take_up(struct run *run, struct reader *reader, const json_t *header)
{
    struct br_message difference;
    const json_t *shard = json_object_get(header, "shard");
    const json_t *earlier_shard = json_object_get(reader->header, "shard");
    bool is_same = header_is_same_run(reader->header, header, &difference) &&
                   (shard == earlier_shard || json_equal(shard, earlier_shard) ||
                    br_fail(&difference, "another shard"));
    if (!is_same)
        return complain(EXIT_BAD_INPUT, "cannot resume: %s holds a run with %s", run->folder.path,
                        difference.text);
    int code = mark_done(run, reader);
    if (code || run->was_finished)
        return code;
    /* Were this process killed too, the old files would pass for those of a finished run. */
    code = folder_clear_derived(&run->folder, true);
    if (code)
        return code;
    printf("Resuming after %zu cases.\n", run->console.done);
    count_images(run);
    return folder_continue(&run->folder, reader->cases_until);
}

int run_resume(struct run *run, const json_t *header)
{
    struct reader reader;
    struct br_message problem;
    int code = reader_open(&reader, run->folder.path, &problem) == READER_READY
                   ? take_up(run, &reader, header)
                   : folder_start(&run->folder, header);
    reader_close(&reader);
    return code;
}

int run_recall(const struct run *run)
{
    puts("This run is finished already.");
    /* It may have been killed between its last line and the last file that derives from it. */
    bool with_report = !run->arguments->no_report;
    bool has_tables = faccessat(run->folder.directory, "summary.md", F_OK, 0) == 0;
    bool has_page = faccessat(run->folder.directory, "index.html", F_OK, 0) == 0;
    int code = has_tables ? 0 : folder_clear_derived(&run->folder, true);
    return code ? code
                : results_conclude(run->folder.path, with_report && !(has_tables && has_page),
                                   !has_tables);
}
