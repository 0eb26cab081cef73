#include "harness/calls.h"

#include "reference/range.h"

bool calls_reach_driver(enum br_api api, const struct br_command *command)
{
    switch (command->op) {
    case BR_OP_ENABLE:
    case BR_OP_DISABLE:
        return command->args[0] != GL_TEXTURE_2D || has_fixed_function(api);
    case BR_OP_FOG_I:
    case BR_OP_FOG_F:
    case BR_OP_FOG_FV:
    case BR_OP_SHADE_MODEL:
    case BR_OP_TEX_ENV:
    case BR_OP_ACTIVE_TEXTURE:
        return has_fixed_function(api);
    default:
        break;
    }
    const struct br_op_info *info = &br_ops[command->op];
    if (info->role == BR_ROLE_VERTEX || info->role == BR_ROLE_DRAW)
        return api == BR_API_GL && command->op != BR_OP_TEXTURED_RECT;
    if (info->role == BR_ROLE_MATRIX)
        return has_fixed_function(api);
    return info->name[0] == 'g' && info->name[1] == 'l';
}

/* ES spells these calls with floats only. False for the others. */
static bool issue_es_form(const GladGLContext *gl, enum br_op op, const GLuint *u, const GLfloat *f)
{
    /* clang-format off */
    switch (op) {
    case BR_OP_DEPTH_RANGE: gl->DepthRangef(f[0], f[1]); return true;
    case BR_OP_CLEAR_DEPTH: gl->ClearDepthf(f[0]); return true;
    case BR_OP_FOG_I:       gl->Fogf(u[0], f[1]); return true;
    case BR_OP_ORTHO:       gl->Orthof(f[0], f[1], f[2], f[3], f[4], f[5]); return true;
    case BR_OP_FRUSTUM:     gl->Frustumf(f[0], f[1], f[2], f[3], f[4], f[5]); return true;
    default:                return false;
    }
    /* clang-format on */
}

/* Matrices and vertices. */
static void issue_geometry(const GladGLContext *gl, enum br_op op, const GLuint *u,
                           const GLfloat *f)
{
    /* clang-format off */
    switch (op) {
    case BR_OP_MATRIX_MODE:               gl->MatrixMode(u[0]); break;
    case BR_OP_LOAD_IDENTITY:             gl->LoadIdentity(); break;
    case BR_OP_LOAD_MATRIX:               gl->LoadMatrixf(f); break;
    case BR_OP_MULT_MATRIX:               gl->MultMatrixf(f); break;
    case BR_OP_PUSH_MATRIX:               gl->PushMatrix(); break;
    case BR_OP_POP_MATRIX:                gl->PopMatrix(); break;
    case BR_OP_ORTHO:                     gl->Ortho(f[0], f[1], f[2], f[3], f[4], f[5]); break;
    case BR_OP_FRUSTUM:                   gl->Frustum(f[0], f[1], f[2], f[3], f[4], f[5]); break;
    case BR_OP_TRANSLATE:                 gl->Translatef(f[0], f[1], f[2]); break;
    case BR_OP_ROTATE:                    gl->Rotatef(f[0], f[1], f[2], f[3]); break;
    case BR_OP_SCALE:                     gl->Scalef(f[0], f[1], f[2]); break;
    case BR_OP_BEGIN:                     gl->Begin(u[0]); break;
    case BR_OP_VERTEX:                    gl->Vertex4f(f[0], f[1], f[2], f[3]); break;
    case BR_OP_COLOR:                     gl->Color4f(f[0], f[1], f[2], f[3]); break;
    case BR_OP_COLOR_UB:                  gl->Color4ub(u[0], u[1], u[2], u[3]); break;
    case BR_OP_TEX_COORD:                 gl->TexCoord2f(f[0], f[1]); break;
    case BR_OP_MULTI_TEX_COORD:           gl->MultiTexCoord2f(u[0], f[1], f[2]); break;
    case BR_OP_FOG_COORD:                 gl->FogCoordf(f[0]); break;
    case BR_OP_END:                       gl->End(); break;
    case BR_OP_RECT:                      gl->Rectf(f[0], f[1], f[2], f[3]); break;
    default:                              break;
    }
    /* clang-format on */
}

