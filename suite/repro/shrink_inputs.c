/* Plainer inputs. */
#include "suite/repro/shrink.h"

#include "reference/pass.h"
#include "suite/judging/replay.h"

static bool is_same_image(const struct br_image *a, const struct br_image *b)
{
    return a->format == b->format && a->width == b->width && a->height == b->height &&
           a->pattern == b->pattern && a->seed == b->seed && a->bitmap == b->bitmap;
}

/* Where a draw samples a unit at the pixel, from 0 to 1. False if it misses the pixel. */
static bool find_texcoord(const struct br_geometry *geometry, int unit, int x, int y, double at[2])
{
    for (size_t i = geometry->count; i-- > 0;) {
        const struct br_primitive *primitive = &geometry->primitives[i];
        struct br_hit hit;
        if (x < primitive->box[0] || x > primitive->box[2] || y < primitive->box[1] ||
            y > primitive->box[3] || !br_rasterize(geometry, primitive, 0, x, y, &hit))
            continue;
        for (int axis = 0; axis < 2; axis++)
            at[axis] = br_hit_attribute(&hit, BR_ATTRIBUTE_TEXCOORD + 2 * unit + axis).ideal;
        return true;
    }
    return false;
}

/* The texel that last reached the witness's pixel; else the one that lies over it. */
static void find_texel(const struct shrinker *shrinker, const struct br_image *image, int unit,
                       const struct br_witness *witness, double rgba[4])
{
    const struct br_scene *scene = &shrinker->test->scene;
    struct br_plan *plan = must_have(br_plan_create(scene, &shrinker->outcome.caps));
    double at[2] = {(witness->x + 0.5) / scene->target.width,
                    (witness->y + 0.5) / scene->target.height};
    for (size_t i = plan->pass_count ? witness->pass + 1 : 0; i-- > 0;) {
        const struct br_pass *pass = &plan->passes[i];
        if (pass->geometry && is_same_image(&pass->state->units[unit].image, image) &&
            find_texcoord(pass->geometry, unit, witness->x, witness->y, at))
            break;
    }
    br_plan_free(plan);
    br_image_texel(image, (int)br_clamp(at[0] * image->width, 0, image->width - 1),
                   (int)br_clamp(at[1] * image->height, 0, image->height - 1), rgba);
}

/* Puts in the one colour that an image has at the failing pixel. */
static void flatten(const struct shrinker *shrinker, struct br_scene *candidate, size_t index)
{
    const struct br_scene *scene = &shrinker->test->scene;
    const struct br_command *command = &scene->commands[index];
    struct br_command *flat = &candidate->commands[index];
    struct br_witness witness =
        shrinker->outcome.has_witness ? shrinker->outcome.witness : (struct br_witness){0};
    if (command->op == BR_OP_UPLOAD || command->op == BR_OP_UPLOAD_FILE) {
        struct br_image image = br_image_of_upload(scene, command, witness.buffer);
        *flat = (struct br_command){.op = BR_OP_UPLOAD_COLOR};
        br_image_texel(&image, witness.x, witness.y, flat->args);
    } else {
        struct br_image image = br_image_of_texture(scene, command);
        *flat =
            (struct br_command){BR_OP_TEXTURE_COLOR, .args = {command->args[0], image.format->id}};
        find_texel(shrinker, &image, (int)command->args[0], &witness, &flat->args[2]);
    }
}

static bool holds_image(enum br_op op)
{
    return op == BR_OP_UPLOAD || op == BR_OP_UPLOAD_FILE || op == BR_OP_TEXTURE ||
           op == BR_OP_TEXTURE_FILE;
}

void shrink_images(struct shrinker *shrinker)
{
    const struct br_scene *scene = &shrinker->test->scene;
    struct br_scene candidate = shrinker_copy(shrinker);
    for (size_t i = 0; i < scene->command_count; i++) {
        if (holds_image(scene->commands[i].op))
            flatten(shrinker, &candidate, i);
    }
    shrinker_offer(shrinker, &candidate);

    for (size_t i = 0; i < scene->command_count && !shrinker->ran_out_of_time; i++) {
        if (!holds_image(scene->commands[i].op))
            continue;
        candidate = shrinker_copy(shrinker);
        flatten(shrinker, &candidate, i);
        shrinker_offer(shrinker, &candidate);
    }
}

/* The GL calls that do the same as one of the scene's own commands, where nothing interferes. */
static int plain_form(const struct br_command *command, struct br_command plain[2])
{
    const double *args = command->args;
    if (command->op == BR_OP_UPLOAD_COLOR) {
        plain[0] =
            (struct br_command){BR_OP_CLEAR_COLOR, .args = {args[0], args[1], args[2], args[3]}};
        plain[1] = (struct br_command){BR_OP_CLEAR, .args = {BR_COLOR_BUFFER_BIT}};
        return 2;
    }
    if (command->op == BR_OP_TEXTURE_COLOR)
        plain[0] = (struct br_command){BR_OP_COLOR, .args = {args[2], args[3], args[4], args[5]}};
    else if (command->op == BR_OP_TEXTURED_RECT)
        plain[0] = (struct br_command){BR_OP_RECT, .args = {args[0], args[1], args[2], args[3]}};
    else
        return 0;
    return 1;
}

void shrink_to_plain_colors(struct shrinker *shrinker)
{
    const struct br_scene *scene = &shrinker->test->scene;
    for (size_t i = 0; i < scene->command_count && !shrinker->ran_out_of_time; i++) {
        struct br_command plain[2];
        int count = plain_form(&scene->commands[i], plain);
        if (!count)
            continue;
        struct br_scene candidate = shrinker_copy(shrinker);
        scene_remove(&candidate, i, 1);
        while (count--)
            scene_insert(&candidate, i, &plain[count]);
        shrinker_offer(shrinker, &candidate);
    }
}

/* Where a command's four colour values begin, or -1. */
static int color_at(enum br_op op)
{
    bool is_color = op == BR_OP_COLOR || op == BR_OP_CLEAR_COLOR || op == BR_OP_BLEND_COLOR ||
                    op == BR_OP_UPLOAD_COLOR;
    return is_color ? 0 : op == BR_OP_FOG_FV ? 1 : op == BR_OP_TEXTURE_COLOR ? 2 : -1;
}

void shrink_numbers(struct shrinker *shrinker)
{
    /* Fifths are short in decimal, and codes of 4, 8 and 16 bits. */
    static const double parts[] = {1, 5};
    const struct br_scene *scene = &shrinker->test->scene;
    for (size_t i = 0; i < scene->command_count && !shrinker->ran_out_of_time; i++) {
        int first = color_at(scene->commands[i].op);
        for (size_t k = 0; k < BR_COUNT(parts) && first >= 0; k++) {
            struct br_command rounded = scene->commands[i];
            for (int c = first; c < first + 4; c++)
                rounded.args[c] = br_floor(rounded.args[c] * parts[k] + 0.5) / parts[k];
            struct br_scene candidate = shrinker_copy(shrinker);
            scene_remove(&candidate, i, 1);
            scene_insert(&candidate, i, &rounded);
            shrinker_offer(shrinker, &candidate);
        }
    }
}
