/* What the parts of the parser share. Each returns false once `problem` is set. */
#pragma once

#include "cases/syntax/names.h"
#include "cases/syntax/parse.h"

enum number_kind {
    NUMBER_UNTYPED, /* JavaScript's: a double */
    NUMBER_DOUBLE,
    NUMBER_FLOAT,
    NUMBER_INTEGER,
};

struct number_type {
    enum number_kind kind;
    int bits; /* of an integer type; 1 for bool */
    bool is_unsigned;
};

enum value_kind {
    VALUE_NUMBER,
    VALUE_ARRAY,
    VALUE_STRING,
    VALUE_RESULT,  /* of a call such as glGetError: known only when the scene runs */
    VALUE_COUNTER, /* of a for loop */
};

/* A number or element that has not been given a value is NaN. */
struct value {
    enum value_kind kind;
    struct number_type type; /* of the number, or of the array's elements */
    double number;
    double *items;
    size_t count, row; /* `row` is the length of an array of arrays' rows, else 0 */
    size_t beyond;     /* elements that follow a row in its array, which &m[0][0] reaches */
    struct position at;
    const char *source; /* a string's contents, or the expression's first token */
    int source_size;
};

struct variable {
    char name[TOKEN_TEXT_SIZE];
    struct value value;
};

struct array_storage {
    struct array_storage *next;
    double *items;
};

/* Where a command came from, to place and word the errors that br_scene_check finds. */
struct origin {
    struct position at;
    const char *call;
    struct {
        struct position at;
        const char *source;
        int source_size;
        br_groups groups; /* that it should have come from; none if every constant is legal */
    } illegal;
};

struct parser {
    struct lexer lexer;
    const char *path;
    struct br_message *problem;
    int depth, repeat_depth;
    br_groups wanted; /* the constants that fit where the parser is, for suggestions */

    struct br_scene *scene;
    struct origin *origins; /* one for each command */
    size_t origin_capacity;
    bool target_is_named;

    struct variable *variables;
    size_t variable_count;
    struct array_storage *arrays;
    size_t element_count;
};

/* A call's numbers, with arrays spread out. */
struct call {
    struct call_form form;
    struct position at;
    struct value args[BR_MAX_ARGS];
};

/* parser.c */
bool parser_fail(struct parser *parser, struct position at, const char *format, ...)
    BR_PRINTF(3, 4);
bool parser_unexpected(struct parser *parser, const char *wanted);
bool parser_accept(struct parser *parser, const char *text);
bool parser_expect(struct parser *parser, const char *symbol);
bool parser_descend(struct parser *parser); /* undone with parser->depth-- */
bool parser_emit(struct parser *parser, struct br_command command, struct origin origin);

/* types.c */
bool type_starts_at(const struct token *token);
struct number_type parse_type(struct parser *parser);
double type_convert(struct number_type type, double number);
bool parse_literal(struct parser *parser, struct value *value);

/* arithmetic.c: both leave their result in `left` or `operand`. */
int operator_precedence(const struct token *token); /* 0 unless it is a binary operator */
bool apply_binary(struct parser *parser, const struct token *sign, struct value *left,
                  const struct value *right);
bool apply_unary(struct parser *parser, const struct token *sign, struct value *operand);
bool require_number(struct parser *parser, const struct value *value);
bool require_whole(struct parser *parser, const struct value *value, double low, double high);

/* arrays.c */
bool array_new(struct parser *parser, size_t count, double filling, struct value *array);
bool array_pad(struct parser *parser, size_t count,
               struct value *array); /* with zeros, as C does */
bool parse_array_literal(struct parser *parser, struct value *array);
bool parse_indices(struct parser *parser, struct value *value); /* `items` points at the result */
bool value_convert(struct parser *parser, struct number_type type, struct value *value);
void arrays_free(struct parser *parser);

/* expression.c */
bool parse_expression(struct parser *parser, struct value *value);
bool parse_operand(struct parser *parser, struct value *value);

/* variables.c */
struct variable *variable_find(struct parser *parser, const struct token *name);
bool variable_add(struct parser *parser, const struct token *name, struct value value);
bool parse_declaration(struct parser *parser);
bool parse_assignment(struct parser *parser, struct variable *variable);
bool parse_define(struct parser *parser);

/* call.c */
bool parse_call(struct parser *parser, struct call *call);
bool skip_harmless_call(struct parser *parser);

/* commands.c, glu.c and target.c: what a call adds to the scene. */
bool add_command(struct parser *parser, const struct call *call);
bool add_glu_call(struct parser *parser, const struct call *call);
bool add_directive(struct parser *parser, const struct call *call);
void infer_target(struct br_scene *scene);

/* images.c */
bool add_image(struct parser *parser, const struct value *name, double *index);

/* statement.c */
bool parse_statements(struct parser *parser);
