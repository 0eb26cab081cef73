#include "suite/cli/values.h"

#include "suite/judging/trial.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#define MOST_JOBS 256
#define UNUSED __attribute__((unused))
#define READER(name)                                                                               \
    bool name(UNUSED struct arguments *arguments, UNUSED void *field, UNUSED const char *value,    \
              UNUSED struct br_message *problem)

/* Reads digits up to the character `end`. Returns what follows that, or NULL. */
static const char *read_whole(const char *text, char end, uint64_t most, uint64_t *number)
{
    if (!text)
        return NULL;
    text += strspn(text, " ");
    char *rest;
    errno = 0;
    *number = strtoull(text, &rest, 10);
    return isdigit((unsigned char)*text) && *rest == end && !errno && *number <= most ? rest + 1
                                                                                      : NULL;
}

static int index_of(const char *value, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strcmp(value, names[i]) == 0)
            return (int)i;
    }
    return -1;
}

READER(value_true)
{
    return *(bool *)field = true;
}

READER(value_text)
{
    *(const char **)field = value;
    return *value || br_fail(problem, "a name that is not empty");
}

READER(value_word)
{
    words_add(field, value);
    return true;
}

READER(value_count)
{
    uint64_t number;
    if (!read_whole(value, '\0', INT_MAX, &number))
        return br_fail(problem, "a whole number from 0");
    *(int *)field = (int)number;
    return true;
}

READER(value_jobs)
{
    return (value_count(arguments, field, value, problem) && arguments->jobs >= 1 &&
            arguments->jobs <= MOST_JOBS) ||
           br_fail(problem, "a whole number from 1 to %d", MOST_JOBS);
}

READER(value_seconds)
{
    char *rest;
    double seconds = *(double *)field = strtod(value, &rest);
    return (!*rest && seconds > 0 && seconds < 1e9) || br_fail(problem, "seconds above 0");
}

READER(value_seed)
{
    return read_whole(value, '\0', UINT32_MAX, field) ||
           br_fail(problem, "a whole number from 0 to %u", UINT32_MAX);
}

READER(value_profile)
{
    return case_profile_from_name(value, field) ||
           br_fail(problem, "quick, standard, exhaustive or full");
}

READER(value_apis)
{
    do {
        char name[8];
        size_t length = strcspn(value, ",");
        enum br_api api;
        snprintf(name, sizeof name, "%.*s", (int)length, value);
        if (!br_api_from_name(name, &api))
            return br_fail(problem, "gl, core, es1, es2 or es3, with commas between");
        arguments->first_api = arguments->apis ? arguments->first_api : api;
        arguments->apis |= 1U << api;
        value += length;
    } while (*value++);
    return true;
}

READER(value_api)
{
    struct diagnosis_request *request = field;
    request->has_api = br_api_from_name(value, &request->api);
    return request->has_api || br_fail(problem, "one of gl, core, es1, es2 and es3");
}

READER(value_shard)
{
    uint64_t index = 0;
    uint64_t count;
    if (!read_whole(read_whole(value, '/', INT_MAX, &index), '\0', 100000, &count) || index < 1 ||
        index > count)
        return br_fail(problem, "K/N with K from 1 to N, such as 2/4");
    arguments->shard = (int)index;
    arguments->shard_count = (int)count;
    return true;
}

READER(value_grade)
{
    for (enum br_grade grade = 0; grade <= BR_GRADE_LEGAL; grade++) {
        *(enum br_grade *)field = grade;
        if (strcmp(value, br_grade_name(grade)) == 0)
            return true;
    }
    return br_fail(problem, "exact or faithful");
}

READER(value_images)
{
    static const char *const names[] = {
        [PICTURES_NONE] = "none", [PICTURES_USUAL] = "usual", [PICTURES_ALL] = "all"};
    *(int *)field = index_of(value, names, BR_COUNT(names));
    return *(int *)field >= 0 || br_fail(problem, "usual, all or none");
}

READER(value_pixel)
{
    uint64_t x = 0;
    uint64_t y;
    if (!read_whole(read_whole(value, ',', INT_MAX, &x), '\0', INT_MAX, &y))
        return br_fail(problem, "two whole numbers from 0, such as 3,10");
    struct diagnosis_request *request = field;
    request->x = (int)x;
    request->y = (int)y;
    return request->has_pixel = true;
}

READER(value_platform)
{
    return harness_platform_from_name(value, field) ||
           br_fail(problem, "surfaceless, device, default or glx");
}

READER(value_regex)
{
    regex_t regex;
    if (regcomp(&regex, value, REG_EXTENDED | REG_NOSUB) != 0)
        return br_fail(problem, "a regular expression");
    regfree(&regex);
    *(const char **)field = value;
    return true;
}

READER(value_runmode)
{
    static const char *const names[] = {"execute", "txt-caselist", "stdout-caselist"};
    *(const char **)field = value;
    return index_of(value, names, BR_COUNT(names)) >= 0 ||
           br_fail(problem, "execute, txt-caselist or stdout-caselist");
}
