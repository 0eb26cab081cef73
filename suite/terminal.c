#include "suite/terminal.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

int complain(int code, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fflush(stdout);
    fputs("blendcheck: ", stderr);
    print_plain(stderr, text);
    fputc('\n', stderr);
    return code;
}

bool terminal_is_live(void)
{
    const char *kind = getenv("TERM");
    return isatty(STDOUT_FILENO) && !(kind && strcmp(kind, "dumb") == 0);
}

const char *tint(enum tint tint)
{
    static const char *const codes[] = {"\033[0m",    "\033[1m",    "\033[2m",
                                        "\033[1;31m", "\033[1;33m", "\033[1;32m"};
    const char *no_color = getenv("NO_COLOR");
    return terminal_is_live() && !(no_color && *no_color) ? codes[tint] : "";
}

void print_plain(FILE *out, const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool is_c1 = at[0] == 0xc2 && at[1] >= 0x80 && at[1] < 0xa0;
        fputc(*at < ' ' || *at == 0x7f || is_c1 ? ' ' : *at, out);
        at += is_c1;
    }
}

void print_shell_word(FILE *out, const char *word)
{
    static const char safe[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:@%";
    if (*word && !word[strspn(word, safe)]) {
        fputs(word, out);
        return;
    }
    fputc('\'', out);
    for (const unsigned char *at = (const unsigned char *)word; *at; at++) {
        if (*at == '\'')
            fputs("'\\''", out);
        else if (*at < ' ' || *at == 0x7f)
            fprintf(out, "'$'\\x%02x''", *at);
        else
            fputc(*at, out);
    }
    fputc('\'', out);
}

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
