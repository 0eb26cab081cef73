/*
 * Draws with the wrapper's own blender. The driver shades and tests each primitive into a float
 * image, the wrapper combines that with the target's pixels, and a blit stores the result.
 */
#include "harness/tests/wrapper/wrapper.h"

#include <stdlib.h>
#include <string.h>

#define UNTOUCHED (-0x1.2345p100F)

struct images {
    int width, height;
    float *blank, *source, *destination;
};

static GLint attachment(GLenum which, GLenum name)
{
    GLint value = 0;
    real.GetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, which, name, &value);
    return value;
}

static bool is_second_source(GLint factor)
{
    return factor == GL_SRC1_COLOR || factor == GL_ONE_MINUS_SRC1_COLOR ||
           factor == GL_SRC1_ALPHA || factor == GL_ONE_MINUS_SRC1_ALPHA;
}

static bool can_draw(const struct pass *pass)
{
    const struct target *target = &pass->target;
    const struct blend *blend = pass->state.blend;
    for (int i = 0; i < 2 && blend->on; i++) {
        if (is_second_source(blend->src[i]) || is_second_source(blend->dst[i]) ||
            blend->equation[i] > GL_FUNC_REVERSE_SUBTRACT)
            return false;
    }
    /* ES 1 has no float target, and the alpha test's precision follows the target's. */
    return pass->api != API_ES1 && target->framebuffer && target->buffers == 1 &&
           !target->samples && !pass->state.on.logic_op && !pass->state.on.alpha_test &&
           (target->type == GL_FLOAT || target->type == GL_UNSIGNED_NORMALIZED) &&
           real_integer(GL_DRAW_BUFFER0) != GL_NONE;
}

/* Leaves the scratch framebuffer bound, with the target's depth and stencil. */
static void prepare_scratch(struct images *images, GLint bound_texture)
{
    static const GLenum shared[] = {GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT};
    GLint buffers[COUNT(shared)];
    for (size_t i = 0; i < COUNT(shared); i++)
        buffers[i] = attachment(shared[i], GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    real.BindTexture(GL_TEXTURE_2D,
                     attachment(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
    real.GetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &images->width);
    real.GetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &images->height);

    if (!current->scratch_texture) {
        real.GenFramebuffers(1, &current->scratch_framebuffer);
        real.GenTextures(1, &current->scratch_texture);
    }
    real.BindFramebuffer(GL_FRAMEBUFFER, current->scratch_framebuffer);
    if (images->width != current->scratch_width || images->height != current->scratch_height) {
        real.BindTexture(GL_TEXTURE_2D, current->scratch_texture);
        real.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        real.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, images->width, images->height, 0, GL_RGBA,
                        GL_FLOAT, NULL);
        real.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                                  current->scratch_texture, 0);
        current->scratch_width = images->width;
        current->scratch_height = images->height;
    }
    for (size_t i = 0; i < COUNT(shared); i++)
        real.FramebufferRenderbuffer(GL_FRAMEBUFFER, shared[i], GL_RENDERBUFFER, buffers[i]);
    real.BindTexture(GL_TEXTURE_2D, bound_texture);
}

static void fill_scratch(const struct images *images, const float *pixels, GLint bound_texture)
{
    real.BindTexture(GL_TEXTURE_2D, current->scratch_texture);
    real.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, images->width, images->height, GL_RGBA, GL_FLOAT,
                       pixels);
    real.BindTexture(GL_TEXTURE_2D, bound_texture);
}

static void read_scratch(const struct images *images, float *pixels)
{
    real.ReadPixels(0, 0, images->width, images->height, GL_RGBA, GL_FLOAT, pixels);
}

/* Leaves `to` bound. */
static void copy(const struct images *images, const struct state *state, GLuint from, GLuint to)
{
    real.Disable(GL_SCISSOR_TEST);
    real.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
    real.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    real.BlitFramebuffer(0, 0, images->width, images->height, 0, 0, images->width, images->height,
                         GL_COLOR_BUFFER_BIT, GL_NEAREST);
    real.BindFramebuffer(GL_FRAMEBUFFER, to);
    if (state->on.scissor)
        real.Enable(GL_SCISSOR_TEST);
}

static void combine(const struct pass *pass, const struct images *images)
{
    struct pixel pixel = {.state = &pass->state, .target = &pass->target};
    size_t at = 0;
    for (pixel.y = 0; pixel.y < images->height; pixel.y++) {
        for (pixel.x = 0; pixel.x < images->width; pixel.x++, at += 4) {
            if (images->source[at] != UNTOUCHED)
                arithmetic_blend(pass->arithmetic, &pixel, images->source + at,
                                 images->destination + at);
        }
    }
}

bool software_draw(const struct pass *pass, sender send)
{
    if (!can_draw(pass))
        return false;
    struct state plain = pass->state;
    plain.blend[0].on = plain.on.srgb = plain.on.dither = false;
    for (int c = 0; c < 4; c++)
        plain.blend[0].mask[c] = true;
    if (plain.clamp_fragment == GL_FIXED_ONLY && pass->target.type != GL_FLOAT)
        plain.clamp_fragment = GL_TRUE;
    if (plain.clamp_vertex == GL_FIXED_ONLY && pass->target.type != GL_FLOAT)
        plain.clamp_vertex = GL_TRUE;
    state_change(&pass->state, &plain, pass->api, 1);

    struct images images = {0};
    GLint texture = real_integer(GL_TEXTURE_BINDING_2D);
    prepare_scratch(&images, texture);
    size_t count = (size_t)images.width * images.height * 4;
    if (!count || !(images.blank = calloc(3 * count, sizeof(float))))
        abort();
    images.source = images.blank + count;
    images.destination = images.source + count;
    for (size_t i = 0; i < count; i += 4)
        images.blank[i] = UNTOUCHED;

    copy(&images, &plain, pass->target.framebuffer, current->scratch_framebuffer);
    read_scratch(&images, images.destination);
    fill_scratch(&images, images.blank, texture);
    for (int i = 0; send(pass, i); i++) {
        read_scratch(&images, images.source);
        combine(pass, &images);
        fill_scratch(&images, images.blank, texture);
    }
    fill_scratch(&images, images.destination, texture);
    copy(&images, &plain, current->scratch_framebuffer, pass->target.framebuffer);
    free(images.blank);
    state_change(&plain, &pass->state, pass->api, 1);
    return true;
}
