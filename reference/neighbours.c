/* Finds the edges that two triangles of a draw share, one on each side. */
#include "reference/geometry.h"

#include "reference/hash.h"

#include <stdlib.h>

struct edge {
    uint64_t ends; /* a hash of both, in either order */
    uint32_t triangle;
    int index;
};

static int compare_edges(const void *left, const void *right)
{
    const struct edge *a = left;
    const struct edge *b = right;
    if (a->ends != b->ends)
        return a->ends < b->ends ? -1 : 1;
    return (a->triangle > b->triangle) - (a->triangle < b->triangle);
}

static uint64_t hash_corner(const struct br_primitive *triangle, int corner)
{
    return br_hash_reals(br_hash_reals(0, triangle->window[corner], 3), &triangle->w[corner], 1);
}

static bool link_pair(struct br_geometry *geometry, const struct edge pair[2])
{
    struct br_primitive *first = &geometry->primitives[pair[0].triangle];
    struct br_primitive *second = &geometry->primitives[pair[1].triangle];
    const struct br_plane *a = &first->edges[pair[0].index];
    const struct br_plane *b = &second->edges[pair[1].index];
    if (pair[0].ends != pair[1].ends || a->a * b->a + a->b * b->b >= 0)
        return false;
    first->neighbours[pair[0].index] = pair[1].triangle;
    second->neighbours[pair[1].index] = pair[0].triangle;

    /* Both must agree on which centres are near it. */
    double shift = br_max(first->edge_shifts[pair[0].index], second->edge_shifts[pair[1].index]);
    first->edge_shifts[pair[0].index] = second->edge_shifts[pair[1].index] = shift;
    return true;
}

bool br_geometry_link(struct br_geometry *geometry)
{
    struct edge *edges = malloc((3 * geometry->count + 1) * sizeof *edges);
    if (!edges)
        return false;
    size_t count = 0;
    for (uint32_t t = 0; t < geometry->count; t++) {
        struct br_primitive *triangle = &geometry->primitives[t];
        for (int i = 0; i < 3; i++) {
            triangle->neighbours[i] = BR_NO_NEIGHBOUR;
            uint64_t ends = hash_corner(triangle, (i + 1) % 3) + hash_corner(triangle, (i + 2) % 3);
            if (geometry->corners == 3 && !triangle->is_sliver)
                edges[count++] = (struct edge){ends, t, i};
        }
    }
    qsort(edges, count, sizeof *edges, compare_edges);
    for (size_t i = 0; i + 1 < count; i++)
        i += link_pair(geometry, &edges[i]);
    free(edges);
    return true;
}
