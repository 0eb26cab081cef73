#include "reference/batch.h"

#include <string.h>

int br_batch_corners(const struct br_batch *batch)
{
    return batch->mode == BR_POINTS ? 1 : batch->mode < BR_TRIANGLES ? 2 : 3;
}

size_t br_batch_primitive_count(const struct br_batch *batch)
{
    size_t count = batch->count;
    if (count < (size_t)br_batch_corners(batch))
        return 0;
    switch (batch->mode) {
    case BR_POINTS:
    case BR_LINE_LOOP:
        return count;
    case BR_LINES:
        return count / 2;
    case BR_LINE_STRIP:
        return count - 1;
    case BR_TRIANGLES:
        return count / 3;
    case BR_QUADS:
        return count / 4 * 2;
    case BR_QUAD_STRIP:
        return count / 2 * 2 - 2;
    default:
        return count - 2;
    }
}

struct assembly {
    size_t corners[3], provoking;
};

static struct assembly assemble(const struct br_batch *batch, size_t i)
{
    size_t odd = i % 2;
    switch (batch->mode) {
    case BR_POINTS:
        return (struct assembly){{i}, i};
    case BR_LINES:
        return (struct assembly){{2 * i, 2 * i + 1}, 2 * i + 1};
    case BR_LINE_LOOP:
    case BR_LINE_STRIP:
        return (struct assembly){{i, (i + 1) % batch->count}, (i + 1) % batch->count};
    case BR_TRIANGLES:
        return (struct assembly){{3 * i, 3 * i + 1, 3 * i + 2}, 3 * i + 2};
    case BR_TRIANGLE_STRIP:
        return (struct assembly){{i + odd, i + 1 - odd, i + 2}, i + 2};
    case BR_QUAD_STRIP:
        return (struct assembly){{i + odd, i + 1 - odd, i + 2}, i - odd + 3};
    case BR_QUADS: {
        size_t first = i / 2 * 4;
        return (struct assembly){{first, first + 1 + odd, first + 2 + odd}, first + 3};
    }
    default:
        return (struct assembly){{0, i + 1, i + 2}, batch->mode == BR_POLYGON ? 0 : i + 2};
    }
}

void br_batch_primitive(const struct br_batch *batch, size_t index, bool flat,
                        struct br_vertex corners[3])
{
    struct assembly assembly = assemble(batch, index);
    for (int i = 0; i < br_batch_corners(batch); i++) {
        corners[i] = batch->vertices[assembly.corners[i]];
        if (flat)
            memcpy(corners[i].color, batch->vertices[assembly.provoking].color,
                   sizeof corners[i].color);
    }
}

size_t br_batch_polygon(const struct br_batch *batch, size_t index, size_t *first_vertex)
{
    *first_vertex = batch->mode == BR_QUADS        ? index / 2 * 4
                    : batch->mode == BR_QUAD_STRIP ? index / 2 * 2
                                                   : 0;
    if (batch->mode == BR_POLYGON)
        return batch->count;
    return batch->mode == BR_QUADS || batch->mode == BR_QUAD_STRIP ? 4 : 0;
}