void calls_issue(struct context *context, const struct br_command *command)
{
    const GladGLContext *gl = &context->gl;
    GLfloat f[BR_MAX_ARGS];
    GLuint u[4];
    GLint i[4];
    for (int n = 0; n < BR_MAX_ARGS; n++)
        f[n] = (GLfloat)command->args[n];
    GLuint last = (GLuint)(int64_t)br_clamp(command->args[4], 0, UINT32_MAX);
    for (int n = 0; n < 4; n++) {
        u[n] = (GLuint)(int64_t)br_clamp(command->args[n], INT32_MIN, UINT32_MAX);
        i[n] = (GLint)u[n];
    }
    if (br_api_is_es(context->api) && issue_es_form(gl, command->op, u, f))
        return;

    /* clang-format off */
    switch (command->op) {
    case BR_OP_ENABLE:                    gl->Enable(u[0]); break;
    case BR_OP_DISABLE:                   gl->Disable(u[0]); break;
    case BR_OP_ENABLE_I:                  gl->Enablei(u[0], u[1]); break;
    case BR_OP_DISABLE_I:                 gl->Disablei(u[0], u[1]); break;
    case BR_OP_BLEND_FUNC:                gl->BlendFunc(u[0], u[1]); break;
    case BR_OP_BLEND_FUNC_SEPARATE:       gl->BlendFuncSeparate(u[0], u[1], u[2], u[3]); break;
    case BR_OP_BLEND_FUNC_I:              gl->BlendFunci(u[0], u[1], u[2]); break;
    case BR_OP_BLEND_FUNC_SEPARATE_I:     gl->BlendFuncSeparatei(u[0], u[1], u[2], u[3], last); break;
    case BR_OP_BLEND_EQUATION:            gl->BlendEquation(u[0]); break;
    case BR_OP_BLEND_EQUATION_SEPARATE:   gl->BlendEquationSeparate(u[0], u[1]); break;
    case BR_OP_BLEND_EQUATION_I:          gl->BlendEquationi(u[0], u[1]); break;
    case BR_OP_BLEND_EQUATION_SEPARATE_I: gl->BlendEquationSeparatei(u[0], u[1], u[2]); break;
    case BR_OP_BLEND_COLOR:               gl->BlendColor(f[0], f[1], f[2], f[3]); break;
    case BR_OP_BLEND_BARRIER:             gl->BlendBarrier(); break;
    case BR_OP_COLOR_MASK:                gl->ColorMask(u[0], u[1], u[2], u[3]); break;
    case BR_OP_COLOR_MASK_I:              gl->ColorMaski(u[0], u[1], u[2], u[3], last); break;
    case BR_OP_LOGIC_OP:                  gl->LogicOp(u[0]); break;
    case BR_OP_CLAMP_COLOR:               gl->ClampColor(u[0], u[1]); break;
    case BR_OP_DEPTH_FUNC:                gl->DepthFunc(u[0]); break;
    case BR_OP_DEPTH_MASK:                gl->DepthMask(u[0]); break;
    case BR_OP_DEPTH_RANGE:               gl->DepthRange(f[0], f[1]); break;
    case BR_OP_ALPHA_FUNC:                gl->AlphaFunc(u[0], f[1]); break;
    case BR_OP_STENCIL_FUNC:              gl->StencilFunc(u[0], i[1], u[2]); break;
    case BR_OP_STENCIL_OP:                gl->StencilOp(u[0], u[1], u[2]); break;
    case BR_OP_STENCIL_MASK:              gl->StencilMask(u[0]); break;
    case BR_OP_SCISSOR:                   gl->Scissor(i[0], i[1], i[2], i[3]); break;
    case BR_OP_VIEWPORT:                  gl->Viewport(i[0], i[1], i[2], i[3]); break;
    case BR_OP_CULL_FACE:                 gl->CullFace(u[0]); break;
    case BR_OP_FRONT_FACE:                gl->FrontFace(u[0]); break;
    case BR_OP_SHADE_MODEL:               gl->ShadeModel(u[0]); break;
    case BR_OP_HINT:                      gl->Hint(u[0], u[1]); break;
    case BR_OP_POINT_SIZE:                gl->PointSize(f[0]); break;
    case BR_OP_LINE_WIDTH:                gl->LineWidth(f[0]); break;
    case BR_OP_SAMPLE_COVERAGE:           gl->SampleCoverage(f[0], u[1]); break;
    case BR_OP_SAMPLE_MASK_I:             gl->SampleMaski(u[0], u[1]); break;
    case BR_OP_FOG_I:                     gl->Fogi(u[0], i[1]); break;
    case BR_OP_FOG_F:                     gl->Fogf(u[0], f[1]); break;
    case BR_OP_FOG_FV:                    gl->Fogfv(u[0], &f[1]); break;
    case BR_OP_CLEAR_COLOR:               gl->ClearColor(f[0], f[1], f[2], f[3]); break;
    case BR_OP_CLEAR_DEPTH:               gl->ClearDepth(f[0]); break;
    case BR_OP_CLEAR_STENCIL:             gl->ClearStencil(i[0]); break;
    case BR_OP_CLEAR_ACCUM:               gl->ClearAccum(f[0], f[1], f[2], f[3]); break;
    case BR_OP_ACTIVE_TEXTURE:            gl->ActiveTexture(u[0]); break;
    case BR_OP_TEX_ENV:                   gl->TexEnvi(u[0], u[1], i[2]); break;
    case BR_OP_CLEAR:                     gl->Clear(u[0]); break;
    case BR_OP_ACCUM:                     gl->Accum(u[0], f[1]); break;
    default:                              issue_geometry(gl, command->op, u, f); break;
    }
    /* clang-format on */
}
