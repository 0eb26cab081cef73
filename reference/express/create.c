/* Decides whether a pass has a short way, and settles what all its pixels share. */
#include "reference/express/blend.h"

#include <stdlib.h>

/* In pixels or texels. With less stray than this, no centre is in doubt. */
#define LITTLE_STRAY 0.125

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
            maps &= fabs(varying->at[i] * sizes[axis] - triangle->window[i][axis]) < 1e-4;
    }
    return maps;
}

static bool is_plain_draw(const struct br_plan *plan, const struct br_pass *pass)
{
    const struct br_state *state = pass->state;
    const struct br_switches *on = &state->on;
    const struct br_blend_state *blend = &state->blend[0];
    const struct br_geometry *geometry = pass->geometry;
    if (on->depth_test || on->stencil_test || on->alpha_test || on->fog || on->logic_op ||
        (state->shader & ~(uint32_t)BR_GLSL) || !br_shade_is_precise(plan, pass) ||
        !(state->draw_buffers & 1) || br_unit_is_active(&state->units[1]) ||
        (blend->enabled && (br_blend_is_advanced(blend) || br_blend_is_dual(blend))))
        return false;
    const struct br_primitive *triangles = geometry->primitives;
    return geometry->corners == 3 && geometry->count == 2 && !geometry->is_smooth &&
           is_half_a_rectangle(&triangles[0]) && is_half_a_rectangle(&triangles[1]) &&
           have_one_color(triangles);
}

static void set_grid(struct grids *grids, int lane, const struct br_grid *grid)
{
    grids->is_float = br_grid_is_float(grid);
    grids->codes[lane] = grid->largest_code;
    grids->ulp_of_one[lane] = br_grid_step(grid, 1);
    grids->smallest_normal[lane] = grid->smallest_normal;
    grids->min[lane] = grid->min;
    grids->is_single[lane] = -(grid->bits >= 32);
}

static void set_value(struct values *values, int lane, struct br_value value)
{
    values->unclamped[lane] = value.unclamped;
    values->ideal[lane] = value.ideal;
    values->range.low[lane] = value.range.low;
    values->range.high[lane] = value.range.high;
}

static bool set_target(struct br_express *express, const struct br_channels *channels)
{
    express->is_even = true;
    for (int c = 0; c < 4; c++) {
        const struct br_grid *grid = &channels->grids[c];
        set_grid(&express->own, c, grid);
        set_grid(&express->admitted, c, c == 3 ? &channels->alpha_grid : grid);
        set_grid(&express->weights, c, c == 3 ? grid : &channels->alpha_grid);
        express->is_even &= grid->bits == channels->alpha_grid.bits;
        express->has[c] = -channels->has[c];
    }
    return channels->is_float || channels->grids[0].encoding == BR_ENCODING_UNORM;
}

static void set_coverage(struct br_express *express, const struct br_pass *pass)
{
    const struct br_state *state = pass->state;
    int *box = express->box;
    memcpy(box, pass->geometry->primitives[0].box, sizeof express->box);
    for (int axis = 0; axis < 2 && state->on.scissor_test; axis++) {
        double first = state->scissor[axis];
        box[axis] = (int)br_max(box[axis], first);
        box[2 + axis] = (int)br_clamp(first + state->scissor[2 + axis] - 1, -1, box[2 + axis]);
    }
    for (int c = 0; c < 4; c++) {
        bool is_written = state->color_mask[0][c] && express->has[c];
        express->written[c] = -is_written;
        express->written_bits |= is_written << c;
    }
}

static bool set_shading(struct br_express *express, const struct br_plan *plan,
                        const struct br_pass *pass)
{
    const struct br_primitive *triangles = pass->geometry->primitives;
    const struct br_hit hit = {.primitive = triangles};
    bool is_white = true;
    for (int c = 0; c < 4; c++) {
        struct br_value color = br_hit_attribute(&hit, BR_ATTRIBUTE_COLOR + c);
        color.unclamped = br_hit_attribute(&hit, BR_ATTRIBUTE_UNCLAMPED + c).ideal;
        set_value(&express->color, c, color);
        is_white &= br_range_is(color.range, 1) && color.unclamped == 1;
    }
    express->error = br_shade_error(plan, pass);
    express->clamps_fragments = pass->clamps_fragments;
    express->clamps_stages = pass->clamps_fragments && !pass->uses_glsl;

    const struct br_unit *unit = &pass->state->units[0];
    if (!br_unit_is_active(unit))
        return true;
    const struct br_image *image = express->image = &unit->image;
    express->is_one_texel = image->width == 1 && image->height == 1;
    express->modulates = unit->env_mode == BR_MODULATE && !is_white;
    for (int c = 0; c < 4; c++)
        express->textured[c] = -(image->format->bits[c] > 0);
    return (unit->env_mode == BR_MODULATE || unit->env_mode == BR_REPLACE) &&
           (express->is_one_texel || (maps_one_to_one(&triangles[0], image, express->error) &&
                                      maps_one_to_one(&triangles[1], image, express->error)));
}

static bool set_blending(struct br_express *express, const struct br_pass *pass)
{
    const struct br_blend_state *state = &pass->state->blend[0];
    express->blends = state->enabled;
    for (int half = 0; half < 2; half++)
        express->halves[half] = (struct blend_half){
            state->equation[half],
            {br_factor_decode(state->src[half], 3 * half),
             br_factor_decode(state->dst[half], 3 * half)},
        };
    express->has_two_halves = state->equation[0] != state->equation[1] ||
                              state->src[0] != state->src[1] || state->dst[0] != state->dst[1] ||
                              state->src[0] == BR_SRC_ALPHA_SATURATE ||
                              state->dst[0] == BR_SRC_ALPHA_SATURATE;

    struct br_value given[4];
    struct br_value admitted[4];
    struct values constant = {0};
    for (int c = 0; c < 4; c++)
        given[c] = br_value_of(pass->state->blend_color[c]);
    br_channels_admit(pass->buffers, 0, given, admitted);
    for (int c = 0; c < 4; c++)
        set_value(&constant, c, admitted[c]);
    express->constant = incoming_of(express, constant);
    return ranges_are_tame(constant.range);
}

static bool set_up(struct br_express *express, const struct br_plan *plan,
                   const struct br_pass *pass)
{
    if (pass->uploads) {
        *express = (struct br_express){
            .box = {0, 0, pass->uploads->width - 1, pass->uploads->height - 1},
            .image = pass->uploads,
            .is_upload = true,
            .written_bits = 0xf,
        };
        return set_target(express, plan->buffers[0]);
    }
    if (!pass->geometry || !is_plain_draw(plan, pass) || !set_target(express, pass->buffers))
        return false;
    set_coverage(express, pass);
    return set_shading(express, plan, pass) && set_blending(express, pass);
}

struct br_express *br_express_create(const struct br_plan *plan, const struct br_pass *pass)
{
    struct br_express express = {0};
    if (pass->is_void || plan->buffer_count > 1 || plan->samples > 1 ||
        !set_up(&express, plan, pass))
        return NULL;
    struct br_express *kept = malloc(sizeof *kept);
    if (kept)
        *kept = express;
    return kept;
}
