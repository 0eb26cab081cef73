#include "reference/pass.h"

#include "reference/express/express.h"
#include "reference/hash.h"

#include <stdlib.h>

static bool clamps_fragments(const struct br_plan *plan, const struct br_state *state)
{
    if (plan->caps.api != BR_API_GL)
        return plan->caps.api == BR_API_ES1;
    bool all_fixed = true;
    bool all_integer = true;
    for (int i = 0; i < plan->buffer_count; i++) {
        const struct br_format *format = plan->buffers[0][i].format;
        if (!(state->draw_buffers >> i & 1))
            continue;
        all_fixed &= !br_format_is_float(format) && !br_format_is_integer(format);
        all_integer &= br_format_is_integer(format);
    }
    if (all_integer)
        return false; /* 15.2.3: integer outputs are never clamped */
    return state->clamp_fragment == BR_FIXED_ONLY ? all_fixed : state->clamp_fragment == BR_TRUE;
}

static uint64_t hash_enables(const struct br_state *state)
{
    const unsigned char *flags = (const unsigned char *)&state->on;
    uint64_t bits = 0;
    for (size_t i = 0; i < sizeof state->on; i++)
        bits = bits << 1 | flags[i];
    for (int i = 0; i < BR_MAX_BUFFERS; i++)
        bits = bits << 1 | state->blend[i].enabled;
    for (int i = 0; i < BR_UNITS; i++)
        bits = bits << 1 | br_unit_is_active(&state->units[i]);
    return br_hash(bits, state->shader);
}

/* Keeps `fresh` unless the last pass's block is the same: a long fade then stays in the cache. */
static void *share(void *fresh, void *last, size_t size)
{
    if (!fresh || !last || memcmp(fresh, last, size) != 0)
        return fresh;
    free(fresh);
    return last;
}

static bool add_geometry(struct br_plan *plan, struct br_pass *pass, const struct br_pass *last,
                         const struct br_machine *machine)
{
    struct br_geometry *geometry = br_geometry_create(machine, &plan->caps, pass->buffers);
    if (!geometry)
        return false;
    bool is_alike = last->geometry && last->geometry->count == geometry->count;
    pass->geometry = share(geometry, is_alike ? last->geometry : NULL,
                           sizeof *geometry + geometry->count * sizeof *geometry->primitives);

    const struct br_state *state = pass->state;
    plan->has_draws = true;
    plan->has_sample_mask |= state->on.sample_mask;
    if (plan->samples > 1 && (state->on.sample_coverage || state->on.alpha_to_coverage))
        plan->sample_sets = 2;
    if (state->on.fog && !pass->uses_glsl) {
        bool from_depth = state->fog.source == BR_FRAGMENT_DEPTH;
        plan->has_free_fog_distance |= from_depth && !state->fog.distance_mode;
        plan->fog_models |= (1U << BR_FOG_RADIAL) - 1;
        if (from_depth && state->fog.distance_mode == BR_EYE_RADIAL_NV)
            plan->fog_models |= 1U << BR_FOG_RADIAL_VERTEX_DISTANCE;
        if (plan->has_free_fog_distance)
            plan->fog_models = (1U << BR_FOG_MODEL_COUNT) - 1;
    }
    return true;
}

static bool add_pass(struct br_plan *plan, const struct br_machine *machine,
                     const struct br_command *command)
{
    static const struct br_pass none;
    struct br_pass *pass = &plan->passes[plan->pass_count];
    const struct br_pass *last = plan->pass_count++ ? pass - 1 : &none;
    const struct br_state *state = &machine->state;
    struct br_state *copy = malloc(sizeof *copy);
    if (!copy)
        return false;
    memcpy(copy, state, sizeof *copy);
    *pass = (struct br_pass){
        .command = command,
        .state = share(copy, last->state, sizeof *copy),
        .buffers = plan->buffers[state->on.framebuffer_srgb],
        .is_void = machine->error != BR_NO_ERROR,
        .uses_glsl = br_state_uses_glsl(state, machine->api),
        .clamps_fragments = clamps_fragments(plan, state),
        .enables = hash_enables(state),
    };
    if (br_ops[command->op].role == BR_ROLE_DRAW)
        return add_geometry(plan, pass, last, machine);
    if (command->op == BR_OP_CLEAR || command->op == BR_OP_ACCUM || command->op == BR_OP_BLIT)
        return true;
    pass->uploads = malloc((size_t)plan->buffer_count * sizeof *pass->uploads);
    for (int i = 0; pass->uploads && i < plan->buffer_count; i++)
        pass->uploads[i] = br_image_of_upload(plan->scene, command, i);
    return pass->uploads;
}

