#include "cases/syntax/decode.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MEBIBYTE ((size_t)1 << 20)
#define MOST_GROWTH 3 /* UTF-8 bytes for each byte of any input */

static const char replacement_character[] = "\xef\xbf\xbd";

static bool starts_with(const char *bytes, size_t size, const char *mark, size_t mark_size)
{
    return size >= mark_size && memcmp(bytes, mark, mark_size) == 0;
}

static const char *detect_encoding(const char *bytes, size_t size)
{
    if (starts_with(bytes, size, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, size, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (starts_with(bytes, size, "\xff\xfe", 2))
        return "UTF-16LE";
    if (starts_with(bytes, size, "\xfe\xff", 2))
        return "UTF-16BE";

    /* Without a mark, UTF-16 shows in the zero halves of its ASCII characters. */
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[0] + zeros[1] <= size / 16)
        return "UTF-8";
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

struct conversion {
    char *in, *out;
    size_t in_left, out_left;
};

static void convert_legacy_byte(iconv_t legacy, struct conversion *at)
{
    char *byte = at->in;
    size_t one = 1;
    if (legacy == (iconv_t)-1 || iconv(legacy, &byte, &one, &at->out, &at->out_left) != 0) {
        at->out = stpcpy(at->out, replacement_character);
        at->out_left -= strlen(replacement_character);
    }
    at->in++;
    at->in_left--;
}

static bool convert(const char *encoding, struct conversion *at)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == (iconv_t)-1)
        return false;
    iconv(converter, &at->in, &at->in_left, &at->out, &at->out_left);
    if (at->in_left && strcmp(encoding, "UTF-8") == 0) {
        iconv_t legacy = iconv_open("UTF-8", "WINDOWS-1252");
        while (at->in_left) {
            convert_legacy_byte(legacy, at);
            iconv(converter, &at->in, &at->in_left, &at->out, &at->out_left);
        }
        if (legacy != (iconv_t)-1)
            iconv_close(legacy);
    }
    iconv_close(converter);
    return at->in_left == 0;
}

static size_t line_end_size(const char *text)
{
    /* The first is what converting a Windows file to Windows line ends leaves. */
    static const char *const ends[] = {"\r\r\n",   "\r\n",         "\r",
                                       "\xc2\x85", "\xe2\x80\xa8", "\xe2\x80\xa9"};
    for (size_t i = 0; i < BR_COUNT(ends); i++) {
        if (*text == *ends[i] && strncmp(text, ends[i], strlen(ends[i])) == 0)
            return strlen(ends[i]);
    }
    return 0;
}

/* Saved terminal output, such as `apitrace dump --color`, has these around its words. */
static size_t color_code_size(const char *text)
{
    if (text[0] != '\x1b' || text[1] != '[')
        return 0;
    size_t size = 2 + strspn(text + 2, "0123456789;");
    return text[size] == 'm' || text[size] == 'K' ? size + 1 : 0;
}

static void normalize(char *text)
{
    const char *in = text;
    while (strncmp(in, "\xef\xbb\xbf", 3) == 0)
        in += 3;
    while (*in && strcmp(in, "\x1a") != 0) { /* DOS editors end a file with Ctrl-Z */
        size_t end_size = line_end_size(in), code_size = color_code_size(in);
        if (!code_size)
            *text++ = (char)(end_size ? '\n' : *in);
        in += end_size + code_size ? end_size + code_size : 1;
    }
    *text = 0;
}

char *text_decode(const void *bytes, size_t size, const char *path, struct br_message *problem)
{
    char *text = calloc(MOST_GROWTH * size + 1, 1);
    if (!text) {
        br_fail(problem, "%s: out of memory", path);
        return NULL;
    }
    const char *encoding = detect_encoding(bytes, size);
    struct conversion at = {(char *)bytes, text, size, MOST_GROWTH * size};
    if (!convert(encoding, &at))
        br_fail(problem, "%s: this is not a text file, or its %s breaks off at byte %zu", path,
                encoding, size - at.in_left);
    else if (text + strlen(text) != at.out)
        br_fail(problem, "%s: this is not a text file: it has NUL bytes", path);
    else {
        normalize(text);
        return text;
    }
    free(text);
    return NULL;
}

/* Stops one byte past the limit, so that an endless pipe is refused too. Returns an errno. */
static int read_at_most(FILE *file, size_t most_bytes, char **bytes, size_t *size)
{
    for (size_t capacity = 4096; *size <= most_bytes && !feof(file); capacity *= 2) {
        size_t wanted = capacity <= most_bytes ? capacity : most_bytes + 1;
        char *grown = realloc(*bytes, wanted);
        if (!grown)
            return ENOMEM;
        *bytes = grown;
        *size += fread(grown + *size, 1, wanted - *size, file);
        if (ferror(file))
            return errno;
    }
    return 0;
}

char *text_load(const char *path, size_t most_bytes, struct br_message *problem)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        br_fail(problem, "%s: %s", path, strerror(errno));
        return NULL;
    }
    char *bytes = NULL, *text = NULL;
    size_t size = 0;
    int error = read_at_most(file, most_bytes, &bytes, &size);
    fclose(file);

    bool in_mebibytes = most_bytes % MEBIBYTE == 0;
    if (error)
        br_fail(problem, "%s: %s", path, strerror(error));
    else if (size > most_bytes)
        br_fail(problem, "%s: the file passes the limit of %zu %s", path,
                in_mebibytes ? most_bytes / MEBIBYTE : most_bytes, in_mebibytes ? "MiB" : "bytes");
    else
        text = text_decode(bytes ? bytes : "", size, path, problem);
    free(bytes);
    return text;
}
