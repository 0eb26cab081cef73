/* Fog by the driver's fixed function, and the same fog in a shader. */
#include "cases/families/families.h"

#include "cases/families/solids.h"

#define NEAREST 0.5
#define FARTHEST 12.5

/* Wide enough for radial and planar distances to differ. */
static void look_straight(struct case_sink *sink, double near, double far)
{
    EMIT(MATRIX_MODE, BR_PROJECTION);
    EMIT(ORTHO, -2, 2, -2, 2, near, far);
    EMIT(MATRIX_MODE, BR_MODELVIEW);
}

/* Fills the target with a wall whose left and right edges lie at these distances. */
static void draw_wall(struct case_sink *sink, double left, double right)
{
    EMIT(BEGIN, BR_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        EMIT(TEX_COORD, corner & 1, corner >> 1);
        add_vertex(sink, corner & 1 ? 2 : -2, corner & 2 ? 2 : -2, corner & 1 ? -right : -left);
    }
    EMIT0(END);
}

static void draw_ramp(struct case_sink *sink)
{
    look_straight(sink, 0, 16);
    draw_wall(sink, NEAREST, FARTHEST);
}

static void curve(struct case_sink *sink)
{
    EMIT(FOG_FV, BR_FOG_COLOR, 0, 0, 0, 1);
    EMIT(MATRIX_MODE, BR_PROJECTION);
    EMIT(ORTHO, -2, 2, -2, 2, 0, 16);
    draw_wall(sink, NEAREST, FARTHEST);
    sink->test.keeps_images = true;
    sink->test.curve = CURVE_FOG;
    sink->test.curve_distances[0] = NEAREST;
    sink->test.curve_distances[1] = FARTHEST;
    case_label(sink, "plot", "fog");
}

static void flat_walls(struct case_sink *sink)
{
    static const double distances[] = {0.25, 2.5, 4, 6, 8.5, 10, 11, 15};
    EMIT(MATRIX_MODE, BR_PROJECTION);
    EMIT(ORTHO, -1, 1, -1, 1, 0, 16);
    for (int i = 0; i < 8; i++)
        draw_column(sink, i, 8, -distances[i]);
}

static void density_zero(struct case_sink *sink)
{
    EMIT(FOG_F, BR_FOG_DENSITY, 0);
    draw_ramp(sink);
}

static void depth_cue(struct case_sink *sink)
{
    EMIT(FOG_FV, BR_FOG_COLOR, 0, 0, 0, 0);
    draw_ramp(sink);
}

static void reversed_range(struct case_sink *sink)
{
    EMIT(FOG_F, BR_FOG_START, 9);
    EMIT(FOG_F, BR_FOG_END, -1);
    draw_ramp(sink);
}

static void negative_start(struct case_sink *sink)
{
    EMIT(FOG_F, BR_FOG_START, -4);
    draw_ramp(sink);
}

static void empty_range(struct case_sink *sink)
{
    EMIT(FOG_F, BR_FOG_END, 2.5);
    draw_ramp(sink);
}

static void flat_shading(struct case_sink *sink)
{
    EMIT(SHADE_MODEL, BR_FLAT);
    draw_ramp(sink);
}

static void color_outside(struct case_sink *sink)
{
    EMIT(FOG_FV, BR_FOG_COLOR, 1.5, -0.5, 0.5, 2);
    draw_ramp(sink);
}

static void under_blending(struct case_sink *sink)
{
    set_blend(sink, BLEND_OVER);
    draw_ramp(sink);
}

static void under_adding(struct case_sink *sink)
{
    set_blend(sink, BLEND_SUM);
    draw_ramp(sink);
}

static void with_alpha_test(struct case_sink *sink)
{
    EMIT(ENABLE, BR_ALPHA_TEST);
    EMIT(ALPHA_FUNC, BR_GREATER, 0.4);
    under_blending(sink);
}

static void far_away(struct case_sink *sink)
{
    EMIT(FOG_F, BR_FOG_DENSITY, 0x1p-21);
    EMIT(FOG_F, BR_FOG_START, 0x1p20);
    EMIT(FOG_F, BR_FOG_END, 0x1p23);
    look_straight(sink, 0, 0x1p24);
    draw_wall(sink, 0x1p18, 0x1.8p23);
}

static void far_past_the_end(struct case_sink *sink)
{
    look_straight(sink, 0, 0x1p30);
    draw_wall(sink, 0x1p20, 0x1p29);
}

static void behind_the_eye(struct case_sink *sink)
{
    look_straight(sink, -16, 16);
    draw_wall(sink, -FARTHEST, -NEAREST);
}

static void across_the_eye(struct case_sink *sink)
{
    look_straight(sink, -16, 16);
    draw_wall(sink, -7, 11);
}

static void translated(struct case_sink *sink)
{
    look_straight(sink, 0, 16);
    EMIT(TRANSLATE, 0, 0, -3);
    EMIT(SCALE, 1, 1, 2);
    draw_wall(sink, -1, 5);
}

