/* Decides whether a pass has a short way, and settles what all its pixels share. */
#include "reference/express/blend.h"

#include "reference/express/rectangle.h"

#include <stdlib.h>

static void set_grid(struct grids *grids, int lane, const struct br_grid *grid)
{
    grids->is_float = br_grid_is_float(grid);
    grids->codes[lane] = grid->largest_code;
    grids->ulp_of_one[lane] = br_grid_step(grid, 1);
    grids->smallest_normal[lane] = grid->smallest_normal;
    grids->min[lane] = grid->min;
    grids->is_single[lane] = -(grid->bits >= 32);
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

static void set_mask(struct br_express *express, const struct br_state *state)
{
    for (int c = 0; c < 4; c++) {
        bool is_written = state->color_mask[0][c] && express->has[c];
        express->written[c] = -is_written;
        express->written_bits |= is_written << c;
    }
}

static void set_shading(struct br_express *express, const struct br_plan *plan,
                        const struct br_pass *pass)
{
    const struct br_hit hit = {.primitive = pass->geometry->primitives};
    struct br_value color[4];
    bool is_white = true;
    for (int c = 0; c < 4; c++) {
        color[c] = br_hit_attribute(&hit, BR_ATTRIBUTE_COLOR + c);
        color[c].unclamped = br_hit_attribute(&hit, BR_ATTRIBUTE_UNCLAMPED + c).ideal;
        is_white &= br_range_is(color[c].range, 1) && color[c].unclamped == 1;
    }
    express->color = values_load(color);
    express->error = br_shade_error(plan, pass);
    express->clamps_fragments = pass->clamps_fragments;
    express->clamps_stages = pass->clamps_fragments && !pass->uses_glsl;

    const struct br_unit *unit = &pass->state->units[0];
    if (!br_unit_is_active(unit))
        return;
    const struct br_image *image = express->image = &unit->image;
    express->is_one_texel = image->width == 1 && image->height == 1;
    express->modulates = unit->env_mode == BR_MODULATE && !is_white;
    for (int c = 0; c < 4; c++)
        express->textured[c] = -(image->format->bits[c] > 0);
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
    for (int c = 0; c < 4; c++)
        given[c] = br_value_of(pass->state->blend_color[c]);
    br_channels_admit(pass->buffers, 0, given, admitted);
    express->constant = incoming_of(express, values_load(admitted));
    return ranges_are_tame(express->constant.value.range) &&
           !(state->enabled && (br_blend_is_advanced(state) || br_blend_is_dual(state)));
}

static bool set_up(struct br_express *express, const struct br_plan *plan,
                   const struct br_pass *pass)
{
    if (pass->uploads) {
        express->is_upload = true;
        express->image = pass->uploads;
        express->written_bits = 0xf;
        return plan->samples == 1 && set_target(express, plan->buffers[0]);
    }
    if (!pass->geometry || pass->state->on.logic_op || !(pass->state->draw_buffers & 1) ||
        !set_target(express, pass->buffers))
        return false;
    set_mask(express, pass->state);
    express->is_rectangle = br_is_plain_rectangle(plan, pass);
    if (express->is_rectangle)
        set_shading(express, plan, pass);
    return set_blending(express, pass);
}

struct br_express *br_express_create(const struct br_plan *plan, const struct br_pass *pass)
{
    struct br_express express = {0};
    if (pass->is_void || plan->buffer_count > 1 || !set_up(&express, plan, pass))
        return NULL;
    struct br_express *kept = malloc(sizeof *kept);
    if (kept)
        *kept = express;
    return kept;
}
