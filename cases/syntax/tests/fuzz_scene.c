/* libFuzzer's target: any bytes are refused with a message, or print and parse back the same. */
#include "cases/syntax/bitmap.h"
#include "cases/syntax/decode.h"
#include "cases/syntax/parse.h"
#include "cases/syntax/syntax.h"

#include <stdlib.h>
#include <string.h>

#define PATH "fuzz.scene"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Linked in place of bitmap.c, so that no input opens a file. */
bool bitmap_read(const char *path, struct br_bitmap *bitmap, struct br_message *problem)
{
    if (!strstr(path, ".png"))
        return br_fail(problem, "this is not a PNG file");
    *bitmap = (struct br_bitmap){.width = 2, .height = 2, .bits = strstr(path, "16") ? 16 : 8};
    bitmap->rgba = calloc(16, sizeof *bitmap->rgba);
    return true;
}

static void require(bool holds, const char *promise, const char *detail)
{
    if (holds)
        return;
    fprintf(stderr, "broken: %s\n%s\n", promise, detail);
    abort();
}

static void check_round_trip(const struct br_scene *scene, unsigned apis)
{
    struct br_scene again;
    struct br_message problem;
    unsigned apis_again;
    char *text = scene_to_text(scene);
    require(scene_parse(text, PATH, &again, &apis_again, &problem), "the print parses",
            problem.text);
    require(br_scene_equal(scene, &again) && apis == apis_again, "the print is the same work",
            text);
    br_scene_free(&again);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct br_scene scene;
    struct br_message problem = {.line = 0};
    unsigned apis;
    char *text = text_decode(bytes, size, PATH, &problem);
    if (text && scene_parse(text, PATH, &scene, &apis, &problem)) {
        check_round_trip(&scene, apis);
        br_scene_free(&scene);
    } else {
        require(strncmp(problem.text, PATH ":", strlen(PATH ":")) == 0 && (!text || problem.line),
                "a refusal names its place", problem.text);
    }
    free(text);
    return 0;
}
