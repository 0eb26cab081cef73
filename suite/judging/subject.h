/* The case or scene file that `explain` and `repro` work on. */
#pragma once

#include "suite/subcommands.h"

/*
 * A scene file gets the API asked for, else the first that can have its features and, if
 * `harness` is not NULL, on which the driver has them. Free the case with case_free.
 */
bool subject_load(const struct diagnosis_request *request, struct harness *harness,
                  struct test_case *test, struct br_message *problem);
