/* Programs and primitives; compare harness/draw.c and harness/programs.c. */
#include "harness/draw.h"
#include "harness/standalone/writer.h"

#include <stdlib.h>
#include <string.h>

/* More vertices than this are kept off the program's stack. */
#define MOST_ON_THE_STACK 60

static void write_shader(struct writer *writer, const char *stage, const struct glsl_key *key,
                         void (*write_source)(FILE *out, const struct glsl_key *key))
{
    struct text source;
    text_open(&source);
    write_source(source.out, key);
    FILE *out = writer->data.out;
    int column = fprintf(out, "static const char %s_%zu[] = \"", stage, writer->program_count);
    const char *line = text_string(&source);
    for (const char *end; (end = strchr(line, '\n')); line = end + 1) {
        line += strspn(line, " ");
        if (column + (end - line) + (int)strlen("\\n\";") > LINE_LENGTH)
            column = fprintf(out, "\"\n    \"");
        column += fprintf(out, "%.*s\\n", (int)(end - line), line);
    }
    fputs("\";\n", out);
    text_close(&source);
}

static size_t find_program(struct writer *writer, const struct glsl_key *key)
{
    size_t index = 0;
    while (index < writer->program_count &&
           memcmp(&writer->programs[index].key, key, sizeof *key) != 0)
        index++;
    if (index < writer->program_count)
        return index;

    write_shader(writer, "vertex", key, glsl_write_vertex);
    write_shader(writer, "fragment", key, glsl_write_fragment);
    fprintf(writer->out, "programs[%zu] = build_program(vertex_%zu, fragment_%zu);\n", index, index,
            index);
    writer->programs =
        memory_or_abort(realloc(writer->programs, (index + 1) * sizeof *writer->programs));
    writer->programs[index] = (struct program){.key = *key};
    writer->program_in_use = ++writer->program_count;
    return index;
}

static void write_uniform(struct writer *writer, const char *call, const char *arguments,
                          float *kept, const float *values, size_t count)
{
    if (memcmp((const void *)kept, (const void *)values, count * sizeof *values) == 0)
        return;
    memcpy(kept, values, count * sizeof *values);
    fprintf(writer->out, "%s(glGetUniformLocation(programs[%zu], %s, (GLfloat[]){\n    ", call,
            writer->program_in_use - 1, arguments);
    write_floats(writer->out, values, count, 16);
    fputs("});\n", writer->out);
}

static void write_program(struct writer *writer, const struct br_machine *machine)
{
    const struct standalone_request *request = writer->request;
    struct glsl_key key = glsl_key_of(&machine->state, &request->scene->target, &request->caps);
    size_t index = find_program(writer, &key);
    struct program *program = &writer->programs[index];
    if (writer->program_in_use != index + 1)
        fprintf(writer->out, "glUseProgram(programs[%zu]);\n", index);
    writer->program_in_use = index + 1;

    float values[32];
    for (int i = 0; i < 16; i++) {
        values[i] = (float)br_stack_top(&machine->modelview)->m[i];
        values[16 + i] = (float)br_stack_top(&machine->projection)->m[i];
    }
    write_uniform(writer, "glUniformMatrix4fv", "\"matrices\"), 2, GL_FALSE",
                  program->matrix_values, values, BR_COUNT(program->matrix_values));
    glsl_fog_values(&machine->state.fog, values);
    if (key.fog_mode)
        write_uniform(writer, "glUniform4fv", "\"fog\"), 2", program->fog_values, values,
                      BR_COUNT(program->fog_values));
}

void write_no_program(struct writer *writer)
{
    if (writer->program_in_use)
        fputs("glUseProgram(0);\n", writer->out);
    writer->program_in_use = 0;
}

/* A unit without an image never reads its coordinates. */
static void write_texcoords(struct writer *writer, const struct br_machine *machine,
                            const struct br_vertex *vertex)
{
    for (int unit = 0; unit < BR_UNITS; unit++) {
        if (machine->state.units[unit].image.format)
            WRITE_CALL(writer, MULTI_TEX_COORD, GL_TEXTURE0 + unit, vertex->texcoord[unit][0],
                       vertex->texcoord[unit][1]);
    }
}

static void write_immediately(struct writer *writer, const struct br_machine *machine)
{
    write_no_program(writer);
    WRITE_CALL(writer, BEGIN, machine->batch.mode);
    for (size_t i = 0; i < machine->batch.count; i++) {
        const struct br_vertex *vertex = &machine->batch.vertices[i];
        const double *at = vertex->position;
        write_texcoords(writer, machine, vertex);
        WRITE_CALL(writer, VERTEX, at[0], at[1], at[2], at[3]);
    }
    fputs("glEnd();\n", writer->out);
    write_texcoords(writer, machine, &machine->current);
}

void write_batch(struct writer *writer, const struct br_machine *machine)
{
    if (draw_is_immediate(machine)) {
        write_immediately(writer, machine);
        return;
    }
    size_t count = draw_vertex_count(&machine->batch);
    float *vertices = memory_or_abort(calloc((count + 1) * VERTEX_FLOATS, sizeof *vertices));
    GLenum mode = draw_unroll(&machine->batch, machine->state.shade_model == GL_FLAT, vertices);
    struct literal mode_name = literal_constant(BR_IN(PRIMITIVE), mode);
    if (writer->api != BR_API_ES1)
        write_program(writer, machine);

    if (count > MOST_ON_THE_STACK)
        fputs("{ static const GLfloat vertices[] = {\n    ", writer->out);
    else
        fprintf(writer->out, "draw(%s, %zu, (GLfloat[]){\n    ", mode_name.text, count);
    write_floats(writer->out, vertices, count ? count * VERTEX_FLOATS : 1, VERTEX_FLOATS);
    if (count > MOST_ON_THE_STACK)
        fprintf(writer->out, "};\n  draw(%s, %zu, vertices); }\n", mode_name.text, count);
    else
        fputs("});\n", writer->out);
    free(vertices);
}
