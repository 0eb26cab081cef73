/* Textures, uploads and blits; compare harness/images.c. */
#include "harness/calls.h"
#include "harness/standalone/writer.h"
#include "harness/transfer.h"

#include <stdlib.h>
#include <string.h>

/* The index in the program's `textures` of the one that uploads are drawn from. */
#define UPLOAD_TEXTURE BR_UNITS

static const struct element {
    GLenum type;
    const char *name;
    size_t size;
} elements[] = {
    {GL_UNSIGNED_BYTE, "GLubyte", 1}, {GL_BYTE, "GLbyte", 1},
    {GL_SHORT, "GLshort", 2},         {GL_UNSIGNED_INT_2_10_10_10_REV, "GLuint", 4},
    {GL_FLOAT, "GLfloat", 4},         {0, "GLushort", 2}, /* for every other type */
};

static const struct element *element_of(GLenum type)
{
    const struct element *element = elements;
    while (element->type && element->type != type)
        element++;
    return element;
}

static void write_texels(FILE *out, const struct br_image *image, const struct layout *layout)
{
    const struct element *element = element_of(layout->type);
    size_t size = (size_t)image->width * (size_t)image->height * layout->pixel_size;
    void *pixels = memory_or_abort(malloc(size));
    transfer_pack(image, layout, pixels);
    if (layout->type == GL_FLOAT)
        write_floats(out, pixels, size / sizeof(float), 8);
    for (size_t i = 0; i < size / element->size && layout->type != GL_FLOAT; i++) {
        long long value = element->type == GL_BYTE    ? ((int8_t *)pixels)[i]
                          : element->type == GL_SHORT ? ((int16_t *)pixels)[i]
                          : element->size == 1        ? ((uint8_t *)pixels)[i]
                          : element->size == 2        ? ((uint16_t *)pixels)[i]
                                                      : (long long)((uint32_t *)pixels)[i];
        fprintf(out, "%s%lld", !i ? "" : i % 16 ? ", " : ",\n    ", value);
    }
    free(pixels);
}

/* The arguments from the width on, and the end of the call. */
static void write_pixels(struct writer *writer, const struct br_command *command, int buffer,
                         const struct br_image *image, const struct layout *layout)
{
    const char *type = element_of(layout->type)->name;
    size_t count = (size_t)image->width * (size_t)image->height;
    fprintf(writer->out, "%d, %d, %s, %s, ", image->width, image->height,
            literal_constant(0, layout->format).text, literal_constant(0, layout->type).text);
    if (count == 1 || (!image->pattern && !image->bitmap)) {
        struct br_image texel = *image;
        texel.width = texel.height = 1;
        fprintf(writer->out, "%s(%s[]){", count > 1 ? "filled(" : "", type);
        write_texels(writer->out, &texel, layout);
        if (count > 1)
            fprintf(writer->out, "}, %zu, %zu));\n", layout->pixel_size, count);
        else
            fputs("});\n", writer->out);
        return;
    }
    size_t id = (size_t)(command - writer->request->scene->commands) * BR_MAX_BUFFERS + buffer;
    fprintf(writer->out, "image_%zu);\n", id);
    if (writer->has_image[id])
        return;
    writer->has_image[id] = true;
    fprintf(writer->data.out, "static const %s image_%zu[] = {\n    ", type, id);
    write_texels(writer->data.out, image, layout);
    fputs("};\n", writer->data.out);
}

static void write_definition(struct writer *writer, int texture, uint32_t format,
                             const struct br_command *command, int buffer,
                             const struct br_image *image)
{
    struct layout layout = transfer_upload_layout(format, &writer->request->caps);
    fprintf(writer->out, "define_texture(textures[%d], %s, ", texture,
            literal_constant(BR_IN(FORMAT), layout.internal_format).text);
    write_pixels(writer, command, buffer, image, &layout);
}

