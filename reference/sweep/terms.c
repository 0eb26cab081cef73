/* Splits a tile's factors into what varies by column and what varies by row. */
#include "reference/sweep/rows.h"

#include "reference/enums.h"

#define ONE 255

static void fill_fixed(uint16_t *restrict part, const uint8_t codes[4])
{
    const uint16_t lanes[4] = {codes[0], codes[1], codes[2], codes[3]};
    for (int i = 0; i < BR_TILE_ROW_VALUES; i += 4)
        memcpy(&part[i], lanes, sizeof lanes);
}

static void fill_level(uint16_t *part, uint8_t code)
{
    fill_fixed(part, (const uint8_t[]){code, code, code, code});
}

static void fill_colors(uint16_t *restrict part, const uint8_t *restrict codes)
{
    for (int i = 0; i < BR_TILE_ROW_VALUES; i++)
        part[i] = codes[i];
}

static void fill_alphas(uint16_t *restrict part, const uint8_t *restrict codes)
{
    for (int i = 0; i < BR_TILE_ROW_VALUES; i += 4) {
        uint64_t lanes = codes[i + 3] * UINT64_C(0x0001000100010001);
        memcpy(&part[i], &lanes, sizeof lanes);
    }
}

static void invert(uint16_t *part)
{
    for (int i = 0; i < BR_TILE_ROW_VALUES; i++)
        part[i] = ONE - part[i];
}

static void fill_saturation(uint16_t *columns, uint16_t *rows, const struct br_tile *tile)
{
    fill_alphas(columns, (const uint8_t *)tile->source);
    fill_alphas(rows, (const uint8_t *)tile->destination);
    invert(rows);
    for (int i = 3; i < BR_TILE_ROW_VALUES; i += 4)
        columns[i] = rows[i] = ONE;
}

static void fill_factor(uint16_t *columns, uint16_t *rows, uint32_t factor, uint8_t neutral,
                        const struct br_tile *tile)
{
    uint16_t *varying = columns;
    uint32_t uninverted = factor;
    switch (factor) {
    case BR_SRC_ALPHA_SATURATE:
        fill_saturation(columns, rows, tile);
        return;
    case BR_SRC_COLOR:
    case BR_ONE_MINUS_SRC_COLOR:
        uninverted = BR_SRC_COLOR;
        fill_colors(varying, (const uint8_t *)tile->source);
        break;
    case BR_SRC_ALPHA:
    case BR_ONE_MINUS_SRC_ALPHA:
        uninverted = BR_SRC_ALPHA;
        fill_alphas(varying, (const uint8_t *)tile->source);
        break;
    case BR_DST_COLOR:
    case BR_ONE_MINUS_DST_COLOR:
        uninverted = BR_DST_COLOR;
        varying = rows;
        fill_colors(varying, (const uint8_t *)tile->destination);
        break;
    case BR_DST_ALPHA:
    case BR_ONE_MINUS_DST_ALPHA:
        uninverted = BR_DST_ALPHA;
        varying = rows;
        fill_alphas(varying, (const uint8_t *)tile->destination);
        break;
    case BR_CONSTANT_COLOR:
    case BR_ONE_MINUS_CONSTANT_COLOR:
        uninverted = BR_CONSTANT_COLOR;
        fill_fixed(varying, tile->constant);
        break;
    case BR_CONSTANT_ALPHA:
    case BR_ONE_MINUS_CONSTANT_ALPHA:
        uninverted = BR_CONSTANT_ALPHA;
        fill_level(varying, tile->constant[3]);
        break;
    default:
        fill_level(varying, factor == BR_ONE ? ONE : 0);
    }
    if (factor != uninverted)
        invert(varying);
    fill_level(varying == columns ? rows : columns, neutral);
}

void br_terms_fill(struct br_terms *terms, struct br_sweep_state state, const struct br_tile *tile)
{
    bool has_factors = state.equation != BR_MIN && state.equation != BR_MAX;
    terms->equation = state.equation;
    terms->saturates =
        has_factors && (state.src == BR_SRC_ALPHA_SATURATE || state.dst == BR_SRC_ALPHA_SATURATE);
    uint8_t neutral = terms->saturates ? ONE : 1;
    fill_colors(terms->columns.color, (const uint8_t *)tile->source);
    fill_colors(terms->rows.color, (const uint8_t *)tile->destination);
    fill_factor(terms->columns.source_factor, terms->rows.source_factor,
                has_factors ? state.src : BR_ONE, neutral, tile);
    fill_factor(terms->columns.destination_factor, terms->rows.destination_factor,
                has_factors ? state.dst : BR_ONE, neutral, tile);
    for (int i = 0; i < BR_TILE_ROW_VALUES && !terms->saturates; i++) {
        terms->columns.source_factor[i] *= terms->columns.color[i];
        terms->rows.destination_factor[i] *= terms->rows.color[i];
    }
    for (uint16_t i = 0; i < BR_TILE_ROW_VALUES; i++)
        terms->weights[i] = br_digest_weight(i);
}
