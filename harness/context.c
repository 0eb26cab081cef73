#include "harness/context.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_ERROR_FLAGS 16

bool has_word(const char *list, const char *word)
{
    size_t length = strlen(word);
    for (const char *at = list; at && (at = strstr(at, word)); at += length) {
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    }
    return false;
}

static GLADapiproc find_function(void *user, const char *name)
{
    const struct context *context = user;
    return context->system->find(context->system, context->api, name);
}

/* The registry does not mark these as aliases, though they are. */
static void adopt_es1_framebuffers(GladGLContext *gl)
{
    gl->GenFramebuffers = gl->GenFramebuffersOES;
    gl->DeleteFramebuffers = gl->DeleteFramebuffersOES;
    gl->BindFramebuffer = gl->BindFramebufferOES;
    gl->CheckFramebufferStatus = gl->CheckFramebufferStatusOES;
    gl->FramebufferTexture2D = gl->FramebufferTexture2DOES;
    gl->FramebufferRenderbuffer = gl->FramebufferRenderbufferOES;
    gl->GenRenderbuffers = gl->GenRenderbuffersOES;
    gl->DeleteRenderbuffers = gl->DeleteRenderbuffersOES;
    gl->BindRenderbuffer = gl->BindRenderbufferOES;
    gl->RenderbufferStorage = gl->RenderbufferStorageOES;
}

static bool load_functions(struct context *context, struct br_message *problem)
{
    GladGLContext *gl = &context->gl;
    int version =
        context->api == BR_API_ES1   ? gladLoadGLES1ContextUserPtr(gl, find_function, context)
        : br_api_is_es(context->api) ? gladLoadGLES2ContextUserPtr(gl, find_function, context)
                                     : gladLoadGLContextUserPtr(gl, find_function, context);
    context->offer.caps.major = GLAD_VERSION_MAJOR(version);
    context->offer.caps.minor = GLAD_VERSION_MINOR(version);
    if (context->api == BR_API_ES1)
        adopt_es1_framebuffers(gl);
    if (!gl->BlendBarrier)
        gl->BlendBarrier = gl->BlendBarrierKHR;
    /* An address does not say that a function exists, and before ES 3.2 only this name does. */
    if (br_api_is_es(context->api) && context_version(context) < 32)
        gl->DebugMessageCallback = gl->DebugMessageCallbackKHR;

    static const int oldest[BR_API_COUNT] = {15, 33, 11, 20, 30};
    const char *name = br_api_name(context->api);
    if (!version)
        return br_fail(problem, "the functions of the driver's %s API cannot be found", name);
    if (context_version(context) < oldest[context->api])
        return br_fail(problem, "the driver's %s API is older than version %d.%d", name,
                       oldest[context->api] / 10, oldest[context->api] % 10);
    /* EXT_framebuffer_object, which lacks blits and samples, has no alias for this one. */
    return gl->BindFramebuffer ||
           br_fail(problem, "the driver's %s API has no framebuffer objects", name);
}

static void GLAD_API_PTR keep_message(GLenum source, GLenum type, GLuint id, GLenum severity,
                                      GLsizei length, const GLchar *text, const void *user)
{
    (void)source, (void)id, (void)severity, (void)length;
    struct context *context = (struct context *)user;
    if (type == GL_DEBUG_TYPE_ERROR)
        snprintf(context->last_debug_message, sizeof context->last_debug_message, "%s", text);
}

static void make_shared_objects(struct context *context)
{
    const GladGLContext *gl = &context->gl;
    if (gl->KHR_debug && gl->DebugMessageCallback && context->api != BR_API_ES1) {
        gl->DebugMessageCallback(keep_message, context);
        gl->Enable(GL_DEBUG_OUTPUT);
        gl->Enable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    }
    gl->PixelStorei(GL_PACK_ALIGNMENT, 1);
    gl->PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    if (!br_api_is_es(context->api) && gl->ClampColor)
        gl->ClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    gl->GenFramebuffers(1, &context->spare_framebuffer);
    if (context->api == BR_API_CORE) {
        GLuint name;
        gl->GenVertexArrays(1, &name);
        gl->BindVertexArray(name);
        gl->GenBuffers(1, &name);
        gl->BindBuffer(GL_ARRAY_BUFFER, name);
    }
}

/* A switch that the driver wrongly refuses fails the cases that use it, not every reset. */
static void find_switches(struct context *context)
{
    int index = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(SWITCH), row)); index++) {
        if (!context_has(context, row->needs))
            continue;
        context->gl.IsEnabled(row->value);
        context->known_switches |= (uint64_t)(context_take_error(context) != GL_INVALID_ENUM)
                                   << index;
    }
}

bool context_create(struct context *context, struct system *system, enum br_api api,
                    bool with_accum, struct br_message *problem)
{
    *context = (struct context){.api = api};
    if (!system->create(system, api, with_accum, &context->binding, problem))
        return false;
    context->system = system;
    if (!load_functions(context, problem)) {
        system->bind(system, api, NULL);
        context_destroy(context);
        return false;
    }
    context_query_offer(context);
    make_shared_objects(context);
    context_take_error(context); /* a limit that this version cannot report keeps its default */
    find_switches(context);
    return true;
}

void context_destroy(struct context *context)
{
    if (context->system)
        context->system->destroy(context->system, &context->binding);
    free(context->extensions);
    free(context->programs);
    packed_forget(&context->packed);
    free(context->scratch);
    *context = (struct context){0};
}

void *context_scratch(struct context *context, size_t size)
{
    if (size > context->scratch_size) {
        free(context->scratch);
        context->scratch = malloc(size);
        context->scratch_size = size;
    }
    if (!context->scratch && size) {
        fputs("blendcheck: out of memory\n", stderr);
        abort();
    }
    return context->scratch;
}

GLenum context_take_error(struct context *context)
{
    GLenum first = context->gl.GetError();
    for (int i = 0; first && i < MOST_ERROR_FLAGS && context->gl.GetError(); i++)
        continue;
    return first;
}

enum harness_result context_blame(struct context *context, GLenum error, const char *call,
                                  struct br_message *problem)
{
    if (error == GL_CONTEXT_LOST) {
        br_fail(problem, "the context was lost at %s", call);
        return HARNESS_LOST;
    }
    const struct br_enum *known = br_enum_find(BR_IN(ERROR), error);
    char number[32];
    snprintf(number, sizeof number, "the error 0x%04x", error);
    const char *said = error ? context->last_debug_message : "";
    br_fail(problem, "%s gave %s%s%s", call,
            known                       ? known->name
            : error == GL_OUT_OF_MEMORY ? "GL_OUT_OF_MEMORY"
                                        : number,
            *said ? "; the driver says: " : "", said);
    context->last_debug_message[0] = '\0';
    return HARNESS_FAILED;
}

enum harness_result context_check(struct context *context, const char *call,
                                  struct br_message *problem)
{
    GLenum error = context_take_error(context);
    return error ? context_blame(context, error, call, problem) : HARNESS_OK;
}
