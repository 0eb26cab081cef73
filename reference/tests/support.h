/* What the reference's tests share: scenes are built, checked and read with no driver. */
#pragma once

#include "reference/check.h"
#include "reference/simulate.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

#define TEST(name) static void name(void **cmocka_state __attribute__((unused)))

#define assert_near(actual, expected, tolerance)                                                   \
    check_near(actual, expected, tolerance, __FILE__, __LINE__)
#define assert_rgba(actual, tolerance, ...)                                                        \
    check_rgba(actual, (const double[4]){__VA_ARGS__}, tolerance, __FILE__, __LINE__)
#define assert_interval(range, low, high) check_interval(range, low, high, __FILE__, __LINE__)

void check_near(double actual, double expected, double tolerance, const char *file, int line);
void check_rgba(const double actual[4], const double expected[4], double tolerance,
                const char *file, int line);
void check_interval(struct br_range range, double low, double high, const char *file, int line);

struct br_scene new_scene(uint32_t format, int width, int height);

/* Makes vertex x and y window coordinates, and eye z run from 0 to -100. */
void use_pixel_coordinates(struct br_scene *scene);
void enable_blend(struct br_scene *scene, uint32_t source, uint32_t destination);

/* Both cover the whole target, under the initial matrices. */
void draw_bytes(struct br_scene *scene, int r, int g, int b, int a);
void draw_at_depth(struct br_scene *scene, double z);

/* For a nominal driver. The test fails if the scene is refused. */
struct br_caps caps_for(const struct br_scene *scene, enum br_api api);
struct br_plan *plan_for(const struct br_scene *scene, enum br_api api);

/* One pixel at the end of the scene. */
struct br_stored pixel_under(const struct br_scene *scene, enum br_api api,
                             struct br_reading reading, int buffer, int x, int y);
struct br_stored pixel_at(const struct br_scene *scene, int x, int y);

/* Pixel 0,0 on `gl`. Frees the scene. */
struct br_stored finish(struct br_scene *scene);

/* What a driver that rounds to nearest stores. */
struct br_recording record(const struct br_scene *scene);

/* Changes one value after the last pass, in both plays. */
void tamper(const struct br_scene *scene, struct br_recording *recording, int x, int y, int channel,
            double value);

/* `model` may be NULL. */
struct br_verdict judge(const struct br_scene *scene, const struct br_recording *recording,
                        enum br_fog_model *model);

/* Judges a driver that was asked for one scene and played another. Frees both. */
struct br_verdict judge_mistake(struct br_scene *asked, struct br_scene *played);
