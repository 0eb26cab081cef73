/* What the catalogue's tests share. */
#pragma once

#include "cases/catalogue.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static inline void walk_profile(enum case_profile profile, unsigned apis,
                                void (*visit)(const struct test_case *test, void *context),
                                void *context)
{
    catalogue_visit(&(struct catalogue_filter){profile, apis, BR_API_ES3, CASE_DEFAULT_SEED, NULL,
                                               visit, context});
}
