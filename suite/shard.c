/* Splits a selection evenly by cost, in the same way on every machine. */
#include "suite/selection.h"

#include "suite/judging/replay.h"

#include <stdlib.h>

static int costliest_first(const void *a, const void *b)
{
    const struct entry *first = *(const struct entry *const *)a;
    const struct entry *second = *(const struct entry *const *)b;
    if (first->cost != second->cost)
        return first->cost < second->cost ? 1 : -1;
    return first < second ? -1 : 1;
}

void selection_keep_shard(struct selection *selection, int shard, int shard_count)
{
    struct entry **order = must_have(malloc(selection->count * sizeof(struct entry *)));
    uint64_t *loads = must_have(calloc((size_t)shard_count, sizeof *loads));
    for (size_t i = 0; i < selection->count; i++)
        order[i] = &selection->entries[i];
    qsort(order, selection->count, sizeof(struct entry *), costliest_first);

    for (size_t i = 0; i < selection->count; i++) {
        int lightest = 0;
        for (int k = 1; k < shard_count && loads[lightest]; k++)
            lightest = loads[k] < loads[lightest] ? k : lightest;
        loads[lightest] += order[i]->cost;
        if (lightest + 1 != shard) {
            free(order[i]->name);
            order[i]->name = NULL;
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < selection->count; i++) {
        if (selection->entries[i].name)
            selection->entries[kept++] = selection->entries[i];
    }
    selection->count = kept;
    free(order);
    free(loads);
}
