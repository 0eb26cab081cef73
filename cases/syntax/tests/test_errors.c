/* A refused scene says where and why. */
#include "cases/syntax/tests/support.h"

#include "cases/syntax/suggest.h"

#include <stdlib.h>
#include <string.h>

struct refusal {
    const char *text, *place, *cause;
};

static void assert_all_refused(const struct refusal *rows, size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_refused(rows[i].text, rows[i].place, rows[i].cause);
}

static void mistakes_get_a_suggestion(void **state)
{
    (void)state;
    static const struct refusal rows[] = {
        {"glBlendFunc(GL_ONE,\n  GL_ONE_MIMUS_SRC_ALPHA)", "2:3:", "mean GL_ONE_MINUS_SRC_ALPHA?"},
        {"gl.blendFunc(gl.ONE, gl.ONE_MIMUS_SRC_ALPHA)", "1:22:", "mean GL_ONE_MINUS_SRC_ALPHA?"},
        {"glBlendFunc(ONE, ONE)", "1:13:", "mean GL_ONE?"},
        {"glEnable(GL_DEPTH)", "1:10:", "mean GL_DEPTH_TEST?"},
        {"float c[] = {0, 0, 0, 1};\nglFogfv(GL_FOG, c);" DRAW, "2:9:", "mean GL_FOG_COLOR?"},
        {"glBlendEquation(GL_ADD);" DRAW, "1:17:", "mean GL_FUNC_ADD?"},
        {"glFogi(GL_FOG_MODE, GL_ONE);" DRAW, "1:21:", "it takes GL_LINEAR, GL_EXP, GL_EXP2"},
        {"glBlendFuncc(GL_ONE, GL_ONE)", "1:1:", "mean glBlendFunc?"},
        {"gl.blendfunc(gl.ONE, gl.ONE)", "1:1:", "mean glBlendFunc?"},
        {"float alpha = 1; glLineWidth(alhpa)", "1:30:", "mean alpha?"},
        {"glColor4f(1/255, 0, 0, 0)", "1:12:", "write 1.0/255"},
        {"glEnable(GL_BLEND);", "1:1:", "glRectf(-1, -1, 1, 1)"},
        {"", "1:1:", "glRectf(-1, -1, 1, 1)"},
    };
    assert_all_refused(rows, BR_COUNT(rows));
}

static void nothing_unmodelled_is_ignored(void **state)
{
    (void)state;
    static const struct refusal rows[] = {
        {"glEnable(GL_LIGHTING)", "1:10:", "not a constant that the reference models"},
        {"  glLightfv(GL_LIGHT0, GL_POSITION, p)", "1:3:", "not a call that the reference models"},
        {"7 glDrawArrays(mode = GL_QUADS, first = 0, count = 4)", "1:3:", "glRectf"},
        {"gl.texImage2D(x)", "1:1:", "texture_file"},
        {"if (1) glEnd();", "1:1:", "no `if`"},
        {"void display(void) {}", "1:1:", "no functions"},
        {"static void display(void) {}", "1:1:", "no functions"},
        {"public void display(GLAutoDrawable drawable) {}", "1:1:", "no functions"},
        {"#ifdef A", "1:1:", "#define"},
        {"#define A 1 + 2", "1:11:", "brackets"},
        {"for (int i = 0; i < 2; i++) glLineWidth(i);", "1:41:", "cannot use i"},
        {"for (int i = 0; i < 4; i += 2) {}", "1:29:", "count up by one"},
        {"float a = 1; repeat(2) { a = a + 1; }", "1:26:", "cannot change"},
        {"repeat(2); glEnd();", "1:10:", "nothing to repeat"},
        {"int v = 1; glGetIntegerv(GL_BLEND_SRC, &v); glBlendFunc(v, v)", "1:57:", "the driver"},
        {"float c[4]; glColor4fv(c)", "1:24:", "never given a value"},
    };
    assert_all_refused(rows, BR_COUNT(rows));
}

static void illegal_calls_need_expect_error(void **state)
{
    (void)state;
    static const struct refusal rows[] = {
        {"glDepthFunc(GL_BLEND);" DRAW, "1:13:", "expect_error(GL_INVALID_ENUM)"},
        {"glEnable(GL_FOG); glLineWidth(0);" DRAW, "1:19:", "expect_error(GL_INVALID_VALUE)"},
        {"glOrthof(0, 0, 0, 1, 0, 1);" DRAW, "1:1:", "glOrthof raises"},
        {"glLineWidth(0); expect_error(GL_INVALID_ENUM)", "1:17:", "gives GL_INVALID_VALUE"},
        {DRAW " expect_error(GL_INVALID_ENUM)", "2:24:", "gives GL_NO_ERROR"},
        {"\n\n glBegin(GL_POINTS);", "3:2:", "no glEnd"},
        {DRAW "\nexpect(64, 0, 0, 0, 0, 0)", "3:1:", "outside"},
    };
    assert_all_refused(rows, BR_COUNT(rows));
}

