/* State that changes between draws, with no read in between. */
#include "cases/families/families.h"

#include "cases/families/shortcuts.h"

#define RUNS 16
#define STEPS 8

/* A piece of state: a call, and the two sets of arguments that it goes between. */
static const struct piece {
    const char *name;
    br_features needs;
    struct br_command off, on;
} pieces[] = {
/* clang-format off */
#define SWITCH(name) {BR_OP_DISABLE, 0, {BR_##name}}, {BR_OP_ENABLE, 0, {BR_##name}}
#define OVER BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA
    {"blend",             0,                        CALL(ENABLE, BR_BLEND), CALL(DISABLE, BR_BLEND)},
    {"source_factor",     0,                        CALL(BLEND_FUNC, OVER), CALL(BLEND_FUNC, BR_DST_COLOR, BR_ONE_MINUS_SRC_ALPHA)},
    {"destination_factor", 0,                       CALL(BLEND_FUNC, OVER), CALL(BLEND_FUNC, BR_SRC_ALPHA, BR_SRC_COLOR)},
    {"alpha_factors",     BR_NEEDS(FULL_BLEND),     CALL(BLEND_FUNC, OVER), CALL(BLEND_FUNC_SEPARATE, OVER, BR_ZERO, BR_ONE)},
    {"equation",          BR_NEEDS(FULL_BLEND),     CALL(BLEND_EQUATION, BR_FUNC_ADD), CALL(BLEND_EQUATION, BR_FUNC_SUBTRACT)},
    {"alpha_equation",    BR_NEEDS(FULL_BLEND),     CALL(BLEND_EQUATION, BR_FUNC_ADD), CALL(BLEND_EQUATION_SEPARATE, BR_FUNC_ADD, BR_FUNC_REVERSE_SUBTRACT)},
    {"constant",          BR_NEEDS(FULL_BLEND),     CALL(BLEND_COLOR, 0.2, 0.4, 0.6, 0.8), CALL(BLEND_COLOR, 0.8, 0.6, 0.2, 0.8)},
    {"constant_alpha",    BR_NEEDS(FULL_BLEND),     CALL(BLEND_COLOR, 0.2, 0.4, 0.6, 0.8), CALL(BLEND_COLOR, 0.2, 0.4, 0.6, 0.2)},
    {"color_mask",        0,                        CALL(COLOR_MASK, 1, 1, 1, 1), CALL(COLOR_MASK, 1, 0, 1, 1)},
    {"alpha_mask",        0,                        CALL(COLOR_MASK, 1, 1, 1, 1), CALL(COLOR_MASK, 1, 1, 1, 0)},
    {"color",             0,                        CALL(COLOR, 1, 1, 1, 1), CALL(COLOR, 1, 0.6, 1, 0.4)},
    {"depth_test",        0,                        CALL(ENABLE, BR_DEPTH_TEST), CALL(DISABLE, BR_DEPTH_TEST)},
    {"depth_func",        0,                        CALL(DEPTH_FUNC, BR_LESS), CALL(DEPTH_FUNC, BR_GREATER)},
    {"depth_mask",        0,                        CALL(DEPTH_MASK, 1), CALL(DEPTH_MASK, 0)},
    {"scissor_test",      0,                        SWITCH(SCISSOR_TEST)},
    {"scissor_box",       0,                        CALL(SCISSOR, 1, 3, 30, 20), CALL(SCISSOR, 0, 7, 32, 23)},
    {"discard",           BR_NEEDS(SHADERS),        CALL(SHADER, BR_DEFAULT_SHADING), CALL(SHADER, BR_DISCARD)},
    {"logic_op",          BR_NEEDS(LOGIC_OP),       SWITCH(COLOR_LOGIC_OP)},
    {"logic_op_mode",     BR_NEEDS(LOGIC_OP),       CALL(LOGIC_OP, BR_XOR), CALL(LOGIC_OP, BR_AND)},
    {"alpha_test",        BR_NEEDS(FIXED_FUNCTION), SWITCH(ALPHA_TEST)},
    {"alpha_func",        BR_NEEDS(FIXED_FUNCTION), CALL(ALPHA_FUNC, BR_GREATER, 0.2), CALL(ALPHA_FUNC, BR_LESS, 0.2)},
    {"alpha_reference",   BR_NEEDS(FIXED_FUNCTION), CALL(ALPHA_FUNC, BR_GREATER, 0.2), CALL(ALPHA_FUNC, BR_GREATER, 0.6)},
    {"fog",               BR_NEEDS(FIXED_FUNCTION), SWITCH(FOG)},
    {"fog_mode",          BR_NEEDS(FIXED_FUNCTION), CALL(FOG_I, BR_FOG_MODE, BR_EXP), CALL(FOG_I, BR_FOG_MODE, BR_EXP2)},
    {"fog_density",       BR_NEEDS(FIXED_FUNCTION), CALL(FOG_F, BR_FOG_DENSITY, 1), CALL(FOG_F, BR_FOG_DENSITY, 3)},
    {"fog_color",         BR_NEEDS(FIXED_FUNCTION), CALL(FOG_FV, BR_FOG_COLOR, 0, 0, 0, 0), CALL(FOG_FV, BR_FOG_COLOR, 1, 0.6, 0.2, 1)},
    {"fog_start",         BR_NEEDS(FIXED_FUNCTION), CALL(FOG_F, BR_FOG_START, 0), CALL(FOG_F, BR_FOG_START, -2)},
    {"fog_end",           BR_NEEDS(FIXED_FUNCTION), CALL(FOG_F, BR_FOG_END, 1), CALL(FOG_F, BR_FOG_END, 3)},
    {"depth_range",       0,                        CALL(DEPTH_RANGE, 0, 1), CALL(DEPTH_RANGE, 0, 0.25)},
    {"stencil_func",      0,                        CALL(STENCIL_FUNC, BR_EQUAL, 0, 0xff), CALL(STENCIL_FUNC, BR_NOTEQUAL, 0, 0xff)},
    {"stencil_reference", 0,                        CALL(STENCIL_FUNC, BR_EQUAL, 0, 0xff), CALL(STENCIL_FUNC, BR_EQUAL, 1, 0xff)},
    {"srgb",              BR_NEEDS(SRGB_SWITCH),    SWITCH(FRAMEBUFFER_SRGB)},
    /* clang-format on */
};

