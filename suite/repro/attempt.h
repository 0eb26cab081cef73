/*
 * Work on the driver, each time in a new process. A crash or a hang is then only an outcome, and
 * no attempt inherits another's state. The caller itself must never have loaded the driver.
 */
#pragma once

#include "harness/standalone/standalone.h"
#include "suite/info/printable.h"
#include "suite/judging/trial.h"
#include "suite/subcommands.h"

enum outcome_kind {
    OUTCOME_NO_DRIVER,
    OUTCOME_SKIP,
    OUTCOME_PASS,
    OUTCOME_WARN,
    OUTCOME_FAIL,
    OUTCOME_CRASH,
    OUTCOME_HANG,
};

struct outcome {
    enum outcome_kind kind;
    const struct br_citation *rule; /* on WARN and FAIL; static, so the same in every process */
    struct br_message message;
    bool has_witness;
    struct br_witness witness;

    struct printable renderer, vendor, version;
    const char *platform; /* static too */
    struct br_caps caps;
    struct standalone_claim claim;
};

/* It counts as a hang if the driver gets no further for that many seconds. */
void attempt_case(const struct harness_options *driver, const struct test_case *test,
                  double seconds, struct outcome *outcome);

/* As subject_load with a driver; a sweep becomes a plain case. */
bool attempt_load(const struct diagnosis_request *request, double seconds, struct test_case *test,
                  struct br_message *problem);
