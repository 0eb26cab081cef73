/* Making the target and reading it; compare harness/target.c and harness/readback.c. */
#include "harness/standalone/writer.h"
#include "harness/transfer.h"

#include <math.h>

void write_draw_buffers(struct writer *writer, uint32_t mask)
{
    const struct br_target *target = &writer->request->scene->target;
    if (target->surface != BR_SURFACE_FRAMEBUFFER) {
        fprintf(writer->out,
                br_api_is_es(writer->api) ? "glDrawBuffers(1, (GLenum[]){%s});\n"
                                          : "glDrawBuffer(%s);\n",
                mask & 1 ? "own_buffer" : "GL_NONE");
        return;
    }
    fprintf(writer->out, "glDrawBuffers(%d, (GLenum[]){", target->buffer_count);
    for (int i = 0; i < target->buffer_count; i++) {
        fputs(i ? ", " : "", writer->out);
        fprintf(writer->out, mask >> i & 1 ? "GL_COLOR_ATTACHMENT%d" : "GL_NONE", i);
    }
    fputs("});\n", writer->out);
}

static void write_attachment(struct writer *writer, const char *attachment, int index)
{
    fprintf(writer->out,
            "glFramebufferRenderbuffer(GL_FRAMEBUFFER, %s, GL_RENDERBUFFER, renderbuffers[%d]);\n",
            attachment, index);
}

static void write_renderbuffer(struct writer *writer, const char *attachment, int index,
                               const char *format)
{
    int samples = writer->request->scene->target.samples;
    fprintf(writer->out, "glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers[%d]);\n", index);
    if (samples)
        fprintf(writer->out, "glRenderbufferStorageMultisample(GL_RENDERBUFFER, %d, ", samples);
    else
        fputs("glRenderbufferStorage(GL_RENDERBUFFER, ", writer->out);
    fprintf(writer->out, "%s, WIDTH, HEIGHT);\n", format);
    write_attachment(writer, attachment, index);
}

static void write_color_buffer(struct writer *writer, int buffer, int first_renderbuffer)
{
    const struct br_target *target = &writer->request->scene->target;
    struct layout layout = transfer_upload_layout(target->formats[buffer], &writer->request->caps);
    struct literal format = literal_constant(BR_IN(FORMAT), layout.internal_format);
    char attachment[32];
    snprintf(attachment, sizeof attachment, "GL_COLOR_ATTACHMENT%d", buffer);
    fprintf(writer->out, "define_texture(buffers[%d], %s, WIDTH, HEIGHT, %s, %s, NULL);\n", buffer,
            format.text, literal_constant(0, layout.format).text,
            literal_constant(0, layout.type).text);
    if (target->samples)
        write_renderbuffer(writer, attachment, first_renderbuffer + buffer, format.text);
    else
        fprintf(writer->out,
                "glFramebufferTexture2D(GL_FRAMEBUFFER, %s, GL_TEXTURE_2D, buffers[%d], 0);\n",
                attachment, buffer);
}

static void write_framebuffer(struct writer *writer)
{
    const struct br_target *target = &writer->request->scene->target;
    const struct br_caps *caps = &writer->request->caps;
    bool is_packed = caps->depth_bits != 16;
    int depth_stencil = is_packed || !caps->stencil_bits ? 1 : 2;
    int renderbuffers = depth_stencil + (target->samples ? target->buffer_count : 0);
    fprintf(writer->out,
            "GLuint renderbuffers[%d];\n"
            "glGenRenderbuffers(%d, renderbuffers);\n"
            "glGenTextures(%d, buffers);\n"
            "glGenFramebuffers(1, &framebuffer);\n"
            "glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);\n",
            renderbuffers, renderbuffers, target->buffer_count);
    for (int i = 0; i < target->buffer_count; i++)
        write_color_buffer(writer, i, depth_stencil);
    fputs("glBindTexture(GL_TEXTURE_2D, 0);\n", writer->out);
    write_renderbuffer(writer, "GL_DEPTH_ATTACHMENT", 0,
                       is_packed ? "GL_DEPTH24_STENCIL8" : "GL_DEPTH_COMPONENT16");
    if (is_packed)
        write_attachment(writer, "GL_STENCIL_ATTACHMENT", 0);
    else if (caps->stencil_bits)
        write_renderbuffer(writer, "GL_STENCIL_ATTACHMENT", 1, "GL_STENCIL_INDEX8");
    fputs("EXPECT(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);\n",
          writer->out);
    if (target->buffer_count > 1)
        write_draw_buffers(writer, UINT32_MAX);
    fputs("glViewport(0, 0, WIDTH, HEIGHT);\n", writer->out);
}

static void write_clear(struct writer *writer)
{
    const struct br_target *target = &writer->request->scene->target;
    fprintf(writer->out,
            "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT%s);\n",
            target->surface == BR_SURFACE_ACCUM ? " | GL_ACCUM_BUFFER_BIT" : "");
    for (int i = 0; i < target->buffer_count; i++) {
        const struct br_format *format = br_format_find(target->formats[i]);
        const char *sign = format->encoding == BR_ENCODING_UINT ? "u" : "";
        if (br_format_is_integer(format))
            fprintf(writer->out, "glClearBuffer%siv(GL_COLOR, %d, (GL%sint[4]){0});\n", sign, i,
                    sign);
    }
}

