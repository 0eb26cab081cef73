/* `blendcheck repro`: shrinks a failure, and writes it down for a bug tracker. */
#include "suite/repro/products.h"
#include "suite/repro/shrink.h"
#include "suite/terminal.h"

#include <math.h>

#define DEFAULT_FOLDER "blendcheck-repro"

/* While a hang is shrunk, most attempts wait this long. The result gets the full time. */
#define SECONDS_FOR_A_HANG 2

static int refuse(int code, const struct br_message *problem)
{
    return complain(code, "%s", printable(problem->text).text);
}

/* An `expect` is about the scene, not the driver; and the lines will not be those of the repro. */
static void keep_to_the_driver(struct br_scene *scene)
{
    size_t kept = 0;
    for (size_t i = 0; i < scene->command_count; i++) {
        scene->commands[i].line = 0;
        if (scene->commands[i].op != BR_OP_EXPECT)
            scene->commands[kept++] = scene->commands[i];
    }
    scene->command_count = kept;
}

static void print_size(const char *label, const struct br_scene *scene)
{
    printf("%s %zu command%s on %d x %d pixels", label, scene->command_count,
           scene->command_count == 1 ? "" : "s", scene->target.width, scene->target.height);
}

static void shrink_case(const struct diagnosis_request *request, double seconds,
                        struct test_case *test, struct outcome *outcome)
{
    bool hangs = outcome->kind == OUTCOME_HANG;
    struct shrinker shrinker = {
        .driver = &request->driver,
        .seconds = hangs ? fmin(seconds, SECONDS_FOR_A_HANG) : seconds,
        .test = test,
        .outcome = *outcome,
    };
    struct br_scene original = shrinker_copy(&shrinker);
    print_size("Shrinking", &test->scene);
    puts(" ...");
    shrink(&shrinker);
    attempt_case(&request->driver, test, seconds, &shrinker.outcome);

    if (fails_alike(outcome, &shrinker.outcome)) {
        *outcome = shrinker.outcome;
        br_scene_free(&original);
    } else {
        puts("The result does not fail every time, so the scene stays as it was.");
        br_scene_free(&test->scene);
        test->scene = original;
    }
    print_size("Ended with", &test->scene);
    printf(" after %zu attempts%s.\n", shrinker.attempts,
           shrinker.ran_out_of_time ? ", when time ran out" : "");
}

static int write_down(const struct diagnosis_request *request, const char *folder,
                      struct test_case *test, const struct outcome *outcome)
{
    struct br_message problem;
    struct products products = products_make(request, test, outcome);
    int code = EXIT_AS_EXPECTED;
    for (size_t i = 0; i < products.count && !code; i++) {
        if (!folder_may_replace(folder, products.files[i].name, &problem))
            code = refuse(EXIT_BAD_INPUT, &problem);
    }
    if (!code && !folder_write(folder, products.files, products.count, &problem))
        code = refuse(EXIT_NO_DRIVER, &problem);
    if (!code)
        printf("\n%s\n", products.files[2].bytes);
    for (size_t i = 0; i < products.count && !code; i++)
        printf("Wrote %s/%s\n", printable(folder).text, products.files[i].name);
    products_free(&products);
    return code;
}

static int reproduce(const struct diagnosis_request *request, const char *folder, double seconds,
                     struct test_case *test)
{
    struct outcome outcome;
    struct printable name = printable(test->name);
    keep_to_the_driver(&test->scene);
    attempt_case(&request->driver, test, seconds, &outcome);
    struct printable message = printable(outcome.message.text);
    if (outcome.kind == OUTCOME_NO_DRIVER || outcome.kind == OUTCOME_SKIP)
        return complain(EXIT_NO_DRIVER, "cannot play %s: %s", name.text, message.text);
    printf("Driver: %s, %s\n", outcome.renderer.text, outcome.version.text);
    if (outcome.kind == OUTCOME_PASS) {
        printf("The driver does not fail %s on %s, so nothing was written.\n", name.text,
               br_api_name(test->api));
        return EXIT_UNEXPECTED;
    }
    printf("%s: %s\n", name.text, message.text);
    shrink_case(request, seconds, test, &outcome);
    return write_down(request, folder, test, &outcome);
}

int repro_main(const struct diagnosis_request *request)
{
    const char *folder = request->output ? request->output : DEFAULT_FOLDER;
    double seconds = request->timeout;
    struct br_message problem;
    struct test_case test;
    if (!folder_may_replace(folder, SCENE_FILE, &problem) ||
        !folder_may_replace(folder, PROGRAM_FILE, &problem) ||
        !folder_may_replace(folder, REPORT_FILE, &problem) ||
        !attempt_load(request, seconds, &test, &problem))
        return refuse(EXIT_BAD_INPUT, &problem);
    int code = reproduce(request, folder, seconds, &test);
    case_free(&test);
    return code;
}
