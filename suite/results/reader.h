/* Reads results.jsonl line by line. */
#pragma once

#include "reference/message.h"

#include <jansson.h>
#include <stdio.h>

#define RESULTS_FORMAT 1

struct reader {
    const char *folder;
    FILE *file;
    json_t *header;
    json_t *end;      /* the last line, if it is an end record */
    json_t *record;   /* the case that reader_next gave */
    long cases_until; /* the offset after the header or the last whole case */
    bool is_damaged;
    unsigned line_number;
    char *line;
    size_t line_capacity;
};

enum reader_start {
    READER_READY,
    READER_NOTHING, /* no file, or one that was cut off within its header */
    READER_REFUSED, /* not blendcheck's, unreadable, or of a newer format */
};

/* Unless it is ready, `problem` says why. Close the reader whatever the result. */
enum reader_start reader_open(struct reader *reader, const char *folder,
                              struct br_message *problem);
/* The next case, which lives until the next call. NULL at the end, or with `is_damaged`. */
json_t *reader_next(struct reader *reader, struct br_message *problem);
void reader_close(struct reader *reader);

bool reader_is_complete(const struct reader *reader);

/* "" and 0 for a key that is absent or of another type. */
const char *text_at(const json_t *object, const char *key);
double number_at(const json_t *object, const char *key);
/* A record as one line with its end, to free. */
char *record_line(const json_t *record);
