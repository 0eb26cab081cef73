#include "reference/geometry.h"

#include "reference/hash.h"
#include "reference/matrix.h"

#include <stdlib.h>

/* Operations charged to one row of a matrix product, to the viewport, and to interpolating. */
#define MATRIX_OPERATIONS 4
#define VIEWPORT_OPERATIONS 2
#define INTERPOLATION_OPERATIONS 3

/* A vertex this close to a pixel corner is meant to be on it, and snapping leaves it there. */
#define ON_A_CORNER 1e-4

/* Smoothing may look at neighbouring pixels, and lines may stray by one. */
#define REACH 2

struct setup {
    const struct br_machine *machine;
    const struct br_state *state;
    const struct br_caps *caps;
    const struct br_channels *buffers;
    struct br_geometry *geometry;
    struct br_matrix absolute_modelview, absolute_projection;
    double eye_error, clip_error; /* relative to the size of the terms */
    bool clamps_colors;
    uint64_t identity;
    struct br_range spread[BR_ATTRIBUTE_COUNT]; /* over all vertices of a large polygon */
};

struct corner {
    double clip[4], clip_error[4];
    double homogeneous[3]; /* window x and y times w, and w */
    double attributes[BR_ATTRIBUTE_COUNT];
    double eye_error;
};

static bool all_drawn_are_fixed(const struct setup *setup)
{
    for (int i = 0; i < setup->machine->scene->target.buffer_count; i++) {
        if ((setup->state->draw_buffers >> i & 1) && setup->buffers[i].is_float)
            return false;
    }
    return true;
}

static struct corner transform(const struct setup *setup, const struct br_vertex *vertex)
{
    struct corner corner = {0};
    double eye[4];
    double sizes[4];
    double eye_sizes[4];
    for (int i = 0; i < 4; i++)
        sizes[i] = fabs(vertex->position[i]);
    br_matrix_apply(br_stack_top(&setup->machine->modelview), vertex->position, eye);
    br_matrix_apply(br_stack_top(&setup->machine->projection), eye, corner.clip);
    br_matrix_apply(&setup->absolute_modelview, sizes, eye_sizes);
    br_matrix_apply(&setup->absolute_projection, eye_sizes, corner.clip_error);
    corner.eye_error = setup->eye_error * br_max(eye_sizes[0], br_max(eye_sizes[1], eye_sizes[2]));

    const int *viewport = setup->state->viewport;
    double w = corner.homogeneous[2] = corner.clip[3];
    for (int i = 0; i < 2; i++)
        corner.homogeneous[i] = (corner.clip[i] + w) * viewport[2 + i] / 2 + viewport[i] * w;

    double *attributes = corner.attributes;
    for (int i = 0; i < 4; i++) {
        corner.clip_error[i] *= setup->clip_error;
        attributes[BR_ATTRIBUTE_COLOR + i] =
            setup->clamps_colors ? br_clamp(vertex->color[i], 0, 1) : vertex->color[i];
        attributes[BR_ATTRIBUTE_UNCLAMPED + i] = vertex->color[i];
        attributes[BR_ATTRIBUTE_TEXCOORD + i] = vertex->texcoord[i / 2][i % 2];
    }
    memcpy(&attributes[BR_ATTRIBUTE_EYE], eye, 3 * sizeof *eye);
    attributes[BR_ATTRIBUTE_PLANAR] = fabs(eye[2]);
    attributes[BR_ATTRIBUTE_RADIAL] = sqrt(eye[0] * eye[0] + eye[1] * eye[1] + eye[2] * eye[2]);
    attributes[BR_ATTRIBUTE_FOG_COORD] = vertex->fog_coord;
    return corner;
}

static bool is_inside_volume(const struct corner *corner, int axis)
{
    return fabs(corner->clip[axis]) <= corner->clip[3] * (1 + 1e-6);
}

/* Whether arithmetic noise could put the corner beyond the near or the far plane. */
static bool may_leave_depth_range(const struct setup *setup, const struct corner *corner)
{
    double margin = corner->clip[3] - fabs(corner->clip[2]);
    if (margin > corner->clip_error[2] + corner->clip_error[3])
        return false;

    /* Drawing right on a plane is common in 2D, and safe if the matrices are exact in float. */
    bool is_exact = margin == 0 && corner->clip[3] == 1;
    for (int i = 2; i < 16; i += 4) {
        double modelview = br_stack_top(&setup->machine->modelview)->m[i];
        double projection = br_stack_top(&setup->machine->projection)->m[i];
        is_exact &= modelview == (float)modelview && projection == (float)projection;
    }
    return !is_exact;
}

