/* One failure in full, for the terminal. */
#include "suite/run/console.h"

#include "suite/judging/parts.h"
#include "suite/results/reader.h"
#include "suite/terminal.h"

#include <stdlib.h>
#include <string.h>

static void print_label(const char *label)
{
    printf("    %s%-8s%s", tint(TINT_DIM), label, tint(TINT_NONE));
}

static void print_value(const char *before, const json_t *value)
{
    if (json_is_string(value))
        printf("%s%s", before, json_string_value(value));
    else
        printf("%s%.9g", before, json_number_value(value));
}

static void print_color(const char *name, const json_t *color)
{
    fputs(name, stdout);
    for (size_t c = 0; c < 4; c++)
        print_value(c ? ", " : " (", json_array_get(color, c));
    putchar(')');
}

static void print_finding(const json_t *finding)
{
    print_label("inputs");
    print_color("source", json_object_get(finding, "source"));
    print_color(", destination", json_object_get(finding, "destination"));
    if (json_object_get(finding, "line"))
        printf(", at line %.0f", number_at(finding, "line"));
    putchar('\n');
    print_label(channel_names[(int)number_at(finding, "channel") & 3]);
    print_value("lowest ", json_object_get(finding, "low"));
    print_value(", actual ", json_object_get(finding, "driver"));
    print_value(", highest ", json_object_get(finding, "high"));
    print_value("; exactly ", json_object_get(finding, "exact"));
    putchar('\n');
}

static void print_log(const char *log)
{
    char *copy = must_have(strdup(log));
    char *rest = NULL;
    for (char *line = strtok_r(copy, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        print_label(line == copy ? "stderr" : "");
        print_plain(stdout, line);
        putchar('\n');
    }
    free(copy);
}

static void print_command(const struct arguments *arguments, const json_t *record)
{
    const json_t *finding = json_object_get(record, "finding");
    bool explains = finding && !json_object_get(record, "sweep");
    const char *file = text_at(record, "file");
    print_label("replay");
    printf("blendcheck %s %s", explains ? "explain" : "run", *file == '-' ? "./" : "");
    print_shell_word(stdout, *file ? file : text_at(record, "name"));
    if (*file)
        printf(" --api %s", text_at(record, "api"));
    if (explains)
        printf(" --pixel %.0f,%.0f", number_at(finding, "x"), number_at(finding, "y"));
    else
        fputs(" -o blendcheck-results-replay", stdout);
    if (!explains && arguments->required_grade != BR_GRADE_LEGAL)
        printf(" --require %s", br_grade_name(arguments->required_grade));
    if (arguments->seed != CASE_DEFAULT_SEED)
        printf(" --seed %llu", (unsigned long long)arguments->seed);

    const struct harness_options *driver = &arguments->driver;
    if (driver->device >= 0)
        printf(" --device %d", driver->device);
    if (driver->platform != HARNESS_PLATFORM_AUTO)
        printf(" --platform %s", harness_platform_name(driver->platform));
    if (driver->egl_library) {
        fputs(" --egl-library ", stdout);
        print_shell_word(stdout, driver->egl_library);
    }
    putchar('\n');
}

void failure_print(const struct arguments *arguments, const json_t *record)
{
    const json_t *rule = json_object_get(record, "rule");
    json_t *traits = json_object_get(record, "traits");
    if (traits) {
        const char *key;
        const json_t *value;
        const char *separator = "";
        print_label("state");
        json_object_foreach (traits, key, value) {
            printf("%s%s=%s", separator, key, json_string_value(value));
            separator = " ";
        }
        putchar('\n');
    }
    if (json_object_get(record, "finding"))
        print_finding(json_object_get(record, "finding"));
    if (rule) {
        print_label("rule");
        printf("%s (%s)\n", text_at(rule, "text"), text_at(rule, "section"));
    }
    print_log(text_at(record, "stderr"));
    print_command(arguments, record);
}
