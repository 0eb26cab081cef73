/* Fog (OpenGL 4.6, 16.4). */
#pragma once

#include "reference/raster.h"

/* The ways in which a driver may find the factor. It must keep to one for a whole image. */
enum br_fog_model {
    BR_FOG_PLANAR,
    BR_FOG_PLANAR_PER_VERTEX,
    BR_FOG_PLANAR_PER_VERTEX_UNCLAMPED,
    BR_FOG_RADIAL,
    BR_FOG_RADIAL_PER_VERTEX,
    BR_FOG_RADIAL_PER_VERTEX_UNCLAMPED,
    BR_FOG_RADIAL_VERTEX_DISTANCE,
    BR_FOG_MODEL_COUNT,
};

/* Without `names_distance`, for scenes that choose the distance themselves: "per_vertex". */
const char *br_fog_model_name(enum br_fog_model model, bool names_distance);

/* The factor at a distance, before its clamp. */
double br_fog_factor(const struct br_fog_state *fog, double distance);

/* `error` bounds one operation, relative to its operands. Both results are clamped. */
struct br_value br_fog_in_shader(const struct br_fog_state *fog, const struct br_hit *hit,
                                 double error);
struct br_value br_fog_fixed(const struct br_fog_state *fog, const struct br_hit *hit,
                             enum br_fog_model model, unsigned allowances, double error);

/* One colour channel mixed with the fog's. */
struct br_value br_fog_apply(struct br_value color, struct br_value fog_color,
                             struct br_value factor, double error);
