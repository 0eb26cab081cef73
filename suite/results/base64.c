#include "suite/results/base64.h"

#include "suite/judging/replay.h"

#include <stdlib.h>

json_t *record_base64(const uint8_t *bytes, size_t size)
{
    static const char digits[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    char *text = must_have(malloc(size / 3 * 4 + 4));
    size_t length = 0;
    for (size_t at = 0; at < size; at += 3) {
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (at + i < size ? bytes[at + i] : 0);
        for (size_t i = 0; i < 4; i++)
            text[length++] = digits[at + i <= size ? group >> (18 - 6 * i) & 63 : 64];
    }
    json_t *string = json_stringn_nocheck(text, length);
    free(text);
    return string;
}
