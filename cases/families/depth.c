/* The depth test and the depth mask, with and without blending. */
#include "cases/families/families.h"

/* Four columns: nearer than z = 0, level with it, farther, and as cleared. */
static void lay_columns(struct case_sink *sink)
{
    EMIT(ENABLE, BR_DEPTH_TEST);
    for (int i = 0; i < 3; i++)
        draw_column(sink, i, 4, 0.5 * (i - 1));
    set_source(sink, 0, BR_NOISE);
}

/* The same geometry as lay_columns, so that the second column ties exactly. */
static void draw_over_columns(struct case_sink *sink)
{
    for (int i = 0; i < 4; i++)
        draw_column(sink, i, 4, 0);
}

static void finish(struct case_sink *sink)
{
    reveal_depth(sink);
    case_end(sink);
}

static void state_case(struct case_sink *sink, unsigned index)
{
    uint32_t func = NTH(COMPARE, index / 8);
    bool tests = index & 4;
    bool writes = index & 2;
    bool blends = index & 1;
    bool is_key = sink->is_primary_api && tests && writes && blends;
    if (!case_begin(sink, is_key ? IN_QUICK : quick_every(sink, index, 11),
                    "%s.test_%s.mask_%s.blend_%s", WORD(COMPARE, func), tests ? "on" : "off",
                    writes ? "on" : "off", blends ? "on" : "off"))
        return;
    use_noisy_target(sink, BR_RGBA8,
                     "Fragments before, at and behind stored depths; later rows show the depth.");
    if (blends)
        set_blend(sink, BLEND_OVER);
    lay_columns(sink);
    if (!tests)
        EMIT(DISABLE, BR_DEPTH_TEST);
    EMIT(DEPTH_FUNC, func);
    EMIT(DEPTH_MASK, writes);
    draw_over_columns(sink);
    finish(sink);
}

static bool begin(struct case_sink *sink, const char *name, bool writes, const char *about)
{
    if (!case_begin(sink, quick_on_main(sink), "%s.mask_%s", name, writes ? "on" : "off"))
        return false;
    use_noisy_target(sink, BR_RGBA8, about);
    lay_columns(sink);
    EMIT(DEPTH_MASK, writes);
    return true;
}

static void clear_cases(struct case_sink *sink, bool writes)
{
    if (begin(sink, "clear", writes, "Clear obeys the depth mask, and ignores the test.")) {
        EMIT(DEPTH_FUNC, BR_NEVER);
        EMIT(CLEAR_DEPTH, 0.25);
        EMIT(CLEAR, BR_DEPTH_BUFFER_BIT);
        finish(sink);
    }
    if (begin(sink, "clear_all", writes, "A clear of all buffers obeys the depth mask too.")) {
        EMIT(DISABLE, BR_DEPTH_TEST);
        EMIT(CLEAR, BR_COLOR_BUFFER_BIT | BR_DEPTH_BUFFER_BIT | BR_STENCIL_BUFFER_BIT);
        finish(sink);
    }
}

static void layer_cases(struct case_sink *sink, bool writes)
{
    if (begin(sink, "transparent", writes,
              "A fragment with alpha 0 writes depth like any other.")) {
        set_blend(sink, BLEND_OVER);
        EMIT(COLOR, 1, 1, 1, 0);
        draw_all(sink, -0.125);
        finish(sink);
    }
    if (begin(sink, "opaque_then_translucent", writes,
              "Translucent layers stay behind opaque ones, and hide each other only if they "
              "write depth.")) {
        set_blend(sink, BLEND_OVER);
        draw_all(sink, -0.125);
        set_source(sink, 0, BR_NOISE);
        draw_all(sink, 0.375);
        finish(sink);
    }
    if (begin(sink, "sloped", writes, "Depth is interpolated, and mapped to the depth range.")) {
        set_blend(sink, BLEND_OVER);
        EMIT(DEPTH_RANGE, 0.875, 0.0625);
        EMIT(BEGIN, BR_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            EMIT(TEX_COORD, corner & 1, corner >> 1);
            add_vertex(sink, corner & 1 ? 1 : -1, corner & 2 ? 1 : -1,
                       (corner & 1 ? 0.3 : -0.3) + (corner & 2 ? -0.55 : 0.55));
        }
        EMIT0(END);
        EMIT(DEPTH_RANGE, 0, 1);
        finish(sink);
    }
}

static void shader_cases(struct case_sink *sink, bool writes)
{
    static const struct {
        const char *name, *about;
        uint32_t flags;
    } shaders[] = {
        {"discard", "A discarded fragment writes neither colour nor depth.", BR_DISCARD},
        {"written_depth", "The test and the write use the shader's depth.", BR_WRITE_DEPTH},
        {"discard_written_depth", "A shader both discards and writes depth.",
         BR_DISCARD | BR_WRITE_DEPTH},
    };
    for (size_t i = 0; i < BR_COUNT(shaders); i++) {
        if (!begin(sink, shaders[i].name, writes, shaders[i].about))
            continue;
        set_blend(sink, BLEND_OVER);
        EMIT(SHADER, shaders[i].flags);
        if (shaders[i].flags & BR_WRITE_DEPTH)
            set_source(sink, 1, BR_NOISE);
        draw_all(sink, -0.375);
        finish(sink);
    }
}

/* Depths from 2^-8 to 2^-15 apart, or down to 2^-17, which takes more than 16 bits to tell. */
static void resolution_case(struct case_sink *sink, bool is_fine)
{
    if (!case_begin(sink, quick_on_main(sink), "resolution.%s", is_fine ? "fine" : "coarse"))
        return;
    use_noisy_target(sink, BR_RGBA8, "Depth tells apart what the bits that it reports can.");
    EMIT(ENABLE, BR_DEPTH_TEST);
    /* The arithmetic's leeway shrinks with the range, and the buffer's steps do not. */
    double range = is_fine ? 0x1p-5 : 1;
    EMIT(DEPTH_RANGE, 0, range);
    for (int is_nearer = 0; is_nearer < 2; is_nearer++) {
        for (int i = 0; i < 16; i++) {
            double gap = is_fine ? 0x1p-17 : 0x1p-8 / (1 << i / 2);
            draw_column(sink, i, 16, 2 * (0.125 + i * 0x1.1111p-8 - is_nearer * gap / range) - 1);
        }
        set_source(sink, 0, BR_NOISE);
    }
    case_end(sink);
}

void depth_cases(struct case_sink *sink)
{
    for (unsigned i = 0; i < 64; i++)
        state_case(sink, i);
    for (int writes = 0; writes < 2; writes++) {
        clear_cases(sink, writes);
        layer_cases(sink, writes);
        shader_cases(sink, writes);
    }
    resolution_case(sink, false);
    resolution_case(sink, true);
}
