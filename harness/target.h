/* Makes the framebuffer that a scene asks for, and reads it. */
#pragma once

#include "harness/context.h"

/* Leaves the target bound. Disturbs the texture binding of unit 0. */
enum harness_result target_make(struct context *context, const struct br_target *wanted,
                                struct br_message *problem);

void target_set_draw_buffers(struct context *context, uint32_t mask);

/* One frame. It changes no state that a scene sees, unless the target is multisampled. */
void target_read(struct context *context, int first_row, int rows, float *pixels);

/* Binds a texture on the active unit and gives it an image; `pixels` may be NULL. */
void texture_define(struct context *context, GLuint texture, uint32_t format, int width, int height,
                    const void *pixels);
bool texture_size_is_offered(const struct context *context, int width, int height,
                             struct br_message *problem);
