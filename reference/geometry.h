/* The primitives of one draw, transformed and set up for rasterization. */
#pragma once

#include "reference/channels.h"
#include "reference/machine.h"

enum br_attribute {
    BR_ATTRIBUTE_COLOR,                                      /* four, after the vertex clamp */
    BR_ATTRIBUTE_UNCLAMPED = BR_ATTRIBUTE_COLOR + 4,         /* four */
    BR_ATTRIBUTE_TEXCOORD = BR_ATTRIBUTE_UNCLAMPED + 4,      /* two per unit */
    BR_ATTRIBUTE_EYE = BR_ATTRIBUTE_TEXCOORD + 2 * BR_UNITS, /* three */
    BR_ATTRIBUTE_PLANAR = BR_ATTRIBUTE_EYE + 3,              /* the vertices' |eye z| */
    BR_ATTRIBUTE_RADIAL,                                     /* their distance from the eye */
    BR_ATTRIBUTE_FOG_COORD,
    BR_ATTRIBUTE_COUNT,
};

struct br_varying {
    double at[4];           /* the corners, then a quad's fourth vertex */
    struct br_range leeway; /* added to the interpolated value */
    bool is_constant;
};

/* a*x + b*y + c over window coordinates. */
struct br_plane {
    double a, b, c;
};

static inline double br_plane_at(const struct br_plane *plane, double x, double y)
{
    return plane->a * x + plane->b * y + plane->c;
}

#define BR_NO_NEIGHBOUR UINT32_MAX

struct br_primitive {
    int box[4]; /* x0, y0, x1, y1: the pixels that it may touch, ends included */

    /* Positive inside, for the edge opposite each corner. Their ratios are the weights. */
    struct br_plane edges[3];
    double edge_shifts[3];  /* how far each edge may move, in the units of its plane */
    uint32_t neighbours[3]; /* the triangle across each edge */

    double window[3][3], w[3]; /* of the corners: x, y and normalized device z; clip w */
    double shift;              /* how far a vertex may move along each axis, in pixels */
    struct br_plane depth;     /* normalized device z */
    double depth_leeway;
    double eye_error;    /* of its eye coordinates and distances */
    bool may_be_clipped; /* by the near or the far plane; for points and lines, by any */
    bool is_sliver;      /* thinner than its vertices may move, so its facing is unknown */
    bool is_affine;      /* w is 1 throughout */
    uint64_t identity;   /* equal for the same vertices under the same matrices */

    /* A quad's or polygon's triangles are the driver's choice. */
    size_t polygon_size;
    double fourth_weights[3];

    struct br_varying varyings[BR_ATTRIBUTE_COUNT];
};

/* How far a quad's fourth value lies off the triangle's plane: what the other diagonal changes. */
static inline double br_quad_defect(const struct br_primitive *primitive, const double at[4])
{
    const double *weights = primitive->fourth_weights;
    return fabs(at[3] - (weights[0] * at[0] + weights[1] * at[1] + weights[2] * at[2]));
}

struct br_geometry {
    int corners;
    bool is_smooth, is_multisampled;
    double size; /* of a point, or the width of a line */
    size_t count;
    struct br_primitive primitives[];
};

/* Sets up the machine's batch, less what is culled. Free it with free(). NULL without memory. */
struct br_geometry *br_geometry_create(const struct br_machine *machine, const struct br_caps *caps,
                                       const struct br_channels *buffers);

/* Fills in `neighbours`. False without memory. */
bool br_geometry_link(struct br_geometry *geometry);
