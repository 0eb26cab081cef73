/* Keeps the contexts, and hands each scene to the right one. */
#include "harness/draw.h"
#include "harness/play.h"
#include "harness/target.h"

#include <stdlib.h>
#include <string.h>

/* A context that is made on first use, or the reason why it cannot be. */
struct slot {
    struct context context;
    bool was_tried;
    struct br_message refusal;
};

struct harness {
    struct system *system, *accum_system;
    struct slot apis[BR_API_COUNT], accum;
    struct context fresh;
    struct context *current;
    const struct br_scene *scene;
    struct br_machine stream; /* as the scene of harness_stream_start ended */
};

const char *harness_platform_name(enum harness_platform platform)
{
    static const char *const names[] = {"auto", "surfaceless", "device", "default", "glx"};
    return names[platform];
}

bool harness_platform_from_name(const char *name, enum harness_platform *platform)
{
    for (*platform = HARNESS_PLATFORM_SURFACELESS; *platform <= HARNESS_PLATFORM_GLX; ++*platform) {
        if (strcmp(name, harness_platform_name(*platform)) == 0)
            return true;
    }
    return false;
}

struct harness *harness_open(const struct harness_options *options, struct br_message *problem)
{
    struct harness *harness = calloc(1, sizeof *harness);
    if (!harness) {
        br_fail(problem, "out of memory");
        return NULL;
    }
    harness->system =
        options->platform == HARNESS_PLATFORM_GLX ? glx_open(problem) : egl_open(options, problem);
    if (harness->system)
        return harness;
    free(harness);
    return NULL;
}

/* EGL and GLX, and EGL's two APIs, may not both have a current context. */
static void release(struct harness *harness)
{
    struct context *current = harness->current;
    if (current)
        current->system->bind(current->system, current->api, NULL);
    harness->current = NULL;
}

static bool make_current(struct harness *harness, struct context *context)
{
    if (harness->current != context) {
        release(harness);
        if (context->system->bind(context->system, context->api, &context->binding))
            harness->current = context;
    }
    return harness->current;
}

static bool create(struct harness *harness, struct context *context, struct system *system,
                   enum br_api api, bool with_accum, struct br_message *problem)
{
    release(harness);
    context_destroy(context);
    if (context_create(context, system, api, with_accum, problem))
        harness->current = context;
    return harness->current;
}

void harness_close(struct harness *harness)
{
    if (!harness)
        return;
    release(harness);
    br_machine_free(&harness->stream);
    for (int api = 0; api < BR_API_COUNT; api++)
        context_destroy(&harness->apis[api].context);
    context_destroy(&harness->accum.context);
    context_destroy(&harness->fresh);
    if (harness->accum_system && harness->accum_system != harness->system)
        harness->accum_system->close(harness->accum_system);
    harness->system->close(harness->system);
    free(harness);
}

const struct harness_display *harness_display(struct harness *harness)
{
    return &harness->system->display;
}

const struct harness_api *harness_api(struct harness *harness, enum br_api api,
                                      struct br_message *problem)
{
    struct slot *slot = &harness->apis[api];
    if (!slot->was_tried)
        create(harness, &slot->context, harness->system, api, false, &slot->refusal);
    slot->was_tried = true;
    if (slot->context.system)
        return &slot->context.offer;
    *problem = slot->refusal;
    return NULL;
}

static void open_accum(struct harness *harness, const struct harness_api *offer)
{
    struct slot *slot = &harness->accum;
    bool is_glx = strcmp(harness->system->display.platform, "glx") == 0;
    harness->accum_system = is_glx ? harness->system : glx_open(&slot->refusal);
    if (!harness->accum_system ||
        !create(harness, &slot->context, harness->accum_system, BR_API_GL, true, &slot->refusal))
        return;
    const struct harness_api *other = &slot->context.offer;
    if (strcmp(other->renderer, offer->renderer) == 0 &&
        strcmp(other->version, offer->version) == 0)
        return;
    br_fail(&slot->refusal, "the display's GLX has another driver: %s, %s", other->renderer,
            other->version);
    release(harness);
    context_destroy(&slot->context);
}

