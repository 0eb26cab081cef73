#include "suite/repro/folder.h"

#include "reference/hash.h"
#include "suite/judging/replay.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LIST_NAME ".blendcheck-repro"
#define LIST_HEADING "# blendcheck repro replaces these files, unless their digests have changed.\n"
#define LINE_SIZE 128
#define DIGEST_DIGITS 16

struct path {
    char text[PATH_MAX + 64];
};

static struct path path_in(const char *folder, const char *name)
{
    struct path path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder, name);
    return path;
}

/* NULL unless it is a plain file: a link may lead anywhere. */
static FILE *open_plain(const char *folder, const char *name)
{
    struct stat status;
    struct path path = path_in(folder, name);
    return lstat(path.text, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path.text, "rb")
                                                                     : NULL;
}

/* Its line of the list; empty if it cannot be read. */
static void describe(const char *folder, const char *name, char line[LINE_SIZE])
{
    FILE *file = open_plain(folder, name);
    uint64_t digest = 0;
    *line = '\0';
    if (!file)
        return;
    for (int byte; (byte = fgetc(file)) != EOF;)
        digest = br_hash(digest, (uint64_t)byte + 1);
    fclose(file);
    snprintf(line, LINE_SIZE, "%016" PRIx64 " %s\n", digest, name);
}

/* The list, past its heading; NULL if there is none of blendcheck's. */
static FILE *open_list(const char *folder)
{
    char line[LINE_SIZE];
    FILE *list = open_plain(folder, LIST_NAME);
    if (list && !(fgets(line, sizeof line, list) && strcmp(line, LIST_HEADING) == 0)) {
        fclose(list);
        return NULL;
    }
    return list;
}

static bool is_ours(const char *folder, const char *name)
{
    char wanted[LINE_SIZE];
    char line[LINE_SIZE];
    FILE *list = open_list(folder);
    if (!list)
        return false;
    describe(folder, name, wanted);
    bool is_listed = strcmp(name, LIST_NAME) == 0;
    while (!is_listed && fgets(line, sizeof line, list))
        is_listed = strcmp(line, wanted) == 0;
    fclose(list);
    return is_listed;
}

bool folder_may_replace(const char *folder, const char *name, struct br_message *problem)
{
    struct stat status;
    if (!*folder)
        return br_fail(problem, "-o needs the name of a folder");
    if (stat(folder, &status) == 0 && !S_ISDIR(status.st_mode))
        return br_fail(problem, "%s is not a folder; name another with -o", folder);
    const char *names[] = {name, LIST_NAME};
    for (size_t i = 0; i < BR_COUNT(names); i++) {
        struct path path = path_in(folder, names[i]);
        if (lstat(path.text, &status) == 0 && !is_ours(folder, names[i]))
            return br_fail(problem,
                           "%.800s is not as blendcheck wrote it; move it away, or name another "
                           "folder with -o",
                           path.text);
    }
    return true;
}

static bool make_folder(const char *folder)
{
    char *path = must_have(strdup(folder));
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
    free(path);
    return mkdir(folder, 0777) == 0 || errno == EEXIST;
}

static void remove_earlier(const char *folder)
{
    char line[LINE_SIZE];
    FILE *list = open_list(folder);
    if (!list)
        return;
    while (fgets(line, sizeof line, list)) {
        line[strcspn(line, "\n")] = '\0';
        const char *name = line + strnlen(line, DIGEST_DIGITS + 1);
        if (!strchr(name, '/') && is_ours(folder, name))
            unlink(path_in(folder, name).text);
    }
    fclose(list);
    unlink(path_in(folder, LIST_NAME).text);
}

/* Even a file that could not be written whole is listed, so that the next repro may replace it. */
static bool write_product(const char *folder, const struct product *product, FILE *list)
{
    char line[LINE_SIZE];
    FILE *file = fopen(path_in(folder, product->name).text, "wbx");
    if (!file)
        return false;
    bool is_written = fwrite(product->bytes, 1, product->size, file) == product->size;
    is_written &= fclose(file) == 0;
    int cause = errno;
    describe(folder, product->name, line);
    fputs(line, list);
    errno = cause;
    return is_written;
}

bool folder_write(const char *folder, const struct product *products, size_t count,
                  struct br_message *problem)
{
    remove_earlier(folder);
    FILE *list = make_folder(folder) ? fopen(path_in(folder, LIST_NAME).text, "wx") : NULL;
    bool is_written = list && fputs(LIST_HEADING, list) >= 0;
    for (size_t i = 0; i < count && is_written; i++)
        is_written = write_product(folder, &products[i], list);
    if (list)
        is_written &= fclose(list) == 0;
    return is_written || br_fail(problem, "cannot write into %s: %s", folder, strerror(errno));
}
