/* Whatever people paste reads as the clean form. */
#include "cases/syntax/tests/support.h"

#include "cases/syntax/decode.h"

#include <stdlib.h>

static char *paste(const char *name)
{
    char path[4096];
    struct br_message problem;
    snprintf(path, sizeof path, "%s/cases/syntax/tests/pastes/%s.scene", SOURCE_ROOT, name);
    char *text = text_load(path, SCENE_MOST_BYTES, &problem);
    if (!text)
        fail_msg("%s", problem.text);
    return text;
}

static void each_language_prints_as_the_clean_form(void **state)
{
    (void)state;
    static const char *const names[] = {"clean", "c", "webgl", "jogl", "apitrace"};
    char *clean = paste("clean");
    for (size_t i = 0; i < BR_COUNT(names); i++) {
        char *text = paste(names[i]);
        struct br_scene scene = parsed(text, NULL);
        char *printed = scene_to_text(&scene);
        assert_string_equal(printed, clean);
        br_scene_free(&scene);
        free(printed);
        free(text);
    }
    free(clean);
}

static void languages_mix_in_one_file(void **state)
{
    (void)state;
    assert_same_scene(
        "const a = 0.5\n12 glEnable(cap = GL_BLEND)\ngl.blendFunc(GL.GL_ONE, gl.ONE)\n"
        "13 glGetError() = GL_NO_ERROR\ngl.glColor4f(a, a, a, .5f);",
        "glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); glColor4f(.5, .5, .5, .5);");
}

static void assert_pairs(const char *const pairs[][2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_same_scene(pairs[i][0], pairs[i][1]);
}

static void variants_become_their_command(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"glColor3d(0.1, 0.2, 0.3)", "glColor4f(0.1, 0.2, 0.3, 1)"},
        {"glColor4us(65535, 0, 13107, 0)", "glColor4f(1, 0, 0.2, 0)"},
        {"glColor3b(127, -128, 0)", "glColor4f(1, -1, 0, 1)"},
        {"glColor3i(2147483647, 0, 0)", "glColor4f(1, 0, 0, 1)"},
        {"GLubyte c[] = {1, 2, 3}; glColor3ubv(c)", "glColor4ub(1, 2, 3, 255)"},
        {"glTexCoord1f(0.5)", "glTexCoord2f(0.5, 0)"},
        {"glMultiTexCoord2ivARB(GL_TEXTURE1_ARB, {1, 2})", "glMultiTexCoord2f(GL_TEXTURE1, 1, 2)"},
        {"glActiveTextureARB(GL_TEXTURE0 + 1)", "glActiveTexture(GL_TEXTURE1)"},
        {"glRectfv({0, 0.5}, {1, 2})", "glRectf(0, 0.5, 1, 2)"},
        {"float r[] = {0, .5, 1, 2}; gl.glRectfv(r, 0, r, 2)", "glRectf(0, 0.5, 1, 2)"},
        {"glFogi(GL_FOG_START, -3)", "glFogf(GL_FOG_START, -3)"},
        {"glFogiv(GL_FOG_COLOR, {2147483647, 0, 0, 0})", "glFogfv(GL_FOG_COLOR, {1, 0, 0, 0})"},
        {"glFogi(GL_FOG_COORDINATE_SOURCE_EXT, GL_FOG_COORDINATE_EXT); glFogCoorddEXT(2)",
         "glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD); glFogCoordf(2)"},
        {"glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (GLfloat)GL_ADD)",
         "glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD)"},
        {"glClearDepthfOES(0.5); glOrthof(0, 1, 0, 1, 0, 1)",
         "glClearDepth(0.5); glOrtho(0, 1, 0, 1, 0, 1)"},
        {"ext.enableiOES(gl.BLEND, 0); glColorMaskIndexedEXT(0, 1, 0, true, GL_TRUE)",
         "glEnablei(GL_BLEND, 0); glColorMaski(0, 1, 0, 1, 1)"},
        {"glBlendEquation(GL_MULTIPLY_KHR); glBlendBarrierKHR()",
         "glBlendEquation(GL_MULTIPLY); glBlendBarrier()"},
        {"glLoadTransposeMatrixd({1,0,0,5, 0,1,0,6, 0,0,1,7, 0,0,0,1})",
         "glLoadMatrixf({1,0,0,0, 0,1,0,0, 0,0,1,0, 5,6,7,1})"},
        {"gluOrtho2D(0, 64, 0, 32)", "glOrtho(0, 64, 0, 32, -1, 1)"},
        {"glu.gluPerspective(90, 2, 1, 10)", "glFrustum(-2, 2, -1, 1, 1, 10)"},
        {"gluLookAt(5, 0, 0,  0, 0, 0,  0, 3, 0)",
         "glMultMatrixf({0,0,1,0, 0,1,0,0, -1,0,0,0, 0,0,0,1}); glTranslatef(-5, 0, 0)"},
        {"expect_state(GL_DEPTH_FUNC, GL_LESS)", "expect_state(GL_DEPTH_FUNC, 513, 0, 0, 0)"},
    };
    assert_pairs(pairs, BR_COUNT(pairs));
}

