/* Blending per sample, the resolve, and the operations on coverage. */
#include "cases/families/families.h"

struct setting {
    uint32_t format;
    int samples;
    unsigned profiles;
};

static bool begin(struct case_sink *sink, const struct setting *setting, const char *name,
                  const char *about)
{
    if (!case_begin(sink, setting->profiles, "%s.x%d.%s", WORD(FORMAT, setting->format),
                    setting->samples, name))
        return false;
    use_target(sink, setting->format, about);
    sink->test.scene.target.samples = setting->samples;
    open_up_format(sink);
    EMIT(CLEAR_COLOR, 0.2, 0.4, 0.8, 0.6);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    return true;
}

/* Texels would be sampled anywhere in the pixel, so columns of plain colour stand in for them. */
static void draw_swatches(struct case_sink *sink, bool spans_alpha)
{
    for (int i = 0; i < 8; i++) {
        set_seeded_color(sink);
        if (spans_alpha)
            EMIT(COLOR, 1, 0.8, 0, i / 7.0);
        draw_column(sink, i, 8, 0);
    }
}

static void finish(struct case_sink *sink, bool spans_alpha)
{
    draw_swatches(sink, spans_alpha);
    case_end(sink);
}

static void blend_cases_of(struct case_sink *sink, const struct setting *setting)
{
    if (begin(sink, setting, "blend", "Every covered sample is blended.")) {
        set_blend(sink, BLEND_OVER);
        finish(sink, false);
    }
    if (begin(sink, setting, "per_sample", "Samples that differ blend each on its own.")) {
        EMIT(ENABLE, BR_SAMPLE_MASK);
        EMIT(SAMPLE_MASK_I, 0, 0x5555);
        draw_swatches(sink, false);
        EMIT(DISABLE, BR_SAMPLE_MASK);
        /* Squaring tells the mean of the blends from the blend of the mean. */
        set_blend(sink, (struct blend){BR_FUNC_ADD, BR_SRC_ALPHA, BR_DST_COLOR});
        finish(sink, false);
    }
    if (begin(sink, setting, "masked_samples", "Only the samples in the mask are blended.")) {
        EMIT(ENABLE, BR_SAMPLE_MASK);
        EMIT(SAMPLE_MASK_I, 0, 0x9999);
        set_blend(sink, BLEND_OVER);
        finish(sink, false);
    }
    /* The samples end up alike, so the freedom of the resolve hides nothing. */
    if (begin(sink, setting, "masked_samples_complement",
              "A mask and its inverse blend every sample once.")) {
        EMIT(ENABLE, BR_SAMPLE_MASK);
        set_blend(sink, BLEND_OVER);
        set_seeded_color(sink);
        for (int inverts = 0; inverts < 2; inverts++) {
            EMIT(SAMPLE_MASK_I, 0, inverts ? 0x6666 : 0x9999);
            EMIT(RECT, -1, -1, 1, 1);
        }
        case_end(sink);
    }
    if (begin(sink, setting, "resolve", "The resolve averages samples of different colours.")) {
        EMIT(ENABLE, BR_SAMPLE_MASK);
        EMIT(SAMPLE_MASK_I, 0, 0x1111);
        draw_swatches(sink, false);
        EMIT(SAMPLE_MASK_I, 0, 0x6666);
        finish(sink, false);
    }
    if (begin(sink, setting, "edges",
              "Edges are partly covered, and a shared one leaves no seam.")) {
        set_blend(sink, BLEND_OVER);
        set_seeded_color(sink);
        EMIT(BEGIN, BR_TRIANGLE_STRIP);
        add_vertex(sink, -0.9, -0.8, 0);
        add_vertex(sink, 0.85, -0.93, 0);
        add_vertex(sink, -0.77, 0.9, 0);
        add_vertex(sink, 0.92, 0.71, 0);
        EMIT0(END);
        case_end(sink);
    }
}

