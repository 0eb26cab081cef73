/* The library's EGL entry points, which lead to the system's. */
#include "harness/tests/wrapper/fault.h"
#include "harness/tests/wrapper/wrapper.h"

#include <dlfcn.h>
#include <glad/egl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

any_function real_egl(const char *name)
{
    static void *library;
    static any_function (*find)(const char *name);
    if (!library) {
        fault_chosen();
        if (!(library = dlopen("libEGL.so.1", RTLD_NOW))) {
            fprintf(stderr, "wrapper: %s\n", dlerror());
            abort();
        }
        find = (__typeof__(find))dlsym(library, "eglGetProcAddress");
        real_load(find);
    }
    any_function function = (any_function)dlsym(library, name);
    return function ? function : find(name);
}

/* glad defines each egl name as a macro, so the exported symbol is named apart. */
/* clang-format off */
#define EXPORT(type, name, parameters) \
    __attribute__((visibility("default"))) type wrap_##name parameters __asm__("egl" #name); \
    type wrap_##name parameters
#define REAL(name) ((__typeof__(&wrap_##name))real_egl("egl" #name))
#define FORWARD(type, name, parameters, arguments) \
    EXPORT(type, name, parameters) { return REAL(name) arguments; } /* NOLINT(bugprone-macro-parentheses) */

FORWARD(EGLDisplay, GetDisplay, (EGLNativeDisplayType native), (native))
FORWARD(const char *, QueryString, (EGLDisplay display, EGLint name), (display, name))
FORWARD(EGLint, GetError, (void), ())
FORWARD(EGLBoolean, BindAPI, (EGLenum api), (api))
FORWARD(EGLBoolean, ChooseConfig,
        (EGLDisplay display, const EGLint *wanted, EGLConfig *configs, EGLint most, EGLint *count),
        (display, wanted, configs, most, count))
FORWARD(EGLBoolean, GetConfigAttrib,
        (EGLDisplay display, EGLConfig config, EGLint name, EGLint *value),
        (display, config, name, value))
FORWARD(EGLSurface, CreatePbufferSurface,
        (EGLDisplay display, EGLConfig config, const EGLint *size), (display, config, size))
FORWARD(EGLBoolean, DestroySurface, (EGLDisplay display, EGLSurface surface), (display, surface))
/* clang-format on */

EXPORT(EGLBoolean, Initialize, (EGLDisplay display, EGLint *major, EGLint *minor))
{
    if (fault_is("crash_at_start"))
        fault_crash();
    return REAL(Initialize)(display, major, minor);
}

EXPORT(EGLBoolean, Terminate, (EGLDisplay display))
{
    if (fault_is("crash_at_exit"))
        fault_crash();
    return REAL(Terminate)(display);
}

EXPORT(EGLContext, CreateContext,
       (EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint *version))
{
    if (fault_is("crash_for_good") && fault_file_exists())
        return EGL_NO_CONTEXT;
    return REAL(CreateContext)(display, config, shared, version);
}

EXPORT(EGLBoolean, DestroyContext, (EGLDisplay display, EGLContext context))
{
    context_forget(context);
    return REAL(DestroyContext)(display, context);
}

EXPORT(EGLBoolean, MakeCurrent,
       (EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context))
{
    if (!REAL(MakeCurrent)(display, draw, read, context))
        return EGL_FALSE;
    if (context_enter(context) && current->api == API_GL && fault_is("radial_fog"))
        real.Fogf(FOG_DISTANCE_MODE_NV, EYE_RADIAL_NV);
    return EGL_TRUE;
}

static any_function find_hook(const struct hook *hook, const char *name)
{
    for (; hook->name; hook++) {
        size_t length = strlen(hook->name);
        if (strncmp(name, hook->name, length) == 0 &&
            (!name[length] || strcmp(name + length, "OES") == 0))
            return hook->function;
    }
    return NULL;
}

EXPORT(any_function, GetProcAddress, (const char *name))
{
    static const struct hook *const lists[] = {pass_hooks,   immediate_hooks, query_hooks,
                                               shader_hooks, device_hooks,    NULL};
    any_function function = REAL(GetProcAddress)(name);
    for (size_t i = 0; lists[i] && function; i++) {
        any_function hook = find_hook(lists[i], name);
        if (hook)
            return hook;
    }
    return function;
}
