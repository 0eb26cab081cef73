/* Smooth points, lines and polygons, against their exact area. */
#include "cases/families/families.h"

static void start(struct case_sink *sink, uint32_t smoothing, const char *about)
{
    use_target(sink, BR_RGBA8, about);
    use_size(sink, 64, 64);
    /* After a smooth point llvmpipe can lose multisampling, which would fail a later case. */
    if (smoothing == BR_POINT_SMOOTH) {
        sink->test.scene.target.fresh_context = true;
        EMIT(DISABLE, BR_DITHER);
    }
    EMIT(CLEAR_COLOR, 0, 0.2, 0.4, 0);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    EMIT(ENABLE, smoothing);
    EMIT(COLOR_UB, 255, 204, 51, 255);
    set_blend(sink, BLEND_OVER);
}

static void add_pixel_vertex(struct case_sink *sink, double x, double y)
{
    add_vertex(sink, x / 32 - 1, y / 32 - 1, 0);
}

static void draw_points(struct case_sink *sink, double size, double offset)
{
    EMIT(POINT_SIZE, size);
    EMIT(BEGIN, BR_POINTS);
    for (int i = 0; i < 9; i++) {
        int row = i / 3;
        add_pixel_vertex(sink, 10 + 20.25 * (i % 3) + offset, 10 + 20.375 * row + offset);
    }
    EMIT0(END);
}

static void draw_lines(struct case_sink *sink, double width, double offset)
{
    static const double ends[][4] = {{6, 7.5, 56, 7.5},
                                     {6, 17, 56, 24},
                                     {7.25, 30, 7.25, 56},
                                     {18, 32, 38, 55},
                                     {56, 34, 46, 56}};
    EMIT(LINE_WIDTH, width);
    EMIT(BEGIN, BR_LINES);
    for (size_t i = 0; i < 2 * BR_COUNT(ends); i++)
        add_pixel_vertex(sink, ends[i / 2][i % 2 * 2] + offset,
                         ends[i / 2][i % 2 * 2 + 1] + offset);
    EMIT0(END);
}

static void draw_triangle(struct case_sink *sink, double size, double offset)
{
    EMIT(BEGIN, BR_TRIANGLES);
    add_pixel_vertex(sink, 4.3 + offset, 6.1 + offset);
    add_pixel_vertex(sink, 4.3 + size + offset, 12.7 + offset);
    add_pixel_vertex(sink, 20.6 + offset, 5.2 + size + offset);
    EMIT0(END);
}

static const struct shape {
    const char *name;
    uint32_t smoothing;
    void (*draw)(struct case_sink *sink, double size, double offset);
    int sizes[3];
} shapes[] = {
    {"point", BR_POINT_SMOOTH, draw_points, {1, 4, 11}},
    {"line", BR_LINE_SMOOTH, draw_lines, {1, 2, 5}},
    {"polygon", BR_POLYGON_SMOOTH, draw_triangle, {12, 30, 50}},
};

static void shape_cases(struct case_sink *sink, const struct shape *shape)
{
    for (int i = 0; i < 3; i++) {
        if (!case_begin(sink, i == 2 ? IN_QUICK : IN_STANDARD, "%s.size_%d", shape->name,
                        shape->sizes[i]))
            continue;
        start(sink, shape->smoothing, "Coverage against the exact area, through blending.");
        shape->draw(sink, shape->sizes[i], 0);
        case_end(sink);
    }
    if (case_begin(sink, IN_STANDARD, "%s.unblended", shape->name)) {
        start(sink, shape->smoothing, "Coverage scales alpha, and leaves RGB alone.");
        EMIT(DISABLE, BR_BLEND);
        shape->draw(sink, shape->sizes[2], 0);
        case_end(sink);
    }
    if (case_begin(sink, IN_STANDARD, "%s.overlap", shape->name)) {
        start(sink, shape->smoothing, "Two coverages combine as a1 + a2 - a1 * a2.");
        EMIT(BLEND_FUNC, BR_ONE, BR_ONE_MINUS_SRC_ALPHA);
        set_color_mask(sink, 0x8);
        EMIT(COLOR_UB, 255, 255, 255, 153);
        shape->draw(sink, shape->sizes[2], 0);
        shape->draw(sink, shape->sizes[2], 1.375);
        case_end(sink);
    }
}

static void saturate_case(struct case_sink *sink)
{
    if (!case_begin(sink, IN_QUICK, "polygon.saturate_front_to_back"))
        return;
    start(sink, BR_POLYGON_SMOOTH, "SRC_ALPHA_SATURATE fills what nearer polygons left open.");
    EMIT(CLEAR_COLOR, 0, 0, 0, 0);
    EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    EMIT(BLEND_FUNC, BR_SRC_ALPHA_SATURATE, BR_ONE);
    for (int i = 0; i < 3; i++) {
        EMIT(COLOR_UB, i == 0 ? 255 : 51, i == 1 ? 255 : 51, i == 2 ? 255 : 51, 255);
        draw_triangle(sink, 36, 9.3 * i);
    }
    case_end(sink);
}

void smooth_cases(struct case_sink *sink)
{
    for (size_t i = 0; i < BR_COUNT(shapes); i++)
        shape_cases(sink, &shapes[i]);
    saturate_case(sink);
}
