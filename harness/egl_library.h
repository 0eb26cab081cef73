/* An EGL library loaded by path, and the choice of its display. */
#pragma once

#include "harness/system.h"

#include <glad/egl.h>

#define EGL_FUNCTIONS(X)                                                                           \
    X(PFNEGLGETPROCADDRESSPROC, GetProcAddress)                                                    \
    X(PFNEGLGETDISPLAYPROC, GetDisplay)                                                            \
    X(PFNEGLINITIALIZEPROC, Initialize)                                                            \
    X(PFNEGLTERMINATEPROC, Terminate)                                                              \
    X(PFNEGLQUERYSTRINGPROC, QueryString)                                                          \
    X(PFNEGLGETERRORPROC, GetError)                                                                \
    X(PFNEGLBINDAPIPROC, BindAPI)                                                                  \
    X(PFNEGLCHOOSECONFIGPROC, ChooseConfig)                                                        \
    X(PFNEGLGETCONFIGATTRIBPROC, GetConfigAttrib)                                                  \
    X(PFNEGLCREATECONTEXTPROC, CreateContext)                                                      \
    X(PFNEGLDESTROYCONTEXTPROC, DestroyContext)                                                    \
    X(PFNEGLCREATEPBUFFERSURFACEPROC, CreatePbufferSurface)                                        \
    X(PFNEGLDESTROYSURFACEPROC, DestroySurface)                                                    \
    X(PFNEGLMAKECURRENTPROC, MakeCurrent)

struct egl_library {
#define X(type, name) type name;
    EGL_FUNCTIONS(X)
#undef X
    const char *client_extensions; /* may be NULL */
    const char *path;              /* NULL for the system's */
};

/* The library stays loaded: drivers leave threads and exit handlers behind. */
bool egl_library_load(struct egl_library *egl, const char *path, struct br_message *problem);

/* The library that exports an API's core functions: beside EGL's, else the system's, or NULL. */
void *egl_library_load_client(const struct egl_library *egl, enum br_api api);

/* An initialised display, or EGL_NO_DISPLAY with the reason. */
EGLDisplay egl_library_display(const struct egl_library *egl, const struct harness_options *options,
                               const char **platform, struct br_message *problem);
