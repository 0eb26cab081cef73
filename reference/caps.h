/* The APIs, the features that they can have, and what a driver really gave. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define BR_MAX_BUFFERS 8
#define BR_MAX_SAMPLES 16

enum br_api {
    BR_API_GL,
    BR_API_CORE,
    BR_API_ES1,
    BR_API_ES2,
    BR_API_ES3,
    BR_API_COUNT,
};

/* Sets of APIs. */
enum {
    BR_ON_GL = 1 << BR_API_GL,
    BR_ON_CORE = 1 << BR_API_CORE,
    BR_ON_ES1 = 1 << BR_API_ES1,
    BR_ON_ES2 = 1 << BR_API_ES2,
    BR_ON_ES3 = 1 << BR_API_ES3,
    BR_ON_DESKTOP = BR_ON_GL | BR_ON_CORE,
    BR_ON_MODERN = BR_ON_DESKTOP | BR_ON_ES3,
    BR_ON_GLSL = BR_ON_MODERN | BR_ON_ES2,
    BR_ON_ALL = BR_ON_GLSL | BR_ON_ES1,
};

/* X(id, APIs that can have it, its name in a reason for skipping) */
/* clang-format off */
#define BR_FEATURES(X) \
    X(FIXED_FUNCTION,     BR_ON_GL | BR_ON_ES1,      "fixed-function fog, alpha test and point sizes") \
    X(BEGIN_END,          BR_ON_GL,                  "the errors of compatibility-profile calls") \
    X(SHADERS,            BR_ON_GLSL,                "GLSL shaders") \
    X(FULL_BLEND,         BR_ON_GLSL,                "separate, constant, squared and subtracting blends") \
    X(MIN_MAX,            BR_ON_GLSL,                "the MIN and MAX equations") \
    X(SATURATE_DST,       BR_ON_GLSL,                "SRC_ALPHA_SATURATE as destination factor") \
    X(DUAL_SOURCE,        BR_ON_GLSL,                "dual-source blending") \
    X(DRAW_BUFFERS,       BR_ON_MODERN,              "several draw buffers") \
    X(INDEXED_ENABLE,     BR_ON_MODERN,              "blend enables and colour masks per draw buffer") \
    X(INDEXED_BLEND,      BR_ON_MODERN,              "blend factors and equations per draw buffer") \
    X(ADVANCED,           BR_ON_MODERN,              "advanced blend equations") \
    X(ADVANCED_COHERENT,  BR_ON_MODERN,              "coherent advanced blending") \
    X(LOGIC_OP,           BR_ON_DESKTOP | BR_ON_ES1, "logic ops") \
    X(FOG_COORD,          BR_ON_GL,                  "fog coordinates") \
    X(FOG_DISTANCE,       BR_ON_GL,                  "NV_fog_distance") \
    X(LINE_SMOOTH,        BR_ON_DESKTOP | BR_ON_ES1, "smooth lines") \
    X(POLYGON_SMOOTH,     BR_ON_DESKTOP,             "smooth polygons") \
    X(ACCUM,              BR_ON_GL,                  "an accumulation buffer") \
    X(CLAMP_COLOR,        BR_ON_GL,                  "vertex and fragment colour clamp control") \
    X(MULTISAMPLE,        BR_ON_MODERN,              "multisampled targets") \
    X(MULTISAMPLE_SWITCH, BR_ON_MODERN | BR_ON_ES1,  "the MULTISAMPLE and SAMPLE_ALPHA_TO_ONE switches") \
    X(SAMPLE_MASK,        BR_ON_MODERN,              "the sample mask") \
    X(SRGB_SWITCH,        BR_ON_MODERN,              "the FRAMEBUFFER_SRGB switch") \
    X(BLIT,               BR_ON_MODERN,              "framebuffer blits") \
    X(FRAG_DEPTH,         BR_ON_GLSL,                "depth written by a shader") \
    X(FLOAT_TEXTURE,      BR_ON_MODERN,              "32-bit float textures") \
    X(FLOAT_BLEND,        BR_ON_MODERN,              "blending on 32-bit float targets") \
    X(TARGET_RG,          BR_ON_MODERN,              "R8 and RG8 targets") \
    X(TARGET_ALPHA,       BR_ON_GL,                  "ALPHA8 targets") \
    X(TARGET_RGB10_A2,    BR_ON_MODERN,              "RGB10_A2 targets") \
    X(TARGET_NORM16,      BR_ON_MODERN,              "16-bit normalized targets") \
    X(TARGET_SRGB,        BR_ON_MODERN,              "sRGB targets") \
    X(TARGET_SNORM,       BR_ON_MODERN,              "signed normalized targets") \
    X(TARGET_FLOAT,       BR_ON_MODERN,              "floating-point targets") \
    X(TARGET_INTEGER,     BR_ON_MODERN,              "integer targets") \
    X(PBUFFER,            BR_ON_ALL,                 "pbuffers")
/* clang-format on */

enum br_feature {
#define X(id, apis, description) BR_FEATURE_##id,
    BR_FEATURES(X)
#undef X
    BR_FEATURE_COUNT
};

typedef uint64_t br_features;
#define BR_NEEDS(id) ((br_features)1 << BR_FEATURE_##id)

/* What the driver gave for one API and one scene's target. */
struct br_caps {
    enum br_api api;
    int major, minor;     /* of the context, which may be newer than asked for */
    br_features features; /* never more than br_api_features(api) */
    int subpixel_bits;
    int shader_precision_bits; /* mantissa bits of the fragment shaders' floats: 23 for highp */
    int max_draw_buffers, max_dual_source_buffers;
    double max_point_size, max_smooth_point_size, max_line_width, max_smooth_line_width;

    int color_bits[BR_MAX_BUFFERS][4]; /* 0 for a channel that the format lacks */
    int depth_bits, stencil_bits;
    int accum_bits; /* of the narrowest channel; 0 without an accumulation buffer */
    int samples;    /* 0 unless multisampled */
};

const char *br_api_name(enum br_api api);
bool br_api_from_name(const char *name, enum br_api *api);
bool br_api_is_es(enum br_api api);

/* Every feature that some driver of this API can have. */
br_features br_api_features(enum br_api api);

/* Both describe the lowest feature in a set that is not empty. */
const char *br_feature_id(br_features features);
const char *br_feature_description(br_features features);
