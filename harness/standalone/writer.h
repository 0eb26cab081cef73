/* What the parts of the generator share. */
#pragma once

#include "harness/context.h"
#include "harness/standalone/standalone.h"

#define LINE_LENGTH 100

/* A string that grows through a stream. */
struct text {
    FILE *out;
    char *string;
    size_t size;
};

void text_open(struct text *text);
/* The string so far, until the next write. */
const char *text_string(struct text *text);
void text_close(struct text *text);
/* Whether C code holds the identifier. */
bool text_mentions(const char *code, const char *word);
void *memory_or_abort(void *memory);

struct literal {
    char text[40];
};

/* The fewest digits that give the float again. */
struct literal literal_of(double value);
/* The name of a constant of a scene's or of a pixel layout. */
struct literal literal_constant(br_groups groups, uint32_t value);
/* Values with commas between, and a new indented line after every `per_line`. */
void write_floats(FILE *out, const float *values, size_t count, size_t per_line);

struct writer {
    const struct standalone_request *request;
    enum br_api api;
    FILE *out;        /* the statements of play(), without their indent */
    struct text data; /* images and shaders, which stand before the functions */

    struct br_machine machine;
    size_t passes_done;
    bool *has_image; /* [command][buffer]: whether it is in `data` */
    struct program *programs;
    size_t program_count;
    size_t program_in_use; /* its index plus 1; 0 for none */
};

static inline int writer_version(const struct writer *writer)
{
    return 10 * writer->request->caps.major + writer->request->caps.minor;
}

static inline bool writer_has(const struct writer *writer, br_features features)
{
    return (writer->request->caps.features & features) == features;
}

/* Statements. Each mirrors the part of the harness that has the same name. */
void write_scene(struct writer *writer);
void write_call(struct writer *writer, const struct br_command *command);
void write_no_program(struct writer *writer);
void write_batch(struct writer *writer, const struct br_machine *machine);
void write_texture(struct writer *writer, const struct br_command *command);
void write_upload(struct writer *writer, const struct br_command *command);
void write_blit(struct writer *writer, int unit);
void write_draw_buffers(struct writer *writer, uint32_t mask);
/* `scene` is the text of the statements that will follow. */
void write_target(struct writer *writer, const char *scene);

#define WRITE_CALL(writer, id, ...)                                                                \
    write_call(writer, &(struct br_command){.op = BR_OP_##id, .args = {__VA_ARGS__}})

/* Whole functions. */
void write_function(const struct writer *writer, FILE *out, const char *head, const char *body);
void write_support(const struct writer *writer, FILE *out, const char *code);
void write_read_pixel(const struct writer *writer, FILE *out);
void write_open_context(const struct writer *writer, FILE *out);
void write_main(const struct writer *writer, FILE *out);

bool uses_glx(const struct standalone_request *request);
