#include "reference/tests/support.h"

void check_near(double actual, double expected, double tolerance, const char *file, int line)
{
    if (actual == expected || fabs(actual - expected) <= tolerance)
        return;
    print_error("%.12g is not within %g of %.12g\n", actual, tolerance, expected);
    _fail(file, line);
}

void check_rgba(const double actual[4], const double expected[4], double tolerance,
                const char *file, int line)
{
    for (int c = 0; c < 4; c++)
        check_near(actual[c], expected[c], tolerance, file, line);
}

void check_interval(struct br_range range, double low, double high, const char *file, int line)
{
    if (range.low == low && range.high == high)
        return;
    print_error("[%.12g, %.12g] is not [%.12g, %.12g]\n", range.low, range.high, low, high);
    _fail(file, line);
}

struct br_scene new_scene(uint32_t format, int width, int height)
{
    struct br_scene scene;
    br_scene_init(&scene);
    scene.target.formats[0] = format;
    scene.target.width = width;
    scene.target.height = height;
    return scene;
}

void use_pixel_coordinates(struct br_scene *scene)
{
    BR_EMIT(scene, MATRIX_MODE, BR_PROJECTION);
    BR_EMIT(scene, ORTHO, 0, scene->target.width, 0, scene->target.height, 0, 100);
    BR_EMIT(scene, MATRIX_MODE, BR_MODELVIEW);
}

void enable_blend(struct br_scene *scene, uint32_t source, uint32_t destination)
{
    BR_EMIT(scene, ENABLE, BR_BLEND);
    BR_EMIT(scene, BLEND_FUNC, source, destination);
}

void draw_bytes(struct br_scene *scene, int r, int g, int b, int a)
{
    BR_EMIT(scene, COLOR_UB, r, g, b, a);
    BR_EMIT(scene, RECT, -1, -1, 1, 1);
}

void draw_at_depth(struct br_scene *scene, double z)
{
    BR_EMIT(scene, TEXTURED_RECT, -1, -1, 1, 1, z);
}

struct br_caps caps_for(const struct br_scene *scene, enum br_api api)
{
    struct br_summary summary;
    struct br_message problem;
    if (!br_scene_check(scene, api, &summary, &problem))
        fail_msg("the scene is refused: %s", problem.text);
    return br_nominal_caps(api, &scene->target);
}

struct br_plan *plan_for(const struct br_scene *scene, enum br_api api)
{
    struct br_caps caps = caps_for(scene, api);
    struct br_plan *plan = br_plan_create(scene, &caps);
    assert_non_null(plan);
    return plan;
}

struct br_stored pixel_under(const struct br_scene *scene, enum br_api api,
                             struct br_reading reading, int buffer, int x, int y)
{
    struct br_plan *plan = plan_for(scene, api);
    struct br_walk walk;
    struct br_stored stored;
    br_walk_start(&walk, plan, NULL, reading, x, y);
    br_walk_to(&walk, br_plan_pass_count(plan));
    br_walk_expected(&walk, false, buffer, &stored);
    br_plan_free(plan);
    return stored;
}

struct br_stored pixel_at(const struct br_scene *scene, int x, int y)
{
    return pixel_under(scene, BR_API_GL, (struct br_reading){0}, 0, x, y);
}

struct br_stored finish(struct br_scene *scene)
{
    struct br_stored stored = pixel_at(scene, 0, 0);
    br_scene_free(scene);
    return stored;
}

struct br_recording record(const struct br_scene *scene)
{
    struct br_caps caps = caps_for(scene, BR_API_GL);
    struct br_recording recording;
    assert_true(br_simulate(scene, &caps, BR_SIMULATE_SOUND, 0, scene->target.height, &recording));
    return recording;
}

void tamper(const struct br_scene *scene, struct br_recording *recording, int x, int y, int channel,
            double value)
{
    struct br_plan *plan = plan_for(scene, BR_API_GL);
    size_t last = br_plan_pass_count(plan) - 1;
    size_t offset = br_frame_offset(&scene->target, &recording->frames, 0, x, y) + (size_t)channel;
    recording->straight[offset] = (float)value;
    if (recording->stepwise)
        recording->stepwise[last * br_frame_size(&scene->target, scene->target.height) + offset] =
            (float)value;
    br_plan_free(plan);
}

struct br_verdict judge(const struct br_scene *scene, const struct br_recording *recording,
                        enum br_fog_model *model)
{
    struct br_plan *plan = plan_for(scene, BR_API_GL);
    struct br_judgement judgement = {0};
    assert_true(br_judge(plan, &recording->frames, &judgement));
    enum br_fog_model best = br_judgement_best(plan, &judgement);
    br_plan_free(plan);
    if (model)
        *model = best;
    return judgement.verdicts[best];
}

struct br_verdict judge_mistake(struct br_scene *asked, struct br_scene *played)
{
    struct br_recording recording = record(played);
    struct br_verdict verdict = judge(asked, &recording, NULL);
    br_recording_free(&recording);
    br_scene_free(asked);
    br_scene_free(played);
    return verdict;
}
