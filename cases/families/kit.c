#include "cases/families/kit.h"

#include <math.h>

uint32_t nth(br_groups groups, unsigned n)
{
    const struct br_enum *row = br_enum_next(groups, NULL);
    while (n--)
        row = br_enum_next(groups, row);
    return row->value;
}

unsigned quick_every(const struct case_sink *sink, unsigned index, unsigned period)
{
    return index % period == sink->api * period / BR_API_COUNT ? IN_QUICK : IN_STANDARD;
}

unsigned quick_on_main(const struct case_sink *sink)
{
    return sink->is_primary_api || sink->api == BR_API_GL ? IN_QUICK : IN_STANDARD;
}

bool api_can(const struct case_sink *sink, br_features features)
{
    return (br_api_features(sink->api) & features) == features;
}

static uint32_t next_seed(const struct case_sink *sink)
{
    return case_seed(sink, (uint32_t)sink->test.scene.command_count);
}

void use_size(struct case_sink *sink, int width, int height)
{
    sink->test.scene.target.width = width;
    sink->test.scene.target.height = height;
}

void use_buffers(struct case_sink *sink, int count)
{
    struct br_target *target = &sink->test.scene.target;
    target->buffer_count = count;
    for (int i = 1; i < count; i++)
        target->formats[i] = target->formats[0];
}

void use_target(struct case_sink *sink, uint32_t format, const char *about)
{
    sink->test.scene.target.formats[0] = format;
    sink->test.about = about;
    use_size(sink, 32, 32);
}

void use_noisy_target(struct case_sink *sink, uint32_t format, const char *about)
{
    use_target(sink, format, about);
    fill(sink, BR_NOISE);
    set_source(sink, 0, BR_NOISE);
}

void as_picture(struct case_sink *sink, const char *title)
{
    /* The other APIs give the same picture again. */
    sink->test.keeps_images = sink->api == BR_API_GL || sink->is_primary_api;
    case_label(sink, "plot", "picture");
    case_label(sink, "title", "%s", title);
}

void fill(struct case_sink *sink, uint32_t pattern)
{
    EMIT(UPLOAD, pattern, next_seed(sink));
}

void set_source_as(struct case_sink *sink, int unit, uint32_t format, uint32_t pattern)
{
    const struct br_target *target = &sink->test.scene.target;
    EMIT(TEXTURE, unit, format, target->width, target->height, pattern, next_seed(sink));
}

void set_source(struct case_sink *sink, int unit, uint32_t pattern)
{
    set_source_as(sink, unit, BR_RGBA8, pattern);
}

void set_fine_source(struct case_sink *sink, int unit, uint32_t pattern)
{
    set_source_as(sink, unit, api_can(sink, BR_NEEDS(FLOAT_TEXTURE)) ? BR_RGBA32F : BR_RGBA8,
                  pattern);
}

void set_env_mode(struct case_sink *sink, int unit, uint32_t mode)
{
    EMIT(ACTIVE_TEXTURE, BR_TEXTURE0 + unit);
    EMIT(TEX_ENV, BR_TEXTURE_ENV, BR_TEXTURE_ENV_MODE, mode);
}

/* One value from each of four bands, in a seeded order. */
static void seeded_levels(const struct case_sink *sink, double levels[4])
{
    static const double bands[4] = {0.08, 0.28, 0.58, 0.78};
    uint32_t seed = next_seed(sink);
    for (unsigned c = 0; c < 4; c++)
        levels[c] = bands[(c + seed) % 4] + (seed >> (4 + 6 * c) & 63) / 450.0;
}

void set_seeded_constant(struct case_sink *sink)
{
    const struct br_format *format = br_format_find(sink->test.scene.target.formats[0]);
    int bits = format->bits[0] && !br_format_is_float(format) ? format->bits[0] : 8;
    double codes = (1 << (bits - (format->encoding == BR_ENCODING_SNORM))) - 1;
    double k[4];
    seeded_levels(sink, k);
    for (int c = 0; c < 4; c++)
        k[c] = round(k[c] * codes) / codes;
    EMIT(BLEND_COLOR, k[0], k[1], k[2], k[3]);
}

void set_seeded_color(struct case_sink *sink)
{
    double c[4];
    seeded_levels(sink, c);
    EMIT(COLOR_UB, round(c[0] * 255), round(c[1] * 255), round(c[2] * 255), round(c[3] * 255));
}

