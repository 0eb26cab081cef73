/* docs/scenes.md keeps up with the tables. */
#include "cases/syntax/tests/support.h"

#include "cases/syntax/decode.h"
#include "cases/syntax/names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool ends_name(char c)
{
    return !isalnum((unsigned char)c) && c != '_' && c != '{' && c != '[';
}

/* The page writes a family of calls as glVertex{2,3,4}{s,i,f,d}[v]. */
static bool spells(const char *pattern, const char *name)
{
    if (*pattern != '{' && *pattern != '[')
        return ends_name(*pattern) ? !*name : *pattern == *name && spells(pattern + 1, name + 1);
    const char *closer = strpbrk(pattern, "}]");
    if (!closer)
        return false;
    for (const char *choice = pattern + 1; choice < closer; choice += strcspn(choice, ",}]") + 1) {
        size_t length = strcspn(choice, ",}]");
        if (strncmp(choice, name, length) == 0 && spells(closer + 1, name + length))
            return true;
    }
    return *pattern == '[' && spells(closer + 1, name);
}

static void assert_documented(const char *page, const char *name)
{
    for (const char *tick = page; (tick = strchr(tick, '`')); tick++) {
        if (spells(tick + 1, name))
            return;
    }
    fail_msg("docs/scenes.md does not name %s", name);
}

static int read_page(void **state)
{
    struct br_message problem;
    *state = text_load(SOURCE_ROOT "/docs/scenes.md", SCENE_MOST_BYTES, &problem);
    return *state ? 0 : -1;
}

static int free_page(void **state)
{
    free(*state);
    return 0;
}

static void the_page_names_every_call(void **state)
{
    assert_true(spells("glColor{3,4}f[v]`", "glColor4fv"));
    assert_false(spells("glColor{3,4}f[v]`", "glColor4"));
    struct call_form form;
    for (size_t i = 0; call_form_at(i, &form); i++)
        assert_documented(*state, form.name);
}

static void the_page_names_every_switch_format_pattern_and_shader(void **state)
{
    br_groups groups = BR_IN(SWITCH) | BR_IN(FORMAT) | BR_IN(PATTERN) | BR_IN(SHADER);
    for (const struct br_enum *row = NULL; (row = br_enum_next(groups, row));)
        assert_documented(*state, row->name);
}

static void the_scenes_on_the_page_parse(void **state)
{
    const char *fence = "```c\n";
    int count = 0;
    for (const char *start = *state; (start = strstr(start, fence)); count++) {
        start += strlen(fence);
        char *text = strndup(start, (size_t)(strstr(start, "```") - start));
        struct br_scene scene = parsed(text, NULL);
        br_scene_free(&scene);
        free(text);
    }
    assert_true(count > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_page_names_every_call),
        cmocka_unit_test(the_page_names_every_switch_format_pattern_and_shader),
        cmocka_unit_test(the_scenes_on_the_page_parse),
    };
    return cmocka_run_group_tests(tests, read_page, free_page);
}
