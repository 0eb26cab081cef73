#include "suite/expectations/expectations.h"

#include "suite/judging/replay.h"
#include "suite/listfile.h"
#include "suite/terminal.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Also takes the words of an earlier run's results.csv and failures.csv. */
static enum status expected_status(char *word)
{
    static const char improvement[] = "UnexpectedImprovement(";
    size_t length = strlen(word);
    if (strncasecmp(word, improvement, sizeof improvement - 1) == 0 && word[length - 1] == ')') {
        word[length - 1] = '\0';
        return status_from_name(word + sizeof improvement - 1);
    }
    if (strcasecmp(word, "ExpectedFail") == 0)
        return STATUS_FAIL;
    if (strcasecmp(word, "Missing") == 0)
        return STATUS_CRASH;
    if (strcasecmp(word, "Flake") == 0 || strcasecmp(word, "KnownFlake") == 0 ||
        strcasecmp(word, "UnexpectedPass") == 0)
        return STATUS_PASS;
    return status_from_name(word);
}

static bool add_line(struct expectations *expectations, const struct listfile *file, char *text,
                     struct br_message *problem)
{
    /* A spreadsheet that did not split the line puts all of it in quotes. */
    char *name = listfile_cell(&text);
    if (strchr(name, ',')) {
        text = name;
        name = listfile_cell(&text);
    }
    char *word = listfile_cell(&text);
    word[strcspn(word, "#")] = '\0';
    word = listfile_only_cell(word);
    if (strcasecmp(word, "status") == 0 && !strchr(name, '.'))
        return true; /* a header row */
    for (char *at = name; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    if (!*word)
        return listfile_fail(file, problem,
                             "a baseline line is name,Status, but '%s' has no status", name);
    if (!*name)
        return listfile_fail(file, problem, "the line has no case's name");
    enum status status = expected_status(word);
    if (status == STATUS_COUNT)
        return listfile_fail(file, problem,
                             "'%s' is not a status; use Fail, Crash, Timeout or Warn", word);

    size_t count = expectations->line_count++;
    if (!(count & (count - 1)))
        expectations->lines =
            must_have(realloc(expectations->lines, (2 * count + 1) * sizeof *expectations->lines));
    expectations->lines[count] =
        (struct baseline_line){must_have(strdup(name)), status, file->path, file->line_number};
    return true;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const struct baseline_line *)a)->name, ((const struct baseline_line *)b)->name);
}

bool baseline_load(struct expectations *expectations, const struct words *paths,
                   struct br_message *problem)
{
    bool is_sound = true;
    for (size_t i = 0; i < paths->count && is_sound; i++) {
        struct listfile file;
        is_sound = listfile_open(&file, paths->items[i], problem);
        for (char *line; is_sound && (line = listfile_line(&file));)
            is_sound = add_line(expectations, &file, line, problem);
        listfile_close(&file);
    }
    if (!is_sound || !expectations->line_count)
        return is_sound;

    qsort(expectations->lines, expectations->line_count, sizeof *expectations->lines, by_name);
    for (size_t i = 1; i < expectations->line_count; i++) {
        const struct baseline_line *line = &expectations->lines[i];
        if (by_name(line, line - 1) == 0 && line->status != line[-1].status)
            return br_fail(problem, "%s:%u: %s is %s here, but %s at %s:%u", line->path,
                           line->number, line->name, status_names[line->status],
                           status_names[line[-1].status], line[-1].path, line[-1].number);
    }
    return true;
}

static const struct baseline_line *find_line(const struct expectations *expectations,
                                             const char *name)
{
    const struct baseline_line key = {.name = (char *)name};
    return expectations->line_count
               ? bsearch(&key, expectations->lines, expectations->line_count, sizeof key, by_name)
               : NULL;
}

enum status baseline_status(const struct expectations *expectations, const char *name)
{
    const struct baseline_line *line = find_line(expectations, name);
    return line && line->status != STATUS_SKIP ? line->status : STATUS_PASS;
}

struct census {
    const struct expectations *expectations;
    bool *exists;
};

static bool has_line(const char *name, void *context)
{
    return find_line(((struct census *)context)->expectations, name);
}

static void mark_line(const struct test_case *test, void *context)
{
    const struct census *census = context;
    census->exists[find_line(census->expectations, test->name) - census->expectations->lines] =
        true;
}

void baseline_notice_strays(const struct expectations *expectations)
{
    if (!expectations->line_count)
        return;
    struct census census = {expectations,
                            must_have(calloc(expectations->line_count, sizeof(bool)))};
    catalogue_visit(&(struct catalogue_filter){PROFILE_ANY, BR_ON_ALL, BR_API_ES3,
                                               CASE_DEFAULT_SEED, has_line, mark_line, &census});
    for (size_t i = 0; i < expectations->line_count; i++) {
        const struct baseline_line *line = &expectations->lines[i];
        if (!census.exists[find_line(expectations, line->name) - expectations->lines] &&
            !strstr(line->name, ".scene."))
            complain(0, "%s:%u: notice: there is no case %s", line->path, line->number, line->name);
    }
    free(census.exists);
}