_Static_assert(BR_COUNT(pieces) <= 32, "a run keeps one bit for each piece");

/* Makes the piece matter: a parameter shows only while its feature is on. */
static void put_in_use(struct case_sink *sink, const struct piece *piece)
{
    switch (piece->on.op) {
    case BR_OP_BLEND_COLOR:
        EMIT(BLEND_FUNC, BR_CONSTANT_COLOR, BR_ONE_MINUS_CONSTANT_ALPHA);
        break;
    case BR_OP_SCISSOR:
        EMIT(ENABLE, BR_SCISSOR_TEST);
        break;
    case BR_OP_LOGIC_OP:
        EMIT(ENABLE, BR_COLOR_LOGIC_OP);
        break;
    case BR_OP_ALPHA_FUNC:
        EMIT(ENABLE, BR_ALPHA_TEST);
        break;
    case BR_OP_STENCIL_FUNC:
        EMIT(ENABLE, BR_STENCIL_TEST);
        break;
    case BR_OP_FOG_I:
    case BR_OP_FOG_F:
    case BR_OP_FOG_FV:
        EMIT(ENABLE, BR_FOG);
        if (piece->on.args[0] == BR_FOG_START || piece->on.args[0] == BR_FOG_END)
            EMIT(FOG_I, BR_FOG_MODE, BR_LINEAR);
        break;
    default:
        break;
    }
}

/* The top quarter lies nearer than every draw, so that the depth state shows in colour too. */
static void start(struct case_sink *sink, uint32_t format, const char *about)
{
    use_noisy_target(sink, format, about);
    EMIT(ENABLE, BR_SCISSOR_TEST);
    EMIT(SCISSOR, 0, 24, 32, 8);
    EMIT(CLEAR_DEPTH, 0.03125);
    EMIT(CLEAR, BR_DEPTH_BUFFER_BIT);
    EMIT(DISABLE, BR_SCISSOR_TEST);
    EMIT(SCISSOR, 1, 3, 30, 20);
    EMIT(ENABLE, BR_DEPTH_TEST);
    set_blend(sink, BLEND_OVER);
    if (api_can(sink, BR_NEEDS(FIXED_FUNCTION)))
        EMIT(ALPHA_FUNC, BR_GREATER, 0.2);
    if (api_can(sink, BR_NEEDS(LOGIC_OP)))
        EMIT(LOGIC_OP, BR_XOR);
}

