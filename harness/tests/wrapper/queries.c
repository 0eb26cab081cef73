/* What the driver says of itself, and the depth buffer that it allocates. */
#include "harness/tests/wrapper/fault.h"
#include "harness/tests/wrapper/wrapper.h"

static GLenum get_error(void)
{
    if (context_is_lost)
        return GL_CONTEXT_LOST;
    GLenum held = current->held_error;
    GLenum error = real.GetError();
    current->held_error = GL_NO_ERROR;
    if (error == GL_INVALID_ENUM && fault_is("invalid_enum_unreported"))
        error = GL_NO_ERROR;
    return held ? held : error;
}

static const GLubyte *get_string(GLenum name)
{
    const char *text = name == GL_RENDERER ? devices_renderer() : NULL;
    if (fault_is("odd_strings") && name == GL_RENDERER)
        text = "=1+1 <script>alert(\"renderer\")</script> 'odd', ]]> &amp; \x01\x1b[31m\nsecond "
               "line \xff\xc3(";
    if (fault_is("odd_strings") && name == GL_VENDOR)
        text = "=cmd|' /C x'!A0 </script><script>alert(\"vendor\")</script> ]]> \x07\r\n\xfe\x80";
    return text ? (const GLubyte *)text : real.GetString(name);
}

static bool hides_depth_bits(void)
{
    return fault_is("fewer_depth_bits_than_reported");
}

/* Mesa has no 16-bit depth with stencil, so these drivers have no stencil. */
static bool has_short_depth(void)
{
    return fault_is("depth_16_bits") || hides_depth_bits();
}

static void get_integer(GLenum name, GLint *value)
{
    real.GetIntegerv(name, value);
    if (name == GL_SUBPIXEL_BITS && fault_is("subpixel_4_bits"))
        *value = 4;
    if (name == GL_DEPTH_BITS && hides_depth_bits())
        *value = 24;
}

static void get_attachment(GLenum target, GLenum attachment, GLenum name, GLint *value)
{
    if (name == GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE && has_short_depth())
        *value = 0;
    else if (name == GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE && hides_depth_bits())
        *value = 24;
    else
        real.GetFramebufferAttachmentParameteriv(target, attachment, name, value);
}

static GLenum stored_format(GLenum format)
{
    return format == GL_DEPTH24_STENCIL8 && has_short_depth() ? GL_DEPTH_COMPONENT16 : format;
}

static void store(GLenum target, GLenum format, GLsizei width, GLsizei height)
{
    real.RenderbufferStorage(target, stored_format(format), width, height);
}

static void store_samples(GLenum target, GLsizei samples, GLenum format, GLsizei width,
                          GLsizei height)
{
    real.RenderbufferStorageMultisample(target, samples, stored_format(format), width, height);
}

static void attach(GLenum target, GLenum attachment, GLenum kind, GLuint name)
{
    if (attachment != GL_STENCIL_ATTACHMENT || !has_short_depth())
        real.FramebufferRenderbuffer(target, attachment, kind, name);
}

static GLenum check_framebuffer(GLenum target)
{
    return fault_is("incomplete_framebuffer") ? GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
                                              : real.CheckFramebufferStatus(target);
}

const struct hook query_hooks[] = {
    {"glGetError", (any_function)get_error},
    {"glGetString", (any_function)get_string},
    {"glGetIntegerv", (any_function)get_integer},
    {"glGetFramebufferAttachmentParameteriv", (any_function)get_attachment},
    {"glRenderbufferStorage", (any_function)store},
    {"glRenderbufferStorageMultisample", (any_function)store_samples},
    {"glFramebufferRenderbuffer", (any_function)attach},
    {"glCheckFramebufferStatus", (any_function)check_framebuffer},
    {0},
};
