/* The accumulation buffer, and the same effects by blending. */
#include "cases/families/families.h"

#include "cases/families/solids.h"

#define FRAMES 12

static bool begin_operation(struct case_sink *sink, const char *name, const char *about)
{
    if (!case_begin(sink, IN_QUICK, "operation.%s", name))
        return false;
    use_target(sink, BR_RGBA8, about);
    sink->test.scene.target.surface = BR_SURFACE_ACCUM;
    fill(sink, BR_NOISE);
    return true;
}

/* Over other pixels, so that a RETURN that does nothing shows. */
static void end_with_return(struct case_sink *sink, double weight)
{
    fill(sink, BR_NOISE);
    EMIT(ACCUM, BR_RETURN, weight);
    case_end(sink);
}

static void operation_cases(struct case_sink *sink)
{
    static const struct {
        const char *name, *about;
        uint32_t operation;
        double value, weight;
    } steps[] = {
        {"load", "LOAD replaces what the buffer held.", BR_LOAD, 0.75, 1},
        {"accum", "ACCUM adds the weighted colours.", BR_ACCUM, 0.375, 1},
        {"accum_negative", "A negative weight subtracts, and RETURN clamps at 0.", BR_ACCUM, -0.5,
         1},
        {"mult", "MULT scales the buffer.", BR_MULT, 1.5, 1},
        {"mult_negative", "The buffer holds negative values.", BR_MULT, -1, -1.5},
        {"add", "ADD adds a constant.", BR_ADD, 0.25, 1},
        {"return", "RETURN scales, and clamps at 1.", BR_ADD, 0, 3},
    };
    for (size_t i = 0; i < BR_COUNT(steps); i++) {
        if (!begin_operation(sink, steps[i].name, steps[i].about))
            continue;
        EMIT(ACCUM, BR_LOAD, 0.5);
        fill(sink, BR_NOISE);
        EMIT(ACCUM, steps[i].operation, steps[i].value);
        end_with_return(sink, steps[i].weight);
    }
}

static void state_cases(struct case_sink *sink)
{
    if (begin_operation(sink, "clear", "The clear value is clamped to -1 to 1.")) {
        EMIT(CLEAR_ACCUM, 0.25, -0.25, -3, 0.5);
        EMIT(CLEAR, BR_ACCUM_BUFFER_BIT);
        EMIT(ACCUM, BR_ACCUM, 0.5);
        end_with_return(sink, 1);
    }
    if (begin_operation(sink, "scissor", "The scissor limits every operation.")) {
        EMIT(ACCUM, BR_LOAD, 0.5);
        EMIT(ENABLE, BR_SCISSOR_TEST);
        EMIT(SCISSOR, 3, 5, 17, 20);
        EMIT(ACCUM, BR_ADD, 0.25);
        EMIT(SCISSOR, 9, 1, 20, 19);
        end_with_return(sink, 1);
    }
    if (begin_operation(sink, "mask", "RETURN obeys the colour mask; LOAD does not.")) {
        set_color_mask(sink, 0x6);
        EMIT(ACCUM, BR_LOAD, 1);
        set_color_mask(sink, 0x5);
        end_with_return(sink, 1);
    }
    if (begin_operation(sink, "ignores_blending", "RETURN sees no blending, fog or test.")) {
        EMIT(ACCUM, BR_LOAD, 1);
        set_blend(sink, BLEND_OVER);
        EMIT(ENABLE, BR_FOG);
        EMIT(ENABLE, BR_DEPTH_TEST);
        EMIT(DEPTH_FUNC, BR_NEVER);
        end_with_return(sink, 1);
    }
}

static void average_case(struct case_sink *sink, int count)
{
    if (!case_begin(sink, count == 8 ? IN_QUICK : IN_STANDARD, "average.%d", count))
        return;
    use_target(sink, BR_RGBA8, "The average of n images through the accumulation buffer.");
    use_size(sink, 32, 16);
    sink->test.scene.target.surface = BR_SURFACE_ACCUM;
    sink->test.keeps_images = true;
    case_label(sink, "plot", "average");
    case_label(sink, "method", "accum");
    case_label(sink, "count", "%d", count);
    for (int i = 0; i < count; i++) {
        set_source(sink, 0, BR_LANDSCAPE);
        draw_all(sink, 0);
        EMIT(ACCUM, BR_ACCUM, 1.0 / count);
    }
    EMIT(ACCUM, BR_RETURN, 1);
    case_end(sink);
}

