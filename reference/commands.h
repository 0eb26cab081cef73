/* Every command of a scene, in one table that the parser, printer and interpreters read. */
#pragma once

#include "reference/enums.h"

#define BR_MAX_ARGS 16

enum br_arg_kind {
    BR_ARG_NONE,   /* past the last argument */
    BR_ARG_ENUM,   /* a constant of `groups`; another 32-bit value makes the call illegal */
    BR_ARG_BITS,   /* constants of `groups`, joined with | */
    BR_ARG_BOOL,   /* 0 or 1 */
    BR_ARG_INT,    /* 32 bits, signed */
    BR_ARG_UINT,   /* 32 bits, unsigned */
    BR_ARG_BYTE,   /* 0 to 255 */
    BR_ARG_FLOAT,  /* finite as a float */
    BR_ARG_DOUBLE, /* finite as a float, but kept as a double */
    BR_ARG_BITMAP, /* an index into the scene's bitmaps; a quoted path in a file */
};

struct br_arg {
    enum br_arg_kind kind;
    br_groups groups;
};

/*
 * X(id, name, role, features needed, arguments...). The arguments are those of the GL call;
 * a call that takes an array (glFogfv, glLoadMatrixf, glMultMatrixf) has its elements last.
 *
 * Commands that GL lacks:
 *   textured_rect(x0, y0, x1, y1, z)  a rectangle whose texture coordinates run 0 to 1 on both
 *                                     units; the current coordinates stay as they were
 *   texture(unit, format, width, height, pattern, seed), texture_color(unit, format, r, g, b, a)
 *   and texture_file(unit, path)      give unit 0 or 1 an image and enable it. Formats: RGBA8,
 *                                     RGB8, ALPHA8, RGBA32F. Filter NEAREST, wrap CLAMP_TO_EDGE
 *   upload(pattern, seed), upload_color(r, g, b, a) and upload_file(path)
 *                                     replace every colour buffer's pixels; no state applies
 *   blit(unit)                        glBlitFramebuffer from that unit's RGBA8 image, which has
 *                                     the target's size, to the draw buffers
 *   shader(flags)                     see struct br_state
 *   draw_buffers(mask)                glDrawBuffers: bit i keeps buffer i, else it is GL_NONE
 *   expect(x, y, r, g, b, a)          buffer 0's ideal value now, to within half a step
 *   expect_error(error)               what glGetError says now
 *   expect_state(name, a, b, c, d)    what glGetFloatv or glIsEnabled says now
 */
