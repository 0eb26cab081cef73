#include "reference/area.h"
#include "reference/tests/support.h"

#define SIZE 16

/* Adds 1 to red for each fragment. */
static struct br_scene counting_scene(void)
{
    struct br_scene scene = new_scene(BR_RGBA8, SIZE, SIZE);
    use_pixel_coordinates(&scene);
    enable_blend(&scene, BR_ONE, BR_ONE);
    BR_EMIT(&scene, COLOR_UB, 1, 0, 0, 0);
    return scene;
}

static void draw(struct br_scene *scene, uint32_t mode, const double (*points)[2], size_t count)
{
    BR_EMIT(scene, BEGIN, mode);
    for (size_t i = 0; i < count; i++)
        BR_EMIT(scene, VERTEX, points[i][0], points[i][1], -1, 1);
    BR_EMIT0(scene, END);
}

static void assert_covered_once(struct br_scene *scene)
{
    for (int i = 0; i < SIZE * SIZE; i++)
        assert_interval(pixel_at(scene, i % SIZE, i / SIZE).range[0], 1, 1);
    br_scene_free(scene);
}

TEST(a_centre_on_a_shared_edge_is_covered_once)
{
    static const double square[][2] = {{0, 0}, {SIZE, 0}, {0, SIZE}, {SIZE, SIZE}};
    struct br_scene scene = counting_scene();
    draw(&scene, BR_TRIANGLE_STRIP, square, BR_COUNT(square));
    assert_covered_once(&scene);
}

TEST(a_centre_on_a_shared_vertex_is_covered_once)
{
    static const double fan[][2] = {{8.5, 8.5},   {0, 0},    {8.5, 0}, {SIZE, 0},
                                    {SIZE, SIZE}, {0, SIZE}, {0, 8.5}, {0, 0}};
    struct br_scene scene = counting_scene();
    draw(&scene, BR_TRIANGLE_FAN, fan, BR_COUNT(fan));
    assert_covered_once(&scene);
}

static const double lower_left[][2] = {{0, 0}, {SIZE, 0}, {0, SIZE}};

TEST(a_centre_on_an_unshared_edge_is_undecided)
{
    struct br_scene scene = counting_scene();
    draw(&scene, BR_TRIANGLES, lower_left, 3);
    for (int y = 0; y < SIZE; y++) {
        for (int x = 0; x < SIZE; x++)
            assert_interval(pixel_at(&scene, x, y).range[0], x + y < SIZE - 1, x + y < SIZE);
    }
    struct br_recording recording = record(&scene);
    assert_int_equal(judge(&scene, &recording, NULL).undecided, SIZE);
    br_recording_free(&recording);
    br_scene_free(&scene);
}

TEST(culling_follows_the_winding)
{
    for (int is_clockwise = 0; is_clockwise < 2; is_clockwise++) {
        struct br_scene scene = counting_scene();
        BR_EMIT(&scene, ENABLE, BR_CULL_FACE);
        BR_EMIT(&scene, FRONT_FACE, is_clockwise ? BR_CW : BR_CCW);
        draw(&scene, BR_TRIANGLES, lower_left, 3);
        assert_interval(finish(&scene).range[0], !is_clockwise, !is_clockwise);
    }
}

TEST(scissor_and_viewport_bound_a_draw)
{
    struct br_scene scene = new_scene(BR_RGBA8, SIZE, SIZE);
    BR_EMIT(&scene, VIEWPORT, 2, 0, 8, SIZE);
    BR_EMIT(&scene, SCISSOR, 0, 3, SIZE, 4);
    BR_EMIT(&scene, ENABLE, BR_SCISSOR_TEST);
    draw_bytes(&scene, 1, 0, 0, 0);
    for (int y = 0; y < SIZE; y++) {
        for (int x = 0; x < SIZE; x++) {
            bool is_inside = x >= 2 && x < 10 && y >= 3 && y < 7;
            assert_interval(pixel_at(&scene, x, y).range[0], is_inside, is_inside);
        }
    }
    br_scene_free(&scene);
}

TEST(interpolation_corrects_for_perspective)
{
    struct br_scene scene = new_scene(BR_RGBA32F, SIZE, SIZE);
    BR_EMIT(&scene, BEGIN, BR_TRIANGLES);
    BR_EMIT(&scene, COLOR, 1, 0, 0, 1);
    BR_EMIT(&scene, VERTEX, -1, -1, 0, 1);
    BR_EMIT(&scene, COLOR, 0, 1, 0, 1);
    BR_EMIT(&scene, VERTEX, 2, -2, 0, 2);
    BR_EMIT(&scene, COLOR, 0, 0, 1, 1);
    BR_EMIT(&scene, VERTEX, -4, 4, 0, 4);
    BR_EMIT0(&scene, END);

    /* The centre 3.5, 5.5 has the barycentric coordinates 7, 3.5 and 5.5 sixteenths. */
    double sum = 7 + 3.5 / 2 + 5.5 / 4;
    struct br_stored pixel = pixel_at(&scene, 3, 5);
    assert_rgba(pixel.ideal, 1e-9, 7 / sum, 3.5 / 2 / sum, 5.5 / 4 / sum, 1);
    assert_near(pixel.range[0].low, pixel.ideal[0], 1 / 255.0);
    assert_near(pixel.range[0].high, pixel.ideal[0], 1 / 255.0);
    br_scene_free(&scene);
}

