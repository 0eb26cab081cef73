/* Contexts and pbuffers through GLX, the only way to an accumulation buffer. */
#include "harness/system.h"

#ifndef HAVE_GLX

struct system *glx_open(struct br_message *problem)
{
    br_fail(problem, "this blendcheck was built without GLX");
    return NULL;
}

#else

#include <dlfcn.h>
#include <glad/glx.h>
#include <stdlib.h>

#define FRAMEBUFFER_SRGB_CAPABLE 0x20B2

#define GLX_FUNCTIONS(X)                                                                           \
    X(PFNGLXCHOOSEFBCONFIGPROC, ChooseFBConfig)                                                    \
    X(PFNGLXGETFBCONFIGATTRIBPROC, GetFBConfigAttrib)                                              \
    X(PFNGLXCREATECONTEXTATTRIBSARBPROC, CreateContextAttribsARB)                                  \
    X(PFNGLXCREATENEWCONTEXTPROC, CreateNewContext)                                                \
    X(PFNGLXQUERYEXTENSIONSSTRINGPROC, QueryExtensionsString)                                      \
    X(PFNGLXDESTROYCONTEXTPROC, DestroyContext)                                                    \
    X(PFNGLXCREATEPBUFFERPROC, CreatePbuffer)                                                      \
    X(PFNGLXDESTROYPBUFFERPROC, DestroyPbuffer)                                                    \
    X(PFNGLXMAKECONTEXTCURRENTPROC, MakeContextCurrent)                                            \
    X(PFNGLXGETCLIENTSTRINGPROC, GetClientString)

struct glx_system {
    struct system system;
    Display *display;
    PFNGLXGETPROCADDRESSPROC GetProcAddress;
#define X(type, name) type name;
    GLX_FUNCTIONS(X)
#undef X
    int (*x_free)(void *);
    int (*x_close)(Display *);
};

static struct glx_system *of(struct system *system)
{
    return (struct glx_system *)system;
}

static int attribute(const struct glx_system *self, GLXFBConfig config, int name)
{
    int value = 0;
    self->GetFBConfigAttrib(self->display, config, name, &value);
    return value;
}

static void choose_config(const struct glx_system *self, bool with_accum, struct binding *binding)
{
    /* clang-format off */
    const int wanted[] = {
        GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RENDER_TYPE, GLX_RGBA_BIT,
        GLX_RED_SIZE, 8, GLX_ALPHA_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8,
        GLX_ACCUM_RED_SIZE, with_accum, GLX_ACCUM_ALPHA_SIZE, with_accum, None};
    /* clang-format on */
    int count = 0;
    GLXFBConfig *configs =
        self->ChooseFBConfig(self->display, DefaultScreen(self->display), wanted, &count);
    /* A plain RGBA8 one is best: one that can be sRGB is another format to the driver. */
    bool is_plain = false;
    for (int i = 0; i < count && !is_plain; i++) {
        if (attribute(self, configs[i], GLX_RED_SIZE) != 8 ||
            attribute(self, configs[i], GLX_SAMPLES) != 0)
            continue;
        is_plain = !attribute(self, configs[i], FRAMEBUFFER_SRGB_CAPABLE);
        if (binding->config && !is_plain)
            continue;
        *binding = (struct binding){
            .config = configs[i],
            .color_bits = {8, 8, 8, attribute(self, configs[i], GLX_ALPHA_SIZE)},
            .depth_bits = attribute(self, configs[i], GLX_DEPTH_SIZE),
            .stencil_bits = attribute(self, configs[i], GLX_STENCIL_SIZE),
            .accum_bits = with_accum ? attribute(self, configs[i], GLX_ACCUM_RED_SIZE) : 0,
        };
        for (int name = GLX_ACCUM_GREEN_SIZE; name <= GLX_ACCUM_ALPHA_SIZE; name++) {
            int bits = attribute(self, configs[i], name);
            binding->accum_bits = bits < binding->accum_bits ? bits : binding->accum_bits;
        }
    }
    if (configs)
        self->x_free(configs);
}

static bool bind(struct system *system, enum br_api api, const struct binding *binding)
{
    (void)api;
    const struct glx_system *self = of(system);
    GLXDrawable surface = binding ? binding->surface : None;
    return self->MakeContextCurrent(self->display, surface, surface,
                                    binding ? binding->context : NULL);
}

static bool resize(struct system *system, struct binding *binding, int width, int height)
{
    const struct glx_system *self = of(system);
    const int size[] = {GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, None};
    GLXPbuffer surface = self->CreatePbuffer(self->display, binding->config, size);
    if (!surface)
        return false;
    if (!self->MakeContextCurrent(self->display, surface, surface, binding->context)) {
        self->DestroyPbuffer(self->display, surface);
        return false;
    }
    if (binding->surface)
        self->DestroyPbuffer(self->display, binding->surface);
    binding->surface = surface;
    return true;
}

