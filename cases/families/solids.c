#include "cases/families/solids.h"

#include <math.h>

#define NEAR_PLANE 2.0
#define FOCUS 7.5
#define TILES 6
#define SHADOW_HEIGHT 0.03

void box_face(const struct box *box, int face, double corners[4][3])
{
    int axis = face / 2;
    double side = face % 2 ? -1 : 1;
    for (int i = 0; i < 4; i++) {
        double local[3];
        local[axis] = side;
        local[(axis + 1) % 3] = i == 1 || i == 2 ? side : -side;
        local[(axis + 2) % 3] = i >= 2 ? 1 : -1;
        double x = local[0] * box->half[0];
        double z = local[2] * box->half[2];
        corners[i][0] = box->centre[0] + x * cos(box->turn) + z * sin(box->turn);
        corners[i][1] = box->centre[1] + local[1] * box->half[1];
        corners[i][2] = box->centre[2] - x * sin(box->turn) + z * cos(box->turn);
    }
}

void add_quad(struct case_sink *sink, double corners[4][3])
{
    static const int order[6] = {0, 1, 2, 0, 2, 3};
    for (int i = 0; i < 6; i++) {
        /* Rounding hides the last bits of sin and cos, which differ between machines. */
        double at[3];
        for (int axis = 0; axis < 3; axis++)
            at[axis] = round(corners[order[i]][axis] * 1024) / 1024;
        add_vertex(sink, at[0], at[1], at[2]);
    }
}

void look_at_stage(struct case_sink *sink, double right, double up)
{
    double dx = -right * NEAR_PLANE / FOCUS;
    double dy = -up * NEAR_PLANE / FOCUS;
    EMIT(MATRIX_MODE, BR_PROJECTION);
    EMIT0(LOAD_IDENTITY);
    EMIT(FRUSTUM, dx - 1.1, dx + 1.1, dy - 0.55, dy + 0.55, NEAR_PLANE, 24);
    EMIT(MATRIX_MODE, BR_MODELVIEW);
    EMIT0(LOAD_IDENTITY);
    EMIT(TRANSLATE, -right, -up - 0.45, -FOCUS);
    EMIT(ROTATE, 19, 1, 0, 0);
}

static void set_shade(struct case_sink *sink, const double color[3], double shade, double weight)
{
    EMIT(COLOR, color[0] * shade * weight, color[1] * shade * weight, color[2] * shade * weight,
         weight);
}

static void add_box(struct case_sink *sink, const struct box *box, double weight)
{
    static const double shades[BOX_FACES] = {0.55, 0.7, 1, 0.3, 0.85, 0.45};
    for (int face = 0; face < BOX_FACES; face++) {
        double corners[4][3];
        box_face(box, face, corners);
        set_shade(sink, box->color, shades[face], weight);
        add_quad(sink, corners);
    }
}

/* The flattened faces cover the shadow twice, once in each winding, and culling drops one. */
static void add_shadow(struct case_sink *sink, const struct box *box, const double sun[3])
{
    for (int face = 0; face < BOX_FACES; face++) {
        double corners[4][3];
        box_face(box, face, corners);
        for (int i = 0; i < 4; i++) {
            corners[i][0] -= sun[0] * corners[i][1] / sun[1];
            corners[i][2] -= sun[2] * corners[i][1] / sun[1];
            corners[i][1] = SHADOW_HEIGHT;
        }
        add_quad(sink, corners);
    }
}

static void add_floor(struct case_sink *sink, const struct stage *stage)
{
    static const double color[3] = {0.9, 0.86, 0.78};
    int tiles = stage->sun ? 1 : TILES;
    double size = 9.0 / tiles;
    for (int i = 0; i < tiles * tiles; i++) {
        int row = i / tiles;
        double x = i % tiles * size - 4.5;
        double z = row * size - 5.5;
        double corners[4][3] = {
            {x, 0, z}, {x, 0, z + size}, {x + size, 0, z + size}, {x + size, 0, z}};
        set_shade(sink, color, (i % tiles + row) % 2 ? 0.6 : 1, stage->weight);
        add_quad(sink, corners);
    }
}

void draw_stage(struct case_sink *sink, const struct stage *stage)
{
    static const double dusk[3] = {0.3, 0.3, 0.38};
    const struct box boxes[] = {
        {{-1.9, 0.46, 2.3}, {0.42, 0.42, 0.42}, 0.9, {0.95, 0.35, 0.25}},
        {{0.45 * stage->moment, 0.79, 0},
         {0.6, 0.75, 0.6},
         0.6 + 0.25 * stage->moment,
         {1, 0.75, 0.2}},
        {{3.1, 0.84, -3.2}, {0.7, 0.8, 0.7}, 0.2, {0.25, 0.55, 0.95}},
    };
    EMIT(ENABLE, BR_DEPTH_TEST);
    EMIT(ENABLE, BR_CULL_FACE);
    EMIT(BEGIN, BR_TRIANGLES);
    for (size_t i = 0; i < BR_COUNT(boxes); i++)
        add_box(sink, &boxes[i], stage->weight);
    set_shade(sink, dusk, 1, stage->weight);
    for (size_t i = 0; i < BR_COUNT(boxes) && stage->sun; i++)
        add_shadow(sink, &boxes[i], stage->sun);
    add_floor(sink, stage);
    EMIT0(END);
}
