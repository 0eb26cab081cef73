/* Constant expressions, evaluated as they are read. */
#include "cases/syntax/parser.h"

#include "cases/syntax/suggest.h"

#include <math.h>
#include <string.h>

static bool unknown_name(struct parser *parser, const struct token *name)
{
    struct suggestion variable;
    suggestion_start(&variable, name->text);
    for (size_t i = 0; i < parser->variable_count; i++)
        suggestion_offer(&variable, parser->variables[i].name);
    bool is_constant = name->is_qualified || strncmp(name->text, "GL_", 3) == 0;
    const char *near = is_constant ? NULL : suggestion_best(&variable);
    near = near ? near : constant_suggestion(name->text, parser->wanted);
    return parser_fail(parser, name->at, "%s is %s%s%s%s", name->text,
                       is_constant ? "not a constant that the reference models"
                                   : "neither a constant nor a declared variable",
                       near ? "; did you mean " : "", near ? near : "", near ? "?" : "");
}

static bool parse_variable(struct parser *parser, const struct variable *variable,
                           struct value *value)
{
    struct position at = parser->lexer.token.at;
    if (variable->value.kind == VALUE_RESULT)
        return parser_fail(parser, at, "%s comes from the driver, so a scene cannot use it",
                           variable->name);
    if (variable->value.kind == VALUE_COUNTER)
        return parser_fail(parser, at,
                           "a loop only repeats its calls, so they cannot use %s; write them out",
                           variable->name);
    *value = variable->value;
    value->items = value->kind == VALUE_ARRAY ? value->items : NULL;
    lexer_advance(&parser->lexer);
    return parse_indices(parser, value);
}

static bool parse_bracketed(struct parser *parser, struct value *value)
{
    return parser_expect(parser, "(") && parse_expression(parser, value) &&
           parser_expect(parser, ")");
}

static double radians(double degrees)
{
    return degrees * (M_PI / 180);
}

/* sqrt(2), sqrtf(2) or Math.sqrt(2); and Java's wrappers of an array. */
static bool parse_function(struct parser *parser, struct value *value)
{
    static const struct {
        const char *name;
        double (*apply)(double);
    } functions[] = {{"sqrt", sqrt}, {"exp", exp},   {"log", log},
                     {"sin", sin},   {"cos", cos},   {"tan", tan},
                     {"abs", fabs},  {"fabs", fabs}, {"toRadians", radians}};
    struct token name = parser->lexer.token;
    lexer_advance(&parser->lexer);
    if (strcmp(name.text, "wrap") == 0 || strcmp(name.text, "newDirectFloatBuffer") == 0)
        return parse_bracketed(parser, value);

    for (size_t i = 0; i < BR_COUNT(functions); i++) {
        size_t length = strlen(functions[i].name);
        if (strncmp(name.text, functions[i].name, length) != 0 ||
            (name.text[length] && strcmp(name.text + length, "f") != 0))
            continue;
        if (!parse_bracketed(parser, value) || !require_number(parser, value))
            return false;
        value->type =
            (struct number_type){.kind = name.text[length] ? NUMBER_FLOAT : NUMBER_DOUBLE};
        value->number = type_convert(value->type, functions[i].apply(value->number));
        return isfinite(value->number) ||
               parser_fail(parser, name.at, "%s has no finite value here", name.text);
    }
    return parser_fail(parser, name.at, "%s cannot be called in an expression", name.text);
}

/* new float[] {...}, new float[4], new Float32Array([...]) or new Float32Array(4). */
static bool parse_new(struct parser *parser, struct value *value)
{
    if (!type_starts_at(&parser->lexer.token))
        return parser_unexpected(parser, "an array type, such as float[] or Float32Array");
    struct number_type type = parse_type(parser);
    bool parsed;
    if (!parser_accept(parser, "["))
        parsed = parse_bracketed(parser, value);
    else if (parser_accept(parser, "]"))
        parsed = parse_operand(parser, value);
    else
        parsed = parse_expression(parser, value) && parser_expect(parser, "]");
    if (parsed && value->kind != VALUE_ARRAY)
        parsed = require_whole(parser, value, 1, SCENE_LONGEST_ARRAY) &&
                 array_new(parser, (size_t)value->number, 0, value);
    return parsed && value_convert(parser, type, value);
}

