#include "harness/target.h"

#include "harness/transfer.h"
#include "reference/range.h"

#include <string.h>

void texture_define(struct context *context, GLuint texture, uint32_t format, int width, int height,
                    const void *pixels)
{
    const GladGLContext *gl = &context->gl;
    struct layout layout = transfer_upload_layout(format, &context->offer.caps);
    gl->BindTexture(GL_TEXTURE_2D, texture);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    gl->TexImage2D(GL_TEXTURE_2D, 0, (GLint)layout.internal_format, width, height, 0, layout.format,
                   layout.type, pixels);
}

void target_set_draw_buffers(struct context *context, uint32_t mask)
{
    const struct target *target = &context->target;
    GLenum buffers[BR_MAX_BUFFERS] = {0};
    for (int i = 0; i < target->wanted.buffer_count; i++) {
        GLenum name =
            (GLenum)(target->framebuffer ? GL_COLOR_ATTACHMENT0 + i : target->pbuffer_draw_buffer);
        buffers[i] = mask >> i & 1 ? name : GL_NONE;
    }
    if (!target->framebuffer && !br_api_is_es(context->api))
        context->gl.DrawBuffer(buffers[0]);
    else
        context->gl.DrawBuffers(target->wanted.buffer_count, buffers);
}

static void release(struct context *context)
{
    const GladGLContext *gl = &context->gl;
    struct target *target = &context->target;
    gl->BindFramebuffer(GL_FRAMEBUFFER, 0);
    gl->DeleteFramebuffers(1, &target->framebuffer);
    gl->DeleteRenderbuffers(2, target->depth_stencil);
    gl->DeleteRenderbuffers(BR_MAX_BUFFERS, target->multisampled);
    gl->DeleteTextures(BR_MAX_BUFFERS, target->textures);
    *target = (struct target){.pbuffer_draw_buffer = target->pbuffer_draw_buffer};
}

static GLuint attach_renderbuffer(struct context *context, GLenum attachment, GLenum format,
                                  int samples)
{
    const GladGLContext *gl = &context->gl;
    const struct br_target *wanted = &context->target.wanted;
    GLuint name = 0;
    gl->GenRenderbuffers(1, &name);
    gl->BindRenderbuffer(GL_RENDERBUFFER, name);
    if (samples)
        gl->RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, wanted->width,
                                           wanted->height);
    else
        gl->RenderbufferStorage(GL_RENDERBUFFER, format, wanted->width, wanted->height);
    gl->FramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
    return name;
}

static void attach_buffers(struct context *context)
{
    const GladGLContext *gl = &context->gl;
    struct target *target = &context->target;
    const struct br_target *wanted = &target->wanted;
    gl->ActiveTexture(GL_TEXTURE0);
    gl->GenTextures(wanted->buffer_count, target->textures);
    for (int i = 0; i < wanted->buffer_count; i++) {
        GLenum attachment = GL_COLOR_ATTACHMENT0 + i;
        uint32_t format = wanted->formats[i];
        texture_define(context, target->textures[i], format, wanted->width, wanted->height, NULL);
        if (wanted->samples)
            target->multisampled[i] = attach_renderbuffer(
                context, attachment, transfer_upload_layout(format, &target->caps).internal_format,
                wanted->samples);
        else
            gl->FramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, target->textures[i],
                                     0);
    }
    gl->BindTexture(GL_TEXTURE_2D, 0);

    bool is_packed = !br_api_is_es(context->api) || context_version(context) >= 30 ||
                     has_word(context->extensions, "GL_OES_packed_depth_stencil");
    target->depth_stencil[0] = attach_renderbuffer(
        context, GL_DEPTH_ATTACHMENT, is_packed ? GL_DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT16,
        wanted->samples);
    if (is_packed)
        gl->FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER,
                                    target->depth_stencil[0]);
    else if (context->api == BR_API_ES2 || has_word(context->extensions, "GL_OES_stencil8"))
        target->depth_stencil[1] =
            attach_renderbuffer(context, GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0);
}

/* `which` counts red, green, blue, alpha, depth, stencil. */
static int attachment_bits(const struct context *context, GLenum attachment, int which)
{
    GLint bits = 0;
    if (BR_ON_MODERN >> context->api & 1)
        context->gl.GetFramebufferAttachmentParameteriv(
            GL_FRAMEBUFFER, attachment, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE + which, &bits);
    else
        context->gl.GetIntegerv(GL_RED_BITS + which, &bits);
    return bits;
}

