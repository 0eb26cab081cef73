/* The tests between a fragment and the colour buffers (OpenGL 4.6, 14.9.3 and 17.3). */
#pragma once

#include "reference/pixel.h"

/* The sample mask, sample coverage and alpha-to-coverage, for one of the pixel's sample slots. */
struct br_decision br_sample_is_covered(const struct br_step *step, struct br_value alpha,
                                        int slot);

struct br_decision br_alpha_test(const struct br_step *step, struct br_value alpha);

/* Runs the stencil and depth tests on a fragment that `arrives`, and updates both buffers. */
void br_depth_stencil(const struct br_step *step, const struct br_fragment *fragment,
                      struct br_decision arrives, struct br_sample *sample, struct br_gates *gates);
