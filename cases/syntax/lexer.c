#include "cases/syntax/lexer.h"

#include "reference/message.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

static bool is_digit(uint32_t c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(uint32_t c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
}

static bool is_continuation(char byte)
{
    return (byte & 0xc0) == 0x80;
}

/* The ASCII that a slide or word processor replaced; other characters stay as they are. */
static uint32_t plain(uint32_t c)
{
    if (c == '\t' || c == '\v' || c == '\f' || c == 0xa0 || (c >= 0x2000 && c <= 0x200f) ||
        c == 0x202f || c == 0x205f || c == 0x2060 || c == 0x3000 || c == 0xfeff)
        return ' ';
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2014))
        return '-';
    if (c == 0x2018 || c == 0x2019)
        return '\'';
    if (c >= 0x201c && c <= 0x201e)
        return '"';
    bool is_full_width = c >= 0xff01 && c <= 0xff5e;
    return is_full_width ? c - 0xff01 + '!' : c;
}

static uint32_t current(const struct lexer *lexer)
{
    const char *next = lexer->next;
    uint32_t c = (unsigned char)*next;
    if (c >= 0xc0) {
        c &= c >= 0xf0 ? 0x07 : c >= 0xe0 ? 0x0f : 0x1f;
        while (is_continuation(*++next))
            c = c << 6 | (*next & 0x3f);
    }
    return plain(c);
}

static void step(struct lexer *lexer)
{
    if (*lexer->next == '\n')
        lexer->at = (struct position){lexer->at.line + 1, 0};
    lexer->at.column++;
    do
        lexer->next++;
    while (is_continuation(*lexer->next));
}

static bool comes(const struct lexer *lexer, const char *text)
{
    return *lexer->next == *text && strncmp(lexer->next, text, strlen(text)) == 0;
}

static void refuse(struct token *token, const char *cause)
{
    token->kind = TOKEN_BAD;
    snprintf(token->text, sizeof token->text, "%s", cause);
}

/* Stops at a comment that is never closed. */
static void skip_blanks(struct lexer *lexer)
{
    for (;;) {
        const char *end;
        if (current(lexer) == ' ' || *lexer->next == '\n')
            end = lexer->next + 1;
        else if (comes(lexer, "//") || comes(lexer, "#include"))
            end = strchrnul(lexer->next, '\n');
        else if (comes(lexer, "/*") && (end = strstr(lexer->next + 2, "*/")))
            end += 2;
        else
            return;
        while (lexer->next < end)
            step(lexer);
    }
}

static void take(struct lexer *lexer, size_t *length)
{
    if (*length + 1 == TOKEN_TEXT_SIZE) {
        refuse(&lexer->token, "this word is too long to be a name or number");
    } else {
        lexer->token.text[(*length)++] = (char)current(lexer);
        lexer->token.text[*length] = 0;
    }
    step(lexer);
}

static void read_name(struct lexer *lexer)
{
    lexer->token.kind = TOKEN_NAME;
    for (;;) {
        size_t length = 0;
        while (is_letter(current(lexer)) || is_digit(current(lexer)))
            take(lexer, &length);
        size_t separator = comes(lexer, "::") || comes(lexer, "->") ? 2 : comes(lexer, ".");
        if (!separator || lexer->token.kind == TOKEN_BAD ||
            !is_letter((unsigned char)lexer->next[separator]))
            return;
        lexer->token.is_qualified = true;
        while (separator--)
            step(lexer);
    }
}

/* Takes whatever clings to the digits, so that "1.2.3" or "5px" is one bad number. */
static void read_number(struct lexer *lexer)
{
    lexer->token.kind = TOKEN_NUMBER;
    uint32_t exponent = comes(lexer, "0x") || comes(lexer, "0X") ? 'p' : 'e';
    size_t length = 0;
    for (uint32_t previous = 0;;) {
        uint32_t c = current(lexer);
        bool is_sign = (c == '-' || c == '+') && (previous | ' ') == exponent;
        if (!is_digit(c) && !is_letter(c) && c != '.' && !is_sign)
            return;
        take(lexer, &length);
        previous = c;
    }
}

static void read_string(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    uint32_t quote = current(lexer);
    bool is_typographic = (unsigned char)*lexer->next != quote;
    step(lexer);
    token->kind = TOKEN_STRING;
    token->source = lexer->next;
    while ((is_typographic ? current(lexer) : (unsigned char)*lexer->next) != quote) {
        if (*lexer->next == '\\')
            step(lexer);
        if (!*lexer->next || *lexer->next == '\n') {
            refuse(token, "this string is never closed");
            return;
        }
        step(lexer);
    }
    token->source_size = (int)(lexer->next - token->source);
    step(lexer);
}

static void read_symbol(struct lexer *lexer)
{
    static const char *const long_symbols[] = {"...", "<<", ">>", "<=", "++", "--",
                                               "+=",  "-=", "*=", "/=", "|=", "=="};
    size_t size = 1, length = 0;
    for (size_t i = 0; i < BR_COUNT(long_symbols); i++)
        size = comes(lexer, long_symbols[i]) ? strlen(long_symbols[i]) : size;
    lexer->token.kind = TOKEN_SYMBOL;
    while (length < size)
        take(lexer, &length);
}

void lexer_advance(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    unsigned previous_line = token->at.line;
    skip_blanks(lexer);
    *token = (struct token){
        .at = lexer->at,
        .starts_line = lexer->at.line != previous_line,
        .source = lexer->next,
    };

    uint32_t c = current(lexer);
    if (!*lexer->next) {
        token->kind = TOKEN_END;
    } else if (comes(lexer, "/*")) {
        refuse(token, "this comment is never closed");
    } else if (is_letter(c)) {
        read_name(lexer);
    } else if (is_digit(c) || (comes(lexer, ".") && is_digit((unsigned char)lexer->next[1]))) {
        read_number(lexer);
    } else if (c == '"' || c == '\'') {
        read_string(lexer);
        return;
    } else if (c > ' ' && c <= '~') {
        read_symbol(lexer);
    } else {
        token->kind = TOKEN_BAD;
        snprintf(token->text, sizeof token->text,
                 "the character U+%04X can stand only in a comment or a file name", (unsigned)c);
    }
    token->source_size = (int)(lexer->next - token->source);
}

void lexer_start(struct lexer *lexer, const char *text)
{
    *lexer = (struct lexer){.next = text, .at = {1, 1}};
    lexer_advance(lexer);
}

struct token lexer_peek(const struct lexer *lexer)
{
    struct lexer ahead = *lexer;
    lexer_advance(&ahead);
    return ahead.token;
}

bool token_is(const struct token *token, const char *text)
{
    return (token->kind == TOKEN_SYMBOL || token->kind == TOKEN_NAME) && !token->is_qualified &&
           *token->text == *text && strcmp(token->text, text) == 0;
}