static void finish(struct case_sink *sink)
{
    reveal_depth(sink);
    case_end(sink);
}

static bool is_srgb_switch(const struct piece *piece)
{
    return piece->needs == BR_NEEDS(SRGB_SWITCH);
}

static void change_case(struct case_sink *sink, const struct piece *piece)
{
    bool is_main = api_can(sink, BR_NEEDS(FIXED_FUNCTION)) && (piece->needs & ~BR_NEEDS(FULL_BLEND))
                       ? sink->api == BR_API_GL
                       : sink->is_primary_api;
    if (!api_can(sink, piece->needs) ||
        !case_begin(sink, is_main ? IN_QUICK : IN_STANDARD, "change.%s", piece->name))
        return;
    start(sink, is_srgb_switch(piece) ? BR_SRGB8_ALPHA8 : BR_RGBA8,
          "One piece of state goes to and fro between four draws.");
    put_in_use(sink, piece);
    for (int i = 0; i < 4; i++) {
        br_scene_append(&sink->test.scene, i % 2 ? &piece->on : &piece->off);
        draw_column(sink, i, 4, -0.5);
    }
    finish(sink);
}

static void run_case(struct case_sink *sink, unsigned index)
{
    if (!case_begin(sink, index ? IN_STANDARD : IN_QUICK, "run.%u", index))
        return;
    start(sink, BR_RGBA8, "A seeded run of draws and clears, with one change before each.");
    EMIT(CLEAR_COLOR, 0.8, 0.2, 0.4, 0.6);
    EMIT(CLEAR_DEPTH, 0.75);
    uint32_t pieces_on = 0;
    uint32_t draws = 1000;
    for (int step = 0; step < STEPS; step++) {
        unsigned chosen;
        do
            chosen = case_seed(sink, draws++) % BR_COUNT(pieces);
        while (!api_can(sink, pieces[chosen].needs) || is_srgb_switch(&pieces[chosen]));
        pieces_on ^= 1U << chosen;
        if (pieces[chosen].on.op == BR_OP_BLEND_COLOR)
            put_in_use(sink, &pieces[chosen]);
        br_scene_append(&sink->test.scene,
                        pieces_on >> chosen & 1 ? &pieces[chosen].on : &pieces[chosen].off);
        if (step == 1 + (int)index % 4)
            EMIT(CLEAR, index % 2 ? BR_DEPTH_BUFFER_BIT : BR_COLOR_BUFFER_BIT);
        /* Each draw has a column of its own, and one that an earlier draw had. */
        draw_column(sink, step, STEPS, -0.5);
        if (step > 1)
            draw_column(sink, step - 2, STEPS, -0.625);
    }
    finish(sink);
}

/* A driver that validates state at draws may have none of it yet. */
static void first_clear_case(struct case_sink *sink, uint32_t format)
{
    if (!case_begin(sink, IN_STANDARD, "first_clear.%s", WORD(FORMAT, format)))
        return;
    use_target(sink, format, "A clear obeys the state though its context has never drawn.");
    sink->test.scene.target.fresh_context = true;
    EMIT(DISABLE, BR_DITHER);
    open_up_format(sink);
    EMIT(CLEAR_COLOR, 0.2, 0.4, 0.6, 0.8);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    EMIT(ENABLE, BR_SCISSOR_TEST);
    EMIT(SCISSOR, 5, 3, 19, 22);
    set_color_mask(sink, 0x9);
    EMIT(CLEAR_COLOR, 0.8, 0.6, 0.4, 0.2);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    set_seeded_color(sink);
    draw_column(sink, 1, 4, 0);
    case_end(sink);
}

void sequence_cases(struct case_sink *sink)
{
    for (size_t i = 0; i < BR_COUNT(pieces); i++)
        change_case(sink, &pieces[i]);
    for (unsigned i = 0; i < RUNS; i++)
        run_case(sink, i);
    first_clear_case(sink, BR_RGBA8);
    first_clear_case(sink, BR_SRGB8_ALPHA8);
    shortcut_cases(sink);
}
