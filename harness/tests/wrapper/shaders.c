/* Rewrites the harness's fragment shaders. */
#include "harness/tests/wrapper/fault.h"
#include "harness/tests/wrapper/wrapper.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Takes over `text`. */
static char *replaced(char *text, const char *old, const char *new)
{
    char *result = NULL;
    size_t size;
    FILE *out = open_memstream(&result, &size);
    if (!out || !text)
        abort();
    const char *rest = text;
    for (const char *at; (at = strstr(rest, old)); rest = at + strlen(old))
        fprintf(out, "%.*s%s", (int)(at - rest), rest, new);
    fputs(rest, out);
    fclose(out);
    free(text);
    return result;
}

/* The inputs and the result of each statement get the 11 significant bits of a half float. */
static char *with_true_mediump(char *text)
{
    static const char *const edits[][2] = {
        {"\n  gl_FragColor", "\n  c = cut(c); gl_FragColor"},
        {"\n  c.", "\n  c = cut(c); c."},
        {"\n  if (", "\n  c = cut(c); if ("},
        {", v_texcoords.", ", cut(v_texcoords)."},
        {"abs(v_eye_z), e = fog[1].x * z", "cut(abs(v_eye_z)), e = cut(cut(fog[1].x) * z)"},
        {"(fog[1].z - z) / (fog[1].z - fog[1].y)",
         "cut(cut(fog[1].z) - z) / cut(cut(fog[1].z) - cut(fog[1].y))"},
        {"exp(-e * e)", "exp(cut(-e * e))"},
        {"f * c.rgb + (1.0 - f) * fog[0].rgb",
         "(cut(cut(f) * c) + cut(cut(1.0 - cut(f)) * cut(fog[0]))).rgb"},
        {"= extra", "= cut(extra)"},
        {"void main", "vec4 cut(vec4 v) {\n"
                      "    vec4 unit = exp2(floor(log2(max(abs(v), 1.0 / 16384.0))) - 10.0);\n"
                      "    return floor(v / unit + 0.5) * unit;\n"
                      "}\n"
                      "float cut(float v) { return cut(vec4(v)).x; }\n"
                      "void main"},
    };
    for (size_t i = 0; i < COUNT(edits); i++)
        text = replaced(text, edits[i][0], edits[i][1]);
    for (int unit = 0; unit < 2; unit++)
        text = replaced(text, unit ? ".zw);" : ".xy);",
                        unit ? ".zw); t1 = cut(t1);" : ".xy); t0 = cut(t0);");
    return text;
}

/* The harness gives each shader as one string. */
static void set_source(GLuint shader, GLsizei count, const GLchar *const *strings,
                       const GLint *lengths)
{
    GLint stage = 0;
    real.GetShaderiv(shader, GL_SHADER_TYPE, &stage);
    if (stage != GL_FRAGMENT_SHADER || count != 1 || lengths) {
        real.ShaderSource(shader, count, strings, lengths);
        return;
    }
    const char *const *edit = fault_chosen()->shader_text;
    char *text = strdup(strings[0]);
    if (edit[0])
        text = replaced(text, edit[0], edit[1]);
    if ((fault_is("true_mediump") && strstr(strings[0], "#version 100")))
        text = with_true_mediump(text);
    real.ShaderSource(shader, 1, (const GLchar *const *)&text, NULL);
    free(text);
}

static void get_precision(GLenum stage, GLenum type, GLint *range, GLint *bits)
{
    real.GetShaderPrecisionFormat(stage, type, range, bits);
    if (stage != GL_FRAGMENT_SHADER || !fault_is("true_mediump"))
        return;
    range[0] = range[1] = type == GL_HIGH_FLOAT ? 0 : 15;
    *bits = type == GL_HIGH_FLOAT ? 0 : 10;
}

const struct hook shader_hooks[] = {
    {"glShaderSource", (any_function)set_source},
    {"glGetShaderPrecisionFormat", (any_function)get_precision},
    {0},
};
