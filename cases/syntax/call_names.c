#include "cases/syntax/names.h"

#include "cases/syntax/arguments.h"
#include "cases/syntax/suggest.h"

#include <stdio.h>
#include <string.h>

/* clang-format off */
#define SCALARS(name, op, count, type)   {name, CALL_COMMAND, BR_OP_##op, count, 0, 0, CALL_##type}
#define ARRAY(name, op, count, size, type) \
    {name, CALL_COMMAND, BR_OP_##op, count, 1, size, CALL_##type}
#define ALIAS(name, op, count)           SCALARS(name, op, count, AS_COMMAND)
#define BOTH(name, op, count, size, type) \
    SCALARS(name, op, count, type), ARRAY(name "v", op, count, size, type)
#define REALS(stem, op, count, size) \
    BOTH(stem "f", op, count, size, AS_COMMAND), BOTH(stem "d", op, count, size, AS_COMMAND)
#define COORDINATES(stem, op, count, size) REALS(stem, op, count, size), \
    BOTH(stem "i", op, count, size, INT), BOTH(stem "s", op, count, size, SHORT)
#define COLORS(stem, n) COORDINATES(stem, COLOR, n, n), BOTH(stem "b", COLOR, n, n, BYTE), \
    BOTH(stem "ub", COLOR_UB, n, n, AS_COMMAND), BOTH(stem "us", COLOR, n, n, USHORT), \
    BOTH(stem "ui", COLOR, n, n, UINT)
#define RECT(name, type) \
    SCALARS(name, RECT, 4, type), {name "v", CALL_COMMAND, BR_OP_RECT, 4, 2, 2, CALL_##type}
#define TRANSPOSED(name, op)             {name, CALL_TRANSPOSED, BR_OP_##op, 16, 1, 16, CALL_AS_COMMAND}
#define OTHER(title, what, numbers)      {.name = (title), .kind = CALL_##what, .count = (numbers)}
#define HARMLESS(name)                   OTHER(name, HARMLESS, 0)

/* Beyond br_ops, which wins where a name is in both. */
static const struct call_form other_forms[] = {
    COLORS("glColor3", 3), COLORS("glColor4", 4),
    COORDINATES("glVertex2", VERTEX, 2, 2),
    COORDINATES("glVertex3", VERTEX, 3, 3),
    COORDINATES("glVertex4", VERTEX, 4, 4),
    COORDINATES("glTexCoord1", TEX_COORD, 1, 1),
    COORDINATES("glTexCoord2", TEX_COORD, 2, 2),
    COORDINATES("glMultiTexCoord1", MULTI_TEX_COORD, 2, 1),
    COORDINATES("glMultiTexCoord2", MULTI_TEX_COORD, 3, 2),
    REALS("glFogCoord", FOG_COORD, 1, 1),
    RECT("glRectf", AS_COMMAND), RECT("glRectd", AS_COMMAND),
    RECT("glRecti", INT), RECT("glRects", SHORT),

    ARRAY("glFogiv", FOG_FV, 5, 4, INT),
    ARRAY("glTexEnviv", TEX_ENV, 3, 1, AS_COMMAND),
    BOTH("glTexEnvf", TEX_ENV, 3, 1, AS_COMMAND),
    ALIAS("glClearDepthf", CLEAR_DEPTH, 1),
    ALIAS("glDepthRangef", DEPTH_RANGE, 2),
    ALIAS("glEnableIndexed", ENABLE_I, 2),
    ALIAS("glDisableIndexed", DISABLE_I, 2),
    ALIAS("glColorMaskIndexed", COLOR_MASK_I, 5),
    ALIAS("glBlendFuncIndexed", BLEND_FUNC_I, 3),
    ALIAS("glBlendFuncSeparateIndexed", BLEND_FUNC_SEPARATE_I, 5),
    ALIAS("glBlendEquationIndexed", BLEND_EQUATION_I, 2),
    ALIAS("glBlendEquationSeparateIndexed", BLEND_EQUATION_SEPARATE_I, 3),

    ALIAS("glOrthof", ORTHO, 6),
    ALIAS("glFrustumf", FRUSTUM, 6),
    ALIAS("glTranslated", TRANSLATE, 3),
    ALIAS("glRotated", ROTATE, 4),
    ALIAS("glScaled", SCALE, 3),
    ARRAY("glLoadMatrixd", LOAD_MATRIX, 16, 16, AS_COMMAND),
    ARRAY("glMultMatrixd", MULT_MATRIX, 16, 16, AS_COMMAND),
    TRANSPOSED("glLoadTransposeMatrixf", LOAD_MATRIX),
    TRANSPOSED("glLoadTransposeMatrixd", LOAD_MATRIX),
    TRANSPOSED("glMultTransposeMatrixf", MULT_MATRIX),
    TRANSPOSED("glMultTransposeMatrixd", MULT_MATRIX),
    OTHER("gluPerspective", PERSPECTIVE, 4),
    OTHER("gluOrtho2D", ORTHO_2D, 4),
    OTHER("gluLookAt", LOOK_AT, 9),

    OTHER("target", TARGET, 3),
    OTHER("pbuffer", PBUFFER, 2),
    OTHER("accum_pbuffer", ACCUM_PBUFFER, 2),
    OTHER("attach", ATTACH, 1),
    OTHER("samples", SAMPLES, 1),
    OTHER("fresh_context", FRESH_CONTEXT, 0),

    HARMLESS("glFlush"), HARMLESS("glFinish"), HARMLESS("glGetError"), HARMLESS("glGetString"),
    HARMLESS("glGetStringi"), HARMLESS("glGetBooleanv"), HARMLESS("glGetIntegerv"),
    HARMLESS("glGetFloatv"), HARMLESS("glGetDoublev"), HARMLESS("glGetParameter"),
    HARMLESS("glGetExtension"), HARMLESS("glIsEnabled"), HARMLESS("glIsEnabledi"),
    HARMLESS("glReadPixels"), HARMLESS("glCheckFramebufferStatus"), HARMLESS("glPushDebugGroup"),
    HARMLESS("glPopDebugGroup"), HARMLESS("glDebugMessageInsert"),
    HARMLESS("glNormal3f"), HARMLESS("glNormal3fv"), HARMLESS("glNormal3d"), HARMLESS("glNormal3dv"),
    HARMLESS("SwapBuffers"), HARMLESS("eglSwapBuffers"), HARMLESS("glXSwapBuffers"),
    HARMLESS("wglSwapBuffers"), HARMLESS("glutSwapBuffers"), HARMLESS("glfwSwapBuffers"),
    HARMLESS("SDL_GL_SwapWindow"), HARMLESS("swapBuffers"), HARMLESS("glutPostRedisplay"),
    HARMLESS("getGL"), HARMLESS("getGL2"),
};
/* clang-format on */

/* END_REPEAT, the last op, is a brace and not a call. */
#define OP_FORMS ((size_t)BR_OP_END_REPEAT)
#define ALL_FORMS (OP_FORMS + BR_COUNT(other_forms))
_Static_assert(BR_OP_END_REPEAT + 1 == BR_OP_COUNT, "calls after END_REPEAT would be missed");

static const char *name_at(size_t index)
{
    return index < OP_FORMS ? br_ops[index].name : other_forms[index - OP_FORMS].name;
}

bool call_form_at(size_t index, struct call_form *form)
{
    if (index < OP_FORMS) {
        enum br_op op = (enum br_op)index;
        *form = (struct call_form){
            .name = br_ops[op].name,
            .op = op,
            .count = br_op_arg_count(op),
            .arrays = argument_array_size(op) > 0,
            .array_size = argument_array_size(op),
        };
    } else if (index < ALL_FORMS) {
        *form = other_forms[index - OP_FORMS];
    }
    return index < ALL_FORMS;
}

static size_t index_of(const char *name)
{
    size_t index = 0;
    while (index < ALL_FORMS && strcmp(name_at(index), name) != 0)
        index++;
    return index;
}

struct c_name {
    char text[TOKEN_TEXT_SIZE + 2];
};

/* gl.blendFunc is glBlendFunc, and so is glBlendFuncEXT. */
static struct c_name in_c(const struct token *token, bool add_prefix)
{
    struct c_name name;
    add_prefix &= strncmp(token->text, "gl", 2) != 0;
    snprintf(name.text, sizeof name.text, "%s%s", add_prefix ? "gl" : "", token->text);
    if (add_prefix && name.text[2] >= 'a' && name.text[2] <= 'z')
        name.text[2] = (char)(name.text[2] - 'a' + 'A');
    name_drop_suffix(name.text, "");
    return name;
}

bool call_form_find(const struct token *name, struct call_form *form)
{
    return call_form_at(index_of(name->text), form) ||
           call_form_at(index_of(in_c(name, name->is_qualified).text), form);
}

const char *call_suggestion(const struct token *name)
{
    for (int add_prefix = 0; add_prefix < 2; add_prefix++) {
        struct c_name typed = in_c(name, add_prefix);
        struct suggestion suggestion;
        suggestion_start(&suggestion, typed.text);
        for (size_t i = 0; i < ALL_FORMS; i++)
            suggestion_offer(&suggestion, name_at(i));
        if (suggestion_best(&suggestion))
            return name_at(index_of(suggestion.best));
    }
    return NULL;
}
