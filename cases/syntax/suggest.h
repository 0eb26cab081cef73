/* Picks the candidate that a mistyped word most likely meant. */
#pragma once

#include <stddef.h>

struct suggestion {
    const char *typed; /* must outlive the search */
    char best[192];
    size_t distance;
};

void suggestion_start(struct suggestion *suggestion, const char *typed);

/* Copies the candidate if it is the nearest so far. Letter case does not count. */
void suggestion_offer(struct suggestion *suggestion, const char *candidate);

/* NULL when nothing is near. */
const char *suggestion_best(const struct suggestion *suggestion);