bool harness_has_accum(struct harness *harness, struct br_message *problem)
{
    const struct harness_api *offer = harness_api(harness, BR_API_GL, problem);
    if (!offer)
        return false;
    if (!harness->accum.was_tried)
        open_accum(harness, offer);
    harness->accum.was_tried = true;
    return harness->accum.context.system ||
           br_fail(problem, "only GLX has an accumulation buffer, and %s",
                   harness->accum.refusal.text);
}

/*
 * Drivers apply state at draws. After one under the initial state, a case meets neither what the
 * case before left behind nor a context that has never drawn. An error here will recur in the case.
 */
static void draw_plainly(struct harness *harness)
{
    struct br_scene scene;
    struct br_message ignored;
    br_scene_init(&scene);
    scene.target.width = scene.target.height = 1;
    BR_EMIT(&scene, ENABLE, BR_BLEND); /* or the factors need not reach the hardware */
    BR_EMIT(&scene, RECT, -1, -1, 1, 1);
    harness->scene = &scene;
    if (target_make(harness->current, &scene.target, &ignored) == HARNESS_OK)
        harness_play(harness, NULL, &ignored);
    harness->scene = NULL;
    br_scene_free(&scene);
}

enum harness_result harness_prepare(struct harness *harness, enum br_api api,
                                    const struct br_scene *scene, br_features needs,
                                    struct br_caps *caps, struct br_message *problem)
{
    bool with_accum = scene->target.surface == BR_SURFACE_ACCUM;
    if (with_accum ? !harness_has_accum(harness, problem) : !harness_api(harness, api, problem))
        return HARNESS_UNSUPPORTED;
    struct context *context = with_accum ? &harness->accum.context : &harness->apis[api].context;

    /* glClear with the bit of an absent accumulation buffer is legal. */
    br_features lacking = needs & ~context->offer.caps.features & ~BR_NEEDS(ACCUM);
    if (lacking) {
        br_fail(problem, "the driver lacks %s", br_feature_description(lacking));
        return HARNESS_UNSUPPORTED;
    }
    if (!make_current(harness, context)) {
        br_fail(problem, "the context can no longer be made current");
        return HARNESS_LOST;
    }
    packed_forget(&context->packed);
    draw_plainly(harness);
    harness->scene = scene;
    enum harness_result result = target_make(context, &scene->target, problem);
    *caps = context->target.caps;
    return result;
}

static enum harness_result play(struct harness *harness, struct br_machine *machine,
                                const struct harness_readback *readback, struct br_message *problem)
{
    const struct br_target *wanted = &harness->scene->target;
    enum br_api api = harness->current->api;
    br_machine_init(machine, harness->scene, api);
    if (wanted->fresh_context) {
        if (!create(harness, &harness->fresh, harness->current->system, api,
                    wanted->surface == BR_SURFACE_ACCUM, problem))
            return HARNESS_LOST;
        enum harness_result result = target_make(&harness->fresh, wanted, problem);
        if (result != HARNESS_OK)
            return result;
    }
    return play_scene(harness->current, machine, readback, problem);
}

enum harness_result harness_play(struct harness *harness, const struct harness_readback *readback,
                                 struct br_message *problem)
{
    struct br_machine machine;
    enum harness_result result = play(harness, &machine, readback, problem);
    br_machine_free(&machine);
    return result;
}

enum harness_result harness_stream_start(struct harness *harness, struct br_message *problem)
{
    br_machine_free(&harness->stream);
    return play(harness, &harness->stream, NULL, problem);
}

enum harness_result harness_stream_tile(struct harness *harness, const struct harness_tile *tile,
                                        uint8_t *result, struct br_message *problem)
{
    struct context *context = harness->current;
    const GladGLContext *gl = &context->gl;
    const struct br_target *target = &harness->scene->target;
    images_replace_buffer(context, &harness->stream, 0, tile->destination);
    if (tile->source_row)
        texture_define(context, context->unit_textures[0], GL_RGBA8, target->width, 1,
                       tile->source_row);
    const uint8_t *codes = tile->constant;
    if (codes)
        gl->BlendColor(codes[0] / 255.0F, codes[1] / 255.0F, codes[2] / 255.0F, codes[3] / 255.0F);
    enum harness_result outcome = draw_batch(context, &harness->stream, problem);
    gl->ReadPixels(0, 0, target->width, target->height, GL_RGBA, GL_UNSIGNED_BYTE, result);
    return outcome == HARNESS_OK ? context_check(context, "a tile", problem) : outcome;
}
