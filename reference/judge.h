/* Judges a driver's pixels, band by band, into figures that add up. */
#pragma once

#include "reference/loss.h"
#include "reference/statistics.h"
#include "reference/walk.h"

enum br_status {
    BR_PASS,
    BR_WARN,
    BR_FAIL,
};

/* A value outside its interval. */
struct br_finding {
    enum br_status status;
    const struct br_citation *citation;
    struct br_witness witness;
    bool straight_only;
    double excess; /* beyond the interval, in steps */
};

struct br_verdict {
    uint64_t checked, undecided, warned, failed; /* pixels */
    struct br_finding finding;                   /* the gravest; its status is the verdict's */
    struct br_accuracy accuracy;
    struct br_loss loss;
    bool is_abandoned; /* this fog model failed where another did not, so its counts stop short */
};

/* One verdict per fog model; a scene without fixed-function fog fills the first. Start zeroed. */
struct br_judgement {
    struct br_verdict verdicts[BR_FOG_MODEL_COUNT];

    /* If set, sees each pixel's finished walk under the first model, to save another walk. */
    void (*observe)(void *context, const struct br_walk *walk);
    void *context;
};

/* Adds a band of rows. False without memory. */
bool br_judge(const struct br_plan *plan, const struct br_frames *frames,
              struct br_judgement *judgement);

/* The model that fits the whole image best: its verdict is the scene's. */
enum br_fog_model br_judgement_best(const struct br_plan *plan,
                                    const struct br_judgement *judgement);

/* Judges one pixel on its own. */
struct br_finding br_judge_pixel(const struct br_plan *plan, const struct br_frames *frames,
                                 enum br_fog_model model, int x, int y);

/* False if an `expect` is missed; the message then carries its line. */
bool br_check_expectations(const struct br_plan *plan, struct br_message *miss);
