#include "cases/syntax/suggest.h"

#include <stdbool.h>
#include <string.h>

#define WORD_SIZE sizeof((struct suggestion){0}.best)
#define MOST_EDITS 4

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return a == b || ((a ^ b) == ' ' && (a | ' ') >= 'a' && (a | ' ') <= 'z');
}

/* Insertions, deletions, replacements and swaps of neighbours; `limit` if it is no less. */
static size_t edit_distance(const char *a, const char *b, size_t limit)
{
    size_t a_length = strlen(a), b_length = strlen(b);
    if (b_length >= WORD_SIZE || a_length >= b_length + limit || b_length >= a_length + limit)
        return limit;

    size_t rows[3][WORD_SIZE];
    for (size_t j = 0; j <= b_length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        size_t smallest = row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            row[j] = least(least(above[j], row[j - 1]) + 1,
                           above[j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                row[j] = least(row[j], two_above[j - 2] + 1);
            smallest = least(smallest, row[j]);
        }
        if (smallest >= limit)
            return limit;
    }
    return rows[a_length % 3][b_length];
}

void suggestion_start(struct suggestion *suggestion, const char *typed)
{
    size_t allowed = least(1 + strlen(typed) / 6, MOST_EDITS);
    *suggestion = (struct suggestion){.typed = typed, .distance = allowed + 1};
}

void suggestion_offer(struct suggestion *suggestion, const char *candidate)
{
    size_t distance = edit_distance(suggestion->typed, candidate, suggestion->distance);
    if (distance < suggestion->distance) {
        suggestion->distance = distance;
        memcpy(suggestion->best, candidate, strlen(candidate) + 1);
    }
}

const char *suggestion_best(const struct suggestion *suggestion)
{
    return suggestion->best[0] ? suggestion->best : NULL;
}
