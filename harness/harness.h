/* Plays scenes on a driver and reads the pixels back. No GL type crosses this header. */
#pragma once

#include "reference/scene.h"

enum harness_platform {
    HARNESS_PLATFORM_AUTO, /* the environment's choice, else hardware that initialises */
    HARNESS_PLATFORM_SURFACELESS,
    HARNESS_PLATFORM_DEVICE,
    HARNESS_PLATFORM_DEFAULT,
    HARNESS_PLATFORM_GLX,
};

struct harness_options {
    enum harness_platform platform;
    int device;              /* an index from `blendcheck info`, or -1 */
    const char *egl_library; /* NULL for the system's */
};

const char *harness_platform_name(enum harness_platform platform);
bool harness_platform_from_name(const char *name, enum harness_platform *platform);

#define HARNESS_MOST_DEVICES 32

struct harness_device {
    bool is_software;
    const char *file; /* its DRM node; may be NULL */
};

/* EGL's devices, in the order that --device counts them. */
int harness_list_devices(const struct harness_options *options,
                         struct harness_device devices[HARNESS_MOST_DEVICES]);

struct harness;

/* NULL if there is no usable driver; `problem` then says why and what to install. */
struct harness *harness_open(const struct harness_options *options, struct br_message *problem);
void harness_close(struct harness *harness);

/* Strings live as long as the harness. They are the driver's, so they may hold any bytes. */
struct harness_display {
    const char *platform; /* the one in use, as --platform spells it */
    const char *vendor, *version;
};

struct harness_api {
    const char *vendor, *renderer, *version, *glsl_version;
    const char *extensions; /* separated by spaces */
    struct br_caps caps;    /* the fields about a target are 0 */
};

const struct harness_display *harness_display(struct harness *harness);

/* Makes the API's context on first use. NULL, with the reason, if the driver lacks the API. */
const struct harness_api *harness_api(struct harness *harness, enum br_api api,
                                      struct br_message *problem);

/* Whether the same driver is at hand through GLX, with an accumulation buffer; if not, why. */
bool harness_has_accum(struct harness *harness, struct br_message *problem);

enum harness_result {
    HARNESS_OK,
    HARNESS_UNSUPPORTED, /* the driver lacks something that it need not have: a Skip */
    HARNESS_FAILED, /* a GL error, framebuffer, shader or query that is not as it must be: a Fail */
    HARNESS_LOST,   /* the context is gone: a Crash, and this harness is of no more use */
};

/*
 * Makes the target of a scene that passed br_scene_check with these `needs`, and says what the
 * driver gave. The scene must live until the next harness_prepare.
 */
enum harness_result harness_prepare(struct harness *harness, enum br_api api,
                                    const struct br_scene *scene, br_features needs,
                                    struct br_caps *caps, struct br_message *problem);

/*
 * Pixels are stored values (see reference/format.h) as floats, laid out as
 * [frame][buffer][row][x][RGBA], bottom row first. Missing channels read as 0, and a
 * multisampled target is resolved first.
 */
struct harness_readback {
    int first_row, rows;
    bool every_pass; /* one frame after each pass (br_op_is_pass); else one at the end */
    float *pixels;
    void (*progress)(void *context); /* called after each pass; may be NULL */
    void *context;
};

/* Plays the prepared scene from its initial state. May be called any number of times. */
enum harness_result harness_play(struct harness *harness, const struct harness_readback *readback,
                                 struct br_message *problem);

/*
 * Streams RGBA8 tiles through one state. The prepared scene must end in a textured_rect over the
 * whole target, with unit 0 active; each tile replaces the inputs and repeats that draw.
 */
struct harness_tile {
    const uint8_t *destination;
    const uint8_t *source_row; /* stretched over all rows; NULL keeps the last */
    const uint8_t *constant;   /* NULL keeps the last */
};

enum harness_result harness_stream_start(struct harness *harness, struct br_message *problem);
enum harness_result harness_stream_tile(struct harness *harness, const struct harness_tile *tile,
                                        uint8_t *result, struct br_message *problem);
