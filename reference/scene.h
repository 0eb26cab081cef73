/*
 * A scene: a target and an ordered list of commands that mirror GL calls. The reference and
 * the harness each interpret the same list. It starts from GL's initial state with dithering
 * off, colour and stencil 0, depth 1, and the viewport and scissor box over the whole target.
 */
#pragma once

#include "reference/commands.h"
#include "reference/message.h"

/* Limits on a scene; br_scene_check enforces them. */
#define BR_MAX_SIZE 4096         /* width and height of a target or texture */
#define BR_MAX_NESTING 16        /* repeat blocks inside each other */
#define BR_MAX_STEPS 4000000     /* commands, with repeats unrolled */
#define BR_MAX_PASSES 100000     /* clears, draws, uploads, blits and glAccum calls */
#define BR_MAX_PRIMITIVES 100000 /* points, lines and triangles */
#define BR_MAX_WORK 2000000000.0 /* pixels x buffers x samples x (passes + primitives / 32) */

enum br_surface {
    BR_SURFACE_FRAMEBUFFER, /* a framebuffer object */
    BR_SURFACE_PBUFFER,     /* the default framebuffer of a pbuffer: one RGBA8 buffer */
    BR_SURFACE_ACCUM,       /* a pbuffer that also has an accumulation buffer */
};

/* Every target asks for 24-bit depth and 8-bit stencil; br_caps says what it got. */
struct br_target {
    enum br_surface surface;
    int width, height;
    int samples; /* at least this many; 0 unless multisampled */
    int buffer_count;
    uint32_t formats[BR_MAX_BUFFERS];
    bool fresh_context; /* play on a context that nothing has touched: dithering starts on */
};

struct br_command {
    enum br_op op;
    unsigned line;            /* in the scene's file; 0 for a generated scene */
    double args[BR_MAX_ARGS]; /* as the op's row describes them; the rest are 0 */
};

/* A user's PNG. Rows run bottom to top, like GL's. */
struct br_bitmap {
    char *path; /* as the scene spells it */
    int width, height;
    int bits;       /* 8 or 16 */
    uint16_t *rgba; /* codes of that depth */
};

struct br_scene {
    struct br_target target;
    struct br_command *commands;
    size_t command_count, command_capacity;
    struct br_bitmap *bitmaps; /* the scene owns them, with their paths and pixels */
    size_t bitmap_count;
    bool out_of_memory; /* an append was lost; br_scene_check reports it */
};

/* An empty scene on a 64 x 64 RGBA8 framebuffer object. */
void br_scene_init(struct br_scene *scene);
void br_scene_free(struct br_scene *scene);
bool br_scene_copy(struct br_scene *copy, const struct br_scene *scene);

/* Appends a command, and rounds its BR_ARG_FLOAT arguments to float as the call would. */
void br_scene_append(struct br_scene *scene, const struct br_command *command);

/* Takes over the bitmap's memory, even on failure. Returns its index, or -1. */
int br_scene_add_bitmap(struct br_scene *scene, struct br_bitmap bitmap);

/* BR_EMIT(scene, BLEND_FUNC, BR_ONE, BR_ONE); BR_EMIT0(scene, END). */
#define BR_EMIT(scene, id, ...)                                                                    \
    br_scene_append(scene, &(struct br_command){.op = BR_OP_##id, .args = {__VA_ARGS__}})
#define BR_EMIT0(scene, id) br_scene_append(scene, &(struct br_command){.op = BR_OP_##id})

/* Whether both do the same work: line numbers and bitmap paths do not count. */
bool br_scene_equal(const struct br_scene *a, const struct br_scene *b);

/* Walks a scene's commands with its repeat blocks unrolled. Start it as {.scene = scene}. */
struct br_cursor {
    const struct br_scene *scene;
    size_t next;
    int depth;
    struct {
        size_t first;
        double left;
    } loops[BR_MAX_NESTING];
};

/* The next command, never REPEAT or END_REPEAT; NULL at the end. The blocks must be sound. */
const struct br_command *br_cursor_next(struct br_cursor *cursor);