/* Places the corners in the window. Returns how far each may move. */
static void place(const struct setup *setup, const struct corner corners[3],
                  struct br_primitive *primitive, double shifts[3])
{
    int count = setup->geometry->corners;
    double largest_w = 0;
    for (int i = 0; i < count; i++)
        largest_w = br_max(largest_w, corners[i].clip[3]);
    const int *viewport = setup->state->viewport;
    double half_size = br_max(viewport[2], viewport[3]) / 2;

    primitive->is_affine = true;
    for (int i = 0; i < count; i++) {
        const struct corner *corner = &corners[i];
        double w = primitive->w[i] = corner->clip[3];
        bool stays = is_inside_volume(corner, 0) && is_inside_volume(corner, 1) &&
                     is_inside_volume(corner, 2);
        bool is_clipped = !stays;
        for (int axis = 0; axis < 2; axis++) {
            double position = primitive->window[i][axis] = corner->homogeneous[axis] / w;
            stays &= fabs(position - br_floor(position + 0.5)) < ON_A_CORNER;
        }
        primitive->window[i][2] = corner->clip[2] / w;
        primitive->is_affine &= w == 1;
        primitive->may_be_clipped |=
            may_leave_depth_range(setup, corner) || (count < 3 && is_clipped);

        /* What is left of a corner at or behind the eye is what clipping makes of it. */
        double scale = 1 / br_max(fabs(w), largest_w / 64);
        const double *error = corner->clip_error;
        shifts[i] = half_size * ((br_max(error[0], error[1]) + error[3]) * scale +
                                 VIEWPORT_OPERATIONS * BR_OPERATION_ERROR);
        shifts[i] += stays ? 0 : ldexp(1, -setup->caps->subpixel_bits);
        primitive->shift = br_max(primitive->shift, shifts[i]);
        primitive->depth_leeway = br_max(primitive->depth_leeway, (error[2] + error[3]) * scale);
        primitive->eye_error = br_max(primitive->eye_error, 2 * corner->eye_error);
        primitive->identity = br_hash_reals(primitive->identity, corner->clip, 4);
    }
}

static void bound(const struct setup *setup, struct br_primitive *primitive)
{
    const struct br_geometry *geometry = setup->geometry;
    double reach = primitive->shift + (geometry->is_multisampled ? 0.5 : 0);
    double outside = 0; /* wide points and lines may pass the viewport's edge */
    if (geometry->corners < 3 || geometry->is_smooth)
        reach = outside = reach + geometry->size / 2 + REACH;
    for (int axis = 0; axis < 2; axis++) {
        struct br_range extent = {INFINITY, -INFINITY};
        for (int i = 0; i < geometry->corners; i++)
            extent = primitive->w[i] > 0
                         ? br_range_hull(extent, br_only(primitive->window[i][axis]))
                         : BR_UNDEFINED;
        const int *viewport = setup->state->viewport;
        double first = viewport[axis] - br_floor(outside);
        double last = viewport[axis] + viewport[2 + axis] - 1 + br_floor(outside);
        primitive->box[axis] = (int)br_clamp(ceil(extent.low - reach - 0.5), first, last + 1);
        primitive->box[2 + axis] = (int)br_clamp(floor(extent.high + reach - 0.5), first - 1, last);
    }
}

/* Homogeneous edge functions need no clipping, even with corners behind the eye. */
static double make_edges(const struct corner corners[3], struct br_plane edges[3])
{
    for (int i = 0; i < 3; i++) {
        const double *p = corners[(i + 1) % 3].homogeneous;
        const double *q = corners[(i + 2) % 3].homogeneous;
        edges[i] = (struct br_plane){p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2],
                                     p[0] * q[1] - p[1] * q[0]};
    }
    const double *first = corners[0].homogeneous;
    return edges[0].a * first[0] + edges[0].b * first[1] + edges[0].c * first[2];
}

static bool is_culled(const struct br_state *state, double determinant, bool is_sliver)
{
    if (!state->on.cull_face || state->cull_face == BR_FRONT_AND_BACK)
        return state->on.cull_face;
    bool is_front = (determinant > 0) == (state->front_face == BR_CCW);
    return !is_sliver && is_front == (state->cull_face == BR_FRONT);
}

