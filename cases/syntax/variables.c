/* Declarations, assignments and #define. */
#include "cases/syntax/parser.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct variable *variable_find(struct parser *parser, const struct token *name)
{
    for (size_t i = parser->variable_count; i-- > 0;) {
        if (token_is(name, parser->variables[i].name))
            return &parser->variables[i];
    }
    return NULL;
}

bool variable_add(struct parser *parser, const struct token *name, struct value value)
{
    if (parser->variable_count == SCENE_MOST_VARIABLES)
        return parser_fail(parser, name->at, "the scene passes the limit of %d variables",
                           SCENE_MOST_VARIABLES);
    if (!parser->variables)
        parser->variables = malloc(SCENE_MOST_VARIABLES * sizeof *parser->variables);
    if (!parser->variables)
        return parser_fail(parser, name->at, "out of memory");
    struct variable *variable = &parser->variables[parser->variable_count++];
    memcpy(variable->name, name->text, sizeof variable->name);
    variable->value = value;
    return true;
}

static bool parse_new_name(struct parser *parser, struct token *name)
{
    *name = parser->lexer.token;
    if (name->kind != TOKEN_NAME || name->is_qualified)
        return parser_unexpected(parser, "a name");
    lexer_advance(&parser->lexer);
    return true;
}

static bool parse_initializer(struct parser *parser, struct value *value)
{
    struct call_form form;
    const struct token *token = &parser->lexer.token;
    if (token->kind != TOKEN_NAME || !call_form_find(token, &form) || form.kind != CALL_HARMLESS)
        return parse_expression(parser, value);
    *value = (struct value){.kind = VALUE_RESULT, .at = token->at};
    return skip_harmless_call(parser);
}

/* A size of 0 is left to the initializer. */
struct dimensions {
    int count;
    size_t sizes[2];
};

static bool parse_dimensions(struct parser *parser, struct dimensions *dimensions)
{
    while (token_is(&parser->lexer.token, "[")) {
        if (dimensions->count == 2)
            return parser_fail(parser, parser->lexer.token.at,
                               "an array has one or two dimensions");
        lexer_advance(&parser->lexer);
        struct value size = {.number = 0};
        if (!parser_accept(parser, "]") &&
            !(parse_expression(parser, &size) &&
              require_whole(parser, &size, 1, SCENE_LONGEST_ARRAY) && parser_expect(parser, "]")))
            return false;
        dimensions->sizes[dimensions->count++] = (size_t)size.number;
    }
    return true;
}

static bool shape_array(struct parser *parser, struct dimensions dimensions, bool is_initialized,
                        struct value *array)
{
    size_t row = dimensions.sizes[1], stride = row ? row : 1;
    size_t count = dimensions.sizes[0] * stride;
    if (!is_initialized && !count) /* Java's `float[] c;`, which gets its array later */
        return true;
    if (row && array->row && array->row != row)
        return parser_fail(parser, array->at, "these rows have %zu values, not %zu", array->row,
                           row);
    if (!count && array->kind == VALUE_ARRAY)
        count = (array->count + stride - 1) / stride * stride;
    if (!(is_initialized ? array_pad(parser, count, array) : array_new(parser, count, NAN, array)))
        return false;
    if (row || dimensions.count == 1)
        array->row = row;
    return !array->row || count % array->row == 0 ||
           parser_fail(parser, array->at, "give the array both of its sizes");
}

static bool parse_declarator(struct parser *parser, struct number_type type,
                             struct dimensions dimensions)
{
    struct token name;
    if (parser_accept(parser, "*"))
        parser_accept(parser, "const");
    if (!parse_new_name(parser, &name) || !parse_dimensions(parser, &dimensions))
        return false;
    if (token_is(&parser->lexer.token, "("))
        return parser_fail(parser, name.at, "a scene has no functions; keep the calls inside %s",
                           name.text);

    struct value value = {.number = NAN, .at = name.at};
    const struct token *next = &parser->lexer.token;
    bool is_initialized = parser_accept(parser, "=") || (dimensions.count && token_is(next, "{"));
    if (is_initialized && !parse_initializer(parser, &value))
        return false;
    if (dimensions.count && !shape_array(parser, dimensions, is_initialized, &value))
        return false;
    return value_convert(parser, type, &value) && variable_add(parser, &name, value);
}

bool parse_declaration(struct parser *parser)
{
    struct number_type type = parse_type(parser);
    struct dimensions java_dimensions = {0};
    if (!parse_dimensions(parser, &java_dimensions))
        return false;
    do {
        if (!parse_declarator(parser, type, java_dimensions))
            return false;
    } while (parser_accept(parser, ","));
    return true;
}

bool parse_assignment(struct parser *parser, struct variable *variable)
{
    struct value place = variable->value, value;
    place.at = parser->lexer.token.at;
    if (parser->repeat_depth)
        return parser_fail(parser, place.at,
                           "a loop only repeats its calls, so %s cannot change in it; "
                           "write them out",
                           variable->name);
    lexer_advance(&parser->lexer);
    bool is_element = place.kind == VALUE_ARRAY && token_is(&parser->lexer.token, "[");
    if (!parse_indices(parser, &place))
        return false;

    struct token sign = parser->lexer.token;
    if (parser_accept(parser, "+=") || parser_accept(parser, "-=") || parser_accept(parser, "*=") ||
        parser_accept(parser, "/=") || parser_accept(parser, "|=")) {
        struct value right;
        value = place;
        if (!parse_expression(parser, &right) || !apply_binary(parser, &sign, &value, &right))
            return false;
    } else if (!parser_expect(parser, "=") || !parse_initializer(parser, &value)) {
        return false;
    }
    if (is_element && place.kind == VALUE_ARRAY)
        return parser_fail(parser, place.at, "a row is assigned element by element");
    if (!value_convert(parser, place.type, &value))
        return false;
    if (!is_element)
        variable->value = value;
    else if (require_number(parser, &value))
        *place.items = value.number;
    else
        return false;
    return true;
}

/* Only an operand: C pastes the text in, so `#define A 1 + 2` would not act as one value. */
bool parse_define(struct parser *parser)
{
    struct token name;
    struct value value;
    if (!parse_new_name(parser, &name))
        return false;
    const struct token *next = &parser->lexer.token;
    if (next->starts_line ||
        (token_is(next, "(") && next->source == name.source + name.source_size))
        return parser_fail(parser, name.at, "only the form #define NAME VALUE is understood");
    if (!parse_operand(parser, &value))
        return false;
    if (operator_precedence(next))
        return parser_fail(parser, value.at, "put the value of %s in brackets", name.text);
    return variable_add(parser, &name, value);
}
