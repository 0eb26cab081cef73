/* The parts of a trial's record and picture. */
#pragma once

#include "suite/judging/replay.h"

#include "reference/judge.h"

/* Gives the trial the status that a harness result means. False if the trial ends here. */
bool trial_accept(struct trial *trial, enum harness_result result);

/* A number, or "inf", "-inf" or "nan". */
json_t *record_number(double value);

json_t *record_case(const struct test_case *test);
json_t *record_target(const struct br_target *target, const struct br_caps *caps);
void record_verdict(json_t *record, const struct br_plan *plan,
                    const struct br_judgement *judgement, enum br_fog_model best);

/* The state of this pass. Given SIZE_MAX, of the last blended draw, else of the last pass. */
json_t *record_traits(const struct br_plan *plan, size_t index, int buffer);

/* What happened up to this pass, or given SIZE_MAX in the whole scene. NULL if nothing of note. */
json_t *record_events(const struct br_plan *plan, size_t last_pass);

/* NULL if the case has no curve, or the driver fails meanwhile. */
json_t *record_curve(struct replay *replay, const struct test_case *test, enum br_fog_model model);

/* Has the judge fill in the final picture as it goes. picture_take keeps that, if it fits. */
void picture_follow(const struct replay *replay, struct br_judgement *judgement,
                    struct picture *picture);

/* Leaves the picture empty if the target is too large for one, or the driver fails meanwhile. */
void picture_take(struct replay *replay, enum br_fog_model model, const struct br_finding *finding,
                  struct picture *picture);
void picture_free(struct picture *picture);

extern const char *const channel_names[4];
