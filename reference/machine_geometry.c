/* The commands that place and draw primitives, and the other passes. */
#include "reference/machine_parts.h"

#include "reference/matrix.h"

#include <stdlib.h>
#include <string.h>

bool br_machine_set_matrix(struct br_machine *machine, const struct br_command *command,
                           struct br_message *problem)
{
    bool is_modelview = machine->matrix_mode == BR_MODELVIEW;
    struct br_matrix_stack *stack = is_modelview ? &machine->modelview : &machine->projection;
    int depth = is_modelview ? BR_MODELVIEW_DEPTH : BR_PROJECTION_DEPTH;
    int top = stack->top;
    struct br_matrix matrix;

    if (command->op == BR_OP_MATRIX_MODE) {
        machine->matrix_mode = (uint32_t)command->args[0];
    } else if (command->op == BR_OP_PUSH_MATRIX) {
        if (top + 1 == depth)
            return br_fail(problem, "glPushMatrix passes the %d levels that GL guarantees", depth);
        stack->levels[top + 1] = stack->levels[top];
        stack->operations[top + 1] = stack->operations[top];
        stack->top++;
    } else if (command->op == BR_OP_POP_MATRIX) {
        if (top == 0)
            return br_fail(problem, "glPopMatrix has no glPushMatrix to undo");
        stack->top--;
    } else if (!br_matrix_of_command(command, &matrix)) {
        br_machine_raise(machine, command, BR_INVALID_VALUE,
                         "the volume is empty, or does not lie before the eye");
    } else if (command->op == BR_OP_LOAD_IDENTITY || command->op == BR_OP_LOAD_MATRIX) {
        stack->levels[top] = matrix;
        stack->operations[top] = command->op == BR_OP_LOAD_MATRIX;
    } else {
        stack->levels[top] = br_matrix_product(&stack->levels[top], &matrix);
        stack->operations[top]++;
    }
    return true;
}

static bool add_vertex(struct br_batch *batch, const struct br_vertex *vertex,
                       struct br_message *problem)
{
    if (batch->count == batch->capacity) {
        if (batch->count > 3 * (size_t)BR_MAX_PRIMITIVES)
            return br_fail(problem, "the scene passes the limit of %d primitives",
                           BR_MAX_PRIMITIVES);
        size_t capacity = batch->capacity ? 2 * batch->capacity : 8;
        struct br_vertex *grown = realloc(batch->vertices, capacity * sizeof *grown);
        if (!grown)
            return br_fail(problem, "out of memory");
        batch->vertices = grown;
        batch->capacity = capacity;
    }
    batch->vertices[batch->count++] = *vertex;
    return true;
}

bool br_machine_add_vertex_data(struct br_machine *machine, const struct br_command *command,
                                struct br_message *problem)
{
    const double *args = command->args;
    struct br_vertex *current = &machine->current;
    switch (command->op) {
    case BR_OP_BEGIN:
        if (machine->inside_begin)
            return br_fail(problem, "glBegin comes before the last one's glEnd");
        machine->inside_begin = true;
        machine->begin_line = command->line;
        machine->batch.mode = (uint32_t)args[0];
        machine->batch.count = 0;
        return true;
    case BR_OP_VERTEX:
        if (!machine->inside_begin)
            return br_fail(problem, "a vertex outside glBegin and glEnd is undefined");
        memcpy(current->position, args, sizeof current->position);
        return add_vertex(&machine->batch, current, problem);
    case BR_OP_COLOR:
    case BR_OP_COLOR_UB:
        for (int c = 0; c < 4; c++)
            current->color[c] = command->op == BR_OP_COLOR ? args[c] : args[c] / 255;
        return true;
    case BR_OP_TEX_COORD:
        memcpy(current->texcoord[0], args, sizeof current->texcoord[0]);
        return true;
    case BR_OP_MULTI_TEX_COORD:
        memcpy(current->texcoord[(int)args[0] - BR_TEXTURE0], &args[1],
               sizeof current->texcoord[0]);
        return true;
    default:
        current->fog_coord = args[0];
        return true;
    }
}

static bool add_rectangle(struct br_machine *machine, const struct br_command *command,
                          struct br_message *problem)
{
    machine->batch.mode = BR_POLYGON;
    machine->batch.count = 0;
    for (int corner = 0; corner < 4; corner++) {
        bool right = corner == 1 || corner == 2;
        bool top = corner >= 2;
        struct br_vertex vertex = machine->current;
        vertex.position[0] = command->args[right ? 2 : 0];
        vertex.position[1] = command->args[top ? 3 : 1];
        vertex.position[2] = command->op == BR_OP_RECT ? 0 : command->args[4];
        vertex.position[3] = 1;
        for (int unit = 0; command->op == BR_OP_TEXTURED_RECT && unit < BR_UNITS; unit++) {
            vertex.texcoord[unit][0] = right;
            vertex.texcoord[unit][1] = top;
        }
        if (!add_vertex(&machine->batch, &vertex, problem))
            return false;
    }
    return true;
}

