/* Plays a scene as often as judging needs, and holds the driver's pixels one band at a time. */
#pragma once

#include "suite/judging/trial.h"

#include "reference/walk.h"

struct replay {
    struct harness *harness;
    const struct trial_settings *settings;
    const struct br_scene *scene;
    struct br_caps caps;
    struct br_plan *plan; /* for a nominal driver if the real one could not take the scene */

    int band_rows;
    struct br_frames frames; /* the band last asked for */
    float *whole;            /* all rows of the straight play */
    float *stepwise, *straight;
};

/*
 * Makes the target and plays the scene straight through. `harness` may be NULL, which gives
 * HARNESS_UNSUPPORTED. Whatever the result, close the replay.
 */
enum harness_result replay_open(struct replay *replay, struct harness *harness,
                                const struct test_case *test, const struct trial_settings *settings,
                                struct br_message *problem);

/* Only the plan, for a nominal driver. */
void replay_open_unplayed(struct replay *replay, const struct test_case *test);
void replay_close(struct replay *replay);

/* Makes `frames` the band that holds this row. */
enum harness_result replay_seek(struct replay *replay, int row, struct br_message *problem);

/* Whether the same commands give the same bits again; if not, `witness` is a value that differs. */
enum harness_result replay_repeat(struct replay *replay, bool *is_same, struct br_witness *witness,
                                  struct br_message *problem);

uint64_t replay_digest(const struct replay *replay);

/* The program cannot go on without memory: the runner reports the case as a crash. */
void *must_have(void *memory);
