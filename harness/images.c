/* Textures, uploads and blits. */
#include "harness/calls.h"
#include "harness/draw.h"
#include "harness/target.h"
#include "harness/transfer.h"

enum harness_result images_set_texture(struct context *context, const struct br_machine *machine,
                                       int unit, struct br_message *problem)
{
    const GladGLContext *gl = &context->gl;
    const struct br_image *image = &machine->state.units[unit].image;
    if (!texture_size_is_offered(context, image->width, image->height, problem))
        return HARNESS_UNSUPPORTED;
    gl->ActiveTexture(GL_TEXTURE0 + unit);
    texture_define(context, context->unit_textures[unit], image->format->id, image->width,
                   image->height, packed_pixels(context, image));
    if (has_fixed_function(context->api))
        gl->Enable(GL_TEXTURE_2D);
    gl->ActiveTexture(GL_TEXTURE0 + machine->active_unit);
    return HARNESS_OK;
}

void images_replace_buffer(struct context *context, const struct br_machine *machine, int buffer,
                           const void *pixels)
{
    const GladGLContext *gl = &context->gl;
    const struct br_target *wanted = &context->target.wanted;
    struct layout layout = transfer_upload_layout(wanted->formats[buffer], &context->offer.caps);
    int unit = machine->active_unit;
    gl->ActiveTexture(GL_TEXTURE0 + unit);
    gl->BindTexture(GL_TEXTURE_2D, context->target.textures[buffer]);
    gl->TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, wanted->width, wanted->height, layout.format,
                      layout.type, pixels);
    gl->BindTexture(GL_TEXTURE_2D,
                    machine->state.units[unit].image.format ? context->unit_textures[unit] : 0);
}

/* Pbuffers and multisampled buffers take no upload, so the image is drawn under a plain state. */
static enum harness_result draw_image(struct context *context, const struct br_machine *machine,
                                      const struct br_image *image, int buffer,
                                      struct br_message *problem)
{
    struct br_machine painter;
    br_machine_init(&painter, machine->scene, machine->api);
    struct br_state *state = &painter.state;
    state->on.dither = false;
    state->on.framebuffer_srgb = !context_has(context, BR_NEEDS(SRGB_SWITCH));
    state->shader = context_has(context, BR_NEEDS(SHADERS)) ? BR_GLSL : BR_DEFAULT_SHADING;
    state->clamp_fragment = GL_FALSE;
    state->draw_buffers = 1U << buffer;
    state->units[0] = (struct br_unit){true, GL_REPLACE, *image};
    calls_set_state(context, state);
    const struct br_matrix *identity = br_stack_top(&painter.modelview);
    calls_load_matrices(context, identity, identity, GL_MODELVIEW);

    uint32_t format = image->format->id;
    texture_define(context, context->upload_texture,
                   format == GL_SRGB8_ALPHA8 && !state->on.framebuffer_srgb ? GL_RGBA8 : format,
                   image->width, image->height, packed_pixels(context, image));
    const struct br_command rectangle = {BR_OP_TEXTURED_RECT, .args = {-1, -1, 1, 1}};
    enum harness_result result = br_machine_step(&painter, &rectangle, problem)
                                     ? draw_batch(context, &painter, problem)
                                     : HARNESS_FAILED;
    br_machine_free(&painter);

    calls_set_state(context, &machine->state);
    calls_load_matrices(context, br_stack_top(&machine->modelview),
                        br_stack_top(&machine->projection), machine->matrix_mode);
    context->gl.ActiveTexture(GL_TEXTURE0 + machine->active_unit);
    return result;
}

enum harness_result images_upload(struct context *context, const struct br_machine *machine,
                                  const struct br_command *command, struct br_message *problem)
{
    const struct target *target = &context->target;
    enum harness_result result = HARNESS_OK;
    for (int i = 0; i < target->wanted.buffer_count && result == HARNESS_OK; i++) {
        struct br_image image = br_image_of_upload(machine->scene, command, i);
        if (target->framebuffer && !target->wanted.samples)
            images_replace_buffer(context, machine, i, packed_pixels(context, &image));
        else
            result = draw_image(context, machine, &image, i, problem);
    }
    return result;
}

void images_blit(struct context *context, int unit)
{
    const GladGLContext *gl = &context->gl;
    int width = context->target.wanted.width;
    int height = context->target.wanted.height;
    gl->BindFramebuffer(GL_READ_FRAMEBUFFER, context->spare_framebuffer);
    gl->FramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                             context->unit_textures[unit], 0);
    gl->BlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    gl->BindFramebuffer(GL_READ_FRAMEBUFFER, context->target.framebuffer);
}
