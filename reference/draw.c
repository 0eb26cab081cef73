/* Takes a pixel through a draw's primitives, in their order. */
#include "reference/fragment.h"

#define MOST_IN_A_GROUP 16

/* Triangles that meet near the centre. Exactly one of them covers it (OpenGL 4.6, 14.6.1). */
struct group {
    int count;
    uint32_t triangles[MOST_IN_A_GROUP];
    struct br_hit hits[MOST_IN_A_GROUP];
    uint32_t last;
};

static inline bool hits(const struct br_step *step, size_t index, struct br_hit *hit)
{
    const struct br_geometry *geometry = step->pass->geometry;
    const struct br_primitive *primitive = &geometry->primitives[index];
    int x = step->pixel->x;
    int y = step->pixel->y;
    return x >= primitive->box[0] && x <= primitive->box[2] && y >= primitive->box[1] &&
           y <= primitive->box[3] &&
           br_rasterize(geometry, primitive, step->reading.allowances, x, y, hit);
}

static bool is_member(const struct group *group, uint32_t triangle)
{
    for (int i = 0; i < group->count; i++) {
        if (group->triangles[i] == triangle)
            return true;
    }
    return false;
}

static bool add_member(const struct br_step *step, struct group *group, uint32_t triangle)
{
    if (is_member(group, triangle))
        return true;
    if (triangle == BR_NO_NEIGHBOUR || triangle < group->triangles[0] ||
        group->count == MOST_IN_A_GROUP || !hits(step, triangle, &group->hits[group->count]))
        return false;
    group->triangles[group->count++] = triangle;
    group->last = triangle > group->last ? triangle : group->last;
    return true;
}

/* False unless the group closes around the centre and no other fragment comes in between. */
static bool gather(const struct br_step *step, struct group *group)
{
    for (int i = 0; i < group->count; i++) {
        const struct br_hit *hit = &group->hits[i];
        if (hit->may_be_clipped)
            return false;
        for (int edge = 0; edge < 3; edge++) {
            if ((hit->near_edges >> edge & 1) &&
                !add_member(step, group, hit->primitive->neighbours[edge]))
                return false;
        }
    }
    struct br_hit other;
    for (uint32_t i = group->triangles[0]; i < group->last; i++) {
        if (!is_member(group, i) && hits(step, i, &other))
            return false;
    }
    return true;
}

static void shade_group(const struct br_step *step, const struct group *group,
                        struct br_fragment *fragment)
{
    int owner = group->count - 1;
    while (owner > 0 && !group->hits[owner].covers.ideal)
        owner--;
    br_shade(step->plan, step->pass, step->reading, &group->hits[owner], fragment);
    for (int i = 0; i < group->count; i++) {
        struct br_fragment other;
        if (i == owner)
            continue;
        br_shade(step->plan, step->pass, step->reading, &group->hits[i], &other);
        br_fragment_merge(fragment, &other);
    }
    fragment->covers = BR_CERTAIN;
}

void br_pixel_draw(const struct br_step steps[], int count)
{
    const struct br_step *step = &steps[0];
    struct group group;
    for (uint32_t i = 0; i < step->pass->geometry->count; i++) {
        if (!hits(step, i, &group.hits[0]))
            continue;
        struct br_fragment fragment;
        group.count = 1;
        group.triangles[0] = group.last = i;
        if (group.hits[0].near_edges && gather(step, &group)) {
            shade_group(step, &group, &fragment);
            i = group.last;
        } else {
            br_shade(step->plan, step->pass, step->reading, &group.hits[0], &fragment);
        }
        for (int n = 1; n < count; n++) {
            struct br_fragment copy = fragment;
            br_fragment_apply(&steps[n], &copy);
        }
        br_fragment_apply(step, &fragment);
    }
}
