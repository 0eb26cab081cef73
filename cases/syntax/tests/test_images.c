/* Users' PNGs, of every kind. */
#include "cases/syntax/tests/support.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define WIDTH 9
#define HEIGHT 10

struct kind {
    int color_type, depth;
    bool is_interlaced, has_key; /* a tRNS chunk */
};

static int channel_count(struct kind kind)
{
    bool is_color = kind.color_type == PNG_COLOR_TYPE_RGB || kind.color_type == PNG_COLOR_TYPE_RGBA;
    return (is_color ? 3 : 1) + !!(kind.color_type & PNG_COLOR_MASK_ALPHA);
}

/* Rows count from the top, as in the file. */
static unsigned sample(struct kind kind, int x, int row, int channel)
{
    return (unsigned)(x * 7919 + row * 1237 + channel * 30011) % (1U << kind.depth);
}

static void describe_colors(png_structp png, png_infop info, struct kind kind)
{
    png_color palette[256];
    png_byte alphas[256];
    for (int i = 0; i < 256; i++) {
        palette[i] = (png_color){(png_byte)i, (png_byte)(255 - i), 7};
        alphas[i] = (png_byte)(i ^ 0x55);
    }
    png_color_16 key = {
        .red = sample(kind, 0, 0, 0),
        .green = sample(kind, 0, 0, 1),
        .blue = sample(kind, 0, 0, 2),
        .gray = sample(kind, 0, 0, 0),
    };
    bool has_palette = kind.color_type == PNG_COLOR_TYPE_PALETTE;
    if (has_palette)
        png_set_PLTE(png, info, palette, 1 << kind.depth);
    if (kind.has_key)
        png_set_tRNS(png, info, has_palette ? alphas : NULL, has_palette ? 1 << kind.depth : 0,
                     has_palette ? NULL : &key);
    png_set_gAMA(png, info, 0.7); /* must not be applied */
}

static void write_png(const char *path, struct kind kind, int width)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, width, HEIGHT, kind.depth, kind.color_type, kind.is_interlaced, 0, 0);
    describe_colors(png, info, kind);
    png_write_info(png, info);
    png_set_packing(png);
    png_byte *bytes = malloc((size_t)width * 8);
    for (int i = 0, rows = png_set_interlace_handling(png) * HEIGHT; i < rows; i++) {
        png_byte *out = bytes;
        for (int n = 0; n < width * channel_count(kind); n++) {
            unsigned code =
                sample(kind, n / channel_count(kind), i % HEIGHT, n % channel_count(kind));
            if (kind.depth == 16)
                *out++ = (png_byte)(code >> 8);
            *out++ = (png_byte)code;
        }
        png_write_row(png, bytes);
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    free(bytes);
    fclose(file);
}

static unsigned expected_code(struct kind kind, int x, int row, int channel)
{
    unsigned first = sample(kind, x, row, 0), full = kind.depth == 16 ? 65535 : 255;
    if (kind.color_type == PNG_COLOR_TYPE_PALETTE)
        return (unsigned[]){first, 255 - first, 7, kind.has_key ? first ^ 0x55 : 255}[channel];
    unsigned scale = full / ((1U << kind.depth) - 1);
    if (channel < 3)
        return scale * sample(kind, x, row, channel_count(kind) > 2 ? channel : 0);
    if (kind.color_type & PNG_COLOR_MASK_ALPHA)
        return sample(kind, x, row, channel_count(kind) - 1);
    return kind.has_key && first == sample(kind, 0, 0, 0) ? 0 : full;
}

static void assert_kind_reads(struct kind kind)
{
    write_png("kind.png", kind, WIDTH);
    struct br_scene scene = parsed("upload_file(\"kind.png\")", NULL);
    const struct br_bitmap *bitmap = &scene.bitmaps[0];
    assert_int_equal(scene.target.width, WIDTH);
    assert_int_equal(scene.target.height, HEIGHT);
    assert_int_equal(bitmap->bits, kind.depth == 16 ? 16 : 8);
    for (int i = 0; i < WIDTH * HEIGHT * 4; i++)
        assert_int_equal(bitmap->rgba[i],
                         expected_code(kind, i / 4 % WIDTH, HEIGHT - 1 - i / 4 / WIDTH, i % 4));
    br_scene_free(&scene);
}

