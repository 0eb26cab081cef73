/* The advanced blend equations. */
#include "cases/families/families.h"

#define MODE_COUNT 15

static void start(struct case_sink *sink, uint32_t format, uint32_t equation, const char *about)
{
    use_target(sink, format, about);
    fill(sink, BR_PREMULTIPLIED);
    set_source(sink, 0, BR_PREMULTIPLIED);
    EMIT(SHADER, BR_ADVANCED_BLEND);
    /* These factors must be ignored. */
    set_blend(sink, (struct blend){equation, BR_ZERO, BR_SRC_COLOR});
}

static void draw_fenced(struct case_sink *sink)
{
    EMIT0(BLEND_BARRIER);
    draw_all(sink, 0);
}

static void equation_cases(struct case_sink *sink, unsigned index)
{
    static const uint32_t formats[] = {BR_RGBA8, BR_RGB8, BR_RGBA16F};
    uint32_t equation = NTH(ADVANCED, index);
    for (unsigned f = 0; f < BR_COUNT(formats); f++) {
        unsigned profiles =
            f == 0 && sink->is_primary_api ? IN_QUICK : quick_every(sink, index + 5 * f, 22);
        if (!case_begin(sink, profiles, "%s.%s", WORD(FORMAT, formats[f]),
                        WORD(ADVANCED, equation)))
            continue;
        start(sink, formats[f], equation, "One advanced equation on premultiplied colours.");
        draw_fenced(sink);
        case_end(sink);
    }
    if (case_begin(sink, IN_STANDARD, "opaque.%s", WORD(ADVANCED, equation))) {
        start(sink, BR_RGBA8, equation, "On opaque colours the equation's function stands alone.");
        EMIT(UPLOAD, BR_LANDSCAPE, case_seed(sink, 0));
        set_source_as(sink, 0, BR_RGB8, BR_NOISE);
        draw_fenced(sink);
        case_end(sink);
    }
}

static void state_cases(struct case_sink *sink)
{
    for (int is_fenced = 0; is_fenced < 2; is_fenced++) {
        if (!case_begin(sink, quick_on_main(sink), "layers.%s", is_fenced ? "barrier" : "coherent"))
            continue;
        start(sink, BR_RGBA8, BR_MULTIPLY, "Each of three layers sees the one before it.");
        static const uint32_t equations[] = {BR_MULTIPLY, BR_SCREEN, BR_DIFFERENCE};
        for (size_t i = 0; i < BR_COUNT(equations); i++) {
            EMIT(BLEND_EQUATION, equations[i]);
            set_source_as(sink, 0, BR_RGB8, BR_NOISE);
            if (is_fenced)
                EMIT0(BLEND_BARRIER);
            draw_all(sink, 0);
        }
        case_end(sink);
    }
    if (case_begin(sink, quick_on_main(sink), "back_to_plain")) {
        start(sink, BR_RGBA8, BR_OVERLAY, "A plain equation brings the factors back.");
        draw_fenced(sink);
        EMIT(BLEND_EQUATION_SEPARATE, BR_FUNC_ADD, BR_FUNC_ADD);
        draw_all(sink, 0);
        case_end(sink);
    }
    if (case_begin(sink, quick_on_main(sink), "disabled")) {
        start(sink, BR_RGBA8, BR_OVERLAY, "With blending off, an advanced equation does nothing.");
        EMIT(DISABLE, BR_BLEND);
        draw_fenced(sink);
        case_end(sink);
    }
    if (case_begin(sink, quick_on_main(sink), "masked")) {
        start(sink, BR_RGBA8, BR_HSL_COLOR, "The colour mask follows an advanced equation.");
        set_color_mask(sink, 0x5);
        draw_fenced(sink);
        case_end(sink);
    }
}

void advanced_cases(struct case_sink *sink)
{
    for (unsigned i = 0; i < MODE_COUNT; i++)
        equation_cases(sink, i);
    state_cases(sink);
}
