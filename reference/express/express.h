/*
 * Short ways through the usual passes, four channels at a time. They must come to what
 * br_pixel_apply does under the natural reading, but leave out `unchanged_operand`. Only the
 * judge's first look takes them; whatever it finds is traced the long way.
 *
 * Both ways return false, with nothing changed, where the long way is needed.
 */
#pragma once

#include "reference/pixel.h"

/* NULL if the pass has no short way, or without memory. Free it with free(). */
struct br_express *br_express_create(const struct br_plan *plan, const struct br_pass *pass);

/*
 * The whole of an upload, or of a rectangle that lies on whole pixels and meets no test, for a
 * pixel in the pass's reach. `other` is the same pixel on a second track, or NULL.
 */
bool br_express_apply(const struct br_express *express, struct br_pixel *pixel,
                      struct br_pixel *other, struct br_effect *effect);

/* The blending and storing of any fragment that has passed its tests. */
bool br_express_merge(const struct br_express *express, const struct br_value color[4],
                      struct br_stored *stored, struct br_effect *effect);