static void write_unit_switch(struct writer *writer, int from, int to)
{
    if (from != to)
        fprintf(writer->out, "glActiveTexture(GL_TEXTURE%d);\n", to);
}

/* Only where fixed function reads it does the driver hear of glActiveTexture. */
static int driver_unit(const struct writer *writer)
{
    return has_fixed_function(writer->api) ? writer->machine.active_unit : 0;
}

static void write_binding(struct writer *writer, int unit)
{
    if (writer->machine.state.units[unit].image.format)
        fprintf(writer->out, "glBindTexture(GL_TEXTURE_2D, textures[%d]);\n", unit);
    else
        fputs("glBindTexture(GL_TEXTURE_2D, 0);\n", writer->out);
}

void write_texture(struct writer *writer, const struct br_command *command)
{
    int unit = (int)command->args[0];
    const struct br_image *image = &writer->machine.state.units[unit].image;
    write_unit_switch(writer, driver_unit(writer), unit);
    write_definition(writer, unit, image->format->id, command, 0, image);
    WRITE_CALL(writer, ENABLE, GL_TEXTURE_2D);
    write_unit_switch(writer, unit, driver_unit(writer));
}

static void write_switch(struct writer *writer, uint32_t name, bool was_on, bool is_on)
{
    if (was_on != is_on)
        write_call(writer,
                   &(struct br_command){is_on ? BR_OP_ENABLE : BR_OP_DISABLE, .args = {name}});
}

static void write_buffer_changes(struct writer *writer, const struct br_state *from,
                                 const struct br_state *to)
{
    int count = writer->request->scene->target.buffer_count;
    bool is_indexed = count > 1 && writer_has(writer, BR_NEEDS(INDEXED_ENABLE));
    for (int i = 0; i < (is_indexed ? count : 1); i++) {
        const bool *mask = to->color_mask[i];
        if (!is_indexed)
            write_switch(writer, GL_BLEND, from->blend[0].enabled, to->blend[0].enabled);
        else if (from->blend[i].enabled != to->blend[i].enabled)
            fprintf(writer->out, "gl%si(GL_BLEND, %d);\n",
                    to->blend[i].enabled ? "Enable" : "Disable", i);
        if (memcmp(from->color_mask[i], mask, sizeof to->color_mask[i]) == 0)
            continue;
        if (is_indexed)
            WRITE_CALL(writer, COLOR_MASK_I, i, mask[0], mask[1], mask[2], mask[3]);
        else
            WRITE_CALL(writer, COLOR_MASK, mask[0], mask[1], mask[2], mask[3]);
    }
    if (from->draw_buffers != to->draw_buffers)
        write_draw_buffers(writer, to->draw_buffers);
}

/* ES 1 has no shaders, so there the units and the matrices apply. It ends on unit 0. */
static void write_es1_changes(struct writer *writer, const struct br_machine *to)
{
    for (int unit = BR_UNITS; unit-- > 0;) {
        const struct br_unit *state = &to->state.units[unit];
        WRITE_CALL(writer, ACTIVE_TEXTURE, GL_TEXTURE0 + unit);
        write_switch(writer, GL_TEXTURE_2D, !state->enabled, state->enabled);
        WRITE_CALL(writer, TEX_ENV, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, state->env_mode);
    }
    for (int i = 0; i < 2; i++) {
        struct br_command load = {.op = BR_OP_LOAD_MATRIX};
        memcpy(load.args, br_stack_top(i ? &to->projection : &to->modelview)->m, sizeof load.args);
        WRITE_CALL(writer, MATRIX_MODE, GL_MODELVIEW + i);
        write_call(writer, &load);
    }
    WRITE_CALL(writer, MATRIX_MODE, to->matrix_mode);
}