void write_target(struct writer *writer, const char *scene)
{
    const struct br_target *target = &writer->request->scene->target;
    FILE *out = writer->out;
    if (target->surface == BR_SURFACE_FRAMEBUFFER)
        write_framebuffer(writer);
    if (text_mentions(scene, "own_buffer"))
        fputs("GLint own_buffer;\nglGetIntegerv(GL_DRAW_BUFFER0, &own_buffer);\n", out);
    if (text_mentions(scene, "spare") || target->samples)
        fputs("glGenFramebuffers(1, &spare);\n", out);
    if (text_mentions(scene, "textures"))
        fprintf(out, "GLuint textures[%d];\nglGenTextures(%d, textures);\n", BR_UNITS + 1,
                BR_UNITS + 1);
    if (writer->program_count)
        fprintf(out, "GLuint programs[%zu];\n", writer->program_count);
    if (writer->api == BR_API_CORE && text_mentions(scene, "draw"))
        fputs("GLuint vertex_array, vertex_buffer;\n"
              "glGenVertexArrays(1, &vertex_array);\n"
              "glBindVertexArray(vertex_array);\n"
              "glGenBuffers(1, &vertex_buffer);\n"
              "glBindBuffer(GL_ARRAY_BUFFER, vertex_buffer);\n",
              out);
    if (text_mentions(scene, "define_texture") || text_mentions(scene, "glTexSubImage2D"))
        fputs("glPixelStorei(GL_UNPACK_ALIGNMENT, 1);\n", out);
    if (target->surface == BR_SURFACE_FRAMEBUFFER && text_mentions(scene, "GL_SCISSOR_TEST"))
        fputs("glScissor(0, 0, WIDTH, HEIGHT);\n", out);
    if (!target->fresh_context)
        fputs("glDisable(GL_DITHER);\n", out);
    write_clear(writer);
}

static void write_resolve(const struct writer *writer, FILE *out)
{
    fputs("glDisable(GL_SCISSOR_TEST);\n", out);
    if (writer_has(writer, BR_NEEDS(SRGB_SWITCH)))
        fputs("glEnable(GL_FRAMEBUFFER_SRGB);\n", out);
    fprintf(out,
            "glBindFramebuffer(GL_DRAW_FRAMEBUFFER, spare);\n"
            "glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, "
            "buffers[%d], 0);\n"
            "glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, "
            "GL_NEAREST);\n"
            "glBindFramebuffer(GL_READ_FRAMEBUFFER, spare);\n",
            writer->request->claim.buffer);
}

static const char *read_type(GLenum type)
{
    /* clang-format off */
    switch (type) {
    case GL_UNSIGNED_BYTE:  return "GLubyte";
    case GL_BYTE:           return "GLbyte";
    case GL_UNSIGNED_SHORT: return "GLushort";
    case GL_INT:            return "GLint";
    case GL_FLOAT:          return "GLfloat";
    default:                return "GLuint";
    }
    /* clang-format on */
}

/* From what is read to what is stored; compare transfer_unpack. */
static void write_unpacking(FILE *out, const struct layout *layout, const int bits[4])
{
    bool is_packed = layout->type == GL_UNSIGNED_INT_2_10_10_10_REV;
    double ratios[4];
    bool is_plain = !is_packed;
    for (int c = 0; c < 4; c++) {
        double scale = transfer_read_scale(layout, c);
        ratios[c] = scale ? (ldexp(1, bits[c]) - 1) / scale : bits[c] > 0;
        is_plain &= ratios[c] == 1;
    }
    if (layout->type == GL_BYTE)
        fputs("for (int c = 0; c < 4; c++) pixel[c] = raw[c] < -127 ? -127 : raw[c];\n", out);
    else if (is_plain)
        fputs("for (int c = 0; c < 4; c++) pixel[c] = raw[c];\n", out);
    for (int c = 0; c < 4 && !is_plain; c++) {
        fprintf(out, "pixel[%d] = ", c);
        if (!bits[c])
            fputs("0;\n", out);
        else if (is_packed)
            fprintf(out, "raw[0] >> %d & 1023;\n", 10 * c);
        else if (ratios[c] == 1)
            fprintf(out, "raw[%d];\n", c);
        else
            fprintf(out, "(int)(raw[%d] * %.0f.0 / %.0f + 0.5);\n", c, ldexp(1, bits[c]) - 1,
                    transfer_read_scale(layout, c));
    }
}

void write_read_pixel(const struct writer *writer, FILE *out)
{
    const struct br_target *target = &writer->request->scene->target;
    int buffer = writer->request->claim.buffer;
    const int *bits = writer->request->caps.color_bits[buffer];
    struct layout layout = transfer_read_layout(target->formats[buffer], bits, writer->api);
    struct text body;
    text_open(&body);
    fprintf(body.out, "%s raw[4] = {0};\n", read_type(layout.type));
    if (!br_api_is_es(writer->api) && (layout.type == GL_FLOAT || layout.type == GL_BYTE))
        fputs("glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);\n", body.out);
    if (target->buffer_count > 1)
        fprintf(body.out, "glReadBuffer(GL_COLOR_ATTACHMENT%d);\n", buffer);
    if (target->samples)
        write_resolve(writer, body.out);
    fprintf(body.out, "glReadPixels(x, y, 1, 1, %s, %s, raw);\n",
            literal_constant(0, layout.format).text, literal_constant(0, layout.type).text);
    if (target->samples)
        fputs("glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);\n", body.out);
    fputs("EXPECT(glGetError(), GL_NO_ERROR);\n", body.out);
    write_unpacking(body.out, &layout, bits);
    write_function(writer, out, "static void read_pixel(int x, int y, float pixel[4])",
                   text_string(&body));
    text_close(&body);
}
