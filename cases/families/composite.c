/* Compositing as applications do it. */
#include "cases/families/families.h"

static const struct {
    const char *name;
    uint32_t src, dst;
} porter_duff[] = {
    {"clear", BR_ZERO, BR_ZERO},
    {"src", BR_ONE, BR_ZERO},
    {"dst", BR_ZERO, BR_ONE},
    {"src_over", BR_ONE, BR_ONE_MINUS_SRC_ALPHA},
    {"dst_over", BR_ONE_MINUS_DST_ALPHA, BR_ONE},
    {"src_in", BR_DST_ALPHA, BR_ZERO},
    {"dst_in", BR_ZERO, BR_SRC_ALPHA},
    {"src_out", BR_ONE_MINUS_DST_ALPHA, BR_ZERO},
    {"dst_out", BR_ZERO, BR_ONE_MINUS_SRC_ALPHA},
    {"src_atop", BR_DST_ALPHA, BR_ONE_MINUS_SRC_ALPHA},
    {"dst_atop", BR_ONE_MINUS_DST_ALPHA, BR_SRC_ALPHA},
    {"xor", BR_ONE_MINUS_DST_ALPHA, BR_ONE_MINUS_SRC_ALPHA},
};

static void porter_duff_case(struct case_sink *sink, unsigned index, bool is_straight)
{
    if (!case_begin(sink, quick_every(sink, index + 3 * is_straight, 12), "porter_duff.%s.%s",
                    is_straight ? "straight" : "premultiplied", porter_duff[index].name))
        return;
    use_target(sink, BR_RGBA8,
               is_straight ? "A Porter-Duff operator on a source that the shader premultiplies."
                           : "A Porter-Duff operator on premultiplied colours.");
    struct blend blend = {BR_FUNC_ADD, porter_duff[index].src, porter_duff[index].dst};
    if (blend.src == BR_ZERO && blend.dst == BR_ONE)
        sink->test.point = POINT_NO_CHANGE;
    fill(sink, BR_PREMULTIPLIED);
    set_source(sink, 0, is_straight ? BR_NOISE : BR_PREMULTIPLIED);
    if (is_straight)
        EMIT(SHADER, BR_PREMULTIPLY);
    set_blend(sink, blend);
    draw_all(sink, 0);
    case_end(sink);
}

static void mode_cases(struct case_sink *sink)
{
    static const struct {
        const char *name;
        struct blend blend;
        double color[4]; /* of a full-screen effect; all 0 for a layer */
    } modes[] = {
        {"mode.multiply", {BR_FUNC_ADD, BR_DST_COLOR, BR_ZERO}, {0}},
        {"mode.darken", {BR_MIN, BR_ONE, BR_ONE}, {0}},
        {"mode.lighten", {BR_MAX, BR_ONE, BR_ONE}, {0}},
        {"mode.screen", {BR_FUNC_ADD, BR_ONE, BR_ONE_MINUS_SRC_COLOR}, {0}},
        {"full_screen.dim", {BR_FUNC_ADD, BR_ZERO, BR_SRC_ALPHA}, {0, 0, 0, 0.4}},
        {"full_screen.tint", {BR_FUNC_ADD, BR_ZERO, BR_SRC_COLOR}, {1, 0.8, 0.6, 1}},
        {"full_screen.invert", {BR_FUNC_ADD, BR_ONE_MINUS_DST_COLOR, BR_ZERO}, {1, 1, 1, 1}},
    };
    for (unsigned i = 0; i < BR_COUNT(modes); i++) {
        if (!case_begin(sink, quick_every(sink, i, 5), "%s", modes[i].name))
            continue;
        const double *color = modes[i].color;
        use_target(sink, BR_RGBA8,
                   color[3] ? "One rectangle changes the whole screen."
                            : "A layer mode made of factors and an equation.");
        fill(sink, BR_NOISE);
        if (color[3])
            EMIT(COLOR, color[0], color[1], color[2], color[3]);
        else
            set_source(sink, 0, BR_NOISE);
        set_blend(sink, modes[i].blend);
        draw_all(sink, 0);
        case_end(sink);
    }
}

static void fade_case(struct case_sink *sink)
{
    if (!case_begin(sink, quick_on_main(sink), "fade_over_time"))
        return;
    use_target(sink, BR_RGBA8, "Eight moments of a cross-fade, side by side.");
    use_size(sink, 128, 64);
    as_picture(sink, "A cross-fade over time");
    fill(sink, BR_LANDSCAPE);
    set_source(sink, 0, BR_BRICKS);
    set_blend(sink, BLEND_OVER);
    set_color_mask(sink, 0x7);
    for (int moment = 0; moment < 8; moment++) {
        EMIT(COLOR, 1, 1, 1, moment / 7.0);
        draw_column(sink, moment, 8, 0);
    }
    case_end(sink);
}

static void canvas_case(struct case_sink *sink, bool keeps_coverage)
{
    if (!case_begin(sink, quick_on_main(sink), "canvas.%s", keeps_coverage ? "separate" : "plain"))
        return;
    use_target(sink, BR_RGBA8,
               "A page shows through a canvas by its alpha, which plain \"over\" leaves too low.");
    use_size(sink, 64, 64);
    as_picture(sink, keeps_coverage ? "A canvas over a page: separate alpha factors"
                                    : "A canvas over a page: the page leaks through");
    EMIT(CLEAR_COLOR, 0.1, 0.15, 0.3, 1);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    if (keeps_coverage)
        set_separate_blend(sink, BLEND_OVER,
                           (struct blend){BR_FUNC_ADD, BR_ONE, BR_ONE_MINUS_SRC_ALPHA});
    else
        set_blend(sink, BLEND_OVER);
    set_source(sink, 0, BR_SPRITE);
    EMIT(COLOR, 1, 1, 1, 0.6);
    draw_all(sink, 0);

    set_source(sink, 0, BR_CHECKER);
    EMIT(COLOR, 1, 1, 1, 1);
    EMIT(BLEND_FUNC, BR_ONE_MINUS_DST_ALPHA, BR_ONE);
    draw_all(sink, 0);
    case_end(sink);
}

void composite_cases(struct case_sink *sink)
{
    for (unsigned i = 0; i < BR_COUNT(porter_duff); i++) {
        porter_duff_case(sink, i, false);
        porter_duff_case(sink, i, true);
    }
    mode_cases(sink);
    fade_case(sink);
    canvas_case(sink, false);
    canvas_case(sink, true);
}