/* False if the triangle makes no fragments. */
static bool set_up_triangle(const struct setup *setup, const struct corner corners[4],
                            const double shifts[3], struct br_primitive *primitive)
{
    double determinant = make_edges(corners, primitive->edges);
    double sign = determinant < 0 ? -1 : 1;
    bool is_clipped = false;
    for (int i = 0; i < 3; i++) {
        for (int axis = 0; axis < 3; axis++)
            is_clipped |= !is_inside_volume(&corners[i], axis);
    }
    for (int i = 0; i < 3; i++) {
        struct br_plane *edge = &primitive->edges[i];
        double steepness = fabs(edge->a) + fabs(edge->b);
        if (steepness == 0 && edge->c == 0)
            return false; /* two corners are the same */
        *edge = (struct br_plane){sign * edge->a, sign * edge->b, sign * edge->c};
        double shift = br_max(shifts[(i + 1) % 3], shifts[(i + 2) % 3]);
        primitive->edge_shifts[i] = steepness * (is_clipped ? primitive->shift : shift);
        primitive->is_sliver |=
            fabs(determinant) <= 2 * steepness * primitive->shift * fabs(primitive->w[i]);
    }
    if (is_culled(setup->state, determinant, primitive->is_sliver))
        return false;

    const double *fourth = corners[3].homogeneous;
    for (int i = 0; i < 3 && !primitive->is_sliver; i++) {
        const struct br_plane *edge = &primitive->edges[i];
        double z = corners[i].clip[2] / fabs(determinant);
        primitive->depth.a += edge->a * z;
        primitive->depth.b += edge->b * z;
        primitive->depth.c += edge->c * z;
        primitive->fourth_weights[i] =
            (edge->a * fourth[0] + edge->b * fourth[1] + edge->c * fourth[2]) / fabs(determinant);
    }
    return true;
}

/* Clamped vertex colours may become fixed point before they are interpolated (13.9). */
static struct br_range fixed_point_leeway(const struct setup *setup, int channel, double value)
{
    struct br_range leeway = {0, 0};
    for (int i = 0; i < setup->machine->scene->target.buffer_count && setup->clamps_colors; i++) {
        const struct br_channels *buffer = &setup->buffers[i];
        const struct br_grid *grid = channel == 3 ? &buffer->alpha_grid : &buffer->grids[channel];
        if (grid->encoding != BR_ENCODING_UNORM && grid->encoding != BR_ENCODING_SNORM)
            continue;
        struct br_value snapped = br_snap_to_code(grid, 0, br_value_of(value));
        leeway = br_range_hull(
            leeway, br_range_subtract(br_range_round(grid, snapped.range), snapped.range));
    }
    return leeway;
}

static void set_up_varying(const struct setup *setup, const struct corner corners[4], int attribute,
                           struct br_primitive *primitive)
{
    struct br_varying *varying = &primitive->varyings[attribute];
    int count = primitive->polygon_size == 4 ? 4 : setup->geometry->corners;
    struct br_range spread = br_only(corners[0].attributes[attribute]);
    bool is_of_the_eye = attribute >= BR_ATTRIBUTE_EYE && attribute <= BR_ATTRIBUTE_RADIAL;
    double error = is_of_the_eye ? primitive->eye_error : 0;
    for (int i = 0; i < count; i++) {
        double value = varying->at[i] = corners[i].attributes[attribute];
        spread = br_range_hull(spread, br_only(value));
        if (attribute < BR_ATTRIBUTE_UNCLAMPED)
            varying->leeway =
                br_range_hull(varying->leeway, fixed_point_leeway(setup, attribute, value));
    }
    bool is_flat = attribute < BR_ATTRIBUTE_TEXCOORD && setup->state->shade_model == BR_FLAT;
    if (primitive->polygon_size > 4 && !is_flat)
        spread = setup->spread[attribute];
    if (is_flat)
        spread = br_only(varying->at[0]);
    varying->is_constant = spread.low == spread.high;

    if (!varying->is_constant || !primitive->is_affine)
        error += INTERPOLATION_OPERATIONS * BR_OPERATION_ERROR * br_range_magnitude(spread);
    if (primitive->polygon_size > 4 || primitive->is_sliver)
        error += 2 * (spread.high - spread.low);
    else if (primitive->polygon_size == 4 && !varying->is_constant)
        error += br_quad_defect(primitive, varying->at);
    varying->leeway = br_range_widen(varying->leeway, error);
}

/* The vertex of a quad that this triangle lacks. */
static const struct br_vertex *fourth_vertex(const struct br_batch *batch, size_t index,
                                             size_t first)
{
    static const size_t in_a_fan[2] = {3, 1};
    static const size_t in_a_strip[2] = {3, 0};
    return &batch->vertices[first +
                            (batch->mode == BR_QUAD_STRIP ? in_a_strip : in_a_fan)[index % 2]];
}

static bool set_up_primitive(const struct setup *setup, size_t index,
                             struct br_primitive *primitive)
{
    const struct br_batch *batch = &setup->machine->batch;
    struct br_vertex vertices[3];
    struct corner corners[4] = {0};
    br_batch_primitive(batch, index, setup->state->shade_model == BR_FLAT, vertices);
    bool is_visible = false;
    for (int i = 0; i < setup->geometry->corners; i++) {
        corners[i] = transform(setup, &vertices[i]);
        is_visible |= corners[i].clip[3] > 0;
    }
    size_t first;
    memset(primitive, 0, sizeof *primitive);
    primitive->identity = setup->identity;
    primitive->polygon_size = br_batch_polygon(batch, index, &first);
    if (primitive->polygon_size == 4)
        corners[3] = transform(setup, fourth_vertex(batch, index, first));

