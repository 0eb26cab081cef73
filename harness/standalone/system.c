/* The program's context; compare harness/egl.c and harness/glx.c. */
#include "harness/standalone/writer.h"

#include <string.h>

static const int versions[BR_API_COUNT][2] = {{1, 0}, {3, 3}, {1, 1}, {2, 0}, {3, 0}};

bool uses_glx(const struct standalone_request *request)
{
    return request->scene->target.surface == BR_SURFACE_ACCUM ||
           strcmp(request->platform, "glx") == 0;
}

static void write_egl_display(const struct standalone_request *request, FILE *out)
{
    if (strcmp(request->platform, "default") == 0) {
        fputs("EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);\n", out);
        return;
    }
    fputs("PFNEGLGETPLATFORMDISPLAYEXTPROC get_display = FIND(\"eglGetPlatformDisplayEXT\");\n",
          out);
    if (strcmp(request->platform, "surfaceless") == 0) {
        fputs("EGLDisplay display = get_display(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);\n",
              out);
        return;
    }
    fprintf(out,
            "PFNEGLQUERYDEVICESEXTPROC query_devices = FIND(\"eglQueryDevicesEXT\");\n"
            "EGLDeviceEXT devices[%d];\n"
            "EGLint device_count = 0;\n"
            "query_devices(%d, devices, &device_count);\n"
            "EGLDisplay display = EGL_NO_DISPLAY;\n"
            "for (int i = %d; i < device_count && !eglInitialize(display, NULL, NULL); i++)\n"
            "    display = get_display(EGL_PLATFORM_DEVICE_EXT, devices[i], NULL);\n",
            HARNESS_MOST_DEVICES, HARNESS_MOST_DEVICES, request->device < 0 ? 0 : request->device);
}

static void write_egl(const struct writer *writer, FILE *out)
{
    static const char *const kinds[BR_API_COUNT] = {"", "", "_ES", "_ES2", "_ES3"};
    bool is_drawn_to = writer->request->scene->target.surface != BR_SURFACE_FRAMEBUFFER;
    bool has_pbuffer = writer_has(writer, BR_NEEDS(PBUFFER));
    write_egl_display(writer->request, out);
    fprintf(out, "EGLint wanted[] = {EGL_SURFACE_TYPE, %s, EGL_RENDERABLE_TYPE, EGL_OPENGL%s_BIT,",
            has_pbuffer ? "EGL_PBUFFER_BIT" : "0", kinds[writer->api]);
    if (is_drawn_to)
        fputs("\n    EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8,", out);
    fputs(" EGL_NONE};\nEGLint version[] = {", out);
    if (writer->api == BR_API_CORE)
        fputs("EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, ", out);
    else if (writer->api != BR_API_GL)
        fprintf(out, "EGL_CONTEXT_MAJOR_VERSION, %d, ", versions[writer->api][0]);
    fprintf(out,
            "EGL_NONE}, count = 0;\n"
            "EGLConfig config = NULL, configs[1024];\n"
            "eglInitialize(display, NULL, NULL);\n"
            "eglBindAPI(EGL_OPENGL%s_API);\n"
            "eglChooseConfig(display, wanted, configs, 1024, &count);\n"
            "for (int i = 0, bits = 0; i < count && bits != 8; i++) /* sizes are minimums */\n"
            "    eglGetConfigAttrib(display, config = configs[i], EGL_RED_SIZE, &bits);\n"
            "EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, version);\n",
            br_api_is_es(writer->api) ? "_ES" : "");
    if (has_pbuffer)
        fputs("EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};\n"
              "EGLSurface surface = eglCreatePbufferSurface(display, config, size);\n",
              out);
    else
        fputs("EGLSurface surface = EGL_NO_SURFACE;\n", out);
    fputs("if (!context || !eglMakeCurrent(display, surface, surface, context))\n"
          "    puts(\"EGL gives no context.\"), exit(2);\n",
          out);
}

static void write_glx(const struct writer *writer, FILE *out)
{
    bool has_accum = writer->request->scene->target.surface == BR_SURFACE_ACCUM;
    fprintf(out,
            "int wanted[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_ALPHA_SIZE, 8, "
            "GLX_DEPTH_SIZE, 24,\n"
            "    GLX_STENCIL_SIZE, 8, %sNone}, count = 0;\n"
            "int version[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, %d, GLX_CONTEXT_MINOR_VERSION_ARB, "
            "%d,\n"
            "    GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_%s, None};\n",
            has_accum ? "GLX_ACCUM_RED_SIZE, 1, GLX_ACCUM_ALPHA_SIZE, 1, " : "",
            versions[writer->api][0], versions[writer->api][1],
            br_api_is_es(writer->api)    ? "ES2_PROFILE_BIT_EXT"
            : writer->api == BR_API_CORE ? "CORE_PROFILE_BIT_ARB"
                                         : "COMPATIBILITY_PROFILE_BIT_ARB");
    fputs("int size[] = {GLX_PBUFFER_WIDTH, WIDTH, GLX_PBUFFER_HEIGHT, HEIGHT, None};\n"
          "XSetErrorHandler(ignore_error);\n"
          "Display *display = XOpenDisplay(NULL);\n"
          "if (!display) puts(\"GLX needs a display; try xvfb-run.\"), exit(2);\n"
          "GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted, "
          "&count);\n"
          "if (!count) puts(\"GLX has no such pbuffer.\"), exit(2);\n"
          "GLXFBConfig config = NULL;\n"
          "for (int i = 0, bits = 0; i < count && bits != 8; i++) /* sizes are minimums */\n"
          "    glXGetFBConfigAttrib(display, config = configs[i], GLX_RED_SIZE, &bits);\n"
          "PFNGLXCREATECONTEXTATTRIBSARBPROC create = FIND(\"glXCreateContextAttribsARB\");\n"
          "GLXContext context = create(display, config, NULL, True, version);\n"
          "GLXPbuffer surface = glXCreatePbuffer(display, config, size);\n"
          "if (!context || !glXMakeContextCurrent(display, surface, surface, context))\n"
          "    puts(\"GLX gives no context.\"), exit(2);\n",
          out);
}

void write_open_context(const struct writer *writer, FILE *out)
{
    struct text body;
    if (uses_glx(writer->request))
        write_function(writer, out,
                       "/* Xlib's own handler would end the process with exit code 1. */\n"
                       "static int ignore_error(Display *display, XErrorEvent *event)",
                       "return (void)display, (void)event, 0;\n");
    text_open(&body);
    (uses_glx(writer->request) ? write_glx : write_egl)(writer, body.out);
    fputs("printf(\"%s, %s\\n\", glGetString(GL_RENDERER), glGetString(GL_VERSION));\n", body.out);
    write_function(writer, out, "static void open_context(void)", text_string(&body));
    text_close(&body);
}