static enum harness_result query_bits(struct context *context, struct br_message *problem)
{
    struct target *target = &context->target;
    struct br_caps *caps = &target->caps;
    for (int i = 0; i < target->wanted.buffer_count; i++) {
        const struct br_format *format = br_format_find(target->wanted.formats[i]);
        for (int c = 0; c < 4; c++) {
            int bits = format->bits[c] ? attachment_bits(context, GL_COLOR_ATTACHMENT0 + i, c) : 0;
            caps->color_bits[i][c] = bits;
            if (format->bits[c] && (bits < 1 || bits > (br_format_is_float(format) ? 32 : 16))) {
                br_fail(problem, "the driver reports %d bits for a channel of %s", bits,
                        br_enum_find(BR_IN(FORMAT), format->id)->name);
                return HARNESS_FAILED;
            }
        }
    }
    caps->depth_bits = (int)br_clamp(attachment_bits(context, GL_DEPTH_ATTACHMENT, 4), 0, 32);
    caps->stencil_bits = (int)br_clamp(attachment_bits(context, GL_STENCIL_ATTACHMENT, 5), 0, 16);
    if (target->wanted.samples)
        context->gl.GetIntegerv(GL_SAMPLES, &caps->samples);
    if (caps->samples >= target->wanted.samples)
        return context_check(context, "a query of the target", problem);
    br_fail(problem, "the driver gave %d samples, though it offers the %d asked for", caps->samples,
            target->wanted.samples);
    return HARNESS_FAILED;
}

static enum harness_result make_framebuffer(struct context *context, struct br_message *problem)
{
    const GladGLContext *gl = &context->gl;
    struct target *target = &context->target;
    gl->GenFramebuffers(1, &target->framebuffer);
    gl->BindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    attach_buffers(context);

    GLenum error = context_take_error(context);
    bool is_refusal = error == GL_INVALID_OPERATION || error == GL_INVALID_ENUM;
    if ((is_refusal && target->wanted.samples && target_may_lack_samples(context)) ||
        (!error && target_has_mixed_samples(context))) {
        br_fail(problem, "the driver lacks %d samples in this format", target->wanted.samples);
        return HARNESS_UNSUPPORTED;
    }
    if (error)
        return context_blame(context, error, "making the target", problem);

    GLenum status = gl->CheckFramebufferStatus(GL_FRAMEBUFFER);
    if (status == GL_FRAMEBUFFER_UNSUPPORTED && target->depth_stencil[1]) {
        /* Few drivers take depth and stencil from two buffers; stencil is the one to go without. */
        gl->FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
        status = gl->CheckFramebufferStatus(GL_FRAMEBUFFER);
    }
    if (status == GL_FRAMEBUFFER_COMPLETE)
        return query_bits(context, problem);
    const char *name = br_enum_find(BR_IN(FORMAT), target->wanted.formats[0])->name;
    if (target_may_be_incomplete(context, status)) {
        br_fail(problem, "the driver does not render to %s, which is optional", name);
        return HARNESS_UNSUPPORTED;
    }
    br_fail(problem, "the %s framebuffer is incomplete: status 0x%04x", name, status);
    return HARNESS_FAILED;
}

static enum harness_result make_pbuffer(struct context *context, struct br_message *problem)
{
    struct target *target = &context->target;
    struct binding *binding = &context->binding;
    if (!context->system->resize(context->system, binding, target->wanted.width,
                                 target->wanted.height)) {
        br_fail(problem, "the driver makes no pbuffer of this size");
        return HARNESS_UNSUPPORTED;
    }
    if (context_has(context, BR_NEEDS(DRAW_BUFFERS)) && !target->pbuffer_draw_buffer)
        context->gl.GetIntegerv(GL_DRAW_BUFFER0, &target->pbuffer_draw_buffer);
    memcpy(target->caps.color_bits[0], binding->color_bits, sizeof binding->color_bits);
    target->caps.depth_bits = binding->depth_bits;
    target->caps.stencil_bits = binding->stencil_bits;
    target->caps.accum_bits = binding->accum_bits;
    return context_check(context, "making the pbuffer", problem);
}

enum harness_result target_make(struct context *context, const struct br_target *wanted,
                                struct br_message *problem)
{
    struct target *target = &context->target;
    if (!target_is_within_limits(context, wanted, problem))
        return HARNESS_UNSUPPORTED;

    release(context);
    target->wanted = *wanted;
    target->caps = context->offer.caps;
    enum harness_result result = wanted->surface == BR_SURFACE_FRAMEBUFFER
                                     ? make_framebuffer(context, problem)
                                     : make_pbuffer(context, problem);
    if (result == HARNESS_OK && target->caps.samples > BR_MAX_SAMPLES) {
        br_fail(problem, "the driver gave more than the %d samples that are modelled",
                BR_MAX_SAMPLES);
        result = HARNESS_UNSUPPORTED;
    }
    if (result != HARNESS_OK)
        release(context);
    return result;
}
