/* What the standalone program should test, so that it fails on this driver and on no sound one. */
#pragma once

#include "harness/standalone/standalone.h"
#include "suite/judging/replay.h"

struct standalone_claim claim_of_whole_scene(enum standalone_check check);

/* The trial must have a finding. Plays the scene again. */
struct standalone_claim claim_of_trial(struct harness *harness, const struct test_case *test,
                                       const struct trial_settings *settings,
                                       const struct trial *trial);

/*
 * That the witness's pixel is legal under one of these fog models. The replay's frames must hold
 * its row.
 */
struct standalone_claim claim_of_interval(const struct replay *replay,
                                          const struct br_witness *witness, unsigned allowances,
                                          unsigned fog_models);
