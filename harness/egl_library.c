#include "harness/egl_library.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ADVICE                                                                                     \
    "On Debian and Ubuntu, `apt install libegl1 libegl-mesa0 libgl1-mesa-dri` gives a driver "     \
    "that needs no GPU."

bool egl_library_load(struct egl_library *egl, const char *path, struct br_message *problem)
{
    const char *name = path ? path : "libEGL.so.1";
    char local[4096];
    snprintf(local, sizeof local, "./%s", name);

    /* A bare name that is a file here means that file; dlopen alone would not look. */
    void *handle = path && !strchr(path, '/') ? dlopen(local, RTLD_NOW) : NULL;
    handle = handle ? handle : dlopen(name, RTLD_NOW);
    if (!handle)
        return br_fail(problem, "cannot load the EGL library: %s. " ADVICE, dlerror());

#define X(type, function)                                                                          \
    egl->function = (type)dlsym(handle, "egl" #function);                                          \
    if (!egl->function)                                                                            \
        return br_fail(problem, "%s is no EGL library: it lacks egl" #function, name);
    EGL_FUNCTIONS(X)
#undef X
    egl->client_extensions = egl->QueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
    egl->path = path;
    return true;
}

void *egl_library_load_client(const struct egl_library *egl, enum br_api api)
{
    static const char *const names[BR_API_COUNT] = {"libGL.so.1", "libGL.so.1", "libGLESv1_CM.so.1",
                                                    "libGLESv2.so.2", "libGLESv2.so.2"};
    const char *slash = egl->path ? strrchr(egl->path, '/') : NULL;
    void *handle = NULL;
    if (slash) {
        char beside[4096];
        snprintf(beside, sizeof beside, "%.*s/%s", (int)(slash - egl->path), egl->path, names[api]);
        handle = dlopen(beside, RTLD_NOW);
    }
    return handle ? handle : dlopen(names[api], RTLD_NOW);
}

static int list_devices(const struct egl_library *egl, EGLDeviceEXT devices[HARNESS_MOST_DEVICES])
{
    if (!has_word(egl->client_extensions, "EGL_EXT_platform_device"))
        return 0;
    PFNEGLQUERYDEVICESEXTPROC query =
        (PFNEGLQUERYDEVICESEXTPROC)egl->GetProcAddress("eglQueryDevicesEXT");
    EGLint count = 0;
    return query && query(HARNESS_MOST_DEVICES, devices, &count) ? count : 0;
}

static const char *device_string(const struct egl_library *egl, EGLDeviceEXT device, EGLint name)
{
    PFNEGLQUERYDEVICESTRINGEXTPROC query =
        (PFNEGLQUERYDEVICESTRINGEXTPROC)egl->GetProcAddress("eglQueryDeviceStringEXT");
    return query ? query(device, name) : NULL;
}

static bool is_software(const struct egl_library *egl, EGLDeviceEXT device)
{
    return has_word(device_string(egl, device, EGL_EXTENSIONS), "EGL_MESA_device_software");
}

static EGLDisplay initialised(const struct egl_library *egl, EGLDisplay display)
{
    return display && egl->Initialize(display, NULL, NULL) ? display : EGL_NO_DISPLAY;
}

static EGLDisplay on_platform(const struct egl_library *egl, EGLenum platform, void *native)
{
    /* A platform needs either this extension or EGL 1.5. */
    if (!has_word(egl->client_extensions, "EGL_EXT_platform_base")) {
        PFNEGLGETPLATFORMDISPLAYPROC get =
            (PFNEGLGETPLATFORMDISPLAYPROC)egl->GetProcAddress("eglGetPlatformDisplay");
        return get ? initialised(egl, get(platform, native, NULL)) : EGL_NO_DISPLAY;
    }
    PFNEGLGETPLATFORMDISPLAYEXTPROC get =
        (PFNEGLGETPLATFORMDISPLAYEXTPROC)egl->GetProcAddress("eglGetPlatformDisplayEXT");
    return get ? initialised(egl, get(platform, native, NULL)) : EGL_NO_DISPLAY;
}

static EGLDisplay surfaceless(const struct egl_library *egl)
{
    return has_word(egl->client_extensions, "EGL_MESA_platform_surfaceless")
               ? on_platform(egl, EGL_PLATFORM_SURFACELESS_MESA, NULL)
               : EGL_NO_DISPLAY;
}

static EGLDisplay first_device(const struct egl_library *egl, bool software)
{
    EGLDeviceEXT devices[HARNESS_MOST_DEVICES];
    int count = list_devices(egl, devices);
    EGLDisplay display = EGL_NO_DISPLAY;
    for (int i = 0; i < count && !display; i++) {
        if (is_software(egl, devices[i]) == software)
            display = on_platform(egl, EGL_PLATFORM_DEVICE_EXT, devices[i]);
    }
    return display;
}

static EGLDisplay numbered_device(const struct egl_library *egl, int index,
                                  struct br_message *problem)
{
    EGLDeviceEXT devices[HARNESS_MOST_DEVICES];
    int count = list_devices(egl, devices);
    if (index >= count) {
        br_fail(problem, "there is no device %d: EGL lists %d; see `blendcheck info`", index,
                count);
        return EGL_NO_DISPLAY;
    }
    br_fail(problem, "device %d does not initialise; see `blendcheck info`", index);
    return on_platform(egl, EGL_PLATFORM_DEVICE_EXT, devices[index]);
}

static bool environment_picks_a_driver(void)
{
    static const char *const names[] = {"LIBGL_ALWAYS_SOFTWARE", "GALLIUM_DRIVER", "DRI_PRIME",
                                        "MESA_LOADER_DRIVER_OVERRIDE"};
    for (size_t i = 0; i < BR_COUNT(names); i++) {
        const char *value = getenv(names[i]);
        if (value && *value)
            return true;
    }
    return false;
}

EGLDisplay egl_library_display(const struct egl_library *egl, const struct harness_options *options,
                               const char **platform, struct br_message *problem)
{
    *platform = "device";
    if (options->device >= 0)
        return numbered_device(egl, options->device, problem);

    enum harness_platform wanted = options->platform;
    const char *named = getenv("EGL_PLATFORM");
    if (wanted == HARNESS_PLATFORM_AUTO && named && *named)
        wanted = strcmp(named, "surfaceless") == 0 ? HARNESS_PLATFORM_SURFACELESS
                                                   : HARNESS_PLATFORM_DEFAULT;
    bool is_free = wanted == HARNESS_PLATFORM_AUTO;
    bool takes_devices = is_free || wanted == HARNESS_PLATFORM_DEVICE;

    EGLDisplay display = EGL_NO_DISPLAY;
    if (takes_devices && !(is_free && environment_picks_a_driver()))
        display = first_device(egl, false);
    if (!display && (is_free || wanted == HARNESS_PLATFORM_SURFACELESS) &&
        (display = surfaceless(egl)))
        *platform = "surfaceless";
    if (!display && takes_devices)
        display = first_device(egl, true);
    if (!display && (is_free || wanted == HARNESS_PLATFORM_DEFAULT) &&
        (display = initialised(egl, egl->GetDisplay(EGL_DEFAULT_DISPLAY))))
        *platform = "default";
    if (!display)
        br_fail(problem, "EGL has no display that initialises%s (error 0x%04x). " ADVICE,
                is_free ? "" : " on that platform", (unsigned)egl->GetError());
    return display;
}

int harness_list_devices(const struct harness_options *options,
                         struct harness_device devices[HARNESS_MOST_DEVICES])
{
    const EGLint drm_device_file = 0x3233;
    struct egl_library egl;
    struct br_message problem;
    EGLDeviceEXT handles[HARNESS_MOST_DEVICES];
    if (!egl_library_load(&egl, options->egl_library, &problem))
        return 0;
    int count = list_devices(&egl, handles);
    for (int i = 0; i < count; i++) {
        bool has_file =
            has_word(device_string(&egl, handles[i], EGL_EXTENSIONS), "EGL_EXT_device_drm");
        devices[i] = (struct harness_device){
            .is_software = is_software(&egl, handles[i]),
            .file = has_file ? device_string(&egl, handles[i], drm_device_file) : NULL,
        };
    }
    return count;
}