static bool check_advanced_draw(struct br_machine *machine, const struct br_command *command,
                                struct br_message *problem)
{
    const struct br_state *state = &machine->state;
    if (!br_state_uses_glsl(state, machine->api))
        return br_fail(problem, "an advanced equation needs shader(ADVANCED_BLEND)");
    if (state->draw_buffers & ~1U)
        return br_machine_raise(machine, command, BR_INVALID_OPERATION,
                                "an advanced equation can draw to buffer 0 only");
    if (!(state->shader & BR_ADVANCED_BLEND))
        return br_machine_raise(machine, command, BR_INVALID_OPERATION,
                                "an advanced equation needs shader(ADVANCED_BLEND)");
    if (machine->touched_since_barrier && !state->on.advanced_coherent)
        return br_fail(problem, "this draw is undefined without a glBlendBarrier before it");
    if (machine->touched_since_barrier)
        machine->needs |= BR_NEEDS(ADVANCED_COHERENT);
    return true;
}

static bool check_blended_draw(struct br_machine *machine, const struct br_command *command,
                               int buffer, struct br_message *problem)
{
    const struct br_state *state = &machine->state;
    if (machine->scene->target.formats[buffer] == BR_RGBA32F)
        machine->needs |= BR_NEEDS(FLOAT_BLEND);
    if (br_blend_is_advanced(&state->blend[buffer]))
        return check_advanced_draw(machine, command, problem);
    if (!br_blend_is_dual(&state->blend[buffer]))
        return true;
    if (state->draw_buffers & ~1U)
        return br_machine_raise(machine, command, BR_INVALID_OPERATION,
                                "SRC1 factors can draw to buffer 0 only");
    return (state->shader & BR_SECOND_SOURCE) ||
           br_fail(problem, "SRC1 factors are undefined without shader(SECOND_SOURCE)");
}

static bool draws_to_integers(const struct br_machine *machine)
{
    const struct br_target *target = &machine->scene->target;
    for (int i = 0; i < target->buffer_count; i++) {
        if ((machine->state.draw_buffers >> i & 1) &&
            br_format_is_integer(br_format_find(target->formats[i])))
            return true;
    }
    return false;
}

bool br_machine_draw(struct br_machine *machine, const struct br_command *command,
                     struct br_message *problem)
{
    if (command->op == BR_OP_END && !machine->inside_begin)
        return br_fail(problem, "glEnd has no glBegin");
    machine->inside_begin = false;
    if (command->op != BR_OP_END && !add_rectangle(machine, command, problem))
        return false;

    const struct br_state *state = &machine->state;
    if ((state->on.point_smooth || state->on.line_smooth || state->on.polygon_smooth) &&
        draws_to_integers(machine))
        return br_fail(problem, "smoothing is not modelled on an integer buffer");
    for (int i = 0; i < machine->scene->target.buffer_count && !machine->error; i++) {
        if (state->blend[i].enabled && (state->draw_buffers >> i & 1) &&
            !check_blended_draw(machine, command, i, problem))
            return false;
    }
    if ((state->shader & BR_SECOND_SOURCE) && (state->draw_buffers & ~1U) && !machine->error)
        return br_fail(problem, "shader(SECOND_SOURCE) writes buffer 0 only; use draw_buffers(1)");
    machine->touched_since_barrier |= !machine->error;
    return true;
}

static bool check_blit(const struct br_machine *machine, double unit, struct br_message *problem)
{
    const struct br_target *target = &machine->scene->target;
    const struct br_image *image = unit < BR_UNITS ? &machine->state.units[(int)unit].image : NULL;
    if (!image || !image->format || image->format->id != BR_RGBA8 ||
        image->width != target->width || image->height != target->height)
        return br_fail(problem, "blit needs a unit with an RGBA8 texture of the target's size");
    for (int i = 0; i < target->buffer_count; i++) {
        if (br_format_find(target->formats[i])->encoding != BR_ENCODING_UNORM || target->samples)
            return br_fail(problem, "blit needs a single-sampled, unsigned normalized target");
    }
    return true;
}

bool br_machine_other_pass(struct br_machine *machine, const struct br_command *command,
                           struct br_message *problem)
{
    const struct br_target *target = &machine->scene->target;
    if (command->op == BR_OP_ACCUM && target->surface != BR_SURFACE_ACCUM)
        return br_machine_raise(machine, command, BR_INVALID_OPERATION,
                                "only accum_pbuffer has an accumulation buffer");
    machine->touched_since_barrier = true;
    if (command->op == BR_OP_BLIT)
        return check_blit(machine, command->args[0], problem);
    if (command->op == BR_OP_CLEAR && ((uint32_t)command->args[0] & BR_COLOR_BUFFER_BIT) &&
        draws_to_integers(machine))
        return br_fail(problem, "glClear is undefined on an integer buffer; use upload_color");
    if (command->op == BR_OP_UPLOAD_FILE) {
        const struct br_bitmap *bitmap = &machine->scene->bitmaps[(size_t)command->args[0]];
        if (bitmap->width != target->width || bitmap->height != target->height)
            return br_fail(problem, "the image is %d x %d, but the target is %d x %d",
                           bitmap->width, bitmap->height, target->width, target->height);
    }
    return true;
}
