#include "suite/info/printable.h"

#include <jansson.h>
#include <stdbool.h>
#include <string.h>

/* The length of the well-formed UTF-8 sequence at `text`, or 0. */
static size_t sequence_length(const char *text)
{
    unsigned char lead = (unsigned char)*text;
    size_t length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    json_t *probe = strnlen(text, length) == length ? json_stringn(text, length) : NULL;
    bool is_utf8 = probe;
    json_decref(probe);
    return is_utf8 ? length : 0;
}

/* C0 and C1 controls, and the separators and overrides that break or reorder a line. */
static bool is_control(const unsigned char *at, size_t length)
{
    unsigned point = length == 1 ? at[0] : at[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++)
        point = point << 6 | (at[i] & 0x3f);
    return point < 0x20 || (point >= 0x7f && point < 0xa0) ||
           (point >= 0x2028 && point <= 0x202e) || (point >= 0x2066 && point <= 0x2069);
}

struct printable printable(const char *bytes)
{
    struct printable line = {""};
    char *end = line.text;
    while (*bytes && end + 4 < line.text + sizeof line.text) {
        size_t length = sequence_length(bytes);
        if (length && !is_control((const unsigned char *)bytes, length))
            end = mempcpy(end, bytes, length);
        else
            *end++ = strchr("\t\r\n", *bytes) ? ' ' : '?';
        bytes += length ? length : 1;
    }
    return line;
}
