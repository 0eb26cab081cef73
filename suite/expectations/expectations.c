#include "suite/expectations/expectations.h"

#include "suite/judging/replay.h"
#include "suite/listfile.h"
#include "suite/terminal.h"

#include <stdlib.h>
#include <string.h>

const char *const status_names[STATUS_COUNT] = {"Pass", "Skip", "Warn", "Fail", "Crash", "Timeout"};

enum status status_from_name(const char *name)
{
    enum status status = 0;
    while (status < STATUS_COUNT && strcasecmp(name, status_names[status]) != 0)
        status++;
    return status;
}

/* deqp-runner's expressions also have \d, (?: ) and (?i), which POSIX spells otherwise. */
static char *to_posix(const char *pattern)
{
    char *posix = must_have(malloc(3 * strlen(pattern) + 1));
    char *end = posix;
    pattern += strncmp(pattern, "(?i)", 4) == 0 ? 4 : 0;
    for (bool in_brackets = false; *pattern; pattern++) {
        if (strncmp(pattern, "\\d", 2) == 0) {
            end = stpcpy(end, in_brackets ? "0-9" : "[0-9]");
            pattern++;
            continue;
        }
        in_brackets = *pattern == '[' || (in_brackets && *pattern != ']');
        *end++ = *pattern;
        if (*pattern == '\\' && pattern[1])
            *end++ = *++pattern;
        else if (strncmp(pattern, "(?:", 3) == 0)
            pattern += 2;
    }
    *end = '\0';
    return posix;
}

static bool add_regex(struct regex_list *list, const struct listfile *file, const char *pattern,
                      struct br_message *problem)
{
    if (!*pattern)
        return listfile_fail(file, problem, "an empty expression would match every case");
    if (strstr(pattern, " #") || strstr(pattern, "\t#"))
        return listfile_fail(file, problem, "in '%s', the comment needs a line of its own",
                             pattern);
    /* No error, since piglit's names have spaces, and a driver keeps one file for all suites. */
    if (strpbrk(pattern, " \t;") || (strchr(pattern, ',') && !strchr(pattern, '{')))
        complain(0, "%s:%u: notice: no case's name holds a space, comma or semicolon, as '%s' does",
                 file->path, file->line_number, pattern);
    list->items = must_have(realloc(list->items, (list->count + 1) * sizeof *list->items));
    char *posix = to_posix(pattern);
    int error = regcomp(&list->items[list->count], posix, REG_EXTENDED | REG_NOSUB | REG_ICASE);
    free(posix);
    if (!error) {
        list->count++;
        return true;
    }
    char cause[128];
    regerror(error, &list->items[list->count], cause, sizeof cause);
    return listfile_fail(file, problem, "'%s' is not a regular expression: %s", pattern, cause);
}

static bool load_regexes(struct regex_list *list, const struct words *paths,
                         struct br_message *problem)
{
    bool is_sound = true;
    for (size_t i = 0; i < paths->count && is_sound; i++) {
        struct listfile file;
        is_sound = listfile_open(&file, paths->items[i], problem);
        for (char *line; is_sound && (line = listfile_line(&file));)
            is_sound = add_regex(list, &file, listfile_only_cell(line), problem);
        listfile_close(&file);
    }
    return is_sound;
}

bool regex_list_matches(const struct regex_list *list, const char *name)
{
    for (size_t i = 0; i < list->count; i++) {
        if (regexec(&list->items[i], name, 0, NULL, 0) == 0)
            return true;
    }
    return false;
}

bool expectations_load(const struct arguments *arguments, struct expectations *expectations,
                       struct br_message *problem)
{
    *expectations = (struct expectations){.warn_as_fail = arguments->warn_as_fail};
    return baseline_load(expectations, &arguments->baselines, problem) &&
           load_regexes(&expectations->skips, &arguments->skips, problem) &&
           load_regexes(&expectations->flakes, &arguments->flakes, problem);
}

static void free_regexes(struct regex_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        regfree(&list->items[i]);
    free(list->items);
}

void expectations_free(struct expectations *expectations)
{
    for (size_t i = 0; i < expectations->line_count; i++)
        free(expectations->lines[i].name);
    free(expectations->lines);
    free_regexes(&expectations->skips);
    free_regexes(&expectations->flakes);
    *expectations = (struct expectations){0};
}

static const char *against_baseline(enum status status, enum status expected)
{
    static const char *const improvements[] = {
        "UnexpectedImprovement(Pass)", "UnexpectedImprovement(Skip)", "UnexpectedImprovement(Warn)",
        "UnexpectedImprovement(Fail)"};
    if (expected != STATUS_PASS && status == expected)
        return "ExpectedFail";
    return status < expected && status <= STATUS_FAIL ? improvements[status] : status_names[status];
}

const char *outcome_of(const struct expectations *expectations, const char *name,
                       enum status status)
{
    enum status expected = baseline_status(expectations, name);
    if (expectations->warn_as_fail && status == STATUS_WARN && expected != STATUS_WARN)
        status = STATUS_FAIL;
    const char *outcome = against_baseline(status, expected);
    return !outcome_is_successful(outcome) && regex_list_matches(&expectations->flakes, name)
               ? "KnownFlake"
               : outcome;
}

bool outcome_is_successful(const char *outcome)
{
    static const char *const successful[] = {"Pass",  "Skip",       "Warn",
                                             "Flake", "KnownFlake", "ExpectedFail"};
    for (size_t i = 0; i < BR_COUNT(successful); i++) {
        if (strcmp(outcome, successful[i]) == 0)
            return true;
    }
    return false;
}
