/* The parts of an explanation's text. */
#pragma once

#include "suite/explain/history.h"

/* A constant as the specification writes it, without GL_. */
const char *constant_name(br_groups groups, uint32_t value);

/* "passes", "fails" or "undecided". */
const char *outcome_name(struct br_decision decision);

bool fog_applies(const struct br_pass *pass);

/* The tests and the arithmetic of one fragment. Returns whether that began a table. */
bool narrate_fragment(const struct history *history, const struct br_pass *pass,
                      const struct fragment_event *event);
