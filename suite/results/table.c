#include "suite/results/table.h"

#include "suite/judging/replay.h"
#include "suite/results/folder.h"

#include <stdlib.h>
#include <string.h>

static char *describe(const json_t *record)
{
    const json_t *rule = json_object_get(record, "rule");
    char *text = NULL;
    if (!rule)
        return must_have(strdup(text_at(record, "stderr")));
    if (asprintf(&text, "%s: %s", text_at(rule, "section"), text_at(rule, "text")) < 0)
        must_have(NULL);
    return text;
}

static char *headline(const json_t *record)
{
    const char *message = text_at(record, "message");
    bool is_marked = *message && json_is_false(json_object_get(record, "repeatable"));
    char *text = NULL;
    if (asprintf(&text, "%s%s", message, is_marked ? " (not repeatable)" : "") < 0)
        must_have(NULL);
    return text;
}

static void add_row(struct table *table, const json_t *record)
{
    if (!(table->count & (table->count - 1)))
        table->rows = must_have(realloc(table->rows, (2 * table->count + 1) * sizeof *table->rows));
    const char *outcome = text_at(record, "outcome");
    bool is_successful = outcome_is_successful(outcome);
    struct row *row = &table->rows[table->count++];
    *row = (struct row){
        .name = must_have(strdup(text_at(record, "name"))),
        .outcome = must_have(strdup(outcome)),
        .message = headline(record),
        .details = is_successful ? NULL : describe(record),
        .status = status_from_name(text_at(record, "status")),
        .seconds = (float)number_at(record, "seconds"),
    };
    table->by_status[row->status]++;
    table->unexpected += !is_successful;
    table->expected_failures += strcmp(outcome, "ExpectedFail") == 0;
    table->flakes += strstr(outcome, "Flake") != NULL;
    for (enum br_grade grade = 0; grade <= BR_GRADE_LEGAL; grade++)
        table->by_grade[grade] += strcmp(text_at(record, "grade"), br_grade_name(grade)) == 0;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const struct row *)a)->name, ((const struct row *)b)->name);
}

bool table_read(struct table *table, const char *folder, struct br_message *problem)
{
    struct reader reader;
    *table = (struct table){0};
    bool is_ready = reader_open(&reader, folder, problem) == READER_READY;
    for (const json_t *record; is_ready && (record = reader_next(&reader, problem));)
        add_row(table, record);
    table->header = json_incref(reader.header);
    table->end = json_incref(reader.end);
    is_ready &= !reader.is_damaged;
    reader_close(&reader);
    if (table->count)
        qsort(table->rows, table->count, sizeof *table->rows, by_name);
    return is_ready;
}

void table_free(struct table *table)
{
    for (size_t i = 0; i < table->count; i++) {
        free(table->rows[i].name);
        free(table->rows[i].outcome);
        free(table->rows[i].message);
        free(table->rows[i].details);
    }
    free(table->rows);
    json_decref(table->header);
    json_decref(table->end);
}

bool table_is_complete(const struct table *table)
{
    return strcmp(text_at(table->end, "state"), "complete") == 0;
}

/* The reader admits no name or outcome that CSV would have to quote, or a spreadsheet run. */
static bool write_results(FILE *out, const void *data)
{
    const struct table *table = data;
    for (const struct row *row = table->rows; row < table->rows + table->count; row++)
        fprintf(out, "%s,%s,%.6f\n", row->name, row->outcome, row->seconds);
    return true;
}

static bool write_failures(FILE *out, const void *data)
{
    const struct table *table = data;
    for (const struct row *row = table->rows; row < table->rows + table->count; row++) {
        if (!outcome_is_successful(row->outcome))
            fprintf(out, "%s,%s\n", row->name, row->outcome);
    }
    return true;
}

bool table_write_files(const struct table *table, const char *folder, struct br_message *problem)
{
    return folder_put_file(folder, "results.csv", write_results, table, problem) &&
           folder_put_file(folder, "failures.csv", write_failures, table, problem) &&
           folder_put_file(folder, "junit.xml", junit_write, table, problem) &&
           folder_put_file(folder, "summary.md", summary_write, table, problem);
}
