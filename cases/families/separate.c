/* RGB and alpha with their own factors and equations. */
#include "cases/families/families.h"

/* The smallest prime that is not below the number of factors. */
#define PRIME 17

static void state_case(struct case_sink *sink, unsigned profiles, const char *kind,
                       struct blend rgb, struct blend alpha, const char *about)
{
    if (!case_begin(sink, profiles, "%s.%s.%s.%s.%s.%s.%s", kind, WORD(EQUATION, rgb.equation),
                    FACTOR_WORD(rgb.src), FACTOR_WORD(rgb.dst), WORD(EQUATION, alpha.equation),
                    FACTOR_WORD(alpha.src), FACTOR_WORD(alpha.dst)))
        return;
    use_noisy_target(sink, BR_RGBA8, about);
    set_separate_blend(sink, rgb, alpha);
    draw_all(sink, 0);
    case_end(sink);
}

/* MIN and MAX hide the factors, so each takes one of the 17 levels only. */
static uint32_t equation_at(unsigned level)
{
    return NTH(EQUATION, level < FACTOR_COUNT ? level % WEIGHING_EQUATIONS : level - 12);
}

/* The two spare levels go to the factors of "over". */
static uint32_t factor_at(unsigned level)
{
    return NTH(FACTOR, level < FACTOR_COUNT ? level : level - 9);
}

/* An orthogonal array: modulo a prime, any two lines a + k*b take every pair of levels once. */
static void pairwise_cases(struct case_sink *sink)
{
    for (unsigned row = 0; row < PRIME * PRIME; row++) {
        unsigned levels[6];
        for (unsigned k = 0; k < 6; k++)
            levels[k] = (row / PRIME + k * (row % PRIME) + k * k * (sink->api + 1)) % PRIME;
        state_case(
            sink, quick_every(sink, row, 29), "pairs",
            (struct blend){equation_at(levels[0]), factor_at(levels[1]), factor_at(levels[2])},
            (struct blend){equation_at(levels[3]), factor_at(levels[4]), factor_at(levels[5])},
            "One row of an array in which every pair of the six settings' values meets.");
    }
}

/* Drivers test whether the halves are alike, and tend to leave one setting out of that test. */
static void near_twin_cases(struct case_sink *sink)
{
    static const char about[] = "The RGB and alpha halves differ in one setting only.";
    const struct blend base = {BR_FUNC_ADD, BR_DST_ALPHA, BR_SRC_ALPHA};
    for (unsigned i = 0; i < EQUATION_COUNT * EQUATION_COUNT; i++) {
        struct blend rgb = base;
        struct blend alpha = base;
        rgb.equation = NTH(EQUATION, i / EQUATION_COUNT);
        alpha.equation = NTH(EQUATION, i % EQUATION_COUNT);
        if (rgb.equation != alpha.equation)
            state_case(sink, quick_every(sink, i, 7), "only_equation", rgb, alpha, about);
    }
    /* The four APIs share the ordered pairs of factors between them. */
    unsigned share = sink->api < BR_API_ES1 ? sink->api : sink->api - 1;
    for (unsigned i = 0; i < FACTOR_COUNT * (FACTOR_COUNT - 1); i++) {
        unsigned first = i % FACTOR_COUNT;
        unsigned distance = i / FACTOR_COUNT + 1;
        uint32_t one = NTH(FACTOR, first);
        uint32_t other = NTH(FACTOR, (first + distance) % FACTOR_COUNT);
        unsigned profiles = distance % 4 == share ? quick_every(sink, i, 16) : IN_NO_PROFILE;
        state_case(sink, profiles, "only_source", (struct blend){BR_FUNC_ADD, one, base.dst},
                   (struct blend){BR_FUNC_ADD, other, base.dst}, about);
        state_case(sink, profiles, "only_destination", (struct blend){BR_FUNC_ADD, base.src, one},
                   (struct blend){BR_FUNC_ADD, base.src, other}, about);
    }
}

void separate_cases(struct case_sink *sink)
{
    if (!api_can(sink, BR_NEEDS(FULL_BLEND)))
        return;
    state_case(sink, IN_QUICK, "common", BLEND_OVER,
               (struct blend){BR_FUNC_ADD, BR_ONE, BR_ONE_MINUS_SRC_ALPHA},
               "Straight colours over a destination whose alpha stays a coverage.");
    pairwise_cases(sink);
    near_twin_cases(sink);
}
