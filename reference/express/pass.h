/* What is settled once for a pass that has a short way. */
#pragma once

#include "reference/express/express.h"
#include "reference/express/values.h"
#include "reference/factor.h"

/* The equation and the factors of RGB, or of alpha. */
struct blend_half {
    uint32_t equation;
    struct br_factor factors[2]; /* by BR_SOURCE and BR_DESTINATION */
};

/* A source or constant, and the two ways in which it may reach the blender already rounded. */
struct incoming {
    struct values value;
    struct ranges rounded, alpha;
};

struct br_express {
    bool is_upload, is_rectangle;
    const struct br_image *image; /* the upload or the rectangle's texture; may be NULL */
    bool is_one_texel;

    struct values color;
    br_mask textured; /* the channels that the texture has */
    bool modulates, clamps_stages, clamps_fragments;
    double error; /* of one operation, relative to its operands */

    bool blends, has_two_halves;
    struct blend_half halves[2];
    struct incoming constant;

    struct grids own;      /* of the buffer's channels */
    struct grids admitted; /* of a colour on its way in */
    struct grids weights;  /* of an alpha that weighs each channel */
    bool is_even;          /* these three are the same in every lane */
    br_mask has, written;
    uint8_t written_bits;
};