TEST(vertex_colours_may_become_fixed_point_before_texturing)
{
    /* 10.5 may become 11, and 11 * 240/255 is 10.4; 10.5 itself would give 9.9. */
    static const uint32_t formats[] = {BR_RGBA8, BR_RGBA8_SNORM};
    for (size_t i = 0; i < BR_COUNT(formats); i++) {
        struct br_scene scene = new_scene(formats[i], 1, 1);
        BR_EMIT(&scene, TEXTURE_COLOR, 0, BR_RGBA8, 240 / 255.0, 0, 0, 0);
        BR_EMIT(&scene, COLOR, 10.5 / (formats[i] == BR_RGBA8 ? 255 : 127), 0, 0, 0);
        draw_at_depth(&scene, 0);
        assert_interval(finish(&scene).range[0], 9, 11);
    }
}

TEST(flat_shading_takes_the_last_vertex)
{
    struct br_scene scene = new_scene(BR_RGBA8, SIZE, SIZE);
    use_pixel_coordinates(&scene);
    BR_EMIT(&scene, SHADE_MODEL, BR_FLAT);
    BR_EMIT(&scene, BEGIN, BR_TRIANGLES);
    for (int i = 0; i < 3; i++) {
        BR_EMIT(&scene, COLOR_UB, 10 * i, 0, 0, 0);
        BR_EMIT(&scene, VERTEX, lower_left[i][0], lower_left[i][1], -1, 1);
    }
    BR_EMIT0(&scene, END);
    assert_interval(finish(&scene).range[0], 20, 20);
}

TEST(the_far_plane_clips)
{
    struct br_scene scene = new_scene(BR_RGBA8, 1, 1);
    draw_at_depth(&scene, 1.5);
    assert_interval(finish(&scene).range[0], 0, 0);
}

TEST(areas_are_exact)
{
    assert_near(br_area_of_disc(0, 0, 0.5), M_PI / 4, 1e-12);
    assert_near(br_area_of_disc(0.5, 0.5, 1), M_PI / 4, 1e-12);
    assert_near(br_area_of_disc(0, 0, 1), 1, 1e-12);
    assert_near(br_area_of_disc(3, 0, 1), 0, 1e-12);
    assert_near(br_area_within((struct br_plane[]){{1, 0, 0.25}}, 1), 0.75, 1e-12);
    assert_near(br_area_within((struct br_plane[]){{1, 1, -0.5}}, 1), 0.125, 1e-12);
    assert_near(br_area_within((struct br_plane[]){{1, 1, 0}, {1, -1, 0}}, 2), 0.25, 1e-12);
}

static double total_coverage(uint32_t smoothing, uint32_t mode, const double (*points)[2],
                             size_t count)
{
    struct br_scene scene = new_scene(BR_RGBA32F, SIZE, SIZE);
    use_pixel_coordinates(&scene);
    BR_EMIT(&scene, ENABLE, smoothing);
    BR_EMIT(&scene, POINT_SIZE, 7);
    BR_EMIT(&scene, LINE_WIDTH, 3);
    draw(&scene, mode, points, count);
    double total = 0;
    for (int i = 0; i < SIZE * SIZE; i++)
        total += pixel_at(&scene, i % SIZE, i / SIZE).ideal[3];
    br_scene_free(&scene);
    return total;
}

TEST(smooth_coverage_adds_up_to_the_area)
{
    static const double points[][2] = {{7.25, 8.125}, {10.25, 12.125}, {3.25, 11.125}};
    assert_near(total_coverage(BR_POINT_SMOOTH, BR_POINTS, points, 1), M_PI * 3.5 * 3.5, 1e-6);
    assert_near(total_coverage(BR_LINE_SMOOTH, BR_LINES, points, 2), 5 * 3, 1e-6);
    assert_near(total_coverage(BR_POLYGON_SMOOTH, BR_TRIANGLES, points, 3), 12.5, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_centre_on_a_shared_edge_is_covered_once),
        cmocka_unit_test(a_centre_on_a_shared_vertex_is_covered_once),
        cmocka_unit_test(a_centre_on_an_unshared_edge_is_undecided),
        cmocka_unit_test(culling_follows_the_winding),
        cmocka_unit_test(scissor_and_viewport_bound_a_draw),
        cmocka_unit_test(interpolation_corrects_for_perspective),
        cmocka_unit_test(vertex_colours_may_become_fixed_point_before_texturing),
        cmocka_unit_test(flat_shading_takes_the_last_vertex),
        cmocka_unit_test(the_far_plane_clips),
        cmocka_unit_test(areas_are_exact),
        cmocka_unit_test(smooth_coverage_adds_up_to_the_area),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
