/* Statements: calls, declarations, blocks and loops. Semicolons are optional. */
#include "cases/syntax/parser.h"

#include <math.h>
#include <string.h>

static bool parse_statement(struct parser *parser);

static bool parse_block(struct parser *parser)
{
    struct position opening = parser->lexer.token.at;
    size_t outer_variables = parser->variable_count;
    if (!parser_expect(parser, "{"))
        return false;
    while (!parser_accept(parser, "}")) {
        if (parser->lexer.token.kind == TOKEN_END)
            return parser_fail(parser, opening, "this { is never closed");
        if (!parse_statement(parser))
            return false;
    }
    parser->variable_count = outer_variables;
    return true;
}

static bool parse_loop_body(struct parser *parser, struct position loop)
{
    const struct token *token = &parser->lexer.token;
    if (token_is(token, ";"))
        return parser_fail(parser, token->at, "this ; leaves the loop with nothing to repeat");
    parser->repeat_depth++;
    bool parsed = parse_statement(parser);
    parser->repeat_depth--;
    return parsed && parser_emit(parser, (struct br_command){.op = BR_OP_END_REPEAT},
                                 (struct origin){.at = loop, .call = "repeat"});
}

static bool not_a_counting_loop(struct parser *parser)
{
    return parser_fail(parser, parser->lexer.token.at,
                       "a for loop must count up by one, as in for (int i = 0; i < 10; i++)");
}

/* i++, ++i or i += 1. */
static bool accept_increment(struct parser *parser, const char *counter)
{
    if (parser_accept(parser, "++"))
        return parser_accept(parser, counter);
    if (!parser_accept(parser, counter))
        return false;
    if (parser_accept(parser, "++"))
        return true;
    if (!parser_accept(parser, "+=") || strcmp(parser->lexer.token.text, "1") != 0)
        return false;
    lexer_advance(&parser->lexer);
    return true;
}

static bool parse_bound(struct parser *parser, struct value *bound)
{
    return parse_expression(parser, bound) && require_whole(parser, bound, INT32_MIN, INT32_MAX) &&
           parser_expect(parser, ";");
}

static bool parse_for(struct parser *parser, struct position at)
{
    if (!parser_expect(parser, "("))
        return false;
    bool declares = type_starts_at(&parser->lexer.token);
    parse_type(parser);
    struct token counter = parser->lexer.token;
    struct value first, last;
    if (counter.kind != TOKEN_NAME || !parser_accept(parser, counter.text) ||
        !parser_accept(parser, "="))
        return not_a_counting_loop(parser);
    if (!parse_bound(parser, &first))
        return false;

    struct variable *outer = declares ? NULL : variable_find(parser, &counter);
    size_t outer_variables = parser->variable_count;
    if (outer)
        outer->value.kind = VALUE_COUNTER;
    if (!variable_add(parser, &counter, (struct value){.kind = VALUE_COUNTER}))
        return false;
    bool is_tested = parser_accept(parser, counter.text);
    bool is_inclusive = is_tested && parser_accept(parser, "<=");
    if (!is_tested || !(is_inclusive || parser_accept(parser, "<")))
        return not_a_counting_loop(parser);
    if (!parse_bound(parser, &last))
        return false;
    if (!accept_increment(parser, counter.text) || !parser_accept(parser, ")"))
        return not_a_counting_loop(parser);

    double count = fmax(last.number - first.number + is_inclusive, 0);
    bool parsed = parser_emit(parser, (struct br_command){BR_OP_REPEAT, .args = {count}},
                              (struct origin){.at = at, .call = "for"}) &&
                  parse_loop_body(parser, at);
    parser->variable_count = outer_variables;
    return parsed;
}

/* apitrace ends a line with what the call returned. */
static void skip_result(struct parser *parser)
{
    const struct token *token = &parser->lexer.token;
    if (token->starts_line || !parser_accept(parser, "="))
        return;
    bool is_value =
        token->kind == TOKEN_NAME || token->kind == TOKEN_NUMBER || token->kind == TOKEN_STRING;
    if (is_value && !token->starts_line)
        lexer_advance(&parser->lexer);
}

