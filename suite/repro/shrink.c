#include "suite/repro/shrink.h"

#include "reference/check.h"
#include "reference/hash.h"
#include "suite/judging/replay.h"
#include "suite/terminal.h"

#include <stdlib.h>
#include <string.h>

#define MOST_SECONDS 120

bool fails_alike(const struct outcome *a, const struct outcome *b)
{
    if (a->kind != b->kind || a->rule != b->rule || a->has_witness != b->has_witness)
        return false;
    /* Without a pixel the message tells failures apart, up to the driver's own words. */
    size_t length = strcspn(a->message.text, a->kind == OUTCOME_FAIL ? ":;" : "");
    return a->has_witness || a->kind == OUTCOME_HANG ||
           strncmp(a->message.text, b->message.text, length) == 0;
}

void scene_remove(struct br_scene *scene, size_t first, size_t count)
{
    scene->command_count -= count;
    memmove(&scene->commands[first], &scene->commands[first + count],
            (scene->command_count - first) * sizeof *scene->commands);
}

void scene_insert(struct br_scene *scene, size_t at, const struct br_command *command)
{
    br_scene_append(scene, command);
    must_have(scene->out_of_memory ? NULL : scene);
    struct br_command rounded = scene->commands[scene->command_count - 1];
    memmove(&scene->commands[at + 1], &scene->commands[at],
            (scene->command_count - 1 - at) * sizeof *scene->commands);
    scene->commands[at] = rounded;
}

struct br_scene shrinker_copy(const struct shrinker *shrinker)
{
    struct br_scene copy;
    if (!br_scene_copy(&copy, &shrinker->test->scene))
        must_have(NULL);
    return copy;
}

static uint64_t hash_of(const struct br_scene *scene)
{
    const struct br_target *target = &scene->target;
    const double shape[] = {target->surface, target->width,        target->height,
                            target->samples, target->buffer_count, target->fresh_context};
    uint64_t hash = br_hash_reals(0, shape, BR_COUNT(shape));
    for (int i = 0; i < target->buffer_count; i++)
        hash = br_hash(hash, target->formats[i]);
    for (size_t i = 0; i < scene->command_count; i++)
        hash = br_hash_reals(br_hash(hash, scene->commands[i].op), scene->commands[i].args,
                             BR_MAX_ARGS);
    return hash;
}

static bool is_worth_playing(struct shrinker *shrinker, const struct br_scene *candidate)
{
    enum br_api api = shrinker->test->api;
    struct br_summary summary;
    struct br_message problem;
    shrinker->ran_out_of_time = seconds_now() > shrinker->deadline;
    if (shrinker->ran_out_of_time || br_scene_equal(candidate, &shrinker->test->scene))
        return false;
    uint64_t hash = hash_of(candidate);
    for (size_t i = 0; i < shrinker->refused_count; i++) {
        if (shrinker->refused[i] == hash)
            return false;
    }
    return br_scene_check(candidate, api, &summary, &problem) &&
           !(summary.needs & ~br_api_features(api));
}

static bool try_candidate(struct shrinker *shrinker, const struct br_scene *candidate)
{
    struct test_case test = *shrinker->test;
    struct outcome outcome;
    test.scene = *candidate;
    attempt_case(shrinker->driver, &test, shrinker->seconds, &outcome);
    shrinker->attempts++;
    if (fails_alike(&shrinker->outcome, &outcome)) {
        shrinker->outcome = outcome;
        return true;
    }
    size_t count = ++shrinker->refused_count;
    shrinker->refused = must_have(realloc(shrinker->refused, count * sizeof *shrinker->refused));
    shrinker->refused[count - 1] = hash_of(candidate);
    return false;
}

bool shrinker_offer(struct shrinker *shrinker, struct br_scene *candidate)
{
    bool is_gain = is_worth_playing(shrinker, candidate) && try_candidate(shrinker, candidate);
    br_scene_free(is_gain ? &shrinker->test->scene : candidate);
    if (is_gain)
        shrinker->test->scene = *candidate;
    shrinker->gains += is_gain;
    return is_gain;
}

void shrink(struct shrinker *shrinker)
{
    /* What makes later attempts cheap comes first. */
    static void (*const steps[])(struct shrinker * shrinker) = {
        shrink_to_one_pass, shrink_images,          shrink_target,  shrink_repeats,
        shrink_commands,    shrink_to_plain_colors, shrink_numbers,
    };
    shrinker->deadline = seconds_now() + MOST_SECONDS;
    size_t gains;
    do {
        gains = shrinker->gains;
        for (size_t i = 0; i < BR_COUNT(steps); i++)
            steps[i](shrinker);
    } while (shrinker->gains > gains && !shrinker->ran_out_of_time);
    free(shrinker->refused);
    shrinker->refused = NULL;
}
