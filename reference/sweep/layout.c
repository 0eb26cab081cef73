#include "reference/sweep/layout.h"

#include "reference/enums.h"
#include "reference/hash.h"

#define CODES 256U
#define MOST_WHOLE_VARIABLES 4

/*
 * A colour channel is its position xor one of these, so that a driver that mixes channels up
 * shows. Xor keeps aligned runs of four together, which the error map relies on.
 */
static const uint8_t source_masks[3] = {0x35, 0x9a, 0xe3};
static const uint8_t destination_masks[3] = {0xc6, 0x59, 0xac};
static const uint8_t constant_masks[3] = {0x6d, 0xb2, 0xd7};

const char *br_variable_name(enum br_variable variable)
{
    static const char *const names[BR_VARIABLE_COUNT] = {
        "source", "destination", "source_alpha", "destination_alpha", "constant", "constant_alpha",
    };
    return names[variable];
}

static unsigned factor_variables(uint32_t factor)
{
    switch (factor) {
    case BR_SRC_COLOR:
    case BR_ONE_MINUS_SRC_COLOR:
        return BR_VARIES(SOURCE);
    case BR_DST_COLOR:
    case BR_ONE_MINUS_DST_COLOR:
        return BR_VARIES(DESTINATION);
    case BR_SRC_ALPHA:
    case BR_ONE_MINUS_SRC_ALPHA:
        return BR_VARIES(SOURCE_ALPHA);
    case BR_DST_ALPHA:
    case BR_ONE_MINUS_DST_ALPHA:
        return BR_VARIES(DESTINATION_ALPHA);
    case BR_CONSTANT_COLOR:
    case BR_ONE_MINUS_CONSTANT_COLOR:
        return BR_VARIES(CONSTANT);
    case BR_CONSTANT_ALPHA:
    case BR_ONE_MINUS_CONSTANT_ALPHA:
        return BR_VARIES(CONSTANT_ALPHA);
    case BR_SRC_ALPHA_SATURATE:
        return BR_VARIES(SOURCE_ALPHA) | BR_VARIES(DESTINATION_ALPHA);
    default:
        return 0;
    }
}

static unsigned state_variables(struct br_sweep_state state)
{
    if (state.equation == BR_MIN || state.equation == BR_MAX)
        return BR_VARIES(SOURCE) | BR_VARIES(DESTINATION);
    return (state.src == BR_ZERO ? 0 : BR_VARIES(SOURCE)) | factor_variables(state.src) |
           (state.dst == BR_ZERO ? 0 : BR_VARIES(DESTINATION)) | factor_variables(state.dst);
}

static bool has_all(const struct br_sweep *sweep, unsigned variables)
{
    return (sweep->variables & variables) == variables;
}

bool br_sweep_uses_constant(const struct br_sweep *sweep)
{
    return sweep->variables & (BR_VARIES(CONSTANT) | BR_VARIES(CONSTANT_ALPHA));
}

/* The digits of a tile's index, lowest first. A new destination costs most, so it comes last. */
enum digit {
    DIGIT_CONSTANT,
    DIGIT_CONSTANT_OFFSET,
    DIGIT_SOURCE_OFFSET,
    DIGIT_DESTINATION_OFFSET,
    DIGIT_COUNT,
};

static bool has_digit(const struct br_sweep *sweep, enum digit digit)
{
    switch (digit) {
    case DIGIT_CONSTANT:
        return br_sweep_uses_constant(sweep) && !sweep->is_sampled;
    case DIGIT_CONSTANT_OFFSET:
        return has_all(sweep, BR_VARIES(CONSTANT) | BR_VARIES(CONSTANT_ALPHA));
    case DIGIT_SOURCE_OFFSET:
        return has_all(sweep, BR_VARIES(SOURCE) | BR_VARIES(SOURCE_ALPHA));
    default:
        return has_all(sweep, BR_VARIES(DESTINATION) | BR_VARIES(DESTINATION_ALPHA));
    }
}

struct br_sweep br_sweep_make(struct br_sweep_state state, uint64_t seed)
{
    struct br_sweep sweep = {
        .state = state, .variables = state_variables(state), .tile_count = 1, .seed = seed};
    sweep.variable_count = __builtin_popcount(sweep.variables);
    sweep.is_sampled = sweep.variable_count > MOST_WHOLE_VARIABLES;
    for (enum digit digit = 0; digit < DIGIT_COUNT; digit++)
        sweep.tile_count *= has_digit(&sweep, digit) ? CODES : 1;
    return sweep;
}

static inline void set_color(uint8_t color[4], unsigned position, const uint8_t masks[3],
                             unsigned alpha_offset)
{
    for (int c = 0; c < 3; c++)
        color[c] = (uint8_t)(position ^ masks[c]);
    color[3] = (uint8_t)(position + alpha_offset);
}

void br_sweep_tile(const struct br_sweep *sweep, uint32_t index, struct br_tile *tile)
{
    unsigned digits[DIGIT_COUNT] = {0};
    if (sweep->is_sampled)
        digits[DIGIT_CONSTANT] = br_hash(sweep->seed, index) % CODES;
    for (enum digit digit = 0; digit < DIGIT_COUNT; digit++) {
        if (has_digit(sweep, digit)) {
            digits[digit] = index % CODES;
            index /= CODES;
        }
    }
    for (unsigned i = 0; i < BR_TILE_SIZE; i++) {
        set_color(tile->source[i], i, source_masks, digits[DIGIT_SOURCE_OFFSET]);
        set_color(tile->destination[i], i, destination_masks, digits[DIGIT_DESTINATION_OFFSET]);
    }
    set_color(tile->constant, digits[DIGIT_CONSTANT], constant_masks,
              digits[DIGIT_CONSTANT_OFFSET]);
}

void br_tile_paint(const struct br_tile *tile, uint8_t *pixels)
{
    for (int y = 0; y < BR_TILE_SIZE; y++) {
        uint32_t pixel;
        memcpy(&pixel, tile->destination[y], sizeof pixel);
        for (int x = 0; x < BR_TILE_SIZE; x++, pixels += sizeof pixel)
            memcpy(pixels, &pixel, sizeof pixel);
    }
}

static enum br_variable axis(const struct br_sweep *sweep, enum br_variable color,
                             enum br_variable alpha)
{
    return has_all(sweep, 1U << alpha) && !has_all(sweep, 1U << color) ? alpha : color;
}

enum br_variable br_sweep_column_variable(const struct br_sweep *sweep)
{
    return axis(sweep, BR_VARIABLE_SOURCE, BR_VARIABLE_SOURCE_ALPHA);
}

enum br_variable br_sweep_row_variable(const struct br_sweep *sweep)
{
    return axis(sweep, BR_VARIABLE_DESTINATION, BR_VARIABLE_DESTINATION_ALPHA);
}

uint8_t br_sweep_column_value(const struct br_sweep *sweep, int x, int channel)
{
    bool is_color = br_sweep_column_variable(sweep) == BR_VARIABLE_SOURCE;
    return (uint8_t)(is_color ? x ^ source_masks[channel] : x);
}

uint8_t br_sweep_row_value(const struct br_sweep *sweep, int y, int channel)
{
    bool is_color = br_sweep_row_variable(sweep) == BR_VARIABLE_DESTINATION;
    return (uint8_t)(is_color ? y ^ destination_masks[channel] : y);
}
