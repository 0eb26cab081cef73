/* What is clamped, and when: on fixed-point targets everything, on floats nothing. */
#include "cases/families/families.h"

static void sum_past_one(struct case_sink *sink)
{
    set_fine_source(sink, 0, BR_CODES);
    set_blend(sink, BLEND_SUM);
}

static void difference_below_zero(struct case_sink *sink)
{
    set_fine_source(sink, 0, BR_CODES);
    set_blend(sink, (struct blend){BR_FUNC_REVERSE_SUBTRACT, BR_ONE, BR_ONE});
}

static void source_outside(struct case_sink *sink)
{
    set_source_as(sink, 0, BR_RGBA32F, BR_WIDE);
    set_blend(sink, BLEND_OVER);
}

static void color_outside(struct case_sink *sink)
{
    EMIT(COLOR, 1.75, -0.5, 0.5, 1.25);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_ONE_MINUS_DST_COLOR, BR_ONE_MINUS_SRC_ALPHA});
}

static void constant_outside(struct case_sink *sink)
{
    set_fine_source(sink, 0, BR_CODES);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_CONSTANT_COLOR, BR_ONE_MINUS_CONSTANT_ALPHA});
    EMIT(BLEND_COLOR, 1.5, -0.5, 0.5, 1.25);
}

static void clear_outside(struct case_sink *sink)
{
    EMIT(CLEAR_COLOR, 1.5, -0.5, 2.5, 1.25);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    set_fine_source(sink, 0, BR_CODES);
    set_blend(sink, BLEND_OVER);
}

static void gone_in_the_next_draw(struct case_sink *sink)
{
    sum_past_one(sink);
    draw_all(sink, 0);
    set_fine_source(sink, 0, BR_CODES);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_ZERO, BR_SRC_COLOR});
}

static void fine_constant(struct case_sink *sink)
{
    set_fine_source(sink, 0, BR_CODES);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_CONSTANT_COLOR, BR_ONE_MINUS_CONSTANT_ALPHA});
    EMIT(BLEND_COLOR, 100.5 / 255, 0.45 / 255, 254.55 / 255, 180.5 / 255);
}

static void fine_source(struct case_sink *sink)
{
    set_source_as(sink, 0, BR_RGBA32F, BR_FINE);
    set_blend(sink, BLEND_OVER);
}

static void alpha_near_the_ends(struct case_sink *sink)
{
    set_fine_source(sink, 0, BR_ENDS);
    set_blend(sink, BLEND_OVER);
}

static const struct {
    const char *name, *about;
    void (*prepare)(struct case_sink *sink);
    bool needs_wide_target;
} scenarios[] = {
    /* clang-format off */
    {"sum_past_one", "A sum past 1 is clamped, except on floats.", sum_past_one, false},
    {"difference_below_zero", "A difference below 0 is clamped, except on signed formats.", difference_below_zero, false},
    {"source_outside", "A source outside 0 to 1 is clamped before it is weighed, except on floats.", source_outside, false},
    {"color_outside", "A vertex colour outside 0 to 1 is clamped by fixed function, or else by the target.", color_outside, false},
    {"constant_outside", "A constant outside 0 to 1 is clamped when it is used, except on floats.", constant_outside, false},
    {"clear_outside", "A clear colour outside 0 to 1 is clamped, except on floats.", clear_outside, false},
    {"gone_in_the_next_draw", "What one draw clamped away is gone when the next one darkens it.", gone_in_the_next_draw, false},
    {"alpha_near_the_ends", "An alpha close to 0 or 1 is not taken for 0 or 1.", alpha_near_the_ends, false},
    {"fine_constant", "A wide target gets a constant finer than 8 bits.", fine_constant, true},
    {"fine_source", "A wide target gets a source finer than 8 bits.", fine_source, true},
    /* clang-format on */
};