enum effect {
    MOTION_BLUR,
    DEPTH_OF_FIELD,
    SOFT_SHADOW,
    EFFECT_COUNT
};

static void draw_sky(struct case_sink *sink, double weight)
{
    EMIT(MATRIX_MODE, BR_PROJECTION);
    EMIT0(LOAD_IDENTITY);
    EMIT(MATRIX_MODE, BR_MODELVIEW);
    EMIT0(LOAD_IDENTITY);
    EMIT(BEGIN, BR_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        double height = corner >> 1;
        EMIT(COLOR, (1 - 0.75 * height) * weight, (0.95 - 0.5 * height) * weight,
             (0.9 - 0.1 * height) * weight, weight);
        add_vertex(sink, corner & 1 ? 1 : -1, 2 * height - 1, 0.99);
    }
    EMIT0(END);
}

static void draw_frame(struct case_sink *sink, enum effect effect, int frame, double weight)
{
    /* Points spread over a disc: the lens, or the light. */
    static const double disc[FRAMES][2] = {
        {0.2, 0},      {-0.26, 0.24}, {0.04, -0.45}, {0.33, 0.43},  {-0.6, -0.11}, {0.57, -0.36},
        {-0.19, 0.71}, {-0.36, -0.7}, {0.79, 0.29},  {-0.82, 0.34}, {0.4, -0.85},  {0.29, 0.93}};
    const double *at = disc[frame];
    double aperture = effect == DEPTH_OF_FIELD ? 0.3 : 0;
    const double sun[3] = {-0.75 + 0.25 * at[0], 1, -0.35 + 0.25 * at[1]};
    EMIT(CLEAR, BR_DEPTH_BUFFER_BIT);
    look_at_stage(sink, aperture * at[0], aperture * at[1]);
    draw_stage(sink, &(struct stage){weight, effect == MOTION_BLUR ? 2.0 * frame / FRAMES - 1 : 0,
                                     effect == SOFT_SHADOW ? sun : NULL});
    draw_sky(sink, weight);
}

/* A format of 0 means the accumulation buffer. */
static void effect_case(struct case_sink *sink, enum effect effect, uint32_t format)
{
    static const char *const names[] = {"motion_blur", "depth_of_field", "soft_shadow"};
    static const char *const abouts[] = {
        "Motion blur: the average of twelve moments.",
        "Depth of field: the average of twelve views through a jittered frustum.",
        "Soft shadows: the average of twelve positions of the light.",
    };
    bool is_main = sink->api == BR_API_GL || sink->is_primary_api;
    bool is_sampled = format == BR_RGBA8 && effect == sink->api % EFFECT_COUNT;
    if (!case_begin(sink,
                    is_sampled ? IN_QUICK
                    : is_main  ? IN_STANDARD
                               : IN_NO_PROFILE,
                    "%s.%s%s", names[effect], format ? "blend." : "accum",
                    format ? WORD(FORMAT, format) : ""))
        return;
    use_target(sink, format ? format : BR_RGBA8, abouts[effect]);
    use_size(sink, 128, 64);
    sink->test.scene.target.surface = format ? BR_SURFACE_FRAMEBUFFER : BR_SURFACE_ACCUM;
    sink->test.keeps_images = true;
    case_label(sink, "plot", "effect");
    case_label(sink, "effect", "%s", names[effect]);
    case_label(sink, "method", format ? "blend" : "accum");
    case_label(sink, "count", "%d", FRAMES);

    if (format)
        set_blend(sink, BLEND_SUM);
    for (int frame = 0; frame < FRAMES; frame++) {
        draw_frame(sink, effect, frame, format ? 1.0 / FRAMES : 1);
        if (!format)
            EMIT(ACCUM, BR_ACCUM, 1.0 / FRAMES);
    }
    if (!format)
        EMIT(ACCUM, BR_RETURN, 1);
    case_end(sink);
}

void accum_cases(struct case_sink *sink)
{
    static const int counts[] = {2, 8, 32, 256};
    static const uint32_t formats[] = {0, BR_RGBA8, BR_RGBA16F};
    operation_cases(sink);
    state_cases(sink);
    for (size_t i = 0; i < BR_COUNT(counts); i++)
        average_case(sink, counts[i]);
    for (size_t i = 0; i < EFFECT_COUNT * BR_COUNT(formats); i++)
        effect_case(sink, (enum effect)(i / BR_COUNT(formats)), formats[i % BR_COUNT(formats)]);
}
