/*
 * Checks that a walk in a hurry comes to the same as one that takes the long way.
 * Usage: check_express [--brief]
 */
#include "reference/check.h"
#include "reference/express/rectangle.h"
#include "reference/express/tests/random_scene.h"
#include "reference/hash.h"
#include "reference/simulate.h"

#include <stdio.h>
#include <stdlib.h>

#define SCENES 12000

/* What was met, so that the check cannot pass by meeting nothing. */
struct census {
    size_t rectangles, other_draws, skips;
};

static bool is_same(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static bool hold_the_same(const struct br_walk walks[2], bool stepwise, int buffer)
{
    struct br_stored a;
    struct br_stored b;
    br_walk_expected(&walks[0], stepwise, buffer, &a);
    br_walk_expected(&walks[1], stepwise, buffer, &b);
    bool same = true;
    for (int c = 0; c < 4; c++) {
        if (walks[0].plan->buffers[0][buffer].has[c])
            same &= is_same(a.unclamped[c], b.unclamped[c]) && is_same(a.ideal[c], b.ideal[c]) &&
                    is_same(a.nearest[c], b.nearest[c]) && a.range[c].low == b.range[c].low &&
                    a.range[c].high == b.range[c].high;
    }
    return same;
}

static bool are_same_effect(const struct br_effect *a, const struct br_effect *b)
{
    bool same = a->fragments == b->fragments && a->is_undecided == b->is_undecided &&
                a->is_loose == b->is_loose && a->is_uniform == b->is_uniform &&
                a->written[0] == b->written[0];
    for (int c = 0; c < 4; c++)
        same &= is_same(a->source[c], b->source[c]) && is_same(a->extra[c], b->extra[c]);
    return same;
}

static bool walks_agree(const struct br_plan *plan, const struct br_frames *frames, int x, int y,
                        struct census *census)
{
    static struct br_walk walks[2];
    for (int i = 0; i < 2; i++)
        br_walk_start(&walks[i], plan, frames, (struct br_reading){0}, x, y);
    walks[1].hurries = true;
    bool agree = true;
    while (agree && walks[0].passes_done < plan->pass_count) {
        br_walk_step(&walks[0]);
        bool skips = br_walk_skip(&walks[1]);
        if (!skips)
            br_walk_step(&walks[1]);
        census->skips += skips;
        agree = skips ? !walks[0].effect.fragments
                      : are_same_effect(&walks[0].effect, &walks[1].effect);
        for (int i = 0; i < plan->buffer_count; i++)
            agree &= hold_the_same(walks, false, i) && (skips || hold_the_same(walks, true, i));
    }
    return agree;
}

/* A driver may store anything that its format holds, and the stepwise track starts from that. */
static void spoil(const struct br_plan *plan, struct br_recording *recording, uint64_t seed)
{
    static const float floats[] = {0, 1e-7F, 2.5F, 30000, INFINITY, NAN};
    size_t count = br_frame_size(&plan->scene->target, recording->frames.rows) * plan->pass_count;
    for (size_t at = seed % 11; recording->stepwise && at < count; at += 11) {
        uint64_t choice = br_hash(seed, at);
        recording->stepwise[at] = plan->buffers[0][0].is_float && plan->buffer_count == 1
                                      ? floats[choice % BR_COUNT(floats)]
                                      : (float)(choice % 2);
    }
}

static bool scene_agrees(const struct br_scene *scene, uint64_t seed, struct census *census)
{
    static const enum br_api apis[] = {BR_API_GL, BR_API_GL, BR_API_ES3, BR_API_ES2, BR_API_CORE};
    enum br_api api = apis[seed % BR_COUNT(apis)];
    struct br_summary summary;
    struct br_message problem;
    if (!br_scene_check(scene, api, &summary, &problem))
        return true;
    struct br_caps caps = br_nominal_caps(api, &scene->target);
    if (seed % 23 == 0)
        caps.shader_precision_bits = 10;
    struct br_recording recording;
    struct br_plan *plan = br_plan_create(scene, &caps);
    if (!plan || !br_simulate(scene, &caps, BR_SIMULATE_SOUND, 0, scene->target.height, &recording))
        abort();
    if (seed % 3 == 0)
        spoil(plan, &recording, seed);
    for (size_t i = 0; i < plan->pass_count; i++) {
        const struct br_pass *pass = &plan->passes[i];
        if (pass->express && pass->geometry)
            ++*(br_is_plain_rectangle(plan, pass) ? &census->rectangles : &census->other_draws);
    }

    bool agrees = true;
    int width = scene->target.width;
    for (int i = 0; agrees && i < width * scene->target.height; i++)
        agrees = walks_agree(plan, &recording.frames, i % width, i / width, census);
    br_recording_free(&recording);
    br_plan_free(plan);
    return agrees;
}

int main(int argc, char **argv)
{
    size_t scenes = argc > 1 && strcmp(argv[1], "--brief") == 0 ? SCENES / 20 : SCENES;
    struct census census = {0};
    size_t disagreements = 0;
    for (uint64_t seed = 0; seed < scenes; seed++) {
        struct br_scene scene = random_scene(seed);
        if (!scene_agrees(&scene, seed, &census) && disagreements++ < 10)
            printf("the two ways differ on the scene of seed %d\n", (int)seed);
        br_scene_free(&scene);
    }
    printf("%zu rectangles, %zu other draws and %zu skipped steps; %zu scenes differ\n",
           census.rectangles, census.other_draws, census.skips, disagreements);
    bool met_enough =
        census.rectangles > scenes / 8 && census.other_draws > scenes / 8 && census.skips > scenes;
    return met_enough && !disagreements ? EXIT_SUCCESS : EXIT_FAILURE;
}
