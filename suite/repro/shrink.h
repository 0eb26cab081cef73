/* Makes a failing scene smaller and plainer while the driver still fails it in the same way. */
#pragma once

#include "suite/repro/attempt.h"

struct shrinker {
    const struct harness_options *driver;
    double seconds; /* for one attempt to get further */

    /* The best so far, and how it fails. */
    struct test_case *test;
    struct outcome outcome;

    double deadline;
    bool ran_out_of_time;
    size_t attempts, gains;
    uint64_t *refused; /* hashes of the candidates that did not fail so */
    size_t refused_count;
};

/* The caller sets the first four fields. */
void shrink(struct shrinker *shrinker);

bool fails_alike(const struct outcome *a, const struct outcome *b);

/* For the steps: a copy of the best scene to edit, and the offer of it, which frees or keeps it. */
struct br_scene shrinker_copy(const struct shrinker *shrinker);
bool shrinker_offer(struct shrinker *shrinker, struct br_scene *candidate);

void scene_remove(struct br_scene *scene, size_t first, size_t count);
void scene_insert(struct br_scene *scene, size_t at, const struct br_command *command);

/* The steps. Each makes offers, and is run again after any step's gain. */
void shrink_to_one_pass(struct shrinker *shrinker);
void shrink_commands(struct shrinker *shrinker);
void shrink_repeats(struct shrinker *shrinker);
void shrink_images(struct shrinker *shrinker);
void shrink_to_plain_colors(struct shrinker *shrinker);
void shrink_numbers(struct shrinker *shrinker);
void shrink_target(struct shrinker *shrinker);
