/*
 * Mesa behind an EGL library that takes one liberty which the specifications give and Mesa does
 * not use. BLENDCHECK_LIBERTY names it; harness/tests/test_strict_drivers.py describes each.
 */
#include <dlfcn.h>
#include <glad/egl.h>
#include <glad/gl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define POOR_CONFIGS 300

typedef void (*any_function)(void);

static bool takes(const char *liberty)
{
    const char *chosen = getenv("BLENDCHECK_LIBERTY");
    return chosen && strcmp(chosen, liberty) == 0;
}

static any_function real(const char *name)
{
    static PFNEGLGETPROCADDRESSPROC find;
    if (!find)
        find =
            (PFNEGLGETPROCADDRESSPROC)dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress");
    return find(name);
}

/* glad defines each egl name as a macro, so the exported symbol is named apart. */
/* clang-format off */
#define EXPORT(type, name, parameters) \
    __attribute__((visibility("default"))) type strict_##name parameters __asm__("egl" #name); \
    type strict_##name parameters
#define EGL(name) ((__typeof__(&strict_##name))real("egl" #name))
#define GL(name) ((__typeof__(((GladGLContext *)0)->name))real("gl" #name))
#define FORWARD(type, name, parameters, arguments) \
    EXPORT(type, name, parameters) { return EGL(name) arguments; } /* NOLINT(bugprone-macro-parentheses) */

FORWARD(EGLint, GetError, (void), ())
FORWARD(EGLBoolean, BindAPI, (EGLenum api), (api))
FORWARD(EGLBoolean, Initialize, (EGLDisplay display, EGLint *major, EGLint *minor), (display, major, minor))
FORWARD(EGLBoolean, Terminate, (EGLDisplay display), (display))
FORWARD(EGLBoolean, DestroyContext, (EGLDisplay display, EGLContext context), (display, context))
FORWARD(EGLBoolean, DestroySurface, (EGLDisplay display, EGLSurface surface), (display, surface))
FORWARD(EGLSurface, CreatePbufferSurface,
        (EGLDisplay display, EGLConfig config, const EGLint *size), (display, config, size))
FORWARD(EGLBoolean, MakeCurrent,
        (EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context),
        (display, draw, read, context))
FORWARD(EGLBoolean, GetConfigAttrib,
        (EGLDisplay display, EGLConfig config, EGLint name, EGLint *value),
        (display, config, name, value))
/* clang-format on */

EXPORT(EGLDisplay, GetDisplay, (EGLNativeDisplayType native))
{
    (void)native;
    PFNEGLGETPLATFORMDISPLAYPROC get = (PFNEGLGETPLATFORMDISPLAYPROC)real("eglGetPlatformDisplay");
    return get(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
}

EXPORT(const char *, QueryString, (EGLDisplay display, EGLint name))
{
    if (takes("egl_1_4") && name == EGL_VERSION)
        return "1.4 strict";
    if (takes("egl_1_4") && name == EGL_EXTENSIONS)
        return display ? "" : NULL;
    if (takes("no_platform_base") && name == EGL_EXTENSIONS && !display)
        return "EGL_EXT_client_extensions EGL_MESA_platform_surfaceless";
    return EGL(QueryString)(display, name);
}

EXPORT(EGLContext, CreateContext,
       (EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint *version))
{
    if (takes("egl_1_4") && version[0] != EGL_NONE && version[2] != EGL_NONE)
        return EGL_NO_CONTEXT;
    return EGL(CreateContext)(display, config, shared, version);
}

/* Mesa's first config, which is its smallest, stands for all the poor ones. */
EXPORT(EGLBoolean, ChooseConfig,
       (EGLDisplay display, const EGLint *wanted, EGLConfig *configs, EGLint most, EGLint *count))
{
    EGLint poor = takes("many_configs") ? POOR_CONFIGS : 0;
    for (EGLint i = 0; configs && i < poor && i < most; i++)
        EGL(ChooseConfig)(display, wanted, &configs[i], 1, count);
    if (configs && most <= poor) {
        *count = most;
        return EGL_TRUE;
    }
    EGLBoolean is_done =
        EGL(ChooseConfig)(display, wanted, configs ? configs + poor : NULL, most - poor, count);
    *count += poor;
    return is_done;
}

static void store_samples(GLenum target, GLsizei samples, GLenum format, GLsizei width,
                          GLsizei height)
{
    if (takes("mixed_samples") && format == GL_DEPTH24_STENCIL8)
        samples = 0; /* Mesa has just one count of samples, so none is the only other */
    if (takes("no_samples"))
        samples = 1 << 20;
    GL(RenderbufferStorageMultisample)(target, samples, format, width, height);
}

static void get_integer(GLenum name, GLint *value)
{
    GL(GetIntegerv)(name, value);
    if (takes("small_renderbuffers") && name == GL_MAX_RENDERBUFFER_SIZE)
        *value = 32;
}

static void read_pixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                        void *pixels)
{
    GL(ReadPixels)(x, y, width, height, format, type, pixels);
    GLbyte *codes = pixels;
    for (int i = 0; takes("lowest_snorm_code") && type == GL_BYTE && i < 4 * width * height; i++) {
        if (codes[i] == -127)
            codes[i] = -128;
    }
}

EXPORT(any_function, GetProcAddress, (const char *name))
{
    char last = name[strlen(name) - 1];
    bool is_extension = last >= 'E' && last <= 'Z';
    if (takes("egl_1_4"))
        return is_extension ? real(name) : NULL;
    if (takes("no_platform_base") && strcmp(name, "eglGetPlatformDisplayEXT") == 0)
        return NULL;
    if (strcmp(name, "glRenderbufferStorageMultisample") == 0)
        return (any_function)store_samples;
    if (strcmp(name, "glGetIntegerv") == 0)
        return (any_function)get_integer;
    return strcmp(name, "glReadPixels") == 0 ? (any_function)read_pixels : real(name);
}
