/* Logic ops, which take the place of blending. */
#include "cases/families/families.h"

static void op_case(struct case_sink *sink, unsigned profiles, uint32_t format, uint32_t op,
                    const char *variant)
{
    if (!case_begin(sink, profiles, "%s.%s%s", WORD(FORMAT, format), WORD(LOGIC_OP, op), variant))
        return;
    bool is_idle = br_format_is_float(br_format_find(format)) || format == BR_SRGB8_ALPHA8;
    use_target(sink, format,
               is_idle ? "The logic op does nothing here, yet blending stays off."
                       : "The logic op combines the stored bits, and overrides blending.");
    open_up_format(sink);
    fill(sink, BR_NOISE);
    set_fine_source(sink, 0, BR_CODES);
    if (op == BR_NOOP && !is_idle)
        sink->test.point = POINT_NO_CHANGE;
    if (*variant)
        set_color_mask(sink, 0xd);
    else
        set_blend(sink, BLEND_OVER);
    EMIT(ENABLE, BR_COLOR_LOGIC_OP);
    EMIT(LOGIC_OP, op);
    draw_all(sink, 0);
    case_end(sink);
}

void logic_cases(struct case_sink *sink)
{
    static const uint32_t formats[] = {BR_RGB8,   BR_RGB565,  BR_RGBA4,        BR_RGB10_A2,
                                       BR_RGBA16, BR_RGBA8UI, BR_SRGB8_ALPHA8, BR_RGBA16F};
    static const uint32_t ops[] = {BR_XOR, BR_AND_REVERSE, BR_OR_INVERTED};
    for (unsigned i = 0; i < 16; i++) {
        op_case(sink, sink->api == BR_API_GL ? IN_QUICK : quick_every(sink, i, 8), BR_RGBA8,
                NTH(LOGIC_OP, i), "");
        op_case(sink, quick_every(sink, i + 3, 16), BR_RGBA8, NTH(LOGIC_OP, i), "_masked");
    }
    for (unsigned i = 0; i < BR_COUNT(formats) * BR_COUNT(ops); i++) {
        bool is_quick = sink->api == BR_API_CORE && i % BR_COUNT(ops) == 0;
        op_case(sink, is_quick ? IN_QUICK : IN_STANDARD, formats[i / BR_COUNT(ops)],
                ops[i % BR_COUNT(ops)], "");
    }
}
