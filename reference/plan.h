/* A scene prepared for one driver: its passes, each with its state and geometry. */
#pragma once

#include "reference/state.h"

struct br_plan;

/* The scene must have passed br_scene_check and must outlive the plan. NULL without memory. */
struct br_plan *br_plan_create(const struct br_scene *scene, const struct br_caps *caps);
void br_plan_free(struct br_plan *plan);

size_t br_plan_pass_count(const struct br_plan *plan);
const struct br_command *br_plan_pass_command(const struct br_plan *plan, size_t pass);
const struct br_state *br_plan_pass_state(const struct br_plan *plan, size_t pass);