static void points(struct case_sink *sink)
{
    look_straight(sink, 0, 16);
    set_seeded_color(sink);
    EMIT(BEGIN, BR_POINTS);
    for (int i = 0; i < 64; i++)
        add_vertex(sink, (i % 8 * 4 + 1.5) / 8 - 2, ((i >> 3) * 4 + 1.5) / 8 - 2, -0.5 - i * 0.2);
    EMIT0(END);
}

static void lines(struct case_sink *sink)
{
    look_straight(sink, 0, 16);
    set_seeded_color(sink);
    EMIT(BEGIN, BR_LINES);
    for (int i = 0; i < 8; i++) {
        add_vertex(sink, -1.875, (i * 4 + 1.5) / 8 - 2, -NEAREST - i * 0.25);
        add_vertex(sink, 1.875, (i * 4 + 1.5) / 8 - 2, -FARTHEST + i);
    }
    EMIT0(END);
}

static void perspective(struct case_sink *sink)
{
    as_picture(sink, "Boxes in fog");
    EMIT(FOG_FV, BR_FOG_COLOR, 0.75, 0.8, 0.85, 1);
    EMIT(FOG_F, BR_FOG_DENSITY, 0.125);
    EMIT(FOG_F, BR_FOG_END, 14);
    EMIT(CLEAR_COLOR, 0.75, 0.8, 0.85, 1);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    look_at_stage(sink, 0, 0);
    draw_stage(sink, &(struct stage){.weight = 1});
}

enum {
    TEXTURED = 1,
    LINEAR_ONLY = 2,
    EXPONENTIAL_ONLY = 4,
    FIXED_ONLY = 8,
    IS_KEY = 16
};

static const struct scenario {
    const char *name;
    void (*draw)(struct case_sink *sink);
    unsigned traits;
    int width, height;
    const char *about;
} scenarios[] = {
    /* clang-format off */
    {"curve",            curve,            IS_KEY,                      64,  4,  "The fog factor over distances before the start, between, and past the end."},
    {"flat_walls",       flat_walls,       TEXTURED | IS_KEY,           32,  32, "Walls before the start, between, and past the end; alpha stays untouched."},
    {"textured",         draw_ramp,        TEXTURED,                    32,  32, "Fog comes after texturing, and leaves alpha untouched."},
    {"density_zero",     density_zero,     TEXTURED,                    32,  32, "Density 0 means no fog, unless the fog is linear."},
    {"depth_cue",        depth_cue,        TEXTURED,                    32,  32, "Black fog darkens with distance."},
    {"reversed_range",   reversed_range,   TEXTURED | LINEAR_ONLY,      32,  32, "A start past a negative end follows the formula."},
    {"color_outside",    color_outside,    TEXTURED | FIXED_ONLY,       32,  32, "A fog colour outside 0 to 1 is clamped before it is mixed in."},
    {"blended",          under_blending,   TEXTURED | IS_KEY,           32,  32, "Fog comes before blending, which sees the unfogged alpha."},
    {"added",            under_adding,     TEXTURED,                    32,  32, "Additive blending adds the fog colour too."},
    {"alpha_test",       with_alpha_test,  TEXTURED,                    32,  32, "Fog, the alpha test and blending work together."},
    {"far_away",         far_away,         TEXTURED,                    32,  32, "Fog holds at distances of millions."},
    {"far_past_the_end", far_past_the_end, TEXTURED,                    32,  32, "Vast distances give the fog colour, with no overflow."},
    {"behind_the_eye",   behind_the_eye,   TEXTURED,                    32,  32, "The distance is positive behind the eye too."},
    {"across_the_eye",   across_the_eye,   TEXTURED,                    32,  32, "One primitive lies on both sides of the eye."},
    {"translated",       translated,       TEXTURED,                    32,  32, "The distance is taken in eye space, after the modelview matrix."},
    {"points",           points,           0,                           32,  32, "Points are fogged."},
    {"lines",            lines,            0,                           32,  32, "Lines are fogged."},
    {"perspective",      perspective,      0,                           128, 64, "In perspective the distance is not window depth."},
    {"negative_start",   negative_start,   TEXTURED | LINEAR_ONLY,      32,  32, "Fog may start behind the eye."},
    {"empty_range",      empty_range,      TEXTURED | EXPONENTIAL_ONLY, 32,  32, "Exponential fog ignores the start and the end, even where they meet."},
    {"flat_shading",     flat_shading,     TEXTURED | FIXED_ONLY,       32,  32, "Flat shading fixes the colour, not the fog."},
    /* clang-format on */
};

static void set_fog(struct case_sink *sink, uint32_t mode)
{
    EMIT(FOG_I, BR_FOG_MODE, mode);
    EMIT(FOG_F, BR_FOG_DENSITY, 0.1875);
    EMIT(FOG_F, BR_FOG_START, 2.5);
    EMIT(FOG_F, BR_FOG_END, 10);
    EMIT(FOG_FV, BR_FOG_COLOR, 0.2, 0.6, 0.8, 0.4);
}

