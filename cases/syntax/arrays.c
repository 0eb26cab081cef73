/* Arrays of numbers, with one or two dimensions. They live until parsing ends. */
#include "cases/syntax/parser.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static struct array_storage *new_storage(struct parser *parser, struct position at)
{
    struct array_storage *storage = calloc(1, sizeof *storage);
    if (!storage) {
        parser_fail(parser, at, "out of memory");
        return NULL;
    }
    storage->next = parser->arrays;
    return parser->arrays = storage;
}

static bool grow(struct parser *parser, struct array_storage *storage, struct value *array,
                 size_t more)
{
    if (array->count + more > SCENE_LONGEST_ARRAY)
        return parser_fail(parser, array->at, "this array passes the limit of %d elements",
                           SCENE_LONGEST_ARRAY);
    if ((parser->element_count += more) > SCENE_MOST_ELEMENTS)
        return parser_fail(parser, array->at, "the arrays pass the limit of %d elements in all",
                           SCENE_MOST_ELEMENTS);
    double *grown = realloc(storage->items, (array->count + more) * sizeof *grown);
    if (!grown)
        return parser_fail(parser, array->at, "out of memory");
    array->kind = VALUE_ARRAY;
    array->items = storage->items = grown;
    array->count += more;
    return true;
}

bool array_new(struct parser *parser, size_t count, double filling, struct value *array)
{
    struct array_storage *storage = new_storage(parser, array->at);
    array->count = array->beyond = 0;
    if (!storage || !grow(parser, storage, array, count))
        return false;
    for (size_t i = 0; i < count; i++)
        array->items[i] = filling;
    return true;
}

bool array_pad(struct parser *parser, size_t count, struct value *array)
{
    struct value given = *array;
    if (given.kind != VALUE_ARRAY)
        return parser_fail(parser, given.at, "expected an array, such as {1, 0, 0, 1}");
    if (given.count > count)
        return parser_fail(parser, given.at, "these %zu values do not fit an array of %zu",
                           given.count, count);
    if (!array_new(parser, count, 0, array))
        return false;
    memcpy(array->items, given.items, given.count * sizeof *given.items);
    return true;
}

static bool append_element(struct parser *parser, struct array_storage *storage,
                           struct value *array)
{
    struct value element;
    if (!parse_expression(parser, &element))
        return false;
    size_t row = element.kind == VALUE_ARRAY ? element.count : 0, before = array->count;
    if (!row && !require_number(parser, &element))
        return false;
    if (row && element.row)
        return parser_fail(parser, element.at, "an array has one or two dimensions");
    if (before && row != array->row)
        return parser_fail(parser, element.at, "this row's length differs from the first one's");
    if (!grow(parser, storage, array, row ? row : 1))
        return false;
    memcpy(array->items + before, row ? element.items : &element.number,
           (array->count - before) * sizeof *array->items);
    array->row = row;
    return true;
}

bool parse_array_literal(struct parser *parser, struct value *array)
{
    const char *closer = token_is(&parser->lexer.token, "[") ? "]" : "}";
    struct array_storage *storage = new_storage(parser, array->at);
    if (!storage)
        return false;
    lexer_advance(&parser->lexer);
    do {
        if (!append_element(parser, storage, array))
            return false;
    } while (parser_accept(parser, ",") && !token_is(&parser->lexer.token, closer));
    return parser_expect(parser, closer);
}

bool parse_indices(struct parser *parser, struct value *value)
{
    while (value->kind == VALUE_ARRAY && parser_accept(parser, "[")) {
        size_t stride = value->row ? value->row : 1, last = value->count / stride - 1;
        struct value index;
        if (!parse_expression(parser, &index) || !require_whole(parser, &index, 0, (double)last) ||
            !parser_expect(parser, "]"))
            return false;
        size_t skipped = (size_t)index.number * stride;
        value->kind = value->row ? VALUE_ARRAY : VALUE_NUMBER;
        value->items += skipped;
        value->beyond += value->row ? value->count - skipped - value->row : 0;
        /* An element keeps the rest of its array in reach, for &c[4]. */
        value->count = value->row ? value->row : value->count - skipped;
        value->number = *value->items;
        value->row = 0;
    }
    return true;
}

bool value_convert(struct parser *parser, struct number_type type, struct value *value)
{
    bool is_array = value->kind == VALUE_ARRAY;
    if (!is_array && value->kind != VALUE_NUMBER)
        return true;
    bool is_same = type.kind == value->type.kind && type.bits == value->type.bits &&
                   type.is_unsigned == value->type.is_unsigned;
    if (is_array && (type.kind == NUMBER_UNTYPED || is_same))
        return true; /* not copied, so that a pointer sees later assignments */
    if (is_array) {
        const double *original = value->items;
        if (!array_new(parser, value->count, 0, value))
            return false;
        memcpy(value->items, original, value->count * sizeof *original);
    }
    double *numbers = is_array ? value->items : &value->number;
    for (size_t i = 0; i < (is_array ? value->count : 1); i++) {
        numbers[i] = type_convert(type, numbers[i]);
        if (isinf(numbers[i]))
            return parser_fail(parser, value->at, "this is too large for a float");
    }
    value->type = type;
    return true;
}

void arrays_free(struct parser *parser)
{
    while (parser->arrays) {
        struct array_storage *storage = parser->arrays;
        parser->arrays = storage->next;
        free(storage->items);
        free(storage);
    }
}
