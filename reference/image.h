/*
 * The per-pixel inputs of a scene: textures and uploads. A texel is a pure function of its
 * position, so nothing is stored.
 *
 *   NOISE          every channel on its own, 0 to 1, with both ends often
 *   CODES          NOISE, limited to values that the target's buffer 0 can store
 *   WIDE           NOISE from -1 to 2, as far as the format goes
 *   TILES          NOISE that repeats every 5 x 3 texels, so that equal inputs recur
 *   RAMP           alpha counts through the 256 8-bit codes, texel by texel; colour is NOISE
 *   PREMULTIPLIED  NOISE whose colour never exceeds its alpha
 *   ENDS           NOISE whose alpha is 0, 1, or between 2^-16 and 2^-6 away from them
 *   FINE           0.5 plus 0 to 255 times 2^-20: neighbours only to a wide format
 *   CHECKER        opaque grey squares of 8 texels
 *   LANDSCAPE      an opaque picture, with grain that depends on the seed
 *   BRICKS, LIGHT  an opaque wall, and a light map for it
 *   SPRITE         a ball with an opaque core, a soft rim and transparent corners; straight alpha
 *   GREEN_SCREEN   an opaque figure before a green ground, for CHROMA_KEY
 */
#pragma once

#include "reference/format.h"
#include "reference/scene.h"

struct br_image {
    const struct br_format *format; /* NULL for a unit without an image */
    int width, height;

    /* One of these three gives the texels. */
    uint32_t pattern;
    const struct br_bitmap *bitmap;
    double color[4];

    uint32_t seed;
    const struct br_format *target_format;    /* for CODES */
    struct br_grid grids[4], target_grids[4]; /* of those two formats */
};

/* The image of a TEXTURE, TEXTURE_COLOR or TEXTURE_FILE command. 16-bit files are RGBA32F. */
struct br_image br_image_of_texture(const struct br_scene *scene, const struct br_command *command);

/* The image that an UPLOAD, UPLOAD_COLOR or UPLOAD_FILE command puts into one buffer. */
struct br_image br_image_of_upload(const struct br_scene *scene, const struct br_command *command,
                                   int buffer);

/* Whether both have the same texels by construction. */
bool br_image_equal(const struct br_image *a, const struct br_image *b);

/*
 * One texel as reals that the image's format holds exactly, with no sRGB decoding. Missing
 * colour is 0 and missing alpha is 1.
 */
void br_image_texel(const struct br_image *image, int x, int y, double rgba[4]);
