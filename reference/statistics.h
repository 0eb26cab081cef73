/* Accuracy figures. Those of separate tiles merge into those of the whole. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum br_grade {
    BR_GRADE_EXACT,    /* correctly rounded */
    BR_GRADE_FAITHFUL, /* under one step */
    BR_GRADE_LEGAL,
};

/* Signed error in quarter steps, to the nearest: -4 to 4 steps, and the ends take the rest. */
#define BR_HISTOGRAM_BINS 33
#define BR_BINS_PER_STEP 4

/* One channel of one pixel after one pass. Values are in stored units (see format.h). */
struct br_witness {
    int x, y, buffer, channel;
    uint64_t pass;
    double source[4], destination[4]; /* the last fragment, and the pixel before the pass */
    double exact, low, high, driver;
};

struct br_accuracy {
    uint64_t samples; /* channel values measured */
    uint64_t correctly_rounded;
    double max_error;                     /* in steps, or ULPs on floats */
    double error_sum, absolute_error_sum; /* driver minus exact */
    uint64_t histogram[BR_HISTOGRAM_BINS];
    struct br_witness worst;
};

/* Counts one error. True if it is the worst so far: the caller then fills in `worst`. */
bool br_accuracy_add(struct br_accuracy *accuracy, double error);
void br_accuracy_merge(struct br_accuracy *total, const struct br_accuracy *part);
enum br_grade br_accuracy_grade(const struct br_accuracy *accuracy);
const char *br_grade_name(enum br_grade grade);
