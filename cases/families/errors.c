/* Illegal calls, initial values and queries. */
#include "cases/families/families.h"

#define BAD 0x1234
#define NO_BUFFER 1000

static const struct {
    const char *name;
    uint32_t error;
    struct br_command call;
} illegal_calls[] = {
    /* clang-format off */
    {"blend_func.source",            BR_INVALID_ENUM,  CALL(BLEND_FUNC, BAD, BR_ONE)},
    {"blend_func.destination",       BR_INVALID_ENUM,  CALL(BLEND_FUNC, BR_ONE, BR_FUNC_ADD)},
    {"blend_func_separate.rgb",      BR_INVALID_ENUM,  CALL(BLEND_FUNC_SEPARATE, BR_ONE, BAD, BR_ONE, BR_ONE)},
    {"blend_func_separate.alpha",    BR_INVALID_ENUM,  CALL(BLEND_FUNC_SEPARATE, BR_ONE, BR_ONE, BR_ONE, BAD)},
    {"blend_equation",               BR_INVALID_ENUM,  CALL(BLEND_EQUATION, BR_ONE)},
    {"blend_equation_separate.rgb",  BR_INVALID_ENUM,  CALL(BLEND_EQUATION_SEPARATE, BAD, BR_FUNC_SUBTRACT)},
    {"blend_equation_separate.alpha", BR_INVALID_ENUM, CALL(BLEND_EQUATION_SEPARATE, BR_FUNC_SUBTRACT, BAD)},
    {"blend_equation_separate.advanced", BR_INVALID_ENUM, CALL(BLEND_EQUATION_SEPARATE, BR_MULTIPLY, BR_MULTIPLY)},
    {"blend_func_i.index",           BR_INVALID_VALUE, CALL(BLEND_FUNC_I, NO_BUFFER, BR_ONE, BR_ONE)},
    {"blend_func_i.factor",          BR_INVALID_ENUM,  CALL(BLEND_FUNC_I, 0, BR_ONE, BAD)},
    {"blend_func_separate_i.index",  BR_INVALID_VALUE, CALL(BLEND_FUNC_SEPARATE_I, NO_BUFFER, BR_ONE, BR_ONE, BR_ONE, BR_ONE)},
    {"blend_equation_i.index",       BR_INVALID_VALUE, CALL(BLEND_EQUATION_I, NO_BUFFER, BR_MAX)},
    {"blend_equation_i.mode",        BR_INVALID_ENUM,  CALL(BLEND_EQUATION_I, 0, BAD)},
    {"blend_equation_separate_i.index", BR_INVALID_VALUE, CALL(BLEND_EQUATION_SEPARATE_I, NO_BUFFER, BR_MAX, BR_MAX)},
    {"color_mask_i.index",           BR_INVALID_VALUE, CALL(COLOR_MASK_I, NO_BUFFER, 0, 0, 0, 0)},
    {"enable_i.index",               BR_INVALID_VALUE, CALL(ENABLE_I, BR_BLEND, NO_BUFFER)},
    {"disable_i.index",              BR_INVALID_VALUE, CALL(DISABLE_I, BR_BLEND, NO_BUFFER)},
    {"enable",                       BR_INVALID_ENUM,  CALL(ENABLE, BAD)},
    {"depth_func",                   BR_INVALID_ENUM,  CALL(DEPTH_FUNC, BR_ALWAYS + 1)},
    {"alpha_func",                   BR_INVALID_ENUM,  CALL(ALPHA_FUNC, BR_NEVER - 1, 1)},
    {"stencil_func",                 BR_INVALID_ENUM,  CALL(STENCIL_FUNC, BAD, 1, 255)},
    {"logic_op",                     BR_INVALID_ENUM,  CALL(LOGIC_OP, BR_SET + 1)},
    {"clamp_color.target",           BR_INVALID_ENUM,  CALL(CLAMP_COLOR, BAD, BR_TRUE)},
    {"clamp_color.mode",             BR_INVALID_ENUM,  CALL(CLAMP_COLOR, BR_CLAMP_FRAGMENT_COLOR, BAD)},
    {"fog.name",                     BR_INVALID_ENUM,  CALL(FOG_F, BAD, 1)},
    {"fog.mode",                     BR_INVALID_ENUM,  CALL(FOG_I, BR_FOG_MODE, BR_ONE)},
    {"fog.density",                  BR_INVALID_VALUE, CALL(FOG_F, BR_FOG_DENSITY, -1)},
    {"fog.source",                   BR_INVALID_ENUM,  CALL(FOG_I, BR_FOG_COORD_SRC, BR_LINEAR)},
    {"fog.distance_mode",            BR_INVALID_ENUM,  CALL(FOG_I, BR_FOG_DISTANCE_MODE_NV, BR_LINEAR)},
    {"hint.mode",                    BR_INVALID_ENUM,  CALL(HINT, BR_FOG_HINT, BAD)},
    {"hint.target",                  BR_INVALID_ENUM,  CALL(HINT, BAD, BR_NICEST)},
    {"scissor",                      BR_INVALID_VALUE, CALL(SCISSOR, 0, 0, -1, 4)},
    {"clear",                        BR_INVALID_VALUE, CALL(CLEAR, BR_COLOR_BUFFER_BIT | 0x1)},
    {"accum.no_buffer",              BR_INVALID_OPERATION, CALL(ACCUM, BR_RETURN, 1)},
    /* clang-format on */
};

