#include "reference/express/rectangle.h"

#include "reference/shade.h"

/* In pixels or texels. A few such strays together still leave no centre in doubt. */
#define LITTLE_STRAY 0.0625

static bool is_near(double a, double b)
{
    return fabs(a - b) < LITTLE_STRAY;
}

/* Whether a triangle is half of a rectangle on whole pixels, with its neighbour across the cut. */
static bool is_half_a_rectangle(const struct br_primitive *triangle)
{
    int apex = 0;
    while (apex < 3 && triangle->neighbours[apex] == BR_NO_NEIGHBOUR)
        apex++;
    if (apex == 3 || !triangle->is_affine || triangle->may_be_clipped ||
        !is_near(triangle->shift, 0))
        return false;

    double whole[3][2];
    for (int i = 0; i < 3; i++) {
        for (int axis = 0; axis < 2; axis++) {
            double position = triangle->window[(apex + i) % 3][axis];
            whole[i][axis] = br_floor(position + 0.5);
            if (!is_near(position, whole[i][axis]))
                return false;
        }
    }
    return (whole[0][0] == whole[1][0] && whole[0][1] == whole[2][1]) ||
           (whole[0][0] == whole[2][0] && whole[0][1] == whole[1][1]);
}

static bool have_one_color(const struct br_primitive triangles[2])
{
    bool same = true;
    for (int i = BR_ATTRIBUTE_COLOR; i < BR_ATTRIBUTE_TEXCOORD; i++) {
        const struct br_varying *a = &triangles[0].varyings[i];
        const struct br_varying *b = &triangles[1].varyings[i];
        same &= a->is_constant && b->is_constant && a->at[0] == b->at[0] &&
                a->leeway.low == b->leeway.low && a->leeway.high == b->leeway.high;
    }
    return same;
}

/* Whether each pixel takes the texel of its own coordinates. */
static bool maps_one_to_one(const struct br_primitive *triangle, const struct br_image *image,
                            double error)
{
    const int sizes[2] = {image->width, image->height};
    bool maps = true;
    for (int axis = 0; axis < 2; axis++) {
        const struct br_varying *varying = &triangle->varyings[BR_ATTRIBUTE_TEXCOORD + axis];
        double stray = (br_range_magnitude(varying->leeway) + error) * sizes[axis];
        maps &= triangle->box[2 + axis] < sizes[axis] && is_near(stray, 0);
        for (int i = 0; i < 3; i++)
            maps &= is_near(varying->at[i] * sizes[axis], triangle->window[i][axis]);
    }
    return maps;
}

static bool has_plain_texture(const struct br_plan *plan, const struct br_pass *pass)
{
    const struct br_unit *unit = &pass->state->units[0];
    const struct br_image *image = &unit->image;
    const struct br_primitive *triangles = pass->geometry->primitives;
    double error = br_shade_error(plan, pass);
    return (unit->env_mode == BR_MODULATE || unit->env_mode == BR_REPLACE) &&
           ((image->width == 1 && image->height == 1) ||
            (maps_one_to_one(&triangles[0], image, error) &&
             maps_one_to_one(&triangles[1], image, error)));
}

bool br_is_plain_rectangle(const struct br_plan *plan, const struct br_pass *pass)
{
    const struct br_state *state = pass->state;
    const struct br_switches *on = &state->on;
    const struct br_geometry *geometry = pass->geometry;
    const struct br_primitive *triangles = geometry->primitives;
    if (plan->samples > 1 || on->depth_test || on->stencil_test || on->alpha_test || on->fog ||
        (state->shader & ~(uint32_t)BR_GLSL) || !br_shade_is_precise(plan, pass) ||
        br_unit_is_active(&state->units[1]))
        return false;
    return geometry->corners == 3 && geometry->count == 2 && !geometry->is_smooth &&
           is_half_a_rectangle(&triangles[0]) && is_half_a_rectangle(&triangles[1]) &&
           have_one_color(triangles) &&
           (!br_unit_is_active(&state->units[0]) || has_plain_texture(plan, pass));
}
