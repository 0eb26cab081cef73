#include "harness/tests/wrapper/fault.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static struct fault *first, **end = &first;

void fault_add(struct fault *fault)
{
    *end = fault;
    end = &fault->next;
}

const struct fault *fault_first(void)
{
    return first;
}

const struct fault *fault_chosen(void)
{
    static const struct fault sound = {.name = ""};
    static const struct fault *chosen;
    if (chosen)
        return chosen;
    const char *name = getenv("BLENDCHECK_FAULT");
    if (!name || !*name)
        return chosen = &sound;
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    for (const struct fault *fault = first; fault; fault = fault->next) {
        if (strcmp(fault->name, name) == 0)
            return chosen = fault;
    }
    fprintf(stderr, "wrapper: BLENDCHECK_FAULT=%s is unknown; see `scripts/faults --list`\n", name);
    abort();
}

bool fault_is(const char *name)
{
    return strcmp(fault_chosen()->name, name) == 0;
}

static const char *fault_file(void)
{
    const char *path = getenv("BLENDCHECK_FAULT_FILE");
    if (path && *path)
        return path;
    fprintf(stderr, "wrapper: %s needs a path in BLENDCHECK_FAULT_FILE\n", fault_chosen()->name);
    abort();
}

bool fault_file_exists(void)
{
    return access(fault_file(), F_OK) == 0;
}

bool fault_file_claim(void)
{
    int file = open(fault_file(), O_WRONLY | O_CREAT | O_EXCL, 0600);
    return file >= 0 && close(file) == 0;
}

void fault_crash(void)
{
    fputs("wrapper: crashing on purpose\n", stderr);
    signal(SIGSEGV, SIG_DFL); /* past a sanitizer's handler */
    raise(SIGSEGV);
    abort();
}
