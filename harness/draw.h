/* Sends primitives and images to the driver. */
#pragma once

#include "harness/context.h"

/* The floats of one vertex in an array: position, colour, and both units' texture coordinates. */
#define VERTEX_FLOATS 12

/* Cuts a batch into separate points, lines or triangles. Returns their mode. */
GLenum draw_unroll(const struct br_batch *batch, bool flat, float *vertices);
size_t draw_vertex_count(const struct br_batch *batch);

/* Whether the driver gets the scene's own glBegin, glVertex, glEnd and glRectf. */
bool draw_is_immediate(const struct br_machine *machine);
/* Draws the machine's batch, unless the driver already got it call by call. */
enum harness_result draw_batch(struct context *context, const struct br_machine *machine,
                               struct br_message *problem);

/* The commands that carry images. */
enum harness_result images_set_texture(struct context *context, const struct br_machine *machine,
                                       int unit, struct br_message *problem);
enum harness_result images_upload(struct context *context, const struct br_machine *machine,
                                  const struct br_command *command, struct br_message *problem);
void images_blit(struct context *context, int unit);
/* Replaces the pixels of a single-sampled buffer of a framebuffer object. */
void images_replace_buffer(struct context *context, const struct br_machine *machine, int buffer,
                           const void *pixels);
