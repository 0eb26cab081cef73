/* dEQP's output lines and its log file. */
#pragma once

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

struct deqp_log {
    FILE *file; /* NULL without --deqp-log-filename */
    size_t results, failures;
};

void deqp_log_start(struct deqp_log *log);
void deqp_log_begin_case(struct deqp_log *log, const char *name);
/* A JSON string, or an array of them. */
void deqp_log_text(struct deqp_log *log, const json_t *text);
void deqp_log_end_case(struct deqp_log *log, const char *status, const char *message);
/* False if the log could not be written. */
bool deqp_log_finish(struct deqp_log *log);

/* A line on stdout that no runner takes for a result. */
void deqp_comment(const char *text);