static bool reads_constant(struct blend blend)
{
    return (blend.src >= BR_CONSTANT_COLOR && blend.src <= BR_ONE_MINUS_CONSTANT_ALPHA) ||
           (blend.dst >= BR_CONSTANT_COLOR && blend.dst <= BR_ONE_MINUS_CONSTANT_ALPHA);
}

void set_blend(struct case_sink *sink, struct blend blend)
{
    EMIT(ENABLE, BR_BLEND);
    if (blend.equation != BR_FUNC_ADD)
        EMIT(BLEND_EQUATION, blend.equation);
    EMIT(BLEND_FUNC, blend.src, blend.dst);
    if (reads_constant(blend))
        set_seeded_constant(sink);
}

void set_separate_blend(struct case_sink *sink, struct blend rgb, struct blend alpha)
{
    EMIT(ENABLE, BR_BLEND);
    EMIT(BLEND_EQUATION_SEPARATE, rgb.equation, alpha.equation);
    EMIT(BLEND_FUNC_SEPARATE, rgb.src, rgb.dst, alpha.src, alpha.dst);
    if (reads_constant(rgb) || reads_constant(alpha))
        set_seeded_constant(sink);
}

void set_color_mask(struct case_sink *sink, unsigned channels)
{
    EMIT(COLOR_MASK, channels & 1, channels >> 1 & 1, channels >> 2 & 1, channels >> 3 & 1);
}

void open_up_format(struct case_sink *sink)
{
    uint32_t format = sink->test.scene.target.formats[0];
    if (format == BR_SRGB8_ALPHA8 && !br_api_is_es(sink->api))
        EMIT(ENABLE, BR_FRAMEBUFFER_SRGB);
    if (format == BR_RGBA8_SNORM && sink->api == BR_API_GL)
        EMIT(CLAMP_COLOR, BR_CLAMP_FRAGMENT_COLOR, BR_FALSE);
}

void draw_all(struct case_sink *sink, double z)
{
    EMIT(TEXTURED_RECT, -1, -1, 1, 1, z);
}

/* Texels stay where they are under draw_all. */
static void draw_part(struct case_sink *sink, double x0, double y0, double x1, double y1, double z)
{
    EMIT(BEGIN, BR_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        double x = corner & 1 ? x1 : x0;
        double y = corner & 2 ? y1 : y0;
        for (int unit = 0; unit < 2; unit++)
            EMIT(MULTI_TEX_COORD, BR_TEXTURE0 + unit, (x + 1) / 2, (y + 1) / 2);
        add_vertex(sink, x, y, z);
    }
    EMIT0(END);
}

void draw_column(struct case_sink *sink, int index, int count, double z)
{
    draw_part(sink, 2.0 * index / count - 1, -1, 2.0 * (index + 1) / count - 1, 1, z);
}

void add_vertex(struct case_sink *sink, double x, double y, double z)
{
    EMIT(VERTEX, x, y, z, 1);
}

static void open_all_gates(struct case_sink *sink)
{
    static const uint32_t gates[] = {BR_BLEND,         BR_SCISSOR_TEST, BR_STENCIL_TEST,
                                     BR_DEPTH_TEST,    BR_ALPHA_TEST,   BR_FOG,
                                     BR_COLOR_LOGIC_OP};
    for (size_t i = 0; i < BR_COUNT(gates); i++) {
        if (api_can(sink, br_enum_find(BR_IN(SWITCH), gates[i])->needs))
            EMIT(DISABLE, gates[i]);
    }
    set_color_mask(sink, 0xf);
    EMIT(SHADER, BR_DEFAULT_SHADING);
    set_seeded_color(sink);
}

/* The rows take the lower half, so the upper one keeps the scene's own colours. */
static void draw_row(struct case_sink *sink, int index, double z)
{
    draw_part(sink, -1, index / 4.0 - 1, 1, (index + 1) / 4.0 - 1, z);
}

void reveal_depth(struct case_sink *sink)
{
    open_all_gates(sink);
    EMIT(ENABLE, BR_DEPTH_TEST);
    EMIT(DEPTH_FUNC, BR_LESS);
    EMIT(DEPTH_MASK, false);
    for (int row = 0; row < 4; row++)
        draw_row(sink, row, row * 0.5 - 0.75);
}

void reveal_stencil(struct case_sink *sink, int most)
{
    open_all_gates(sink);
    EMIT(ENABLE, BR_STENCIL_TEST);
    EMIT(STENCIL_OP, BR_KEEP, BR_KEEP, BR_KEEP);
    for (int value = 0; value <= most; value++) {
        EMIT(STENCIL_FUNC, BR_EQUAL, value, 0xff);
        draw_row(sink, value, 0);
    }
}
