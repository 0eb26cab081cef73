#include "reference/tests/support.h"

TEST(every_format_constant_has_a_format)
{
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(FORMAT), row));)
        assert_non_null(br_format_find(row->value));
    assert_null(br_format_find(BR_SRC_ALPHA));
}

TEST(every_code_survives_the_trip_through_a_real)
{
    const struct br_grid grids[] = {
        br_grid_make(BR_ENCODING_UNORM, 1),  br_grid_make(BR_ENCODING_UNORM, 5),
        br_grid_make(BR_ENCODING_UNORM, 8),  br_grid_make(BR_ENCODING_UNORM, 10),
        br_grid_make(BR_ENCODING_UNORM, 16), br_grid_make(BR_ENCODING_SNORM, 8),
        br_grid_make(BR_ENCODING_SRGB, 8),
    };
    for (size_t i = 0; i < BR_COUNT(grids); i++) {
        const struct br_grid *grid = &grids[i];
        for (int code = (int)(grid->min * grid->largest_code); code <= grid->largest_code; code++) {
            double real = br_grid_to_real(grid, code);
            assert_near(br_grid_to_stored(grid, real), code, BR_SAME_CODE);
            assert_interval(br_range_store(grid, br_only(real)), real, real);
        }
    }
}

TEST(a_real_between_codes_may_go_either_way)
{
    struct br_grid unorm = br_grid_make(BR_ENCODING_UNORM, 8);
    assert_interval(br_range_store(&unorm, br_only(0.301)), 76 / 255.0, 77 / 255.0);
    assert_near(br_grid_nearest(&unorm, 0.301), 77 / 255.0, 0);
    assert_interval(br_range_store(&unorm, (struct br_range){-3, 7}), 0, 1);

    struct br_grid snorm = br_grid_make(BR_ENCODING_SNORM, 8);
    assert_interval(br_range_store(&snorm, br_only(-0.3)), -39 / 127.0, -38 / 127.0);
    assert_interval(br_range_store(&snorm, br_only(-2)), -1, -1);
}

static double decode_small_float(int bits, int mantissa_bits)
{
    int exponent = bits >> mantissa_bits;
    double fraction = ldexp(bits & ((1 << mantissa_bits) - 1), -mantissa_bits);
    return exponent ? ldexp(1 + fraction, exponent - 15) : ldexp(fraction, -14);
}

static void check_every_value(enum br_encoding encoding, int bits, int mantissa_bits, double max)
{
    struct br_grid grid = br_grid_make(encoding, bits);
    int last = (31 << mantissa_bits) - 1;
    assert_near(grid.max, max, 0);
    assert_near(decode_small_float(last, mantissa_bits), max, 0);
    for (int i = 0; i < last; i++) {
        double value = decode_small_float(i, mantissa_bits);
        double next = decode_small_float(i + 1, mantissa_bits);
        double middle = (value + next) / 2;
        assert_near(br_grid_step(&grid, value), next - value, 0);
        assert_near(br_grid_ceil(&grid, value), value, 0);
        assert_near(br_grid_floor(&grid, middle), value, 0);
        assert_near(br_grid_ceil(&grid, middle), next, 0);
        assert_near(br_grid_floor(&grid, -middle), -next, 0);
        assert_near(br_grid_nearest(&grid, middle), i % 2 ? next : value, 0);
    }
}

TEST(small_floats_match_their_bit_layouts)
{
    check_every_value(BR_ENCODING_FLOAT, 16, 10, 65504);
    check_every_value(BR_ENCODING_UFLOAT, 11, 6, 65024);
    check_every_value(BR_ENCODING_UFLOAT, 10, 5, 64512);
}

TEST(single_floats_round_as_the_processor_does)
{
    struct br_grid grid = br_grid_make(BR_ENCODING_FLOAT, 32);
    for (int i = -400; i < 400; i++) {
        double real = pow(-1.23456789, i);
        assert_near(br_grid_nearest(&grid, real), (float)real, 0);
    }
}

TEST(half_floats_may_overflow_or_flush)
{
    struct br_grid half = br_grid_make(BR_ENCODING_FLOAT, 16);
    assert_interval(br_range_store(&half, br_only(1e6)), 65504, INFINITY);
    assert_interval(br_range_store(&half, br_only(-1e6)), -INFINITY, -65504);
    assert_interval(br_range_store(&half, br_only(0x1p-20)), 0, 0x1p-20);
}

TEST(unsigned_floats_saturate)
{
    struct br_grid grid = br_grid_make(BR_ENCODING_UFLOAT, 11);
    assert_interval(br_range_store(&grid, br_only(1e6)), 65024, 65024);
    assert_interval(br_range_store(&grid, br_only(-1)), 0, 0);
}

TEST(srgb_follows_its_curve)
{
    struct br_grid grid = br_grid_make(BR_ENCODING_SRGB, 8);
    assert_near(br_grid_to_real(&grid, 10), 10 / 255.0 / 12.92, 1e-15);
    assert_near(br_grid_to_real(&grid, 128), 0.2158605, 1e-7);
    assert_near(br_grid_to_real(&grid, 255), 1, 0);
    assert_near(br_grid_to_stored(&grid, 1 / 255.0), 12.71, 0.01);

    /* The specification prints the exponent as 0.41666. */
    for (int i = 4; i < 1000; i++)
        assert_near(br_grid_to_stored(&grid, i / 1000.0),
                    255 * (1.055 * pow(i / 1000.0, 0.41666) - 0.055), 0.002);
}

TEST(srgb_alpha_is_linear)
{
    const struct br_format *format = br_format_find(BR_SRGB8_ALPHA8);
    assert_int_equal(br_grid_of_channel(format, 0, 8, true).encoding, BR_ENCODING_SRGB);
    assert_int_equal(br_grid_of_channel(format, 3, 8, true).encoding, BR_ENCODING_UNORM);
    assert_int_equal(br_grid_of_channel(format, 0, 8, false).encoding, BR_ENCODING_UNORM);
}

TEST(noise_spans_both_ends_in_every_format)
{
    for (const struct br_enum *row = NULL; (row = br_enum_next(BR_IN(FORMAT), row));) {
        struct br_scene scene = new_scene(row->value, 32, 32);
        BR_EMIT(&scene, UPLOAD, BR_NOISE, 1);
        struct br_image image = br_image_of_upload(&scene, &scene.commands[0], 0);
        int channel = image.format->bits[0] ? 0 : 3;
        struct br_range seen = br_only(0.5);
        for (int i = 0; i < 32 * 32; i++) {
            double rgba[4];
            br_image_texel(&image, i % 32, i / 32, rgba);
            assert_near(br_grid_floor(&image.grids[channel], rgba[channel]), rgba[channel], 0);
            seen = br_range_hull(seen, br_only(rgba[channel]));
        }
        assert_interval(seen, 0, 1);
        br_scene_free(&scene);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_constant_has_a_format),
        cmocka_unit_test(every_code_survives_the_trip_through_a_real),
        cmocka_unit_test(a_real_between_codes_may_go_either_way),
        cmocka_unit_test(small_floats_match_their_bit_layouts),
        cmocka_unit_test(single_floats_round_as_the_processor_does),
        cmocka_unit_test(half_floats_may_overflow_or_flush),
        cmocka_unit_test(unsigned_floats_saturate),
        cmocka_unit_test(srgb_follows_its_curve),
        cmocka_unit_test(srgb_alpha_is_linear),
        cmocka_unit_test(noise_spans_both_ends_in_every_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
