#include "suite/sweep/sweep.h"

#include "cases/exhaustive/exhaustive.h"
#include "reference/check.h"
#include "reference/hash.h"
#include "suite/judging/parts.h"
#include "suite/sweep/record.h"

#include <stdlib.h>
#include <string.h>

#define CACHE_LINE 64

struct workspace {
    _Alignas(CACHE_LINE) uint8_t destination[BR_TILE_BYTES];
    uint8_t result[BR_TILE_BYTES];
    struct br_sweep_tally tally;
};

static enum harness_result stream(struct harness *harness, const struct br_sweep *sweep,
                                  const struct trial_settings *settings, struct workspace *work,
                                  struct br_message *problem)
{
    enum br_kernel kernel = br_kernel_fastest();
    struct br_tile tiles[2];
    for (uint32_t index = 0; index < sweep->tile_count; index++) {
        struct br_tile *tile = &tiles[index % 2];
        const struct br_tile *last = index ? &tiles[(index + 1) % 2] : NULL;
        br_sweep_tile(sweep, index, tile);
        if (!last || memcmp(tile->destination, last->destination, sizeof tile->destination) != 0)
            br_tile_paint(tile, work->destination);
        bool keeps_source = last && memcmp(tile->source, last->source, sizeof tile->source) == 0;
        struct harness_tile inputs = {
            .destination = work->destination,
            .source_row = keeps_source ? NULL : (const uint8_t *)tile->source,
            .constant = br_sweep_uses_constant(sweep) ? tile->constant : NULL,
        };
        enum harness_result result = harness_stream_tile(harness, &inputs, work->result, problem);
        if (result != HARNESS_OK)
            return result;
        if (!settings->floor_only)
            br_sweep_judge(kernel, sweep->state, tile, work->result, &work->tally);
        if (settings->progress)
            settings->progress(settings->context);
    }
    return HARNESS_OK;
}

static enum harness_result start(struct harness *harness, enum br_api api,
                                 const struct br_scene *scene, struct trial *trial)
{
    struct br_summary summary;
    if (!br_scene_check(scene, api, &summary, &trial->message))
        return HARNESS_FAILED;
    enum harness_result result =
        harness_prepare(harness, api, scene, summary.needs, &trial->caps, &trial->message);
    if (result != HARNESS_OK)
        return result;
    const int *bits = trial->caps.color_bits[0];
    if (bits[0] != 8 || bits[1] != 8 || bits[2] != 8 || bits[3] != 8) {
        br_fail(&trial->message, "the driver's RGBA8 has %d, %d, %d and %d bits, not 8 each",
                bits[0], bits[1], bits[2], bits[3]);
        return HARNESS_UNSUPPORTED;
    }
    return harness_stream_start(harness, &trial->message);
}

/* The case's scene over a tile, less the inputs that every tile replaces. */
static void make_tile_scene(struct br_scene *scene, const struct br_scene *sample)
{
    br_scene_init(scene);
    scene->target.width = scene->target.height = BR_TILE_SIZE;
    for (size_t i = 0; i < sample->command_count; i++) {
        const struct br_command *command = &sample->commands[i];
        if (command->op == BR_OP_TEXTURE)
            BR_EMIT(scene, TEXTURE, 0, BR_RGBA8, BR_TILE_SIZE, 1, BR_NOISE, 0);
        else if (command->op != BR_OP_UPLOAD)
            br_scene_append(scene, command);
    }
}

void sweep_run(struct harness *harness, const struct test_case *test,
               const struct trial_settings *settings, struct trial *trial, enum br_grade *grade)
{
    struct br_sweep sweep =
        br_sweep_make(exhaustive_state(&test->scene), br_hash_text(settings->seed, test->name));
    struct br_scene scene;
    make_tile_scene(&scene, &test->scene);
    struct workspace *work = must_have(aligned_alloc(CACHE_LINE, sizeof *work));
    memset(&work->tally, 0, sizeof work->tally);

    if (trial_accept(trial, start(harness, test->api, &scene, trial)) &&
        trial_accept(trial, stream(harness, &sweep, settings, work, &trial->message)) &&
        !settings->floor_only) {
        json_object_set_new(trial->record, "target", record_target(&scene.target, &trial->caps));
        *grade = sweep_record(trial, &sweep, &work->tally, settings->required_grade);
    }
    free(work);
    br_scene_free(&scene);
}