static void destroy(struct system *system, struct binding *binding)
{
    const struct glx_system *self = of(system);
    if (binding->context)
        self->DestroyContext(self->display, binding->context);
    if (binding->surface)
        self->DestroyPbuffer(self->display, binding->surface);
    *binding = (struct binding){0};
}

/* glXGetProcAddress answers for any name, so only the extension string says what may be called. */
static GLXContext create_context(const struct glx_system *self, enum br_api api, GLXFBConfig config)
{
    static const int versions[BR_API_COUNT][2] = {{1, 0}, {3, 3}, {1, 1}, {2, 0}, {3, 0}};
    int profile =
        br_api_is_es(api) ? GLX_CONTEXT_ES2_PROFILE_BIT_EXT : GLX_CONTEXT_CORE_PROFILE_BIT_ARB;
    /* clang-format off */
    const int wanted[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, versions[api][0],
                          GLX_CONTEXT_MINOR_VERSION_ARB, versions[api][1],
                          GLX_CONTEXT_PROFILE_MASK_ARB, profile, None};
    /* clang-format on */
    if (api == BR_API_GL)
        return self->CreateNewContext(self->display, config, GLX_RGBA_TYPE, NULL, True);
    const char *offered = self->QueryExtensionsString(self->display, DefaultScreen(self->display));
    return has_word(offered, api == BR_API_CORE ? "GLX_ARB_create_context_profile"
                                                : "GLX_EXT_create_context_es2_profile")
               ? self->CreateContextAttribsARB(self->display, config, NULL, True, wanted)
               : NULL;
}

static bool create(struct system *system, enum br_api api, bool with_accum, struct binding *binding,
                   struct br_message *problem)
{
    const struct glx_system *self = of(system);
    *binding = (struct binding){0};
    choose_config(self, with_accum, binding);
    if (!binding->config)
        return br_fail(problem, "GLX offers no RGBA8 pbuffer%s",
                       with_accum ? " with an accumulation buffer" : "");
    binding->context = create_context(self, api, binding->config);
    if (binding->context && resize(system, binding, 1, 1))
        return true;
    destroy(system, binding);
    return br_fail(problem, "GLX makes no %s context", br_api_name(api));
}

static system_function find(struct system *system, enum br_api api, const char *name)
{
    (void)api;
    return of(system)->GetProcAddress((const GLubyte *)name);
}

static void close_system(struct system *system)
{
    of(system)->x_close(of(system)->display);
    free(system);
}

/* Xlib's own handler would end the process when a context is refused. */
static int ignore_error(Display *display, XErrorEvent *event)
{
    (void)display;
    (void)event;
    return 0;
}

static bool connect(struct glx_system *self, struct br_message *problem)
{
    const char *name = getenv("DISPLAY");
    if (!name || !*name)
        return br_fail(problem, "GLX needs a display; run under xvfb-run");
    void *x11 = dlopen("libX11.so.6", RTLD_NOW);
    void *gl = x11 ? dlopen("libGL.so.1", RTLD_NOW) : NULL;
    self->GetProcAddress = gl ? (PFNGLXGETPROCADDRESSPROC)dlsym(gl, "glXGetProcAddressARB") : NULL;
    if (!self->GetProcAddress)
        return br_fail(problem, "GLX needs libX11 and libGL (packages libx11-6 and libgl1)");

#define X(type, function)                                                                          \
    self->function = (type)find(&self->system, BR_API_GL, "glX" #function);                        \
    if (!self->function)                                                                           \
        return br_fail(problem, "libGL lacks glX" #function);
    GLX_FUNCTIONS(X)
#undef X
    self->x_free = (int (*)(void *))dlsym(x11, "XFree");
    self->x_close = (int (*)(Display *))dlsym(x11, "XCloseDisplay");
    ((XErrorHandler(*)(XErrorHandler))dlsym(x11, "XSetErrorHandler"))(ignore_error);
    self->display = ((Display * (*)(const char *)) dlsym(x11, "XOpenDisplay"))(NULL);
    return self->display || br_fail(problem, "GLX cannot open the display; run under xvfb-run");
}

struct system *glx_open(struct br_message *problem)
{
    struct glx_system *self = calloc(1, sizeof *self);
    br_fail(problem, "out of memory");
    if (!self || !connect(self, problem)) {
        free(self);
        return NULL;
    }
    const char *vendor = self->GetClientString(self->display, GLX_VENDOR);
    const char *version = self->GetClientString(self->display, GLX_VERSION);
    self->system = (struct system){{"glx", vendor ? vendor : "", version ? version : ""},
                                   create,
                                   resize,
                                   bind,
                                   destroy,
                                   find,
                                   close_system};
    return &self->system;
}

#endif
