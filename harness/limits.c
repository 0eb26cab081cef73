/* The targets and textures that the specifications let a driver refuse. */
#include "harness/target.h"

bool target_is_within_limits(const struct context *context, const struct br_target *wanted,
                             struct br_message *problem)
{
    if (wanted->samples > context->max_samples)
        return br_fail(problem, "the driver has at most %d samples", context->max_samples);
    if (wanted->buffer_count > context->offer.caps.max_draw_buffers)
        return br_fail(problem, "the driver has at most %d draw buffers",
                       context->offer.caps.max_draw_buffers);
    if (wanted->width > context->max_target_size || wanted->height > context->max_target_size)
        return br_fail(problem, "the driver's targets are at most %d a side",
                       context->max_target_size);
    return texture_size_is_offered(context, wanted->width, wanted->height, problem);
}

bool texture_size_is_offered(const struct context *context, int width, int height,
                             struct br_message *problem)
{
    if (width > context->max_texture_size || height > context->max_texture_size)
        return br_fail(problem, "the driver's textures are at most %d a side",
                       context->max_texture_size);
    return context->api != BR_API_ES1 || !((width & (width - 1)) | (height & (height - 1))) ||
           has_word(context->extensions, "GL_OES_texture_npot") ||
           br_fail(problem, "the driver's texture sizes are powers of two");
}

/* Table 8.19 of OpenGL 4.6 does not require rendering to these. */
static bool has_optional_desktop_format(const struct context *context)
{
    const struct br_target *wanted = &context->target.wanted;
    for (int i = 0; i < wanted->buffer_count && !br_api_is_es(context->api); i++) {
        uint32_t format = wanted->formats[i];
        if (format == GL_ALPHA8 || format == GL_RGBA8_SNORM || format == GL_RGB8 ||
            (br_format_find(format)->bits[0] < 8 && context_version(context) < 42))
            return true;
    }
    return false;
}

bool target_may_be_incomplete(const struct context *context, GLenum status)
{
    if (has_optional_desktop_format(context))
        return true;
    if (context_version(context) >= 30)
        return false;
    /* Before version 3 any combination may be unsupported, and in ES 8 bits are an extension. */
    return status == GL_FRAMEBUFFER_UNSUPPORTED ||
           (status == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT && br_api_is_es(context->api) &&
            br_format_find(context->target.wanted.formats[0])->bits[0] == 8 &&
            !has_word(context->extensions, "GL_OES_rgb8_rgba8"));
}

bool target_may_lack_samples(const struct context *context)
{
    const struct br_target *wanted = &context->target.wanted;
    for (int i = 0; i < wanted->buffer_count && br_api_is_es(context->api); i++) {
        if (br_format_is_float(br_format_find(wanted->formats[i])))
            return true;
    }
    return has_optional_desktop_format(context);
}

static GLint samples_of(const struct context *context, GLuint renderbuffer)
{
    GLint samples = 0;
    context->gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    context->gl.GetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, &samples);
    return samples;
}

bool target_has_mixed_samples(const struct context *context)
{
    const struct target *target = &context->target;
    for (int i = 0; i < target->wanted.buffer_count && target->wanted.samples; i++) {
        if (samples_of(context, target->multisampled[i]) !=
            samples_of(context, target->depth_stencil[0]))
            return true;
    }
    return false;
}
