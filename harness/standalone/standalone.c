/* Puts the program together. It holds only the declarations that its code mentions. */
#include "harness/standalone/writer.h"

#include <stdlib.h>
#include <string.h>

const char *standalone_libraries(const struct standalone_request *request)
{
    return uses_glx(request) ? "-lGL -lX11" : "-lEGL";
}

/* Keeps to ASCII, and to nothing that could end or open a comment, join lines or be a trigraph. */
static void write_comment_lines(FILE *out, const char *lines)
{
    char last = '\n';
    for (; *lines; lines++) {
        bool is_plain = (*lines >= ' ' && *lines <= '~' && *lines != '\\') || *lines == '\n';
        char next = (char)(is_plain ? *lines : '?');
        if (last == '\n')
            fputs(next == '\n' ? " *" : " * ", out);
        else if ((last == '*' && next == '/') || (last == '/' && next == '*') ||
                 (last == '?' && next == '?'))
            fputc(' ', out);
        fputc(last = next, out);
    }
    fputs(last == '\n' ? "" : "\n", out);
}

static void write_heading(FILE *out, const struct standalone_request *request)
{
    fputs("/*\n", out);
    write_comment_lines(out, request->heading);
    fprintf(out,
            " *\n"
            " *     cc %s %s -o repro && ./repro\n"
            " *\n"
            " * It exits with 1 on the bug, 0 without it, and 2 if the driver cannot run it.\n"
            " */\n",
            request->file_name, standalone_libraries(request));
}

static void write_includes(FILE *out, const struct standalone_request *request, const char *code)
{
    fputs("#define GL_GLEXT_PROTOTYPES\n", out);
    fputs(uses_glx(request) ? "#include <GL/glx.h>\n"
                            : "#include <EGL/egl.h>\n#include <EGL/eglext.h>\n#include <GL/gl.h>\n",
          out);
    if (text_mentions(code, "INFINITY") || text_mentions(code, "NAN"))
        fputs("#include <math.h>\n", out);
    if (request->claim.check == STANDALONE_SURVIVES)
        fputs("#include <sys/wait.h>\n#include <unistd.h>\n", out);
    fputs("#include <stdio.h>\n#include <stdlib.h>\n\n", out);
}

static void write_macros(FILE *out, const struct standalone_request *request, const char *code)
{
    fprintf(out, "#define FIND(name) (void *)%s\n",
            uses_glx(request) ? "glXGetProcAddress((const GLubyte *)name)"
                              : "eglGetProcAddress(name)");
    fputs("#define LOAD(function) __typeof__(function) *function = FIND(#function)\n", out);
    if (text_mentions(code, "LOAD_AS"))
        fputs("#define LOAD_AS(function, like, name) __typeof__(like) *function = FIND(name)\n",
              out);
    fputs("#define EXPECT(actual, expected) expect(#actual, actual, #expected, expected)\n", out);

    /* The desktop headers have these only with a suffix. */
    for (size_t i = 0; i < br_enum_count; i++) {
        const struct br_enum *row = &br_enums[i];
        if (((row->groups & BR_IN(ADVANCED)) || row->value == BR_BLEND_ADVANCED_COHERENT) &&
            text_mentions(code, row->name))
            fprintf(out, "#define %s %s_KHR\n", row->name, row->name);
    }
}

static void write_variables(FILE *out, const struct br_target *target, const char *code)
{
    fprintf(out, "\nenum { WIDTH = %d, HEIGHT = %d };\n", target->width, target->height);
    if (target->surface == BR_SURFACE_FRAMEBUFFER)
        fprintf(out, "static GLuint framebuffer, buffers[%d];\n", target->buffer_count);
    if (text_mentions(code, "spare"))
        fputs("static GLuint spare;\n", out);
    if (text_mentions(code, "before"))
        fputs("static float before[4];\n", out);
}

/* Queries may come back in fixed point. An error that is not the bug leaves the question open. */
static void write_expect(const struct writer *writer, FILE *out)
{
    char body[256];
    snprintf(body, sizeof body,
             "if (actual - expected <= 1 / 255.0 && expected - actual <= 1 / 255.0) return;\n"
             "printf(\"%%s: expected %%s (%%g), actual %%g\\n\", what, name, expected, actual);\n"
             "exit(%d);\n",
             writer->request->claim.check == STANDALONE_ERRORS ? 1 : 2);
    write_function(
        writer, out,
        "static void expect(const char *what, double actual, const char *name, double expected)",
        body);
}

static void write_functions(struct writer *writer, FILE *out)
{
    struct text scene;
    struct text play;
    text_open(&scene);
    text_open(&play);
    writer->out = scene.out;
    write_scene(writer);
    writer->out = play.out;
    write_target(writer, text_string(&scene));
    fprintf(play.out, "\n/* The scene. */\n%s", text_string(&scene));

    write_expect(writer, out);
    write_open_context(writer, out);
    write_support(writer, out, text_string(&play));
    write_read_pixel(writer, out);
    write_function(writer, out, "static void play(void)", text_string(&play));
    write_main(writer, out);
    text_close(&scene);
    text_close(&play);
}

void standalone_write(FILE *out, const struct standalone_request *request)
{
    const struct br_scene *scene = request->scene;
    struct writer writer = {
        .request = request,
        .api = request->caps.api,
        .has_image = memory_or_abort(calloc(scene->command_count + 1, BR_MAX_BUFFERS)),
    };
    struct text functions;
    br_machine_init(&writer.machine, scene, writer.api);
    text_open(&writer.data);
    text_open(&functions);
    write_functions(&writer, functions.out);

    const char *code = text_string(&functions);
    write_heading(out, request);
    write_includes(out, request, code);
    write_macros(out, request, code);
    write_variables(out, &scene->target, code);
    fputs(text_string(&writer.data), out);
    fputs(code, out);

    text_close(&functions);
    text_close(&writer.data);
    br_machine_free(&writer.machine);
    free(writer.programs);
    free(writer.has_image);
}
