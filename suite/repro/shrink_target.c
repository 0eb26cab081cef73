/* A smaller and plainer target. */
#include "suite/repro/shrink.h"

#include <math.h>

static void scale_box(double box[4], double across, double up)
{
    const double scales[2] = {across, up};
    for (int axis = 0; axis < 2; axis++) {
        double end = ceil((box[axis] + box[2 + axis]) * scales[axis]);
        box[axis] = floor(box[axis] * scales[axis]) + 0;
        box[2 + axis] = end - box[axis];
    }
}

/* What is given in pixels shrinks along. */
static bool offer_size(struct shrinker *shrinker, int width, int height)
{
    struct br_scene candidate = shrinker_copy(shrinker);
    struct br_target *target = &candidate.target;
    for (size_t i = 0; i < candidate.command_count; i++) {
        struct br_command *command = &candidate.commands[i];
        double *args = command->args;
        if (command->op == BR_OP_SCISSOR || command->op == BR_OP_VIEWPORT)
            scale_box(args, (double)width / target->width, (double)height / target->height);
        if (command->op == BR_OP_TEXTURE && args[2] == target->width && args[3] == target->height) {
            args[2] = width;
            args[3] = height;
        }
    }
    target->width = width;
    target->height = height;
    return shrinker_offer(shrinker, &candidate);
}

static bool offer_target(struct shrinker *shrinker, struct br_target target)
{
    struct br_scene candidate = shrinker_copy(shrinker);
    candidate.target = target;
    return shrinker_offer(shrinker, &candidate);
}

static bool offer_fewer_buffers(struct shrinker *shrinker, int left_out)
{
    struct br_target target = shrinker->test->scene.target;
    if (--target.buffer_count < 1 || left_out > target.buffer_count)
        return false;
    for (int i = left_out; i < target.buffer_count; i++)
        target.formats[i] = target.formats[i + 1];
    target.formats[target.buffer_count] = 0;
    return offer_target(shrinker, target);
}

void shrink_target(struct shrinker *shrinker)
{
    const struct br_target *best = &shrinker->test->scene.target;
    offer_size(shrinker, 1, 1);
    offer_size(shrinker, best->width, 1);
    offer_size(shrinker, 1, best->height);
    while (offer_size(shrinker, (best->width + 1) / 2, best->height) ||
           offer_size(shrinker, best->width, (best->height + 1) / 2))
        continue;

    for (int i = best->buffer_count; i-- > 0;)
        offer_fewer_buffers(shrinker, i);
    struct br_target plain = *best;
    plain.samples = 0;
    offer_target(shrinker, plain);
    plain = *best;
    plain.fresh_context = false;
    offer_target(shrinker, plain);
    plain = *best;
    plain.surface = BR_SURFACE_FRAMEBUFFER;
    offer_target(shrinker, plain);
    for (int i = 0; i < best->buffer_count; i++) {
        plain = *best;
        plain.formats[i] = BR_RGBA8;
        offer_target(shrinker, plain);
    }
}
