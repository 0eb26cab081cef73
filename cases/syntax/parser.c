#include "cases/syntax/parser.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool parser_fail(struct parser *parser, struct position at, const char *format, ...)
{
    char cause[sizeof parser->problem->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    br_fail(parser->problem, "%s:%u:%u: %s", parser->path, at.line, at.column, cause);
    parser->problem->line = at.line;
    return false;
}

bool parser_unexpected(struct parser *parser, const char *wanted)
{
    const struct token *token = &parser->lexer.token;
    if (token->kind == TOKEN_BAD)
        return parser_fail(parser, token->at, "%s", token->text);
    if (token->kind == TOKEN_END)
        return parser_fail(parser, token->at, "expected %s, but the file ends", wanted);
    if (token->kind == TOKEN_STRING)
        return parser_fail(parser, token->at, "expected %s, but found a string", wanted);
    return parser_fail(parser, token->at, "expected %s, but found '%s'", wanted, token->text);
}

bool parser_accept(struct parser *parser, const char *text)
{
    bool found = token_is(&parser->lexer.token, text);
    if (found)
        lexer_advance(&parser->lexer);
    return found;
}

bool parser_expect(struct parser *parser, const char *symbol)
{
    if (parser_accept(parser, symbol))
        return true;
    char quoted[TOKEN_TEXT_SIZE + 2];
    snprintf(quoted, sizeof quoted, "'%s'", symbol);
    return parser_unexpected(parser, quoted);
}

bool parser_descend(struct parser *parser)
{
    return ++parser->depth <= SCENE_MOST_DEPTH ||
           parser_fail(parser, parser->lexer.token.at, "nesting passes the limit of %d levels",
                       SCENE_MOST_DEPTH);
}

bool parser_emit(struct parser *parser, struct br_command command, struct origin origin)
{
    struct br_scene *scene = parser->scene;
    /* Until the scene is checked, a command's line is its index plus one; see load.c. */
    command.line = (unsigned)scene->command_count + 1;
    br_scene_append(scene, &command);
    if (parser->origin_capacity < scene->command_capacity) {
        struct origin *grown = realloc(parser->origins, scene->command_capacity * sizeof *grown);
        scene->out_of_memory |= !grown;
        parser->origins = grown ? grown : parser->origins;
        parser->origin_capacity = scene->command_capacity;
    }
    if (scene->out_of_memory)
        return parser_fail(parser, origin.at, "out of memory");
    parser->origins[scene->command_count - 1] = origin;
    return true;
}