static bool parse_name(struct parser *parser, struct value *value)
{
    const struct token *name = &parser->lexer.token;
    const struct variable *variable = variable_find(parser, name);
    if (variable)
        return parse_variable(parser, variable, value);
    if (constant_find(name, &value->number)) {
        bool is_whole = value->number == floor(value->number);
        value->type = (struct number_type){is_whole ? NUMBER_INTEGER : NUMBER_DOUBLE, 64, false};
        lexer_advance(&parser->lexer);
        return true;
    }
    if (parser_accept(parser, "new"))
        return parse_new(parser, value);
    struct token next = lexer_peek(&parser->lexer);
    return token_is(&next, "(") ? parse_function(parser, value) : unknown_name(parser, name);
}

/* (float)x, (GLfloat *)c or (GLfloat[4]){...}, after the opening bracket. */
static bool parse_cast(struct parser *parser, struct value *value)
{
    struct number_type type = parse_type(parser);
    struct value size = {.number = 0};
    parser_accept(parser, "*");
    if (parser_accept(parser, "[") && !parser_accept(parser, "]") &&
        !(parse_expression(parser, &size) && require_whole(parser, &size, 1, SCENE_LONGEST_ARRAY) &&
          parser_expect(parser, "]")))
        return false;
    return parser_expect(parser, ")") && parse_operand(parser, value) &&
           (size.number == 0 || array_pad(parser, (size_t)size.number, value)) &&
           value_convert(parser, type, value);
}

/* &density and &c[0] in C; apitrace prints an array of one as &0.5. */
static bool parse_address(struct parser *parser, struct value *value)
{
    if (!parse_operand(parser, value))
        return false;
    if (value->kind == VALUE_ARRAY)
        return true;
    if (!require_number(parser, value))
        return false;
    if (!value->items)
        return array_new(parser, 1, value->number, value);
    value->kind = VALUE_ARRAY;
    value->count += value->beyond;
    value->beyond = 0;
    return true;
}

static bool parse_symbol(struct parser *parser, struct value *value)
{
    struct token sign = parser->lexer.token;
    if (token_is(&sign, "{") || token_is(&sign, "["))
        return parse_array_literal(parser, value);
    if (parser_accept(parser, "&"))
        return parse_address(parser, value);
    if (parser_accept(parser, "(")) {
        if (type_starts_at(&parser->lexer.token))
            return parse_cast(parser, value);
        return parse_expression(parser, value) && parser_expect(parser, ")");
    }
    if (parser_accept(parser, "-") || parser_accept(parser, "+") || parser_accept(parser, "~") ||
        parser_accept(parser, "!"))
        return parse_operand(parser, value) && apply_unary(parser, &sign, value);
    return parser_unexpected(parser, "a number or constant");
}

bool parse_operand(struct parser *parser, struct value *value)
{
    const struct token *token = &parser->lexer.token;
    struct value start = {
        .at = token->at, .source = token->source, .source_size = token->source_size};
    *value = start;
    if (token->kind == TOKEN_STRING) {
        value->kind = VALUE_STRING;
        lexer_advance(&parser->lexer);
        return true;
    }
    if (!parser_descend(parser))
        return false;
    bool parsed = token->kind == TOKEN_NUMBER ? parse_literal(parser, value)
                  : token->kind == TOKEN_NAME ? parse_name(parser, value)
                                              : parse_symbol(parser, value);
    parser->depth--;
    value->at = start.at;
    if (value->kind != VALUE_STRING) {
        value->source = start.source;
        value->source_size = start.source_size;
    }
    return parsed;
}

static bool parse_binary(struct parser *parser, int weakest, struct value *value)
{
    if (!parse_operand(parser, value))
        return false;
    for (int precedence; (precedence = operator_precedence(&parser->lexer.token)) >= weakest;) {
        struct token sign = parser->lexer.token;
        struct value right;
        lexer_advance(&parser->lexer);
        if (!parse_binary(parser, precedence + 1, &right) ||
            !apply_binary(parser, &sign, value, &right))
            return false;
        value->source_size = 0;
    }
    return true;
}

bool parse_expression(struct parser *parser, struct value *value)
{
    return parse_binary(parser, 1, value);
}