static bool add_passes(struct br_plan *plan)
{
    size_t passes = 0;
    size_t expectations = 0;
    struct br_cursor cursor = {.scene = plan->scene};
    for (const struct br_command *command; (command = br_cursor_next(&cursor));) {
        passes += br_op_is_pass(command->op);
        expectations += command->op == BR_OP_EXPECT;
    }
    plan->passes = calloc(passes + 1, sizeof *plan->passes);
    plan->expectations = calloc(expectations + 1, sizeof *plan->expectations);
    bool sound = plan->passes && plan->expectations;

    struct br_machine machine;
    struct br_message problem;
    br_machine_init(&machine, plan->scene, plan->caps.api);
    cursor = (struct br_cursor){.scene = plan->scene};
    for (const struct br_command *command; sound && (command = br_cursor_next(&cursor));) {
        sound = br_machine_step(&machine, command, &problem) &&
                (!br_op_is_pass(command->op) || add_pass(plan, &machine, command));
        if (command->op == BR_OP_EXPECT)
            plan->expectations[plan->expectation_count++] =
                (struct br_expectation){command, plan->pass_count};
    }
    br_machine_free(&machine);
    return sound;
}

static void set_reach(struct br_pass *pass, const struct br_target *target)
{
    const struct br_geometry *geometry = pass->geometry;
    const int *scissor = pass->state->scissor;
    const int sizes[2] = {target->width, target->height};
    for (int axis = 0; axis < 2; axis++) {
        struct br_range reach = geometry ? (struct br_range){INFINITY, -INFINITY} : BR_UNDEFINED;
        for (size_t i = 0; geometry && i < geometry->count; i++) {
            const int *box = geometry->primitives[i].box;
            reach = br_range_hull(reach, (struct br_range){box[axis], box[2 + axis]});
        }
        if (pass->state->on.scissor_test && !pass->uploads)
            reach =
                (struct br_range){br_max(reach.low, scissor[axis]),
                                  br_min(reach.high, scissor[axis] + (scissor[2 + axis] - 1.0))};
        pass->reach[axis] = (int)br_clamp(reach.low, 0, sizes[axis]);
        pass->reach[2 + axis] = (int)br_clamp(reach.high, -1, sizes[axis] - 1);
    }
}

static void add_short_ways(struct br_plan *plan)
{
    for (size_t i = 0; i < plan->pass_count; i++) {
        struct br_pass *pass = &plan->passes[i];
        bool repeats = i && pass->geometry && pass->geometry == pass[-1].geometry &&
                       pass->state == pass[-1].state && pass->is_void == pass[-1].is_void;
        set_reach(pass, &plan->scene->target);
        pass->express = repeats ? pass[-1].express : br_express_create(plan, pass);
    }
}

static unsigned allowances_of(const struct br_caps *caps)
{
    unsigned allowances = BR_ALL_ALLOWANCES;
    if (caps->api != BR_API_ES2)
        allowances &= ~BR_ALLOWS(MEDIUMP);
    if (!br_api_is_es(caps->api))
        allowances &= ~BR_ALLOWS(SNORM_READ);
    if (caps->major >= 3)
        allowances &= ~BR_ALLOWS(OLD_DITHER);
    return allowances;
}

struct br_plan *br_plan_create(const struct br_scene *scene, const struct br_caps *caps)
{
    struct br_plan *plan = malloc(sizeof *plan);
    if (!plan)
        return NULL;
    *plan = (struct br_plan){
        .scene = scene,
        .caps = *caps,
        .depth_grid = br_grid_make(BR_ENCODING_UNORM, caps->depth_bits ? caps->depth_bits : 1),
        .accum_grid = br_grid_make(BR_ENCODING_SNORM, caps->accum_bits ? caps->accum_bits : 2),
        .buffer_count = scene->target.buffer_count,
        .samples = (int)br_clamp(caps->samples, 1, BR_MAX_SAMPLES),
        .sample_sets = 1,
        .allowances = allowances_of(caps),
    };
    for (int i = 0; i < plan->buffer_count; i++) {
        for (int srgb_on = 0; srgb_on < 2; srgb_on++)
            br_channels_init(&plan->buffers[srgb_on][i], scene->target.formats[i],
                             caps->color_bits[i], srgb_on);
    }
    if (!add_passes(plan)) {
        br_plan_free(plan);
        return NULL;
    }
    add_short_ways(plan);
    return plan;
}

void br_plan_free(struct br_plan *plan)
{
    if (!plan)
        return;
    for (size_t i = 0; i < plan->pass_count; i++) {
        const struct br_pass *pass = &plan->passes[i];
        const struct br_pass *next = pass + 1; /* the array ends in an empty pass */
        if (pass->state != next->state)
            free(pass->state);
        if (pass->geometry != next->geometry)
            free(pass->geometry);
        if (pass->express != next->express)
            free(pass->express);
        free(pass->uploads);
    }
    free(plan->passes);
    free(plan->expectations);
    free(plan);
}

size_t br_plan_pass_count(const struct br_plan *plan)
{
    return plan->pass_count;
}

const struct br_command *br_plan_pass_command(const struct br_plan *plan, size_t pass)
{
    return plan->passes[pass].command;
}

const struct br_state *br_plan_pass_state(const struct br_plan *plan, size_t pass)
{
    return plan->passes[pass].state;
}