/* The draw that follows shows any state that the illegal call changed. */
static void start(struct case_sink *sink, const char *about)
{
    use_noisy_target(sink, BR_RGBA8, about);
    set_blend(sink, BLEND_OVER);
    EMIT(ENABLE, BR_DEPTH_TEST);
    if (api_can(sink, BR_NEEDS(FIXED_FUNCTION))) {
        EMIT(ENABLE, BR_FOG);
        EMIT(ENABLE, BR_ALPHA_TEST);
    }
}

static void finish(struct case_sink *sink, uint32_t error)
{
    EMIT(EXPECT_ERROR, error);
    draw_all(sink, -0.5);
    case_end(sink);
}

static void call_cases(struct case_sink *sink)
{
    static const char about[] = "An illegal call raises its error and changes nothing.";
    for (unsigned i = 0; i < BR_COUNT(illegal_calls); i++) {
        if (!case_begin(sink, quick_on_main(sink), "call.%s", illegal_calls[i].name))
            continue;
        start(sink, about);
        br_scene_append(&sink->test.scene, &illegal_calls[i].call);
        finish(sink, illegal_calls[i].error);
    }
    if (case_begin(sink, IN_QUICK, "call.accum.operation")) {
        start(sink, about);
        sink->test.scene.target.surface = BR_SURFACE_ACCUM;
        EMIT(ACCUM, BAD, 1);
        finish(sink, BR_INVALID_ENUM);
    }
    if (case_begin(sink, IN_QUICK, "call.inside_begin")) {
        start(sink, about);
        EMIT(BEGIN, BR_TRIANGLES);
        EMIT(BLEND_FUNC, BR_ONE, BR_ONE);
        EMIT0(END);
        finish(sink, BR_INVALID_OPERATION);
    }
}

static void draw_cases(struct case_sink *sink)
{
    static const struct {
        const char *name;
        struct blend blend;
        uint32_t shader;
        int buffers;
    } draws[] = {
        {"dual_source_two_buffers", {BR_FUNC_ADD, BR_ONE, BR_SRC1_COLOR}, BR_SECOND_SOURCE, 2},
        {"advanced_two_buffers", {BR_MULTIPLY, BR_ONE, BR_ZERO}, BR_ADVANCED_BLEND, 2},
        {"advanced_undeclared", {BR_MULTIPLY, BR_ONE, BR_ZERO}, BR_GLSL, 1},
    };
    for (size_t i = 0; i < BR_COUNT(draws); i++) {
        if (!case_begin(sink, quick_on_main(sink), "draw.%s", draws[i].name))
            continue;
        use_noisy_target(sink, BR_RGBA8, "An illegal draw raises its error and draws nothing.");
        use_buffers(sink, draws[i].buffers);
        sink->test.point = POINT_NO_CHANGE;
        EMIT(SHADER, draws[i].shader);
        set_blend(sink, draws[i].blend);
        draw_all(sink, 0);
        EMIT(EXPECT_ERROR, BR_INVALID_OPERATION);
        case_end(sink);
    }
}

