/* The subcommands, and what they share of the command line. */
#pragma once

#include "cases/catalogue.h"
#include "harness/harness.h"

enum exit_code {
    EXIT_AS_EXPECTED = 0,
    EXIT_UNEXPECTED = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_NO_DRIVER = 3, /* also: results could not be written */
};

/* main() parses the command line for these three; they return the exit code. */

struct info_request {
    struct harness_options driver;
    const char *expect_renderer; /* an extended regular expression, or NULL */
};

struct diagnosis_request {
    struct harness_options driver;
    const char *subject; /* a case's full name, or a scene file */
    bool has_api;        /* --api, which only a scene file needs */
    enum br_api api;
    uint64_t seed;

    /* explain */
    bool has_pixel;
    int x, y;
    int buffer; /* --buffer; -1 for the worst */
    bool json;
    bool all_passes; /* --all-passes: leave out none of a long scene */

    /* repro */
    const char *output; /* -o; NULL for the default folder */
    double timeout;     /* --timeout, in seconds */
};

int info_main(const struct info_request *request);
int explain_main(const struct diagnosis_request *request);
int repro_main(const struct diagnosis_request *request);
