/* Turns a case of the exhaustive family into a plain one. */
#pragma once

#include "suite/judging/trial.h"

/*
 * Keeps the case's sample of inputs if the driver fails on that. Otherwise it runs the sweep and,
 * if that finds a fault, puts in the one-pixel scene of the worst input.
 */
void sweep_scene_take(struct harness *harness, struct test_case *test,
                      const struct trial_settings *settings);
