#include "reference/enums.h"

#include "reference/message.h"

#include <stdio.h>
#include <string.h>

#define GL_ROW(name, value, groups, needs) {"GL_" #name, value, groups, needs},
#define SCENE_ROW(name, value, groups, needs) {#name, value, groups, needs},

const struct br_enum br_enums[] = {BR_GL_ENUMS(GL_ROW) BR_SCENE_ENUMS(SCENE_ROW)};
const size_t br_enum_count = BR_COUNT(br_enums);

const struct br_enum *br_enum_next(br_groups groups, const struct br_enum *previous)
{
    for (const struct br_enum *row = previous ? previous + 1 : br_enums;
         row < br_enums + br_enum_count; row++) {
        if (row->groups & groups)
            return row;
    }
    return NULL;
}

const struct br_enum *br_enum_find(br_groups groups, uint32_t value)
{
    const struct br_enum *row = br_enum_next(groups, NULL);
    while (row && row->value != value)
        row = br_enum_next(groups, row);
    return row;
}

static const char *without_prefix(const char *name, const char *prefix)
{
    return strncmp(name, prefix, strlen(prefix)) == 0 ? name + strlen(prefix) : name;
}

struct br_word br_enum_word(br_groups groups, uint32_t value)
{
    struct br_word word = {{0}};
    const struct br_enum *row = br_enum_find(groups, value);
    if (!row) {
        snprintf(word.text, sizeof word.text, "0x%04x", (unsigned)value);
        return word;
    }
    const char *name = without_prefix(without_prefix(row->name, "GL_"), "FUNC_");
    for (size_t i = 0; name[i]; i++)
        word.text[i] = (char)(name[i] >= 'A' && name[i] <= 'Z' ? name[i] - 'A' + 'a' : name[i]);
    return word;
}
