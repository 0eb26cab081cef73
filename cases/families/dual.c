/* Dual-source blending. */
#include "cases/families/families.h"

static void start(struct case_sink *sink, uint32_t format, uint32_t flags, const char *about)
{
    use_target(sink, format, about);
    open_up_format(sink);
    fill(sink, BR_NOISE);
    set_source(sink, 0, BR_NOISE);
    set_source(sink, 1, BR_NOISE);
    EMIT(SHADER, BR_SECOND_SOURCE | flags);
}

/* One SRC1 factor in one of the four slots, while the others hold ordinary factors. */
static void slot_case(struct case_sink *sink, unsigned index)
{
    static const char *const slots[] = {"src_rgb", "dst_rgb", "src_alpha", "dst_alpha"};
    unsigned slot = index / 4 % 4;
    uint32_t factor = NTH(DUAL_FACTOR, index % 4);
    uint32_t equation = NTH(EQUATION, index / 16);
    bool is_key = sink->is_primary_api && index < 16;
    if (!case_begin(sink, is_key ? IN_QUICK : quick_every(sink, index, 23), "rgba8.%s.%s.%s",
                    WORD(EQUATION, equation), slots[slot], FACTOR_WORD(factor)))
        return;
    start(sink, BR_RGBA8, 0, "The shader's second output weighs one of the four products.");
    uint32_t factors[4] = {BR_SRC_ALPHA, BR_ONE_MINUS_SRC_COLOR, BR_DST_ALPHA, BR_SRC_ALPHA};
    factors[slot] = factor;
    set_separate_blend(sink, (struct blend){equation, factors[0], factors[1]},
                       (struct blend){equation, factors[2], factors[3]});
    draw_all(sink, 0);
    case_end(sink);
}

static void several_buffers_case(struct case_sink *sink)
{
    if (!case_begin(sink, IN_STANDARD, "rgba8.then_several_buffers"))
        return;
    use_target(sink, BR_RGBA8, "SRC1 factors are gone even from a buffer that no longer blends.");
    use_buffers(sink, 2);
    fill(sink, BR_NOISE);
    set_source(sink, 0, BR_NOISE);
    set_source(sink, 1, BR_NOISE);
    EMIT(DRAW_BUFFERS, 1);
    EMIT(SHADER, BR_SECOND_SOURCE);
    set_blend(sink, (struct blend){BR_FUNC_ADD, BR_SRC1_COLOR, BR_ONE_MINUS_SRC1_COLOR});
    draw_column(sink, 0, 2, 0);
    EMIT(SHADER, BR_GLSL);
    EMIT(DRAW_BUFFERS, 3);
    set_blend(sink, BLEND_OVER);
    EMIT(DISABLE_I, BR_BLEND, 1);
    draw_column(sink, 1, 2, 0);
    case_end(sink);
}

void dual_cases(struct case_sink *sink)
{
    static const struct {
        const char *name, *about;
        uint32_t format, flags;
        struct blend blend;
    } uses[] = {
        /* clang-format off */
        {"coverage", "Per-channel coverage, as for subpixel text.", BR_RGBA8, 0, {BR_FUNC_ADD, BR_SRC1_COLOR, BR_ONE_MINUS_SRC1_COLOR}},
        {"coverage", "Per-channel coverage on a target without alpha.", BR_RGB565, 0, {BR_FUNC_ADD, BR_SRC1_ALPHA, BR_ONE_MINUS_SRC1_COLOR}},
        {"coverage", "Per-channel coverage on floats.", BR_RGBA16F, 0, {BR_FUNC_ADD, BR_SRC1_COLOR, BR_ONE_MINUS_SRC1_ALPHA}},
        {"discard", "A discarded fragment blends neither output.", BR_RGBA8, BR_DISCARD, {BR_FUNC_ADD, BR_ONE, BR_SRC1_COLOR}},
        {"unused", "A second output that no factor reads changes nothing.", BR_RGBA8, 0, {BR_FUNC_ADD, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA}},
        {"min", "MIN ignores SRC1 factors too.", BR_RGBA8, 0, {BR_MIN, BR_SRC1_COLOR, BR_SRC1_ALPHA}},
        /* clang-format on */
    };
    for (unsigned i = 0; i < 16 * WEIGHING_EQUATIONS; i++)
        slot_case(sink, i);
    for (unsigned i = 0; i < BR_COUNT(uses); i++) {
        if (!case_begin(sink, quick_every(sink, i, 3), "%s.%s", WORD(FORMAT, uses[i].format),
                        uses[i].name))
            continue;
        start(sink, uses[i].format, uses[i].flags, uses[i].about);
        set_blend(sink, uses[i].blend);
        draw_all(sink, 0);
        case_end(sink);
    }
    several_buffers_case(sink);
    if (case_begin(sink, quick_on_main(sink), "rgba8.second_outside")) {
        start(sink, BR_RGBA8, 0, "The second output is clamped like the first.");
        set_source_as(sink, 1, BR_RGBA32F, BR_WIDE);
        set_blend(sink, uses[0].blend);
        draw_all(sink, 0);
        case_end(sink);
    }
}
