#include "suite/results/images.h"

#include "suite/judging/replay.h"
#include "suite/results/folder.h"

#include <limits.h>
#include <png.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* In the difference image one step is this bright, and four are white. */
#define SHADE_OF_A_STEP 64

enum kind {
    REFERENCE,
    DRIVER,
    DIFFERENCE,
    RAW,
    KIND_COUNT
};

static const char *const keys[KIND_COUNT] = {"reference", "driver", "difference", "raw"};

struct file_name {
    char text[CASE_NAME_SIZE + 32];
};

static struct file_name file_name(const char *name, enum kind kind)
{
    struct file_name file;
    snprintf(file.text, sizeof file.text, "images/%s.%s.%s", name, keys[kind],
             kind == RAW ? "js" : "png");
    return file;
}

static uint8_t to_byte(double shade)
{
    return shade > 0 ? (uint8_t)br_min(shade + 0.5, 255) : 0;
}

static void shade_color(const struct picture *picture, const float *stored, uint8_t rgba[4])
{
    /* Black stands for -1 where the format has it, or all negative values would look alike. */
    bool is_signed = br_format_find(picture->format)->encoding == BR_ENCODING_SNORM;
    for (int c = 0; c < 4; c++) {
        double real = picture->bits[c] ? stored[c] / picture->scale[c] : c == 3;
        rgba[c] = to_byte(255 * (is_signed ? (real + 1) / 2 : real));
    }
}

/* Grey for a legal error; magenta outside the interval. */
static void shade_difference(const struct picture *picture, const struct br_grid grids[4],
                             size_t at, uint8_t rgba[4])
{
    double largest = 0;
    bool is_outside = false;
    for (size_t c = 0; c < 4; c++, at++) {
        if (!picture->bits[c] || (isinf(picture->low[at]) && isinf(picture->high[at])))
            continue;
        double driver = picture->driver[at];
        double exact = picture->exact[at];
        largest = br_max(fabs(driver - exact) / br_grid_step(&grids[c], exact), largest);
        is_outside |= !(driver >= picture->low[at] && driver <= picture->high[at]);
    }
    rgba[0] = rgba[2] = is_outside ? 255 : to_byte(largest * SHADE_OF_A_STEP);
    rgba[1] = is_outside ? 0 : rgba[0];
    rgba[3] = 255;
}

struct job {
    const char *name;
    const struct picture *picture;
    enum kind kind;
};

static bool write_file(FILE *out, const void *data)
{
    const struct job *job = data;
    const struct picture *picture = job->picture;
    if (job->kind == RAW)
        return raw_write(out, job->name, picture);

    struct br_grid grids[4] = {0};
    for (int c = 0; c < 4; c++) {
        if (picture->bits[c])
            grids[c] =
                br_grid_of_channel(br_format_find(picture->format), c, picture->bits[c], false);
    }
    size_t size = (size_t)picture->width * (size_t)picture->height * 4;
    uint8_t *bytes = must_have(malloc(size));
    for (size_t at = 0; at < size; at += 4) {
        if (job->kind == DIFFERENCE)
            shade_difference(picture, grids, at, bytes + at);
        else
            shade_color(picture, (job->kind == DRIVER ? picture->driver : picture->exact) + at,
                        bytes + at);
    }
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)picture->width,
                       .height = (png_uint_32)picture->height,
                       .format = PNG_FORMAT_RGBA};
    /* A negative stride means that the bottom row comes first. */
    bool is_written = png_image_write_to_stdio(&image, out, 0, bytes, -4 * picture->width, NULL);
    free(bytes);
    return is_written;
}

static void make_subfolder(const char *folder)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/images", folder);
    mkdir(path, 0777);
}

bool images_write(const char *folder, const struct picture *picture, json_t *record,
                  struct br_message *problem)
{
    const char *name = text_at(record, "name");
    json_t *paths = json_object();
    json_object_set_new(record, "images", paths);
    make_subfolder(folder);
    for (enum kind kind = 0; kind < KIND_COUNT; kind++) {
        struct file_name file = file_name(name, kind);
        json_object_set_new(paths, keys[kind], json_string(file.text));
        if (!folder_put_file(folder, file.text, write_file, &(struct job){name, picture, kind},
                             problem)) {
            images_remove(folder, name);
            return false;
        }
    }
    return true;
}

static bool copy_file(FILE *out, const void *source)
{
    char block[1 << 15];
    FILE *in = (FILE *)source;
    for (size_t size; (size = fread(block, 1, sizeof block, in));)
        fwrite(block, 1, size, out);
    return !ferror(in);
}

bool images_copy(const char *from, const char *to, const char *name, struct br_message *problem)
{
    bool is_copied = true;
    make_subfolder(to);
    for (enum kind kind = 0; kind < KIND_COUNT && is_copied; kind++) {
        struct file_name file = file_name(name, kind);
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", from, file.text);
        FILE *in = fopen(path, "re");
        if (in) {
            is_copied = folder_put_file(to, file.text, copy_file, in, problem);
            fclose(in);
        }
    }
    return is_copied;
}

void images_remove(const char *folder, const char *name)
{
    for (enum kind kind = 0; kind < KIND_COUNT; kind++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", folder, file_name(name, kind).text);
        unlink(path);
    }
}
