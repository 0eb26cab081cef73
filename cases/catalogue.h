/* The named cases. They are generated on demand, and each is a pure function of name and seed. */
#pragma once

#include "reference/scene.h"

#define CASE_NAME_SIZE 192
#define CASE_MAX_LABELS 8
#define CASE_DEFAULT_SEED 1

enum case_profile {
    PROFILE_QUICK,
    PROFILE_STANDARD,
    PROFILE_EXHAUSTIVE,
    PROFILE_FULL,
    PROFILE_ANY, /* every name that exists; not a value of --profile */
};

enum case_curve {
    CURVE_NONE,
    CURVE_FADE, /* red of the centre pixel, pass by pass */
    CURVE_FOG,  /* red along the middle row, whose edges are at the two `curve_distances` */
};

/* Why a case may pass with its draws left out. */
enum case_point {
    POINT_CHANGES,   /* it may not */
    POINT_NO_CHANGE, /* nothing changing is the point: it must fail with its draws forced through */
    POINT_FIGURES,   /* every step is under one code, so its figures are tested instead */
};

struct test_case {
    char name[CASE_NAME_SIZE];
    enum br_api api;
    const char *family;
    const char *about; /* one sentence on what it checks; may be NULL */
    uint64_t cost;     /* rough microseconds on a software driver; the same on every machine */

    /* What the report plots it by, such as "method" and "count". */
    struct case_label {
        const char *key;
        char value[48];
    } labels[CASE_MAX_LABELS];
    int label_count;

    bool keeps_images; /* even when it passes */
    enum case_curve curve;
    double curve_distances[2];
    enum case_point point;

    struct br_scene scene;
    bool is_sweep; /* the exhaustive family: `scene` has its state, over a sample of its inputs */
};

/* From a br_summary's work. */
uint64_t case_cost(double work);

const char *case_profile_name(enum case_profile profile);
bool case_profile_from_name(const char *name, enum case_profile *profile);

struct catalogue_filter {
    enum case_profile profile;
    unsigned apis;           /* BR_ON_GL and so on */
    enum br_api primary_api; /* where a profile runs what it runs on one API only */
    uint64_t seed;

    /* Spares building the scenes of unwanted names; may be NULL. */
    bool (*wants)(const char *name, void *context);
    /* The case lives only during the call. */
    void (*visit)(const struct test_case *test, void *context);
    void *context;
};

/* Visits the cases API by API and family by family, so that neighbours share shaders. */
void catalogue_visit(const struct catalogue_filter *filter);

/* Builds a case of any profile by its full name. False if there is none. */
bool catalogue_find(const char *name, uint64_t seed, struct test_case *test);
void case_free(struct test_case *test);
