/* Pieces of C source. */
#include "harness/standalone/writer.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void *memory_or_abort(void *memory)
{
    if (memory)
        return memory;
    fputs("blendcheck: out of memory\n", stderr);
    abort();
}

void text_open(struct text *text)
{
    *text = (struct text){0};
    text->out = memory_or_abort(open_memstream(&text->string, &text->size));
}

const char *text_string(struct text *text)
{
    return memory_or_abort(fflush(text->out) == 0 ? text->string : NULL);
}

void text_close(struct text *text)
{
    fclose(text->out);
    free(text->string);
}

static bool is_word_character(char character)
{
    return isalnum((unsigned char)character) || character == '_';
}

bool text_mentions(const char *code, const char *word)
{
    for (const char *at = code; (at = strstr(at, word)); at++) {
        if ((at == code || !is_word_character(at[-1])) && !is_word_character(at[strlen(word)]))
            return true;
    }
    return false;
}

struct literal literal_of(double value)
{
    struct literal literal;
    float single = (float)value;
    if (!isfinite(single)) {
        snprintf(literal.text, sizeof literal.text, "%s",
                 isnan(single) ? "NAN"
                 : single > 0  ? "INFINITY"
                               : "-INFINITY");
        return literal;
    }
    for (int digits = 6; digits <= 9; digits++) {
        snprintf(literal.text, sizeof literal.text, "%.*g", digits, single);
        if ((float)strtod(literal.text, NULL) == single)
            break;
    }
    return literal;
}

struct literal literal_constant(br_groups groups, uint32_t value)
{
    /* clang-format off */
#define NAMED(name) {name, #name}
    static const struct {
        uint32_t value;
        const char *name;
    } layouts[] = {
        NAMED(GL_RED), NAMED(GL_RG), NAMED(GL_RGB), NAMED(GL_RGBA), NAMED(GL_ALPHA),
        NAMED(GL_RGB5), NAMED(GL_RGBA_INTEGER), NAMED(GL_BYTE), NAMED(GL_UNSIGNED_BYTE),
        NAMED(GL_SHORT), NAMED(GL_UNSIGNED_SHORT), NAMED(GL_INT), NAMED(GL_UNSIGNED_INT),
        NAMED(GL_FLOAT), NAMED(GL_UNSIGNED_SHORT_5_6_5), NAMED(GL_UNSIGNED_SHORT_4_4_4_4),
        NAMED(GL_UNSIGNED_SHORT_5_5_5_1), NAMED(GL_UNSIGNED_INT_2_10_10_10_REV),
    };
#undef NAMED
    /* clang-format on */
    const struct br_enum *row = br_enum_find(groups, value);
    const char *name = row ? row->name : NULL;
    for (size_t i = 0; i < BR_COUNT(layouts) && !name; i++)
        name = layouts[i].value == value ? layouts[i].name : NULL;

    struct literal literal;
    if (name)
        snprintf(literal.text, sizeof literal.text, "%s", name);
    else
        snprintf(literal.text, sizeof literal.text, "0x%04X", (unsigned)value);
    return literal;
}

void write_floats(FILE *out, const float *values, size_t count, size_t per_line)
{
    for (size_t i = 0; i < count; i++) {
        const char *separator = i % per_line == 0 ? ",\n    " : i % 4 == 0 ? ",  " : ", ";
        fprintf(out, "%s%s", i ? separator : "", literal_of(values[i]).text);
    }
}
