/* What a context offers: its strings, features and limits. */
#include "harness/context.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NEVER 999

/* A feature that is not listed comes with every version of the APIs that can have it. */
static const struct source {
    br_features feature;
    int gl_version, es_version;
    const char *gl_extension, *es_extensions[2];
} sources[] = {
    /* clang-format off */
    {BR_NEEDS(SHADERS),            21,    20,    NULL, {0}},
    {BR_NEEDS(MIN_MAX),            14,    30,    NULL, {"GL_EXT_blend_minmax"}},
    {BR_NEEDS(SATURATE_DST),       33,    30,    "GL_ARB_blend_func_extended", {"GL_EXT_blend_func_extended"}},
    {BR_NEEDS(DUAL_SOURCE),        33,    NEVER, NULL, {"GL_EXT_blend_func_extended"}},
    {BR_NEEDS(INDEXED_ENABLE),     30,    32,    NULL, {"GL_OES_draw_buffers_indexed", "GL_EXT_draw_buffers_indexed"}},
    {BR_NEEDS(INDEXED_BLEND),      40,    32,    "GL_ARB_draw_buffers_blend", {"GL_OES_draw_buffers_indexed", "GL_EXT_draw_buffers_indexed"}},
    {BR_NEEDS(ADVANCED),           NEVER, 32,    "GL_KHR_blend_equation_advanced", {"GL_KHR_blend_equation_advanced"}},
    {BR_NEEDS(ADVANCED_COHERENT),  NEVER, NEVER, "GL_KHR_blend_equation_advanced_coherent", {"GL_KHR_blend_equation_advanced_coherent"}},
    {BR_NEEDS(FOG_DISTANCE),       NEVER, NEVER, "GL_NV_fog_distance", {0}},
    {BR_NEEDS(CLAMP_COLOR),        30,    NEVER, "GL_ARB_color_buffer_float", {0}},
    {BR_NEEDS(MULTISAMPLE_SWITCH), 13,    NEVER, NULL, {"GL_EXT_multisample_compatibility"}},
    {BR_NEEDS(SAMPLE_MASK),        32,    31,    "GL_ARB_texture_multisample", {0}},
    {BR_NEEDS(SRGB_SWITCH),        30,    NEVER, "GL_ARB_framebuffer_sRGB", {"GL_EXT_sRGB_write_control"}},
    {BR_NEEDS(FRAG_DEPTH),         21,    NEVER, NULL, {"GL_EXT_frag_depth"}},
    {BR_NEEDS(FLOAT_TEXTURE),      30,    30,    "GL_ARB_texture_float", {0}},
    {BR_NEEDS(FLOAT_BLEND),        30,    NEVER, NULL, {"GL_EXT_float_blend"}},
    {BR_NEEDS(TARGET_RG),          30,    30,    "GL_ARB_texture_rg", {0}},
    {BR_NEEDS(TARGET_NORM16),      11,    NEVER, NULL, {"GL_EXT_texture_norm16"}},
    {BR_NEEDS(TARGET_SRGB),        30,    30,    NULL, {0}},
    {BR_NEEDS(TARGET_SNORM),       31,    NEVER, NULL, {"GL_EXT_render_snorm"}},
    {BR_NEEDS(TARGET_FLOAT),       30,    32,    NULL, {"GL_EXT_color_buffer_float"}},
    {BR_NEEDS(TARGET_INTEGER),     33,    30,    NULL, {0}},
    /* clang-format on */
};

static bool is_offered(const struct context *context, const struct source *source)
{
    bool is_es = br_api_is_es(context->api);
    if (context_version(context) >= (is_es ? source->es_version : source->gl_version))
        return true;
    for (size_t i = 0; i < BR_COUNT(source->es_extensions); i++) {
        const char *extension = is_es ? source->es_extensions[i] : source->gl_extension;
        if (extension && has_word(context->extensions, extension))
            return true;
    }
    return false;
}

static br_features find_features(const struct context *context)
{
    br_features features = ~(br_features)0;
    for (size_t i = 0; i < BR_COUNT(sources); i++) {
        if (!is_offered(context, &sources[i]))
            features &= ~sources[i].feature;
    }
    if (context->api == BR_API_ES1)
        features |= BR_NEEDS(MULTISAMPLE_SWITCH);
    if (context->api == BR_API_ES3)
        features |= BR_NEEDS(FRAG_DEPTH);
    if (!br_api_is_es(context->api) && context_version(context) < 33)
        features &= ~(BR_NEEDS(ADVANCED) | BR_NEEDS(ADVANCED_COHERENT));
    if (context->max_samples < 2)
        features &= ~BR_NEEDS(MULTISAMPLE);
    if (!context->binding.surface)
        features &= ~BR_NEEDS(PBUFFER);
    if (!context->binding.accum_bits)
        features &= ~BR_NEEDS(ACCUM);
    return features & br_api_features(context->api);
}

