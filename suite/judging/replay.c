#include "suite/judging/replay.h"

#include "reference/check.h"
#include "reference/hash.h"

#include <stdio.h>
#include <stdlib.h>

/* Pixels times passes in a band: 48 MB of frames. */
#define WORK_PER_BAND 3e6

void *must_have(void *memory)
{
    if (memory)
        return memory;
    fputs("blendcheck: out of memory\n", stderr);
    abort();
}

static size_t whole_size(const struct replay *replay)
{
    return br_frame_size(&replay->scene->target, replay->scene->target.height);
}

static enum harness_result play(struct replay *replay, struct harness_readback readback,
                                struct br_message *problem)
{
    readback.progress = replay->settings->progress;
    readback.context = replay->settings->context;
    if (readback.progress)
        readback.progress(readback.context);
    enum harness_result result = harness_play(replay->harness, &readback, problem);
    if (replay->settings->step_away)
        replay->settings->step_away(readback.context);
    return result;
}

static enum harness_result play_straight(struct replay *replay, float **pixels,
                                         struct br_message *problem)
{
    *pixels = must_have(calloc(whole_size(replay), sizeof **pixels));
    return play(replay,
                (struct harness_readback){.rows = replay->scene->target.height, .pixels = *pixels},
                problem);
}

void replay_open_unplayed(struct replay *replay, const struct test_case *test)
{
    *replay = (struct replay){
        .scene = &test->scene,
        .caps = br_nominal_caps(test->api, &test->scene.target),
    };
    replay->plan = must_have(br_plan_create(replay->scene, &replay->caps));
}

enum harness_result replay_open(struct replay *replay, struct harness *harness,
                                const struct test_case *test, const struct trial_settings *settings,
                                struct br_message *problem)
{
    struct br_summary summary;
    struct br_caps caps;
    enum harness_result result = HARNESS_UNSUPPORTED;
    if (!br_scene_check(&test->scene, test->api, &summary, problem))
        must_have(NULL); /* it passed before, so only memory can be lacking */
    if (harness)
        result = harness_prepare(harness, test->api, &test->scene, summary.needs, &caps, problem);
    if (result != HARNESS_OK) {
        replay_open_unplayed(replay, test);
        return result;
    }
    int height = test->scene.target.height;
    *replay = (struct replay){
        .harness = harness,
        .settings = settings,
        .scene = &test->scene,
        .caps = caps,
        .plan = must_have(br_plan_create(&test->scene, &caps)),
        .band_rows = (int)br_clamp(WORK_PER_BAND * height / (summary.work + 1), 1, height),
    };
    return play_straight(replay, &replay->whole, problem);
}

void replay_close(struct replay *replay)
{
    br_plan_free(replay->plan);
    free(replay->whole);
    free(replay->stepwise);
    free(replay->straight);
    *replay = (struct replay){0};
}

static void cut_band(struct replay *replay)
{
    const struct br_target *target = &replay->scene->target;
    const struct br_frames *band = &replay->frames;
    const struct br_frames all = {.rows = target->height};
    for (int i = 0; i < target->buffer_count; i++)
        memcpy(replay->straight + br_frame_offset(target, band, i, 0, band->first_row),
               replay->whole + br_frame_offset(target, &all, i, 0, band->first_row),
               (size_t)band->rows * (size_t)target->width * 4 * sizeof(float));
}

enum harness_result replay_seek(struct replay *replay, int row, struct br_message *problem)
{
    const struct br_target *target = &replay->scene->target;
    int first_row = row - row % replay->band_rows;
    if (replay->frames.rows && replay->frames.first_row == first_row)
        return HARNESS_OK;

    size_t bytes = br_frame_size(target, replay->band_rows) * sizeof(float);
    if (!replay->straight)
        replay->straight = must_have(malloc(bytes));
    if (!replay->stepwise && br_plan_is_stepwise(replay->plan))
        replay->stepwise = must_have(malloc(bytes * br_plan_pass_count(replay->plan)));
    int rows = (int)br_min(replay->band_rows, target->height - first_row);
    replay->frames = (struct br_frames){first_row, rows, replay->stepwise, replay->straight};
    cut_band(replay);
    if (!replay->stepwise)
        return HARNESS_OK;
    return play(
        replay,
        (struct harness_readback){
            .first_row = first_row, .rows = rows, .every_pass = true, .pixels = replay->stepwise},
        problem);
}

static uint32_t bits_of(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* The first value whose bits differ, or `count`. */
static size_t first_difference(const float *a, const float *b, size_t count)
{
    size_t i = 0;
    while (i < count && bits_of(a[i]) == bits_of(b[i]))
        i++;
    return i;
}

enum harness_result replay_repeat(struct replay *replay, bool *is_same, struct br_witness *witness,
                                  struct br_message *problem)
{
    /* Reading between passes may change the result; where it does not, that play was a repeat. */
    const struct br_target *target = &replay->scene->target;
    size_t size = whole_size(replay);
    size_t passes = br_plan_pass_count(replay->plan);
    *is_same =
        replay->stepwise && replay->frames.rows == target->height &&
        first_difference(replay->whole, replay->stepwise + (passes - 1) * size, size) == size;
    if (*is_same)
        return HARNESS_OK;

    float *again;
    enum harness_result result = play_straight(replay, &again, problem);
    size_t at = first_difference(replay->whole, again, size);
    *is_same = at == size;
    if (!*is_same) {
        size_t row = at / 4 / (size_t)target->width;
        *witness = (struct br_witness){
            .x = (int)(at / 4 % (size_t)target->width),
            .y = (int)(row % (size_t)target->height),
            .buffer = (int)(row / (size_t)target->height),
            .channel = (int)(at % 4),
            .pass = passes ? passes - 1 : 0,
            .exact = replay->whole[at],
            .low = replay->whole[at],
            .high = replay->whole[at],
            .driver = again[at],
        };
    }
    free(again);
    return result;
}

uint64_t replay_digest(const struct replay *replay)
{
    uint64_t digest = 0;
    for (size_t i = 0; i < whole_size(replay); i += 2)
        digest = br_hash(digest,
                         (uint64_t)bits_of(replay->whole[i]) << 32 | bits_of(replay->whole[i + 1]));
    return digest;
}
