/* A run's results in brief, and the files that derive from them. */
#pragma once

#include "suite/expectations/expectations.h"
#include "suite/results/reader.h"

struct row {
    char *name;
    char *outcome;
    char *message; /* "" on a Pass */
    char *details; /* of an unsuccessful case: its rule, or the worker's stderr */
    enum status status;
    float seconds;
};

struct table {
    json_t *header, *end;
    struct row *rows; /* sorted by name */
    size_t count;
    size_t by_status[STATUS_COUNT], by_grade[BR_GRADE_LEGAL + 1];
    size_t unexpected, expected_failures, flakes;
};

/* Free the table whatever the result. */
bool table_read(struct table *table, const char *folder, struct br_message *problem);
void table_free(struct table *table);
bool table_is_complete(const struct table *table);

/* results.csv, failures.csv, junit.xml and summary.md. */
bool table_write_files(const struct table *table, const char *folder, struct br_message *problem);
bool junit_write(FILE *out, const void *table);
bool summary_write(FILE *out, const void *table);

/* Text for an XML element or attribute. It must be UTF-8. */
void xml_write_text(FILE *out, const char *text);

/* Writes the derived files and the page, prints the summary, and returns the run's exit code. */
int results_conclude(const char *folder, bool with_report, bool with_tables);
