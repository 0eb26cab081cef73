#include "suite/report.h"

#include "suite/cli/arguments.h"
#include "suite/terminal.h"

#include <errno.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define EXIT_NO_PYTHON 4

/* The package takes the place of the current folder on the path, so that nothing shadows it. */
static const char launcher[] = "import runpy, sys; sys.path[0] = sys.argv.pop(1); "
                               "runpy.run_module('blendcheck_reports', run_name='__main__')";

static bool holds_package(const char *folder)
{
    char path[PATH_MAX + 64];
    snprintf(path, sizeof path, "%s/blendcheck_reports/__main__.py", folder);
    return access(path, R_OK) == 0;
}

/* In the build tree, in a prefix that was moved, or where it was installed. */
static void find_package(char *folder, size_t size)
{
    char home[PATH_MAX] = "";
    if (readlink("/proc/self/exe", home, sizeof home - 1) > 0)
        *strrchr(home, '/') = '\0';
    snprintf(folder, size, "%s/report-package", home);
    FILE *signpost = fopen(folder, "r");
    if (signpost && fgets(folder, (int)size, signpost))
        folder[strcspn(folder, "\n")] = '\0';
    if (signpost)
        fclose(signpost);
    if (!holds_package(folder))
        snprintf(folder, size, "%s/../share/blendcheck", home);
    if (!holds_package(folder))
        snprintf(folder, size, "%s", REPORT_FOLDER);
}

static int run_python(const char *task, const char *output, const struct words *folders)
{
    char package[PATH_MAX + 32];
    find_package(package, sizeof package);
    if (!holds_package(package))
        return complain(EXIT_NO_PYTHON, "the report package is missing from %s", package);

    const char *python = access(REPORT_PYTHON, X_OK) == 0 ? REPORT_PYTHON : "python3";
    const char *const start[] = {python, "-B", "-c", launcher, package, task, "-o", output};
    struct words command = {0};
    for (size_t i = 0; i < BR_COUNT(start) - (output ? 0 : 2); i++)
        words_add(&command, start[i]);
    words_add(&command, "--");
    for (size_t i = 0; i < folders->count; i++)
        words_add(&command, folders->items[i]);
    words_add(&command, NULL);

    fflush(stdout);
    pid_t child;
    int error = posix_spawnp(&child, python, NULL, NULL, (char **)command.items, environ);
    free(command.items);
    if (error)
        return complain(
            EXIT_NO_PYTHON,
            "pages need Python 3 with Jinja2 and pygal (python3-jinja2, python3-pygal)");
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_NO_DRIVER;
}

int report_after_run(const char *folder, bool *was_written)
{
    int code = run_python("report", NULL, &(struct words){&folder, 1});
    *was_written = code == 0;
    if (code != EXIT_NO_PYTHON)
        return code ? EXIT_NO_DRIVER : EXIT_AS_EXPECTED;
    return complain(EXIT_AS_EXPECTED, "index.html is left out; `blendcheck report` can build it "
                                      "from this folder on another machine");
}

static int exit_code(int code)
{
    return code > EXIT_NO_DRIVER ? EXIT_NO_DRIVER : code;
}

int report_main(const struct arguments *arguments)
{
    int code = run_python("report", NULL, &arguments->operands);
    if (code == 0) {
        print_plain(stdout, arguments->operands.items[0]);
        puts("/index.html");
    }
    return exit_code(code);
}

int compare_main(const struct arguments *arguments)
{
    return exit_code(run_python("compare", arguments->output, &arguments->operands));
}
