/* Every state of one equation and two factors, on RGBA8. */
#include "cases/families/families.h"

static void start(struct case_sink *sink, const char *about)
{
    sink->test.about = about;
    fill(sink, BR_NOISE);
    set_source(sink, 0, BR_NOISE);
}

static void finish(struct case_sink *sink, struct blend blend)
{
    set_blend(sink, blend);
    draw_all(sink, 0);
    sink->test.point = point_of_blend(blend.equation, blend.src, blend.dst);
    case_end(sink);
}

static void state_case(struct case_sink *sink, struct blend blend)
{
    bool is_over = blend.equation == BR_FUNC_ADD && blend.src == BR_SRC_ALPHA &&
                   blend.dst == BR_ONE_MINUS_SRC_ALPHA;
    if (!case_begin(sink, sink->is_primary_api || is_over ? IN_QUICK : IN_STANDARD,
                    "rgba8.%s.%s.%s", WORD(EQUATION, blend.equation), FACTOR_WORD(blend.src),
                    FACTOR_WORD(blend.dst)))
        return;
    start(sink, "One blend state over 4,096 pairs of source and destination.");
    case_label(sink, "plot", "matrix");
    finish(sink, blend);
}

static void extreme_cases(struct case_sink *sink, uint32_t equation)
{
    if (case_begin(sink, sink->is_primary_api ? IN_QUICK : IN_STANDARD, "rgba8.%s",
                   WORD(EQUATION, equation))) {
        start(sink, "The equation picks one operand of each of 4,096 pairs.");
        case_label(sink, "plot", "matrix");
        finish(sink, (struct blend){equation, BR_ONE, BR_ONE});
    }
    for (unsigned i = 0; i < FACTOR_COUNT; i++) {
        struct blend blend = {equation, NTH(FACTOR, i), NTH(FACTOR, i * 7 % FACTOR_COUNT)};
        if (!case_begin(sink, quick_every(sink, i, 8), "rgba8.%s_ignores.%s.%s",
                        WORD(EQUATION, equation), FACTOR_WORD(blend.src), FACTOR_WORD(blend.dst)))
            continue;
        start(sink, "MIN and MAX ignore their factors.");
        finish(sink, blend);
    }
}

static void disabled_case(struct case_sink *sink, bool was_enabled)
{
    if (!case_begin(sink, IN_QUICK, "rgba8.%s", was_enabled ? "disabled" : "never_enabled"))
        return;
    start(sink, "Alpha does nothing while blending is off.");
    EMIT(BLEND_FUNC, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA);
    if (was_enabled) {
        EMIT(ENABLE, BR_BLEND);
        EMIT(DISABLE, BR_BLEND);
    }
    draw_all(sink, 0);
    case_end(sink);
}

static void repeated_inputs_case(struct case_sink *sink)
{
    if (!case_begin(sink, IN_QUICK, "rgba8.equal_inputs"))
        return;
    sink->test.about = "With dithering off, equal inputs give equal outputs wherever they lie.";
    fill(sink, BR_TILES);
    set_source(sink, 0, BR_TILES);
    finish(sink, BLEND_OVER);
}

void blend_cases(struct case_sink *sink)
{
    for (unsigned e = 0; e < WEIGHING_EQUATIONS; e++) {
        for (unsigned i = 0; i < FACTOR_COUNT * FACTOR_COUNT; i++)
            state_case(sink, (struct blend){NTH(EQUATION, e), NTH(FACTOR, i / FACTOR_COUNT),
                                            NTH(FACTOR, i % FACTOR_COUNT)});
    }
    extreme_cases(sink, BR_MIN);
    extreme_cases(sink, BR_MAX);
    disabled_case(sink, false);
    disabled_case(sink, true);
    repeated_inputs_case(sink);
}
