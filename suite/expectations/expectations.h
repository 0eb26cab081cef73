/* Baselines, skips and flakes, in deqp-runner's formats, and the outcomes that follow. */
#pragma once

#include "suite/cli/arguments.h"

#include <regex.h>

/* From best to worst; a Crash and a Timeout are equally bad. */
enum status {
    STATUS_PASS,
    STATUS_SKIP,
    STATUS_WARN,
    STATUS_FAIL,
    STATUS_CRASH,
    STATUS_TIMEOUT,
    STATUS_COUNT,
};

extern const char *const status_names[STATUS_COUNT];
/* STATUS_COUNT for any other word. Letter case does not count. */
enum status status_from_name(const char *name);

struct baseline_line {
    char *name;
    enum status status;
    const char *path;
    unsigned number;
};

struct regex_list {
    regex_t *items;
    size_t count;
};

struct expectations {
    struct baseline_line *lines; /* sorted by name */
    size_t line_count;
    struct regex_list skips, flakes;
    bool warn_as_fail;
};

/* Free them whatever the result. */
bool expectations_load(const struct arguments *arguments, struct expectations *expectations,
                       struct br_message *problem);
void expectations_free(struct expectations *expectations);

bool baseline_load(struct expectations *expectations, const struct words *paths,
                   struct br_message *problem);
/* STATUS_PASS for a case without a line. */
enum status baseline_status(const struct expectations *expectations, const char *name);
/* Prints a notice for each line that names no case. */
void baseline_notice_strays(const struct expectations *expectations);

bool regex_list_matches(const struct regex_list *list, const char *name);

/* The word in results.csv. */
const char *outcome_of(const struct expectations *expectations, const char *name,
                       enum status status);
bool outcome_is_successful(const char *outcome);
