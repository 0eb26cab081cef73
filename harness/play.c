#include "harness/play.h"

#include "harness/calls.h"
#include "harness/draw.h"
#include "harness/programs.h"
#include "harness/target.h"

#include <math.h>

/* Colours and references may be kept in fixed point. */
#define QUERY_TOLERANCE (1.0 / 255)

static void clear_everything(struct context *context)
{
    static const GLint zeros[4];
    const GladGLContext *gl = &context->gl;
    const struct br_target *wanted = &context->target.wanted;
    gl->Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT |
              (wanted->surface == BR_SURFACE_ACCUM ? GL_ACCUM_BUFFER_BIT : 0));
    for (int i = 0; i < wanted->buffer_count; i++) {
        enum br_encoding encoding = br_format_find(wanted->formats[i])->encoding;
        if (encoding == BR_ENCODING_INT)
            gl->ClearBufferiv(GL_COLOR, i, zeros);
        else if (encoding == BR_ENCODING_UINT)
            gl->ClearBufferuiv(GL_COLOR, i, (const GLuint *)zeros);
    }
}

/*
 * A driver may flush when a texture that it has sampled is defined again, and a flush may change
 * the rounding. With new textures, a play depends on no earlier one.
 */
static void renew_textures(struct context *context)
{
    const GladGLContext *gl = &context->gl;
    gl->DeleteTextures(BR_UNITS, context->unit_textures);
    gl->DeleteTextures(1, &context->upload_texture);
    gl->GenTextures(BR_UNITS, context->unit_textures);
    gl->GenTextures(1, &context->upload_texture);
}

static enum harness_result start(struct context *context, const struct br_machine *machine,
                                 struct br_message *problem)
{
    const struct br_target *wanted = &machine->scene->target;
    renew_textures(context);
    if (wanted->fresh_context) {
        context->gl.Viewport(0, 0, wanted->width, wanted->height);
        context->gl.Scissor(0, 0, wanted->width, wanted->height);
        if (wanted->buffer_count > 1)
            target_set_draw_buffers(context, machine->state.draw_buffers);
    } else {
        calls_set_state(context, &machine->state);
        calls_reset_vertex_state(context);
    }
    clear_everything(context);
    return context_check(context, "setting the initial state", problem);
}

static enum harness_result check_state(struct context *context, const struct br_command *command,
                                       struct br_message *problem)
{
    GLenum name = (GLenum)command->args[0];
    GLfloat values[16] = {0};
    if (br_enum_find(BR_IN(SWITCH), name))
        values[0] = context->gl.IsEnabled(name);
    else
        context->gl.GetFloatv(name, values);
    enum harness_result result = context_check(context, "the query", problem);

    for (int i = 0; i < br_query_size(name) && result == HARNESS_OK; i++) {
        double expected = command->args[1 + i];
        if (fabs(values[i] - expected) <= QUERY_TOLERANCE)
            continue;
        br_fail(problem, "value %d of %s is %g, not %g", i + 1,
                br_enum_find(BR_IN(SWITCH) | BR_IN(QUERY), name)->name, values[i], expected);
        result = HARNESS_FAILED;
    }
    return result;
}

/* The calls that exist on `gl` only, and that a GLSL draw replaces with arrays. */
static bool is_immediate_only(enum br_op op)
{
    return op == BR_OP_BEGIN || op == BR_OP_VERTEX || br_ops[op].role == BR_ROLE_DRAW;
}

static void issue_call(struct context *context, const struct br_machine *machine,
                       const struct br_command *command)
{
    bool is_immediate = draw_is_immediate(machine);
    if (!calls_reach_driver(context->api, command) ||
        (is_immediate_only(command->op) && !is_immediate))
        return;
    if (command->op == BR_OP_BEGIN || command->op == BR_OP_RECT)
        programs_use_none(context);

    bool lacks_begin = machine->inside_begin && machine->error && !is_immediate;
    if (lacks_begin)
        context->gl.Begin(GL_POINTS);
    calls_issue(context, command);
    if (lacks_begin)
        context->gl.End();
}