static bool parse_call_statement(struct parser *parser)
{
    struct call call;
    if (!parse_call(parser, &call))
        return false;
    switch (call.form.kind) {
    case CALL_COMMAND:
    case CALL_TRANSPOSED:
        return add_command(parser, &call) &&
               (call.form.op != BR_OP_REPEAT || parse_loop_body(parser, call.at));
    case CALL_PERSPECTIVE:
    case CALL_ORTHO_2D:
    case CALL_LOOK_AT:
        return add_glu_call(parser, &call);
    case CALL_HARMLESS:
        skip_result(parser);
        return true;
    default:
        return add_directive(parser, &call);
    }
}

/* apitrace starts a line with the call's number, and perhaps @ and its thread. */
static bool parse_traced_call(struct parser *parser)
{
    const struct token *token = &parser->lexer.token;
    struct lexer start = parser->lexer;
    lexer_advance(&parser->lexer);
    if (parser_accept(parser, "@") && token->kind == TOKEN_NUMBER)
        lexer_advance(&parser->lexer);
    if (token->kind == TOKEN_NAME && !token->starts_line)
        return parse_call_statement(parser);
    parser->lexer = start;
    return parser_unexpected(parser, "a call");
}

static bool starts_function(struct lexer lexer)
{
    while (token_is(&lexer.token, "public") || token_is(&lexer.token, "private") ||
           token_is(&lexer.token, "protected") || token_is(&lexer.token, "static"))
        lexer_advance(&lexer);
    return token_is(&lexer.token, "void") || token_is(&lexer.token, "function");
}

static bool parse_named_statement(struct parser *parser)
{
    static const char *const control_words[] = {"if", "else", "while", "do", "switch", "return"};
    const struct token *name = &parser->lexer.token;
    struct position at = name->at;
    for (size_t i = 0; i < BR_COUNT(control_words); i++) {
        if (token_is(name, control_words[i]))
            return parser_fail(parser, at,
                               "a scene has no `%s`; keep the calls that run, and loop with "
                               "repeat(n) { ... }",
                               name->text);
    }
    if (starts_function(parser->lexer))
        return parser_fail(parser, at, "a scene has no functions; keep the calls inside this one");
    if (parser_accept(parser, "for"))
        return parse_for(parser, at);

    struct token next = lexer_peek(&parser->lexer);
    if (token_is(&next, "("))
        return parse_call_statement(parser);
    if (type_starts_at(name))
        return parse_declaration(parser);
    struct variable *variable = variable_find(parser, name);
    if (variable)
        return parse_assignment(parser, variable);
    if (token_is(&next, "="))
        return parser_fail(parser, at, "%s is not declared; write float %s = ...", name->text,
                           name->text);
    struct call_form form;
    return call_form_find(name, &form) ? parse_call_statement(parser)
                                       : parser_unexpected(parser, "a call or a declaration");
}

static bool parse_any_statement(struct parser *parser)
{
    const struct token *token = &parser->lexer.token;
    struct position at = token->at;
    if (token->kind == TOKEN_NAME)
        return parse_named_statement(parser);
    if (token->kind == TOKEN_NUMBER)
        return parse_traced_call(parser);
    if (token_is(token, "{"))
        return parse_block(parser);
    if (token_is(token, "}"))
        return parser_fail(parser, at, "this } closes nothing");
    if (!parser_accept(parser, "#"))
        return parser_accept(parser, ";") || parser_unexpected(parser, "a call");
    if (parser_accept(parser, "define"))
        return parse_define(parser);
    return parser_fail(parser, at,
                       "# can start only #define or #include; a comment starts with //");
}

static bool parse_statement(struct parser *parser)
{
    bool parsed = parser_descend(parser) && parse_any_statement(parser);
    parser->depth--;
    return parsed;
}

bool parse_statements(struct parser *parser)
{
    while (parser->lexer.token.kind != TOKEN_END) {
        if (!parse_statement(parser))
            return false;
    }
    return true;
}
