/* Writes a scene as a C program that makes the harness's calls and needs only EGL or GLX. */
#pragma once

#include "harness/harness.h"

#include <stdio.h>

/* What a sound driver does, and the faulty one does not. */
enum standalone_check {
    STANDALONE_INTERVAL, /* the pixel lies in its interval */
    STANDALONE_TWINS,    /* it equals another one with the same inputs */
    STANDALONE_REPEATS,  /* it is the same when all is done again */
    STANDALONE_ERRORS,   /* errors, queries, framebuffers and shaders are as they must be */
    STANDALONE_SURVIVES, /* the program comes to its end */
};

/* Values are stored ones, as the harness reads them. */
struct standalone_claim {
    enum standalone_check check;
    size_t passes; /* the program ends after this many; SIZE_MAX plays the whole scene */
    int x, y, buffer;
    int twin_x, twin_y;
    bool reads_between; /* the fault shows only with a read after each pass */
    double low[4], high[4];

    /* With `reads_between`: the narrower interval if the last pass starts from this value. */
    bool has_start;
    double start[4], low_from_start[4], high_from_start[4];

    unsigned seconds; /* STANDALONE_SURVIVES: after which it counts as hung */
};

struct standalone_request {
    const struct br_scene *scene; /* it has passed br_scene_check */
    struct br_caps caps;
    struct standalone_claim claim;
    const char *platform; /* as harness_display gives it */
    int device;           /* of that platform; -1 for the first that initialises */
    const char *heading;  /* lines for the first comment; any bytes */
    const char *file_name;

    /* Prints a command that mirrors a GL call as that call. */
    void (*print_command)(FILE *out, const struct br_scene *scene,
                          const struct br_command *command);
};

/* The linker's flags for that program. */
const char *standalone_libraries(const struct standalone_request *request);

/* Without memory the process ends. The caller checks `out` for errors. */
void standalone_write(FILE *out, const struct standalone_request *request);
