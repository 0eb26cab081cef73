/* Drivers made of the reference itself, for testing cases and the judge without a real one. */
#pragma once

#include "reference/judge.h"

enum br_simulation {
    BR_SIMULATE_SOUND,          /* rounds to nearest after every pass */
    BR_SIMULATE_DRAWS_LEFT_OUT, /* in a scene without draws, its last pass */
    BR_SIMULATE_DRAWS_FORCED,   /* past every test, mask, blend and error */
};

/* Frames with their memory. */
struct br_recording {
    struct br_frames frames;
    float *stepwise, *straight;
};

/* Both return false without memory. The scene must have passed br_scene_check. */
bool br_simulate(const struct br_scene *scene, const struct br_caps *caps,
                 enum br_simulation simulation, int first_row, int rows,
                 struct br_recording *recording);
void br_recording_free(struct br_recording *recording);

/* Simulates a band of rows and judges it. */
bool br_judge_simulation(const struct br_scene *scene, const struct br_caps *caps,
                         enum br_simulation simulation, int first_row, int rows,
                         struct br_verdict *verdict);
