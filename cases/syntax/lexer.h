/* Splits a scene's text into tokens. A lexer is a plain value: copy it to look ahead. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define TOKEN_TEXT_SIZE 96

/* Both count from 1; a column counts characters, not bytes. */
struct position {
    unsigned line, column;
};

enum token_kind {
    TOKEN_END,
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SYMBOL,
    TOKEN_BAD, /* `text` is the cause */
};

struct token {
    enum token_kind kind;
    struct position at;
    bool starts_line;

    /* With typographic signs made plain. Of a dotted name such as gl.ONE, the last part. */
    char text[TOKEN_TEXT_SIZE];
    bool is_qualified;

    const char *source; /* as written, but a string without its quotes */
    int source_size;
};

struct lexer {
    const char *next;
    struct position at;
    struct token token;
};

/* Takes UTF-8 whose lines end in \n, and reads the first token. */
void lexer_start(struct lexer *lexer, const char *text);
void lexer_advance(struct lexer *lexer);
struct token lexer_peek(const struct lexer *lexer);

/* Whether the token is this symbol or undotted name. */
bool token_is(const struct token *token, const char *text);
