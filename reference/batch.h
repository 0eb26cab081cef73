/* The vertices of one draw, and their assembly into points, lines or triangles. */
#pragma once

#include "reference/state.h"

struct br_vertex {
    double position[4], color[4], texcoord[BR_UNITS][2], fog_coord;
};

struct br_batch {
    uint32_t mode; /* of the PRIMITIVE group */
    struct br_vertex *vertices;
    size_t count, capacity;
};

/* Vertices per assembled primitive: 1, 2 or 3. */
int br_batch_corners(const struct br_batch *batch);
size_t br_batch_primitive_count(const struct br_batch *batch);

/* One primitive, wound as GL winds it. If `flat`, all corners get the provoking colour. */
void br_batch_primitive(const struct br_batch *batch, size_t index, bool flat,
                        struct br_vertex corners[3]);

/* The vertices of the quad or polygon that a triangle was cut from; 0 of them for others. */
size_t br_batch_polygon(const struct br_batch *batch, size_t index, size_t *first_vertex);