/* A query, its initial value, a call that changes it, and the value after that. */
static const struct {
    uint32_t name;
    double initial[4];
    struct br_command call;
    double changed[4];
} queries[] = {
    /* clang-format off */
    {BR_BLEND_SRC,             {BR_ONE},       CALL(BLEND_FUNC, BR_DST_COLOR, BR_SRC_ALPHA), {BR_DST_COLOR}},
    {BR_BLEND_DST,             {BR_ZERO},      CALL(BLEND_FUNC, BR_DST_COLOR, BR_SRC_ALPHA), {BR_SRC_ALPHA}},
    {BR_BLEND_SRC_RGB,         {BR_ONE},       CALL(BLEND_FUNC_SEPARATE, BR_DST_COLOR, BR_ONE, BR_ZERO, BR_ONE), {BR_DST_COLOR}},
    {BR_BLEND_DST_RGB,         {BR_ZERO},      CALL(BLEND_FUNC_SEPARATE, BR_ONE, BR_DST_COLOR, BR_ZERO, BR_ONE), {BR_DST_COLOR}},
    {BR_BLEND_SRC_ALPHA,       {BR_ONE},       CALL(BLEND_FUNC_SEPARATE, BR_ONE, BR_ONE, BR_DST_COLOR, BR_ZERO), {BR_DST_COLOR}},
    {BR_BLEND_DST_ALPHA,       {BR_ZERO},      CALL(BLEND_FUNC_SEPARATE, BR_ONE, BR_ONE, BR_ZERO, BR_DST_COLOR), {BR_DST_COLOR}},
    {BR_BLEND_EQUATION_RGB,    {BR_FUNC_ADD},  CALL(BLEND_EQUATION_SEPARATE, BR_FUNC_SUBTRACT, BR_FUNC_ADD), {BR_FUNC_SUBTRACT}},
    {BR_BLEND_EQUATION_ALPHA,  {BR_FUNC_ADD},  CALL(BLEND_EQUATION_SEPARATE, BR_FUNC_ADD, BR_FUNC_SUBTRACT), {BR_FUNC_SUBTRACT}},
    {BR_BLEND_COLOR,           {0, 0, 0, 0},   CALL(BLEND_COLOR, 0.2, 0.4, 0.6, 0.8), {0.2, 0.4, 0.6, 0.8}},
    {BR_COLOR_WRITEMASK,       {1, 1, 1, 1},   CALL(COLOR_MASK, 1, 0, 0, 1), {1, 0, 0, 1}},
    {BR_COLOR_CLEAR_VALUE,     {0, 0, 0, 0},   CALL(CLEAR_COLOR, 0.2, 0.4, 0.6, 0.8), {0.2, 0.4, 0.6, 0.8}},
    {BR_DEPTH_FUNC,            {BR_LESS},      CALL(DEPTH_FUNC, BR_GEQUAL), {BR_GEQUAL}},
    {BR_DEPTH_WRITEMASK,       {1},            CALL(DEPTH_MASK, 0), {0}},
    {BR_DEPTH_CLEAR_VALUE,     {1},            CALL(CLEAR_DEPTH, -2), {0}},
    {BR_SAMPLE_COVERAGE_VALUE, {1},            CALL(SAMPLE_COVERAGE, -2, 0), {0}},
    {BR_LOGIC_OP_MODE,         {BR_COPY},      CALL(LOGIC_OP, BR_NAND), {BR_NAND}},
    {BR_ALPHA_TEST_FUNC,       {BR_ALWAYS},    CALL(ALPHA_FUNC, BR_LESS, 0.4), {BR_LESS}},
    {BR_ALPHA_TEST_REF,        {0},            CALL(ALPHA_FUNC, BR_LESS, 0.4), {0.4}},
    {BR_FOG_MODE,              {BR_EXP},       CALL(FOG_I, BR_FOG_MODE, BR_LINEAR), {BR_LINEAR}},
    {BR_FOG_DENSITY,           {1},            CALL(FOG_F, BR_FOG_DENSITY, 2.5), {2.5}},
    {BR_FOG_START,             {0},            CALL(FOG_F, BR_FOG_START, -3), {-3}},
    {BR_FOG_END,               {1},            CALL(FOG_F, BR_FOG_END, 40), {40}},
    {BR_FOG_COLOR,             {0, 0, 0, 0},   CALL(FOG_FV, BR_FOG_COLOR, 0.2, 0.4, 0.6, 0.8), {0.2, 0.4, 0.6, 0.8}},
    {BR_FOG_COORD_SRC,         {BR_FRAGMENT_DEPTH}, CALL(FOG_I, BR_FOG_COORD_SRC, BR_FOG_COORD), {BR_FOG_COORD}},
    /* clang-format on */
};

