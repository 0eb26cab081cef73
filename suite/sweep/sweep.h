/* Runs a case of the exhaustive family. */
#pragma once

#include "suite/judging/trial.h"

/*
 * `trial->record` arrives with the case's name, traits and labels. This sets the trial's
 * status, message, rule and witness, and adds the figures to the record; trial_run then adds
 * "status", "message", "rule" and "finding", and applies --require to `grade`.
 */
void sweep_run(struct harness *harness, const struct test_case *test,
               const struct trial_settings *settings, struct trial *trial, enum br_grade *grade);
