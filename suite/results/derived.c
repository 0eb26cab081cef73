/* Tells the files that a run wrote from other people's files of the same names. */
#include "suite/results/folder.h"

#include "suite/listfile.h"
#include "suite/subcommands.h"
#include "suite/terminal.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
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

static enum origin origin_of(int directory, const struct derived_file *derived)
{
    int file = openat(directory, derived->name, O_RDONLY | O_NONBLOCK);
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

static void clear_page_data(const struct folder *folder)
{
    int directory = openat(folder->directory, "report", O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    DIR *listing = directory < 0 ? NULL : fdopendir(directory);
    if (!listing)
        return;
    for (const struct dirent *file; (file = readdir(listing));) {
        if (fnmatch("*.js", file->d_name, 0) == 0 &&
            origin_of(directory, &(struct derived_file){file->d_name, "blendcheckData(\""}) ==
                MARKED)
            unlinkat(directory, file->d_name, 0);
    }
    closedir(listing);
    unlinkat(folder->directory, "report", AT_REMOVEDIR);
}

int folder_clear_derived(const struct folder *folder, bool has_run)
{
    enum origin origins[BR_COUNT(derived_files)];
    for (size_t i = 0; i < BR_COUNT(derived_files); i++) {
        origins[i] = origin_of(folder->directory, &derived_files[i]);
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
    clear_page_data(folder);
    return 0;
}
