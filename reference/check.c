#include "reference/check.h"

#include "reference/machine.h"

#include <float.h>
#include <math.h>

#define PRIMITIVES_PER_PASS_OF_WORK 32

/* The judge holds at least one row of every pass, so a flat target counts as this high. */
#define FEWEST_ROWS 32

static bool check_target(const struct br_target *target, struct br_message *problem)
{
    if (target->width < 1 || target->width > BR_MAX_SIZE || target->height < 1 ||
        target->height > BR_MAX_SIZE)
        return br_fail(problem, "the target is %d x %d, but the limit is 1 to %d pixels a side",
                       target->width, target->height, BR_MAX_SIZE);
    if (target->buffer_count < 1 || target->buffer_count > BR_MAX_BUFFERS)
        return br_fail(problem, "the limit is 1 to %d colour buffers", BR_MAX_BUFFERS);
    if (target->samples < 0 || target->samples == 1 || target->samples > BR_MAX_SAMPLES)
        return br_fail(problem, "the limit is 2 to %d samples", BR_MAX_SAMPLES);
    for (int i = 0; i < target->buffer_count; i++) {
        const struct br_format *format = br_format_find(target->formats[i]);
        if (!format)
            return br_fail(problem, "0x%04x is not a target format", (unsigned)target->formats[i]);
        if (target->samples && br_format_is_integer(format))
            return br_fail(problem, "multisampled integer targets are not modelled");
    }
    if (target->surface != BR_SURFACE_FRAMEBUFFER &&
        (target->buffer_count > 1 || target->samples || target->formats[0] != BR_RGBA8))
        return br_fail(problem, "a pbuffer has one single-sampled RGBA8 buffer");
    return true;
}

static bool is_whole(double value, double low, double high)
{
    return value >= low && value <= high && value == floor(value);
}

static bool is_of_kind(const struct br_scene *scene, enum br_arg_kind kind, double value)
{
    switch (kind) {
    case BR_ARG_NONE:
        return true;
    case BR_ARG_BOOL:
        return is_whole(value, 0, 1);
    case BR_ARG_BYTE:
        return is_whole(value, 0, UINT8_MAX);
    case BR_ARG_INT:
        return is_whole(value, INT32_MIN, INT32_MAX);
    case BR_ARG_FLOAT:
    case BR_ARG_DOUBLE:
        return fabs(value) <= FLT_MAX;
    case BR_ARG_BITMAP:
        return is_whole(value, 0, (double)scene->bitmap_count - 1);
    default:
        return is_whole(value, 0, UINT32_MAX);
    }
}

/* How often the commands of each open repeat block run, and where it began. */
struct blocks {
    int depth;
    double runs[BR_MAX_NESTING + 1];
    unsigned lines[BR_MAX_NESTING + 1];
    double steps, passes;
};

static bool check_command(const struct br_scene *scene, const struct br_command *command,
                          struct blocks *blocks, struct br_message *problem)
{
    if ((unsigned)command->op >= BR_OP_COUNT)
        return br_fail(problem, "there is no command %d", (int)command->op);
    const struct br_op_info *info = &br_ops[command->op];
    for (int i = 0; i < BR_MAX_ARGS && info->args[i].kind != BR_ARG_NONE; i++) {
        if (!is_of_kind(scene, info->args[i].kind, command->args[i]))
            return br_fail(problem, "argument %d of %s is out of range", i + 1, info->name);
    }

    double runs = blocks->runs[blocks->depth];
    blocks->steps += runs;
    blocks->passes += br_op_is_pass(command->op) ? runs : 0;
    if (blocks->passes > BR_MAX_PASSES)
        return br_fail(problem, "the scene passes the limit of %d draws and clears", BR_MAX_PASSES);
    if (blocks->steps > BR_MAX_STEPS)
        return br_fail(problem, "the scene passes the limit of %d calls", BR_MAX_STEPS);

    if (command->op == BR_OP_REPEAT) {
        if (blocks->depth == BR_MAX_NESTING)
            return br_fail(problem, "repeat blocks pass the limit of %d levels", BR_MAX_NESTING);
        /* A block that never runs still takes time to skip. */
        blocks->runs[++blocks->depth] = runs * fmax(command->args[0], 1);
        blocks->lines[blocks->depth] = command->line;
    } else if (command->op == BR_OP_END_REPEAT && blocks->depth-- == 0) {
        return br_fail(problem, "this } closes no repeat block");
    }
    return true;
}

