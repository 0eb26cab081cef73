/* Every factor on each side, and every equation, on each kind of target. */
#include "cases/families/families.h"

#include "cases/families/crossings.h"

#include <stdio.h>

struct kind {
    char name[40];
    uint32_t format;
    bool is_pbuffer, srgb_off;
    unsigned index;
};

static bool is_signed_or_float(uint32_t format)
{
    return format == BR_RGBA8_SNORM || br_format_is_float(br_format_find(format));
}

static void start(struct case_sink *sink, const struct kind *kind, const char *about)
{
    use_target(sink, kind->format, about);
    sink->test.scene.target.surface =
        kind->is_pbuffer ? BR_SURFACE_PBUFFER : BR_SURFACE_FRAMEBUFFER;
    if (!kind->srgb_off)
        open_up_format(sink);
    else if (br_api_is_es(sink->api))
        EMIT(DISABLE, BR_FRAMEBUFFER_SRGB);
}

static void finish(struct case_sink *sink, struct blend blend)
{
    set_blend(sink, blend);
    draw_all(sink, 0);
    case_end(sink);
}

static void state_case(struct case_sink *sink, const struct kind *kind, unsigned profiles,
                       struct blend blend, bool is_representable)
{
    bool weighs = blend.equation != BR_MIN && blend.equation != BR_MAX;
    if (!case_begin(sink, profiles, weighs ? "%s.%s.%s.%s" : "%s.%s", kind->name,
                    WORD(EQUATION, blend.equation), FACTOR_WORD(blend.src), FACTOR_WORD(blend.dst)))
        return;
    start(sink, kind, "One blend state on this kind of target.");
    bool is_wide = is_signed_or_float(kind->format) && !is_representable;
    fill(sink, is_wide ? BR_WIDE : BR_NOISE);
    set_fine_source(sink, 0, is_wide ? BR_WIDE : is_representable ? BR_CODES : BR_NOISE);
    if (weighs)
        case_label(sink, "plot", "matrix");
    finish(sink, blend);
}

/*
 * Partners of the 15 source factors, per equation. Each row holds every factor once, and no pair
 * comes to "keep the destination" where a format has no alpha, or only alpha.
 */
static const uint8_t partners[WEIGHING_EQUATIONS][FACTOR_COUNT] = {
    {2, 1, 5, 4, 11, 10, 7, 6, 13, 12, 9, 0, 14, 8, 3},
    {13, 7, 9, 14, 3, 12, 0, 2, 10, 11, 1, 6, 5, 4, 8},
    {10, 8, 14, 0, 6, 9, 11, 13, 1, 7, 3, 4, 2, 5, 12},
};

/* ES 1.1 has nine source and eight destination factors. */
static const uint8_t es1_pairs[][2] = {{0, 2}, {1, 1}, {4, 0}, {5, 8}, {6, 7},
                                       {7, 6}, {8, 9}, {9, 3}, {14, 2}};

/* Drivers rewrite these factors where alpha is missing. The destination cases have DST_ALPHA. */
static bool shows_hidden_alpha(const struct kind *kind, uint32_t factor)
{
    return !br_format_find(kind->format)->bits[3] &&
           (factor == BR_ONE_MINUS_DST_ALPHA || factor == BR_SRC_ALPHA_SATURATE);
}

static void state_cases(struct case_sink *sink, const struct kind *kind)
{
    for (unsigned i = 0; i < BR_COUNT(es1_pairs) && sink->api == BR_API_ES1; i++)
        state_case(
            sink, kind, quick_every(sink, i + kind->index, 9),
            (struct blend){BR_FUNC_ADD, NTH(FACTOR, es1_pairs[i][0]), NTH(FACTOR, es1_pairs[i][1])},
            true);
    if (sink->api == BR_API_ES1)
        return;
    bool takes_all = sink->api == BR_API_GL || sink->api == BR_API_ES3;
    for (unsigned i = 0; i < WEIGHING_EQUATIONS * FACTOR_COUNT; i++) {
        unsigned e = i / FACTOR_COUNT;
        unsigned f = i % FACTOR_COUNT;
        bool is_taken = takes_all || e == (kind->index + sink->api) % WEIGHING_EQUATIONS;
        bool is_key = sink->api == BR_API_GL && e == 0 && shows_hidden_alpha(kind, NTH(FACTOR, f));
        state_case(sink, kind,
                   is_key     ? IN_QUICK
                   : is_taken ? quick_every(sink, i + 4 * kind->index, 30)
                              : IN_NO_PROFILE,
                   (struct blend){NTH(EQUATION, e), NTH(FACTOR, f), NTH(FACTOR, partners[e][f])},
                   i % 2 == 0 || i == 1);
    }
    for (unsigned e = 1; e < EQUATION_COUNT; e++)
        state_case(sink, kind, quick_every(sink, e + kind->index, 12),
                   (struct blend){NTH(EQUATION, e), BR_ONE, BR_ONE}, e != 3);
}