/* Changes the state that bears on drawing an image; the rest is behind a switch. */
static void write_changes(struct writer *writer, const struct br_machine *from,
                          const struct br_machine *to)
{
    struct br_state states[2] = {from->state, to->state};
    const int *viewport = to->state.viewport;
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(SWITCH), row));) {
        const bool *was_on = br_state_switch(&states[0], row->value);
        if (was_on && writer_has(writer, row->needs))
            write_switch(writer, row->value, *was_on, *br_state_switch(&states[1], row->value));
    }
    write_buffer_changes(writer, &from->state, &to->state);
    if (memcmp(from->state.viewport, viewport, sizeof to->state.viewport) != 0)
        WRITE_CALL(writer, VIEWPORT, viewport[0], viewport[1], viewport[2], viewport[3]);
    if (from->state.clamp_fragment != to->state.clamp_fragment &&
        writer_has(writer, BR_NEEDS(CLAMP_COLOR)))
        WRITE_CALL(writer, CLAMP_COLOR, GL_CLAMP_FRAGMENT_COLOR, to->state.clamp_fragment);
    if (writer->api == BR_API_ES1)
        write_es1_changes(writer, to);
}

static void write_drawn_image(struct writer *writer, const struct br_command *command, int buffer,
                              const struct br_image *image)
{
    struct br_machine painter;
    struct br_message problem;
    br_machine_init(&painter, writer->request->scene, writer->api);
    struct br_state *state = &painter.state;
    state->on.dither = false;
    state->on.framebuffer_srgb = !writer_has(writer, BR_NEEDS(SRGB_SWITCH));
    state->shader = writer->api == BR_API_ES1 ? BR_DEFAULT_SHADING : BR_GLSL;
    state->clamp_fragment = GL_FALSE;
    state->draw_buffers = 1U << buffer;
    state->units[0] = (struct br_unit){true, GL_REPLACE, *image};
    if (!br_machine_step(
            &painter, &(struct br_command){BR_OP_TEXTURED_RECT, .args = {-1, -1, 1, 1}}, &problem))
        memory_or_abort(NULL);

    uint32_t format = image->format->id;
    fputs("/* This target takes no upload, so its pixels are drawn. */\n", writer->out);
    write_unit_switch(writer, driver_unit(writer), 0);
    write_changes(writer, &writer->machine, &painter);
    write_definition(writer, UPLOAD_TEXTURE,
                     format == GL_SRGB8_ALPHA8 && !state->on.framebuffer_srgb ? GL_RGBA8 : format,
                     command, buffer, image);
    write_batch(writer, &painter);
    write_changes(writer, &painter, &writer->machine);
    write_binding(writer, 0);
    write_unit_switch(writer, 0, driver_unit(writer));
    br_machine_free(&painter);
}

void write_upload(struct writer *writer, const struct br_command *command)
{
    const struct br_target *target = &writer->request->scene->target;
    for (int i = 0; i < target->buffer_count; i++) {
        struct br_image image = br_image_of_upload(writer->request->scene, command, i);
        if (target->surface != BR_SURFACE_FRAMEBUFFER || target->samples) {
            write_drawn_image(writer, command, i, &image);
            continue;
        }
        struct layout layout = transfer_upload_layout(target->formats[i], &writer->request->caps);
        fprintf(writer->out, "glBindTexture(GL_TEXTURE_2D, buffers[%d]);\n", i);
        fputs("glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, ", writer->out);
        write_pixels(writer, command, i, &image, &layout);
        write_binding(writer, driver_unit(writer));
    }
}

void write_blit(struct writer *writer, int unit)
{
    const struct br_target *target = &writer->request->scene->target;
    fprintf(writer->out,
            "glBindFramebuffer(GL_READ_FRAMEBUFFER, spare);\n"
            "glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, "
            "textures[%d], 0);\n"
            "glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, "
            "GL_NEAREST);\n"
            "glBindFramebuffer(GL_READ_FRAMEBUFFER, %s);\n",
            unit, target->surface == BR_SURFACE_FRAMEBUFFER ? "framebuffer" : "0");
}
