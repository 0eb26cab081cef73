#include "suite/judging/parts.h"

#include <stdlib.h>

/* Five planes of a larger target would not fit a browser. */
#define MOST_PIXELS (2048 * 2048)

void picture_free(struct picture *picture)
{
    free(picture->driver);
    free(picture->exact);
    free(picture->low);
    free(picture->high);
    free(picture->unclamped);
    *picture = (struct picture){0};
}

static void allocate(struct picture *picture, const struct br_channels *channels)
{
    size_t values = (size_t)picture->width * (size_t)picture->height * 4;
    float **planes[] = {&picture->driver, &picture->exact, &picture->low, &picture->high,
                        &picture->unclamped};
    for (size_t i = 0; i < BR_COUNT(planes); i++)
        *planes[i] = must_have(calloc(values, sizeof(float)));
    picture->format = channels->format->id;
    for (int c = 0; c < 4; c++) {
        picture->bits[c] = channels->has[c] ? channels->grids[c].bits : 0;
        picture->scale[c] = br_channels_scale(channels, c);
    }
}

static void fill_pixel(struct picture *picture, const struct br_walk *walk, bool stepwise)
{
    struct br_stored stored;
    double driver[4];
    br_walk_expected(walk, stepwise, picture->buffer, &stored);
    br_walk_driver(walk, stepwise, walk->passes_done, picture->buffer, driver);
    size_t at = 4 * ((size_t)walk->carried.y * (size_t)picture->width + (size_t)walk->carried.x);
    for (int c = 0; c < 4; c++, at++) {
        if (!picture->bits[c])
            continue;
        picture->driver[at] = (float)driver[c];
        picture->exact[at] = (float)stored.ideal[c];
        picture->low[at] = (float)stored.range[c].low;
        picture->high[at] = (float)stored.range[c].high;
        picture->unclamped[at] = (float)stored.unclamped[c];
        picture->is_clamped |= fabs(stored.unclamped[c] - stored.ideal[c]) > BR_SAME_CODE;
    }
}

static bool start(const struct replay *replay, int buffer, size_t passes, struct picture *picture)
{
    const struct br_target *target = &replay->scene->target;
    if (target->width * target->height > MOST_PIXELS)
        return false;
    *picture =
        (struct picture){target->width, target->height, buffer, .pass = passes ? passes - 1 : 0};
    allocate(picture, &replay->plan->buffers[0][buffer]);
    return true;
}

static void observe(void *picture, const struct br_walk *walk)
{
    fill_pixel(picture, walk, false);
}

void picture_follow(const struct replay *replay, struct br_judgement *judgement,
                    struct picture *picture)
{
    judgement->context = picture;
    if (start(replay, 0, replay->plan->pass_count, picture))
        judgement->observe = observe;
}

void picture_take(struct replay *replay, enum br_fog_model model, const struct br_finding *finding,
                  struct picture *picture)
{
    const struct br_plan *plan = replay->plan;
    const struct br_target *target = &replay->scene->target;
    if (picture->width && finding->status == BR_PASS && model == 0)
        return;
    picture_free(picture);
    bool stepwise = finding->status != BR_PASS && !finding->straight_only && replay->stepwise;
    size_t passes = stepwise ? finding->witness.pass + 1 : plan->pass_count;
    if (!start(replay, finding->witness.buffer, passes, picture))
        return;

    struct br_message problem;
    for (int y = 0; y < target->height; y++) {
        if (replay_seek(replay, y, &problem) != HARNESS_OK) {
            picture_free(picture);
            return;
        }
        /* The carried track alone is half the work. */
        struct br_frames frames = replay->frames;
        frames.stepwise = stepwise ? frames.stepwise : NULL;
        for (int x = 0; x < target->width; x++) {
            struct br_walk walk;
            br_walk_start(&walk, plan, &frames, (struct br_reading){0, model}, x, y);
            br_walk_to(&walk, passes);
            fill_pixel(picture, &walk, stepwise);
        }
    }
}
