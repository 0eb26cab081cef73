/*
 * libblendref: what OpenGL must compute when it blends or fogs a pixel, and which stored values
 * it may give. It needs no GL and keeps no state, so any thread may call it.
 *
 * Factors, equations, formats and modes are OpenGL's own constants: pass GL_SRC_ALPHA,
 * GL_FUNC_ADD, GL_RGBA8, GL_EXP2. A "stored" value is what a read gives: the integer code on a
 * normalized format, and the number itself on a floating-point one.
 */
#ifndef BLENDREF_H
#define BLENDREF_H

#include <stdint.h>

#ifdef __GNUC__
#define BLENDREF_API __attribute__((visibility("default")))
#else
#define BLENDREF_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

enum blendref_error {
    BLENDREF_OK,
    BLENDREF_BAD_FORMAT,
    BLENDREF_BAD_EQUATION,
    BLENDREF_BAD_FACTOR,
    BLENDREF_BAD_FOG_MODE,
    BLENDREF_BAD_VALUE,
};

/* The structs never change; a later need gets a new struct and a new function. */
struct blendref_state {
    uint32_t format; /* sized, and not an integer one; GL_SRGB8_ALPHA8 converts */
    uint32_t equation_rgb, equation_alpha; /* an advanced equation goes in both */
    uint32_t src_rgb, dst_rgb, src_alpha, dst_alpha;
    double constant[4];
};

/* RGBA in stored units. A channel that the format lacks is 0. */
struct blendref_result {
    double unclamped[4]; /* real arithmetic with no clamp */
    double ideal[4];     /* with OpenGL's clamps */
    double nearest[4];   /* also rounded to the format */
    double low[4];       /* the interval in which blendcheck passes a pixel */
    double high[4];
};

/*
 * Blends one fragment onto one pixel. `source` and `second_source` are colours, where 1 is full
 * intensity; the second may be NULL unless a SRC1 factor reads it. `destination` is stored.
 */
BLENDREF_API enum blendref_error blendref_blend(const struct blendref_state *state,
                                                const double source[4],
                                                const double second_source[4],
                                                const double destination[4],
                                                struct blendref_result *result);

/* The fog factor at a distance, clamped: 1 means no fog. */
BLENDREF_API enum blendref_error blendref_fog_factor(uint32_t mode, double density, double start,
                                                     double end, double distance, double *factor);

/* A sentence that names the cause. It is never NULL and must not be freed. */
BLENDREF_API const char *blendref_error_text(enum blendref_error error);

/* The library's version, such as "0.1.0". */
BLENDREF_API const char *blendref_version(void);

#ifdef __cplusplus
}
#endif

#endif
