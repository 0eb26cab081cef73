#include "cases/catalogue.h"

#include "cases/generator.h"
#include "reference/check.h"
#include "reference/hash.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A software driver compiles code for about every case, and then spends little on a pixel. */
#define COST_OF_A_CASE 30000
#define COST_OF_A_PIXEL_PASS 0.3

static const char *const profile_names[] = {"quick", "standard", "exhaustive", "full"};

const char *case_profile_name(enum case_profile profile)
{
    return profile_names[profile];
}

bool case_profile_from_name(const char *name, enum case_profile *profile)
{
    for (size_t i = 0; i < BR_COUNT(profile_names); i++) {
        if (strcmp(name, profile_names[i]) == 0) {
            *profile = (enum case_profile)i;
            return true;
        }
    }
    return false;
}

uint64_t case_cost(double work)
{
    return COST_OF_A_CASE + (uint64_t)(work * COST_OF_A_PIXEL_PASS);
}

struct br_scene *case_begin(struct case_sink *sink, unsigned profiles, const char *rest, ...)
{
    const struct catalogue_filter *filter = sink->filter;
    if (filter->profile != PROFILE_ANY && !(profiles & (1U << filter->profile)))
        return NULL;

    char name[CASE_NAME_SIZE];
    int prefix = snprintf(name, sizeof name, "%s.%s.", br_api_name(sink->api), sink->family);
    va_list arguments;
    va_start(arguments, rest);
    vsnprintf(name + prefix, sizeof name - (size_t)prefix, rest, arguments);
    va_end(arguments);
    if (filter->wants && !filter->wants(name, filter->context))
        return NULL;

    sink->test = (struct test_case){.api = sink->api, .family = sink->family};
    memcpy(sink->test.name, name, strlen(name) + 1);
    br_scene_init(&sink->test.scene);
    return &sink->test.scene;
}

void case_end(struct case_sink *sink)
{
    struct test_case *test = &sink->test;
    struct br_summary summary;
    struct br_message problem;
    if (!br_scene_check(&test->scene, test->api, &summary, &problem)) {
        /* A family's own mistake. Dropping the case would hide it. */
        fprintf(stderr, "blendcheck: the case %s is malformed: %s\n", test->name, problem.text);
        abort();
    }
    if (!(summary.needs & ~br_api_features(test->api))) {
        if (!test->cost)
            test->cost = case_cost(summary.work);
        sink->filter->visit(test, sink->filter->context);
    }
    case_free(test);
}

uint32_t case_seed(const struct case_sink *sink, uint32_t n)
{
    return (uint32_t)br_hash(br_hash_text(sink->filter->seed, sink->test.name), n);
}

void case_label(struct case_sink *sink, const char *key, const char *value, ...)
{
    if (sink->test.label_count == CASE_MAX_LABELS)
        abort();
    struct case_label *label = &sink->test.labels[sink->test.label_count++];
    label->key = key;
    va_list arguments;
    va_start(arguments, value);
    vsnprintf(label->value, sizeof label->value, value, arguments);
    va_end(arguments);
}

enum case_point point_of_blend(uint32_t equation, uint32_t src, uint32_t dst)
{
    bool keeps = src == BR_ZERO && dst == BR_ONE &&
                 (equation == BR_FUNC_ADD || equation == BR_FUNC_REVERSE_SUBTRACT);
    bool cancels = src == BR_DST_COLOR && dst == BR_ONE_MINUS_SRC_COLOR && equation == BR_FUNC_ADD;
    return keeps || cancels ? POINT_NO_CHANGE : POINT_CHANGES;
}

static void visit_family(const struct catalogue_filter *filter, enum br_api api,
                         const struct case_family *family, const char *only_family)
{
    if (only_family && strcmp(only_family, family->name) != 0)
        return;
    struct case_sink sink = {
        .api = api,
        .is_primary_api = api == filter->primary_api,
        .filter = filter,
        .family = family->name,
    };
    family->generate(&sink);
}

static void visit_families(const struct catalogue_filter *filter, const char *only_family)
{
    static const struct case_family exhaustive = {"exhaustive", exhaustive_cases};
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        if (!(filter->apis & (1U << api)))
            continue;
        for (const struct case_family *family = case_families; family->name; family++)
            visit_family(filter, api, family, only_family);
        visit_family(filter, api, &exhaustive, only_family);
    }
}

void catalogue_visit(const struct catalogue_filter *filter)
{
    visit_families(filter, NULL);
}

struct search {
    const char *name;
    struct test_case *test;
    bool found;
};

static bool is_sought(const char *name, void *context)
{
    const struct search *search = context;
    return !search->found && strcmp(name, search->name) == 0;
}

static void keep(const struct test_case *test, void *context)
{
    struct search *search = context;
    *search->test = *test;
    search->found = br_scene_copy(&search->test->scene, &test->scene);
}

bool catalogue_find(const char *name, uint64_t seed, struct test_case *test)
{
    char api_name[8];
    char family[32];
    enum br_api api;
    if (sscanf(name, "%7[^.].%31[^.]", api_name, family) != 2 || !br_api_from_name(api_name, &api))
        return false;

    struct search search = {.name = name, .test = test};
    struct catalogue_filter filter = {
        .profile = PROFILE_ANY,
        .apis = 1U << api,
        .primary_api = api,
        .seed = seed,
        .wants = is_sought,
        .visit = keep,
        .context = &search,
    };
    visit_families(&filter, family);
    return search.found;
}

void case_free(struct test_case *test)
{
    br_scene_free(&test->scene);
}