static void format_scenarios(struct case_sink *sink, uint32_t format, unsigned index)
{
    bool is_wide = br_format_find(format)->bits[0] > 8 && format != BR_R11F_G11F_B10F;
    for (unsigned i = 0; i < BR_COUNT(scenarios); i++) {
        bool is_telling = format == BR_RGBA8 || format == BR_RGBA16F || format == BR_RGBA16;
        bool is_quick = (is_telling && sink->is_primary_api) || (format == BR_RGBA8 && i == 0);
        if ((scenarios[i].needs_wide_target && !is_wide) ||
            !case_begin(sink, is_quick ? IN_QUICK : quick_every(sink, i + index, 20), "%s.%s",
                        WORD(FORMAT, format), scenarios[i].name))
            continue;
        use_target(sink, format, scenarios[i].about);
        open_up_format(sink);
        fill(sink, BR_NOISE);
        scenarios[i].prepare(sink);
        draw_all(sink, 0);
        case_end(sink);
    }
}

/* White times the constant: an error in the products cannot be mistaken for one in the clamp. */
static void lone_constant_case(struct case_sink *sink, uint32_t format)
{
    if (!case_begin(sink, quick_on_main(sink), "%s.constant_alone", WORD(FORMAT, format)))
        return;
    use_target(sink, format, "The constant reaches the blender with the range of the target.");
    open_up_format(sink);
    fill(sink, BR_NOISE);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_CONSTANT_COLOR, BR_ZERO});
    EMIT(BLEND_COLOR, 1.5, -0.5, -1.5, 0.25);
    draw_all(sink, 0);
    case_end(sink);
}

static void control_cases(struct case_sink *sink, uint32_t format)
{
    for (unsigned i = 0; i < 18; i++) {
        uint32_t vertex = NTH(CLAMP_MODE, i % 3);
        uint32_t fragment = NTH(CLAMP_MODE, i / 3 % 3);
        bool uses_glsl = i >= 9;
        if ((uses_glsl && vertex != BR_FALSE) ||
            !case_begin(sink, format == BR_RGBA16F && (uses_glsl || i % 2) ? IN_QUICK : IN_STANDARD,
                        "%s.control.%s.vertex_%s.fragment_%s", WORD(FORMAT, format),
                        uses_glsl ? "glsl" : "fixed", WORD(CLAMP_MODE, vertex),
                        WORD(CLAMP_MODE, fragment)))
            continue;
        use_target(sink, format, "glClampColor decides whether colours are clamped on their way.");
        fill(sink, BR_NOISE);
        set_source_as(sink, 0, BR_RGBA32F, BR_WIDE);
        if (uses_glsl)
            EMIT(SHADER, BR_GLSL);
        EMIT(CLAMP_COLOR, BR_CLAMP_VERTEX_COLOR, vertex);
        EMIT(CLAMP_COLOR, BR_CLAMP_FRAGMENT_COLOR, fragment);
        EMIT(COLOR, 1.5, -0.5, 0.5, 1);
        set_blend(sink, BLEND_OVER);
        draw_all(sink, 0);
        case_end(sink);
    }
}

static void highlights_case(struct case_sink *sink, uint32_t format)
{
    if (!case_begin(sink, quick_on_main(sink), "%s.highlights", WORD(FORMAT, format)))
        return;
    use_target(sink, format, "Light added to a picture and then dimmed loses its highlights.");
    use_size(sink, 64, 64);
    as_picture(sink, format == BR_RGBA8 ? "Highlights lost on RGBA8" : "Highlights kept on floats");
    fill(sink, BR_LANDSCAPE);
    set_source(sink, 0, BR_LIGHT);
    EMIT(COLOR, 1, 1, 1, 0);
    set_blend(sink, BLEND_SUM);
    draw_all(sink, 0);
    EMIT(TEXTURE_COLOR, 0, BR_RGBA8, 0.6, 0.6, 0.6, 1);
    EMIT(COLOR, 1, 1, 1, 1);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_ZERO, BR_SRC_COLOR});
    draw_all(sink, 0);
    case_end(sink);
}

void clamp_cases(struct case_sink *sink)
{
    unsigned index = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(FORMAT), row)); index++) {
        if (!br_format_is_integer(br_format_find(row->value)) && api_can(sink, row->needs))
            format_scenarios(sink, row->value, index);
    }
    static const uint32_t one_of_each_range[] = {BR_RGBA8, BR_RGBA8_SNORM, BR_RGBA16F};
    for (size_t i = 0; i < BR_COUNT(one_of_each_range); i++) {
        lone_constant_case(sink, one_of_each_range[i]);
        control_cases(sink, one_of_each_range[i]);
    }
    highlights_case(sink, BR_RGBA8);
    highlights_case(sink, BR_RGBA16F);
}
