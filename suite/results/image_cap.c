/* Bounds the images of a run in which very much fails. */
#include "suite/results/images.h"

#include "reference/hash.h"
#include "suite/expectations/expectations.h"
#include "suite/judging/replay.h"
#include "suite/results/reader.h"

#include <stdlib.h>

/* Known failures must not crowd a new one out. A worker knows no outcome, so it assumes news. */
static uint64_t gravity(const json_t *record)
{
    const char *status = text_at(record, "status");
    if (strcmp(status, "Fail") == 0)
        return outcome_is_successful(text_at(record, "outcome")) ? 2 : 3;
    return strcmp(status, "Warn") == 0;
}

uint64_t images_rank(const json_t *record)
{
    /* Errors of like size share a rank, so that the kept cases spread over the families. */
    double error = number_at(json_object_get(record, "accuracy"), "max_error");
    uint64_t size = (uint64_t)br_min(log2(1 + error), 6) / 2;
    return gravity(record) << 60 | size << 56 | br_hash_text(0, text_at(record, "name")) >> 8;
}

uint64_t image_cap_threshold(const struct image_cap *cap)
{
    return cap->count < cap->most ? 0 : cap->count ? cap->kept[cap->count - 1].rank : UINT64_MAX;
}

void image_cap_add(struct image_cap *cap, const char *folder, const json_t *record)
{
    struct ranked_name added = {images_rank(record), must_have(strdup(text_at(record, "name")))};
    cap->kept = must_have(realloc(cap->kept, (cap->count + 1) * sizeof added));
    size_t at = cap->count++;
    for (; at > 0 && cap->kept[at - 1].rank < added.rank; at--)
        cap->kept[at] = cap->kept[at - 1];
    cap->kept[at] = added;
    if (cap->count > cap->most) {
        char *displaced = cap->kept[--cap->count].name;
        images_remove(folder, displaced);
        free(displaced);
        cap->dropped++;
    }
}

void image_cap_free(struct image_cap *cap)
{
    for (size_t i = 0; i < cap->count; i++)
        free(cap->kept[i].name);
    free(cap->kept);
    *cap = (struct image_cap){0};
}
