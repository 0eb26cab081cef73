/* The commands that set state. */
#include "reference/machine_parts.h"

#include "reference/range.h"

#include <string.h>

static void set_factors(struct br_machine *machine, struct br_blend_state *blend,
                        const double *args, bool separate)
{
    for (size_t half = 0; half < 2; half++) {
        uint32_t src = blend->src[half] = (uint32_t)args[separate ? 2 * half : 0];
        uint32_t dst = blend->dst[half] = (uint32_t)args[separate ? 2 * half + 1 : 1];
        if (src == BR_SRC_COLOR || src == BR_ONE_MINUS_SRC_COLOR || dst == BR_DST_COLOR ||
            dst == BR_ONE_MINUS_DST_COLOR)
            machine->needs |= BR_NEEDS(FULL_BLEND);
        if (dst == BR_SRC_ALPHA_SATURATE)
            machine->needs |= BR_NEEDS(SATURATE_DST);
    }
}

/* `args` are the call's, without its buffer index. */
static void set_buffer(struct br_machine *machine, enum br_op op, int buffer, const double *args)
{
    struct br_blend_state *blend = &machine->state.blend[buffer];
    switch (op) {
    case BR_OP_BLEND_FUNC:
    case BR_OP_BLEND_FUNC_I:
        set_factors(machine, blend, args, false);
        break;
    case BR_OP_BLEND_FUNC_SEPARATE:
    case BR_OP_BLEND_FUNC_SEPARATE_I:
        set_factors(machine, blend, args, true);
        break;
    case BR_OP_BLEND_EQUATION:
    case BR_OP_BLEND_EQUATION_I:
        blend->equation[0] = blend->equation[1] = (uint32_t)args[0];
        break;
    case BR_OP_BLEND_EQUATION_SEPARATE:
    case BR_OP_BLEND_EQUATION_SEPARATE_I:
        blend->equation[0] = (uint32_t)args[0];
        blend->equation[1] = (uint32_t)args[1];
        break;
    case BR_OP_COLOR_MASK:
    case BR_OP_COLOR_MASK_I:
        for (int c = 0; c < 4; c++)
            machine->state.color_mask[buffer][c] = args[c] != 0;
        break;
    default:
        blend->enabled = op == BR_OP_ENABLE || op == BR_OP_ENABLE_I;
    }
}

static void set_all_buffers(struct br_machine *machine, const struct br_command *command)
{
    for (int i = 0; i < BR_MAX_BUFFERS; i++)
        set_buffer(machine, command->op, i, command->args);
}

static bool set_indexed(struct br_machine *machine, const struct br_command *command,
                        struct br_message *problem)
{
    bool is_switch = command->op == BR_OP_ENABLE_I || command->op == BR_OP_DISABLE_I;
    double index = command->args[is_switch];
    if (is_switch && command->args[0] != BR_BLEND)
        return br_fail(problem, "%s is modelled for GL_BLEND only", br_ops[command->op].name);
    if (index >= BR_IMPOSSIBLE_INDEX)
        return br_machine_raise(machine, command, BR_INVALID_VALUE, "there is no such buffer");
    if (index >= BR_MAX_BUFFERS)
        return br_fail(problem, "draw buffers from %d on are not modelled", BR_MAX_BUFFERS);
    set_buffer(machine, command->op, (int)index, &command->args[1]);
    return true;
}

static void set_switch(struct br_machine *machine, const struct br_command *command)
{
    uint32_t name = (uint32_t)command->args[0];
    if (name == BR_BLEND)
        set_all_buffers(machine, command);
    else if (name == BR_TEXTURE_2D)
        machine->state.units[machine->active_unit].enabled = command->op == BR_OP_ENABLE;
    else
        *br_state_switch(&machine->state, name) = command->op == BR_OP_ENABLE;
}

static bool set_fog_choice(struct br_machine *machine, const struct br_command *command,
                           br_groups groups, uint32_t *choice)
{
    double value = command->args[1];
    if (value < 0 || value > UINT32_MAX || !br_enum_find(groups, (uint32_t)value))
        return br_machine_raise(machine, command, BR_INVALID_ENUM,
                                "that value does not belong to that parameter");
    *choice = (uint32_t)value;
    return true;
}

