/* A scene's commands as statements; compare harness/play.c. */
#include "harness/calls.h"
#include "harness/draw.h"
#include "harness/standalone/writer.h"

#include <string.h>

static const char *es_name(enum br_op op)
{
    /* clang-format off */
    switch (op) {
    case BR_OP_DEPTH_RANGE: return "glDepthRangef";
    case BR_OP_CLEAR_DEPTH: return "glClearDepthf";
    case BR_OP_FOG_I:       return "glFogf";
    case BR_OP_ORTHO:       return "glOrthof";
    case BR_OP_FRUSTUM:     return "glFrustumf";
    default:                return br_ops[op].name;
    }
    /* clang-format on */
}

void write_call(struct writer *writer, const struct br_command *command)
{
    if (!calls_reach_driver(writer->api, command))
        return;
    struct text call;
    text_open(&call);
    writer->request->print_command(call.out, writer->request->scene, command);
    fprintf(writer->out, "%s%s\n",
            br_api_is_es(writer->api) ? es_name(command->op) : br_ops[command->op].name,
            strchr(text_string(&call), '('));
    text_close(&call);
}

static void write_query(struct writer *writer, const struct br_command *command)
{
    uint32_t query = (uint32_t)command->args[0];
    struct literal name = literal_constant(BR_IN(SWITCH) | BR_IN(QUERY), query);
    if (br_enum_find(BR_IN(SWITCH), query)) {
        fprintf(writer->out, "EXPECT(glIsEnabled(%s), %s);\n", name.text,
                literal_of(command->args[1]).text);
        return;
    }
    for (int i = 0; i < br_query_size(query); i++)
        fprintf(writer->out, "EXPECT(query(%s, %d), %s);\n", name.text, i,
                literal_of(command->args[1 + i]).text);
}

static void write_expected_error(struct writer *writer, const struct br_command *command)
{
    /* OpenGL 4.6 and older texts name different errors for a bad logic op. */
    uint32_t error = (uint32_t)command->args[0];
    if (error == GL_INVALID_ENUM && command[-1].op == BR_OP_LOGIC_OP)
        fputs("EXPECT(glGetError() != GL_NO_ERROR, 1);\n", writer->out);
    else
        fprintf(writer->out, "EXPECT(glGetError(), %s);\n",
                literal_constant(BR_IN(ERROR), error).text);
}

static void write_gl_call(struct writer *writer, const struct br_command *command)
{
    const struct br_machine *machine = &writer->machine;
    enum br_op op = command->op;
    bool is_immediate = draw_is_immediate(machine);
    if (br_ops[op].role == BR_ROLE_DRAW && (op == BR_OP_TEXTURED_RECT || !is_immediate)) {
        write_batch(writer, machine);
        return;
    }
    if ((op == BR_OP_BEGIN || op == BR_OP_VERTEX) && !is_immediate)
        return;
    if (op == BR_OP_BEGIN || op == BR_OP_RECT)
        write_no_program(writer);

    bool lacks_begin = machine->inside_begin && machine->error && !is_immediate;
    fputs(lacks_begin ? "glBegin(GL_POINTS);\n" : "", writer->out);
    write_call(writer, command);
    fputs(lacks_begin ? "glEnd();\n" : "", writer->out);
}

static void write_command(struct writer *writer, const struct br_command *command)
{
    switch (command->op) {
    case BR_OP_TEXTURE:
    case BR_OP_TEXTURE_COLOR:
    case BR_OP_TEXTURE_FILE:
        write_texture(writer, command);
        break;
    case BR_OP_UPLOAD:
    case BR_OP_UPLOAD_COLOR:
    case BR_OP_UPLOAD_FILE:
        write_upload(writer, command);
        break;
    case BR_OP_BLIT:
        write_blit(writer, (int)command->args[0]);
        break;
    case BR_OP_DRAW_BUFFERS:
        write_draw_buffers(writer, writer->machine.state.draw_buffers);
        break;
    case BR_OP_EXPECT_STATE:
        write_query(writer, command);
        break;
    case BR_OP_EXPECT_ERROR:
        write_expected_error(writer, command);
        break;
    default:
        write_gl_call(writer, command);
    }
}

/* An error that the last pass raises is still to be taken. */
static bool is_finished(const struct writer *writer)
{
    return writer->passes_done >= writer->request->claim.passes && !writer->machine.pending_error;
}

static void write_step(struct writer *writer, const struct br_command *command)
{
    const struct standalone_claim *claim = &writer->request->claim;
    struct br_message problem;
    bool was_illegal = writer->machine.pending_error;
    if (!br_machine_step(&writer->machine, command, &problem))
        memory_or_abort(NULL); /* the scene has been checked, so only memory can be lacking */
    write_command(writer, command);
    writer->passes_done += br_op_is_pass(command->op);
    bool ends_pass = br_op_is_pass(command->op) || (was_illegal && writer->passes_done);
    if (claim->reads_between && ends_pass && !writer->machine.pending_error && !is_finished(writer))
        fprintf(writer->out, "read_pixel(%d, %d, before);\n", claim->x, claim->y);
}

static void write_rounds(FILE *out, const char *body, size_t rounds, int depth)
{
    if (rounds < 2 || !*body) {
        fputs(body, out);
        return;
    }
    char counter = (char)('i' + depth);
    fprintf(out, "for (int %c = 0; %c < %zu; %c++) {\n", counter, counter, rounds, counter);
    for (const char *end; (end = strchr(body, '\n')); body = end + 1)
        fprintf(out, "    %.*s\n", (int)(end - body), body);
    fputs("}\n", out);
}

static size_t end_of_block(const struct br_scene *scene, size_t first)
{
    size_t at = first;
    for (int open = 1; open; at++)
        open +=
            (scene->commands[at].op == BR_OP_REPEAT) - (scene->commands[at].op == BR_OP_END_REPEAT);
    return at - 1;
}

static void write_block(struct writer *writer, size_t first, size_t end, int depth);

/* Rounds can differ, as when the first builds a program. Equal ones in a row become a loop. */
static void write_repeat(struct writer *writer, size_t first, size_t end, int depth)
{
    FILE *outer = writer->out;
    struct text texts[2];
    struct text *last = &texts[0];
    size_t equal_rounds = 0;
    size_t count = (size_t)writer->request->scene->commands[first - 1].args[0];
    text_open(last);
    for (size_t i = 0; i < count && !is_finished(writer); i++) {
        struct text *round = last == &texts[0] ? &texts[1] : &texts[0];
        text_open(round);
        writer->out = round->out;
        write_block(writer, first, end, depth + 1);
        if (strcmp(text_string(round), text_string(last)) != 0) {
            write_rounds(outer, text_string(last), equal_rounds, depth);
            equal_rounds = 0;
        }
        equal_rounds++;
        text_close(last);
        last = round;
    }
    write_rounds(outer, text_string(last), equal_rounds, depth);
    text_close(last);
    writer->out = outer;
}

static void write_block(struct writer *writer, size_t first, size_t end, int depth)
{
    const struct br_scene *scene = writer->request->scene;
    for (size_t i = first; i < end && !is_finished(writer); i++) {
        if (scene->commands[i].op == BR_OP_REPEAT) {
            size_t block_end = end_of_block(scene, i + 1);
            write_repeat(writer, i + 1, block_end, depth);
            i = block_end;
        } else {
            write_step(writer, &scene->commands[i]);
        }
    }
}

void write_scene(struct writer *writer)
{
    write_block(writer, 0, writer->request->scene->command_count, 0);
}