static void bad_text_is_placed(void **state)
{
    (void)state;
    static const struct refusal rows[] = {
        {"glRectf(0, 0, 1)", "1:1:", "takes 4 arguments, but has 3"},
        {"glRectf(0, 0 1, 1)", "1:14:", "expected ',' or ')'"},
        {"glRectf(0, 0,", "1:14:", "the file ends"},
        {"glFlush(;" DRAW, "1:1:", "never closed"},
        {"\n/* open", "2:1:", "never closed"},
        {"repeat(2) {" DRAW, "1:11:", "never closed"},
        {"upload_file(\"a.png)", "1:13:", "never closed"},
        {DRAW "}", "2:23:", "closes nothing"},
        {"/* \xc3\xa9\xc3\xa9 */ \xc3\xa9", "1:10:", "U+00E9"},
        {"glLineWidth(1.2.3)", "1:13:", "not a number"},
        {"glLineWidth(09)", "1:13:", "not a number"},
        {"glLineWidth(1e39)", "1:13:", "too large"},
        {"glLineWidth(1.0 / 0)", "1:17:", "by zero"},
        {"glLineWidth(sqrt(-1))", "1:13:", "no finite value"},
        {"glColor4ub(0, 0, 0, 0.5)", "1:21:", "whole number from 0 to 255, but found 0.5"},
        {"glColor4ub(0, 0, -1, 0)", "1:18:", "from 0 to 255"},
        {"glColor4fv({1, 1, 1})", "1:12:", "reads 4 values, but this array has 3"},
        {"glColor4fv(1)", "1:12:", "takes an array"},
        {"float c[2] = {1, 2, 3};", "1:14:", "do not fit"},
        {"float c[4] = glGetError();", "1:14:", "expected an array"},
        {"float c[] = {1}; glLineWidth(c[1])", "1:32:", "from 0 to 0"},
        {"gluLookAt(0, 0, 0, 0, 0, 0, 0, 1, 0)", "1:1:", "apart from the eye"},
        {DRAW "\ntarget(GL_RGBA8, 8, 8)", "3:1:", "before the first command, on line 2"},
        {"pbuffer(8, 8); target(GL_RGBA8, 8, 8)", "1:16:", "one target"},
        {"pbuffer(8, 8); samples(4)", "1:16:", "single-sampled"},
        {"target(GL_BLEND, 8, 8)", "1:8:", "target format"},
    };
    assert_all_refused(rows, BR_COUNT(rows));
}

static void assert_flood_refused(const char *start, const char *piece, size_t count,
                                 const char *cause)
{
    char *text = malloc(strlen(start) + strlen(piece) * count + 1);
    assert_non_null(text);
    char *end = stpcpy(text, start);
    while (count--)
        end = stpcpy(end, piece);
    assert_refused(text, "1:", cause);
    free(text);
}

static void limits_are_named(void **state)
{
    (void)state;
    assert_refused("target(GL_RGBA8, 4097, 1)", "1:1:", "limit is 1 to 4096");
    assert_refused("repeat(4000000000) { repeat(4000000000) {" DRAW "}}", "1:", "limit");
    assert_refused("target(GL_RGBA8, 4096, 4096); repeat(200)" DRAW, "2:1:", "total work");
    assert_flood_refused("", "attach(GL_R8)", 8, "limit of 8 draw buffers");
    assert_flood_refused("glLineWidth(", "(", 100000, "limit of 64 levels");
    assert_flood_refused("glLineWidth(", "- ", 100000, "limit of 64 levels");
    assert_flood_refused("", "{", 100000, "limit of 64 levels");
    assert_flood_refused("", "repeat(1)", 100000, "limit of 64 levels");
    assert_flood_refused("", "int a;", 1025, "limit of 1024 variables");
    assert_flood_refused("int a[] = {", "1,", 4097, "limit of 4096 elements");
    assert_flood_refused("", "{int a[4096];}", 1000, "elements in all");
    assert_flood_refused("", "a", 1000, "too long");
}

static void suggestions_are_near_or_absent(void **state)
{
    (void)state;
    struct suggestion suggestion;
    suggestion_start(&suggestion, "Standrad");
    suggestion_offer(&suggestion, "quick");
    assert_null(suggestion_best(&suggestion));
    suggestion_offer(&suggestion, "standards");
    suggestion_offer(&suggestion, "standard");
    suggestion_offer(&suggestion, "stand");
    assert_string_equal(suggestion_best(&suggestion), "standard");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mistakes_get_a_suggestion),
        cmocka_unit_test(nothing_unmodelled_is_ignored),
        cmocka_unit_test(illegal_calls_need_expect_error),
        cmocka_unit_test(bad_text_is_placed),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(suggestions_are_near_or_absent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
