#include "reference/express/tests/random_scene.h"

#include "reference/hash.h"

#define WIDTH 8
#define HEIGHT 4

#define ONE_OF(...)                                                                                \
    ((const double[]){__VA_ARGS__})[below(dice, BR_COUNT(((const double[]){__VA_ARGS__})))]

static unsigned below(uint64_t *dice, size_t limit)
{
    *dice = br_hash(*dice, 0);
    return (unsigned)((*dice >> 32) % limit);
}

static bool one_in(uint64_t *dice, unsigned count)
{
    return below(dice, count) == 0;
}

static uint32_t any_of(uint64_t *dice, br_groups groups)
{
    uint32_t values[64] = {0};
    size_t count = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row));)
        values[count++] = row->value;
    return values[below(dice, count ? count : 1)];
}

/* The order in which an initialiser is evaluated is the compiler's, so these fill one by one. */
static void add_color(struct br_scene *scene, uint64_t *dice, enum br_op op, int first)
{
    struct br_command command = {op, .args = {0, BR_RGBA32F}};
    bool is_wild = one_in(dice, 4);
    for (int c = 0; c < 4; c++) {
        double code = below(dice, 256) / 255.0;
        double real = below(dice, 1000) / 999.0;
        command.args[first + c] = is_wild ? ONE_OF(real, -real, 3 * real, 1e-6, -1e-6, 99, 6e4)
                                          : ONE_OF(code, real, 0, 1);
    }
    br_scene_append(scene, &command);
}

static void set_blending(struct br_scene *scene, uint64_t *dice)
{
    uint32_t equations[2] = {0};
    uint32_t factors[4] = {0};
    for (int i = 0; i < 4; i++)
        factors[i] = any_of(dice, BR_IN(FACTOR));
    for (int i = 0; i < 2; i++)
        equations[i] = one_in(dice, 2) ? BR_FUNC_ADD : any_of(dice, BR_IN(EQUATION));
    if (one_in(dice, 5))
        BR_EMIT(scene, DISABLE, BR_BLEND);
    else
        BR_EMIT(scene, ENABLE, BR_BLEND);
    if (one_in(dice, 2)) {
        BR_EMIT(scene, BLEND_FUNC_SEPARATE, factors[0], factors[1], factors[2], factors[3]);
        BR_EMIT(scene, BLEND_EQUATION_SEPARATE, equations[0], equations[1]);
    } else {
        BR_EMIT(scene, BLEND_FUNC, factors[0], factors[1]);
    }
}

static void set_texture(struct br_scene *scene, uint64_t *dice)
{
    int unit = one_in(dice, 10);
    double format = ONE_OF(BR_RGBA8, BR_RGBA8, BR_RGBA32F, BR_RGB8, BR_ALPHA8);
    double width = ONE_OF(WIDTH, WIDTH, WIDTH, WIDTH, WIDTH / 2.0, 2 * WIDTH);
    double pattern = any_of(dice, BR_IN(PATTERN));
    if (one_in(dice, 6))
        add_color(scene, dice, BR_OP_TEXTURE_COLOR, 2);
    else
        BR_EMIT(scene, TEXTURE, unit, format, width, HEIGHT, pattern, below(dice, 1000));
    if (one_in(dice, 3))
        BR_EMIT(scene, TEX_ENV, BR_TEXTURE_ENV, BR_TEXTURE_ENV_MODE, any_of(dice, BR_IN(ENV_MODE)));
}

static void set_box(struct br_scene *scene, uint64_t *dice, enum br_op op)
{
    struct br_command command = {.op = op};
    for (int i = 0; i < 4; i++)
        command.args[i] = i < 2 ? below(dice, 4) - 1.0 : below(dice, WIDTH + 2);
    br_scene_append(scene, &command);
}

