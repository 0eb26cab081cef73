/* Reads the target's buffers as stored values. */
#include "harness/target.h"
#include "harness/transfer.h"

static void resolve(struct context *context, int buffer)
{
    const GladGLContext *gl = &context->gl;
    const struct target *target = &context->target;
    int width = target->wanted.width;
    int height = target->wanted.height;
    gl->Disable(GL_SCISSOR_TEST);
    if (context_has(context, BR_NEEDS(SRGB_SWITCH)))
        gl->Enable(GL_FRAMEBUFFER_SRGB);
    gl->BindFramebuffer(GL_DRAW_FRAMEBUFFER, context->spare_framebuffer);
    gl->FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                             target->textures[buffer], 0);
    gl->BlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    gl->BindFramebuffer(GL_READ_FRAMEBUFFER, context->spare_framebuffer);
}

void target_read(struct context *context, int first_row, int rows, float *pixels)
{
    const GladGLContext *gl = &context->gl;
    const struct target *target = &context->target;
    const struct br_target *wanted = &target->wanted;
    size_t count = (size_t)wanted->width * (size_t)rows;
    for (int i = 0; i < wanted->buffer_count; i++, pixels += 4 * count) {
        const int *bits = target->caps.color_bits[i];
        struct layout layout = transfer_read_layout(wanted->formats[i], bits, context->api);
        void *raw = context_scratch(context, count * layout.pixel_size);
        if (wanted->buffer_count > 1)
            gl->ReadBuffer(GL_COLOR_ATTACHMENT0 + i);
        if (wanted->samples)
            resolve(context, i);
        gl->ReadPixels(0, first_row, wanted->width, rows, layout.format, layout.type, raw);
        if (wanted->samples)
            gl->BindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
        transfer_unpack(&layout, bits, raw, count, pixels);
    }
}
