#include "harness/programs.h"

#include <stdlib.h>
#include <string.h>

#define LOG_SIZE 800

static bool attach_shader(const GladGLContext *gl, const struct program *program, GLenum stage,
                          struct br_message *problem)
{
    char *source = NULL;
    size_t size;
    FILE *out = open_memstream(&source, &size);
    if (!out)
        return br_fail(problem, "out of memory");
    (stage == GL_VERTEX_SHADER ? glsl_write_vertex : glsl_write_fragment)(out, &program->key);
    fclose(out);

    GLuint shader = gl->CreateShader(stage);
    gl->ShaderSource(shader, 1, (const GLchar *const *)&source, NULL);
    gl->CompileShader(shader);
    free(source);
    GLint is_compiled = 0;
    char log[LOG_SIZE] = "";
    gl->GetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
    gl->GetShaderInfoLog(shader, sizeof log, NULL, log);
    gl->AttachShader(program->name, shader);
    gl->DeleteShader(shader);
    return is_compiled || br_fail(problem, "the %s shader does not compile: %s",
                                  stage == GL_VERTEX_SHADER ? "vertex" : "fragment", log);
}

static bool link_program(const GladGLContext *gl, const struct program *program,
                         struct br_message *problem)
{
    if (!attach_shader(gl, program, GL_VERTEX_SHADER, problem) ||
        !attach_shader(gl, program, GL_FRAGMENT_SHADER, problem))
        return false;
    for (GLuint i = 0; i < GLSL_ATTRIBUTE_COUNT; i++)
        gl->BindAttribLocation(program->name, i, glsl_attributes[i]);
    gl->LinkProgram(program->name);
    GLint is_linked = 0;
    char log[LOG_SIZE] = "";
    gl->GetProgramiv(program->name, GL_LINK_STATUS, &is_linked);
    gl->GetProgramInfoLog(program->name, sizeof log, NULL, log);
    return is_linked || br_fail(problem, "the program does not link: %s", log);
}

static struct program *add_program(struct context *context, const struct glsl_key *key,
                                   struct br_message *problem)
{
    const GladGLContext *gl = &context->gl;
    programs_use_none(context); /* the array may move */
    struct program *grown =
        realloc(context->programs, (context->program_count + 1) * sizeof *grown);
    if (!grown) {
        br_fail(problem, "out of memory");
        return NULL;
    }
    context->programs = grown;
    struct program *program = &grown[context->program_count];
    *program = (struct program){.key = *key, .name = gl->CreateProgram()};
    if (!link_program(gl, program, problem)) {
        gl->DeleteProgram(program->name);
        return NULL;
    }
    context->program_count++;
    program->matrices = gl->GetUniformLocation(program->name, "matrices");
    program->fog = gl->GetUniformLocation(program->name, "fog");
    gl->UseProgram(program->name);
    gl->Uniform1i(gl->GetUniformLocation(program->name, "unit1"), 1);
    return context->program_in_use = program;
}

/* Copies the values, and says whether they were new. */
static bool renew(float *kept, const float *values, size_t size)
{
    bool differ = memcmp((const void *)kept, (const void *)values, size) != 0;
    memcpy(kept, values, size);
    return differ;
}

enum harness_result programs_use(struct context *context, const struct br_state *state,
                                 const struct br_matrix *modelview,
                                 const struct br_matrix *projection, struct br_message *problem)
{
    const GladGLContext *gl = &context->gl;
    struct glsl_key key = glsl_key_of(state, &context->target.wanted, &context->offer.caps);
    struct program *program = NULL;
    for (size_t i = 0; i < context->program_count && !program; i++) {
        if (memcmp(&context->programs[i].key, &key, sizeof key) == 0)
            program = &context->programs[i];
    }
    if (!program && !(program = add_program(context, &key, problem)))
        return context_take_error(context) == GL_CONTEXT_LOST ? HARNESS_LOST : HARNESS_FAILED;
    if (program != context->program_in_use)
        gl->UseProgram(program->name);
    context->program_in_use = program;

    float values[32];
    for (int i = 0; i < 16; i++) {
        values[i] = (float)modelview->m[i];
        values[16 + i] = (float)projection->m[i];
    }
    if (renew(program->matrix_values, values, sizeof program->matrix_values))
        gl->UniformMatrix4fv(program->matrices, 2, GL_FALSE, values);
    glsl_fog_values(&state->fog, values);
    if (key.fog_mode && renew(program->fog_values, values, sizeof program->fog_values))
        gl->Uniform4fv(program->fog, 2, values);
    return HARNESS_OK;
}

void programs_use_none(struct context *context)
{
    if (context->program_in_use)
        context->gl.UseProgram(0);
    context->program_in_use = NULL;
}
