/*
 * What a family needs to yield its cases. A family runs once per API:
 *
 *     struct br_scene *scene = case_begin(sink, IN_STANDARD, "rgba8.%s", word);
 *     if (scene) {
 *         BR_EMIT(scene, ...);
 *         case_end(sink);
 *     }
 *
 * case_end drops a case that needs what the API cannot have, so families need not ask.
 */
#pragma once

#include "cases/catalogue.h"

/* The profiles that hold a case. */
enum {
    IN_NO_PROFILE = 0, /* found by its full name only */
    IN_FULL = 1 << PROFILE_FULL,
    IN_EXHAUSTIVE = IN_FULL | 1 << PROFILE_EXHAUSTIVE,
    IN_STANDARD = IN_FULL | 1 << PROFILE_STANDARD,
    IN_QUICK = IN_STANDARD | 1 << PROFILE_QUICK,
};

struct case_sink {
    enum br_api api;
    bool is_primary_api;   /* may decide a case's profiles, never its work */
    struct test_case test; /* between case_begin and case_end the family may fill it in */

    /* The catalogue's own. */
    const struct catalogue_filter *filter;
    const char *family;
};

/* Starts the case API.FAMILY.rest with an empty scene, or returns NULL if nobody wants it. */
struct br_scene *case_begin(struct case_sink *sink, unsigned profiles, const char *rest, ...)
    BR_PRINTF(3, 4);
void case_end(struct case_sink *sink);

/* The open case's nth random number, from its name and --seed. */
uint32_t case_seed(const struct case_sink *sink, uint32_t n);

void case_label(struct case_sink *sink, const char *key, const char *value, ...) BR_PRINTF(3, 4);

/* POINT_NO_CHANGE for the states whose result is the destination. */
enum case_point point_of_blend(uint32_t equation, uint32_t src, uint32_t dst);

struct case_family {
    const char *name;
    void (*generate)(struct case_sink *sink);
};

/* Every family but `exhaustive`, in running order; the last row has no name. */
extern const struct case_family case_families[];
void exhaustive_cases(struct case_sink *sink);
