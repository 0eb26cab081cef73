/* Unusual drivers that the specification allows. */
#include "harness/tests/wrapper/faults/rounding.h"

#define MODELS(description) "legal", "", description, .verdict = LEGAL

FAULT(exact_blending, MODELS("The wrapper's blender rounds correctly; the control for its faults"))
{
    BLEND_IF(true, .code = NULL);
}

FAULT(truncation, MODELS("Blended results are truncated, not rounded"))
{
    BLEND_IF(blends(pass), .code = truncated);
}

/* A channel that the target lacks, or holds coarsely, has the precision of its finest. */
static double quantized(const struct pixel *pixel, int channel, double value)
{
    const GLint *bits = pixel->target->bits;
    return round_to_bits(value, channel == 3 && bits[1] + bits[0] ? fmax(bits[0], bits[1])
                                                                  : bits[channel]);
}

static void quantize_inputs(struct pixel *pixel)
{
    for (int c = 0; c < 4; c++) {
        pixel->source[c] = quantized(pixel, c, pixel->source[c]);
        pixel->constant[c] = quantized(pixel, c, pixel->constant[c]);
    }
}

static bool blends_codes(const struct pass *pass)
{
    return blends(pass) && !is_float(pass) && !pass->target.is_srgb;
}

FAULT(quantized_source,
      MODELS("The source and the constant are rounded to the target's bits first"))
{
    BLEND_IF(blends_codes(pass), .inputs = quantize_inputs);
}

FAULT(rounded_products, MODELS("So are they, and then each product"))
{
    BLEND_IF(blends_codes(pass), .inputs = quantize_inputs, .product = quantized);
}

FAULT(half_float_blending, MODELS("Targets of up to 8 bits and small floats blend in half floats"))
{
    BLEND_IF(blends(pass) && pass->target.bits[0] <= (is_float(pass) ? 16 : 8), IN_HALF_FLOATS);
}

FAULT(ordered_dithering, MODELS("GL_DITHER applies a 4 x 4 Bayer matrix"))
{
    BLEND_IF(pass->state.on.dither, .code = dithered);
}

static double fog_factor(const struct state *state, double distance)
{
    double depth = state->fog.density * distance;
    return clamp_to_unit(state->fog.mode == GL_LINEAR
                             ? (state->fog.end - distance) / (state->fog.end - state->fog.start)
                         : state->fog.mode == GL_EXP ? exp(-depth)
                                                     : exp(-depth * depth));
}

/* The factor rides on the fog coordinate, through linear fog from 0 to 1. */
FAULT(per_vertex_fog, MODELS("The fog factor is computed at the vertices and interpolated"))
{
    struct state *state = &pass->state;
    bool is_by_depth = state->fog.source != GL_FOG_COORD;
    if (!state->on.fog || !pass->vertices)
        return;
    for (struct vertex *vertex = pass->vertices; vertex < pass->vertices + pass->count; vertex++) {
        const GLfloat *at = vertex->position;
        double eye[4];
        transform(state->modelview, (double[]){at[0], at[1], at[2], at[3]}, eye);
        double distance = state->fog.distance == EYE_RADIAL_NV
                              ? hypot(hypot(eye[0], eye[1]), eye[2])
                          : state->fog.distance == EYE_PLANE_ABSOLUTE_NV ? fabs(eye[2])
                                                                         : eye[2];
        vertex->fog = 1 - fog_factor(state, is_by_depth ? distance : vertex->fog);
    }
    state->fog.source = GL_FOG_COORD;
    state->fog.mode = GL_LINEAR;
    state->fog.start = 0;
    state->fog.end = 1;
}

QUIRK(radial_fog, MODELS("Fog starts out with the radial distance from the eye"))

FAULT(subpixel_4_bits, MODELS("Vertices snap to sixteenths of a pixel, and 4 bits are reported"))
{
    pass->subpixel_bits = 4;
}

/* Mirrored once by the projection and once by the clip origin, only the edge rule differs. */
FAULT(other_fill_rule, MODELS("A centre on a horizontal edge belongs to the other triangle"))
{
    struct state *state = &pass->state;
    if (pass->api == API_ES1)
        return;
    state->is_upside_down = true;
    state->front_face = state->front_face == GL_CW ? GL_CCW : GL_CW;
    for (int column = 0; column < 4; column++)
        state->projection[4 * column + 1] *= -1;
}

QUIRK(depth_16_bits,
      MODELS("Framebuffer objects have 16 bits of depth and no stencil, as reported"))
QUIRK(true_mediump, MODELS("ES 2 fragment shaders have no highp, and compute in half floats"))
