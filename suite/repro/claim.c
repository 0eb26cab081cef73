#include "suite/repro/claim.h"

#include "reference/findings.h"
#include "reference/judge.h"

#include <string.h>

struct standalone_claim claim_of_whole_scene(enum standalone_check check)
{
    return (struct standalone_claim){.check = check, .passes = SIZE_MAX};
}

/* What is legal after some passes, and what the driver gave, on one of the walk's tracks. */
struct track {
    struct br_range legal[4];
    double driver[4], start[4];
};

static struct track follow(const struct replay *replay, const struct br_witness *witness,
                           size_t passes, bool stepwise, unsigned allowances, unsigned fog_models)
{
    const struct br_plan *plan = replay->plan;
    struct track track;
    struct br_walk walk;
    for (int c = 0; c < 4; c++)
        track.legal[c] = (struct br_range){INFINITY, -INFINITY};
    for (int i = 0; i < 2 * BR_FOG_MODEL_COUNT; i++) {
        struct br_reading reading = {i % 2 ? allowances : 0, (enum br_fog_model)(i / 2)};
        struct br_stored expected;
        if (!(fog_models >> reading.fog_model & 1))
            continue;
        br_walk_start(&walk, plan, &replay->frames, reading, witness->x, witness->y);
        br_walk_to(&walk, passes);
        br_walk_expected(&walk, stepwise, witness->buffer, &expected);
        for (int c = 0; c < 4; c++) {
            bool has = plan->buffers[0][witness->buffer].has[c];
            track.legal[c] = br_range_hull(track.legal[c], has ? expected.range[c] : br_only(0));
        }
    }
    br_walk_driver(&walk, stepwise, passes, witness->buffer, track.driver);
    br_walk_driver(&walk, stepwise, passes - 1, witness->buffer, track.start);
    return track;
}

static bool is_illegal(const struct br_range legal[4], const double values[4])
{
    bool is_outside = false;
    for (int c = 0; c < 4; c++)
        is_outside |= !(values[c] >= legal[c].low && values[c] <= legal[c].high) &&
                      legal[c].high - legal[c].low < INFINITY;
    return is_outside;
}

static void split(const struct br_range ranges[4], double low[4], double high[4])
{
    for (int c = 0; c < 4; c++) {
        low[c] = ranges[c].low;
        high[c] = ranges[c].high;
    }
}

/* The plainest test that the driver fails; without one, false and the plainest of all. */
static bool find_test(const struct replay *replay, const struct br_witness *witness,
                      unsigned allowances, unsigned fog_models, struct standalone_claim *claim)
{
    *claim = claim_of_whole_scene(STANDALONE_INTERVAL);
    claim->x = witness->x;
    claim->y = witness->y;
    claim->buffer = witness->buffer;
    size_t passes = witness->pass + 1;
    struct track end =
        follow(replay, witness, replay->plan->pass_count, false, allowances, fog_models);
    split(end.legal, claim->low, claim->high);
    if (is_illegal(end.legal, end.driver) || !replay->frames.stepwise)
        return is_illegal(end.legal, end.driver);

    struct track tight = follow(replay, witness, passes, true, allowances, fog_models);
    if (!is_illegal(tight.legal, tight.driver))
        return false;
    struct track carried = follow(replay, witness, passes, false, allowances, fog_models);
    claim->passes = passes;
    claim->reads_between = passes > 1;
    claim->has_start = !is_illegal(carried.legal, tight.driver);
    memcpy(claim->start, tight.start, sizeof claim->start);
    split(carried.legal, claim->low, claim->high);
    split(tight.legal, claim->low_from_start, claim->high_from_start);
    return true;
}

struct standalone_claim claim_of_interval(const struct replay *replay,
                                          const struct br_witness *witness, unsigned allowances,
                                          unsigned fog_models)
{
    struct standalone_claim claim;
    find_test(replay, witness, allowances, fog_models, &claim);
    return claim;
}

/* The model under which the judge found the witness's interval. */
static unsigned judged_fog_model(const struct replay *replay, const struct trial *trial)
{
    for (enum br_fog_model model = 0; model < BR_FOG_MODEL_COUNT; model++) {
        struct br_witness witness = trial->witness;
        if (!(replay->plan->fog_models >> model & 1))
            continue;
        br_describe(replay->plan, &replay->frames, model,
                    replay->frames.stepwise && !trial->straight_only, &witness);
        if (witness.exact == trial->witness.exact && witness.low == trial->witness.low &&
            witness.high == trial->witness.high)
            return 1U << model;
    }
    return 1;
}

static struct standalone_claim claim_of_finding(const struct replay *replay,
                                                const struct trial *trial)
{
    /* A driver that only warns, or that has another fog model, must not be taken for this one. */
    const struct br_plan *plan = replay->plan;
    unsigned allowances = trial->status == TRIAL_WARN ? 0 : plan->allowances;
    struct standalone_claim claim;
    if (find_test(replay, &trial->witness, allowances, plan->fog_models | 1, &claim))
        return claim;

    /* Each pixel may fit some model though none fits them all. */
    return claim_of_interval(replay, &trial->witness, allowances, judged_fog_model(replay, trial));
}

static bool is_twin(const struct replay *replay, const struct br_witness *witness, int x, int y)
{
    struct br_witness other = *witness;
    other.x = x;
    other.y = y;
    br_describe(replay->plan, &replay->frames, 0, true, &other);
    bool is_alike = other.driver == witness->low;
    for (int c = 0; c < 4; c++)
        is_alike &= other.source[c] == witness->source[c] &&
                    other.destination[c] == witness->destination[c];
    return is_alike;
}

/* The judge compares a pixel with earlier ones of its band. */
static void find_twin(const struct replay *replay, const struct br_witness *witness,
                      struct standalone_claim *claim)
{
    int width = replay->scene->target.width;
    for (int at = witness->y * width + witness->x; at-- > replay->frames.first_row * width;) {
        if (!is_twin(replay, witness, at % width, at / width))
            continue;
        claim->check = STANDALONE_TWINS;
        claim->passes = witness->pass + 1;
        claim->twin_x = at % width;
        claim->twin_y = at / width;
        return;
    }
}

struct standalone_claim claim_of_trial(struct harness *harness, const struct test_case *test,
                                       const struct trial_settings *settings,
                                       const struct trial *trial)
{
    const struct br_witness *witness = &trial->witness;
    struct standalone_claim claim = claim_of_whole_scene(STANDALONE_REPEATS);
    claim.x = witness->x;
    claim.y = witness->y;
    claim.buffer = witness->buffer;
    if (trial->rule == &br_rules[BR_RULE_REPEATABLE])
        return claim;

    struct replay replay;
    struct br_message problem;
    if (replay_open(&replay, harness, test, settings, &problem) == HARNESS_OK &&
        replay_seek(&replay, witness->y, &problem) == HARNESS_OK) {
        claim = claim_of_finding(&replay, trial);
        if (trial->rule == &br_rules[BR_RULE_DITHER])
            find_twin(&replay, witness, &claim);
    } else {
        claim = claim_of_whole_scene(STANDALONE_ERRORS);
    }
    replay_close(&replay);
    return claim;
}
