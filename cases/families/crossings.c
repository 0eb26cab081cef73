/* Each feature on each kind of target: drivers keep separate paths for these targets. */
#include "cases/families/crossings.h"

static const struct place {
    const char *name;
    uint32_t format;
    enum br_surface surface;
    int samples;
} places[] = {
    {"pbuffer", BR_RGBA8, BR_SURFACE_PBUFFER, 0},
    {"multisampled", BR_RGBA8, BR_SURFACE_FRAMEBUFFER, 4},
    {"srgb8_alpha8", BR_SRGB8_ALPHA8, BR_SURFACE_FRAMEBUFFER, 0},
    {"alpha8", BR_ALPHA8, BR_SURFACE_FRAMEBUFFER, 0},
    {"rgba16f", BR_RGBA16F, BR_SURFACE_FRAMEBUFFER, 0},
    {"rgb565", BR_RGB565, BR_SURFACE_FRAMEBUFFER, 0},
    {"rgb10_a2", BR_RGB10_A2, BR_SURFACE_FRAMEBUFFER, 0},
};

/* Each comes after the calls for "over". */
static const struct feature {
    const char *name;
    struct br_command calls[3];
    unsigned count;
} features[] = {
    /* clang-format off */
    {"constant",    {CALL(BLEND_FUNC, BR_CONSTANT_COLOR, BR_CONSTANT_ALPHA), CALL(BLEND_COLOR, 0.8, 0.6, 0.2, 0.4)}, 2},
    {"separate_factors", {CALL(BLEND_FUNC_SEPARATE, BR_ONE, BR_SRC_ALPHA, BR_DST_ALPHA, BR_ZERO)}, 1},
    {"separate_equations", {CALL(BLEND_EQUATION_SEPARATE, BR_FUNC_SUBTRACT, BR_FUNC_REVERSE_SUBTRACT)}, 1},
    {"color_mask",  {CALL(COLOR_MASK, 1, 0, 0, 1)}, 1},
    {"scissor",     {CALL(ENABLE, BR_SCISSOR_TEST), CALL(SCISSOR, 5, 3, 19, 22)}, 2},
    {"depth_test",  {CALL(ENABLE, BR_DEPTH_TEST), CALL(CLEAR_DEPTH, 0.5), CALL(CLEAR, BR_DEPTH_BUFFER_BIT)}, 3},
    {"alpha_test",  {CALL(ENABLE, BR_ALPHA_TEST), CALL(ALPHA_FUNC, BR_GEQUAL, 0.5)}, 2},
    {"fog",         {CALL(ENABLE, BR_FOG), CALL(FOG_FV, BR_FOG_COLOR, 1, 0.6, 0.2, 0)}, 2},
    {"second_source", {CALL(SHADER, BR_SECOND_SOURCE), CALL(TEXTURE_COLOR, 1, BR_RGBA8, 0.8, 0.6, 0.2, 0.4), CALL(BLEND_FUNC, BR_SRC1_COLOR, BR_SRC1_ALPHA)}, 3},
    {"advanced",    {CALL(SHADER, BR_ADVANCED_BLEND), CALL(BLEND_EQUATION, BR_MULTIPLY)}, 2},
    /* clang-format on */
};

/* Plain premultiplied colours, as a texel may be taken anywhere in a multisampled pixel. */
static void draw_swatches(struct case_sink *sink, bool is_advanced)
{
    static const double colors[4][4] = {
        {204, 51, 102, 255}, {17, 34, 68, 85}, {51, 170, 119, 170}, {34, 17, 0, 51}};
    for (int i = 0; i < 4; i++) {
        EMIT(COLOR_UB, colors[i][0], colors[i][1], colors[i][2], colors[i][3]);
        if (is_advanced)
            EMIT0(BLEND_BARRIER);
        draw_column(sink, i, 4, i < 2 ? -0.5 : 0.75);
    }
}

static void crossing_case(struct case_sink *sink, const struct place *place,
                          const struct feature *feature)
{
    bool is_main = sink->api == BR_API_GL || sink->api == BR_API_ES3;
    /* The first four places differ most from a plain texture. */
    bool is_quick = sink->api == BR_API_GL && place < places + 4;
    if (!case_begin(sink,
                    is_quick  ? IN_QUICK
                    : is_main ? IN_STANDARD
                              : IN_NO_PROFILE,
                    "%s.with_%s", place->name, feature->name))
        return;
    use_target(sink, place->format, "One feature together with blending on this kind of target.");
    sink->test.scene.target.surface = place->surface;
    sink->test.scene.target.samples = place->samples;
    open_up_format(sink);
    EMIT(CLEAR_COLOR, 0.2, 0.4, 0.6, 2.0 / 3);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    set_blend(sink, BLEND_OVER);
    for (unsigned i = 0; i < feature->count; i++)
        br_scene_append(&sink->test.scene, &feature->calls[i]);
    draw_swatches(sink, feature->calls[1].op == BR_OP_BLEND_EQUATION);
    case_end(sink);
}

void crossing_cases(struct case_sink *sink)
{
    for (size_t p = 0; p < BR_COUNT(places); p++) {
        for (size_t f = 0; f < BR_COUNT(features); f++)
            crossing_case(sink, &places[p], &features[f]);
    }
}
