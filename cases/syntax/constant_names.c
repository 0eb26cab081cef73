#include "cases/syntax/names.h"

#include "cases/syntax/suggest.h"
#include "reference/message.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define ALL_GROUPS (~(br_groups)0)
#define SHORTEST_PART 3

static const struct {
    const char *name;
    double value;
} aliases[] = {
    {"true", 1},
    {"false", 0},
    {"M_PI", M_PI},
    {"GL_PI", M_PI}, /* what Math.PI comes to, like any other dotted name */
    {"GL_NONE", 0},
    {"GL_FOG_COORDINATE", BR_FOG_COORD},
    {"GL_FOG_COORDINATE_SOURCE", BR_FOG_COORD_SRC},
    {"GL_BLEND_EQUATION", BR_BLEND_EQUATION_RGB},
    {"GL_SOURCE1_ALPHA", BR_SRC1_ALPHA},
};

static const char *const idle_switches[] = {
    "LIGHTING",
    "COLOR_MATERIAL",
    "COLOR_SUM",
    "NORMALIZE",
    "RESCALE_NORMAL",
    "TEXTURE_1D",
    "TEXTURE_3D",
    "TEXTURE_CUBE_MAP",
    "TEXTURE_RECTANGLE",
    "LINE_STIPPLE",
    "POLYGON_STIPPLE",
    "POLYGON_OFFSET_FILL",
    "POLYGON_OFFSET_LINE",
    "POLYGON_OFFSET_POINT",
    "DEPTH_CLAMP",
    "RASTERIZER_DISCARD",
    "SAMPLE_SHADING",
};

bool name_drop_suffix(char *name, const char *separator)
{
    static const char *const vendors[] = {"ARB", "EXT", "OES",  "KHR",  "NV",
                                          "AMD", "ATI", "SGIS", "INGR", "WEBGL"};
    size_t length = strlen(name), gap = strlen(separator);
    for (size_t i = 0; i < BR_COUNT(vendors); i++) {
        size_t size = gap + strlen(vendors[i]);
        if (length > size && strncmp(name + length - size, separator, gap) == 0 &&
            strcmp(name + length - size + gap, vendors[i]) == 0) {
            name[length - size] = 0;
            return true;
        }
    }
    return false;
}

static const char *without_prefix(const char *name)
{
    return strncasecmp(name, "GL_", 3) == 0 ? name + 3 : name;
}

static bool find_exactly(const char *name, double *value)
{
    for (size_t i = 0; i < br_enum_count; i++) {
        if (strcmp(br_enums[i].name, name) == 0) {
            *value = br_enums[i].value;
            return true;
        }
    }
    for (size_t i = 0; i < BR_COUNT(aliases); i++) {
        if (strcmp(aliases[i].name, name) == 0) {
            *value = aliases[i].value;
            return true;
        }
    }
    return false;
}

bool constant_find(const struct token *name, double *value)
{
    char full[TOKEN_TEXT_SIZE + 3];
    bool lacks_prefix = name->is_qualified && without_prefix(name->text) == name->text;
    stpcpy(stpcpy(full, lacks_prefix ? "GL_" : ""), name->text);
    return find_exactly(full, value) || (name_drop_suffix(full, "_") && find_exactly(full, value));
}

bool constant_is_idle_switch(const struct token *name)
{
    const char *word = without_prefix(name->text);
    if (name->kind != TOKEN_NAME || (word == name->text && !name->is_qualified))
        return false;
    for (size_t i = 0; i < BR_COUNT(idle_switches); i++) {
        if (strcmp(word, idle_switches[i]) == 0)
            return true;
    }
    return strncmp(word, "LIGHT", 5) == 0 && word[5] >= '0' && word[5] <= '7' && !word[6];
}

static const char *nearest(const char *typed, br_groups groups)
{
    struct suggestion suggestion;
    suggestion_start(&suggestion, without_prefix(typed));
    const char *best = NULL;
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row));) {
        size_t distance = suggestion.distance;
        suggestion_offer(&suggestion, without_prefix(row->name));
        best = suggestion.distance < distance ? row->name : best;
    }
    return best;
}

/* GL_ADD for GL_FUNC_ADD, or GL_DEPTH for GL_DEPTH_TEST, where only one name has that part. */
static const char *only_completion(const char *typed, br_groups groups)
{
    const char *part = without_prefix(typed), *found = NULL;
    if (strlen(part) < SHORTEST_PART)
        return NULL;
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row));) {
        if (!strcasestr(row->name, part))
            continue;
        if (found)
            return NULL;
        found = row->name;
    }
    return found;
}

const char *constant_suggestion(const char *typed, br_groups groups)
{
    const char *best = nearest(typed, groups ? groups : ALL_GROUPS);
    return best ? best : only_completion(typed, groups);
}
