#include "suite/run/console.h"

#include "suite/expectations/expectations.h"
#include "suite/results/reader.h"
#include "suite/terminal.h"

#include <string.h>

#define BAR_WIDTH 24
#define SECONDS_PER_FRAME 0.1
#define SECONDS_PER_LINE 10
#define MOST_IN_FULL 10
#define MOST_LINES 100
#define MOST_WARNINGS 5

void console_start(struct console *console, const struct arguments *arguments, const json_t *driver)
{
    *console = (struct console){.arguments = arguments, .is_live = terminal_is_live()};
    console->started = console->last_shown = seconds_now();
    printf("Renderer: %s", tint(TINT_BOLD));
    print_plain(stdout, text_at(driver, "renderer"));
    printf("%s\nVersion:  ", tint(TINT_NONE));
    print_plain(stdout, text_at(driver, "version"));
    printf(", %s platform\n", text_at(driver, "platform"));
}

void console_clear(struct console *console)
{
    if (console->shows_bar)
        fputs("\r\033[K", stdout);
    console->shows_bar = false;
}

static void print_headline(struct console *console, const json_t *record, enum tint color)
{
    console_clear(console);
    printf("%s%s%s %s", tint(color), text_at(record, "outcome"), tint(TINT_NONE),
           text_at(record, "name"));
    if (json_is_false(json_object_get(record, "repeatable")))
        fputs(" (not repeatable)", stdout);
    if (*text_at(record, "message"))
        fputs(": ", stdout);
    print_plain(stdout, text_at(record, "message"));
    putchar('\n');
}

void console_result(struct console *console, const json_t *record, uint64_t cost)
{
    const char *outcome = text_at(record, "outcome");
    console->done++;
    console->cost_done += cost;
    if (!outcome_is_successful(outcome)) {
        if (++console->unexpected <= MOST_LINES)
            print_headline(console, record, TINT_RED);
        if (console->unexpected <= MOST_IN_FULL && *text_at(record, "message"))
            failure_print(console->arguments, record);
        if (console->unexpected == MOST_LINES)
            puts("Further unexpected results are in failures.csv only.");
    } else if (strstr(outcome, "Flake") ||
               (strcmp(outcome, "Warn") == 0 && ++console->warnings <= MOST_WARNINGS)) {
        print_headline(console, record, TINT_YELLOW);
        if (strcmp(outcome, "Warn") == 0 && console->warnings == MOST_WARNINGS)
            puts("Further warnings are in the results only.");
    }
    fflush(stdout);
}

void console_progress(struct console *console)
{
    double now = seconds_now();
    if (now - console->last_shown < (console->is_live ? SECONDS_PER_FRAME : SECONDS_PER_LINE))
        return;
    console->last_shown = now;
    if (console->is_live) {
        fputs("\r[", stdout);
        for (size_t i = 0; i < BAR_WIDTH; i++)
            putchar(i * console->total < console->done * BAR_WIDTH ? '#' : '.');
        fputs("] ", stdout);
    }
    printf("%zu/%zu, %zu unexpected", console->done, console->total, console->unexpected);
    if (console->cost_done) {
        long left = (long)((now - console->started) * (double)(console->cost - console->cost_done) /
                           (double)console->cost_done);
        printf(", %ld:%02ld left", left / 60, left % 60);
    }
    fputs(console->is_live ? "\033[K" : "\n", stdout);
    console->shows_bar = console->is_live;
    fflush(stdout);
}
