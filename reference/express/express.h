/*
 * A short way through the usual passes: uploads, and rectangles that lie on whole pixels and meet
 * no test. It takes four channels at a time, and must come to what br_pixel_apply does under the
 * natural reading. Only the judge's first look goes this way; findings are traced the long way.
 */
#pragma once

#include "reference/pixel.h"

struct br_express;

/* NULL if the pass has no short way, or without memory. Free it with free(). */
struct br_express *br_express_create(const struct br_plan *plan, const struct br_pass *pass);

/*
 * Applies the pass to one pixel, and to the `other` track's unless that is NULL. The
 * effect lacks `unchanged_operand`. False, with nothing changed, where the long way is needed.
 */
bool br_express_apply(const struct br_express *express, struct br_pixel *pixel,
                      struct br_pixel *other, struct br_effect *effect);
