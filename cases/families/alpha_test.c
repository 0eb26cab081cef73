/* The alpha test of fixed function. */
#include "cases/families/families.h"

static void start(struct case_sink *sink, uint32_t format, const char *about, uint32_t func,
                  int reference)
{
    use_target(sink, format, about);
    fill(sink, BR_NOISE);
    set_source(sink, 0, BR_RAMP);
    EMIT(ENABLE, BR_ALPHA_TEST);
    EMIT(ALPHA_FUNC, func, reference / 255.0);
}

static void ramp_cases(struct case_sink *sink, uint32_t func)
{
    static const int references[] = {0, 1, 127, 128, 254, 255};
    for (size_t i = 0; i < BR_COUNT(references); i++) {
        int reference = references[i];
        bool is_quick = sink->api == BR_API_GL ? reference % 255 == 0 || reference == 128
                                               : reference == 127 && func == BR_GEQUAL;
        if (!case_begin(sink, is_quick ? IN_QUICK : IN_STANDARD, "%s.%d", WORD(COMPARE, func),
                        reference))
            continue;
        start(sink, BR_RGBA8, "Every 8-bit alpha against one reference.", func, reference);
        if (func == BR_NEVER || (func == BR_LESS && reference == 0) ||
            (func == BR_GREATER && reference == 255))
            sink->test.point = POINT_NO_CHANGE;
        draw_all(sink, 0);
        case_end(sink);
    }
}

static void rejection_cases(struct case_sink *sink)
{
    if (case_begin(sink, IN_QUICK, "rejected.writes_no_depth")) {
        start(sink, BR_RGBA8, "A rejected fragment writes no depth.", BR_GREATER, 64);
        set_source(sink, 0, BR_NOISE);
        EMIT(ENABLE, BR_DEPTH_TEST);
        draw_all(sink, -0.5);
        reveal_depth(sink);
        case_end(sink);
    }
    if (case_begin(sink, quick_on_main(sink), "rejected.writes_no_stencil")) {
        start(sink, BR_RGBA8, "A rejected fragment changes no stencil.", BR_LESS, 160);
        EMIT(ENABLE, BR_STENCIL_TEST);
        EMIT(STENCIL_OP, BR_INCR, BR_INCR, BR_INCR);
        draw_all(sink, 0);
        reveal_stencil(sink, 1);
        case_end(sink);
    }
    if (case_begin(sink, IN_QUICK, "two_pass")) {
        use_target(sink, BR_RGBA8,
                   "Opaque texels first, writing depth; then the others, with depth read-only.");
        use_size(sink, 64, 64);
        as_picture(sink, "Sprites in two passes");
        fill(sink, BR_CHECKER);
        EMIT(TEXTURE, 0, BR_RGBA8, 32, 32, BR_SPRITE, 0);
        EMIT(ENABLE, BR_ALPHA_TEST);
        EMIT(ENABLE, BR_DEPTH_TEST);
        set_color_mask(sink, 0x7);
        for (int pass = 0; pass < 2; pass++) {
            EMIT(ALPHA_FUNC, pass ? BR_LESS : BR_EQUAL, 1);
            EMIT(DEPTH_MASK, !pass);
            if (pass)
                set_blend(sink, BLEND_OVER);
            for (int i = 0; i < 3; i++) {
                double at = -0.875 + 0.375 * i;
                EMIT(COLOR, i == 0 ? 1 : 0.6, i == 1 ? 1 : 0.6, i == 2 ? 1 : 0.6, 1);
                EMIT(TEXTURED_RECT, at, at, at + 1, at + 1, i == 1 ? -0.5 : 0.25 * i);
            }
        }
        case_end(sink);
    }
}

static void combination_cases(struct case_sink *sink)
{
    static const struct {
        const char *name, *about;
        uint32_t format, shader;
        int buffers, reference;
    } variants[] = {
        /* clang-format off */
        {"blended",         "The test sees the source's alpha, not the blended one.", BR_RGBA8,   0,                1, 100},
        {"no_alpha",        "The test works on a target without alpha.",              BR_RGB8,    0,                1, 85},
        {"float_target",    "The test works on a float target.",                      BR_RGBA16F, 0,                1, 100},
        {"under_a_shader",  "The test follows a fragment shader too.",                BR_RGBA8,   BR_GLSL,          1, 100},
        {"reference_above", "The reference is clamped to 1.",                         BR_RGBA8,   0,                1, 400},
        {"draw_buffers",    "A rejected fragment reaches no buffer.",                 BR_RGBA8,   0,                3, 100},
        {"split_outputs",   "The alpha of output 0 decides for every buffer.",        BR_RGBA8,   BR_SPLIT_OUTPUTS, 3, 100},
        /* clang-format on */
    };
    for (size_t i = 0; i < BR_COUNT(variants); i++) {
        if (!case_begin(sink, quick_on_main(sink), "with.%s", variants[i].name))
            continue;
        start(sink, variants[i].format, variants[i].about, BR_GEQUAL, variants[i].reference);
        use_buffers(sink, variants[i].buffers);
        if (variants[i].shader)
            EMIT(SHADER, variants[i].shader);
        if (variants[i].shader == BR_SPLIT_OUTPUTS)
            set_source(sink, 1, BR_NOISE);
        set_blend(sink, BLEND_OVER);
        draw_all(sink, 0);
        case_end(sink);
    }
}

void alpha_test_cases(struct case_sink *sink)
{
    for (unsigned i = 0; i < 8; i++)
        ramp_cases(sink, NTH(COMPARE, i));
    rejection_cases(sink);
    combination_cases(sink);
}
