/* A picture's values as a script that the report can load from file://. */
#include "suite/results/images.h"

#include "suite/judging/replay.h"
#include "suite/results/base64.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#define COMPRESSION_LEVEL 4

/* Like bytes of the floats go together, which halves what zlib leaves. */
static json_t *encode_plane(const float *values, size_t count)
{
    uint8_t *grouped = must_have(malloc(4 * count));
    for (size_t i = 0; i < count; i++) {
        uint32_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        for (size_t byte = 0; byte < 4; byte++)
            grouped[byte * count + i] = (uint8_t)(bits >> 8 * byte);
    }
    uLongf size = compressBound(4 * count);
    uint8_t *packed = must_have(malloc(size));
    if (compress2(packed, &size, grouped, 4 * count, COMPRESSION_LEVEL) != Z_OK)
        must_have(NULL);
    json_t *text = record_base64(packed, size);
    free(grouped);
    free(packed);
    return text;
}

bool raw_write(FILE *out, const char *name, const struct picture *picture)
{
    const char *const keys[] = {"driver", "exact", "low", "high", "unclamped"};
    const float *const values[] = {picture->driver, picture->exact, picture->low, picture->high,
                                   picture->is_clamped ? picture->unclamped : NULL};
    size_t count = (size_t)picture->width * (size_t)picture->height * 4;
    json_t *planes = json_object();
    for (size_t i = 0; i < BR_COUNT(keys) && values[i]; i++)
        json_object_set_new(planes, keys[i], encode_plane(values[i], count));

    const int *bits = picture->bits;
    const double *scale = picture->scale;
    json_t *raw = json_pack(
        "{ss si si si sI ss s[iiii] s[ffff] so}", "name", name, "width", picture->width, "height",
        picture->height, "buffer", picture->buffer, "pass", (json_int_t)picture->pass, "format",
        br_enum_word(BR_IN(FORMAT), picture->format).text, "bits", bits[0], bits[1], bits[2],
        bits[3], "scale", scale[0], scale[1], scale[2], scale[3], "planes", planes);
    fputs("blendcheckRaw(", out);
    bool is_written = json_dumpf(must_have(raw), out, JSON_COMPACT) == 0;
    fputs(");\n", out);
    json_decref(raw);
    return is_written;
}
