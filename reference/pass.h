/* The inside of a plan. */
#pragma once

#include "reference/fog.h"
#include "reference/plan.h"

struct br_pass {
    const struct br_command *command;
    struct br_state *state;       /* passes in a row share equal states and geometry */
    struct br_geometry *geometry; /* of a draw */
    struct br_image *uploads;     /* of an upload: one per buffer */
    struct br_express *express;   /* NULL without a short way; shared like the state */
    const struct br_channels *buffers;
    int reach[4]; /* x0, y0, x1, y1: no pixel outside changes. The ends are included */
    bool is_void; /* the call is illegal, so nothing changes */
    bool uses_glsl, clamps_fragments;
    uint64_t enables; /* differs where invariance between two draws is not required */
};

static inline bool br_pass_reaches(const struct br_pass *pass, int x, int y)
{
    return x >= pass->reach[0] && y >= pass->reach[1] && x <= pass->reach[2] && y <= pass->reach[3];
}

/* An `expect`, and how many passes come before it. */
struct br_expectation {
    const struct br_command *command;
    size_t passes;
};

struct br_plan {
    const struct br_scene *scene;
    struct br_caps caps;
    struct br_channels buffers[2][BR_MAX_BUFFERS]; /* with sRGB conversion off and on */
    struct br_grid depth_grid, accum_grid;
    int buffer_count;

    /* With coverage masks the samples are held twice: the count rounded down, and rounded up. */
    int samples, sample_sets;
    bool has_sample_mask;

    unsigned allowances; /* those that apply to this API */
    unsigned fog_models; /* a bit for each that the scene can tell apart; 0 without fixed fog */
    bool has_free_fog_distance;
    bool has_draws;

    struct br_pass *passes;
    size_t pass_count;
    struct br_expectation *expectations;
    size_t expectation_count;
};

/* One reading of the specification. */
struct br_reading {
    unsigned allowances;
    enum br_fog_model fog_model;
};
