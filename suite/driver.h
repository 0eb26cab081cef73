/* The driver as a results header describes it. */
#pragma once

#include "harness/harness.h"

#include <jansson.h>

/* Makes a context for each of the APIs. Those that the driver lacks go under "lacks". */
json_t *driver_describe(struct harness *harness, unsigned apis);
/* The APIs that a description holds. */
unsigned driver_apis(const json_t *driver);
/* Compares the APIs that both describe. If they differ, `difference` names both. */
bool driver_is_same(const json_t *a, const json_t *b, struct br_message *difference);

/* `pattern` is an extended regular expression, or NULL for any renderer. */
bool renderer_is_expected(const char *pattern, const char *renderer);