/* A driver may keep a cleared, an uploaded and a drawn buffer in different forms. */
static void destination_cases(struct case_sink *sink, const struct kind *kind)
{
    static const char *const origins[] = {"cleared", "uploaded", "drawn"};
    /* It reads destination alpha, so that alpha hidden in a format without one shows. */
    const struct blend blend = {BR_FUNC_ADD, BR_DST_ALPHA, BR_SRC_ALPHA};
    for (unsigned i = 0; i < BR_COUNT(origins); i++) {
        if (!case_begin(sink, i == 1 ? IN_STANDARD : quick_on_main(sink), "%s.destination_%s",
                        kind->name, origins[i]))
            continue;
        start(sink, kind, "Blending reads the destination rightly, however it came to be.");
        set_fine_source(sink, 0, BR_CODES);
        if (i == 0) {
            EMIT(CLEAR_COLOR, 0.2, 0.4, 0.8, 1.0 / 3);
            EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
        } else if (i == 1) {
            fill(sink, BR_NOISE);
        } else {
            draw_all(sink, 0);
            set_fine_source(sink, 0, BR_CODES);
        }
        finish(sink, blend);
    }
}

static void dither_cases(struct case_sink *sink, const struct kind *kind)
{
    for (unsigned dithers = 0; dithers < 2; dithers++) {
        if (!case_begin(sink, quick_every(sink, kind->index + 2 * dithers, 5), "%s.dither_%s",
                        kind->name, dithers ? "on" : "off"))
            continue;
        start(sink, kind,
              dithers ? "Dithering picks one of the two neighbouring values, in clears and blends."
                      : "Without dithering, equal inputs give equal outputs wherever they lie.");
        if (dithers)
            EMIT(ENABLE, BR_DITHER);
        EMIT(CLEAR_COLOR, 0.31, 0.52, 0.73, 0.44);
        EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
        set_fine_source(sink, 0, BR_TILES);
        finish(sink, BLEND_OVER);
    }
}

static void unblended_case(struct case_sink *sink, const struct kind *kind, bool is_integer)
{
    if (!case_begin(sink, is_integer ? IN_QUICK : quick_every(sink, kind->index, 5), "%s.%s",
                    kind->name, is_integer ? "blending_skipped" : "unblended"))
        return;
    start(sink, kind,
          is_integer ? "An integer target takes the source as it is, though blending is on."
                     : "The source is converted to one of its two nearest values.");
    fill(sink, BR_NOISE);
    set_fine_source(sink, 0, is_integer ? BR_CODES : BR_WIDE);
    if (is_integer)
        set_blend(sink, BLEND_OVER);
    draw_all(sink, 0);
    case_end(sink);
}

static void kind_cases(struct case_sink *sink, const struct kind *kind)
{
    bool is_integer = br_format_is_integer(br_format_find(kind->format));
    unblended_case(sink, kind, is_integer);
    if (is_integer)
        return;
    if (kind->format != BR_RGBA8 || kind->is_pbuffer)
        state_cases(sink, kind);
    destination_cases(sink, kind);
    dither_cases(sink, kind);
}

void format_cases(struct case_sink *sink)
{
    struct kind kind = {0};
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(FORMAT), row)); kind.index++) {
        kind.format = row->value;
        snprintf(kind.name, sizeof kind.name, "%s", WORD(FORMAT, row->value));
        if (api_can(sink, row->needs))
            kind_cases(sink, &kind);
    }
    kind_cases(sink, &(struct kind){"srgb8_alpha8_off", BR_SRGB8_ALPHA8, .srgb_off = true, 100});
    kind_cases(sink, &(struct kind){"pbuffer", BR_RGBA8, .is_pbuffer = true, .index = 101});
    crossing_cases(sink);
}
