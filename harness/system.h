/* What EGL and GLX both give: contexts, pbuffers and function addresses. */
#pragma once

#include "harness/harness.h"

typedef void (*system_function)(void);

/* A context with the pbuffer that it is bound to. */
struct binding {
    void *config, *context;
    uintptr_t surface; /* 0 where the driver has no pbuffers */
    int color_bits[4], depth_bits, stencil_bits, accum_bits;
};

struct system {
    struct harness_display display;

    /* Makes a context current, on a 1 x 1 pbuffer if there are any. */
    bool (*create)(struct system *system, enum br_api api, bool with_accum, struct binding *binding,
                   struct br_message *problem);
    /* Gives the current context a new pbuffer. */
    bool (*resize)(struct system *system, struct binding *binding, int width, int height);
    /* NULL releases the current context. */
    bool (*bind)(struct system *system, enum br_api api, const struct binding *binding);
    void (*destroy)(struct system *system, struct binding *binding);
    system_function (*find)(struct system *system, enum br_api api, const char *name);
    void (*close)(struct system *system);
};

/* Both return NULL, with the reason, if the system is not there. */
struct system *egl_open(const struct harness_options *options, struct br_message *problem);
struct system *glx_open(struct br_message *problem);

/* Whether a list separated by spaces holds the word. The list may be NULL. */
bool has_word(const char *list, const char *word);
