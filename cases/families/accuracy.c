/* What many small steps lose to clamping and to storage. */
#include "cases/families/families.h"

#define FADE_DRAWS 600

enum method {
    DIVIDED,
    ALPHA,
    UNDIVIDED,
    METHOD_COUNT
};

/* The size of a step at 1, or just below it on floats. */
static double step_of(uint32_t id)
{
    const struct br_format *format = br_format_find(id);
    struct br_grid grid = br_grid_make(format->encoding, format->bits[0]);
    return br_grid_is_float(&grid) ? br_grid_step(&grid, 0.75) : 1 / grid.largest_code;
}

static void average_case(struct case_sink *sink, unsigned profiles, uint32_t format,
                         enum method method, int count)
{
    static const char *const names[] = {"divided", "alpha", "undivided"};
    static const char *const abouts[] = {
        "The average of n images, each divided by n and added with ONE, ONE.",
        "The average of n images, each added at alpha 1/n with SRC_ALPHA, ONE.",
        "The sum of n images, which a fixed-point target clamps.",
    };
    if (!case_begin(sink, profiles, "%s.average.%s.%d", WORD(FORMAT, format), names[method], count))
        return;
    use_target(sink, format, abouts[method]);
    use_size(sink, 32, 16);
    sink->test.keeps_images = true;
    if (method != UNDIVIDED && 1.0 / count < 1.5 * step_of(format))
        sink->test.point = POINT_FIGURES;
    case_label(sink, "plot", "average");
    case_label(sink, "method", "%s", names[method]);
    case_label(sink, "count", "%d", count);

    double share = method == UNDIVIDED ? 1 : 1.0 / count;
    double tint = method == DIVIDED ? share : 1;
    open_up_format(sink);
    /* Alpha starts opaque, so that the picture shows and the figures speak of colour. */
    EMIT(CLEAR_COLOR, 0, 0, 0, 1);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    set_color_mask(sink, 0x7);
    set_blend(sink, (struct blend){BR_FUNC_ADD, method == ALPHA ? BR_SRC_ALPHA : BR_ONE, BR_ONE});
    EMIT(COLOR, tint, tint, tint, share);
    for (int i = 0; i < count; i++) {
        set_source(sink, 0, BR_LANDSCAPE);
        draw_all(sink, 0);
    }
    case_end(sink);
}

static void fade_case(struct case_sink *sink, unsigned profiles, uint32_t format, int alpha)
{
    if (!case_begin(sink, profiles, "%s.fade.%d", WORD(FORMAT, format), alpha))
        return;
    use_target(sink, format, "White, faded again and again by faint black, stalls before black.");
    use_size(sink, 4, 4);
    sink->test.keeps_images = true;
    sink->test.curve = CURVE_FADE;
    if (alpha / 255.0 < 2.5 * step_of(format))
        sink->test.point = POINT_FIGURES;
    case_label(sink, "plot", "fade");
    case_label(sink, "alpha", "%d/255", alpha);

    open_up_format(sink);
    EMIT(CLEAR_COLOR, 1, 1, 1, 1);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    set_blend(sink, BLEND_OVER);
    EMIT(COLOR_UB, 0, 0, 0, alpha);
    EMIT(REPEAT, FADE_DRAWS);
    EMIT(RECT, -1, -1, 1, 1);
    EMIT0(END_REPEAT);
    case_end(sink);
}

/* The primary API has the whole table. The others add RGBA8, at a few counts. */
static unsigned profiles_of(const struct case_sink *sink, uint32_t format, bool is_key)
{
    if (!sink->is_primary_api)
        return format == BR_RGBA8 && is_key ? IN_STANDARD : IN_NO_PROFILE;
    bool is_telling = format == BR_RGBA16F || format == BR_RGB10_A2;
    return format == BR_RGBA8 || (is_telling && is_key) ? IN_QUICK
           : is_key                                     ? IN_STANDARD
                                                        : IN_NO_PROFILE;
}

void accuracy_cases(struct case_sink *sink)
{
    static const uint32_t formats[] = {
        BR_RGBA8,  BR_RGB8,         BR_RGB565,      BR_RGBA4,          BR_RGB5_A1, BR_RGB10_A2,
        BR_RGBA16, BR_SRGB8_ALPHA8, BR_RGBA8_SNORM, BR_R11F_G11F_B10F, BR_RGBA16F, BR_RGBA32F};
    static const int counts[] = {2, 3, 4, 8, 10, 16, 32, 64, 100, 128, 256};
    static const int alphas[] = {1, 2, 10};
    for (size_t f = 0; f < BR_COUNT(formats); f++) {
        for (size_t i = 0; i < METHOD_COUNT * BR_COUNT(counts); i++) {
            int count = counts[i % BR_COUNT(counts)];
            bool is_key =
                count == 2 || count == 8 || count == 32 || (count == 256 && sink->is_primary_api);
            unsigned profiles = profiles_of(sink, formats[f], is_key);
            average_case(sink, f == 0 && count == 8 ? IN_QUICK : profiles, formats[f],
                         (enum method)(i / BR_COUNT(counts)), count);
        }
        for (size_t i = 0; i < BR_COUNT(alphas); i++)
            fade_case(sink, profiles_of(sink, formats[f], true), formats[f], alphas[i]);
    }
}
