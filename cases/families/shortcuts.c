#include "cases/families/shortcuts.h"

enum shortcut {
    REPLACE,
    KEEP,
    OPAQUE,
    TRANSPARENT,
    ALL_MASKED,
    SHORTCUT_COUNT
};

static void set_shortcut(struct case_sink *sink, enum shortcut shortcut)
{
    set_blend(sink, shortcut == REPLACE ? (struct blend){BR_FUNC_ADD, BR_ONE, BR_ZERO}
                    : shortcut == KEEP  ? (struct blend){BR_FUNC_ADD, BR_ZERO, BR_ONE}
                                        : BLEND_OVER);
    if (shortcut == OPAQUE)
        set_source_as(sink, 0, BR_RGB8, BR_NOISE);
    if (shortcut == TRANSPARENT)
        EMIT(COLOR, 1, 1, 1, 0);
    if (shortcut == ALL_MASKED)
        set_color_mask(sink, 0);
}

/* Each comes after the shortcut's own calls. */
static const struct partner {
    const char *name;
    uint32_t format;
    struct br_command calls[2];
} partners[] = {
/* clang-format off */
#define NOTHING CALL(DEPTH_MASK, true)
    {"alone",            BR_RGBA8,        {NOTHING, NOTHING}},
    {"subtract",         BR_RGBA8,        {CALL(BLEND_EQUATION, BR_FUNC_SUBTRACT), NOTHING}},
    {"reverse_subtract", BR_RGBA8,        {CALL(BLEND_EQUATION, BR_FUNC_REVERSE_SUBTRACT), NOTHING}},
    {"min",              BR_RGBA8,        {CALL(BLEND_EQUATION, BR_MIN), NOTHING}},
    {"alpha_max",        BR_RGBA8,        {CALL(BLEND_EQUATION_SEPARATE, BR_FUNC_ADD, BR_MAX), NOTHING}},
    {"partial_mask",     BR_RGBA8,        {CALL(COLOR_MASK, 1, 0, 1, 0), NOTHING}},
    {"scissor",          BR_RGBA8,        {CALL(ENABLE, BR_SCISSOR_TEST), CALL(SCISSOR, 5, 3, 19, 22)}},
    {"stencil",          BR_RGBA8,        {CALL(ENABLE, BR_STENCIL_TEST), CALL(STENCIL_OP, BR_KEEP, BR_KEEP, BR_INCR)}},
    {"discard",          BR_RGBA8,        {CALL(SHADER, BR_DISCARD), NOTHING}},
    {"alpha_test",       BR_RGBA8,        {CALL(ENABLE, BR_ALPHA_TEST), CALL(ALPHA_FUNC, BR_LESS, 0.6)}},
    {"logic_op",         BR_RGBA8,        {CALL(ENABLE, BR_COLOR_LOGIC_OP), CALL(LOGIC_OP, BR_XOR)}},
    {"fog",              BR_RGBA8,        {CALL(ENABLE, BR_FOG), CALL(FOG_FV, BR_FOG_COLOR, 1, 0.6, 0.2, 0)}},
    {"dither",           BR_RGB565,       {CALL(ENABLE, BR_DITHER), NOTHING}},
    {"no_alpha",         BR_RGB8,         {NOTHING, NOTHING}},
    {"srgb",             BR_SRGB8_ALPHA8, {NOTHING, NOTHING}},
    {"float",            BR_RGBA16F,      {NOTHING, NOTHING}},
    /* clang-format on */
};

static const char *const names[] = {"replace", "keep", "opaque", "transparent", "all_masked"};

static void partner_case(struct case_sink *sink, enum shortcut shortcut, unsigned index)
{
    const struct partner *partner = &partners[index];
    unsigned profiles = index == 0 && sink->is_primary_api
                            ? IN_QUICK
                            : quick_every(sink, index * SHORTCUT_COUNT + shortcut, 13);
    if (!case_begin(sink, profiles, "shortcut.%s.%s", names[shortcut], partner->name))
        return;
    use_noisy_target(sink, partner->format,
                     "A state that looks trivial still tests, writes depth and obeys the rest.");
    open_up_format(sink);
    EMIT(ENABLE, BR_DEPTH_TEST);
    set_shortcut(sink, shortcut);
    for (size_t i = 0; i < BR_COUNT(partner->calls); i++)
        br_scene_append(&sink->test.scene, &partner->calls[i]);
    draw_all(sink, -0.5);
    if (partner->calls[1].op == BR_OP_STENCIL_OP)
        reveal_stencil(sink, 1);
    else
        reveal_depth(sink);
    case_end(sink);
}

/* Trivial in one half only, or only while the constant is 0 or 1. */
static void near_miss_cases(struct case_sink *sink)
{
    static const char *const halves[] = {"rgb", "alpha"};
    for (unsigned i = 0; i < 4; i++) {
        const struct blend trivial = {BR_FUNC_ADD, i / 2 ? BR_ZERO : BR_ONE,
                                      i / 2 ? BR_ONE : BR_ZERO};
        if (!case_begin(sink, sink->is_primary_api ? IN_QUICK : IN_STANDARD, "shortcut.%s.%s_only",
                        names[i / 2], halves[i % 2]))
            continue;
        use_noisy_target(sink, BR_RGBA8, "One half of the state is trivial, and the other is not.");
        set_separate_blend(sink, i % 2 ? BLEND_OVER : trivial, i % 2 ? trivial : BLEND_OVER);
        draw_all(sink, 0);
        case_end(sink);
    }
    static const double constants[][4] = {{0, 0, 0, 0},   {1, 1, 1, 1},  {1, 1, 1, 0},
                                          {0, 0, 0, 1},   {0, 1, 0, 1},  {0.4, 0.4, 0.4, 0.4},
                                          {1, 1, 0.6, 1}, {0, 0, 0.6, 0}};
    for (unsigned i = 0; i < 2; i++) {
        if (!case_begin(sink, sink->is_primary_api ? IN_QUICK : IN_STANDARD, "shortcut.constant.%s",
                        halves[i]))
            continue;
        use_noisy_target(sink, BR_RGBA8, "Constants of 0 and 1 make the factors trivial in part.");
        set_blend(sink,
                  (struct blend){BR_FUNC_ADD, i ? BR_CONSTANT_ALPHA : BR_CONSTANT_COLOR,
                                 i ? BR_ONE_MINUS_CONSTANT_ALPHA : BR_ONE_MINUS_CONSTANT_COLOR});
        for (int column = 0; column < 8; column++) {
            const double *k = constants[column];
            EMIT(BLEND_COLOR, k[0], k[1], k[2], k[3]);
            draw_column(sink, column, 8, 0);
        }
        case_end(sink);
    }
}

void shortcut_cases(struct case_sink *sink)
{
    for (enum shortcut shortcut = 0; shortcut < SHORTCUT_COUNT; shortcut++) {
        for (unsigned i = 0; i < BR_COUNT(partners); i++)
            partner_case(sink, shortcut, i);
    }
    near_miss_cases(sink);
}