static bool set_fog(struct br_machine *machine, const struct br_command *command)
{
    struct br_fog_state *fog = &machine->state.fog;
    double value = command->args[1];
    switch ((uint32_t)command->args[0]) {
    case BR_FOG_MODE:
        return set_fog_choice(machine, command, BR_IN(FOG_MODE), &fog->mode);
    case BR_FOG_COORD_SRC:
        return set_fog_choice(machine, command, BR_IN(FOG_SOURCE), &fog->source);
    case BR_FOG_DISTANCE_MODE_NV:
        return set_fog_choice(machine, command, BR_IN(FOG_DISTANCE), &fog->distance_mode);
    case BR_FOG_COLOR:
        if (command->op != BR_OP_FOG_FV)
            return br_machine_raise(machine, command, BR_INVALID_ENUM,
                                    "GL_FOG_COLOR takes four values, through glFogfv");
        memcpy(fog->color, &command->args[1], sizeof fog->color);
        return true;
    case BR_FOG_DENSITY:
        if (value < 0)
            return br_machine_raise(machine, command, BR_INVALID_VALUE, "the density is negative");
        fog->density = value;
        return true;
    case BR_FOG_START:
        fog->start = value;
        return true;
    default:
        fog->end = value;
        return true;
    }
}

static bool set_box(struct br_machine *machine, const struct br_command *command, int box[4],
                    struct br_message *problem)
{
    const double *args = command->args;
    if (args[2] < 0 || args[3] < 0)
        return br_machine_raise(machine, command, BR_INVALID_VALUE, "the size is negative");
    for (int i = 0; i < 4; i++) {
        if (command->op == BR_OP_VIEWPORT && fabs(args[i]) > BR_MAX_SIZE)
            return br_fail(problem, "the viewport passes the limit of %d pixels", BR_MAX_SIZE);
        box[i] = (int)args[i];
    }
    return true;
}

static bool set_size(struct br_machine *machine, const struct br_command *command, double *size)
{
    if (command->args[0] <= 0)
        return br_machine_raise(machine, command, BR_INVALID_VALUE, "the size is not above 0");
    *size = command->args[0];
    return true;
}

static bool set_texture(struct br_machine *machine, const struct br_command *command,
                        struct br_message *problem)
{
    if (command->args[0] >= BR_UNITS)
        return br_fail(problem, "only texture units 0 and 1 are modelled");
    struct br_image image = br_image_of_texture(machine->scene, command);
    uint32_t format = image.format->id;
    if (format != BR_RGBA8 && format != BR_RGB8 && format != BR_ALPHA8 && format != BR_RGBA32F)
        return br_fail(problem, "a texture is GL_RGBA8, GL_RGB8, GL_ALPHA8 or GL_RGBA32F");
    if (image.width < 1 || image.width > BR_MAX_SIZE || image.height < 1 ||
        image.height > BR_MAX_SIZE)
        return br_fail(problem, "a texture's sides are 1 to %d texels", BR_MAX_SIZE);
    if (format == BR_RGBA32F)
        machine->needs |= BR_NEEDS(FLOAT_TEXTURE);
    struct br_unit *unit = &machine->state.units[(int)command->args[0]];
    unit->image = image;
    unit->enabled = true;
    return true;
}

/* The calls that copy their arguments into the state and cannot go wrong. */
static void copy_arguments(struct br_state *state, const struct br_command *command)
{
    const double *args = command->args;
    /* clang-format off */
    switch (command->op) {
    case BR_OP_BLEND_COLOR:   memcpy(state->blend_color, args, sizeof state->blend_color); break;
    case BR_OP_CLEAR_COLOR:   memcpy(state->clear_color, args, sizeof state->clear_color); break;
    case BR_OP_CLEAR_ACCUM:   memcpy(state->clear_accum, args, sizeof state->clear_accum); break;
    case BR_OP_CLEAR_DEPTH:   state->clear_depth = br_clamp(args[0], 0, 1); break;
    case BR_OP_CLEAR_STENCIL: state->clear_stencil = (int)args[0]; break;
    case BR_OP_LOGIC_OP:      state->logic_op = (uint32_t)args[0]; break;
    case BR_OP_DEPTH_FUNC:    state->depth_func = (uint32_t)args[0]; break;
    case BR_OP_DEPTH_MASK:    state->depth_mask = args[0] != 0; break;
    case BR_OP_STENCIL_MASK:  state->stencil.write_mask = (uint32_t)args[0]; break;
    case BR_OP_CULL_FACE:     state->cull_face = (uint32_t)args[0]; break;
    case BR_OP_FRONT_FACE:    state->front_face = (uint32_t)args[0]; break;
    case BR_OP_SHADE_MODEL:   state->shade_model = (uint32_t)args[0]; break;
    /* clang-format on */
    case BR_OP_CLAMP_COLOR:
        *(args[0] == BR_CLAMP_VERTEX_COLOR ? &state->clamp_vertex : &state->clamp_fragment) =
            (uint32_t)args[1];
        break;
    case BR_OP_DEPTH_RANGE:
        state->depth_range[0] = br_clamp(args[0], 0, 1);
        state->depth_range[1] = br_clamp(args[1], 0, 1);
        break;
    case BR_OP_ALPHA_FUNC:
        state->alpha_func = (uint32_t)args[0];
        state->alpha_reference = args[1];
        break;
    case BR_OP_STENCIL_FUNC:
        state->stencil.func = (uint32_t)args[0];
        state->stencil.reference = (int)args[1];
        state->stencil.value_mask = (uint32_t)args[2];
        break;
    case BR_OP_STENCIL_OP:
        state->stencil.on_fail = (uint32_t)args[0];
        state->stencil.on_depth_fail = (uint32_t)args[1];
        state->stencil.on_pass = (uint32_t)args[2];
        break;
    case BR_OP_SAMPLE_COVERAGE:
        state->sample_coverage = br_clamp(args[0], 0, 1);
        state->sample_coverage_invert = args[1] != 0;
        break;
    default: /* glHint, which a driver may ignore */
        break;
    }
}

