#include "harness/glsl.h"

#define HAS_EXTRA (BR_WRITE_DEPTH | BR_SECOND_SOURCE | BR_SPLIT_OUTPUTS)

const char *const glsl_attributes[GLSL_ATTRIBUTE_COUNT] = {"position", "color", "texcoords"};

static enum glsl_dialect dialect_of(const struct br_caps *caps, uint32_t flags)
{
    int version = 10 * caps->major + caps->minor;
    if (caps->api == BR_API_ES2)
        return GLSL_ES_100;
    if (caps->api == BR_API_ES3)
        return (flags & BR_ADVANCED_BLEND) && version >= 32 ? GLSL_ES_320 : GLSL_ES_300;
    return version >= 33 ? GLSL_330 : GLSL_120;
}

struct glsl_key glsl_key_of(const struct br_state *state, const struct br_target *target,
                            const struct br_caps *caps)
{
    struct glsl_key key = {
        .dialect = dialect_of(caps, state->shader),
        .flags = state->shader & ~(uint32_t)BR_GLSL,
        .fog_mode = state->shader & BR_SHADER_FOG ? state->fog.mode : 0,
    };
    for (int i = 0; i < BR_UNITS; i++) {
        const struct br_unit *unit = &state->units[i];
        for (int c = 0; c < 4 && br_unit_is_active(unit); c++) {
            key.env_modes[i] = unit->env_mode;
            key.channels[i] |= unit->image.format->bits[c] ? 1U << c : 0;
        }
    }
    bool has_one_output = state->shader & (BR_SECOND_SOURCE | BR_ADVANCED_BLEND);
    for (int i = 0; i < (has_one_output ? 1 : target->buffer_count); i++) {
        bool is_integer = br_format_is_integer(br_format_find(target->formats[i]));
        key.outputs[i] = is_integer ? target->formats[i] : BR_RGBA8;
    }
    return key;
}

void glsl_fog_values(const struct br_fog_state *fog, float values[8])
{
    const double all[8] = {fog->color[0], fog->color[1], fog->color[2], 0,
                           fog->density,  fog->start,    fog->end,      0};
    for (int i = 0; i < 8; i++)
        values[i] = (float)all[i];
}

static bool is_old(const struct glsl_key *key)
{
    return key->dialect == GLSL_120 || key->dialect == GLSL_ES_100;
}

static bool is_es(const struct glsl_key *key)
{
    return key->dialect >= GLSL_ES_100;
}

static void write_version(FILE *out, const struct glsl_key *key)
{
    static const char *const versions[] = {"120", "330", "100", "300 es", "320 es"};
    fprintf(out, "#version %s\n", versions[key->dialect]);
}

static void write_varyings(FILE *out, const struct glsl_key *key, const char *qualifier)
{
    qualifier = is_old(key) ? "varying" : qualifier;
    fprintf(out, "%s vec4 v_color, v_texcoords;\n", qualifier);
    if (key->fog_mode)
        fprintf(out, "%s float v_eye_z;\n", qualifier);
}

void glsl_write_vertex(FILE *out, const struct glsl_key *key)
{
    write_version(out, key);
    fprintf(out, "%s vec4 position, color, texcoords;\n", is_old(key) ? "attribute" : "in");
    write_varyings(out, key, "out");
    fputs("uniform mat4 matrices[2];\n"
          "invariant gl_Position;\n"
          "void main() {\n"
          "  vec4 eye = matrices[0] * position;\n"
          "  gl_Position = matrices[1] * eye;\n"
          "  v_color = color; v_texcoords = texcoords;\n",
          out);
    if (key->fog_mode)
        fputs("  v_eye_z = eye.z;\n", out);
    fputs(is_es(key) ? "  gl_PointSize = 1.0;\n}\n" : "}\n", out);
}

static void write_preamble(FILE *out, const struct glsl_key *key)
{
    write_version(out, key);
    if ((key->flags & BR_SECOND_SOURCE) && is_es(key))
        fputs("#extension GL_EXT_blend_func_extended : require\n", out);
    if ((key->flags & BR_WRITE_DEPTH) && key->dialect == GLSL_ES_100)
        fputs("#extension GL_EXT_frag_depth : require\n", out);
    if ((key->flags & BR_ADVANCED_BLEND) && key->dialect != GLSL_ES_320)
        fputs("#extension GL_KHR_blend_equation_advanced : require\n", out);
    if (key->dialect == GLSL_ES_100)
        fputs("#ifndef GL_FRAGMENT_PRECISION_HIGH\n#define highp mediump\n#endif\n", out);
    if (is_es(key))
        fputs("precision highp float; precision highp int; precision highp sampler2D;\n", out);
}

