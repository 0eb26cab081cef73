/* Finds the images that a scene names. */
#include "cases/syntax/parser.h"

#include "cases/syntax/bitmap.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* A backslash escapes only a quote or itself, so "images\new.png" stays a path. */
static void unescape(const struct value *string, char *name)
{
    for (int i = 0; i < string->source_size; i++) {
        const char *at = &string->source[i];
        i += at[0] == '\\' && i + 1 < string->source_size && strchr("\\\"'", at[1]);
        *name++ = string->source[i];
    }
    *name = 0;
}

static void locate(const char *scene_path, const char *name, char *path, size_t size)
{
    const char *slash = strrchr(scene_path, '/');
    int folder_size = slash && name[0] != '/' ? (int)(slash - scene_path) + 1 : 0;
    snprintf(path, size, "%.*s%s", folder_size, scene_path, name);
    if (!strchr(name, '\\') || access(path, F_OK) == 0)
        return;
    for (char *c = path + strnlen(path, (size_t)folder_size); *c; c++)
        *c = (char)(*c == '\\' ? '/' : *c);
}

static size_t pixel_count(const struct br_scene *scene)
{
    size_t count = 0;
    for (size_t i = 0; i < scene->bitmap_count; i++)
        count += (size_t)scene->bitmaps[i].width * (size_t)scene->bitmaps[i].height;
    return count;
}

static bool load(struct parser *parser, struct position at, const char *name)
{
    if (parser->scene->bitmap_count == SCENE_MOST_IMAGES)
        return parser_fail(parser, at, "the scene passes the limit of %d images",
                           SCENE_MOST_IMAGES);
    char path[2 * PATH_MAX];
    locate(parser->path, name, path, sizeof path);
    struct br_bitmap bitmap;
    struct br_message cause;
    if (!bitmap_read(path, &bitmap, &cause))
        return parser_fail(parser, at, "%.400s: %s", path, cause.text);
    bitmap.path = strdup(name);
    if (br_scene_add_bitmap(parser->scene, bitmap) < 0 || !bitmap.path)
        return parser_fail(parser, at, "out of memory");
    return pixel_count(parser->scene) <= SCENE_MOST_IMAGE_PIXELS ||
           parser_fail(parser, at, "the images pass the limit of %zu pixels in all",
                       SCENE_MOST_IMAGE_PIXELS);
}

bool add_image(struct parser *parser, const struct value *name, double *index)
{
    char text[PATH_MAX];
    if (name->kind != VALUE_STRING || name->source_size == 0)
        return parser_fail(parser, name->at, "expected the name of a PNG file, in quotes");
    if (name->source_size >= PATH_MAX)
        return parser_fail(parser, name->at, "this file name is too long");
    unescape(name, text);

    const struct br_scene *scene = parser->scene;
    size_t known = 0;
    while (known < scene->bitmap_count && strcmp(scene->bitmaps[known].path, text) != 0)
        known++;
    *index = (double)known;
    return known < scene->bitmap_count || load(parser, name->at, text);
}
