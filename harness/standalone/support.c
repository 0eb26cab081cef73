/* The program's small functions, and the way in which every function finds its GL calls. */
#include "harness/standalone/writer.h"

#include <ctype.h>
#include <string.h>

/* What to add to a function's name where only an extension has it. */
static const char *suffix_of(const struct writer *writer, const char *name)
{
    bool is_es = br_api_is_es(writer->api);
    int version = writer_version(writer);
    if (writer->api == BR_API_ES1)
        return strstr(name, "Framebuffer") || strstr(name, "Renderbuffer") ? "OES" : "";
    if (strcmp(name, "glBlendBarrier") == 0)
        return is_es && version >= 32 ? "" : "KHR";
    if (has_word("glBlendFunci glBlendFuncSeparatei glBlendEquationi "
                 "glBlendEquationSeparatei",
                 name))
        return version >= (is_es ? 32 : 40) ? "" : is_es ? "OES" : "ARB";
    return is_es && version < 32 && has_word("glEnablei glDisablei glColorMaski", name) ? "OES"
                                                                                        : "";
}

/* The desktop headers serve every API, and declare a few functions only under a suffix. */
static void spell_load(const struct writer *writer, const char *name, char *load, size_t size)
{
    const char *suffix = suffix_of(writer, name);
    const char *declared = has_word("glOrthof glFrustumf", name) ? "OES"
                           : strcmp(name, "glBlendBarrier") == 0 ? "KHR"
                                                                 : "";
    if (*suffix || *declared)
        snprintf(load, size, "LOAD_AS(%s, %s%s, \"%s%s\");", name, name, declared, name, suffix);
    else
        snprintf(load, size, "LOAD(%s);", name);
}

static void write_loads(const struct writer *writer, FILE *out, const char *body)
{
    struct text seen;
    size_t column = 0;
    text_open(&seen);
    for (const char *at = body; (at = strstr(at, "gl")); at++) {
        char name[64];
        char load[256];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, "(\n"), at);
        if ((at > body && isalpha((unsigned char)at[-1])) || !isupper((unsigned char)at[2]) ||
            at[2] == 'X' || has_word(text_string(&seen), name))
            continue;
        fprintf(seen.out, "%s ", name);
        spell_load(writer, name, load, sizeof load);
        if (column + 1 + strlen(load) > LINE_LENGTH) {
            fputc('\n', out);
            column = 0;
        }
        column += (size_t)fprintf(out, "%s%s", column ? " " : "    ", load);
    }
    fputs(column ? "\n" : "", out);
    text_close(&seen);
}

void write_function(const struct writer *writer, FILE *out, const char *head, const char *body)
{
    fprintf(out, "\n%s {\n", head);
    write_loads(writer, out, body);
    for (const char *end; (end = strchr(body, '\n')); body = end + 1)
        fprintf(out, "%s%.*s\n", end > body ? "    " : "", (int)(end - body), body);
    fputs("}\n", out);
}

#define DRAW_HEAD                                                                                  \
    "/* A vertex is a position, a colour, and two pairs of texture coordinates. */\n"              \
    "static void draw(GLenum mode, int count, const GLfloat *vertices)"

static const struct {
    const char *name;
    unsigned apis;
    const char *head, *body;
} functions[] = {
    {"query", BR_ON_ALL, "static float query(GLenum name, int index)",
     "GLfloat values[16] = {0};\n"
     "glGetFloatv(name, values);\n"
     "return values[index];\n"},
    {"filled", BR_ON_ALL, "static void *filled(const void *texel, size_t size, size_t count)",
     "static char *image;\n"
     "if (!(image = realloc(image, size * count))) exit(2);\n"
     "for (size_t i = 0; i < size * count; i++) image[i] = ((const char *)texel)[i % size];\n"
     "return image;\n"},
    {"define_texture", BR_ON_ALL,
     "static void define_texture(GLuint name, GLint internal, int width, int height, GLenum "
     "format,\n                           GLenum type, const void *pixels)",
     "glBindTexture(GL_TEXTURE_2D, name);\n"
     "for (int i = 0; i < 4; i++) /* MAG_FILTER, MIN_FILTER, WRAP_S, WRAP_T */\n"
     "    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER + i, i < 2 ? GL_NEAREST : "
     "GL_CLAMP_TO_EDGE);\n"
     "glTexImage2D(GL_TEXTURE_2D, 0, internal, width, height, 0, format, type, pixels);\n"},
    {"build_program", BR_ON_ALL,
     "static GLuint build_program(const char *vertex, const char *fragment)",
     "GLuint program = glCreateProgram();\n"
     "for (int i = 0; i < 2; i++) {\n"
     "    GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);\n"
     "    glShaderSource(shader, 1, i ? &fragment : &vertex, NULL);\n"
     "    glCompileShader(shader);\n"
     "    glAttachShader(program, shader);\n"
     "}\n"
     "for (int i = 0; i < 3; i++)\n"
     "    glBindAttribLocation(program, i, i == 0 ? \"position\" : i == 1 ? \"color\" : "
     "\"texcoords\");\n"
     "glLinkProgram(program);\n"
     "GLint link_status = 0;\n"
     "glGetProgramiv(program, GL_LINK_STATUS, &link_status);\n"
     "EXPECT(link_status, GL_TRUE);\n"
     "glUseProgram(program);\n"
     "glUniform1i(glGetUniformLocation(program, \"unit1\"), 1);\n"
     "return program;\n"},
    {"draw", BR_ON_ES1, DRAW_HEAD,
     "glEnableClientState(GL_VERTEX_ARRAY);\n"
     "glVertexPointer(4, GL_FLOAT, 48, vertices);\n"
     "glEnableClientState(GL_COLOR_ARRAY);\n"
     "glColorPointer(4, GL_FLOAT, 48, vertices + 4);\n"
     "for (int unit = 0; unit < 2; unit++) {\n"
     "    glClientActiveTexture(GL_TEXTURE0 + unit);\n"
     "    glEnableClientState(GL_TEXTURE_COORD_ARRAY);\n"
     "    glTexCoordPointer(2, GL_FLOAT, 48, vertices + 8 + 2 * unit);\n"
     "}\n"
     "glDrawArrays(mode, 0, count);\n"},
    {"draw", BR_ON_CORE, DRAW_HEAD,
     "glBufferData(GL_ARRAY_BUFFER, 48 * count, vertices, GL_STREAM_DRAW);\n"
     "for (size_t i = 0; i < 3; i++) {\n"
     "    glEnableVertexAttribArray(i);\n"
     "    glVertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, 48, (void *)(16 * i));\n"
     "}\n"
     "glDrawArrays(mode, 0, count);\n"},
    {"draw", BR_ON_GL | BR_ON_ES2 | BR_ON_ES3, DRAW_HEAD,
     "for (int i = 0; i < 3; i++) {\n"
     "    glEnableVertexAttribArray(i);\n"
     "    glVertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, 48, vertices + 4 * i);\n"
     "}\n"
     "glDrawArrays(mode, 0, count);\n"},
};

void write_support(const struct writer *writer, FILE *out, const char *code)
{
    for (size_t i = 0; i < BR_COUNT(functions); i++) {
        if ((functions[i].apis >> writer->api & 1) && text_mentions(code, functions[i].name))
            write_function(writer, out, functions[i].head, functions[i].body);
    }
}
