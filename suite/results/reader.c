#include "suite/results/reader.h"

#include "suite/expectations/expectations.h"
#include "suite/judging/replay.h"
#include "suite/listfile.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

const char *text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

double number_at(const json_t *object, const char *key)
{
    return json_number_value(json_object_get(object, key));
}

char *record_line(const json_t *record)
{
    /* Nine digits tell all floats apart. */
    char *line = must_have(json_dumps(record, JSON_COMPACT | JSON_REAL_PRECISION(9)));
    size_t length = strlen(line);
    line = must_have(realloc(line, length + 2));
    memcpy(line + length, "\n", 2);
    return line;
}

/* The length of the next line; 0 at the end, and for a last line that was cut off. */
static size_t read_line(struct reader *reader)
{
    ssize_t length = getline(&reader->line, &reader->line_capacity, reader->file);
    reader->line_number++;
    return length > 0 && reader->line[length - 1] == '\n' ? (size_t)length : 0;
}

static bool is_torn_header(const struct reader *reader)
{
    static const char start[] = "{\"type\":\"header\"";
    size_t length = (size_t)ftell(reader->file);
    return !ferror(reader->file) &&
           (!length ||
            strncmp(reader->line, start, length < sizeof start ? length : sizeof start - 1) == 0);
}

enum reader_start reader_open(struct reader *reader, const char *folder, struct br_message *problem)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/results.jsonl", folder);
    *reader = (struct reader){.folder = folder, .file = fopen(path, "re")};
    if (!reader->file) {
        int error = errno;
        br_fail(problem, "cannot read %s: %s", path, strerror(error));
        return error == ENOENT ? READER_NOTHING : READER_REFUSED;
    }
    size_t length = read_line(reader);
    if (!length && is_torn_header(reader)) {
        br_fail(problem, "%s has no header: its run never started", path);
        return READER_NOTHING;
    }
    reader->header = length ? json_loadb(reader->line, length, 0, NULL) : NULL;
    reader->cases_until = ftell(reader->file);
    double format = number_at(reader->header, "format");
    if (strcmp(text_at(reader->header, "type"), "header") != 0 || format < 1)
        br_fail(problem, "%s does not start with a blendcheck header", path);
    else if (format > RESULTS_FORMAT)
        br_fail(problem, "%s has format %g, but this blendcheck reads up to %d; use a newer one",
                path, format, RESULTS_FORMAT);
    else
        return READER_READY;
    return READER_REFUSED;
}

static bool is_sound_case(const json_t *record)
{
    const char *outcome = text_at(record, "outcome");
    size_t letters = strspn(outcome, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ()");
    return is_case_name(text_at(record, "name")) && letters && !outcome[letters] &&
           status_from_name(text_at(record, "status")) != STATUS_COUNT;
}

json_t *reader_next(struct reader *reader, struct br_message *problem)
{
    for (size_t length; (length = read_line(reader));) {
        if (strspn(reader->line, " \r\n") == length)
            continue;
        json_decref(reader->record);
        reader->record = json_loadb(reader->line, length, 0, NULL);
        const char *type = text_at(reader->record, "type");
        bool is_case = strcmp(type, "case") == 0;
        if (!*type || (is_case && !is_sound_case(reader->record))) {
            reader->is_damaged = true;
            br_fail(problem, "%s/results.jsonl:%u: the line is damaged", reader->folder,
                    reader->line_number);
            return NULL;
        }
        if (is_case || strcmp(type, "end") == 0) {
            json_decref(reader->end);
            reader->end = is_case ? NULL : json_incref(reader->record);
        }
        if (is_case) {
            reader->cases_until = ftell(reader->file);
            return reader->record;
        }
    }
    return NULL;
}

bool reader_is_complete(const struct reader *reader)
{
    return strcmp(text_at(reader->end, "state"), "complete") == 0;
}

void reader_close(struct reader *reader)
{
    if (reader->file)
        fclose(reader->file);
    json_decref(reader->header);
    json_decref(reader->end);
    json_decref(reader->record);
    free(reader->line);
    *reader = (struct reader){0};
}
