/*
 * Every named constant of a scene, in one table. GL's constants keep GL's values, so the
 * harness passes them on as they are and a scene can hold an illegal one.
 */
#pragma once

#include "reference/caps.h"

#include <stddef.h>

/* The places where a constant is legal. */
enum br_group {
    BR_GROUP_FACTOR,
    BR_GROUP_DUAL_FACTOR,
    BR_GROUP_EQUATION,
    BR_GROUP_ADVANCED,
    BR_GROUP_COMPARE,
    BR_GROUP_LOGIC_OP,
    BR_GROUP_STENCIL_OP,
    BR_GROUP_SWITCH,
    BR_GROUP_FOG_NAME,
    BR_GROUP_FOG_MODE,
    BR_GROUP_FOG_SOURCE,
    BR_GROUP_FOG_DISTANCE,
    BR_GROUP_HINT,
    BR_GROUP_HINT_MODE,
    BR_GROUP_CLAMP,
    BR_GROUP_CLAMP_MODE,
    BR_GROUP_BOOLEAN,
    BR_GROUP_ACCUM_OP,
    BR_GROUP_ENV_TARGET,
    BR_GROUP_ENV_NAME,
    BR_GROUP_ENV_MODE,
    BR_GROUP_UNIT,
    BR_GROUP_CLEAR_BIT,
    BR_GROUP_FACE,
    BR_GROUP_WINDING,
    BR_GROUP_SHADE_MODEL,
    BR_GROUP_MATRIX,
    BR_GROUP_PRIMITIVE,
    BR_GROUP_ERROR,
    BR_GROUP_QUERY,
    BR_GROUP_FORMAT,
    BR_GROUP_PATTERN,
    BR_GROUP_SHADER,
};

typedef uint64_t br_groups;
#define BR_IN(group) ((br_groups)1 << BR_GROUP_##group)

