#include "cases/syntax/tests/support.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct br_scene parsed(const char *text, unsigned *apis)
{
    struct br_scene scene;
    struct br_message problem;
    unsigned ignored;
    if (!scene_parse(text, "s", &scene, apis ? apis : &ignored, &problem))
        fail_msg("%s\nin: %.2000s", problem.text, text);
    return scene;
}

static struct br_scene parsed_with_draw(const char *text)
{
    char *whole;
    assert_true(asprintf(&whole, "%s" DRAW, text) > 0);
    struct br_scene scene = parsed(whole, NULL);
    free(whole);
    return scene;
}

void assert_same_scene(const char *pasted, const char *clean)
{
    struct br_scene a = parsed_with_draw(pasted), b = parsed_with_draw(clean);
    if (!br_scene_equal(&a, &b))
        fail_msg("%s\nreads as\n%s\nand not as\n%s", pasted, scene_to_text(&a), scene_to_text(&b));
    br_scene_free(&a);
    br_scene_free(&b);
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" lacks \"%s\"", text, part);
}

void assert_refused(const char *text, const char *place, const char *cause)
{
    struct br_scene scene;
    struct br_message problem;
    unsigned apis;
    if (scene_parse(text, "s", &scene, &apis, &problem))
        fail_msg("accepted: %.200s", text);
    if (strncmp(problem.text, "s:", 2) != 0 || strncmp(problem.text + 2, place, strlen(place)) != 0)
        fail_msg("\"%s\" is not at %s in: %.200s", problem.text, place, text);
    assert_contains(problem.text, cause);
}

static char *scratch_folder;

int enter_scratch_folder(void **state)
{
    (void)state;
    const char *parent = getenv("TMPDIR");
    if (asprintf(&scratch_folder, "%s/scene-XXXXXX", parent ? parent : "/tmp") < 0)
        return -1;
    return mkdtemp(scratch_folder) ? chdir(scratch_folder) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

int remove_scratch_folder(void **state)
{
    (void)state;
    int result = nftw(scratch_folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    free(scratch_folder);
    return result;
}

void write_file(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}
