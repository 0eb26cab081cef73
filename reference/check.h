/* Decides whether a scene can be played and judged, and what it needs. */
#pragma once

#include "reference/scene.h"

struct br_summary {
    br_features needs; /* the scene exists on the API if br_api_features covers them */
    size_t passes, draws, primitives;
    double work; /* as BR_MAX_WORK counts it */
};

/*
 * Takes any scene, however malformed; everything else takes only scenes that passed here.
 * `problem` carries the line of the command at fault.
 */
bool br_scene_check(const struct br_scene *scene, enum br_api api, struct br_summary *summary,
                    struct br_message *problem);

/* A driver with every feature of the API and exactly the target asked for. */
struct br_caps br_nominal_caps(enum br_api api, const struct br_target *target);
