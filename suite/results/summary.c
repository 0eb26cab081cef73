/* summary.md, for a CI job's page. */
#include "suite/results/table.h"

#include <ctype.h>

#define MOST_ROWS 25

/* Markdown lets any punctuation be escaped, which keeps HTML, links and tables out. */
static void write_text(FILE *out, const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        if (*at == '<' || *at == '>' || *at == '&')
            fputs(*at == '<' ? "&lt;" : *at == '>' ? "&gt;" : "&amp;", out);
        else if (ispunct(*at) && *at != ',' && *at != '.')
            fprintf(out, "\\%c", *at);
        else
            fputc(iscntrl(*at) ? ' ' : *at, out);
    }
}

static void write_unexpected(FILE *out, const struct table *table)
{
    fputs("\n| Case | Result | Cause |\n|---|---|---|\n", out);
    size_t shown = 0;
    for (size_t i = 0; i < table->count && shown < MOST_ROWS; i++) {
        const struct row *row = &table->rows[i];
        if (outcome_is_successful(row->outcome))
            continue;
        fprintf(out, "| `%s` | %s | ", row->name, row->outcome);
        write_text(out, row->message);
        fputs(" |\n", out);
        shown++;
    }
    if (table->unexpected > shown)
        fprintf(out, "\nAnd %zu more, in `failures.csv`.\n", table->unexpected - shown);
}

bool summary_write(FILE *out, const void *data)
{
    const struct table *table = data;
    const json_t *driver = json_object_get(table->header, "driver");
    fputs("## blendcheck: ", out);
    if (table->unexpected)
        fprintf(out, "%zu unexpected", table->unexpected);
    else
        fputs(table->by_status[STATUS_SKIP] == table->count ? "nothing ran" : "all as expected",
              out);
    fputs(table_is_complete(table) ? "\n\nOn " : " so far, in a partial run\n\nOn ", out);
    write_text(out, text_at(driver, "renderer"));
    fputs(", ", out);
    write_text(out, text_at(driver, "version"));

    fputs("\n\n|", out);
    for (int i = 0; i < STATUS_COUNT; i++)
        fprintf(out, " %s |", status_names[i]);
    fputs(" Expected by the baseline |\n|---|---|---|---|---|---|---|\n|", out);
    for (int i = 0; i < STATUS_COUNT; i++)
        fprintf(out, " %zu |", table->by_status[i]);
    fprintf(out, " %zu |\n", table->expected_failures);
    if (table->unexpected)
        write_unexpected(out, table);
    return true;
}
