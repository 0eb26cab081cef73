/* The order of draws and primitives, and the edges between them. */
#include "cases/families/families.h"

#include "cases/families/solids.h"

static void layer_case(struct case_sink *sink, const char *order)
{
    if (!case_begin(sink, quick_on_main(sink), "layers.%s", order))
        return;
    use_target(sink, BR_RGBA8, "Blending is neither commutative nor idempotent.");
    fill(sink, BR_NOISE);
    set_blend(sink, BLEND_OVER);
    for (; *order; order++) {
        EMIT(COLOR_UB, *order == 'a' ? 230 : 20, 60, *order == 'a' ? 30 : 240, 140);
        EMIT(RECT, -1, -1, 1, 1);
    }
    case_end(sink);
}

static void cube_case(struct case_sink *sink, unsigned index)
{
    static const double colors[BOX_FACES][3] = {{1, 0.25, 0.2},  {0.1, 0.8, 0.8}, {1, 0.85, 0.1},
                                                {0.6, 0.3, 0.9}, {0.15, 0.45, 1}, {0.2, 0.8, 0.3}};
    /* Faces 0, 3 and 5 turn away from the eye. */
    static const int orders[2][BOX_FACES] = {{2, 0, 4, 3, 1, 5}, {0, 3, 5, 1, 2, 4}};
    bool is_sorted = index & 4;
    bool culls = index & 2;
    bool writes = index & 1;
    if (!case_begin(sink, quick_every(sink, index + 1, 5), "cube.%s.cull_%s.mask_%s",
                    is_sorted ? "sorted" : "unsorted", culls ? "on" : "off", writes ? "on" : "off"))
        return;
    use_target(sink, BR_RGBA8, "A translucent cube looks right only when drawn back to front.");
    use_size(sink, 128, 128);
    as_picture(sink, culls       ? "A translucent cube, back faces culled"
                     : is_sorted ? "A translucent cube, back to front"
                     : writes    ? "Unsorted, with depth writes: faces vanish"
                                 : "Unsorted, without depth writes");
    fill(sink, BR_CHECKER);
    EMIT(MATRIX_MODE, BR_PROJECTION);
    EMIT(FRUSTUM, -0.9, 0.9, -0.9, 0.9, 2.5, 8);
    EMIT(MATRIX_MODE, BR_MODELVIEW);
    EMIT(TRANSLATE, 0, 0.1, -5);
    EMIT(ROTATE, 27, 1, 0, 0);
    EMIT(ENABLE, BR_DEPTH_TEST);
    EMIT(DEPTH_MASK, writes);
    if (culls)
        EMIT(ENABLE, BR_CULL_FACE);
    set_blend(sink, BLEND_OVER);
    set_color_mask(sink, 0x7);

    const struct box cube = {.half = {1, 1, 1}, .turn = 0.55};
    EMIT(BEGIN, BR_TRIANGLES);
    for (int i = 0; i < BOX_FACES; i++) {
        int face = orders[is_sorted][i];
        double corners[4][3];
        box_face(&cube, face, corners);
        EMIT(COLOR, colors[face][0], colors[face][1], colors[face][2], 0.6);
        add_quad(sink, corners);
    }
    EMIT0(END);
    case_end(sink);
}

static void primitive_case(struct case_sink *sink, uint32_t mode, int count)
{
    if (!case_begin(sink, count < 100 ? quick_on_main(sink) : IN_STANDARD, "within_a_draw.%s.%d",
                    WORD(PRIMITIVE, mode), count))
        return;
    use_target(sink, BR_RGBA8, "The primitives of one draw reach each pixel in their order.");
    fill(sink, BR_NOISE);
    set_blend(sink, BLEND_OVER);
    EMIT(BEGIN, mode);
    for (int i = 0; i < count; i++) {
        uint32_t seed = case_seed(sink, 1000 + (uint32_t)i);
        double x = (seed % 8 * 2 + 0.5) / 16 - 0.75;
        double y = ((seed >> 3) % 4 * 2 + 0.5) / 16 - 0.5;
        EMIT(COLOR_UB, seed >> 8 & 255, seed >> 16 & 255, seed >> 24, 170);
        add_vertex(sink, x, y, 0);
        if (mode != BR_POINTS)
            add_vertex(sink, x + 0.9, mode == BR_LINES ? y : y - 0.37, 0);
        if (mode == BR_TRIANGLES)
            add_vertex(sink, x + 0.35, y + 1.03, 0);
    }
    EMIT0(END);
    case_end(sink);
}

