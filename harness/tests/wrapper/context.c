/* The real driver's functions, its contexts and their targets. */
#include "harness/tests/wrapper/wrapper.h"

#include <stdlib.h>
#include <string.h>

#define MOST_CONTEXTS 32

/* clang-format off */
#define REAL_FUNCTIONS(X) \
    X(AlphaFunc) X(Begin) X(BindFramebuffer) X(BindTexture) X(BlendColor) X(BlendEquation) \
    X(BlendEquationSeparate) X(BlendEquationSeparatei) X(BlendEquationi) X(BlendFuncSeparate) \
    X(BlendFuncSeparatei) X(BlitFramebuffer) X(BufferSubData) X(CheckFramebufferStatus) \
    X(ClampColor) X(Clear) X(ClearColor) X(ClipControl) X(Color4f) X(Color4fv) X(ColorMask) \
    X(ColorMaski) X(DepthFunc) X(DepthMask) X(DepthRangef) X(Disable) X(Disablei) X(DrawArrays) \
    X(Enable) X(Enablei) X(End) X(FogCoordf) X(Fogf) X(Fogfv) X(FramebufferRenderbuffer) \
    X(FramebufferTexture2D) X(FrontFace) X(GenFramebuffers) X(GenTextures) X(GetBufferSubData) \
    X(GetError) X(GetFloatv) X(GetFramebufferAttachmentParameteriv) X(GetIntegeri_v) \
    X(GetIntegerv) X(GetPointerv) X(GetShaderPrecisionFormat) X(GetShaderiv) X(GetString) \
    X(GetTexLevelParameteriv) X(GetUniformLocation) X(GetUniformfv) X(GetVertexAttribPointerv) \
    X(GetVertexAttribiv) X(IsEnabled) X(IsEnabledi) X(LoadMatrixf) X(LogicOp) X(MatrixMode) \
    X(MultiTexCoord4fv) X(ReadPixels) X(Rectf) X(RenderbufferStorage) \
    X(RenderbufferStorageMultisample) X(SampleCoverage) X(Scissor) X(ShadeModel) X(ShaderSource) \
    X(StencilFunc) X(StencilMask) X(StencilOp) X(TexImage2D) X(TexParameteri) X(TexSubImage2D) \
    X(UniformMatrix4fv) X(Vertex4fv) X(VertexAttribPointer) X(VertexPointer) X(ActiveTexture)
/* clang-format on */

GladGLContext real;
struct context *current;
bool context_is_lost;

static struct context contexts[MOST_CONTEXTS];

/* Under libglvnd and Mesa one address serves every context and every API. */
void real_load(any_function (*find)(const char *name))
{
#define X(name) real.name = (__typeof__(real.name))find("gl" #name);
    REAL_FUNCTIONS(X)
#undef X
}

GLint real_integer(GLenum name)
{
    GLint value = 0;
    real.GetIntegerv(name, &value);
    return value;
}

static struct context *find_context(const void *handle)
{
    for (size_t i = 0; i < COUNT(contexts); i++) {
        if (contexts[i].handle == handle)
            return &contexts[i];
    }
    return NULL;
}

bool context_enter(void *handle)
{
    current = handle ? find_context(handle) : NULL;
    if (current || !handle)
        return false;
    if (!(current = find_context(NULL)))
        abort();
    const char *version = (const char *)real.GetString(GL_VERSION);
    current->handle = handle;
    current->api = strstr(version, "OpenGL ES-C") ? API_ES1
                   : strstr(version, "OpenGL ES") ? API_ES
                   : strstr(version, "Core")      ? API_CORE
                                                  : API_GL;
    return true;
}

void context_forget(void *handle)
{
    struct context *context = find_context(handle);
    if (context)
        memset(context, 0, sizeof *context);
}

void errors_hold(void)
{
    GLenum error = real.GetError();
    current->held_error = current->held_error ? current->held_error : error;
}

void errors_drop(void)
{
    real.GetError();
}

static GLint attachment(int buffer, GLenum name)
{
    GLint value = 0;
    real.GetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + buffer, name,
                                             &value);
    return value;
}

void target_query(struct target *target, enum api api)
{
    *target = (struct target){
        .framebuffer = real_integer(GL_FRAMEBUFFER_BINDING),
        .buffers = 1,
        .samples = real_integer(GL_SAMPLES),
        .bits = {8, 8, 8, 8},
        .type = GL_UNSIGNED_NORMALIZED,
    };
    if (!target->framebuffer)
        return;
    for (int c = 0; c < 4; c++)
        target->bits[c] = api == API_ES1 ? real_integer(GL_RED_BITS + c)
                                         : attachment(0, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE + c);
    if (api == API_ES1)
        return;
    target->type = attachment(0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
    target->is_srgb = attachment(0, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB;
    while (target->buffers < MOST_BUFFERS &&
           attachment(target->buffers, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE))
        target->buffers++;
}
