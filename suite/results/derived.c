/* Tells the files that a run wrote from other people's files of the same names. */
#include "suite/results/folder.h"

#include "suite/listfile.h"
#include "suite/subcommands.h"
#include "suite/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#define START_SIZE 4096

/* A mark is text near the start. The two tables can hold none. */
static const struct derived_file {
    const char *name, *mark;
} derived_files[] = {
    {"results.csv", NULL},
    {"failures.csv", NULL},
    {"junit.xml", "<testsuites>\n  <testsuite name=\"blendcheck\" tests="},
    {"summary.md", " | Timeout | Expected by the baseline |\n"},
    {"index.html", "<meta name=\"generator\" content=\"blendcheck report\">"},
};

enum origin {
    ABSENT,
    MARKED,
    TABLE, /* ours in the folder of a run; deqp-runner writes the like */
    FOREIGN
};

static enum origin origin_of(const struct folder *folder, const struct derived_file *derived)
{
    int file = openat(folder->directory, derived->name, O_RDONLY | O_NONBLOCK);
    if (file < 0)
        return errno == ENOENT ? ABSENT : FOREIGN;
    char start[START_SIZE] = "";
    ssize_t size = read(file, start, sizeof start - 1);
    close(file);
    if (derived->mark)
        return strstr(start, derived->mark) ? MARKED : FOREIGN;
    start[strcspn(start, ",")] = '\0';
    return size == 0 || (is_case_name(start) && strchr(start, '.')) ? TABLE : FOREIGN;
}

int folder_clear_derived(const struct folder *folder, bool has_run)
{
    enum origin origins[BR_COUNT(derived_files)];
    for (size_t i = 0; i < BR_COUNT(derived_files); i++) {
        origins[i] = origin_of(folder, &derived_files[i]);
        has_run |= origins[i] == MARKED;
    }
    for (size_t i = 0; i < BR_COUNT(derived_files); i++) {
        if (origins[i] == FOREIGN || (origins[i] == TABLE && !has_run))
            return complain(EXIT_BAD_INPUT,
                            "%s/%s was not written by a run in that folder; move it, or choose "
                            "another folder with -o",
                            folder->path, derived_files[i].name);
    }
    for (size_t i = 0; i < BR_COUNT(derived_files); i++)
        unlinkat(folder->directory, derived_files[i].name, 0);
    return 0;
}
