/* What faults share. */
#pragma once

#include "harness/tests/wrapper/fault.h"

#include <math.h>
#include <string.h>

/* Runs a statement for the `blend` of each draw buffer. */
#define EACH_BLEND()                                                                               \
    for (struct blend *blend = pass->state.blend;                                                  \
         blend < pass->state.blend + pass->target.buffers; blend++)

/* The parts of a blend state, as a set. */
enum {
    SRC_RGB = 1,
    SRC_A = 2,
    DST_RGB = 4,
    DST_A = 8,
    SRC = SRC_RGB | SRC_A,
    DST = DST_RGB | DST_A,
};

static inline void replace_factor(struct pass *pass, int parts, GLint old, GLint new)
{
    EACH_BLEND () {
        for (int i = 0; i < 4; i++) {
            GLint *factor = i < 2 ? &blend->src[i] : &blend->dst[i - 2];
            if ((parts >> i & 1) && *factor == old)
                *factor = new;
        }
    }
}

static inline void replace(GLint *value, GLint old, GLint new)
{
    *value = *value == old ? new : *value;
}

static inline void replace_equation(struct pass *pass, GLint old, GLint new)
{
    EACH_BLEND () {
        replace(&blend->equation[0], old, new);
        replace(&blend->equation[1], old, new);
    }
}

/* `part` is 0 for RGB and 1 for alpha. */
static inline bool has_factors(const struct blend *blend, int part, GLint src, GLint dst)
{
    return blend->src[part] == src && blend->dst[part] == dst;
}

static inline bool adds(const struct blend *blend, GLint src, GLint dst)
{
    return blend->on && has_factors(blend, 0, src, dst) && has_factors(blend, 1, src, dst) &&
           blend->equation[0] == GL_FUNC_ADD && blend->equation[1] == GL_FUNC_ADD;
}

static inline bool is_over(const struct blend *blend)
{
    return adds(blend, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static inline bool is_advanced(const struct blend *blend)
{
    return blend->on && blend->equation[0] >= GL_MULTIPLY;
}

static inline bool blends(const struct pass *pass)
{
    return pass->state.blend[0].on;
}

static inline int written_channels(const struct blend *blend)
{
    return blend->mask[0] + blend->mask[1] + blend->mask[2] + blend->mask[3];
}

static inline void set_mask(struct blend *blend, bool is_written)
{
    for (int c = 0; c < 4; c++)
        blend->mask[c] = is_written;
}

static inline bool is_float(const struct pass *pass)
{
    return pass->target.type == GL_FLOAT;
}

/* Whether the target is unsigned normalized and linear, with this many bits of red. */
static inline bool is_unorm(const struct pass *pass, int bits)
{
    return pass->target.type == GL_UNSIGNED_NORMALIZED && !pass->target.is_srgb &&
           pass->target.bits[0] == bits;
}

/* Hands the draw to the wrapper's blender, with these members of struct arithmetic. */
#define BLEND_IF(condition, ...)                                                                   \
    do {                                                                                           \
        static const struct arithmetic arithmetic = {__VA_ARGS__};                                 \
        if (condition)                                                                             \
            pass->arithmetic = &arithmetic;                                                        \
    } while (0)
