/* One case played on the driver and judged. */
#pragma once

#include "cases/catalogue.h"
#include "harness/harness.h"
#include "reference/rules.h"
#include "reference/statistics.h"

#include <jansson.h>

enum trial_status {
    TRIAL_PASS,
    TRIAL_WARN,
    TRIAL_FAIL,
    TRIAL_SKIP,
    TRIAL_LOST, /* the context is gone: a Crash, and the worker must be replaced */
};

enum trial_pictures {
    PICTURES_NONE,
    PICTURES_USUAL, /* on Fail and Warn, and for cases that keep images */
    PICTURES_ALL,
};

struct trial_settings {
    enum trial_pictures pictures;
    enum br_grade required_grade; /* a lower one fails; BR_GRADE_LEGAL requires nothing */
    uint64_t seed;
    bool floor_only; /* for benchmarks: the same draws and reads, but no reference or judging */
    void (*progress)(void *context);  /* called often while work advances; may be NULL */
    void (*step_away)(void *context); /* the driver rests until the next progress; may be NULL */
    void *context;
};

/* One colour buffer: after the pass that holds the finding, or else at the end. */
struct picture {
    int width, height; /* 0 if there is no picture */
    int buffer;
    size_t pass;
    uint32_t format;
    int bits[4];     /* 0 for a missing channel */
    double scale[4]; /* the stored value of 1.0: the largest code, or 1 on floats */

    /* Stored units, [row][x][RGBA], bottom row first. Undefined bounds are infinite. */
    float *driver, *exact, *low, *high, *unclamped;
    bool is_clamped; /* whether `unclamped` differs from `exact` */
};

struct trial {
    enum trial_status status;
    struct br_message message;      /* one line; empty on a Pass */
    const struct br_citation *rule; /* on Fail and Warn */
    bool has_witness;
    struct br_witness witness; /* the pixel of the finding, or else the least accurate one */
    bool straight_only;        /* the finding shows only when nothing is read between passes */
    struct br_caps caps;
    struct picture picture;

    /* The case's line of results.jsonl, but for "seconds", "outcome" and "images". */
    json_t *record;
};

/* The scene must have passed br_scene_check. Handles sweeps too. Free the trial afterwards. */
void trial_run(struct harness *harness, const struct test_case *test,
               const struct trial_settings *settings, struct trial *trial);
void trial_free(struct trial *trial);

/* Parts of a record, for the sweeps to share. */
json_t *record_accuracy(const struct br_accuracy *accuracy, const char *unit);
json_t *record_witness(const struct br_witness *witness);

/* A JSON string from any bytes: what is not UTF-8 becomes U+FFFD. */
json_t *record_text(const char *text);
