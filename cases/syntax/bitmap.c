#include "cases/syntax/bitmap.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define SIGNATURE_SIZE 8

static void on_error(png_structp png, png_const_charp cause)
{
    bool is_cut_short = feof((FILE *)png_get_io_ptr(png));
    br_fail(png_get_error_ptr(png), "the PNG is damaged: %s",
            is_cut_short ? "it ends early" : cause);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp cause)
{
    (void)png;
    (void)cause;
}

/* Every colour type and depth comes out as big-endian 16-bit RGBA. */
static bool read_pixels(png_structp png, png_infop info, struct br_bitmap *bitmap,
                        struct br_message *problem)
{
    png_set_sig_bytes(png, SIGNATURE_SIZE);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, info);
    size_t width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    if (width > BR_MAX_SIZE || height > BR_MAX_SIZE)
        return br_fail(problem, "the image is %zu x %zu, but the limit is %d pixels a side", width,
                       height, BR_MAX_SIZE);
    bitmap->width = (int)width;
    bitmap->height = (int)height;
    bitmap->bits = png_get_bit_depth(png, info) == 16 ? 16 : 8;
    bitmap->rgba = calloc(4 * width * height, sizeof *bitmap->rgba);
    if (!bitmap->rgba)
        return br_fail(problem, "out of memory");

    png_set_expand_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT16_MAX, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    while (passes--) {
        for (size_t y = height; y-- > 0;)
            png_read_row(png, (png_bytep)&bitmap->rgba[4 * width * y], NULL);
    }
    for (size_t i = 0; i < 4 * width * height; i++)
        bitmap->rgba[i] = png_get_uint_16((png_bytep)&bitmap->rgba[i]) >> (16 - bitmap->bits);
    return true;
}

static bool read_guarded(png_structp png, png_infop info, struct br_bitmap *bitmap,
                         struct br_message *problem)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    return read_pixels(png, info, bitmap, problem);
}

static bool read_file(FILE *file, struct br_bitmap *bitmap, struct br_message *problem)
{
    png_byte signature[SIGNATURE_SIZE];
    if (fread(signature, sizeof signature, 1, file) != 1 ||
        png_sig_cmp(signature, 0, sizeof signature) != 0)
        return br_fail(problem, "this is not a PNG file");
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, problem, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    bool is_read =
        info ? read_guarded(png, info, bitmap, problem) : br_fail(problem, "out of memory");
    png_destroy_read_struct(&png, &info, NULL);
    return is_read;
}

bool bitmap_read(const char *path, struct br_bitmap *bitmap, struct br_message *problem)
{
    *bitmap = (struct br_bitmap){0};
    struct stat status;
    /* Opening a pipe would wait for ever. */
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return br_fail(problem, "this is not a regular file");
    FILE *file = fopen(path, "rbe");
    if (!file)
        return br_fail(problem, "%s", strerror(errno));
    bool is_read = read_file(file, bitmap, problem);
    fclose(file);
    if (!is_read) {
        free(bitmap->rgba);
        bitmap->rgba = NULL;
    }
    return is_read;
}