/* A grid point, moved to a pixel's centre or anywhere near unless it lies on the border. */
static void add_mesh_vertex(struct case_sink *sink, int column, int row, bool on_centres)
{
    uint32_t seed = case_seed(sink, (uint32_t)(1000 + 5 * row + column));
    double at[2] = {column * 8, row * 8};
    for (int axis = 0; axis < 2; axis++, seed >>= 16) {
        if (at[axis] > 0 && at[axis] < 32)
            at[axis] += on_centres ? seed % 2 * 2 - 0.5 : seed % 1000 / 250.0 - 2;
    }
    add_vertex(sink, at[0] / 16 - 1, at[1] / 16 - 1, 0);
}

static bool begin_mesh(struct case_sink *sink, const char *name)
{
    if (!case_begin(sink, IN_QUICK, "shared_edges.%s", name))
        return false;
    use_target(sink, BR_RGBA8, "A mesh hits each pixel once: no gap, and no double blend.");
    fill(sink, BR_NOISE);
    set_blend(sink, BLEND_OVER);
    set_seeded_color(sink);
    return true;
}

static void mesh_cases(struct case_sink *sink)
{
    static const int corners[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
    for (int on_centres = 0; on_centres < 2; on_centres++) {
        if (!begin_mesh(sink, on_centres ? "through_centres" : "irregular"))
            continue;
        EMIT(BEGIN, BR_TRIANGLES);
        for (int i = 0; i < 16 * 6; i++)
            add_mesh_vertex(sink, i / 6 % 4 + corners[i % 6][0], i / 24 + corners[i % 6][1],
                            on_centres);
        EMIT0(END);
        case_end(sink);
    }
    /* In one colour no fill rule shows; here each must give a tied centre to one side. */
    if (begin_mesh(sink, "two_colors")) {
        EMIT(BEGIN, BR_TRIANGLES);
        for (int i = 0; i < 16 * 6; i++) {
            bool is_upper = i / 3 % 2;
            EMIT(COLOR_UB, is_upper ? 230 : 20, 60, is_upper ? 30 : 240, 140);
            add_mesh_vertex(sink, i / 6 % 4 + corners[i % 6][0], i / 24 + corners[i % 6][1], true);
        }
        EMIT0(END);
        case_end(sink);
    }
    static const double rim[9][2] = {{-1, -1},      {1 / 32.0, -1}, {1, -1},
                                     {1, 1 / 32.0}, {1, 1},         {1 / 32.0, 1},
                                     {-1, 1},       {-1, 1 / 32.0}, {-1, -1}};
    if (begin_mesh(sink, "fan")) {
        EMIT(BEGIN, BR_TRIANGLE_FAN);
        add_vertex(sink, 1 / 32.0, 1 / 32.0, 0);
        for (size_t i = 0; i < BR_COUNT(rim); i++)
            add_vertex(sink, rim[i][0], rim[i][1], 0);
        EMIT0(END);
        case_end(sink);
    }
}

void order_cases(struct case_sink *sink)
{
    layer_case(sink, "ab");
    layer_case(sink, "ba");
    layer_case(sink, "aa");
    for (unsigned i = 0; i < 8; i++)
        cube_case(sink, i);
    primitive_case(sink, BR_POINTS, 96);
    primitive_case(sink, BR_LINES, 12);
    primitive_case(sink, BR_TRIANGLES, 8);
    primitive_case(sink, BR_TRIANGLES, 300);
    mesh_cases(sink);
}
