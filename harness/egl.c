/* Contexts and pbuffers through EGL. */
#include "harness/egl_library.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

struct egl_system {
    struct system system;
    struct egl_library egl;
    EGLDisplay display;
    bool finds_core_functions; /* whether eglGetProcAddress is for more than extensions */
    void *clients[BR_API_COUNT];
};

static struct egl_system *of(struct system *system)
{
    return (struct egl_system *)system;
}

static int attribute(const struct egl_system *self, EGLConfig config, EGLint name)
{
    EGLint value = 0;
    self->egl.GetConfigAttrib(self->display, config, name, &value);
    return value;
}

/* EGL takes sizes as minimums, so look through all its configs for RGBA8 itself. */
static bool choose_config(const struct egl_system *self, enum br_api api, EGLint surfaces,
                          struct binding *binding)
{
    static const EGLint kinds[BR_API_COUNT] = {EGL_OPENGL_BIT, EGL_OPENGL_BIT, EGL_OPENGL_ES_BIT,
                                               EGL_OPENGL_ES2_BIT, EGL_OPENGL_ES3_BIT};
    static const EGLint channels[4] = {EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE};
    const EGLint wanted[] = {EGL_SURFACE_TYPE, surfaces, EGL_RENDERABLE_TYPE, kinds[api], EGL_NONE};
    EGLint count = 0;
    if (!self->egl.ChooseConfig(self->display, wanted, NULL, 0, &count) || count < 1)
        return false;
    EGLConfig *configs = calloc((size_t)count, sizeof *configs);
    if (!configs || !self->egl.ChooseConfig(self->display, wanted, configs, count, &count))
        count = 0;

    int best = -1;
    for (int i = 0; i < count; i++) {
        int score = 8 * (attribute(self, configs[i], EGL_SAMPLES) == 0) +
                    (attribute(self, configs[i], EGL_DEPTH_SIZE) == 24) +
                    (attribute(self, configs[i], EGL_DEPTH_SIZE) > 0) +
                    (attribute(self, configs[i], EGL_STENCIL_SIZE) == 8);
        for (int c = 0; c < 4; c++)
            score += 4 * (attribute(self, configs[i], channels[c]) == 8);
        if (score > best)
            binding->config = configs[i];
        best = score > best ? score : best;
    }
    free(configs);
    if (best < 0)
        return false;
    for (int c = 0; c < 4; c++)
        binding->color_bits[c] = attribute(self, binding->config, channels[c]);
    binding->depth_bits = attribute(self, binding->config, EGL_DEPTH_SIZE);
    binding->stencil_bits = attribute(self, binding->config, EGL_STENCIL_SIZE);
    return true;
}

static EGLSurface surface_of(const struct binding *binding)
{
    return (EGLSurface)binding->surface; /* NOLINT(performance-no-int-to-ptr) */
}

static bool bind(struct system *system, enum br_api api, const struct binding *binding)
{
    const struct egl_system *self = of(system);
    EGLSurface surface = binding ? surface_of(binding) : EGL_NO_SURFACE;
    return self->egl.BindAPI(br_api_is_es(api) ? EGL_OPENGL_ES_API : EGL_OPENGL_API) &&
           self->egl.MakeCurrent(self->display, surface, surface,
                                 binding ? binding->context : EGL_NO_CONTEXT);
}

static bool resize(struct system *system, struct binding *binding, int width, int height)
{
    const struct egl_system *self = of(system);
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    EGLSurface surface = self->egl.CreatePbufferSurface(self->display, binding->config, size);
    if (!surface)
        return false;
    if (!self->egl.MakeCurrent(self->display, surface, surface, binding->context)) {
        self->egl.DestroySurface(self->display, surface);
        return false;
    }
    if (binding->surface)
        self->egl.DestroySurface(self->display, surface_of(binding));
    binding->surface = (uintptr_t)surface;
    return true;
}

