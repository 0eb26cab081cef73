/* The number types of C, Java and JavaScript, and their literals. */
#include "cases/syntax/parser.h"

#include "cases/syntax/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each row lists its type's names between spaces. */
static const struct {
    const char *names;
    struct number_type type;
} type_words[] = {
    {" const static final constexpr private public let var GL GL2 ", {.kind = NUMBER_UNTYPED}},
    {" float GLfloat GLclampf Float32Array FloatBuffer ", {.kind = NUMBER_FLOAT}},
    {" double GLdouble GLclampd Float64Array ", {.kind = NUMBER_DOUBLE}},
    {" bool boolean ", {NUMBER_INTEGER, 1, true}},
    {" char byte GLbyte int8_t ", {NUMBER_INTEGER, 8, false}},
    {" GLubyte GLboolean uint8_t Uint8Array ", {NUMBER_INTEGER, 8, true}},
    {" short GLshort int16_t ", {NUMBER_INTEGER, 16, false}},
    {" GLushort uint16_t Uint16Array ", {NUMBER_INTEGER, 16, true}},
    {" int signed GLint GLsizei int32_t Int32Array ", {NUMBER_INTEGER, 32, false}},
    {" unsigned GLuint GLenum GLbitfield uint32_t Uint32Array ", {NUMBER_INTEGER, 32, true}},
    {" long size_t ", {NUMBER_INTEGER, 64, false}},
};

static const struct number_type *find_type(const struct token *token)
{
    if (token->kind != TOKEN_NAME || token->is_qualified)
        return NULL;
    char word[TOKEN_TEXT_SIZE + 2];
    stpcpy(stpcpy(stpcpy(word, " "), token->text), " ");
    for (size_t i = 0; i < BR_COUNT(type_words); i++) {
        if (strstr(type_words[i].names, word))
            return &type_words[i].type;
    }
    return NULL;
}

bool type_starts_at(const struct token *token)
{
    return find_type(token) != NULL;
}

struct number_type parse_type(struct parser *parser)
{
    struct number_type type = {.kind = NUMBER_UNTYPED};
    bool is_unsigned = false;
    for (const struct number_type *word; (word = find_type(&parser->lexer.token));) {
        bool adds_nothing = word->kind == NUMBER_UNTYPED ||
                            (type.kind == NUMBER_INTEGER && token_is(&parser->lexer.token, "int"));
        type = adds_nothing ? type : *word;
        is_unsigned |= word->is_unsigned;
        lexer_advance(&parser->lexer);
    }
    type.is_unsigned = is_unsigned;
    return type;
}

double type_convert(struct number_type type, double number)
{
    if (type.kind == NUMBER_FLOAT)
        return (float)number;
    if (type.kind != NUMBER_INTEGER || !isfinite(number))
        return number;
    if (type.bits == 1)
        return number != 0;
    double span = ldexp(1, type.bits), lowest = type.is_unsigned ? 0 : -span / 2;
    double wrapped = fmod(trunc(number), span) + 0.0;
    return wrapped < lowest ? wrapped + span : wrapped >= lowest + span ? wrapped - span : wrapped;
}

bool parse_literal(struct parser *parser, struct value *value)
{
    const struct token *token = &parser->lexer.token;
    const char *text = token->text;
    bool is_hex = strncasecmp(text, "0x", 2) == 0;
    char *suffix;
    value->number = number_read(text, &suffix);
    bool is_real = strcspn(text, is_hex ? ".pP" : ".eE") < (size_t)(suffix - text);

    if (strcasecmp(suffix, "f") == 0) {
        value->type.kind = NUMBER_FLOAT;
        value->number = (float)value->number;
    } else if (strcasecmp(suffix, "d") == 0 || (is_real && strcasecmp(suffix, "l") == 0) ||
               (is_real && !*suffix)) {
        value->type.kind = NUMBER_DOUBLE;
    } else {
        value->type = (struct number_type){NUMBER_INTEGER, 64, false};
        if (text[0] == '0' && !is_hex) /* octal in all three languages */
            value->number = (double)strtoull(text, &suffix, 8);
        if (is_real || suffix[strspn(suffix, "uUlL")])
            return parser_fail(parser, token->at, "%s is not a number", text);
    }
    if (!isfinite(value->number))
        return parser_fail(parser, token->at, "%s is too large", text);
    lexer_advance(&parser->lexer);
    return true;
}