/* Counts without unrolling, so that a scene past a limit is refused at once. */
static bool check_structure(const struct br_scene *scene, struct br_message *problem)
{
    struct blocks blocks = {.runs = {1}};
    for (size_t i = 0; i < scene->command_count; i++) {
        if (!check_command(scene, &scene->commands[i], &blocks, problem)) {
            problem->line = scene->commands[i].line;
            return false;
        }
    }
    if (blocks.depth == 0)
        return true;
    br_fail(problem, "this repeat block is never closed");
    problem->line = blocks.lines[blocks.depth];
    return false;
}

static bool count_pass(const struct br_machine *machine, const struct br_command *command,
                       struct br_summary *summary, struct br_message *problem)
{
    const struct br_target *target = &machine->scene->target;
    summary->passes++;
    if (br_ops[command->op].role == BR_ROLE_DRAW) {
        summary->draws++;
        summary->primitives += br_batch_primitive_count(&machine->batch);
    }
    summary->work =
        (double)target->width * target->height * target->buffer_count * fmax(target->samples, 1) *
        ((double)summary->passes + (double)summary->primitives / PRIMITIVES_PER_PASS_OF_WORK);
    if (summary->primitives > BR_MAX_PRIMITIVES)
        br_fail(problem, "the scene passes the limit of %d primitives", BR_MAX_PRIMITIVES);
    else if (summary->work * fmax(1, (double)FEWEST_ROWS / target->height) > BR_MAX_WORK)
        br_fail(problem,
                "the scene passes the limit on total work, %.0f pixels times passes; "
                "use a smaller target or fewer draws",
                BR_MAX_WORK);
    else
        return true;
    problem->line = command->line;
    return false;
}

static bool walk(struct br_machine *machine, struct br_summary *summary, struct br_message *problem)
{
    struct br_cursor cursor = {.scene = machine->scene};
    bool checks_calls = false;
    for (const struct br_command *command; (command = br_cursor_next(&cursor));) {
        if (!br_machine_step(machine, command, problem) ||
            (br_op_is_pass(command->op) && !count_pass(machine, command, summary, problem)))
            return false;
        checks_calls |= command->op == BR_OP_EXPECT_ERROR || command->op == BR_OP_EXPECT_STATE;
    }
    if (!br_machine_finish(machine, problem))
        return false;
    return summary->passes || checks_calls ||
           br_fail(problem, "the scene neither clears nor draws; add glRectf(-1, -1, 1, 1) to "
                            "cover the target");
}

bool br_scene_check(const struct br_scene *scene, enum br_api api, struct br_summary *summary,
                    struct br_message *problem)
{
    *summary = (struct br_summary){0};
    if (scene->out_of_memory)
        return br_fail(problem, "out of memory");
    if (!check_target(&scene->target, problem) || !check_structure(scene, problem))
        return false;

    struct br_machine machine;
    br_machine_init(&machine, scene, api);
    bool sound = walk(&machine, summary, problem);
    summary->needs = machine.needs;
    br_machine_free(&machine);
    return sound;
}

struct br_caps br_nominal_caps(enum br_api api, const struct br_target *target)
{
    static const int versions[BR_API_COUNT][2] = {{4, 6}, {4, 6}, {1, 1}, {2, 0}, {3, 2}};
    struct br_caps caps = {
        .api = api,
        .major = versions[api][0],
        .minor = versions[api][1],
        .features = br_api_features(api),
        .subpixel_bits = 8,
        .shader_precision_bits = 23,
        .max_draw_buffers = BR_MAX_BUFFERS,
        .max_dual_source_buffers = 1,
        .max_point_size = 64,
        .max_smooth_point_size = 64,
        .max_line_width = 64,
        .max_smooth_line_width = 64,
        .depth_bits = 24,
        .stencil_bits = 8,
        .accum_bits = target->surface == BR_SURFACE_ACCUM ? 16 : 0,
        .samples = target->samples,
    };
    for (int i = 0; i < target->buffer_count; i++) {
        for (int c = 0; c < 4; c++)
            caps.color_bits[i][c] = br_format_find(target->formats[i])->bits[c];
    }
    return caps;
}
