/* One case for each blend state, over every 8-bit input. */
#include "cases/exhaustive/exhaustive.h"

#include "cases/generator.h"

#include <stdio.h>

#define MOST_VARIABLES_OF_EXHAUSTIVE 3
#define COST_OF_A_CASE 30000
#define COST_OF_A_TILE 400

/* Calls that change nothing are left out, so that OpenGL ES 1 keeps the states that it has. */
static void emit_blend(struct br_scene *scene, const struct br_sweep *sweep,
                       const uint8_t constant[4])
{
    BR_EMIT(scene, ENABLE, BR_BLEND);
    BR_EMIT(scene, BLEND_FUNC, sweep->state.src, sweep->state.dst);
    if (sweep->state.equation != BR_FUNC_ADD)
        BR_EMIT(scene, BLEND_EQUATION, sweep->state.equation);
    if (br_sweep_uses_constant(sweep))
        BR_EMIT(scene, BLEND_COLOR, constant[0] / 255.0, constant[1] / 255.0, constant[2] / 255.0,
                constant[3] / 255.0);
    BR_EMIT(scene, TEXTURED_RECT, -1, -1, 1, 1, 0);
}

struct br_sweep_state exhaustive_state(const struct br_scene *scene)
{
    struct br_sweep_state state = {BR_FUNC_ADD, BR_ONE, BR_ZERO};
    for (size_t i = 0; i < scene->command_count; i++) {
        const struct br_command *command = &scene->commands[i];
        if (command->op == BR_OP_BLEND_EQUATION) {
            state.equation = (uint32_t)command->args[0];
        } else if (command->op == BR_OP_BLEND_FUNC) {
            state.src = (uint32_t)command->args[0];
            state.dst = (uint32_t)command->args[1];
        }
    }
    return state;
}

void exhaustive_pixel_scene(struct br_scene *scene, const struct br_sweep *sweep,
                            const struct br_sweep_input *input)
{
    const uint8_t *source = input->source;
    const uint8_t *destination = input->destination;
    br_scene_init(scene);
    scene->target.width = scene->target.height = 1;
    BR_EMIT(scene, UPLOAD_COLOR, destination[0] / 255.0, destination[1] / 255.0,
            destination[2] / 255.0, destination[3] / 255.0);
    BR_EMIT(scene, TEXTURE_COLOR, 0, BR_RGBA8, source[0] / 255.0, source[1] / 255.0,
            source[2] / 255.0, source[3] / 255.0);
    emit_blend(scene, sweep, input->constant);
}

static void add_case(struct case_sink *sink, struct br_sweep_state state, const char *words)
{
    struct br_sweep sweep = br_sweep_make(state, 0);
    unsigned profiles = !sink->is_primary_api                                  ? IN_NO_PROFILE
                        : sweep.variable_count <= MOST_VARIABLES_OF_EXHAUSTIVE ? IN_EXHAUSTIVE
                                                                               : IN_FULL;
    struct br_scene *scene = case_begin(sink, profiles, "rgba8.%s", words);
    if (!scene)
        return;
    sink->test.is_sweep = true;
    sink->test.point = point_of_blend(state.equation, state.src, state.dst);
    sink->test.cost = COST_OF_A_CASE + (uint64_t)sweep.tile_count * COST_OF_A_TILE;
    sink->test.about =
        sweep.is_sampled
            ? "Blends a seeded sample of the 8-bit inputs: every source and destination with "
              "every pair of alphas, under one constant in 256."
            : "Blends every combination of the 8-bit values that the result depends on.";

    uint8_t constant[4];
    for (uint32_t c = 0; c < 4; c++)
        constant[c] = (uint8_t)case_seed(sink, 2 + c);
    BR_EMIT(scene, UPLOAD, BR_NOISE, case_seed(sink, 0));
    BR_EMIT(scene, TEXTURE, 0, BR_RGBA8, scene->target.width, scene->target.height, BR_NOISE,
            case_seed(sink, 1));
    emit_blend(scene, &sweep, constant);
    case_end(sink);
}

static void add_factor_pairs(struct case_sink *sink, uint32_t equation)
{
    const br_groups factors = BR_IN(FACTOR);
    struct br_word equation_word = br_enum_word(BR_IN(EQUATION), equation);
    for (const struct br_enum *src = NULL; (src = br_enum_next(factors, src));) {
        for (const struct br_enum *dst = NULL; (dst = br_enum_next(factors, dst));) {
            char words[CASE_NAME_SIZE];
            snprintf(words, sizeof words, "%s.%s.%s", equation_word.text,
                     br_enum_word(factors, src->value).text,
                     br_enum_word(factors, dst->value).text);
            add_case(sink, (struct br_sweep_state){equation, src->value, dst->value}, words);
        }
    }
}

void exhaustive_cases(struct case_sink *sink)
{
    add_factor_pairs(sink, BR_FUNC_ADD);
    add_factor_pairs(sink, BR_FUNC_SUBTRACT);
    add_factor_pairs(sink, BR_FUNC_REVERSE_SUBTRACT);
    /* These ignore the factors, so they get a pair that shows if a driver does not. */
    add_case(sink, (struct br_sweep_state){BR_MIN, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA}, "min");
    add_case(sink, (struct br_sweep_state){BR_MAX, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA}, "max");
}