static void destroy(struct system *system, struct binding *binding)
{
    const struct egl_system *self = of(system);
    if (binding->surface)
        self->egl.DestroySurface(self->display, surface_of(binding));
    if (binding->context)
        self->egl.DestroyContext(self->display, binding->context);
    *binding = (struct binding){0};
}

static bool create(struct system *system, enum br_api api, bool with_accum, struct binding *binding,
                   struct br_message *problem)
{
    static const EGLint versions[BR_API_COUNT][7] = {
        [BR_API_GL] = {EGL_NONE},
        [BR_API_CORE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                         EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                         EGL_NONE},
        [BR_API_ES1] = {EGL_CONTEXT_MAJOR_VERSION, 1, EGL_CONTEXT_MINOR_VERSION, 1, EGL_NONE},
        [BR_API_ES2] = {EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE},
        [BR_API_ES3] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE},
    };
    const struct egl_system *self = of(system);
    *binding = (struct binding){0};
    if (with_accum)
        return br_fail(problem, "EGL has no accumulation buffer");

    bool has_pbuffers = choose_config(self, api, EGL_PBUFFER_BIT, binding);
    if (!self->egl.BindAPI(br_api_is_es(api) ? EGL_OPENGL_ES_API : EGL_OPENGL_API) ||
        (!has_pbuffers && !choose_config(self, api, 0, binding)))
        return br_fail(problem, "the driver does not offer the %s API", br_api_name(api));

    binding->context =
        self->egl.CreateContext(self->display, binding->config, EGL_NO_CONTEXT, versions[api]);
    if (!binding->context && api == BR_API_ES1) /* EGL 1.4 takes no minor version */
        binding->context =
            self->egl.CreateContext(self->display, binding->config, EGL_NO_CONTEXT,
                                    (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 1, EGL_NONE});
    if (binding->context &&
        ((has_pbuffers && resize(system, binding, 1, 1)) || bind(system, api, binding)))
        return true;
    br_fail(problem, "the driver makes no %s context (EGL error 0x%04x)", br_api_name(api),
            (unsigned)self->egl.GetError());
    destroy(system, binding);
    return false;
}

static system_function find(struct system *system, enum br_api api, const char *name)
{
    struct egl_system *self = of(system);
    if (!self->finds_core_functions && !self->clients[api])
        self->clients[api] = egl_library_load_client(&self->egl, api);
    void *exported = self->clients[api] ? dlsym(self->clients[api], name) : NULL;
    return exported ? (system_function)exported : self->egl.GetProcAddress(name);
}

static bool finds_core_functions(const struct egl_system *self, const char *version)
{
    return (version && strncmp(version, "1.5", 3) >= 0) ||
           has_word(self->egl.client_extensions, "EGL_KHR_client_get_all_proc_addresses") ||
           has_word(self->egl.QueryString(self->display, EGL_EXTENSIONS),
                    "EGL_KHR_get_all_proc_addresses");
}

static void close_system(struct system *system)
{
    of(system)->egl.Terminate(of(system)->display);
    free(system);
}

struct system *egl_open(const struct harness_options *options, struct br_message *problem)
{
    struct egl_system *self = calloc(1, sizeof *self);
    if (!self) {
        br_fail(problem, "out of memory");
        return NULL;
    }
    const char *platform = NULL;
    if (egl_library_load(&self->egl, options->egl_library, problem))
        self->display = egl_library_display(&self->egl, options, &platform, problem);
    if (!self->display) {
        free(self);
        return NULL;
    }
    const char *vendor = self->egl.QueryString(self->display, EGL_VENDOR);
    const char *version = self->egl.QueryString(self->display, EGL_VERSION);
    self->finds_core_functions = finds_core_functions(self, version);
    self->system = (struct system){{platform, vendor ? vendor : "", version ? version : ""},
                                   create,
                                   resize,
                                   bind,
                                   destroy,
                                   find,
                                   close_system};
    return &self->system;
}