static const char *string(const struct context *context, GLenum name)
{
    const char *text = (const char *)context->gl.GetString(name);
    return text ? text : "";
}

static int integer(const struct context *context, GLenum name, int otherwise)
{
    GLint value = otherwise;
    context->gl.GetIntegerv(name, &value);
    return value;
}

static double upper_end(const struct context *context, GLenum name)
{
    GLfloat range[2] = {1, 1};
    context->gl.GetFloatv(name, range);
    return range[1];
}

static char *list_extensions(const struct context *context)
{
    if (context->api != BR_API_CORE)
        return strdup(string(context, GL_EXTENSIONS));
    char *list = NULL;
    size_t size;
    FILE *out = open_memstream(&list, &size);
    if (!out)
        return NULL;
    int count = integer(context, GL_NUM_EXTENSIONS, 0);
    for (int i = 0; i < count; i++)
        fprintf(out, "%s ", (const char *)context->gl.GetStringi(GL_EXTENSIONS, (GLuint)i));
    fclose(out);
    return list;
}

static int shader_precision(const struct context *context)
{
    if (context->api != BR_API_ES2)
        return 23;
    GLint range[2];
    GLint bits = 0;
    context->gl.GetShaderPrecisionFormat(GL_FRAGMENT_SHADER, GL_HIGH_FLOAT, range, &bits);
    if (!bits)
        context->gl.GetShaderPrecisionFormat(GL_FRAGMENT_SHADER, GL_MEDIUM_FLOAT, range, &bits);
    return bits;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

/* A target is a texture and a renderbuffer, and one viewport covers it. */
static int largest_target(const struct context *context)
{
    GLint viewport[2] = {64, 64};
    context->gl.GetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    return least(least(context->max_texture_size, integer(context, GL_MAX_RENDERBUFFER_SIZE, 64)),
                 least(viewport[0], viewport[1]));
}

void context_query_offer(struct context *context)
{
    enum br_api api = context->api;
    bool is_modern = BR_ON_MODERN >> api & 1;
    bool smooths = br_api_features(api) & BR_NEEDS(LINE_SMOOTH);
    context->extensions = list_extensions(context);
    context->max_samples = is_modern ? integer(context, GL_MAX_SAMPLES, 0) : 0;
    context->max_texture_size = integer(context, GL_MAX_TEXTURE_SIZE, 64);
    context->max_target_size = largest_target(context);

    struct harness_api *offer = &context->offer;
    offer->vendor = string(context, GL_VENDOR);
    offer->renderer = string(context, GL_RENDERER);
    offer->version = string(context, GL_VERSION);
    offer->glsl_version = api == BR_API_ES1 ? "" : string(context, GL_SHADING_LANGUAGE_VERSION);
    offer->extensions = context->extensions ? context->extensions : "";

    struct br_caps *caps = &offer->caps;
    caps->api = api;
    caps->features = find_features(context);
    caps->subpixel_bits = integer(context, GL_SUBPIXEL_BITS, 4);
    caps->shader_precision_bits = shader_precision(context);
    caps->max_draw_buffers = is_modern ? least(integer(context, GL_MAX_DRAW_BUFFERS, 1),
                                               integer(context, GL_MAX_COLOR_ATTACHMENTS, 1))
                                       : 1;
    if (context_has(context, BR_NEEDS(DUAL_SOURCE)))
        caps->max_dual_source_buffers = integer(context, GL_MAX_DUAL_SOURCE_DRAW_BUFFERS, 1);
    if (context_has(context, BR_NEEDS(FOG_DISTANCE)))
        context->initial_fog_distance = integer(context, BR_FOG_DISTANCE_MODE_NV, 0);
    caps->max_point_size =
        upper_end(context, api == BR_API_CORE ? GL_POINT_SIZE_RANGE : GL_ALIASED_POINT_SIZE_RANGE);
    caps->max_line_width = upper_end(context, GL_ALIASED_LINE_WIDTH_RANGE);
    caps->max_smooth_point_size = smooths ? upper_end(context, GL_SMOOTH_POINT_SIZE_RANGE) : 1;
    caps->max_smooth_line_width = smooths ? upper_end(context, GL_SMOOTH_LINE_WIDTH_RANGE) : 1;
}
