#include "suite/selection.h"

#include "cases/syntax/syntax.h"
#include "reference/check.h"
#include "reference/hash.h"
#include "suite/judging/replay.h"
#include "suite/terminal.h"

#include <ctype.h>
#include <stdlib.h>
#include <sys/stat.h>

#define LONGEST_STEM 100

static void add_entry(struct selection *selection, struct entry entry, const char *name)
{
    if (!(selection->count & (selection->count - 1)))
        selection->entries =
            must_have(realloc(selection->entries, (2 * selection->count + 1) * sizeof entry));
    entry.name = must_have(strdup(name));
    selection->entries[selection->count++] = entry;
    selection->apis |= 1U << entry.api;
    selection->digest += br_hash_text(0, name);
    selection->named_count += entry.is_named;
    selection->unnamed_counts[entry.api] += !entry.is_named;
}

struct search {
    struct selection *selection;
    struct patterns *patterns;
    bool by_name;
};

/* Globs and names are looked for apart, since only a glob keeps to the profile. */
static bool is_wanted(const char *name, void *context)
{
    const struct search *search = context;
    const struct patterns *patterns = search->patterns;
    if (search->by_name)
        return patterns_hold_name(patterns, name, false);
    return !patterns || patterns_match_glob(patterns, name, false);
}

static void take_case(const struct test_case *test, void *context)
{
    const struct search *search = context;
    const struct patterns *patterns = search->patterns;
    if (patterns && !search->by_name)
        patterns_match_glob(patterns, test->name, true);
    bool is_named = patterns && patterns_hold_name(patterns, test->name, search->by_name);
    if (is_named == search->by_name)
        add_entry(search->selection,
                  (struct entry){NULL, test->api, test->family, test->cost, .is_named = is_named},
                  test->name);
}

void selection_add_catalogue(struct selection *selection, const struct arguments *arguments,
                             struct patterns *patterns)
{
    struct search search = {selection, patterns, false};
    struct catalogue_filter filter = {
        .profile = arguments->profile,
        .apis = arguments->apis ? arguments->apis : BR_ON_ALL,
        .primary_api = arguments->first_api,
        .seed = arguments->seed,
        .wants = is_wanted,
        .visit = take_case,
        .context = &search,
    };
    if (patterns)
        patterns_sort(patterns);
    if (!patterns || patterns->glob_count)
        catalogue_visit(&filter);
    search.by_name = true;
    filter.profile = PROFILE_ANY;
    if (patterns && patterns->count > patterns->glob_count)
        catalogue_visit(&filter);
}

static bool is_scene_file(const char *operand)
{
    const char *dot = strrchr(operand, '.');
    struct stat status;
    return (dot && strcasecmp(dot, ".scene") == 0) || strchr(operand, '/') ||
           (stat(operand, &status) == 0 && S_ISREG(status.st_mode));
}

static bool holds_stem(const struct selection *selection, const char *stem)
{
    for (size_t i = 0; i < selection->count; i++) {
        const struct entry *entry = &selection->entries[i];
        if (entry->file && strcmp(strrchr(entry->name, '.') + 1, stem) == 0)
            return true;
    }
    return false;
}

/* The file's name in the letters of case names, numbered if another file has the same. */
static void make_stem(const struct selection *selection, const char *path, char *stem, size_t size)
{
    const char *base = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *end = strrchr(base, '.') > base ? strrchr(base, '.') : base + strlen(base);
    size_t length = 0;
    for (; base < end && length < LONGEST_STEM; base++) {
        unsigned char letter = (unsigned char)*base;
        stem[length++] = (char)(isalnum(letter) ? tolower(letter) : '_');
    }
    stem[length] = '\0';
    for (int copy = 2; holds_stem(selection, stem); copy++)
        snprintf(stem + length, size - length, "_%d", copy);
}

static bool add_file(struct selection *selection, const struct arguments *arguments,
                     const char *path, struct br_message *problem)
{
    struct scene_file *file = &selection->files[selection->file_count];
    unsigned apis;
    if (!scene_load(path, &file->scene, &apis, problem))
        return false;
    file->path = path;
    selection->file_count++;
    if (arguments->apis && !(apis & arguments->apis))
        return br_fail(problem, "%s needs something that the chosen APIs cannot have; try --api %s",
                       path, br_api_name((enum br_api)__builtin_ctz(apis)));
    apis &= arguments->apis ? arguments->apis : BR_ON_ALL;

    char *text = must_have(scene_to_text(&file->scene));
    selection->digest += br_hash_text(1, text);
    free(text);
    char stem[LONGEST_STEM + 16];
    make_stem(selection, path, stem, sizeof stem);
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        struct br_summary summary;
        char name[CASE_NAME_SIZE];
        snprintf(name, sizeof name, "%s.scene.%s", br_api_name(api), stem);
        if ((apis >> api & 1) && br_scene_check(&file->scene, api, &summary, problem))
            add_entry(selection,
                      (struct entry){NULL, api, "scene", case_cost(summary.work), .file = file},
                      name);
    }
    return true;
}

static bool select_all(const struct arguments *arguments, struct selection *selection,
                       struct patterns *patterns, struct br_message *problem)
{
    const struct words *operands = &arguments->operands;
    selection->files = must_have(calloc(operands->count + 1, sizeof *selection->files));
    for (size_t i = 0; i < operands->count; i++) {
        if (!is_scene_file(operands->items[i]))
            patterns_add(patterns, operands->items[i], "");
        else if (!add_file(selection, arguments, operands->items[i], problem))
            return false;
    }
    for (size_t i = 0; i < arguments->caselists.count; i++) {
        if (!patterns_add_file(patterns, arguments->caselists.items[i], problem))
            return false;
    }
    selection_add_catalogue(selection, arguments,
                            operands->count || arguments->caselists.count ? patterns : NULL);
    for (size_t i = 0; i < patterns->count; i++) {
        if (!patterns->items[i].was_matched) {
            selection_explain_miss(arguments, &patterns->items[i], problem);
            return false;
        }
    }
    return selection->count || br_fail(problem, "the selection holds no case");
}

bool selection_make(const struct arguments *arguments, struct selection *selection)
{
    struct patterns patterns = {0};
    struct br_message problem;
    *selection = (struct selection){0};
    bool is_made = select_all(arguments, selection, &patterns, &problem);
    patterns_free(&patterns);
    if (!is_made) {
        complain(EXIT_BAD_INPUT, "%s", problem.text);
        selection_free(selection);
    } else if (arguments->shard) {
        selection_keep_shard(selection, arguments->shard, arguments->shard_count);
    }
    return is_made;
}

void selection_free(struct selection *selection)
{
    for (size_t i = 0; i < selection->count; i++)
        free(selection->entries[i].name);
    for (size_t i = 0; i < selection->file_count; i++)
        br_scene_free(&selection->files[i].scene);
    free(selection->entries);
    free(selection->files);
    *selection = (struct selection){0};
}
