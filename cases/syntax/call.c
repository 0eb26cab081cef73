/* Reads one call and lines its arguments up with the numbers that its form takes. */
#include "cases/syntax/parser.h"

#include "cases/syntax/arguments.h"

#include <math.h>
#include <string.h>

struct written_arguments {
    struct value values[BR_MAX_ARGS];
    int count; /* may pass the array's size: the rest are only counted */
};

static bool unknown_call(struct parser *parser, const struct token *name)
{
    static const struct {
        const char *prefix, *advice;
    } hints[] = {
        {"draw", "draw with glRectf, or with glBegin, glVertex and glEnd"},
        {"texImage", "load an image with texture_file(0, \"image.png\")"},
        {"texParam", "textures use GL_NEAREST and GL_CLAMP_TO_EDGE"},
        {"bindTexture", "load an image with texture_file(0, \"image.png\")"},
        {"genTextures", "load an image with texture_file(0, \"image.png\")"},
        {"useProgram", "choose one of the modelled programs with shader(...)"},
        {"bindFramebuffer", "describe the target with target(format, width, height)"},
    };
    const char *word = name->text + (strncmp(name->text, "gl", 2) == 0 ? 2 : 0);
    const char *advice = NULL, *near = call_suggestion(name);
    for (size_t i = 0; i < BR_COUNT(hints); i++) {
        if (strncasecmp(word, hints[i].prefix, strlen(hints[i].prefix)) == 0)
            advice = hints[i].advice;
    }
    if (strncasecmp(word, "drawBuffer", strlen("drawBuffer")) == 0)
        advice = "choose the buffers with draw_buffers(mask)";
    if (near && !advice)
        return parser_fail(parser, name->at,
                           "%s is not a call that the reference models; did you mean %s?",
                           name->text, near);
    return parser_fail(parser, name->at, "%s is not a call that the reference models; %s",
                       name->text, advice ? advice : "remove it if it does not matter here");
}

/* A query writes through its pointers, so what they held is no longer known. */
static void forget_output(struct parser *parser, bool is_addressed)
{
    struct variable *variable = variable_find(parser, &parser->lexer.token);
    if (variable && (is_addressed || variable->value.kind == VALUE_ARRAY))
        variable->value.kind = VALUE_RESULT;
}

bool skip_harmless_call(struct parser *parser)
{
    const struct token *token = &parser->lexer.token;
    struct position at = token->at;
    bool is_query = strcasestr(token->text, "get") || strcasestr(token->text, "read");
    lexer_advance(&parser->lexer);
    if (!parser_expect(parser, "("))
        return false;
    bool is_addressed = false;
    for (size_t open = 1; open > 0; lexer_advance(&parser->lexer)) {
        if (token->kind == TOKEN_BAD)
            return parser_unexpected(parser, "')'");
        if (token->kind == TOKEN_END || token_is(token, ";"))
            return parser_fail(parser, at, "this call's ( is never closed");
        if (is_query)
            forget_output(parser, is_addressed);
        is_addressed = token_is(token, "&");
        open += token_is(token, "(");
        open -= token_is(token, ")");
    }
    /* JOGL's drawable.getGL().getGL2() */
    struct token next = lexer_peek(&parser->lexer);
    if (!token_is(token, ".") || !token_is(&next, "getGL2"))
        return true;
    lexer_advance(&parser->lexer);
    lexer_advance(&parser->lexer);
    return parser_expect(parser, "(") && parser_expect(parser, ")");
}

static br_groups wanted_groups(const struct call_form *form, const struct written_arguments *so_far)
{
    if (form->kind == CALL_TARGET || form->kind == CALL_ATTACH)
        return so_far->count == 0 ? BR_IN(FORMAT) : 0;
    if (form->kind != CALL_COMMAND || so_far->count >= BR_MAX_ARGS)
        return 0;
    if (argument_is_fog_value(form->op, so_far->count))
        return argument_fog_choices(so_far->values[0].number);
    return br_ops[form->op].args[so_far->count].groups;
}

static struct value element_of(const struct value *array, size_t index)
{
    return (struct value){.type = array->type, .number = array->items[index], .at = array->at};
}

static void add_written(struct written_arguments *written, struct value value)
{
    if (written->count < BR_MAX_ARGS)
        written->values[written->count] = value;
    written->count += written->count < SCENE_LONGEST_ARRAY;
}

