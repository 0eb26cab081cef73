/*
 * Writes standalone programs for cases that need not fail, so that the generator can be tested on
 * a sound driver. Each tests one pixel, and its heading holds what the harness read there.
 *
 *     write_program FOLDER API|- CASE|FILE...      writes FOLDER/0.c and so on; none for a Skip
 *
 * EGL_LIBRARY may name another driver.
 */
#include "cases/syntax/syntax.h"
#include "suite/judging/subject.h"
#include "suite/repro/claim.h"

#include <limits.h>
#include <stdlib.h>

static bool write_program(const char *path, struct harness *harness, const struct replay *replay,
                          const struct br_witness *pixel)
{
    struct br_walk walk;
    struct br_message heading;
    double read[4];
    br_walk_start(&walk, replay->plan, &replay->frames, (struct br_reading){0}, pixel->x, pixel->y);
    br_walk_driver(&walk, false, 0, pixel->buffer, read);
    br_fail(&heading, "harness: %.9g %.9g %.9g %.9g", read[0], read[1], read[2], read[3]);

    FILE *out = fopen(path, "w");
    if (!out)
        return false;
    standalone_write(out, &(struct standalone_request){
                              .scene = replay->scene,
                              .caps = replay->caps,
                              .claim = claim_of_interval(replay, pixel, replay->plan->allowances,
                                                         replay->plan->fog_models | 1),
                              .platform = harness_display(harness)->platform,
                              .device = -1,
                              .heading = heading.text,
                              .file_name = "repro.c",
                              .print_command = scene_print_command,
                          });
    return fclose(out) == 0;
}

static bool handle(const char *path, struct harness *harness,
                   const struct diagnosis_request *request, struct br_message *problem)
{
    static const struct trial_settings settings;
    struct test_case test;
    if (!subject_load(request, harness, &test, problem))
        return false;
    struct replay replay;
    enum harness_result result = replay_open(&replay, harness, &test, &settings, problem);
    const struct br_target *target = &test.scene.target;
    const struct br_witness pixel = {.x = target->width * 3 / 7,
                                     .y = target->height * 5 / 9,
                                     .buffer = target->buffer_count - 1,
                                     .pass = replay.plan->pass_count - 1};
    bool is_done = result == HARNESS_UNSUPPORTED ||
                   (result == HARNESS_OK && replay_seek(&replay, pixel.y, problem) == HARNESS_OK &&
                    (write_program(path, harness, &replay, &pixel) ||
                     br_fail(problem, "cannot write %s", path)));
    replay_close(&replay);
    case_free(&test);
    return is_done;
}

int main(int count, char **arguments)
{
    struct diagnosis_request request = {
        .driver = {.device = -1, .egl_library = getenv("EGL_LIBRARY")}, .seed = CASE_DEFAULT_SEED};
    struct br_message problem = {.text = "usage: write_program FOLDER API|- CASE|FILE..."};
    struct harness *harness = count > 3 ? harness_open(&request.driver, &problem) : NULL;
    bool is_well = harness;
    for (int i = 3; i < count && is_well; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%d.c", arguments[1], i - 3);
        request.has_api = br_api_from_name(arguments[2], &request.api);
        request.subject = arguments[i];
        is_well = handle(path, harness, &request, &problem);
    }
    if (!is_well)
        fprintf(stderr, "write_program: %s: %s\n", request.subject ? request.subject : "",
                problem.text);
    harness_close(harness);
    return !is_well;
}
