/* The end of a run or a merge. */
#include "suite/report.h"
#include "suite/results/table.h"
#include "suite/terminal.h"

#include <string.h>

static void print_counts(const struct table *table)
{
    static const enum status order[] = {STATUS_PASS,  STATUS_WARN,    STATUS_FAIL,
                                        STATUS_CRASH, STATUS_TIMEOUT, STATUS_SKIP};
    printf("\n%zu case%s in %.1f s:", table->count, table->count == 1 ? "" : "s",
           number_at(table->end, "seconds"));
    for (size_t i = 0; i < BR_COUNT(order); i++) {
        if (!i || table->by_status[order[i]])
            printf("%s %zu %s", i ? "," : "", table->by_status[order[i]], status_names[order[i]]);
    }
    if (table->expected_failures)
        printf("; %zu expected by the baseline", table->expected_failures);
    if (table->flakes)
        printf("; %zu flaky", table->flakes);
    const size_t *grades = table->by_grade;
    printf("\nGrades: %zu exact, %zu faithful, %zu legal\n", grades[BR_GRADE_EXACT],
           grades[BR_GRADE_FAITHFUL], grades[BR_GRADE_LEGAL]);
}

static int print_verdict(const struct table *table)
{
    if (!table_is_complete(table)) {
        const char *cause = text_at(table->end, "message");
        printf("%sPartial:%s %zu of %.0f cases have a result, %zu of them unexpected. ",
               tint(TINT_YELLOW), tint(TINT_NONE), table->count,
               number_at(json_object_get(table->header, "selection"), "count"), table->unexpected);
        print_plain(stdout, *cause ? cause : "Add --resume to finish.");
        putchar('\n');
        return EXIT_UNEXPECTED;
    }
    if (table->unexpected) {
        printf("%s%zu unexpected%s, listed in failures.csv.\n", tint(TINT_RED), table->unexpected,
               tint(TINT_NONE));
        return EXIT_UNEXPECTED;
    }
    if (table->by_status[STATUS_SKIP] == table->count && !json_object_get(table->header, "shard"))
        return complain(EXIT_NO_DRIVER, "every case was skipped: %s",
                        table->count ? table->rows[0].message : "there is none");
    printf("%sAll as expected.%s\n", tint(TINT_GREEN), tint(TINT_NONE));
    return EXIT_AS_EXPECTED;
}

int results_conclude(const char *folder, bool with_report, bool with_tables)
{
    struct table table;
    struct br_message problem;
    if (!table_read(&table, folder, &problem) ||
        (with_tables && !table_write_files(&table, folder, &problem))) {
        table_free(&table);
        return complain(EXIT_NO_DRIVER, "%s", problem.text);
    }
    bool has_page = false;
    int report_code = with_report ? report_after_run(folder, &has_page) : 0;
    print_counts(&table);
    int code = print_verdict(&table);
    table_free(&table);
    fputs(has_page ? "Report: " : "Results: ", stdout);
    print_plain(stdout, folder);
    puts(has_page ? "/index.html" : "");
    return report_code ? report_code : code;
}
