/* What a Fail or a Warn rests on. */
#pragma once

#include <stdint.h>

/* A Fail breaks one of these. */
enum br_rule {
    BR_RULE_BLEND,
    BR_RULE_UNCHANGED_OPERAND,
    BR_RULE_ADVANCED,
    BR_RULE_CONVERSION,
    BR_RULE_SRGB,
    BR_RULE_FOG,
    BR_RULE_TEXTURE,
    BR_RULE_RASTER,
    BR_RULE_SMOOTH,
    BR_RULE_SCISSOR,
    BR_RULE_DISCARD,
    BR_RULE_ALPHA_TEST,
    BR_RULE_STENCIL,
    BR_RULE_DEPTH,
    BR_RULE_MASK,
    BR_RULE_LOGIC_OP,
    BR_RULE_CLEAR,
    BR_RULE_TRANSFER,
    BR_RULE_ACCUM,
    BR_RULE_MULTISAMPLE,
    BR_RULE_DITHER,
    BR_RULE_REPEATABLE,
    BR_RULE_ERROR,
    BR_RULE_EXPECT,
    BR_RULE_COUNT,
};

/*
 * A Warn is a pixel outside its interval that one of these readings explains: the text
 * permits it, or sets no bound, but it goes against a recommendation or the natural reading.
 */
enum br_allowance {
    BR_ALLOW_FLOAT_NOISE,
    BR_ALLOW_SRGB,
    BR_ALLOW_SNORM_FACTOR,
    BR_ALLOW_SNORM_READ,
    BR_ALLOW_MEDIUMP,
    BR_ALLOW_OLD_DITHER,
    BR_ALLOW_ALPHA_REFERENCE,
    BR_ALLOW_COARSE_ALPHA,
    BR_ALLOW_DEPTH_TIE,
    BR_ALLOW_FOG_VERTEX_DISTANCE,
    BR_ALLOW_LINE,
    BR_ALLOW_SMOOTH,
    BR_ALLOW_RESOLVE,
    BR_ALLOW_COVERAGE,
    BR_ALLOWANCE_COUNT,
};

#define BR_ALLOWS(id) (1U << BR_ALLOW_##id)
#define BR_ALL_ALLOWANCES ((1U << BR_ALLOWANCE_COUNT) - 1)

struct br_citation {
    const char *id;      /* stable; results store it */
    const char *section; /* with its document: "OpenGL 4.6 (compatibility) 17.3.6" */
    const char *text;    /* one sentence */
};

extern const struct br_citation br_rules[BR_RULE_COUNT];
extern const struct br_citation br_allowances[BR_ALLOWANCE_COUNT];
