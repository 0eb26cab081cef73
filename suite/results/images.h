/* A case's PNGs and raw values, under images/ in the results folder. */
#pragma once

#include "suite/judging/trial.h"

/* Writes the four files and adds "images" to the record. */
bool images_write(const char *folder, const struct picture *picture, json_t *record,
                  struct br_message *problem);
/* Copies those that are there. */
bool images_copy(const char *from, const char *to, const char *name, struct br_message *problem);
void images_remove(const char *folder, const char *name);

/* Writes the script that holds the picture's values. */
bool raw_write(FILE *out, const char *name, const struct picture *picture);

/* How much a result deserves its images; the same on every run. */
uint64_t images_rank(const json_t *record);

/* Keeps the images of the worst cases only. Start it zeroed, with `most` set. */
struct image_cap {
    size_t most, count, dropped;
    struct ranked_name {
        uint64_t rank;
        char *name;
    } * kept; /* worst first */
};

/* Counts a case in. If that displaces a case, even this one, its images are removed. */
void image_cap_add(struct image_cap *cap, const char *folder, const json_t *record);
/* A case that ranks below this need not write any. */
uint64_t image_cap_threshold(const struct image_cap *cap);
void image_cap_free(struct image_cap *cap);