static void scenario_case(struct case_sink *sink, unsigned index, unsigned m, bool is_fixed)
{
    const struct scenario *scenario = &scenarios[index];
    uint32_t mode = NTH(FOG_MODE, m);
    unsigned barred =
        (mode == BR_LINEAR ? EXPONENTIAL_ONLY : LINEAR_ONLY) | (is_fixed ? 0 : FIXED_ONLY);
    bool is_main = is_fixed ? sink->api == BR_API_GL : sink->is_primary_api;
    bool is_quick = is_main && ((scenario->traits & IS_KEY) || (is_fixed && m == index % 3));
    if ((scenario->traits & barred) ||
        !case_begin(sink, is_quick ? IN_QUICK : quick_every(sink, 3 * index + m, 17), "%s.%s.%s",
                    is_fixed ? "fixed" : "glsl", WORD(FOG_MODE, mode), scenario->name))
        return;
    use_target(sink, BR_RGBA8, scenario->about);
    use_size(sink, scenario->width, scenario->height);
    if (scenario->draw != perspective)
        fill(sink, BR_NOISE);
    if (scenario->traits & TEXTURED)
        set_source(sink, 0, BR_NOISE);
    if (is_fixed)
        EMIT(ENABLE, BR_FOG);
    else
        EMIT(SHADER, BR_SHADER_FOG);
    set_fog(sink, mode);
    scenario->draw(sink);
    case_label(sink, "mode", "%s", WORD(FOG_MODE, mode));
    case_label(sink, "shading", is_fixed ? "fixed" : "glsl");
    sink->test.keeps_images &= scenario->draw == curve || mode == BR_EXP2;
    case_end(sink);
}

/* Opens a case with the driver's own fog over noise. */
static bool begin_fixed(struct case_sink *sink, unsigned m, unsigned index, const char *name,
                        const char *detail, const char *about)
{
    uint32_t mode = NTH(FOG_MODE, m);
    if (!case_begin(sink, index % 3 == m ? IN_QUICK : IN_STANDARD, "fixed.%s.%s%s",
                    WORD(FOG_MODE, mode), name, detail))
        return false;
    use_noisy_target(sink, BR_RGBA8, about);
    EMIT(ENABLE, BR_FOG);
    set_fog(sink, mode);
    return true;
}

static void coordinate_case(struct case_sink *sink, unsigned m, bool is_negative)
{
    if (!begin_fixed(sink, m, is_negative, "coordinate", is_negative ? "_negative" : "",
                     "A fog coordinate takes the place of the distance, sign and all."))
        return;
    EMIT(FOG_I, BR_FOG_COORD_SRC, BR_FOG_COORD);
    EMIT(BEGIN, BR_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        EMIT(TEX_COORD, corner & 1, corner >> 1);
        EMIT(FOG_COORD, corner & 1 ? FARTHEST : is_negative ? -6 : NEAREST);
        add_vertex(sink, corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, 0.5);
    }
    EMIT0(END);
    case_end(sink);
}

static void fixed_function_cases(struct case_sink *sink, unsigned m)
{
    coordinate_case(sink, m, false);
    coordinate_case(sink, m, true);
    for (unsigned i = 0; i < 3; i++) {
        if (begin_fixed(sink, m, i, "hint_", WORD(HINT_MODE, NTH(HINT_MODE, i)),
                        "Under any hint the fog fits one of the legal models.")) {
            EMIT(HINT, BR_FOG_HINT, NTH(HINT_MODE, i));
            draw_ramp(sink);
            case_end(sink);
        }
        if (begin_fixed(sink, m, i, "", WORD(FOG_DISTANCE, NTH(FOG_DISTANCE, i)),
                        "NV_fog_distance chooses how the distance is measured.")) {
            EMIT(FOG_I, BR_FOG_DISTANCE_MODE_NV, NTH(FOG_DISTANCE, i));
            (NTH(FOG_DISTANCE, i) == BR_EYE_PLANE ? across_the_eye : draw_ramp)(sink);
            case_end(sink);
        }
    }
    if (begin_fixed(sink, m, 0, "off_under_a_shader", "", "A fragment shader turns fog off.")) {
        EMIT(SHADER, BR_GLSL);
        draw_ramp(sink);
        case_end(sink);
    }
    if (begin_fixed(sink, m, 1, "float_target", "", "On floats only the fog factor is clamped.")) {
        sink->test.scene.target.formats[0] = BR_RGBA16F;
        color_outside(sink);
        case_end(sink);
    }
}

void fog_cases(struct case_sink *sink)
{
    for (unsigned m = 0; m < 3; m++) {
        for (unsigned i = 0; i < BR_COUNT(scenarios); i++) {
            scenario_case(sink, i, m, true);
            scenario_case(sink, i, m, false);
        }
        fixed_function_cases(sink, m);
    }
}