    double shifts[3] = {0};
    place(setup, corners, primitive, shifts);
    if (!is_visible ||
        (setup->geometry->corners == 3 && !set_up_triangle(setup, corners, shifts, primitive)))
        return false;
    bound(setup, primitive);
    if (primitive->polygon_size == 4 && !primitive->is_sliver) {
        double z[4] = {corners[0].clip[2], corners[1].clip[2], corners[2].clip[2],
                       corners[3].clip[2]};
        primitive->depth_leeway +=
            br_quad_defect(primitive, z) / br_max(fabs(corners[3].clip[3]), 1e-9);
    }
    for (int attribute = 0; attribute < BR_ATTRIBUTE_COUNT; attribute++)
        set_up_varying(setup, corners, attribute, primitive);
    return true;
}

static void measure_polygon(struct setup *setup)
{
    const struct br_batch *batch = &setup->machine->batch;
    for (size_t i = 0; i < batch->count && batch->mode == BR_POLYGON; i++) {
        struct corner corner = transform(setup, &batch->vertices[i]);
        for (int k = 0; k < BR_ATTRIBUTE_COUNT; k++) {
            struct br_range value = br_only(corner.attributes[k]);
            setup->spread[k] = i ? br_range_hull(setup->spread[k], value) : value;
        }
    }
}

static void choose_rasterization(const struct setup *setup)
{
    const struct br_state *state = setup->state;
    const struct br_caps *caps = setup->caps;
    struct br_geometry *geometry = setup->geometry;
    const bool smooth[3] = {state->on.point_smooth, state->on.line_smooth,
                            state->on.polygon_smooth};
    geometry->corners = br_batch_corners(&setup->machine->batch);
    geometry->is_multisampled = caps->samples > 1 && state->on.multisample;
    geometry->is_smooth = smooth[geometry->corners - 1] && !geometry->is_multisampled;
    if (geometry->corners == 1)
        geometry->size = br_min(state->point_size, geometry->is_smooth ? caps->max_smooth_point_size
                                                                       : caps->max_point_size);
    if (geometry->corners == 2)
        geometry->size = br_min(state->line_width, geometry->is_smooth ? caps->max_smooth_line_width
                                                                       : caps->max_line_width);
}

static void prepare(struct setup *setup)
{
    const struct br_machine *machine = setup->machine;
    const struct br_state *state = setup->state;
    const struct br_matrix *modelview = br_stack_top(&machine->modelview);
    const struct br_matrix *projection = br_stack_top(&machine->projection);
    int modelview_products = machine->modelview.operations[machine->modelview.top];
    int projection_products = machine->projection.operations[machine->projection.top];

    setup->absolute_modelview = br_matrix_absolute(modelview);
    setup->absolute_projection = br_matrix_absolute(projection);
    setup->eye_error = MATRIX_OPERATIONS * BR_OPERATION_ERROR * modelview_products;
    setup->clip_error =
        setup->eye_error + MATRIX_OPERATIONS * BR_OPERATION_ERROR * projection_products;
    setup->clamps_colors = !br_state_uses_glsl(state, machine->api) &&
                           (state->clamp_vertex == BR_TRUE ||
                            (state->clamp_vertex == BR_FIXED_ONLY && all_drawn_are_fixed(setup)));

    uint64_t identity = br_hash_reals(br_hash_reals(0, modelview->m, 16), projection->m, 16);
    for (int i = 0; i < 4; i++)
        identity = br_hash(identity, (uint64_t)state->viewport[i]);
    setup->identity = br_hash_reals(identity, state->depth_range, 2);
    choose_rasterization(setup);
    measure_polygon(setup);
}

struct br_geometry *br_geometry_create(const struct br_machine *machine, const struct br_caps *caps,
                                       const struct br_channels *buffers)
{
    size_t count = br_batch_primitive_count(&machine->batch);
    struct br_geometry *geometry =
        calloc(1, sizeof *geometry + count * sizeof *geometry->primitives);
    if (!geometry)
        return NULL;
    struct setup setup = {.machine = machine,
                          .state = &machine->state,
                          .caps = caps,
                          .buffers = buffers,
                          .geometry = geometry};
    prepare(&setup);
    for (size_t i = 0; i < count; i++)
        geometry->count += set_up_primitive(&setup, i, &geometry->primitives[geometry->count]);
    if (br_geometry_link(geometry))
        return geometry;
    free(geometry);
    return NULL;
}
