#include "suite/results/folder.h"

#include "suite/judging/replay.h"
#include "suite/results/images.h"
#include "suite/subcommands.h"
#include "suite/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static void make_parents(const char *path)
{
    char *copy = must_have(strdup(path));
    for (char *slash = copy; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(copy, 0777);
        *slash = '/';
    }
    free(copy);
}

int folder_take(struct folder *folder, const char *path)
{
    *folder = (struct folder){path, -1, -1, 0};
    make_parents(path);
    if (mkdir(path, 0777) == 0 || errno == EEXIST)
        folder->directory = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder->directory < 0)
        return complain(EXIT_NO_DRIVER, "cannot make the folder %s: %s", path, strerror(errno));
    if (flock(folder->directory, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return complain(EXIT_NO_DRIVER, "another run is writing to %s; choose another with -o",
                        path);
    return 0;
}

static int clear_earlier_run(const struct folder *folder, struct reader *earlier, bool has_run)
{
    int code = folder_clear_derived(folder, has_run);
    if (code)
        return code;
    struct br_message damage;
    for (const json_t *record; has_run && (record = reader_next(earlier, &damage));) {
        if (json_object_get(record, "images"))
            images_remove(folder->path, text_at(record, "name"));
    }
    unlinkat(folder->directory, "results.jsonl", 0);
    return 0;
}

int folder_start(struct folder *folder, const json_t *header)
{
    struct reader earlier;
    struct br_message problem;
    enum reader_start start = reader_open(&earlier, folder->path, &problem);
    int code = start == READER_REFUSED
                   ? complain(EXIT_BAD_INPUT, "%s. It is left alone; choose another folder with -o",
                              problem.text)
                   : clear_earlier_run(folder, &earlier, start == READER_READY);
    reader_close(&earlier);
    code = code ? code : folder_continue(folder, 0);
    if (!code && !folder_append(folder, header, &problem))
        return complain(EXIT_NO_DRIVER, "%s", problem.text);
    return code;
}

int folder_continue(struct folder *folder, long offset)
{
    folder->journal =
        openat(folder->directory, "results.jsonl", O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    folder->size = offset;
    if (folder->journal >= 0 && ftruncate(folder->journal, offset) == 0)
        return 0;
    return complain(EXIT_NO_DRIVER, "cannot write %s/results.jsonl: %s", folder->path,
                    strerror(errno));
}

bool folder_append(struct folder *folder, const json_t *record, struct br_message *problem)
{
    char *line = record_line(record);
    size_t length = strlen(line);
    size_t done = 0;
    for (ssize_t written = 0; done < length && (written >= 0 || errno == EINTR);) {
        written = write(folder->journal, line + done, length - done);
        done += written > 0 ? (size_t)written : 0;
    }
    int error = errno;
    free(line);
    if (done == length) {
        folder->size += (long)length;
        return true;
    }
    bool is_whole = ftruncate(folder->journal, folder->size) == 0;
    return br_fail(problem, "cannot write %s/results.jsonl: %s%s", folder->path, strerror(error),
                   is_whole ? "" : "; its last line is torn");
}

void folder_release(struct folder *folder)
{
    if (folder->journal >= 0)
        close(folder->journal);
    if (folder->directory >= 0)
        close(folder->directory);
    folder->journal = folder->directory = -1;
}

bool folder_put_file(const char *folder, const char *name,
                     bool (*write)(FILE *out, const void *data), const void *data,
                     struct br_message *problem)
{
    char path[PATH_MAX];
    char draft[PATH_MAX + 32];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    snprintf(draft, sizeof draft, "%s" DRAFT_SUFFIX, path);
    unlink(draft); /* a killed run may have left one */
    FILE *out = fopen(draft, "wxe");
    bool is_written = out && write(out, data) && !ferror(out);
    int error = errno;
    if (out && fclose(out) != 0 && is_written) {
        is_written = false;
        error = errno;
    }
    if (is_written && rename(draft, path) == 0)
        return true;
    error = is_written ? errno : error;
    if (out)
        unlink(draft);
    return br_fail(problem, "cannot write %s: %s", path, strerror(error));
}
