/* Parses a scene, has the reference check it, and puts that check's errors in their place. */
#include "cases/syntax/syntax.h"

#include "cases/syntax/decode.h"
#include "cases/syntax/parser.h"
#include "reference/check.h"

#include <stdlib.h>
#include <string.h>

#define MOST_LISTED 10

static void list_constants(br_groups groups, char *text, size_t size)
{
    int count = 0;
    size_t used = 0;
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row)) && used < size;) {
        bool is_cut = count == MOST_LISTED;
        used += (size_t)snprintf(text + used, size - used, "%s%s", count++ ? ", " : "",
                                 is_cut ? "..." : row->name);
        if (is_cut)
            break;
    }
}

static bool report_illegal_constant(struct parser *parser, const struct br_command *command,
                                    const struct origin *origin, const char *cause)
{
    char typed[TOKEN_TEXT_SIZE] = "this value", advice[512];
    if (origin->illegal.source_size > 1)
        snprintf(typed, sizeof typed, "%.*s", origin->illegal.source_size, origin->illegal.source);
    const char *dot = strrchr(typed, '.');
    const char *near = constant_suggestion(dot ? dot + 1 : typed, origin->illegal.groups);
    if (command->op == BR_OP_FOG_FV && origin->illegal.groups == BR_IN(FOG_NAME))
        near = "GL_FOG_COLOR";
    if (near) {
        snprintf(advice, sizeof advice, "did you mean %s?", near);
    } else {
        char *list = stpcpy(advice, "it takes ");
        list_constants(origin->illegal.groups, list, sizeof advice - (size_t)(list - advice));
    }
    const char *expectation = strstr(cause, "expect_error(");
    return parser_fail(parser, origin->illegal.at, "%s does not take %s here; %s%s%s%s",
                       origin->call, typed, advice,
                       expectation ? " (If the GL error is meant, follow the call with " : "",
                       expectation ? expectation : "", expectation ? ".)" : "");
}

static bool report(struct parser *parser, const struct br_message *cause)
{
    size_t count = parser->scene->command_count;
    if (!cause->line) {
        struct position at = count ? parser->origins[count - 1].at : (struct position){1, 1};
        return parser_fail(parser, at, "%s", cause->text);
    }
    const struct br_command *command = &parser->scene->commands[cause->line - 1];
    const struct origin *origin = &parser->origins[cause->line - 1];
    if (origin->illegal.groups)
        return report_illegal_constant(parser, command, origin, cause->text);

    /* The reference knows glColor3f as glColor4f, and the like. */
    const char *name = br_ops[command->op].name;
    bool is_named =
        strncmp(cause->text, name, strlen(name)) == 0 && cause->text[strlen(name)] == ' ';
    return parser_fail(parser, origin->at, "%s%s", is_named ? origin->call : "",
                       cause->text + (is_named ? strlen(name) : 0));
}

static bool check(struct parser *parser, unsigned *apis)
{
    struct br_message first_cause = {.line = 0};
    *apis = 0;
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        struct br_summary summary;
        struct br_message cause;
        bool is_sound = br_scene_check(parser->scene, api, &summary, &cause);
        br_features lacking = summary.needs & ~br_api_features(api);
        if (is_sound && lacking)
            br_fail(&cause, "no API has %s along with the scene's other features",
                    br_feature_description(lacking));
        if (is_sound && !lacking)
            *apis |= 1U << api;
        else if (api == 0)
            first_cause = cause;
    }
    return *apis || report(parser, &first_cause);
}

bool scene_parse(const char *text, const char *path, struct br_scene *scene, unsigned *apis,
                 struct br_message *problem)
{
    struct parser parser = {.path = path, .problem = problem, .scene = scene};
    br_scene_init(scene);
    lexer_start(&parser.lexer, text);
    bool is_sound = parse_statements(&parser);
    if (is_sound && !parser.target_is_named)
        infer_target(scene);
    is_sound = is_sound && check(&parser, apis);

    /* While a line was an index, a message could be traced to one call of several on a line. */
    for (size_t i = 0; is_sound && i < scene->command_count; i++)
        scene->commands[i].line = parser.origins[i].at.line;
    if (!is_sound)
        br_scene_free(scene);
    arrays_free(&parser);
    free(parser.variables);
    free(parser.origins);
    return is_sound;
}

bool scene_load(const char *path, struct br_scene *scene, unsigned *apis,
                struct br_message *problem)
{
    br_scene_init(scene);
    char *text = text_load(path, SCENE_MOST_BYTES, problem);
    bool is_loaded = text && scene_parse(text, path, scene, apis, problem);
    free(text);
    return is_loaded;
}