static void expressions_follow_their_language(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"glLineWidth(1 + 2 * 3 - (4 - 2) / 2 + 7 % 4)", "glLineWidth(9)"},
        {"glLineWidth(8 - 2 - 1)", "glLineWidth(5)"},
        {"glLineWidth(010 + 0x1p1 + 1e1)", "glLineWidth(20)"},
        {"glLineWidth((int)2.9)", "glLineWidth(2)"},
        {"glLineWidth(sqrtf(16) + Math.cos(Math.PI))", "glLineWidth(3)"},
        {"const n = 4\nglLineWidth(1 / n)", "glLineWidth(0.25)"},
        {"float n = 4; glLineWidth(1 / n)", "glLineWidth(0.25)"},
        {"upload_color(0.1f, 0.1, 0, 0)", "upload_color(0.10000000149011612, 0.1, 0, 0)"},
        {"glStencilMask(~0u)", "glStencilMask(0xFFFFFFFF)"},
        {"glStencilMask((1 << 4 | 3) & ~1 ^ 64 >> 1)", "glStencilMask(50)"},
        {"glDepthMask(!true)", "glDepthMask(GL_FALSE)"},
        {"unsigned char a = 257; glColor3ub(a, 0, 0)", "glColor3ub(1, 0, 0)"},
        {"GLfloat c[4] = {1}; c[3] = 0.5; c[3] /= 2; glColor4fv(c)", "glColor4f(1, 0, 0, 0.25)"},
        {"float[] c = new float[4]; c[1] = 1; glColor4fv(c, 0)", "glColor4f(0, 1, 0, 0)"},
        {"float m[2][2] = {{1, 0}, {0, 0.5}}; glColor4fv(&m[0][0])", "glColor4f(1, 0, 0, 0.5)"},
        {"float c[3] = {0}, *p = c; c[2] = 1; glColor3fv(p)", "glColor3f(0, 0, 1)"},
        {"float a = 1; { float a = 2; glLineWidth(a); } glLineWidth(a)",
         "glLineWidth(2); glLineWidth(1)"},
        {"GLbitfield m; m = GL_COLOR_BUFFER_BIT; m |= GL_DEPTH_BUFFER_BIT; glClear(m)",
         "glClear(0x4100)"},
    };
    assert_pairs(pairs, BR_COUNT(pairs));
}

static void directives_describe_the_target(void **state)
{
    (void)state;
    struct br_scene scene = parsed("int side = 8; target(GL_RGBA16F, side, 4); attach(GL_R8); "
                                   "samples(4); fresh_context();" DRAW,
                                   NULL);
    assert_int_equal(scene.target.width, 8);
    assert_int_equal(scene.target.height, 4);
    assert_int_equal(scene.target.buffer_count, 2);
    assert_int_equal(scene.target.formats[0], BR_RGBA16F);
    assert_int_equal(scene.target.formats[1], BR_R8);
    assert_int_equal(scene.target.samples, 4);
    assert_true(scene.target.fresh_context);
    assert_int_equal(scene.commands[0].line, 2);
    br_scene_free(&scene);

    assert_same_scene("glAccum(GL_LOAD, 1)", "accum_pbuffer(64, 64); glAccum(GL_LOAD, 1)");
    assert_refused("pbuffer(8, 8); glAccum(GL_LOAD, 1)", "1:16:", "accum_pbuffer");
}

static void features_decide_the_apis(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        unsigned apis;
    } rows[] = {
        {DRAW, BR_ON_ALL},
        {"glEnable(GL_FOG)" DRAW, BR_ON_GL | BR_ON_ES1},
        {"glBlendColor(0, 0, 0, 0)" DRAW, BR_ON_GLSL},
        {"glClearAccum(0, 0, 0, 0)" DRAW, BR_ON_GL},
        {"glBlendFunc(GL_FOG, GL_ONE); expect_error(GL_INVALID_ENUM);", BR_ON_ALL},
    };
    for (size_t i = 0; i < BR_COUNT(rows); i++) {
        unsigned apis;
        struct br_scene scene = parsed(rows[i].text, &apis);
        assert_int_equal(apis, rows[i].apis);
        br_scene_free(&scene);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_language_prints_as_the_clean_form),
        cmocka_unit_test(languages_mix_in_one_file),
        cmocka_unit_test(variants_become_their_command),
        cmocka_unit_test(expressions_follow_their_language),
        cmocka_unit_test(directives_describe_the_target),
        cmocka_unit_test(features_decide_the_apis),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