static bool set_shader(struct br_machine *machine, uint32_t flags, struct br_message *problem)
{
    if ((flags & BR_SECOND_SOURCE) && (flags & (BR_SPLIT_OUTPUTS | BR_ADVANCED_BLEND)))
        return br_fail(problem, "SECOND_SOURCE goes with neither SPLIT_OUTPUTS nor ADVANCED_BLEND");
    machine->state.shader = flags ? flags : br_default_shader(&machine->scene->target);
    return true;
}

bool br_machine_set_state(struct br_machine *machine, const struct br_command *command,
                          struct br_message *problem)
{
    struct br_state *state = &machine->state;
    const double *args = command->args;
    switch (command->op) {
    case BR_OP_ENABLE:
    case BR_OP_DISABLE:
        set_switch(machine, command);
        return true;
    case BR_OP_BLEND_FUNC:
    case BR_OP_BLEND_FUNC_SEPARATE:
    case BR_OP_BLEND_EQUATION:
    case BR_OP_BLEND_EQUATION_SEPARATE:
    case BR_OP_COLOR_MASK:
        set_all_buffers(machine, command);
        return true;
    case BR_OP_ENABLE_I:
    case BR_OP_DISABLE_I:
    case BR_OP_BLEND_FUNC_I:
    case BR_OP_BLEND_FUNC_SEPARATE_I:
    case BR_OP_BLEND_EQUATION_I:
    case BR_OP_BLEND_EQUATION_SEPARATE_I:
    case BR_OP_COLOR_MASK_I:
        return set_indexed(machine, command, problem);
    case BR_OP_BLEND_BARRIER:
        machine->touched_since_barrier = false;
        return true;
    case BR_OP_FOG_I:
    case BR_OP_FOG_F:
    case BR_OP_FOG_FV:
        return set_fog(machine, command);
    case BR_OP_SCISSOR:
        return set_box(machine, command, state->scissor, problem);
    case BR_OP_VIEWPORT:
        return set_box(machine, command, state->viewport, problem);
    case BR_OP_POINT_SIZE:
        return set_size(machine, command, &state->point_size);
    case BR_OP_LINE_WIDTH:
        return set_size(machine, command, &state->line_width);
    case BR_OP_SAMPLE_MASK_I:
        if (args[0] >= BR_IMPOSSIBLE_INDEX)
            return br_machine_raise(machine, command, BR_INVALID_VALUE, "there is no such word");
        state->sample_mask = (uint32_t)args[1];
        return args[0] == 0 || br_fail(problem, "only word 0 of the sample mask is modelled");
    case BR_OP_ACTIVE_TEXTURE:
        machine->active_unit = (int)args[0] - BR_TEXTURE0;
        return true;
    case BR_OP_TEX_ENV:
        state->units[machine->active_unit].env_mode = (uint32_t)args[2];
        return true;
    case BR_OP_TEXTURE:
    case BR_OP_TEXTURE_COLOR:
    case BR_OP_TEXTURE_FILE:
        return set_texture(machine, command, problem);
    case BR_OP_SHADER:
        return set_shader(machine, (uint32_t)args[0], problem);
    case BR_OP_DRAW_BUFFERS:
        state->draw_buffers = (uint32_t)args[0];
        return state->draw_buffers >> machine->scene->target.buffer_count == 0 ||
               br_fail(problem, "draw_buffers names a buffer that the target lacks");
    default:
        copy_arguments(state, command);
        return true;
    }
}