/* clang-format off */
#define BR_COMMANDS(X) \
    X(ENABLE,                    "glEnable",                  STATE,  0,                          E(SWITCH)) \
    X(DISABLE,                   "glDisable",                 STATE,  0,                          E(SWITCH)) \
    X(ENABLE_I,                  "glEnablei",                 STATE,  BR_NEEDS(INDEXED_ENABLE),   E(SWITCH), UINT) \
    X(DISABLE_I,                 "glDisablei",                STATE,  BR_NEEDS(INDEXED_ENABLE),   E(SWITCH), UINT) \
    X(BLEND_FUNC,                "glBlendFunc",               STATE,  0,                          FACTORS) \
    X(BLEND_FUNC_SEPARATE,       "glBlendFuncSeparate",       STATE,  BR_NEEDS(FULL_BLEND),       FACTORS, FACTORS) \
    X(BLEND_FUNC_I,              "glBlendFunci",              STATE,  BR_NEEDS(INDEXED_BLEND),    UINT, FACTORS) \
    X(BLEND_FUNC_SEPARATE_I,     "glBlendFuncSeparatei",      STATE,  BR_NEEDS(INDEXED_BLEND),    UINT, FACTORS, FACTORS) \
    X(BLEND_EQUATION,            "glBlendEquation",           STATE,  BR_NEEDS(FULL_BLEND),       ANY_EQUATION) \
    X(BLEND_EQUATION_SEPARATE,   "glBlendEquationSeparate",   STATE,  BR_NEEDS(FULL_BLEND),       E(EQUATION), E(EQUATION)) \
    X(BLEND_EQUATION_I,          "glBlendEquationi",          STATE,  BR_NEEDS(INDEXED_BLEND),    UINT, ANY_EQUATION) \
    X(BLEND_EQUATION_SEPARATE_I, "glBlendEquationSeparatei",  STATE,  BR_NEEDS(INDEXED_BLEND),    UINT, E(EQUATION), E(EQUATION)) \
    X(BLEND_COLOR,               "glBlendColor",              STATE,  BR_NEEDS(FULL_BLEND),       FLOAT4) \
    X(BLEND_BARRIER,             "glBlendBarrier",            STATE,  BR_NEEDS(ADVANCED),         NONE) \
    X(COLOR_MASK,                "glColorMask",               STATE,  0,                          BOOL, BOOL, BOOL, BOOL) \
    X(COLOR_MASK_I,              "glColorMaski",              STATE,  BR_NEEDS(INDEXED_ENABLE),   UINT, BOOL, BOOL, BOOL, BOOL) \
    X(LOGIC_OP,                  "glLogicOp",                 STATE,  BR_NEEDS(LOGIC_OP),         E(LOGIC_OP)) \
    X(CLAMP_COLOR,               "glClampColor",              STATE,  BR_NEEDS(CLAMP_COLOR),      E(CLAMP), E(CLAMP_MODE)) \
    X(DEPTH_FUNC,                "glDepthFunc",               STATE,  0,                          E(COMPARE)) \
    X(DEPTH_MASK,                "glDepthMask",               STATE,  0,                          BOOL) \
    X(DEPTH_RANGE,               "glDepthRange",              STATE,  0,                          FLOAT, FLOAT) \
    X(ALPHA_FUNC,                "glAlphaFunc",               STATE,  BR_NEEDS(FIXED_FUNCTION),   E(COMPARE), FLOAT) \
    X(STENCIL_FUNC,              "glStencilFunc",             STATE,  0,                          E(COMPARE), INT, UINT) \
    X(STENCIL_OP,                "glStencilOp",               STATE,  0,                          E(STENCIL_OP), E(STENCIL_OP), E(STENCIL_OP)) \
    X(STENCIL_MASK,              "glStencilMask",             STATE,  0,                          UINT) \
    X(SCISSOR,                   "glScissor",                 STATE,  0,                          INT, INT, INT, INT) \
    X(VIEWPORT,                  "glViewport",                STATE,  0,                          INT, INT, INT, INT) \
    X(CULL_FACE,                 "glCullFace",                STATE,  0,                          E(FACE)) \
    X(FRONT_FACE,                "glFrontFace",               STATE,  0,                          E(WINDING)) \
    X(SHADE_MODEL,               "glShadeModel",              STATE,  0,                          E(SHADE_MODEL)) \
    X(HINT,                      "glHint",                    STATE,  0,                          E(HINT), E(HINT_MODE)) \
    X(POINT_SIZE,                "glPointSize",               STATE,  BR_NEEDS(FIXED_FUNCTION),   FLOAT) \
    X(LINE_WIDTH,                "glLineWidth",               STATE,  0,                          FLOAT) \
    X(SAMPLE_COVERAGE,           "glSampleCoverage",          STATE,  0,                          FLOAT, BOOL) \
    X(SAMPLE_MASK_I,             "glSampleMaski",             STATE,  BR_NEEDS(SAMPLE_MASK),      UINT, UINT) \
    X(FOG_I,                     "glFogi",                    STATE,  0,                          E(FOG_NAME), FOG_VALUE) \
    X(FOG_F,                     "glFogf",                    STATE,  0,                          E(FOG_NAME), FLOAT) \
    X(FOG_FV,                    "glFogfv",                   STATE,  0,                          E(FOG_NAME), FLOAT4) \
    X(CLEAR_COLOR,               "glClearColor",              STATE,  0,                          FLOAT4) \
    X(CLEAR_DEPTH,               "glClearDepth",              STATE,  0,                          FLOAT) \
    X(CLEAR_STENCIL,             "glClearStencil",            STATE,  0,                          INT) \
    X(CLEAR_ACCUM,               "glClearAccum",              STATE,  BR_NEEDS(ACCUM),            FLOAT4) \
    X(ACTIVE_TEXTURE,            "glActiveTexture",           STATE,  0,                          E(UNIT)) \
    X(TEX_ENV,                   "glTexEnvi",                 STATE,  0,                          E(ENV_TARGET), E(ENV_NAME), E(ENV_MODE)) \
    X(MATRIX_MODE,               "glMatrixMode",              MATRIX, 0,                          E(MATRIX)) \
    X(LOAD_IDENTITY,             "glLoadIdentity",            MATRIX, 0,                          NONE) \
    X(LOAD_MATRIX,               "glLoadMatrixf",             MATRIX, 0,                          FLOAT4, FLOAT4, FLOAT4, FLOAT4) \
    X(MULT_MATRIX,               "glMultMatrixf",             MATRIX, 0,                          FLOAT4, FLOAT4, FLOAT4, FLOAT4) \
    X(PUSH_MATRIX,               "glPushMatrix",              MATRIX, 0,                          NONE) \
    X(POP_MATRIX,                "glPopMatrix",               MATRIX, 0,                          NONE) \
    X(ORTHO,                     "glOrtho",                   MATRIX, 0,                          FLOAT4, FLOAT, FLOAT) \
    X(FRUSTUM,                   "glFrustum",                 MATRIX, 0,                          FLOAT4, FLOAT, FLOAT) \
    X(TRANSLATE,                 "glTranslatef",              MATRIX, 0,                          FLOAT, FLOAT, FLOAT) \
    X(ROTATE,                    "glRotatef",                 MATRIX, 0,                          FLOAT4) \
    X(SCALE,                     "glScalef",                  MATRIX, 0,                          FLOAT, FLOAT, FLOAT) \
    X(BEGIN,                     "glBegin",                   VERTEX, 0,                          E(PRIMITIVE)) \
    X(VERTEX,                    "glVertex4f",                VERTEX, 0,                          FLOAT4) \
    X(COLOR,                     "glColor4f",                 VERTEX, 0,                          FLOAT4) \
    X(COLOR_UB,                  "glColor4ub",                VERTEX, 0,                          BYTE, BYTE, BYTE, BYTE) \
    X(TEX_COORD,                 "glTexCoord2f",              VERTEX, 0,                          FLOAT, FLOAT) \
    X(MULTI_TEX_COORD,           "glMultiTexCoord2f",         VERTEX, 0,                          E(UNIT), FLOAT, FLOAT) \
    X(FOG_COORD,                 "glFogCoordf",               VERTEX, BR_NEEDS(FOG_COORD),        FLOAT) \
    X(END,                       "glEnd",                     DRAW,   0,                          NONE) \
    X(RECT,                      "glRectf",                   DRAW,   0,                          FLOAT4) \
    X(TEXTURED_RECT,             "textured_rect",             DRAW,   0,                          FLOAT4, FLOAT) \
    X(CLEAR,                     "glClear",                   PASS,   0,                          BITS(CLEAR_BIT)) \
    X(ACCUM,                     "glAccum",                   PASS,   0,                          E(ACCUM_OP), FLOAT) \
    X(UPLOAD,                    "upload",                    PASS,   0,                          E(PATTERN), UINT) \
    X(UPLOAD_COLOR,              "upload_color",              PASS,   0,                          DOUBLE4) \
    X(UPLOAD_FILE,               "upload_file",               PASS,   0,                          BITMAP) \
    X(BLIT,                      "blit",                      PASS,   BR_NEEDS(BLIT),             UINT) \
    X(TEXTURE,                   "texture",                   STATE,  0,                          UINT, E(FORMAT), INT, INT, E(PATTERN), UINT) \
    X(TEXTURE_COLOR,             "texture_color",             STATE,  0,                          UINT, E(FORMAT), DOUBLE4) \
    X(TEXTURE_FILE,              "texture_file",              STATE,  0,                          UINT, BITMAP) \
    X(SHADER,                    "shader",                    STATE,  0,                          BITS(SHADER)) \
    X(DRAW_BUFFERS,              "draw_buffers",              STATE,  BR_NEEDS(DRAW_BUFFERS),     UINT) \
    X(EXPECT,                    "expect",                    CHECK,  0,                          INT, INT, DOUBLE4) \
    X(EXPECT_ERROR,              "expect_error",              CHECK,  0,                          E(ERROR)) \
    X(EXPECT_STATE,              "expect_state",              CHECK,  0,                          QUERY, DOUBLE4) \
    X(REPEAT,                    "repeat",                    BLOCK,  0,                          UINT) \
    X(END_REPEAT,                "}",                         BLOCK,  0,                          NONE)
/* clang-format on */

enum br_op {
#define X(id, ...) BR_OP_##id,
    BR_COMMANDS(X)
#undef X
    BR_OP_COUNT
};

enum br_role {
    BR_ROLE_STATE,
    BR_ROLE_MATRIX,
    BR_ROLE_VERTEX,
    BR_ROLE_DRAW, /* a pass that draws primitives */
    BR_ROLE_PASS, /* any other pass */
    BR_ROLE_CHECK,
    BR_ROLE_BLOCK,
};

struct br_op_info {
    const char *name;
    enum br_role role;
    br_features needs;
    struct br_arg args[BR_MAX_ARGS];
};

extern const struct br_op_info br_ops[BR_OP_COUNT];

int br_op_arg_count(enum br_op op);

/* A pass is a command that can change pixels. It counts as one even where it is illegal. */
bool br_op_is_pass(enum br_op op);

/* How many of expect_state's four values this query has. */
int br_query_size(uint32_t name);