static void every_colour_type_and_depth_reads_exactly(void **state)
{
    (void)state;
    static const struct {
        int color_type, least_depth, most_depth;
    } types[] = {{PNG_COLOR_TYPE_GRAY, 1, 16},
                 {PNG_COLOR_TYPE_PALETTE, 1, 8},
                 {PNG_COLOR_TYPE_RGB, 8, 16},
                 {PNG_COLOR_TYPE_GRAY_ALPHA, 8, 16},
                 {PNG_COLOR_TYPE_RGBA, 8, 16}};
    for (size_t i = 0; i < BR_COUNT(types); i++) {
        int options = types[i].color_type & PNG_COLOR_MASK_ALPHA ? 2 : 4;
        for (int depth = types[i].least_depth; depth <= types[i].most_depth; depth *= 2) {
            for (int option = 0; option < options; option++)
                assert_kind_reads(
                    (struct kind){types[i].color_type, depth, option & 1, option & 2});
        }
    }
}

static const struct kind rgba = {.color_type = PNG_COLOR_TYPE_RGBA, .depth = 8};

static void paths_start_at_the_scene(void **state)
{
    (void)state;
    assert_int_equal(mkdir("work", 0700) | mkdir("work/new", 0700), 0);
    write_png("work/new/caf\u00e9 \"1\".png", rgba, WIDTH);
    write_png("work/new/top.png", rgba, 3);
    const char *text = "texture_file(0, \"new/caf\u00e9 \\\"1\\\".png\");"
                       "texture_file(1, \u201cnew\\top.png\u201d); upload_file('new\\top.png');";
    write_file("work/a.scene", text, strlen(text));

    struct br_scene scene, again;
    struct br_message problem;
    unsigned apis;
    assert_true(scene_load("work/a.scene", &scene, &apis, &problem));
    assert_int_equal(scene.bitmap_count, 2);
    assert_int_equal(scene.bitmaps[0].width, WIDTH);
    assert_int_equal(scene.target.width, 3);
    char *printed = scene_to_text(&scene);
    assert_true(scene_parse(printed, "work/b.scene", &again, &apis, &problem));
    assert_true(br_scene_equal(&scene, &again));
    br_scene_free(&scene);
    br_scene_free(&again);
    free(printed);
}

static void bad_images_are_named(void **state)
{
    (void)state;
    assert_refused("upload_file(\"none.png\")", "1:13:", "none.png: No such file");
    assert_refused("upload_file(0)", "1:13:", "in quotes");
    write_file("photo.png", "\xff\xd8\xff\xe0 a JPEG", 11);
    assert_refused("upload_file(\"photo.png\")", "1:13:", "photo.png: this is not a PNG");
    assert_int_equal(mkfifo("pipe.png", 0600), 0);
    assert_refused("upload_file(\"pipe.png\")", "1:13:", "not a regular file");
    write_png("wide.png", rgba, BR_MAX_SIZE + 1);
    assert_refused("texture_file(0, \"wide.png\")", "1:17:", "limit is 4096");
    write_png("cut.png", rgba, WIDTH);
    assert_refused("target(GL_RGBA8, 8, 8);\nupload_file(\"cut.png\")", "2:1:", "is 9 x 10");
    assert_int_equal(truncate("cut.png", 70), 0);
    assert_refused("upload_file(\"cut.png\")", "1:13:", "ends early");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_colour_type_and_depth_reads_exactly),
        cmocka_unit_test(paths_start_at_the_scene),
        cmocka_unit_test(bad_images_are_named),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, remove_scratch_folder);
}
