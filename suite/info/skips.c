#include "suite/info/skips.h"

#include "reference/check.h"
#include "suite/info/printable.h"
#include "suite/judging/replay.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct reason {
    struct printable why;
    size_t cases;
    unsigned apis;
};

struct survey {
    struct harness *harness;
    size_t cases, skipped;
    struct reason *reasons;
    size_t reason_count;
};

static struct reason *find_reason(struct survey *survey, struct printable why)
{
    for (size_t i = 0; i < survey->reason_count; i++) {
        if (strcmp(survey->reasons[i].why.text, why.text) == 0)
            return &survey->reasons[i];
    }
    size_t count = ++survey->reason_count;
    survey->reasons = must_have(realloc(survey->reasons, count * sizeof *survey->reasons));
    survey->reasons[count - 1] = (struct reason){.why = why};
    return &survey->reasons[count - 1];
}

/* Only making the target tells whether an optional format or a sample count is there. */
static void visit(const struct test_case *test, void *context)
{
    struct survey *survey = context;
    struct br_summary summary;
    struct br_caps caps;
    struct br_message problem;
    survey->cases++;
    if (!br_scene_check(&test->scene, test->api, &summary, &problem) ||
        harness_prepare(survey->harness, test->api, &test->scene, summary.needs, &caps, &problem) !=
            HARNESS_UNSUPPORTED)
        return;
    struct reason *reason = find_reason(survey, printable(problem.text));
    reason->cases++;
    reason->apis |= 1U << test->api;
    survey->skipped++;
}

static int most_cases_first(const void *left, const void *right)
{
    const struct reason *a = left;
    const struct reason *b = right;
    return a->cases == b->cases ? strcmp(a->why.text, b->why.text) : a->cases > b->cases ? -1 : 1;
}

static void print_reason(const struct reason *reason)
{
    const char *separator = " (";
    printf("%8zu  %s", reason->cases, reason->why.text);
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        if (reason->apis >> api & 1) {
            printf("%s%s", separator, br_api_name(api));
            separator = ", ";
        }
    }
    puts(")");
}

void skips_print(struct harness *harness)
{
    struct survey survey = {.harness = harness};
    catalogue_visit(&(struct catalogue_filter){
        .profile = PROFILE_STANDARD,
        .apis = BR_ON_ALL,
        .primary_api = BR_API_ES3,
        .seed = CASE_DEFAULT_SEED,
        .visit = visit,
        .context = &survey,
    });
    printf("Would skip %zu of the %zu standard cases%s\n", survey.skipped, survey.cases,
           survey.skipped ? ":" : ".");
    if (survey.reason_count)
        qsort(survey.reasons, survey.reason_count, sizeof *survey.reasons, most_cases_first);
    for (size_t i = 0; i < survey.reason_count; i++)
        print_reason(&survey.reasons[i]);
    free(survey.reasons);
}