static void set_something_rare(struct br_scene *scene, uint64_t *dice)
{
    unsigned mask = below(dice, 16);
    switch (below(dice, 8)) {
    case 0:
        set_box(scene, dice, BR_OP_VIEWPORT);
        break;
    case 1:
        BR_EMIT(scene, ENABLE, BR_SCISSOR_TEST);
        set_box(scene, dice, BR_OP_SCISSOR);
        break;
    case 2:
        BR_EMIT(scene, COLOR_MASK, mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3);
        break;
    case 3:
        BR_EMIT(scene, SHADER, any_of(dice, BR_IN(SHADER)));
        break;
    case 4:
        BR_EMIT(scene, CLAMP_COLOR, mask & 1 ? BR_CLAMP_VERTEX_COLOR : BR_CLAMP_FRAGMENT_COLOR,
                any_of(dice, BR_IN(CLAMP_MODE)));
        break;
    case 5:
        BR_EMIT(scene, DEPTH_FUNC, any_of(dice, BR_IN(COMPARE)));
        BR_EMIT(scene, STENCIL_FUNC, any_of(dice, BR_IN(COMPARE)), 0, 0xff);
        BR_EMIT(scene, ENABLE, mask & 1 ? BR_DEPTH_TEST : BR_STENCIL_TEST);
        break;
    case 6:
        BR_EMIT(scene, ALPHA_FUNC, BR_GREATER, 0.5);
        BR_EMIT(scene, ENABLE, ONE_OF(BR_ALPHA_TEST, BR_FOG, BR_COLOR_LOGIC_OP, BR_POLYGON_SMOOTH));
        break;
    default:
        BR_EMIT(scene, ENABLE, any_of(dice, BR_IN(SWITCH)));
    }
}

/* Mostly a rectangle on whole pixels; else one with a single thing amiss. */
static void draw_strip(struct br_scene *scene, uint64_t *dice)
{
    enum {
        NUDGED,
        SHIFTED,
        SHADED,
        TEXELS_SHIFTED,
        DISTANT,
        CLIPPED,
        FLAW_COUNT
    };
    unsigned flaw = below(dice, 3 * FLAW_COUNT);
    double amount = ONE_OF(0.05, 0.3, 0.5, 1);
    double xs[2] = {below(dice, 4) - 1.0, WIDTH + 1};
    xs[1] -= below(dice, 4);
    BR_EMIT(scene, BEGIN, one_in(dice, 12) ? BR_TRIANGLE_FAN : BR_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        bool is_last = corner == 3;
        double x = xs[corner & 1] + (flaw == SHIFTED || (flaw == NUDGED && is_last) ? amount : 0);
        double y = corner >> 1;
        double w = flaw == DISTANT ? 2 : 1;
        if (flaw == SHADED && is_last)
            add_color(scene, dice, BR_OP_COLOR, 0);
        BR_EMIT(scene, TEX_COORD, (x + (flaw == TEXELS_SHIFTED ? amount : 0)) / WIDTH, y);
        BR_EMIT(scene, VERTEX, (2 * x / WIDTH - 1) * w, (2 * y - 1) * w,
                flaw == CLIPPED ? 2 * y : -0.5, w);
    }
    BR_EMIT0(scene, END);
}

static void add_pass(struct br_scene *scene, uint64_t *dice)
{
    double pattern = ONE_OF(BR_NOISE, BR_NOISE, BR_WIDE, BR_TILES, BR_ENDS);
    switch (below(dice, 10)) {
    case 0:
        BR_EMIT(scene, UPLOAD, pattern, below(dice, 1000));
        break;
    case 1:
        add_color(scene, dice, BR_OP_UPLOAD_COLOR, 0);
        break;
    case 2:
        add_color(scene, dice, BR_OP_CLEAR_COLOR, 0);
        BR_EMIT(scene, CLEAR, BR_COLOR_BUFFER_BIT);
        break;
    case 3:
    case 4:
    case 5:
        BR_EMIT(scene, TEXTURED_RECT, -1, -1, 1, 1, 0);
        break;
    default:
        draw_strip(scene, dice);
    }
}

struct br_scene random_scene(uint64_t seed)
{
    uint64_t *dice = &seed;
    struct br_scene scene;
    br_scene_init(&scene);
    scene.target.width = WIDTH;
    scene.target.height = HEIGHT;
    scene.target.formats[0] = any_of(dice, BR_IN(FORMAT));
    scene.target.formats[1] = BR_RGBA8;
    scene.target.buffer_count = one_in(dice, 20) ? 2 : 1;
    scene.target.samples = one_in(dice, 12) ? 4 : 0;
    BR_EMIT(&scene, UPLOAD, BR_NOISE, below(dice, 1000));
    for (int i = 0; i < 4; i++) {
        if (i == 0 || one_in(dice, 2))
            set_blending(&scene, dice);
        if (one_in(dice, 2))
            set_texture(&scene, dice);
        if (one_in(dice, 3))
            add_color(&scene, dice, BR_OP_COLOR, 0);
        if (one_in(dice, 2))
            add_color(&scene, dice, BR_OP_BLEND_COLOR, 0);
        if (one_in(dice, 4))
            set_something_rare(&scene, dice);
        add_pass(&scene, dice);
    }
    return scene;
}
