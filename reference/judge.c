#include "reference/judge.h"

#include "reference/findings.h"
#include "reference/twins.h"

#include <stdlib.h>

/* A later fog model must be this much closer to displace an earlier, plainer one. */
#define CLEARLY_CLOSER 0.98

/* One pixel under one reading. */
struct inspection {
    struct br_walk walk;
    struct br_verdict *verdict; /* gets the figures; NULL on a second look */
    struct br_twins *twins;
    struct br_finding finding; /* its first value outside, with only the witness's position */
};

static void note(struct inspection *inspection, bool stepwise, int buffer, int channel,
                 double excess)
{
    const struct br_walk *walk = &inspection->walk;
    size_t pass = walk->passes_done ? walk->passes_done - 1 : 0;
    bool straight_only = !stepwise && walk->frames->stepwise;
    struct br_finding *finding = &inspection->finding;
    if (finding->status != BR_PASS &&
        (finding->witness.pass != pass || finding->straight_only != straight_only ||
         finding->excess >= excess))
        return;
    *finding = (struct br_finding){
        .status = BR_FAIL,
        .witness = {walk->carried.x, walk->carried.y, buffer, channel, pass},
        .straight_only = straight_only,
        .excess = excess,
    };
}

static void check_bounds(struct inspection *inspection, bool stepwise, int buffer,
                         const struct br_stored *expected, const double driver[4])
{
    const struct br_channels *channels = &inspection->walk.plan->buffers[0][buffer];
    for (int c = 0; c < 4; c++) {
        struct br_range range = expected->range[c];
        if ((driver[c] >= range.low && driver[c] <= range.high) || !channels->has[c] ||
            (range.low == -INFINITY && range.high == INFINITY) ||
            (range.low < 0 && br_walk_may_hide_negative(&inspection->walk, buffer, driver[c])))
            continue;
        double excess = br_max(range.low - driver[c], driver[c] - range.high) /
                        br_grid_step(&channels->grids[c], expected->ideal[c]);
        note(inspection, stepwise, buffer, c, isnan(excess) ? INFINITY : excess);
    }
}

static void measure_accuracy(struct inspection *inspection, unsigned written, int buffer,
                             const struct br_stored *expected, const double driver[4])
{
    const struct br_walk *walk = &inspection->walk;
    const struct br_channels *channels = &walk->plan->buffers[0][buffer];
    struct br_accuracy *accuracy = &inspection->verdict->accuracy;
    for (int c = 0; c < 4; c++) {
        double error = driver[c] - expected->ideal[c];
        if (channels->is_float)
            error /= br_grid_step(&channels->grids[c], expected->ideal[c]);
        if ((written >> c & 1) && channels->has[c] && isfinite(error) &&
            br_range_is_finite(expected->range[c]) && br_accuracy_add(accuracy, error))
            accuracy->worst = (struct br_witness){walk->carried.x, walk->carried.y, buffer, c,
                                                  .pass = walk->passes_done - 1};
    }
}

/* Setting a scene up says nothing about the driver's arithmetic, unless that is all it does. */
static bool is_measured(const struct br_walk *walk)
{
    const struct br_pass *pass = &walk->plan->passes[walk->passes_done - 1];
    return !walk->effect.is_undecided && !walk->effect.is_loose &&
           (pass->geometry || pass->command->op == BR_OP_ACCUM || !walk->plan->has_draws);
}

static void inspect_pass(struct inspection *inspection, int buffer)
{
    const struct br_walk *walk = &inspection->walk;
    const struct br_stored *expected = br_walk_stepwise_color(walk, buffer);
    double driver[4];
    br_walk_driver(walk, true, walk->passes_done, buffer, driver);
    check_bounds(inspection, true, buffer, expected, driver);
    if (!inspection->verdict)
        return;
    if (is_measured(walk))
        measure_accuracy(inspection, walk->effect.written[buffer], buffer, expected, driver);

    double other;
    int channel = br_twins_check(inspection->twins, walk, buffer, expected, driver, &other);
    if (channel >= 0 && inspection->finding.status == BR_PASS) {
        note(inspection, true, buffer, channel, 0);
        inspection->finding.citation = &br_rules[BR_RULE_DITHER];
        inspection->finding.witness.low = other;
    }
}

