/* Why a pattern matched no case, and what may have been meant. */
#include "suite/selection.h"

#include "cases/syntax/suggest.h"

#include <fnmatch.h>
#include <string.h>

struct probe {
    const char *pattern;
    char example[CASE_NAME_SIZE];
    struct suggestion suggestion;
};

static bool is_first_match(const char *name, void *context)
{
    const struct probe *probe = context;
    return !*probe->example && fnmatch(probe->pattern, name, 0) == 0;
}

static void keep_example(const struct test_case *test, void *context)
{
    memcpy(((struct probe *)context)->example, test->name, sizeof test->name);
}

static bool matches_in(enum case_profile profile, unsigned apis, const struct arguments *arguments,
                       struct probe *probe)
{
    *probe->example = '\0';
    catalogue_visit(&(struct catalogue_filter){profile, apis, arguments->first_api, arguments->seed,
                                               is_first_match, keep_example, probe});
    return *probe->example;
}

/* Offers the name part by part, with the pattern's own globs left in their places. */
static bool offer_name(const char *name, void *context)
{
    struct probe *probe = context;
    char candidate[2 * CASE_NAME_SIZE] = "";
    size_t length = 0;
    for (const char *typed = probe->pattern; *name && length < CASE_NAME_SIZE;) {
        size_t typed_length = strcspn(typed, ".");
        size_t name_length = strcspn(name, ".");
        bool is_glob = strcspn(typed, "*?[") < typed_length;
        length += (size_t)snprintf(candidate + length, sizeof candidate - length, "%s%.*s",
                                   length ? "." : "", (int)(is_glob ? typed_length : name_length),
                                   is_glob ? typed : name);
        if (is_glob && !typed[typed_length])
            break;
        typed += typed_length + (typed[typed_length] == '.');
        name += name_length + (name[name_length] == '.');
    }
    if (strcmp(candidate, probe->pattern) != 0)
        suggestion_offer(&probe->suggestion, candidate);
    return false;
}

static void advise(const struct arguments *arguments, const char *pattern,
                   struct br_message *advice)
{
    struct probe probe = {.pattern = pattern};
    unsigned apis = arguments->apis ? arguments->apis : BR_ON_ALL;
    for (enum case_profile profile = 0; profile < PROFILE_ANY; profile++) {
        if (matches_in(profile, apis, arguments, &probe)) {
            br_fail(advice, "try --profile %s", case_profile_name(profile));
            return;
        }
    }
    if (matches_in(PROFILE_ANY, BR_ON_ALL, arguments, &probe)) {
        br_fail(advice, "try --api %.*s", (int)strcspn(probe.example, "."), probe.example);
        return;
    }
    static const char *const widenings[] = {"%s.*", "*.%s.*", "*.%s"};
    for (size_t i = 0; i < BR_COUNT(widenings); i++) {
        char wider[CASE_NAME_SIZE + 8];
        snprintf(wider, sizeof wider, widenings[i], pattern);
        struct probe widened = {.pattern = wider};
        if (matches_in(PROFILE_ANY, apis, arguments, &widened)) {
            br_fail(advice, "did you mean '%s'?", wider);
            return;
        }
    }
    suggestion_start(&probe.suggestion, pattern);
    catalogue_visit(&(struct catalogue_filter){PROFILE_ANY, apis, arguments->first_api,
                                               arguments->seed, offer_name, NULL, &probe});
    const char *best = suggestion_best(&probe.suggestion);
    br_fail(advice, best ? "did you mean '%s'?" : "see `blendcheck list`", best);
}

void selection_explain_miss(const struct arguments *arguments, const struct pattern *pattern,
                            struct br_message *why)
{
    struct br_message advice;
    advise(arguments, pattern->text, &advice);
    br_fail(why, "%sno case matches '%s'; %s", pattern->origin, pattern->text, advice.text);
}
