#include "reference/sweep/tests/support.h"

#include "reference/enums.h"
#include "reference/hash.h"

void list_states(struct br_sweep_state states[STATE_COUNT])
{
    static const uint32_t equations[] = {BR_FUNC_ADD, BR_FUNC_SUBTRACT, BR_FUNC_REVERSE_SUBTRACT};
    for (int i = 0; i < 3; i++) {
        for (const struct br_enum *src = NULL; (src = br_enum_next(BR_IN(FACTOR), src));) {
            for (const struct br_enum *dst = NULL; (dst = br_enum_next(BR_IN(FACTOR), dst));)
                *states++ = (struct br_sweep_state){equations[i], src->value, dst->value};
        }
    }
    states[0] = (struct br_sweep_state){BR_MIN, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA};
    states[1] = (struct br_sweep_state){BR_MAX, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA};
}

uint32_t next_random(uint64_t *random)
{
    *random = br_hash(*random, 1);
    return (uint32_t)(*random >> 32);
}

struct br_sweep_input input_at(const struct br_tile *tile, int x, int y)
{
    struct br_sweep_input input;
    memcpy(input.source, tile->source[x], 4);
    memcpy(input.destination, tile->destination[y], 4);
    memcpy(input.constant, tile->constant, 4);
    return input;
}

uint8_t *value_at(uint8_t *pixels, int x, int y, int channel)
{
    return &pixels[y * BR_TILE_ROW_VALUES + 4 * x + channel];
}

static int model_code(enum model model, struct br_sweep_expected expected, uint8_t chance)
{
    if (model == MODEL_ANY_LEGAL)
        return expected.low + chance * (expected.high - expected.low + 1) / 256;
    return (expected.exact + (model == MODEL_NEAREST ? BR_PARTS_PER_STEP / 2 : 0)) /
           BR_PARTS_PER_STEP;
}

void draw_tile(enum model model, struct br_sweep_state state, const struct br_tile *tile,
               uint64_t *random, uint8_t *pixels)
{
    for (int y = 0; y < BR_TILE_SIZE; y++) {
        for (int x = 0; x < BR_TILE_SIZE; x++) {
            struct br_sweep_input input = input_at(tile, x, y);
            uint32_t chances = next_random(random);
            for (int c = 0; c < 4; c++, chances >>= 8)
                *pixels++ =
                    (uint8_t)model_code(model, br_sweep_expect(state, &input, c), (uint8_t)chances);
        }
    }
}
