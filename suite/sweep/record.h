/* Turns a sweep's tally into its status and its record. */
#pragma once

#include "reference/sweep/judge.h"
#include "suite/judging/trial.h"

/* Returns the grade. */
enum br_grade sweep_record(struct trial *trial, const struct br_sweep *sweep,
                           const struct br_sweep_tally *tally, enum br_grade required_grade);
