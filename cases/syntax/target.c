/* The directives that describe the target, and the target of a scene that names none. */
#include "cases/syntax/parser.h"

#include "reference/check.h"

static bool take_format(struct parser *parser, const struct value *value, uint32_t *format)
{
    if (!require_whole(parser, value, 0, UINT32_MAX))
        return false;
    *format = (uint32_t)value->number;
    return br_enum_find(BR_IN(FORMAT), *format) ||
           parser_fail(parser, value->at, "expected a target format, such as GL_RGBA8");
}

static bool take_count(struct parser *parser, const struct value *value, int *count)
{
    if (!require_whole(parser, value, INT32_MIN, INT32_MAX))
        return false;
    *count = (int)value->number;
    return true;
}

static bool set_surface(struct parser *parser, const struct call *call, struct br_target *target)
{
    if (parser->target_is_named)
        return parser_fail(parser, call->at,
                           "a scene has one target; attach(format) adds a draw buffer to it");
    parser->target_is_named = true;
    const struct value *size = &call->args[call->form.count - 2];
    if (call->form.kind != CALL_TARGET)
        target->surface = call->form.kind == CALL_PBUFFER ? BR_SURFACE_PBUFFER : BR_SURFACE_ACCUM;
    else if (!take_format(parser, &call->args[0], &target->formats[0]))
        return false;
    return take_count(parser, &size[0], &target->width) &&
           take_count(parser, &size[1], &target->height);
}

static bool apply(struct parser *parser, const struct call *call, struct br_target *target)
{
    switch (call->form.kind) {
    case CALL_ATTACH:
        if (target->buffer_count == BR_MAX_BUFFERS)
            return parser_fail(parser, call->at, "the target passes the limit of %d draw buffers",
                               BR_MAX_BUFFERS);
        return take_format(parser, &call->args[0], &target->formats[target->buffer_count++]);
    case CALL_SAMPLES:
        return take_count(parser, &call->args[0], &target->samples);
    case CALL_FRESH_CONTEXT:
        target->fresh_context = true;
        return true;
    default:
        return set_surface(parser, call, target);
    }
}

bool add_directive(struct parser *parser, const struct call *call)
{
    if (parser->scene->command_count)
        return parser_fail(parser, call->at, "%s must come before the first command, on line %u",
                           call->form.name, parser->origins[0].at.line);
    if (!apply(parser, call, &parser->scene->target))
        return false;

    /* Checking the target now, in a scene with nothing else to fault, gives its errors a place. */
    struct br_command nothing = {.op = BR_OP_EXPECT_ERROR};
    struct br_scene bare = {
        .target = parser->scene->target, .commands = &nothing, .command_count = 1};
    struct br_summary summary;
    struct br_message cause;
    return br_scene_check(&bare, BR_API_GL, &summary, &cause) ||
           parser_fail(parser, call->at, "%s", cause.text);
}

static bool uses_accum(const struct br_command *command)
{
    return command->op == BR_OP_ACCUM || command->op == BR_OP_CLEAR_ACCUM ||
           (command->op == BR_OP_CLEAR && ((uint32_t)command->args[0] & BR_ACCUM_BUFFER_BIT));
}

void infer_target(struct br_scene *scene)
{
    struct br_target *target = &scene->target;
    /* Backwards, so that the first image decides. */
    for (size_t i = scene->command_count; i-- > 0;) {
        const struct br_command *command = &scene->commands[i];
        if (uses_accum(command) && target->buffer_count == 1 && !target->samples)
            target->surface = BR_SURFACE_ACCUM;
        if (command->op == BR_OP_UPLOAD_FILE) {
            target->width = scene->bitmaps[(size_t)command->args[0]].width;
            target->height = scene->bitmaps[(size_t)command->args[0]].height;
        }
    }
}
