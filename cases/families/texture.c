/* Where a fragment's colour and alpha come from: textures and vertices. */
#include "cases/families/families.h"

static void finish_blended(struct case_sink *sink, bool is_fixed)
{
    if (!is_fixed)
        EMIT(SHADER, BR_GLSL);
    set_blend(sink, BLEND_OVER);
    draw_all(sink, 0);
    case_end(sink);
}

static void unit_cases(struct case_sink *sink, bool is_fixed)
{
    static const uint32_t formats[] = {BR_RGBA8, BR_RGB8, BR_ALPHA8};
    const char *shading = is_fixed ? "fixed" : "glsl";
    for (unsigned i = 0; i < 9; i++) {
        uint32_t mode = NTH(ENV_MODE, i % 3);
        uint32_t second_mode = NTH(ENV_MODE, i / 3);
        if (case_begin(sink, quick_every(sink, i, is_fixed ? 2 : 8), "%s.one.%s.%s", shading,
                       WORD(FORMAT, formats[i / 3]), WORD(ENV_MODE, mode))) {
            use_target(sink, BR_RGBA8, "One texture gives colour, alpha or both to a blend.");
            fill(sink, BR_NOISE);
            set_source_as(sink, 0, formats[i / 3], BR_NOISE);
            set_env_mode(sink, 0, mode);
            set_seeded_color(sink);
            finish_blended(sink, is_fixed);
        }
        if (case_begin(sink, quick_every(sink, i, is_fixed ? 4 : 8), "%s.two.%s.%s", shading,
                       WORD(ENV_MODE, mode), WORD(ENV_MODE, second_mode))) {
            use_noisy_target(sink, BR_RGBA8, "Two textures combine in one pass.");
            set_source(sink, 1, BR_NOISE);
            set_env_mode(sink, 0, mode);
            set_env_mode(sink, 1, second_mode);
            set_seeded_color(sink);
            finish_blended(sink, is_fixed);
        }
    }
}

static void vertex_alpha_case(struct case_sink *sink, const char *name, uint32_t shade_model,
                              double far_w)
{
    if (!case_begin(sink, quick_on_main(sink), "vertex_alpha.%s", name))
        return;
    use_target(sink, BR_RGBA8, "Colour and alpha are interpolated from the vertices.");
    fill(sink, BR_NOISE);
    set_blend(sink, BLEND_OVER);
    EMIT(SHADE_MODEL, shade_model);
    EMIT(BEGIN, BR_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        double w = corner & 1 ? far_w : 1;
        EMIT(COLOR_UB, corner & 2 ? 255 : 0, 85 * corner, corner == 1 ? 255 : 40,
             corner == 2 ? 100 : 85 * corner);
        EMIT(VERTEX, corner & 1 ? w : -w, corner & 2 ? w : -w, 0, w);
    }
    EMIT0(END);
    case_end(sink);
}

static void light_map_case(struct case_sink *sink, bool in_one_pass)
{
    if (!case_begin(sink, in_one_pass ? IN_STANDARD : IN_QUICK, "light_map.%s",
                    in_one_pass ? "one_pass" : "second_pass"))
        return;
    use_target(sink, BR_RGBA8,
               in_one_pass ? "A second texture unit lights a wall."
                           : "A second pass under LEQUAL multiplies a wall by its light map.");
    use_size(sink, 128, 128);
    as_picture(sink, in_one_pass ? "A light map in one pass" : "A light map as a second pass");
    set_source(sink, 0, BR_BRICKS);
    EMIT(ENABLE, BR_DEPTH_TEST);
    EMIT(DEPTH_FUNC, BR_LEQUAL);
    if (in_one_pass)
        set_source(sink, 1, BR_LIGHT);
    else /* on for both passes, so that the depths must tie */
        set_blend(sink, (struct blend){BR_FUNC_ADD, BR_ONE, BR_ZERO});
    for (int pass = 0; pass < 2 - in_one_pass; pass++) {
        if (pass) {
            set_source(sink, 0, BR_LIGHT);
            EMIT(BLEND_FUNC, BR_DST_COLOR, BR_ZERO);
            EMIT(DEPTH_MASK, false);
        }
        EMIT(BEGIN, BR_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            EMIT(TEX_COORD, corner & 1, corner >> 1);
            EMIT(MULTI_TEX_COORD, BR_TEXTURE1, corner & 1, corner >> 1);
            add_vertex(sink, corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, 0.31 * corner - 0.4);
        }
        EMIT0(END);
    }
    case_end(sink);
}

static void chroma_key_case(struct case_sink *sink)
{
    if (!case_begin(sink, quick_on_main(sink), "chroma_key"))
        return;
    use_target(sink, BR_RGBA8, "A shader discards the green ground of a figure.");
    as_picture(sink, "Chroma keying");
    use_size(sink, 64, 64);
    fill(sink, BR_LANDSCAPE);
    set_source(sink, 0, BR_GREEN_SCREEN);
    EMIT(SHADER, BR_CHROMA_KEY);
    draw_all(sink, 0);
    case_end(sink);
}

void texture_cases(struct case_sink *sink)
{
    if (api_can(sink, BR_NEEDS(FIXED_FUNCTION)))
        unit_cases(sink, true);
    unit_cases(sink, false);
    vertex_alpha_case(sink, "smooth", BR_SMOOTH, 1);
    vertex_alpha_case(sink, "perspective", BR_SMOOTH, 3);
    vertex_alpha_case(sink, "flat", BR_FLAT, 1);
    light_map_case(sink, false);
    light_map_case(sink, true);
    chroma_key_case(sink);
}
