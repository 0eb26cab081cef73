#include "suite/repro/products.h"

#include "cases/syntax/syntax.h"
#include "suite/judging/replay.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#define MOST_LINES_IN_REPORT 40

/* The stream fills the product until it is closed. Room for it must be there. */
static FILE *add(struct products *products, const char *name)
{
    struct product *product = &products->files[products->count++];
    snprintf(product->name, sizeof product->name, "%s", name);
    return must_have(open_memstream(&product->bytes, &product->size));
}

static void finish(FILE *out)
{
    if (fclose(out) != 0)
        must_have(NULL);
}

/* libpng's simple interface would take 16-bit codes for premultiplied ones. */
static void write_png(FILE *out, const struct br_bitmap *bitmap)
{
    size_t count = 4 * (size_t)bitmap->width;
    png_structp png = must_have(png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL));
    png_infop info = must_have(png_create_info_struct(png));
    png_bytep row = must_have(malloc(2 * count));
    png_init_io(png, out);
    png_set_IHDR(png, info, bitmap->width, bitmap->height, bitmap->bits, PNG_COLOR_TYPE_RGBA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    for (int y = bitmap->height; y-- > 0;) {
        const uint16_t *codes = &bitmap->rgba[(size_t)y * count];
        for (size_t i = 0; i < count; i++) {
            if (bitmap->bits == 16)
                png_save_uint_16(&row[2 * i], codes[i]);
            else
                row[i] = (png_byte)codes[i];
        }
        png_write_row(png, row);
    }
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    free(row);
}

static bool uses_bitmap(const struct br_scene *scene, size_t index)
{
    for (size_t i = 0; i < scene->command_count; i++) {
        const struct br_command *command = &scene->commands[i];
        for (int k = 0; k < br_op_arg_count(command->op); k++) {
            if (br_ops[command->op].args[k].kind == BR_ARG_BITMAP &&
                command->args[k] == (double)index)
                return true;
        }
    }
    return false;
}

static void add_images(struct products *products, struct br_scene *scene)
{
    for (size_t i = 0; i < scene->bitmap_count; i++) {
        if (!uses_bitmap(scene, i))
            continue;
        char name[32];
        snprintf(name, sizeof name, "image%zu.png", i);
        free(scene->bitmaps[i].path);
        scene->bitmaps[i].path = must_have(strdup(name));
        FILE *out = add(products, name);
        write_png(out, &scene->bitmaps[i]);
        finish(out);
    }
}

static const char *status_of(const struct outcome *outcome)
{
    return outcome->kind == OUTCOME_WARN   ? "Warn"
           : outcome->kind == OUTCOME_FAIL ? "Fail"
           : outcome->kind == OUTCOME_HANG ? "Timeout"
                                           : "Crash";
}

/* Lines that each file shows in its own kind of quotation. */
static char *list_facts(const struct diagnosis_request *request, const struct test_case *test,
                        const struct outcome *outcome)
{
    char *facts = NULL;
    size_t size;
    FILE *out = must_have(open_memstream(&facts, &size));
    fprintf(out, "%-9s %s\n", status_of(outcome), printable(outcome->message.text).text);
    if (outcome->rule)
        fprintf(out, "Section   %s\nRule      %s\n", outcome->rule->section, outcome->rule->text);
    fprintf(out, "Renderer  %s\nVendor    %s\nVersion   %s\n", outcome->renderer.text,
            outcome->vendor.text, outcome->version.text);
    if (request->driver.egl_library)
        fprintf(out, "Library   %s, to be linked in place of -lEGL\n",
                printable(request->driver.egl_library).text);
    fprintf(out, "Found by  blendcheck " BLENDCHECK_VERSION " in %s, on %s\n",
            printable(test->name).text, br_api_name(test->api));
    finish(out);
    return facts;
}

static void write_quoted(FILE *out, const char *prefix, const char *lines)
{
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1)
        fprintf(out, "%s%.*s\n", prefix, (int)(end - lines), lines);
}

/* Nothing can end an indented block from within, so the driver's words stay text. */
static void write_report(FILE *out, const char *facts, const char *scene_text,
                         const struct standalone_request *program)
{
    fputs("The driver gives this result:\n\n", out);
    write_quoted(out, "    ", facts);
    if (program->scene->command_count < MOST_LINES_IN_REPORT) {
        fputs("\nThese calls show it, from the initial state:\n\n", out);
        write_quoted(out, "    ", scene_text);
    }
    fprintf(out,
            "\n`" PROGRAM_FILE "` makes the calls, prints expected and actual, and exits with 1 on "
            "the bug:\n\n"
            "    cc " PROGRAM_FILE " %s -o repro && ./repro\n\n"
            "With blendcheck, this shows the arithmetic:\n\n"
            "    blendcheck explain " SCENE_FILE " --api %s\n",
            standalone_libraries(program), br_api_name(program->caps.api));
}

struct products products_make(const struct diagnosis_request *request, struct test_case *test,
                              const struct outcome *outcome)
{
    struct products products = {
        .files = must_have(calloc(3 + test->scene.bitmap_count, sizeof(struct product)))};
    FILE *scene = add(&products, SCENE_FILE);
    FILE *source = add(&products, PROGRAM_FILE);
    FILE *report = add(&products, REPORT_FILE);
    add_images(&products, &test->scene);

    char *facts = list_facts(request, test, outcome);
    char *scene_text = must_have(scene_to_text(&test->scene));
    const struct standalone_request program = {
        .scene = &test->scene,
        .caps = outcome->caps,
        .claim = outcome->claim,
        .platform = outcome->platform,
        .device = request->driver.device,
        .heading = facts,
        .file_name = PROGRAM_FILE,
        .print_command = scene_print_command,
    };
    write_quoted(scene, "// ", facts);
    fprintf(scene, "//\n//     blendcheck run " SCENE_FILE " --api %s\n\n%s",
            br_api_name(test->api), scene_text);
    standalone_write(source, &program);
    write_report(report, facts, scene_text, &program);

    finish(scene);
    finish(source);
    finish(report);
    free(facts);
    free(scene_text);
    return products;
}

void products_free(struct products *products)
{
    for (size_t i = 0; i < products->count; i++)
        free(products->files[i].bytes);
    free(products->files);
}
