/* One GL context, with its functions and the objects that scenes share. */
#pragma once

#include "harness/glsl.h"
#include "harness/packed.h"
#include "harness/system.h"
#include "reference/machine.h"

#include <glad/gl.h>

struct program {
    struct glsl_key key;
    GLuint name;
    GLint matrices, fog; /* the locations of its uniform arrays */
    float matrix_values[32], fog_values[8];
};

/* The framebuffer that scenes draw to. It stays while one scene after another asks for the same. */
struct target {
    struct br_target wanted; /* a width of 0 means none */
    struct br_caps caps;
    GLuint framebuffer, depth_stencil[2];
    GLuint textures[BR_MAX_BUFFERS];     /* the buffers, or what multisampled ones resolve into */
    GLuint multisampled[BR_MAX_BUFFERS]; /* renderbuffers */
    GLint pbuffer_draw_buffer;
};

struct context {
    struct system *system; /* NULL until the context is made */
    enum br_api api;
    struct binding binding;
    GladGLContext gl;
    struct harness_api offer;
    char *extensions;
    int max_samples, max_texture_size, max_target_size, initial_fog_distance;
    uint64_t known_switches; /* a bit for each of the SWITCH group, in table order */
    char last_debug_message[512];

    struct target target;
    GLuint unit_textures[BR_UNITS], upload_texture, spare_framebuffer;
    struct program *programs, *program_in_use;
    size_t program_count;

    struct packed_images packed;
    void *scratch; /* pixels and vertices on their way to or from the driver */
    size_t scratch_size;
};

/* Leaves the new context current. */
bool context_create(struct context *context, struct system *system, enum br_api api,
                    bool with_accum, struct br_message *problem);
/* The context must not be current. */
void context_destroy(struct context *context);

/* Fills in `offer` and the limits. */
void context_query_offer(struct context *context);

static inline bool context_has(const struct context *context, br_features features)
{
    return (context->offer.caps.features & features) == features;
}

static inline int context_version(const struct context *context)
{
    return 10 * context->offer.caps.major + context->offer.caps.minor;
}

/* Memory that lasts until the next call. Without any, the process ends. */
void *context_scratch(struct context *context, size_t size);

/* Clears every error flag and returns the first. */
GLenum context_take_error(struct context *context);
/* Describes an error that should not have come. */
enum harness_result context_blame(struct context *context, GLenum error, const char *call,
                                  struct br_message *problem);
enum harness_result context_check(struct context *context, const char *call,
                                  struct br_message *problem);
