/* Made-up hardware devices, listed after the real software one. */
#include "harness/tests/wrapper/fault.h"
#include "harness/tests/wrapper/wrapper.h"

#include <glad/egl.h>

#define DRM_DEVICE_FILE 0x3233

static char broken, working; /* their addresses are the devices */
static bool is_in_use;

static bool is_made_up(EGLDeviceEXT device)
{
    return device == &broken || device == &working;
}

static const char *device_string(EGLDeviceEXT device, EGLint name)
{
    if (!is_made_up(device))
        return ((PFNEGLQUERYDEVICESTRINGEXTPROC)real_egl("eglQueryDeviceStringEXT"))(device, name);
    if (name == DRM_DEVICE_FILE)
        return device == &broken ? "/dev/dri/broken" : "/dev/dri/working";
    return name == EGL_EXTENSIONS ? "EGL_EXT_device_drm" : NULL;
}

static EGLBoolean list_devices(EGLint most, EGLDeviceEXT *devices, EGLint *count)
{
    if (!((PFNEGLQUERYDEVICESEXTPROC)real_egl("eglQueryDevicesEXT"))(most, devices, count))
        return EGL_FALSE;
    bool has_working = fault_is("hardware_device");
    if ((!has_working && !fault_is("broken_device")) || !devices || most < 3)
        return EGL_TRUE;
    /* Mesa lists its software device last; any real hardware is left out. */
    devices[0] = devices[*count ? *count - 1 : 0];
    *count = *count > 0;
    devices[(*count)++] = &broken;
    if (has_working)
        devices[(*count)++] = &working;
    return EGL_TRUE;
}

static EGLDisplay platform_display(EGLenum platform, void *native, const EGLint *attributes)
{
    PFNEGLGETPLATFORMDISPLAYEXTPROC get =
        (PFNEGLGETPLATFORMDISPLAYEXTPROC)real_egl("eglGetPlatformDisplayEXT");
    is_in_use = native == &working;
    if (native == &broken)
        return &broken; /* eglInitialize refuses it */
    return is_in_use ? get(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)
                     : get(platform, native, attributes);
}

const char *devices_renderer(void)
{
    return is_in_use ? "Wrapper GPU" : NULL;
}

const struct hook device_hooks[] = {
    {"eglQueryDevicesEXT", (any_function)list_devices},
    {"eglQueryDeviceStringEXT", (any_function)device_string},
    {"eglGetPlatformDisplayEXT", (any_function)platform_display},
    {0},
};