static void inspect_end(struct inspection *inspection, int buffer)
{
    const struct br_walk *walk = &inspection->walk;
    struct br_stored expected;
    double driver[4];
    br_walk_expected(walk, false, buffer, &expected);
    br_walk_driver(walk, false, 0, buffer, driver);
    check_bounds(inspection, false, buffer, &expected, driver);
    if (!inspection->verdict || walk->was_undecided)
        return;
    br_loss_add(&inspection->verdict->loss, &walk->plan->buffers[0][buffer], &expected, driver);
    if (!walk->frames->stepwise && walk->passes_done && is_measured(walk))
        measure_accuracy(inspection, 0xf, buffer, &expected, driver);
}

/* A band under one fog model. */
struct sitting {
    const struct br_plan *plan;
    const struct br_frames *frames;
    enum br_fog_model model;
    struct br_verdict *verdict;
    struct br_twins *twins;
    int last_allowance; /* neighbours tend to need the same one */
    const struct br_judgement *observer;
};

static struct br_finding inspect(const struct sitting *sitting, unsigned allowances, int x, int y)
{
    const struct br_plan *plan = sitting->plan;
    struct inspection inspection;
    inspection.verdict = allowances ? NULL : sitting->verdict;
    inspection.twins = sitting->twins;
    inspection.finding = (struct br_finding){BR_PASS};
    br_walk_start(&inspection.walk, plan, sitting->frames,
                  (struct br_reading){allowances, sitting->model}, x, y);
    inspection.walk.hurries = inspection.verdict;
    while (inspection.walk.passes_done < plan->pass_count) {
        if (inspection.walk.hurries && br_walk_skip(&inspection.walk))
            continue;
        br_walk_step(&inspection.walk);
        for (int i = 0; i < plan->buffer_count && sitting->frames->stepwise; i++)
            inspect_pass(&inspection, i);
        if (!inspection.verdict && inspection.finding.status != BR_PASS)
            return inspection.finding;
    }
    for (int i = 0; i < plan->buffer_count; i++)
        inspect_end(&inspection, i);
    if (inspection.verdict)
        inspection.verdict->undecided += inspection.walk.was_undecided;
    if (inspection.verdict && sitting->observer)
        sitting->observer->observe(sitting->observer->context, &inspection.walk);
    return inspection.finding;
}

static bool is_explained(const struct sitting *sitting, unsigned allowances, int x, int y)
{
    return allowances && inspect(sitting, allowances, x, y).status == BR_PASS;
}

/* The allowance that explains a pixel alone, or else the first that it cannot do without. */
static int find_allowance(const struct sitting *sitting, int x, int y)
{
    unsigned all = sitting->plan->allowances;
    for (int i = 0; i < BR_ALLOWANCE_COUNT; i++) {
        if (is_explained(sitting, all & (1U << i), x, y))
            return i;
    }
    int i = 0;
    while (i < BR_ALLOWANCE_COUNT - 1 && is_explained(sitting, all &= ~(1U << i), x, y))
        i++;
    return i;
}

static struct br_finding judge_pixel(struct sitting *sitting, int x, int y)
{
    struct br_finding finding = inspect(sitting, 0, x, y);
    if (finding.status == BR_PASS || finding.citation)
        return finding;
    if (sitting->last_allowance < 0 ||
        !is_explained(sitting, 1U << sitting->last_allowance, x, y)) {
        struct br_finding inexcusable = inspect(sitting, sitting->plan->allowances, x, y);
        if (inexcusable.status != BR_PASS)
            return inexcusable;
        sitting->last_allowance = find_allowance(sitting, x, y);
    }
    finding.status = BR_WARN;
    finding.citation = &br_allowances[sitting->last_allowance];
    return finding;
}

