/* Several draw buffers, each with its own state. */
#include "cases/families/families.h"

enum setting {
    ENABLE_ONE,
    DISABLE_ONE,
    FACTORS,
    SEPARATE,
    EQUATION,
    MASK,
    SETTING_COUNT
};

static void start(struct case_sink *sink, int buffers, const char *about)
{
    use_target(sink, BR_RGBA8, about);
    use_size(sink, 16, 16);
    use_buffers(sink, buffers);
    fill(sink, BR_NOISE);
    set_source(sink, 0, BR_NOISE);
}

static void finish(struct case_sink *sink)
{
    draw_all(sink, 0);
    case_end(sink);
}

static void set_one(struct case_sink *sink, enum setting setting, int buffer)
{
    if (setting == ENABLE_ONE) {
        EMIT(DISABLE, BR_BLEND);
        EMIT(ENABLE_I, BR_BLEND, buffer);
    } else if (setting == DISABLE_ONE) {
        EMIT(DISABLE_I, BR_BLEND, buffer);
    } else if (setting == FACTORS) {
        EMIT(BLEND_FUNC_I, buffer, BR_DST_COLOR, BR_ONE_MINUS_DST_ALPHA);
    } else if (setting == SEPARATE) {
        EMIT(BLEND_FUNC_SEPARATE_I, buffer, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA, BR_ONE, BR_ZERO);
        EMIT(BLEND_EQUATION_SEPARATE_I, buffer, BR_FUNC_ADD, BR_MAX);
    } else if (setting == EQUATION) {
        EMIT(BLEND_EQUATION_I, buffer, BR_FUNC_REVERSE_SUBTRACT);
    } else {
        EMIT(COLOR_MASK_I, buffer, true, false, true, false);
    }
}

static const char *const setting_names[] = {"enable",   "disable",  "factors",
                                            "separate", "equation", "mask"};

/* Every API has four buffers; the fifth to eighth go on a target of eight. */
static void one_buffer_case(struct case_sink *sink, enum setting setting, int buffer)
{
    bool is_key = sink->is_primary_api && buffer == (int)setting % 4;
    if (!case_begin(sink, is_key ? IN_QUICK : quick_every(sink, 8 * setting + (unsigned)buffer, 47),
                    "%s.buffer_%d", setting_names[setting], buffer))
        return;
    start(sink, buffer < 4 ? 4 : 8, "One draw buffer has a setting that the others lack.");
    set_blend(sink, BLEND_OVER);
    set_one(sink, setting, buffer);
    finish(sink);
}

static void overridden_case(struct case_sink *sink, enum setting setting)
{
    if (!case_begin(sink, quick_every(sink, setting, 2), "%s.overridden", setting_names[setting]))
        return;
    start(sink, 3, "A call without an index sets every buffer, even if buffer 0 stays as it is.");
    set_blend(sink, BLEND_OVER);
    set_one(sink, setting, 1);
    draw_column(sink, 0, 2, 0);
    set_blend(sink, BLEND_OVER);
    EMIT(BLEND_EQUATION, BR_FUNC_ADD);
    set_color_mask(sink, 0xf);
    finish(sink);
}

static void mixed_cases(struct case_sink *sink)
{
    static const struct {
        const char *name;
        uint32_t formats[4];
    } mixes[] = {
        {"no_alpha_first", {BR_RGB565, BR_RGBA8, BR_R8, BR_RGB10_A2}},
        {"no_alpha_last", {BR_RGBA8, BR_RGBA4, BR_RG8, BR_RGB565}},
        {"float_first", {BR_RGBA16F, BR_RGBA8, BR_R11F_G11F_B10F, BR_RGB10_A2}},
        {"float_last", {BR_RGBA8, BR_SRGB8_ALPHA8, BR_RGBA8, BR_RGBA16F}},
        {"integer_first", {BR_RGBA8UI, BR_RGBA8, BR_RGBA8UI, BR_RGBA8}},
        {"integer_last", {BR_RGBA8, BR_RGBA8, BR_RGBA8, BR_RGBA8UI}},
    };
    for (unsigned i = 0; i < 2 * BR_COUNT(mixes); i++) {
        bool shares_state = i % 2;
        if (!case_begin(sink, sink->is_primary_api && shares_state ? IN_QUICK : IN_STANDARD,
                        "mixed.%s.%s", mixes[i / 2].name, shares_state ? "shared" : "own"))
            continue;
        start(sink, 4, "Each buffer clamps, converts and reads alpha by its own format.");
        for (int buffer = 0; buffer < 4; buffer++)
            sink->test.scene.target.formats[buffer] = mixes[i / 2].formats[buffer];
        if (!br_api_is_es(sink->api))
            EMIT(ENABLE, BR_FRAMEBUFFER_SRGB);
        set_blend(sink, (struct blend){BR_FUNC_ADD, BR_CONSTANT_COLOR, BR_DST_ALPHA});
        EMIT(BLEND_COLOR, 1.5, 0.2, 0.6, 1);
        for (int buffer = 1; buffer < 4 && !shares_state; buffer++)
            set_one(sink, (enum setting)(FACTORS + buffer - 1), buffer);
        finish(sink);
    }
}

static void output_cases(struct case_sink *sink)
{
    if (case_begin(sink, IN_QUICK, "split_outputs")) {
        start(sink, 3, "Each buffer blends with the alpha of its own output.");
        set_source(sink, 1, BR_NOISE);
        EMIT(SHADER, BR_SPLIT_OUTPUTS);
        set_blend(sink, BLEND_OVER);
        finish(sink);
    }
    if (case_begin(sink, quick_on_main(sink), "with_gaps")) {
        start(sink, 4, "State belongs to the draw buffer's index, also past unused ones.");
        EMIT(DRAW_BUFFERS, 0xa);
        set_blend(sink, BLEND_OVER);
        set_one(sink, DISABLE_ONE, 0);
        set_one(sink, MASK, 3);
        finish(sink);
    }
    if (case_begin(sink, quick_on_main(sink), "clear")) {
        start(sink, 4, "Clear obeys each buffer's own mask.");
        for (int i = 0; i < 4; i++)
            EMIT(COLOR_MASK_I, i, i != 1, i != 2, i != 3, i == 0 || i == 2);
        EMIT(CLEAR_COLOR, 0.2, 0.4, 0.6, 0.8);
        EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
        case_end(sink);
    }
}

void indexed_cases(struct case_sink *sink)
{
    for (enum setting setting = 0; setting < SETTING_COUNT; setting++) {
        for (int buffer = 0; buffer < BR_MAX_BUFFERS; buffer++)
            one_buffer_case(sink, setting, buffer);
        overridden_case(sink, setting);
    }
    mixed_cases(sink);
    output_cases(sink);
}
