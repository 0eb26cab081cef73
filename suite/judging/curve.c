/* The series that the report plots: a fade over its draws, and fog over its distances. */
#include "suite/judging/parts.h"

#define MOST_POINTS 200

static json_t *new_curve(const char *kind)
{
    return json_pack("{ss s[] s[] s[] s[]}", "kind", kind, "x", "ideal", "nearest", "driver");
}

/* Adds the red of the walk's pixel as it stands. */
static void add_point(json_t *curve, double x, const struct br_walk *walk)
{
    struct br_stored stored;
    double driver[4];
    br_walk_expected(walk, false, 0, &stored);
    br_walk_driver(walk, true, walk->passes_done, 0, driver);
    double scale = br_channels_scale(&walk->plan->buffers[0][0], 0);
    const char *const keys[] = {"x", "ideal", "nearest", "driver"};
    const double values[] = {x, stored.ideal[0] / scale, stored.nearest[0] / scale,
                             driver[0] / scale};
    for (size_t i = 0; i < BR_COUNT(keys); i++)
        json_array_append_new(json_object_get(curve, keys[i]), record_number(values[i]));
}

static json_t *fade_curve(struct br_walk *walk)
{
    const struct br_plan *plan = walk->plan;
    json_t *curve = new_curve("fade");
    size_t stride = plan->pass_count / MOST_POINTS + 1;
    size_t draws = 0;
    size_t last_change = 0;
    double value = NAN;
    for (size_t pass = 0; pass < plan->pass_count; pass++) {
        br_walk_step(walk);
        draws += plan->passes[pass].geometry != NULL;
        double driver[4];
        br_walk_driver(walk, true, pass + 1, 0, driver);
        last_change = driver[0] == value ? last_change : draws;
        value = driver[0];
        bool is_last = pass + 1 == plan->pass_count;
        if (is_last || (draws % stride == 0 && plan->passes[pass + 1].geometry))
            add_point(curve, (double)draws, walk);
    }

    /* It has stalled if it stopped moving while the ideal went on. */
    struct br_stored stored;
    double straight[4];
    br_walk_expected(walk, false, 0, &stored);
    br_walk_driver(walk, false, 0, 0, straight);
    double step = br_grid_step(&plan->buffers[0][0].grids[0], value);
    if (last_change < draws && fabs(value - stored.ideal[0]) >= step)
        json_object_set_new(curve, "stall",
                            json_pack("{so sI so}", "value", record_number(value), "after",
                                      (json_int_t)last_change, "straight",
                                      record_number(straight[0])));
    return curve;
}

json_t *record_curve(struct replay *replay, const struct test_case *test, enum br_fog_model model)
{
    const struct br_plan *plan = replay->plan;
    int width = test->scene.target.width;
    int row = test->scene.target.height / 2;
    struct br_message problem;
    if (test->curve == CURVE_NONE || !br_plan_is_stepwise(plan) ||
        replay_seek(replay, row, &problem) != HARNESS_OK)
        return NULL;

    struct br_walk walk;
    struct br_reading reading = {0, model};
    if (test->curve == CURVE_FADE) {
        br_walk_start(&walk, plan, &replay->frames, reading, width / 2, row);
        return fade_curve(&walk);
    }
    json_t *curve = new_curve("fog");
    const double *ends = test->curve_distances;
    for (int x = 0; x < width; x += width / MOST_POINTS + 1) {
        br_walk_start(&walk, plan, &replay->frames, reading, x, row);
        br_walk_to(&walk, plan->pass_count);
        add_point(curve, ends[0] + (ends[1] - ends[0]) * (x + 0.5) / width, &walk);
    }
    return curve;
}
