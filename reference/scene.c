#include "reference/scene.h"

#include <stdlib.h>
#include <string.h>

void br_scene_init(struct br_scene *scene)
{
    *scene = (struct br_scene){
        .target = {.width = 64, .height = 64, .buffer_count = 1, .formats = {BR_RGBA8}},
    };
}

void br_scene_free(struct br_scene *scene)
{
    for (size_t i = 0; i < scene->bitmap_count; i++) {
        free(scene->bitmaps[i].path);
        free(scene->bitmaps[i].rgba);
    }
    free(scene->bitmaps);
    free(scene->commands);
    br_scene_init(scene);
}

void br_scene_append(struct br_scene *scene, const struct br_command *command)
{
    struct br_command copy = *command; /* it may live in the array that is about to move */
    if (scene->command_count == scene->command_capacity) {
        size_t capacity = scene->command_capacity ? 2 * scene->command_capacity : 16;
        struct br_command *grown = realloc(scene->commands, capacity * sizeof *grown);
        if (!grown) {
            scene->out_of_memory = true;
            return;
        }
        scene->commands = grown;
        scene->command_capacity = capacity;
    }
    for (int i = 0; i < BR_MAX_ARGS; i++) {
        if (br_ops[copy.op].args[i].kind == BR_ARG_FLOAT)
            copy.args[i] = (float)copy.args[i];
    }
    scene->commands[scene->command_count++] = copy;
}

int br_scene_add_bitmap(struct br_scene *scene, struct br_bitmap bitmap)
{
    struct br_bitmap *grown = NULL;
    if (bitmap.rgba)
        grown = realloc(scene->bitmaps, (scene->bitmap_count + 1) * sizeof *grown);
    if (!grown) {
        free(bitmap.path);
        free(bitmap.rgba);
        scene->out_of_memory = true;
        return -1;
    }
    scene->bitmaps = grown;
    scene->bitmaps[scene->bitmap_count] = bitmap;
    return (int)scene->bitmap_count++;
}

static size_t bitmap_bytes(const struct br_bitmap *bitmap)
{
    return (size_t)bitmap->width * (size_t)bitmap->height * 4 * sizeof *bitmap->rgba;
}

bool br_scene_copy(struct br_scene *copy, const struct br_scene *scene)
{
    *copy = (struct br_scene){.target = scene->target};
    for (size_t i = 0; i < scene->command_count; i++)
        br_scene_append(copy, &scene->commands[i]);
    for (size_t i = 0; i < scene->bitmap_count; i++) {
        const struct br_bitmap *original = &scene->bitmaps[i];
        struct br_bitmap bitmap = *original;
        bitmap.path = original->path ? strdup(original->path) : NULL;
        bitmap.rgba = malloc(bitmap_bytes(original));
        if (bitmap.rgba)
            memcpy(bitmap.rgba, original->rgba, bitmap_bytes(original));
        copy->out_of_memory |= original->path && !bitmap.path;
        br_scene_add_bitmap(copy, bitmap);
    }
    if (!copy->out_of_memory)
        return true;
    br_scene_free(copy);
    return false;
}

static bool targets_equal(const struct br_target *a, const struct br_target *b)
{
    return a->surface == b->surface && a->width == b->width && a->height == b->height &&
           a->samples == b->samples && a->fresh_context == b->fresh_context &&
           a->buffer_count == b->buffer_count &&
           memcmp(a->formats, b->formats, (size_t)a->buffer_count * sizeof *a->formats) == 0;
}

static bool bitmaps_equal(const struct br_bitmap *a, const struct br_bitmap *b)
{
    return a->width == b->width && a->height == b->height && a->bits == b->bits &&
           memcmp(a->rgba, b->rgba, bitmap_bytes(a)) == 0;
}

static bool commands_equal(const struct br_scene *a, const struct br_scene *b, size_t index)
{
    const struct br_command *left = &a->commands[index];
    const struct br_command *right = &b->commands[index];
    if (left->op != right->op)
        return false;
    for (int i = 0; i < br_op_arg_count(left->op); i++) {
        bool equal = br_ops[left->op].args[i].kind == BR_ARG_BITMAP
                         ? bitmaps_equal(&a->bitmaps[(size_t)left->args[i]],
                                         &b->bitmaps[(size_t)right->args[i]])
                         : left->args[i] == right->args[i];
        if (!equal)
            return false;
    }
    return true;
}

bool br_scene_equal(const struct br_scene *a, const struct br_scene *b)
{
    if (!targets_equal(&a->target, &b->target) || a->command_count != b->command_count)
        return false;
    for (size_t i = 0; i < a->command_count; i++) {
        if (!commands_equal(a, b, i))
            return false;
    }
    return true;
}

static void skip_block(struct br_cursor *cursor)
{
    for (int open = 1; open > 0; cursor->next++) {
        enum br_op op = cursor->scene->commands[cursor->next].op;
        open += (op == BR_OP_REPEAT) - (op == BR_OP_END_REPEAT);
    }
}

const struct br_command *br_cursor_next(struct br_cursor *cursor)
{
    while (cursor->next < cursor->scene->command_count) {
        const struct br_command *command = &cursor->scene->commands[cursor->next++];
        if (command->op == BR_OP_REPEAT && command->args[0] == 0) {
            skip_block(cursor);
        } else if (command->op == BR_OP_REPEAT) {
            cursor->loops[cursor->depth].first = cursor->next;
            cursor->loops[cursor->depth++].left = command->args[0];
        } else if (command->op != BR_OP_END_REPEAT) {
            return command;
        } else if (--cursor->loops[cursor->depth - 1].left > 0) {
            cursor->next = cursor->loops[cursor->depth - 1].first;
        } else {
            cursor->depth--;
        }
    }
    return NULL;
}
