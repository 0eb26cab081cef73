/* Fewer commands. */
#include "suite/repro/shrink.h"

#include "reference/pass.h"
#include "suite/judging/replay.h"

static int nesting_change(enum br_op op)
{
    return (op == BR_OP_REPEAT || op == BR_OP_BEGIN) - (op == BR_OP_END_REPEAT || op == BR_OP_END);
}

/* The end of the fewest whole statements from `first` that hold `count` commands, if there are. */
static size_t end_of_statements(const struct br_scene *scene, size_t first, size_t count)
{
    size_t at = first;
    for (int depth = 0; at < scene->command_count && (depth || at - first < count); at++) {
        depth += nesting_change(scene->commands[at].op);
        if (depth < 0)
            return at;
    }
    return at + (at < scene->command_count && scene->commands[at].op == BR_OP_EXPECT_ERROR);
}

static bool offer_without(struct shrinker *shrinker, size_t first, size_t end)
{
    if (end == first || shrinker->ran_out_of_time)
        return false;
    struct br_scene candidate = shrinker_copy(shrinker);
    scene_remove(&candidate, first, end - first);
    return shrinker_offer(shrinker, &candidate);
}

void shrink_commands(struct shrinker *shrinker)
{
    const struct br_scene *scene = &shrinker->test->scene;
    for (size_t size = (scene->command_count + 1) / 2; size; size = size > 1 ? (size + 1) / 2 : 0) {
        for (size_t at = 0; at < scene->command_count;) {
            if (!offer_without(shrinker, at, end_of_statements(scene, at, size)))
                at += size;
        }
    }
}

static bool offer_count(struct shrinker *shrinker, size_t at, double count)
{
    struct br_scene candidate = shrinker_copy(shrinker);
    candidate.commands[at].args[0] = count;
    if (count == 1) {
        size_t end = end_of_statements(&candidate, at, 1);
        while (candidate.commands[--end].op != BR_OP_END_REPEAT)
            continue;
        scene_remove(&candidate, end, 1);
        scene_remove(&candidate, at, 1);
    }
    return shrinker_offer(shrinker, &candidate);
}

void shrink_repeats(struct shrinker *shrinker)
{
    const struct br_scene *scene = &shrinker->test->scene;
    for (size_t at = scene->command_count; at-- > 0;) {
        if (scene->commands[at].op != BR_OP_REPEAT || offer_count(shrinker, at, 1))
            continue;
        double too_few = 1;
        while (scene->commands[at].args[0] > too_few + 1) {
            double middle = br_floor((too_few + scene->commands[at].args[0]) / 2);
            if (!offer_count(shrinker, at, middle))
                too_few = middle;
        }
    }
}

/* The state that led to one pass, without the passes before it and all that follows. */
static struct br_scene only_the_pass(const struct shrinker *shrinker, size_t index)
{
    const struct br_command *commands = shrinker->test->scene.commands;
    struct br_scene candidate = shrinker_copy(shrinker);
    size_t start = index;
    while (commands[index].op == BR_OP_END && commands[start].op != BR_OP_BEGIN)
        start--;
    candidate.command_count = 0;
    for (size_t i = 0; i <= index; i++) {
        enum br_op op = commands[i].op;
        bool is_drawing = br_op_is_pass(op) || op == BR_OP_BEGIN || op == BR_OP_VERTEX;
        if (i >= start || (!is_drawing && br_ops[op].role != BR_ROLE_BLOCK))
            br_scene_append(&candidate, &commands[i]);
    }
    return candidate;
}

void shrink_to_one_pass(struct shrinker *shrinker)
{
    /* With two passes or fewer, this would only swap one set-up for another. */
    if (!shrinker->outcome.has_witness || shrinker->outcome.witness.pass < 2)
        return;
    const struct br_scene *scene = &shrinker->test->scene;
    const struct br_witness *witness = &shrinker->outcome.witness;
    struct br_plan *plan = must_have(br_plan_create(scene, &shrinker->outcome.caps));
    size_t index = (size_t)(plan->passes[witness->pass].command - scene->commands);
    struct br_command upload = {.op = BR_OP_UPLOAD_COLOR};
    bool is_finite = true;
    for (int c = 0; c < 4; c++) {
        const struct br_channels *channels = &plan->buffers[0][witness->buffer];
        upload.args[c] =
            channels->has[c] ? witness->destination[c] / br_channels_scale(channels, c) : c == 3;
        is_finite &= isfinite(upload.args[c]);
    }
    br_plan_free(plan);
    if (!is_finite)
        return;
    struct br_scene candidate = only_the_pass(shrinker, index);
    scene_insert(&candidate, 0, &upload);
    shrinker_offer(shrinker, &candidate);
}
