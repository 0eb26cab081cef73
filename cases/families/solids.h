/* Boxes on a floor, in perspective: what the picture-like cases show. */
#pragma once

#include "cases/families/kit.h"

struct box {
    double centre[3], half[3];
    double turn; /* about the upright axis, in radians */
    double color[3];
};

#define BOX_FACES 6

/* The corners of a face, counter-clockwise from outside. */
void box_face(const struct box *box, int face, double corners[4][3]);
/* Adds two triangles between glBegin and glEnd. */
void add_quad(struct case_sink *sink, double corners[4][3]);

/* The eye is moved sideways and up by this much, while the middle box stays in focus. */
void look_at_stage(struct case_sink *sink, double right, double up);

struct stage {
    double weight;     /* scales every colour and its alpha */
    double moment;     /* from -1 to 1, for the box that moves */
    const double *sun; /* the direction towards a light that casts shadows; may be NULL */
};

/* Front to back under the depth test, so that each pixel gets one fragment at most. */
void draw_stage(struct case_sink *sink, const struct stage *stage);
