/* The phrases that families build their scenes from. All act on the open case. */
#pragma once

#include "cases/generator.h"
#include "reference/format.h"

#define EMIT(id, ...) BR_EMIT(&sink->test.scene, id, __VA_ARGS__)
#define EMIT0(id) BR_EMIT0(&sink->test.scene, id)

/* A command in a table. */
/* clang-format off */
#define CALL(id, ...) {BR_OP_##id, 0, {__VA_ARGS__}}
/* clang-format on */

/* A constant as case names spell it. The text lives to the end of the statement. */
#define WORD(group, value) br_enum_word(BR_IN(group), value).text
#define FACTOR_WORD(value) br_enum_word(BR_IN(FACTOR) | BR_IN(DUAL_FACTOR), value).text

#define FACTOR_COUNT 15
#define EQUATION_COUNT 5
#define WEIGHING_EQUATIONS 3 /* the first ones: those that use the factors */

/* The nth constant of a group, in table order. */
uint32_t nth(br_groups groups, unsigned n);
#define NTH(group, n) nth(BR_IN(group), n)

struct blend {
    uint32_t equation, src, dst;
};

#define BLEND_OVER ((struct blend){BR_FUNC_ADD, BR_SRC_ALPHA, BR_ONE_MINUS_SRC_ALPHA})
#define BLEND_SUM ((struct blend){BR_FUNC_ADD, BR_ONE, BR_ONE})

/* IN_QUICK for one in `period` of a family's cases, a different one on each API. */
unsigned quick_every(const struct case_sink *sink, unsigned index, unsigned period);
/* IN_QUICK on the primary API and on gl, else IN_STANDARD. */
unsigned quick_on_main(const struct case_sink *sink);
bool api_can(const struct case_sink *sink, br_features features);

/* Sets the target, which is 32 x 32 unless the case needs more, and what the case is about. */
void use_target(struct case_sink *sink, uint32_t format, const char *about);
void use_size(struct case_sink *sink, int width, int height);
/* Further draw buffers, in the format of the first. */
void use_buffers(struct case_sink *sink, int count);
/* As use_target, filled with noise, and with a noise texture on unit 0. */
void use_noisy_target(struct case_sink *sink, uint32_t format, const char *about);
void as_picture(struct case_sink *sink, const char *title);

/* Each call takes a new seed. */
void fill(struct case_sink *sink, uint32_t pattern);
/* An RGBA8 texture with one texel a pixel. */
void set_source(struct case_sink *sink, int unit, uint32_t pattern);
void set_source_as(struct case_sink *sink, int unit, uint32_t format, uint32_t pattern);
/* The same in floats where the API has them, so that the source can be finer or wider. */
void set_fine_source(struct case_sink *sink, int unit, uint32_t pattern);
void set_env_mode(struct case_sink *sink, int unit, uint32_t mode);

/* Enables blending, with a seeded constant if the factors read one. */
void set_blend(struct case_sink *sink, struct blend blend);
void set_separate_blend(struct case_sink *sink, struct blend rgb, struct blend alpha);
/* Four different codes of the target, away from 0, 1 and a half. */
void set_seeded_constant(struct case_sink *sink);
void set_seeded_color(struct case_sink *sink);
/* Bit 0 is red. */
void set_color_mask(struct case_sink *sink, unsigned channels);
/* Turns sRGB conversion on where it starts off, and lets negative colours reach an snorm target. */
void open_up_format(struct case_sink *sink);

void draw_all(struct case_sink *sink, double z);
/* Column `index` of `count`, a power of two, so that its edges lie between pixels. */
void draw_column(struct case_sink *sink, int index, int count, double z);
void add_vertex(struct case_sink *sink, double x, double y, double z);

/* Ends a scene with rows that show what the depth or the stencil buffer holds. */
void reveal_depth(struct case_sink *sink);
void reveal_stencil(struct case_sink *sink, int most);
