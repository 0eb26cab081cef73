#include "suite/judging/subject.h"

#include "cases/syntax/syntax.h"
#include "reference/check.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static bool driver_can_play(struct harness *harness, const struct br_scene *scene, enum br_api api)
{
    struct br_message problem;
    struct br_summary summary;
    const struct harness_api *offered = harness_api(harness, api, &problem);
    return offered && br_scene_check(scene, api, &summary, &problem) &&
           !(summary.needs & ~offered->caps.features);
}

static enum br_api choose_api(struct harness *harness, const struct br_scene *scene, unsigned apis)
{
    for (enum br_api api = 0; harness && api < BR_API_COUNT; api++) {
        if ((apis >> api & 1) && driver_can_play(harness, scene, api))
            return api;
    }
    return (enum br_api)__builtin_ctz(apis);
}

static bool load_file(const struct diagnosis_request *request, struct harness *harness,
                      struct test_case *test, struct br_message *problem)
{
    unsigned apis;
    *test = (struct test_case){.family = "scene", .keeps_images = true};
    if (!scene_load(request->subject, &test->scene, &apis, problem))
        return false;
    if (request->has_api && !(apis >> request->api & 1)) {
        case_free(test);
        return br_fail(problem, "%s needs something that %s cannot have; try --api %s",
                       request->subject, br_api_name(request->api),
                       br_api_name((enum br_api)__builtin_ctz(apis)));
    }
    test->api = request->has_api ? request->api : choose_api(harness, &test->scene, apis);
    snprintf(test->name, sizeof test->name, "%s", request->subject);
    return true;
}

bool subject_load(const struct diagnosis_request *request, struct harness *harness,
                  struct test_case *test, struct br_message *problem)
{
    const char *subject = request->subject;
    if (catalogue_find(subject, request->seed, test)) {
        if (!request->has_api || request->api == test->api)
            return true;
        case_free(test);
        return br_fail(problem, "a case's name already says its API; leave out --api");
    }
    if (access(subject, F_OK) == 0 || strchr(subject, '/') || strcasestr(subject, ".scene"))
        return load_file(request, harness, test, problem);
    return br_fail(problem,
                   "%s is neither a file nor the full name of a case; see `blendcheck list`",
                   subject);
}