static bool parse_argument(struct parser *parser, const struct call_form *form,
                           struct written_arguments *written)
{
    /* apitrace names each argument. */
    if (parser->lexer.token.kind == TOKEN_NAME) {
        struct token next = lexer_peek(&parser->lexer);
        if (token_is(&next, "=")) {
            lexer_advance(&parser->lexer);
            lexer_advance(&parser->lexer);
        }
    }
    bool is_spread = parser_accept(parser, "...");
    struct value value;
    parser->wanted = wanted_groups(form, written);
    if (!parse_expression(parser, &value))
        return false;
    parser->wanted = 0;
    if (!is_spread || value.kind != VALUE_ARRAY)
        add_written(written, value);
    for (size_t i = 0; is_spread && value.kind == VALUE_ARRAY && i < value.count; i++)
        add_written(written, element_of(&value, i));
    return true;
}

static bool parse_arguments(struct parser *parser, const struct call_form *form,
                            struct written_arguments *written)
{
    written->count = 0;
    if (!parser_expect(parser, "("))
        return false;
    while (!parser_accept(parser, ")")) {
        if (!parse_argument(parser, form, written))
            return false;
        if (!parser_accept(parser, ",") && !token_is(&parser->lexer.token, ")"))
            return parser_unexpected(parser, "',' or ')'");
    }
    return true;
}

/* JOGL follows each array with the index to start from. */
static bool spread_array(struct parser *parser, struct call *call, const struct value *array,
                         const struct value *offset, struct value *out)
{
    const struct call_form *form = &call->form;
    if (array->kind != VALUE_ARRAY)
        return parser_fail(parser, array->at, "%s takes an array here, such as {1, 0, 0, 1}",
                           form->name);
    if (offset && !require_whole(parser, offset, 0, (double)array->count - 1))
        return false;
    size_t first = offset ? (size_t)offset->number : 0, given = array->count - first;
    bool takes_one = form->op == BR_OP_FOG_FV && call->args[0].number != BR_FOG_COLOR;
    size_t needed = takes_one ? 1 : (size_t)form->array_size;
    if (given < needed)
        return parser_fail(parser, array->at, "%s reads %zu values, but this array has %zu",
                           form->name, needed, given);
    for (size_t i = 0; i < (size_t)form->array_size; i++) {
        bool is_there = i < needed || (i < given && !isnan(array->items[first + i]));
        out[i] = is_there ? element_of(array, first + i) : (struct value){.at = array->at};
    }
    return true;
}

static bool line_up(struct parser *parser, const struct written_arguments *written,
                    struct call *call)
{
    struct call_form *form = &call->form;
    if (form->kind == CALL_COMMAND && form->op == BR_OP_EXPECT_STATE && written->count == 2 &&
        br_query_size((uint32_t)fmin(fmax(written->values[0].number, 0), UINT32_MAX)) == 1)
        form->count = 2;
    int scalars = form->count - form->arrays * form->array_size, expected = scalars + form->arrays;
    bool has_offsets = form->arrays && written->count == expected + form->arrays;
    if (written->count != expected && !has_offsets)
        return parser_fail(parser, call->at, "%s takes %d argument%s, but has %d", form->name,
                           expected, expected == 1 ? "" : "s", written->count);

    memcpy(call->args, written->values, (size_t)scalars * sizeof *call->args);
    for (int i = 0; i < form->arrays; i++) {
        const struct value *array = &written->values[scalars + (has_offsets ? 2 * i : i)];
        if (!spread_array(parser, call, array, has_offsets ? array + 1 : NULL,
                          &call->args[scalars + i * form->array_size]))
            return false;
    }
    return true;
}

static bool disables_idle_switch(const struct parser *parser, const struct call_form *form)
{
    if (form->kind != CALL_COMMAND || form->op != BR_OP_DISABLE)
        return false;
    struct lexer ahead = parser->lexer;
    lexer_advance(&ahead);
    lexer_advance(&ahead);
    struct token next = lexer_peek(&ahead);
    if (token_is(&next, "=")) {
        lexer_advance(&ahead);
        lexer_advance(&ahead);
        next = lexer_peek(&ahead);
    }
    return constant_is_idle_switch(&ahead.token) && token_is(&next, ")");
}

bool parse_call(struct parser *parser, struct call *call)
{
    const struct token *name = &parser->lexer.token;
    call->at = name->at;
    if (!call_form_find(name, &call->form))
        return unknown_call(parser, name);
    if (disables_idle_switch(parser, &call->form))
        call->form.kind = CALL_HARMLESS;
    if (call->form.kind == CALL_HARMLESS)
        return skip_harmless_call(parser);
    lexer_advance(&parser->lexer);
    struct written_arguments written;
    return parse_arguments(parser, &call->form, &written) && line_up(parser, &written, call);
}