/* X(name, value, groups, features needed). A format's needs are those of a target. */
/* clang-format off */
#define BR_GL_ENUMS(X) \
    X(ZERO,                        0,      BR_IN(FACTOR) | BR_IN(STENCIL_OP),      0) \
    X(ONE,                         1,      BR_IN(FACTOR),                          0) \
    X(SRC_COLOR,                   0x0300, BR_IN(FACTOR),                          0) \
    X(ONE_MINUS_SRC_COLOR,         0x0301, BR_IN(FACTOR),                          0) \
    X(DST_COLOR,                   0x0306, BR_IN(FACTOR),                          0) \
    X(ONE_MINUS_DST_COLOR,         0x0307, BR_IN(FACTOR),                          0) \
    X(SRC_ALPHA,                   0x0302, BR_IN(FACTOR),                          0) \
    X(ONE_MINUS_SRC_ALPHA,         0x0303, BR_IN(FACTOR),                          0) \
    X(DST_ALPHA,                   0x0304, BR_IN(FACTOR),                          0) \
    X(ONE_MINUS_DST_ALPHA,         0x0305, BR_IN(FACTOR),                          0) \
    X(CONSTANT_COLOR,              0x8001, BR_IN(FACTOR),                          BR_NEEDS(FULL_BLEND)) \
    X(ONE_MINUS_CONSTANT_COLOR,    0x8002, BR_IN(FACTOR),                          BR_NEEDS(FULL_BLEND)) \
    X(CONSTANT_ALPHA,              0x8003, BR_IN(FACTOR),                          BR_NEEDS(FULL_BLEND)) \
    X(ONE_MINUS_CONSTANT_ALPHA,    0x8004, BR_IN(FACTOR),                          BR_NEEDS(FULL_BLEND)) \
    X(SRC_ALPHA_SATURATE,          0x0308, BR_IN(FACTOR),                          0) \
    X(SRC1_COLOR,                  0x88F9, BR_IN(DUAL_FACTOR),                     BR_NEEDS(DUAL_SOURCE)) \
    X(ONE_MINUS_SRC1_COLOR,        0x88FA, BR_IN(DUAL_FACTOR),                     BR_NEEDS(DUAL_SOURCE)) \
    X(SRC1_ALPHA,                  0x8589, BR_IN(DUAL_FACTOR),                     BR_NEEDS(DUAL_SOURCE)) \
    X(ONE_MINUS_SRC1_ALPHA,        0x88FB, BR_IN(DUAL_FACTOR),                     BR_NEEDS(DUAL_SOURCE)) \
    X(FUNC_ADD,                    0x8006, BR_IN(EQUATION),                        0) \
    X(FUNC_SUBTRACT,               0x800A, BR_IN(EQUATION),                        BR_NEEDS(FULL_BLEND)) \
    X(FUNC_REVERSE_SUBTRACT,       0x800B, BR_IN(EQUATION),                        BR_NEEDS(FULL_BLEND)) \
    X(MIN,                         0x8007, BR_IN(EQUATION),                        BR_NEEDS(MIN_MAX)) \
    X(MAX,                         0x8008, BR_IN(EQUATION),                        BR_NEEDS(MIN_MAX)) \
    X(MULTIPLY,                    0x9294, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(SCREEN,                      0x9295, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(OVERLAY,                     0x9296, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(DARKEN,                      0x9297, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(LIGHTEN,                     0x9298, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(COLORDODGE,                  0x9299, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(COLORBURN,                   0x929A, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(HARDLIGHT,                   0x929B, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(SOFTLIGHT,                   0x929C, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(DIFFERENCE,                  0x929E, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(EXCLUSION,                   0x92A0, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(HSL_HUE,                     0x92AD, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(HSL_SATURATION,              0x92AE, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(HSL_COLOR,                   0x92AF, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(HSL_LUMINOSITY,              0x92B0, BR_IN(ADVANCED),                        BR_NEEDS(ADVANCED)) \
    X(NEVER,                       0x0200, BR_IN(COMPARE),                         0) \
    X(LESS,                        0x0201, BR_IN(COMPARE),                         0) \
    X(EQUAL,                       0x0202, BR_IN(COMPARE),                         0) \
    X(LEQUAL,                      0x0203, BR_IN(COMPARE),                         0) \
    X(GREATER,                     0x0204, BR_IN(COMPARE),                         0) \
    X(NOTEQUAL,                    0x0205, BR_IN(COMPARE),                         0) \
    X(GEQUAL,                      0x0206, BR_IN(COMPARE),                         0) \
    X(ALWAYS,                      0x0207, BR_IN(COMPARE),                         0) \
    X(CLEAR,                       0x1500, BR_IN(LOGIC_OP),                        0) \
    X(AND,                         0x1501, BR_IN(LOGIC_OP),                        0) \
    X(AND_REVERSE,                 0x1502, BR_IN(LOGIC_OP),                        0) \
    X(COPY,                        0x1503, BR_IN(LOGIC_OP),                        0) \
    X(AND_INVERTED,                0x1504, BR_IN(LOGIC_OP),                        0) \
    X(NOOP,                        0x1505, BR_IN(LOGIC_OP),                        0) \
    X(XOR,                         0x1506, BR_IN(LOGIC_OP),                        0) \
    X(OR,                          0x1507, BR_IN(LOGIC_OP),                        0) \
    X(NOR,                         0x1508, BR_IN(LOGIC_OP),                        0) \
    X(EQUIV,                       0x1509, BR_IN(LOGIC_OP),                        0) \
    X(INVERT,                      0x150A, BR_IN(LOGIC_OP) | BR_IN(STENCIL_OP),    0) \
    X(OR_REVERSE,                  0x150B, BR_IN(LOGIC_OP),                        0) \
    X(COPY_INVERTED,               0x150C, BR_IN(LOGIC_OP),                        0) \
    X(OR_INVERTED,                 0x150D, BR_IN(LOGIC_OP),                        0) \
    X(NAND,                        0x150E, BR_IN(LOGIC_OP),                        0) \
    X(SET,                         0x150F, BR_IN(LOGIC_OP),                        0) \
    X(KEEP,                        0x1E00, BR_IN(STENCIL_OP),                      0) \
    X(REPLACE,                     0x1E01, BR_IN(STENCIL_OP) | BR_IN(ENV_MODE),    0) \
    X(INCR,                        0x1E02, BR_IN(STENCIL_OP),                      0) \
    X(DECR,                        0x1E03, BR_IN(STENCIL_OP),                      0) \
    X(INCR_WRAP,                   0x8507, BR_IN(STENCIL_OP),                      BR_NEEDS(SHADERS)) \
    X(DECR_WRAP,                   0x8508, BR_IN(STENCIL_OP),                      BR_NEEDS(SHADERS)) \
    X(BLEND,                       0x0BE2, BR_IN(SWITCH),                          0) \
    X(DITHER,                      0x0BD0, BR_IN(SWITCH),                          0) \
    X(DEPTH_TEST,                  0x0B71, BR_IN(SWITCH),                          0) \
    X(STENCIL_TEST,                0x0B90, BR_IN(SWITCH),                          0) \
    X(SCISSOR_TEST,                0x0C11, BR_IN(SWITCH),                          0) \
    X(CULL_FACE,                   0x0B44, BR_IN(SWITCH),                          0) \
    X(TEXTURE_2D,                  0x0DE1, BR_IN(SWITCH),                          0) \
    X(SAMPLE_ALPHA_TO_COVERAGE,    0x809E, BR_IN(SWITCH),                          0) \
    X(SAMPLE_COVERAGE,             0x80A0, BR_IN(SWITCH),                          0) \
    X(FOG,                         0x0B60, BR_IN(SWITCH),                          BR_NEEDS(FIXED_FUNCTION)) \
    X(ALPHA_TEST,                  0x0BC0, BR_IN(SWITCH),                          BR_NEEDS(FIXED_FUNCTION)) \
    X(POINT_SMOOTH,                0x0B10, BR_IN(SWITCH),                          BR_NEEDS(FIXED_FUNCTION)) \
    X(LINE_SMOOTH,                 0x0B20, BR_IN(SWITCH),                          BR_NEEDS(LINE_SMOOTH)) \
    X(POLYGON_SMOOTH,              0x0B41, BR_IN(SWITCH),                          BR_NEEDS(POLYGON_SMOOTH)) \
    X(COLOR_LOGIC_OP,              0x0BF2, BR_IN(SWITCH),                          BR_NEEDS(LOGIC_OP)) \
    X(MULTISAMPLE,                 0x809D, BR_IN(SWITCH),                          BR_NEEDS(MULTISAMPLE_SWITCH)) \
    X(SAMPLE_ALPHA_TO_ONE,         0x809F, BR_IN(SWITCH),                          BR_NEEDS(MULTISAMPLE_SWITCH)) \
    X(SAMPLE_MASK,                 0x8E51, BR_IN(SWITCH),                          BR_NEEDS(SAMPLE_MASK)) \
    X(FRAMEBUFFER_SRGB,            0x8DB9, BR_IN(SWITCH),                          BR_NEEDS(SRGB_SWITCH)) \
    X(BLEND_ADVANCED_COHERENT,     0x9285, BR_IN(SWITCH),                          BR_NEEDS(ADVANCED_COHERENT)) \
    X(FOG_DENSITY,                 0x0B62, BR_IN(FOG_NAME) | BR_IN(QUERY),         0) \
    X(FOG_START,                   0x0B63, BR_IN(FOG_NAME) | BR_IN(QUERY),         0) \
    X(FOG_END,                     0x0B64, BR_IN(FOG_NAME) | BR_IN(QUERY),         0) \
    X(FOG_MODE,                    0x0B65, BR_IN(FOG_NAME) | BR_IN(QUERY),         0) \
    X(FOG_COLOR,                   0x0B66, BR_IN(FOG_NAME) | BR_IN(QUERY),         0) \
    X(FOG_COORD_SRC,               0x8450, BR_IN(FOG_NAME) | BR_IN(QUERY),         BR_NEEDS(FOG_COORD)) \
    X(FOG_DISTANCE_MODE_NV,        0x855A, BR_IN(FOG_NAME),                        BR_NEEDS(FOG_DISTANCE)) \
    X(LINEAR,                      0x2601, BR_IN(FOG_MODE),                        0) \
    X(EXP,                         0x0800, BR_IN(FOG_MODE),                        0) \
    X(EXP2,                        0x0801, BR_IN(FOG_MODE),                        0) \
    X(FOG_COORD,                   0x8451, BR_IN(FOG_SOURCE),                      0) \
    X(FRAGMENT_DEPTH,              0x8452, BR_IN(FOG_SOURCE),                      0) \
    X(EYE_RADIAL_NV,               0x855B, BR_IN(FOG_DISTANCE),                    0) \
    X(EYE_PLANE,                   0x2502, BR_IN(FOG_DISTANCE),                    0) \
    X(EYE_PLANE_ABSOLUTE_NV,       0x855C, BR_IN(FOG_DISTANCE),                    0) \
    X(PERSPECTIVE_CORRECTION_HINT, 0x0C50, BR_IN(HINT),                            BR_NEEDS(FIXED_FUNCTION)) \
    X(POINT_SMOOTH_HINT,           0x0C51, BR_IN(HINT),                            BR_NEEDS(FIXED_FUNCTION)) \
    X(FOG_HINT,                    0x0C54, BR_IN(HINT),                            BR_NEEDS(FIXED_FUNCTION)) \
    X(LINE_SMOOTH_HINT,            0x0C52, BR_IN(HINT),                            BR_NEEDS(LINE_SMOOTH)) \
    X(POLYGON_SMOOTH_HINT,         0x0C53, BR_IN(HINT),                            BR_NEEDS(POLYGON_SMOOTH)) \
    X(DONT_CARE,                   0x1100, BR_IN(HINT_MODE),                       0) \
    X(FASTEST,                     0x1101, BR_IN(HINT_MODE),                       0) \
    X(NICEST,                      0x1102, BR_IN(HINT_MODE),                       0) \
    X(CLAMP_VERTEX_COLOR,          0x891A, BR_IN(CLAMP),                           0) \
    X(CLAMP_FRAGMENT_COLOR,        0x891B, BR_IN(CLAMP),                           0) \
    X(FALSE,                       0,      BR_IN(CLAMP_MODE) | BR_IN(BOOLEAN),     0) \
    X(TRUE,                        1,      BR_IN(CLAMP_MODE) | BR_IN(BOOLEAN),     0) \
    X(FIXED_ONLY,                  0x891D, BR_IN(CLAMP_MODE),                      0) \
    X(ACCUM,                       0x0100, BR_IN(ACCUM_OP),                        0) \
    X(LOAD,                        0x0101, BR_IN(ACCUM_OP),                        0) \
    X(RETURN,                      0x0102, BR_IN(ACCUM_OP),                        0) \
    X(MULT,                        0x0103, BR_IN(ACCUM_OP),                        0) \
    X(ADD,                         0x0104, BR_IN(ACCUM_OP) | BR_IN(ENV_MODE),      0) \
    X(MODULATE,                    0x2100, BR_IN(ENV_MODE),                        0) \
    X(TEXTURE_ENV,                 0x2300, BR_IN(ENV_TARGET),                      0) \
    X(TEXTURE_ENV_MODE,            0x2200, BR_IN(ENV_NAME),                        0) \
    X(TEXTURE0,                    0x84C0, BR_IN(UNIT),                            0) \
    X(TEXTURE1,                    0x84C1, BR_IN(UNIT),                            0) \
    X(COLOR_BUFFER_BIT,            0x4000, BR_IN(CLEAR_BIT),                       0) \
    X(DEPTH_BUFFER_BIT,            0x0100, BR_IN(CLEAR_BIT),                       0) \
    X(STENCIL_BUFFER_BIT,          0x0400, BR_IN(CLEAR_BIT),                       0) \
    X(ACCUM_BUFFER_BIT,            0x0200, BR_IN(CLEAR_BIT),                       BR_NEEDS(ACCUM)) \
    X(FRONT,                       0x0404, BR_IN(FACE),                            0) \
    X(BACK,                        0x0405, BR_IN(FACE),                            0) \
    X(FRONT_AND_BACK,              0x0408, BR_IN(FACE),                            0) \
    X(CW,                          0x0900, BR_IN(WINDING),                         0) \
    X(CCW,                         0x0901, BR_IN(WINDING),                         0) \
    X(FLAT,                        0x1D00, BR_IN(SHADE_MODEL),                     0) \
    X(SMOOTH,                      0x1D01, BR_IN(SHADE_MODEL),                     0) \
    X(MODELVIEW,                   0x1700, BR_IN(MATRIX),                          0) \
    X(PROJECTION,                  0x1701, BR_IN(MATRIX),                          0) \
    X(POINTS,                      0,      BR_IN(PRIMITIVE),                       0) \
    X(LINES,                       1,      BR_IN(PRIMITIVE),                       0) \
    X(LINE_LOOP,                   2,      BR_IN(PRIMITIVE),                       0) \
    X(LINE_STRIP,                  3,      BR_IN(PRIMITIVE),                       0) \
    X(TRIANGLES,                   4,      BR_IN(PRIMITIVE),                       0) \
    X(TRIANGLE_STRIP,              5,      BR_IN(PRIMITIVE),                       0) \
    X(TRIANGLE_FAN,                6,      BR_IN(PRIMITIVE),                       0) \
    X(QUADS,                       7,      BR_IN(PRIMITIVE),                       0) \
    X(QUAD_STRIP,                  8,      BR_IN(PRIMITIVE),                       0) \
    X(POLYGON,                     9,      BR_IN(PRIMITIVE),                       0) \
    X(NO_ERROR,                    0,      BR_IN(ERROR),                           0) \
    X(INVALID_ENUM,                0x0500, BR_IN(ERROR),                           0) \
    X(INVALID_VALUE,               0x0501, BR_IN(ERROR),                           0) \
    X(INVALID_OPERATION,           0x0502, BR_IN(ERROR),                           0) \
    X(BLEND_SRC,                   0x0BE1, BR_IN(QUERY),                           BR_NEEDS(FIXED_FUNCTION)) \
    X(BLEND_DST,                   0x0BE0, BR_IN(QUERY),                           BR_NEEDS(FIXED_FUNCTION)) \
    X(ALPHA_TEST_FUNC,             0x0BC1, BR_IN(QUERY),                           BR_NEEDS(FIXED_FUNCTION)) \
    X(ALPHA_TEST_REF,              0x0BC2, BR_IN(QUERY),                           BR_NEEDS(FIXED_FUNCTION)) \
    X(BLEND_SRC_RGB,               0x80C9, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(BLEND_DST_RGB,               0x80C8, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(BLEND_SRC_ALPHA,             0x80CB, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(BLEND_DST_ALPHA,             0x80CA, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(BLEND_EQUATION_RGB,          0x8009, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(BLEND_EQUATION_ALPHA,        0x883D, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(BLEND_COLOR,                 0x8005, BR_IN(QUERY),                           BR_NEEDS(FULL_BLEND)) \
    X(COLOR_WRITEMASK,             0x0C23, BR_IN(QUERY),                           0) \
    X(COLOR_CLEAR_VALUE,           0x0C22, BR_IN(QUERY),                           0) \
    X(DEPTH_FUNC,                  0x0B74, BR_IN(QUERY),                           0) \
    X(DEPTH_WRITEMASK,             0x0B72, BR_IN(QUERY),                           0) \
    X(DEPTH_CLEAR_VALUE,           0x0B73, BR_IN(QUERY),                           0) \
    X(SAMPLE_COVERAGE_VALUE,       0x80AA, BR_IN(QUERY),                           0) \
    X(LOGIC_OP_MODE,               0x0BF0, BR_IN(QUERY),                           BR_NEEDS(LOGIC_OP)) \
    X(RGBA8,                       0x8058, BR_IN(FORMAT),                          0) \
    X(RGB8,                        0x8051, BR_IN(FORMAT),                          0) \
    X(RGB565,                      0x8D62, BR_IN(FORMAT),                          0) \
    X(RGBA4,                       0x8056, BR_IN(FORMAT),                          0) \
    X(RGB5_A1,                     0x8057, BR_IN(FORMAT),                          0) \
    X(RGB10_A2,                    0x8059, BR_IN(FORMAT),                          BR_NEEDS(TARGET_RGB10_A2)) \
    X(R8,                          0x8229, BR_IN(FORMAT),                          BR_NEEDS(TARGET_RG)) \
    X(RG8,                         0x822B, BR_IN(FORMAT),                          BR_NEEDS(TARGET_RG)) \
    X(ALPHA8,                      0x803C, BR_IN(FORMAT),                          BR_NEEDS(TARGET_ALPHA)) \
    X(RGBA16,                      0x805B, BR_IN(FORMAT),                          BR_NEEDS(TARGET_NORM16)) \
    X(SRGB8_ALPHA8,                0x8C43, BR_IN(FORMAT),                          BR_NEEDS(TARGET_SRGB)) \
    X(RGBA8_SNORM,                 0x8F97, BR_IN(FORMAT),                          BR_NEEDS(TARGET_SNORM)) \
    X(R11F_G11F_B10F,              0x8C3A, BR_IN(FORMAT),                          BR_NEEDS(TARGET_FLOAT)) \
    X(RGBA16F,                     0x881A, BR_IN(FORMAT),                          BR_NEEDS(TARGET_FLOAT)) \
    X(RGBA32F,                     0x8814, BR_IN(FORMAT),                          BR_NEEDS(TARGET_FLOAT)) \
    X(RGBA8UI,                     0x8D7C, BR_IN(FORMAT),                          BR_NEEDS(TARGET_INTEGER)) \
    X(RGBA16I,                     0x8D88, BR_IN(FORMAT),                          BR_NEEDS(TARGET_INTEGER))

/* Constants that GL lacks; scenes spell them without a prefix. See image.h and state.h. */
#define BR_SCENE_ENUMS(X) \
    X(NOISE,                       1,      BR_IN(PATTERN),                         0) \
    X(CODES,                       2,      BR_IN(PATTERN),                         0) \
    X(WIDE,                        3,      BR_IN(PATTERN),                         0) \
    X(TILES,                       4,      BR_IN(PATTERN),                         0) \
    X(RAMP,                        5,      BR_IN(PATTERN),                         0) \
    X(PREMULTIPLIED,               6,      BR_IN(PATTERN),                         0) \
    X(ENDS,                        7,      BR_IN(PATTERN),                         0) \
    X(FINE,                        8,      BR_IN(PATTERN),                         0) \
    X(CHECKER,                     9,      BR_IN(PATTERN),                         0) \
    X(LANDSCAPE,                   10,     BR_IN(PATTERN),                         0) \
    X(BRICKS,                      11,     BR_IN(PATTERN),                         0) \
    X(LIGHT,                       12,     BR_IN(PATTERN),                         0) \
    X(SPRITE,                      13,     BR_IN(PATTERN),                         0) \
    X(GREEN_SCREEN,                14,     BR_IN(PATTERN),                         0) \
    X(DEFAULT_SHADING,             0,      BR_IN(SHADER),                          0) \
    X(GLSL,                        0x01,   BR_IN(SHADER),                          BR_NEEDS(SHADERS)) \
    X(PREMULTIPLY,                 0x02,   BR_IN(SHADER),                          BR_NEEDS(SHADERS)) \
    X(SHADER_FOG,                  0x04,   BR_IN(SHADER),                          BR_NEEDS(SHADERS)) \
    X(DISCARD,                     0x08,   BR_IN(SHADER),                          BR_NEEDS(SHADERS)) \
    X(CHROMA_KEY,                  0x10,   BR_IN(SHADER),                          BR_NEEDS(SHADERS)) \
    X(WRITE_DEPTH,                 0x20,   BR_IN(SHADER),                          BR_NEEDS(FRAG_DEPTH)) \
    X(SECOND_SOURCE,               0x40,   BR_IN(SHADER),                          BR_NEEDS(DUAL_SOURCE)) \
    X(SPLIT_OUTPUTS,               0x80,   BR_IN(SHADER),                          BR_NEEDS(DRAW_BUFFERS)) \
    X(ADVANCED_BLEND,              0x100,  BR_IN(SHADER),                          BR_NEEDS(ADVANCED))
/* clang-format on */

enum {
#define X(name, value, groups, needs) BR_##name = (value),
    BR_GL_ENUMS(X) BR_SCENE_ENUMS(X)
#undef X
};

struct br_enum {
    const char *name; /* as a scene spells it: "GL_ONE", "NOISE" */
    uint32_t value;
    br_groups groups;
    br_features needs;
};

extern const struct br_enum br_enums[];
extern const size_t br_enum_count;

/* The constant of this value in any of the groups, or NULL. */
const struct br_enum *br_enum_find(br_groups groups, uint32_t value);

/* Walks the groups in table order: pass NULL first, then the last result, until NULL. */
const struct br_enum *br_enum_next(br_groups groups, const struct br_enum *previous);

struct br_word {
    char text[40];
};

/* The spelling in case names: "one_minus_src_alpha", "add" for GL_FUNC_ADD, or "0x1234". */
struct br_word br_enum_word(br_groups groups, uint32_t value);
