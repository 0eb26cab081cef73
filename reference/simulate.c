#include "reference/simulate.h"

#include <stdlib.h>

static void force_through(struct br_plan *plan, struct br_pass *pass)
{
    struct br_state *state = pass->state;
    pass->is_void = pass->is_void && !pass->geometry;
    state->on.depth_test = state->on.stencil_test = state->on.alpha_test = false;
    state->on.scissor_test = state->on.logic_op = state->on.sample_mask = false;
    state->on.sample_coverage = state->on.alpha_to_coverage = false;
    state->shader &= ~(uint32_t)(BR_DISCARD | BR_CHROMA_KEY);
    state->draw_buffers = (1U << plan->buffer_count) - 1;
    for (int i = 0; i < plan->buffer_count; i++) {
        state->blend[i].enabled = false;
        for (int c = 0; c < 4; c++)
            state->color_mask[i][c] = true;
    }
}

static void sabotage(struct br_plan *plan, enum br_simulation simulation)
{
    for (size_t i = 0; i < plan->pass_count; i++) {
        struct br_pass *pass = &plan->passes[i];
        if (simulation == BR_SIMULATE_DRAWS_FORCED)
            force_through(plan, pass);
        else if (simulation == BR_SIMULATE_DRAWS_LEFT_OUT)
            pass->is_void |= pass->geometry || (!plan->has_draws && i + 1 == plan->pass_count);
    }
}

static void read_back(const struct br_walk *walk, const struct br_frames *frames, float *frame)
{
    const struct br_plan *plan = walk->plan;
    for (int i = 0; i < plan->buffer_count; i++) {
        struct br_stored stored;
        br_walk_expected(walk, false, i, &stored);
        float *values = frame + br_frame_offset(&plan->scene->target, frames, i, walk->carried.x,
                                                walk->carried.y);
        for (int c = 0; c < 4; c++)
            values[c] = plan->buffers[0][i].has[c] ? (float)stored.nearest[c] : 0;
    }
}

static void record_pixel(const struct br_plan *plan, int x, int y, struct br_recording *recording)
{
    size_t size = br_frame_size(&plan->scene->target, recording->frames.rows);
    struct br_walk walk;
    br_walk_start(&walk, plan, NULL, (struct br_reading){0}, x, y);
    for (size_t pass = 0; pass < plan->pass_count; pass++) {
        br_walk_step(&walk);
        if (recording->stepwise)
            read_back(&walk, &recording->frames, recording->stepwise + pass * size);
    }
    read_back(&walk, &recording->frames, recording->straight);
}

bool br_simulate(const struct br_scene *scene, const struct br_caps *caps,
                 enum br_simulation simulation, int first_row, int rows,
                 struct br_recording *recording)
{
    *recording = (struct br_recording){0};
    struct br_plan *plan = br_plan_create(scene, caps);
    if (!plan)
        return false;
    size_t size = br_frame_size(&scene->target, rows);
    recording->straight = calloc(size, sizeof(float));
    if (br_plan_is_stepwise(plan))
        recording->stepwise = calloc(size * plan->pass_count, sizeof(float));
    recording->frames =
        (struct br_frames){first_row, rows, recording->stepwise, recording->straight};

    bool has_memory = recording->straight && (recording->stepwise || !br_plan_is_stepwise(plan));
    sabotage(plan, simulation);
    for (int y = first_row; y < first_row + rows && has_memory; y++) {
        for (int x = 0; x < scene->target.width; x++)
            record_pixel(plan, x, y, recording);
    }
    br_plan_free(plan);
    if (!has_memory)
        br_recording_free(recording);
    return has_memory;
}

void br_recording_free(struct br_recording *recording)
{
    free(recording->stepwise);
    free(recording->straight);
    *recording = (struct br_recording){0};
}

bool br_judge_simulation(const struct br_scene *scene, const struct br_caps *caps,
                         enum br_simulation simulation, int first_row, int rows,
                         struct br_verdict *verdict)
{
    struct br_recording recording;
    if (!br_simulate(scene, caps, simulation, first_row, rows, &recording))
        return false;
    struct br_plan *plan = br_plan_create(scene, caps);
    struct br_judgement judgement = {0};
    bool judged = plan && br_judge(plan, &recording.frames, &judgement);
    if (judged)
        *verdict = judgement.verdicts[br_judgement_best(plan, &judgement)];
    br_plan_free(plan);
    br_recording_free(&recording);
    return judged;
}