static enum harness_result issue(struct context *context, const struct br_machine *machine,
                                 const struct br_command *command, struct br_message *problem)
{
    switch (command->op) {
    case BR_OP_TEXTURE:
    case BR_OP_TEXTURE_COLOR:
    case BR_OP_TEXTURE_FILE:
        return images_set_texture(context, machine, (int)command->args[0], problem);
    case BR_OP_UPLOAD:
    case BR_OP_UPLOAD_COLOR:
    case BR_OP_UPLOAD_FILE:
        return images_upload(context, machine, command, problem);
    case BR_OP_BLIT:
        images_blit(context, (int)command->args[0]);
        return HARNESS_OK;
    case BR_OP_DRAW_BUFFERS:
        target_set_draw_buffers(context, machine->state.draw_buffers);
        return HARNESS_OK;
    case BR_OP_EXPECT_STATE:
        return check_state(context, command, problem);
    default:
        break;
    }
    bool draws = br_ops[command->op].role == BR_ROLE_DRAW;
    if (draws && machine->error && br_blend_is_dual(&machine->state.blend[0]) &&
        context->offer.caps.max_dual_source_buffers > 1) {
        br_fail(problem, "the driver has dual-source blending on several draw buffers");
        return HARNESS_UNSUPPORTED;
    }
    if (draws && (command->op == BR_OP_TEXTURED_RECT || !draw_is_immediate(machine)))
        return draw_batch(context, machine, problem);
    issue_call(context, machine, command);
    return HARNESS_OK;
}

static enum harness_result check_error(struct context *context, const struct br_machine *machine,
                                       enum br_op op, struct br_message *problem)
{
    GLenum error = context_take_error(context);
    GLenum expected = machine->pending_error;
    /* OpenGL 4.6 prints INVALID_VALUE for a bad logic op; older texts give INVALID_ENUM. */
    if (error == expected || (expected && op == BR_OP_LOGIC_OP && error == GL_INVALID_VALUE)) {
        context->last_debug_message[0] = '\0';
        return HARNESS_OK;
    }
    enum harness_result result = context_blame(context, error, br_ops[op].name, problem);
    struct br_message got = *problem;
    if (expected)
        br_fail(problem, "%s, but must give %s", got.text,
                br_enum_find(BR_IN(ERROR), expected)->name);
    return result;
}

static enum harness_result read_frame(struct context *context,
                                      const struct harness_readback *readback, size_t frame,
                                      struct br_message *problem)
{
    const struct br_target *wanted = &context->target.wanted;
    size_t size = (size_t)wanted->buffer_count * (size_t)readback->rows * (size_t)wanted->width * 4;
    target_read(context, readback->first_row, readback->rows, readback->pixels + frame * size);
    return context_check(context, "glReadPixels", problem);
}

enum harness_result play_scene(struct context *context, struct br_machine *machine,
                               const struct harness_readback *readback, struct br_message *problem)
{
    enum harness_result result = start(context, machine, problem);
    struct br_cursor cursor = {.scene = machine->scene};
    size_t frame = 0;
    for (const struct br_command *command;
         result == HARNESS_OK && (command = br_cursor_next(&cursor));) {
        if (!br_machine_step(machine, command, problem))
            return HARNESS_FAILED;
        result = issue(context, machine, command, problem);
        if (result == HARNESS_OK && !machine->inside_begin)
            result = check_error(context, machine, command->op, problem);
        if (result != HARNESS_OK)
            problem->line = command->line;
        if (result != HARNESS_OK || !readback || !br_op_is_pass(command->op))
            continue;
        if (readback->every_pass)
            result = read_frame(context, readback, frame++, problem);
        if (readback->progress)
            readback->progress(readback->context);
    }
    if (result == HARNESS_OK && readback && !readback->every_pass)
        result = read_frame(context, readback, 0, problem);
    return result;
}