static void alpha_cases(struct case_sink *sink, const struct setting *setting)
{
    if (begin(sink, setting, "alpha_to_coverage", "Alpha chooses how many samples are covered.")) {
        EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_COVERAGE);
        finish(sink, true);
    }
    if (begin(sink, setting, "alpha_to_coverage_blended", "Alpha still weighs the blend.")) {
        EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_COVERAGE);
        set_blend(sink, BLEND_OVER);
        finish(sink, true);
    }
    if (begin(sink, setting, "alpha_to_one", "Alpha becomes 1 before blending.")) {
        EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_ONE);
        set_blend(sink, BLEND_OVER);
        finish(sink, true);
    }
    if (begin(sink, setting, "alpha_to_both", "Coverage is taken before alpha becomes 1.")) {
        EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_COVERAGE);
        EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_ONE);
        finish(sink, true);
    }
}

static void enable_coverage_operations(struct case_sink *sink)
{
    EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_COVERAGE);
    EMIT(ENABLE, BR_SAMPLE_COVERAGE);
    EMIT(SAMPLE_COVERAGE, 0.25, false);
    if (api_can(sink, BR_NEEDS(FIXED_FUNCTION)) || sink->api == BR_API_CORE)
        EMIT(ENABLE, BR_SAMPLE_ALPHA_TO_ONE);
    set_blend(sink, BLEND_OVER);
}

static void coverage_cases(struct case_sink *sink, const struct setting *setting)
{
    for (int inverts = 0; inverts < 2; inverts++) {
        if (!begin(sink, setting, inverts ? "sample_coverage_inverted" : "sample_coverage",
                   "The coverage value chooses how many samples are covered."))
            continue;
        EMIT(ENABLE, BR_SAMPLE_COVERAGE);
        EMIT(COLOR_UB, 255, 204, 0, 255);
        for (int i = 0; i < 8; i++) {
            EMIT(SAMPLE_COVERAGE, (i - 1) / 4.0, inverts);
            draw_column(sink, i, 8, 0);
        }
        case_end(sink);
    }
    if (begin(sink, setting, "sample_coverage_complement",
              "A mask and its inverse cover every sample once.")) {
        EMIT(ENABLE, BR_SAMPLE_COVERAGE);
        set_blend(sink, BLEND_OVER);
        set_seeded_color(sink);
        for (int inverts = 0; inverts < 2; inverts++) {
            EMIT(SAMPLE_COVERAGE, 0.5, inverts);
            EMIT(RECT, -1, -1, 1, 1);
        }
        case_end(sink);
    }
    if (begin(sink, setting, "switched_off", "With MULTISAMPLE off, coverage is left alone.")) {
        EMIT(DISABLE, BR_MULTISAMPLE);
        enable_coverage_operations(sink);
        finish(sink, true);
    }
}

void multisample_cases(struct case_sink *sink)
{
    const struct setting settings[] = {
        {BR_RGBA8, 4, sink->is_primary_api ? IN_QUICK : IN_STANDARD},
        {BR_RGBA8, 2, IN_STANDARD},
        {BR_RGBA8, 8, IN_STANDARD},
        {BR_RGBA16F, 4, IN_STANDARD},
        {BR_RGB565, 4, IN_STANDARD},
        {BR_SRGB8_ALPHA8, 4, IN_STANDARD},
    };
    for (size_t i = 0; i < BR_COUNT(settings); i++) {
        struct setting setting = settings[i];
        blend_cases_of(sink, &setting);
        if (i == 0 && sink->api == BR_API_GL)
            setting.profiles = IN_QUICK;
        if (i < 4) {
            alpha_cases(sink, &setting);
            coverage_cases(sink, &setting);
        }
    }
    if (case_begin(sink, IN_QUICK, "rgba8.single_sampled")) {
        use_noisy_target(sink, BR_RGBA8, "Without samples, the coverage operations do nothing.");
        enable_coverage_operations(sink);
        draw_all(sink, 0);
        case_end(sink);
    }
}
