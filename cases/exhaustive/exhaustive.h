/* What a case of the exhaustive family tells the code that sweeps it. */
#pragma once

#include "reference/scene.h"
#include "reference/sweep/judge.h"

/* The blend state that a sweep's scene sets. */
struct br_sweep_state exhaustive_state(const struct br_scene *scene);

/* Makes a scene of one pixel that blends this input. Free it afterwards. */
void exhaustive_pixel_scene(struct br_scene *scene, const struct br_sweep *sweep,
                            const struct br_sweep_input *input);
