#include "suite/explain/worst.h"

/* Pixels times passes; a larger scene is sampled on a grid. */
#define MOST_WORK 4e6

struct rank {
    double loss;
    int fragments;   /* among equals, a pixel that is drawn to */
    double distance; /* and then the one nearest the centre */
};

static bool is_worse(struct rank a, struct rank b)
{
    if (fabs(a.loss - b.loss) > BR_SAME_CODE * b.loss)
        return a.loss > b.loss;
    return a.fragments != b.fragments ? a.fragments > b.fragments : a.distance < b.distance;
}

static double loss_in(const struct br_walk *walk, int buffer)
{
    const struct br_channels *channels = &walk->plan->buffers[0][buffer];
    struct br_stored end;
    double loss = 0;
    br_walk_expected(walk, false, buffer, &end);
    for (int c = 0; c < 4; c++) {
        if (channels->has[c])
            loss = fmax(loss,
                        fabs(end.unclamped[c] - end.nearest[c]) / br_channels_scale(channels, c));
    }
    return loss;
}

static void consider(struct history *history, int x, int y, bool keeps_buffer, struct rank *worst)
{
    const struct br_plan *plan = history->plan;
    const struct br_target *target = &plan->scene->target;
    struct rank rank = {.distance = hypot(x - target->width / 2.0, y - target->height / 2.0)};
    struct br_walk walk;
    br_walk_start(&walk, plan, NULL, (struct br_reading){0, history->fog_model}, x, y);
    while (walk.passes_done < plan->pass_count) {
        br_walk_step(&walk);
        rank.fragments += walk.effect.fragments;
    }
    for (int i = 0; i < plan->buffer_count; i++) {
        rank.loss = loss_in(&walk, i);
        if ((keeps_buffer && i != history->buffer) || !is_worse(rank, *worst))
            continue;
        *worst = rank;
        history->x = x;
        history->y = y;
        history->buffer = i;
    }
}

void worst_by_loss(struct history *history, bool keeps_pixel, bool keeps_buffer)
{
    const struct br_plan *plan = history->plan;
    const struct br_target *target = &plan->scene->target;
    struct rank worst = {.loss = -1};
    if (keeps_pixel) {
        consider(history, history->x, history->y, keeps_buffer, &worst);
        return;
    }
    double work = (double)target->width * target->height * (double)plan->pass_count * plan->samples;
    int stride = (int)fmax(1, ceil(sqrt(work / MOST_WORK)));
    for (int y = target->height / 2 % stride; y < target->height; y += stride) {
        for (int x = target->width / 2 % stride; x < target->width; x += stride)
            consider(history, x, y, keeps_buffer, &worst);
    }
}