static const char *output_type(uint32_t format)
{
    return format == BR_RGBA8                                     ? "vec4"
           : br_format_find(format)->encoding == BR_ENCODING_UINT ? "uvec4"
                                                                  : "ivec4";
}

static void write_declarations(FILE *out, const struct glsl_key *key)
{
    write_varyings(out, key, "in");
    for (int i = 0; i < BR_UNITS; i++) {
        if (key->channels[i])
            fprintf(out, "uniform sampler2D unit%d;\n", i);
    }
    if (key->fog_mode)
        fputs("uniform vec4 fog[2]; // colour; density, start, end\n", out);
    if (key->flags & BR_ADVANCED_BLEND)
        fputs("layout(blend_support_all_equations) out;\n", out);
    for (int i = 0; i < BR_MAX_BUFFERS && key->outputs[i] && !is_old(key); i++)
        fprintf(out, "layout(location = %d) out %s out%d;\n", i, output_type(key->outputs[i]), i);
    if ((key->flags & BR_SECOND_SOURCE) && !is_old(key))
        fputs("layout(location = 0, index = 1) out vec4 second;\n", out);
}

static void write_unit(FILE *out, const struct glsl_key *key, int unit)
{
    fprintf(out, "  vec4 t%d = %s(unit%d, v_texcoords.%s);\n", unit,
            is_old(key) ? "texture2D" : "texture", unit, unit ? "zw" : "xy");
    if (unit == 1 && (key->flags & HAS_EXTRA)) {
        fputs("  extra = t1;\n", out);
        return;
    }
    uint32_t mode = key->env_modes[unit];
    const char *operation = mode == BR_REPLACE ? "=" : "*=";
    if (key->channels[unit] & 1)
        fprintf(out, "  c.rgb %s t%d.rgb;\n", mode == BR_ADD ? "+=" : operation, unit);
    if (key->channels[unit] & 8)
        fprintf(out, "  c.a %s t%d.a;\n", operation, unit);
}

static void write_fog(FILE *out, uint32_t mode)
{
    fputs("  float z = abs(v_eye_z), e = fog[1].x * z;\n", out);
    fprintf(out, "  float f = clamp(%s, 0.0, 1.0);\n",
            mode == BR_LINEAR ? "(fog[1].z - z) / (fog[1].z - fog[1].y)"
            : mode == BR_EXP  ? "exp(-e)"
                              : "exp(-e * e)");
    fputs("  c.rgb = f * c.rgb + (1.0 - f) * fog[0].rgb;\n", out);
}

static void write_output(FILE *out, const struct glsl_key *key, int buffer)
{
    const char *value = buffer > 0 && (key->flags & BR_SPLIT_OUTPUTS) ? "extra" : "c";
    const struct br_format *format = br_format_find(key->outputs[buffer]);
    if (is_old(key) && !key->outputs[1])
        fputs("  gl_FragColor = c;\n", out);
    else if (is_old(key))
        fprintf(out, "  gl_FragData[%d] = %s;\n", buffer, value);
    else if (!br_format_is_integer(format))
        fprintf(out, "  out%d = %s;\n", buffer, value);
    else
        fprintf(out, "  out%d = %s(floor(clamp(%s, %s, 1.0) * %.0f.0 + 0.5));\n", buffer,
                output_type(format->id), value,
                format->encoding == BR_ENCODING_INT ? "-1.0" : "0.0",
                br_grid_make(format->encoding, format->bits[0]).largest_code);
}

void glsl_write_fragment(FILE *out, const struct glsl_key *key)
{
    write_preamble(out, key);
    write_declarations(out, key);
    fputs("void main() {\n  vec4 c = v_color;\n", out);
    if (key->flags & HAS_EXTRA)
        fputs("  vec4 extra = vec4(1.0);\n", out);
    for (int unit = 0; unit < BR_UNITS; unit++) {
        if (key->channels[unit])
            write_unit(out, key, unit);
    }
    if (key->flags & BR_CHROMA_KEY)
        fputs("  if (c.g - max(c.r, c.b) > 0.25) discard;\n", out);
    if (key->flags & BR_DISCARD)
        fputs("  if (c.a < 0.5) discard;\n", out);
    if (key->fog_mode)
        write_fog(out, key->fog_mode);
    if (key->flags & BR_PREMULTIPLY)
        fputs("  c.rgb *= c.a;\n", out);
    if (key->flags & BR_WRITE_DEPTH)
        fprintf(out, "  gl_FragDepth%s = extra.r;\n", key->dialect == GLSL_ES_100 ? "EXT" : "");
    if (key->flags & BR_SECOND_SOURCE)
        fprintf(out, "  %s = extra;\n", is_old(key) ? "gl_SecondaryFragColorEXT" : "second");
    for (int i = 0; i < BR_MAX_BUFFERS && key->outputs[i]; i++)
        write_output(out, key, i);
    fputs("}\n", out);
}