static bool has_query(const struct case_sink *sink, uint32_t name)
{
    const struct br_enum *row = br_enum_find(BR_IN(QUERY), name);
    bool is_of_fog = row->groups & BR_IN(FOG_NAME);
    return api_can(sink, row->needs | (is_of_fog ? BR_NEEDS(FIXED_FUNCTION) : 0));
}

static void expect_state(struct case_sink *sink, uint32_t name, const double values[4])
{
    EMIT(EXPECT_STATE, name, values[0], values[1], values[2], values[3]);
}

static void initial_case(struct case_sink *sink)
{
    static const uint32_t switches[] = {BR_DITHER,
                                        BR_BLEND,
                                        BR_DEPTH_TEST,
                                        BR_STENCIL_TEST,
                                        BR_SCISSOR_TEST,
                                        BR_ALPHA_TEST,
                                        BR_FOG,
                                        BR_COLOR_LOGIC_OP,
                                        BR_SAMPLE_COVERAGE,
                                        BR_SAMPLE_ALPHA_TO_COVERAGE};
    if (!case_begin(sink, IN_QUICK, "initial_values"))
        return;
    use_noisy_target(sink, BR_RGBA8, "A new context has the initial values, and draws by them.");
    sink->test.scene.target.fresh_context = true;
    for (size_t i = 0; i < BR_COUNT(switches); i++) {
        if (api_can(sink, br_enum_find(BR_IN(SWITCH), switches[i])->needs))
            EMIT(EXPECT_STATE, switches[i], switches[i] == BR_DITHER);
    }
    for (size_t i = 0; i < BR_COUNT(queries); i++) {
        if (has_query(sink, queries[i].name))
            expect_state(sink, queries[i].name, queries[i].initial);
    }
    EMIT(ENABLE, BR_BLEND);
    draw_all(sink, 0);
    case_end(sink);
}

static void query_cases(struct case_sink *sink)
{
    for (size_t i = 0; i < BR_COUNT(queries); i++) {
        if (!has_query(sink, queries[i].name) ||
            !case_begin(sink, quick_on_main(sink), "query.%s", WORD(QUERY, queries[i].name)))
            continue;
        use_noisy_target(sink, BR_RGBA8, "A query returns what was set.");
        br_scene_append(&sink->test.scene, &queries[i].call);
        expect_state(sink, queries[i].name, queries[i].changed);
        draw_all(sink, 0);
        case_end(sink);
    }
}

static void switch_cases(struct case_sink *sink)
{
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(SWITCH), row));) {
        if (!case_begin(sink, quick_on_main(sink), "switch.%s", WORD(SWITCH, row->value)))
            continue;
        use_target(sink, BR_RGBA8, "A switch turns on and off, and says so.");
        for (int is_on = 1; is_on >= 0; is_on--) {
            br_scene_append(
                &sink->test.scene,
                &(struct br_command){is_on ? BR_OP_ENABLE : BR_OP_DISABLE, .args = {row->value}});
            EMIT(EXPECT_STATE, row->value, is_on);
        }
        set_source(sink, 0, BR_NOISE);
        draw_all(sink, 0);
        case_end(sink);
    }
}

void errors_cases(struct case_sink *sink)
{
    call_cases(sink);
    draw_cases(sink);
    initial_case(sink);
    query_cases(sink);
    switch_cases(sink);
}
