/* Makes the framebuffer that a scene asks for, and reads it. */
#pragma once

#include "harness/context.h"

/*
 * Always makes a new one, so that a result does not depend on what the case before left in hidden
 * channels or caches. Leaves the target bound. Disturbs the texture binding of unit 0.
 */
enum harness_result target_make(struct context *context, const struct br_target *wanted,
                                struct br_message *problem);

void target_set_draw_buffers(struct context *context, uint32_t mask);

/* One frame. It changes no state that a scene sees, unless the target is multisampled. */
void target_read(struct context *context, int first_row, int rows, float *pixels);

/* Binds a texture on the active unit and gives it an image; `pixels` may be NULL. */
void texture_define(struct context *context, GLuint texture, uint32_t format, int width, int height,
                    const void *pixels);

/* From limits.c. Both give the reason if the answer is no. */
bool texture_size_is_offered(const struct context *context, int width, int height,
                             struct br_message *problem);
bool target_is_within_limits(const struct context *context, const struct br_target *wanted,
                             struct br_message *problem);

/* Whether the specification lets a driver refuse the target that is being made. */
bool target_may_be_incomplete(const struct context *context, GLenum status);
bool target_may_lack_samples(const struct context *context);
/* Each format rounds the count of samples up to one of its own, and they need not agree. */
bool target_has_mixed_samples(const struct context *context);
