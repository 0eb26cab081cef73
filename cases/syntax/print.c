#include "cases/syntax/syntax.h"

#include "cases/syntax/arguments.h"
#include "cases/syntax/number.h"

#include <stdlib.h>

#define INDENT 4

static void print_constant(FILE *out, br_groups groups, uint32_t value)
{
    const struct br_enum *row = br_enum_find(groups, value);
    if (row)
        fputs(row->name, out);
    else
        fprintf(out, "0x%04X", (unsigned)value);
}

static void print_bits(FILE *out, br_groups groups, uint32_t bits)
{
    const char *separator = "";
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row));) {
        if (bits & row->value) {
            fprintf(out, "%s%s", separator, row->name);
            separator = " | ";
            bits &= ~row->value;
        }
    }
    if (bits || !*separator) {
        fputs(separator, out);
        print_constant(out, groups, bits);
    }
}

static void print_path(FILE *out, const char *path)
{
    fputc('"', out);
    for (; path && *path; path++) {
        if (*path == '"' || *path == '\\')
            fputc('\\', out);
        fputc(*path, out);
    }
    fputc('"', out);
}

/* The constants that a number stands for, as in glFogf(GL_FOG_MODE, GL_LINEAR). */
static br_groups groups_behind_number(const struct br_command *command, int index)
{
    if (argument_is_fog_value(command->op, index))
        return argument_fog_choices(command->args[0]);
    if (command->op != BR_OP_EXPECT_STATE || index != 1)
        return 0;
    switch ((uint32_t)command->args[0]) {
    case BR_BLEND_SRC:
    case BR_BLEND_DST:
    case BR_BLEND_SRC_RGB:
    case BR_BLEND_DST_RGB:
    case BR_BLEND_SRC_ALPHA:
    case BR_BLEND_DST_ALPHA:
        return BR_IN(FACTOR) | BR_IN(DUAL_FACTOR);
    case BR_BLEND_EQUATION_RGB:
    case BR_BLEND_EQUATION_ALPHA:
        return BR_IN(EQUATION) | BR_IN(ADVANCED);
    case BR_ALPHA_TEST_FUNC:
    case BR_DEPTH_FUNC:
        return BR_IN(COMPARE);
    case BR_LOGIC_OP_MODE:
        return BR_IN(LOGIC_OP);
    default:
        return argument_fog_choices(command->args[0]);
    }
}

static void print_real(FILE *out, const struct br_command *command, int index)
{
    double value = command->args[index];
    const struct br_enum *row = NULL;
    if (value >= 0 && value <= UINT32_MAX && value == (uint32_t)value)
        row = br_enum_find(groups_behind_number(command, index), (uint32_t)value);
    bool is_float = br_ops[command->op].args[index].kind == BR_ARG_FLOAT;
    fputs(row ? row->name : number_write(value, is_float).text, out);
}

static bool is_mask(enum br_op op, int index)
{
    return (op == BR_OP_STENCIL_FUNC || op == BR_OP_STENCIL_MASK || op == BR_OP_SAMPLE_MASK_I) &&
           index == br_op_arg_count(op) - 1;
}

static void print_argument(FILE *out, const struct br_scene *scene,
                           const struct br_command *command, int index)
{
    const struct br_arg *arg = &br_ops[command->op].args[index];
    double value = command->args[index];
    if (arg->kind == BR_ARG_ENUM)
        print_constant(out, arg->groups, (uint32_t)value);
    else if (arg->kind == BR_ARG_BITS)
        print_bits(out, arg->groups, (uint32_t)value);
    else if (arg->kind == BR_ARG_BOOL)
        print_constant(out, BR_IN(BOOLEAN), (uint32_t)value);
    else if (arg->kind == BR_ARG_BITMAP)
        print_path(out, scene->bitmaps[(size_t)value].path);
    else if (is_mask(command->op, index))
        fprintf(out, "0x%02X", (unsigned)value);
    else
        print_real(out, command, index);
}

/* The values that a query lacks are left out, unless that would lose one. */
static int printed_count(const struct br_command *command)
{
    int count = br_op_arg_count(command->op);
    if (command->op != BR_OP_EXPECT_STATE || br_query_size((uint32_t)command->args[0]) > 1)
        return count;
    return command->args[2] == 0 && command->args[3] == 0 && command->args[4] == 0 ? 2 : count;
}

void scene_print_command(FILE *out, const struct br_scene *scene, const struct br_command *command)
{
    fputs(br_ops[command->op].name, out);
    if (command->op == BR_OP_END_REPEAT)
        return;

    int count = printed_count(command);
    int array_size = argument_array_size(command->op);
    fputc('(', out);
    for (int i = 0; i < count; i++) {
        fputs(i ? ", " : "", out);
        fputs(i == count - array_size ? "(GLfloat[]){" : "", out);
        print_argument(out, scene, command, i);
    }
    fputs(array_size ? "})" : ")", out);
    fputs(command->op == BR_OP_REPEAT ? " {" : ";", out);
}

static void print_target(FILE *out, const struct br_target *target)
{
    if (target->surface == BR_SURFACE_FRAMEBUFFER) {
        fputs("target(", out);
        print_constant(out, BR_IN(FORMAT), target->formats[0]);
        fputs(", ", out);
    } else {
        fputs(target->surface == BR_SURFACE_ACCUM ? "accum_pbuffer(" : "pbuffer(", out);
    }
    fprintf(out, "%d, %d);\n", target->width, target->height);
    for (int i = 1; i < target->buffer_count; i++) {
        fputs("attach(", out);
        print_constant(out, BR_IN(FORMAT), target->formats[i]);
        fputs(");\n", out);
    }
    if (target->samples)
        fprintf(out, "samples(%d);\n", target->samples);
    if (target->fresh_context)
        fputs("fresh_context();\n", out);
}

bool scene_print(FILE *out, const struct br_scene *scene)
{
    print_target(out, &scene->target);
    int depth = 0;
    bool inside_begin = false;
    for (size_t i = 0; i < scene->command_count; i++) {
        const struct br_command *command = &scene->commands[i];
        depth -= command->op == BR_OP_END_REPEAT;
        inside_begin &= command->op != BR_OP_END;
        fprintf(out, "%*s", INDENT * (depth + inside_begin), "");
        scene_print_command(out, scene, command);
        fputc('\n', out);
        depth += command->op == BR_OP_REPEAT;
        inside_begin |= command->op == BR_OP_BEGIN;
    }
    return fflush(out) == 0 && !ferror(out);
}

char *scene_to_text(const struct br_scene *scene)
{
    char *text = NULL;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        return NULL;
    bool printed = scene_print(out, scene);
    if (fclose(out) == 0 && printed)
        return text;
    free(text);
    return NULL;
}