static void complete(const struct sitting *sitting, struct br_finding *finding)
{
    double twin = finding->witness.low;
    enum br_rule rule =
        br_describe(sitting->plan, sitting->frames, sitting->model,
                    sitting->frames->stepwise && !finding->straight_only, &finding->witness);
    if (finding->citation == &br_rules[BR_RULE_DITHER])
        finding->witness.low = finding->witness.high = twin;
    if (!finding->citation)
        finding->citation = &br_rules[rule];
}

struct br_finding br_judge_pixel(const struct br_plan *plan, const struct br_frames *frames,
                                 enum br_fog_model model, int x, int y)
{
    struct sitting sitting = {plan, frames, model, .last_allowance = -1};
    struct br_finding finding = judge_pixel(&sitting, x, y);
    if (finding.status != BR_PASS)
        complete(&sitting, &finding);
    return finding;
}

/* The first thing that went wrong says the most about the cause. */
static bool is_graver(const struct br_finding *a, const struct br_finding *b)
{
    if (a->status != b->status)
        return a->status > b->status;
    if (a->straight_only != b->straight_only)
        return b->straight_only;
    if (a->witness.pass != b->witness.pass)
        return a->witness.pass < b->witness.pass;
    return a->excess > b->excess;
}

static bool is_in_band(const struct br_frames *frames, const struct br_witness *witness)
{
    return witness->y >= frames->first_row && witness->y < frames->first_row + frames->rows;
}

static void judge_band(struct sitting *sitting, bool has_clean_rival)
{
    const struct br_frames *frames = sitting->frames;
    struct br_verdict *verdict = sitting->verdict;
    for (int y = frames->first_row; y < frames->first_row + frames->rows; y++) {
        for (int x = 0; x < sitting->plan->scene->target.width && !verdict->is_abandoned; x++) {
            struct br_finding finding = judge_pixel(sitting, x, y);
            verdict->checked++;
            verdict->warned += finding.status == BR_WARN;
            verdict->failed += finding.status == BR_FAIL;
            if (is_graver(&finding, &verdict->finding))
                verdict->finding = finding;
            verdict->is_abandoned = has_clean_rival && verdict->failed;
        }
    }
    if (verdict->finding.status != BR_PASS && is_in_band(frames, &verdict->finding.witness))
        complete(sitting, &verdict->finding);
    if (verdict->accuracy.samples && is_in_band(frames, &verdict->accuracy.worst))
        br_describe(sitting->plan, frames, sitting->model, frames->stepwise,
                    &verdict->accuracy.worst);
}

static bool is_tried(const struct br_plan *plan, enum br_fog_model model)
{
    return model == 0 || (plan->fog_models >> model & 1);
}

bool br_judge(const struct br_plan *plan, const struct br_frames *frames,
              struct br_judgement *judgement)
{
    bool has_clean_rival = false;
    for (enum br_fog_model model = 0; model < BR_FOG_MODEL_COUNT; model++) {
        if (!is_tried(plan, model))
            continue;
        struct sitting sitting = {
            .plan = plan,
            .frames = frames,
            .model = model,
            .verdict = &judgement->verdicts[model],
            .twins = calloc(1, sizeof(struct br_twins)),
            .last_allowance = -1,
            .observer = model == 0 && judgement->observe ? judgement : NULL,
        };
        if (!sitting.twins)
            return false;
        judge_band(&sitting, has_clean_rival);
        has_clean_rival |= !sitting.verdict->failed;
        free(sitting.twins);
    }
    return true;
}

static bool fits_better(const struct br_verdict *a, const struct br_verdict *b)
{
    if (a->failed != b->failed)
        return a->failed < b->failed;
    if (a->warned != b->warned)
        return a->warned < b->warned;
    return a->accuracy.absolute_error_sum < CLEARLY_CLOSER * b->accuracy.absolute_error_sum;
}

enum br_fog_model br_judgement_best(const struct br_plan *plan,
                                    const struct br_judgement *judgement)
{
    enum br_fog_model best = 0;
    for (enum br_fog_model model = 1; model < BR_FOG_MODEL_COUNT; model++) {
        const struct br_verdict *verdict = &judgement->verdicts[model];
        if (is_tried(plan, model) && !verdict->is_abandoned &&
            fits_better(verdict, &judgement->verdicts[best]))
            best = model;
    }
    return best;
}
