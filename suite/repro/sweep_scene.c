#include "suite/repro/sweep_scene.h"

#include "cases/syntax/parse.h"

void sweep_scene_take(struct harness *harness, struct test_case *test,
                      const struct trial_settings *settings)
{
    struct test_case sweep = *test;
    struct trial trial;
    test->is_sweep = false;
    trial_run(harness, test, settings, &trial);
    bool sample_passes = trial.status == TRIAL_PASS;
    trial_free(&trial);
    if (!sample_passes)
        return;

    trial_run(harness, &sweep, settings, &trial);
    const char *text = json_string_value(json_object_get(trial.record, "scene"));
    struct br_scene worst;
    struct br_message problem;
    unsigned apis;
    if (trial.status != TRIAL_PASS && text &&
        scene_parse(text, test->name, &worst, &apis, &problem)) {
        for (size_t i = 0; i < worst.command_count; i++)
            worst.commands[i].line = 0;
        br_scene_free(&test->scene);
        test->scene = worst;
    }
    trial_free(&trial);
}
