#include "suite/cli/flags.h"

#include "cases/syntax/suggest.h"
#include "suite/judging/replay.h"
#include "suite/terminal.h"

#include <stdlib.h>
#include <string.h>

#define GO_ON (-1)

void words_add(struct words *words, const char *word)
{
    words->items = must_have(realloc(words->items, (words->count + 1) * sizeof *words->items));
    words->items[words->count++] = word;
}

void arguments_free(struct arguments *arguments)
{
    const struct words all[] = {
        arguments->operands, arguments->caselists,  arguments->baselines,     arguments->skips,
        arguments->flakes,   arguments->deqp_cases, arguments->deqp_caselists};
    for (size_t i = 0; i < BR_COUNT(all); i++)
        free(all[i].items);
}

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static int print_version(void)
{
    puts("blendcheck " BLENDCHECK_VERSION);
    return EXIT_AS_EXPECTED;
}

/* `typed` is "--name" or "-l". */
static const struct flag *find_flag(const char *typed, unsigned among)
{
    for (const struct flag *flag = flags; flag->name; flag++) {
        if ((flag->subcommands & among) &&
            (typed[1] == '-' ? strcmp(typed + 2, flag->name) == 0 : typed[1] == flag->letter))
            return flag;
    }
    return NULL;
}

static int refuse_flag(enum subcommand subcommand, const char *typed, const char *whole)
{
    const char *name = subcommands[subcommand].name;
    const struct flag *elsewhere = find_flag(typed, ~0U);
    if (elsewhere)
        return complain(EXIT_BAD_INPUT, "%s does not go with `blendcheck %s`; see its --help",
                        typed, name);
    struct suggestion suggestion;
    suggestion_start(&suggestion, typed[1] == '-' ? typed + 2 : whole + 1);
    for (const struct flag *flag = flags; flag->name; flag++) {
        if (flag->subcommands >> subcommand & 1)
            suggestion_offer(&suggestion, flag->name);
    }
    const char *best = suggestion_best(&suggestion);
    return best ? complain(EXIT_BAD_INPUT, "there is no flag %s; did you mean --%s?", whole, best)
                : complain(EXIT_BAD_INPUT, "there is no flag %s; see `blendcheck %s --help`", whole,
                           name);
}

/* Runners pass dEQP's window, cache and log settings. One that would choose cases is no such. */
static bool is_idle_deqp_flag(const char *word)
{
    return starts_with(word, "--deqp-") && !strstr(word, "-cas") &&
           !starts_with(word, "--deqp-fraction");
}

/* Takes the flag at `*at`, and moves past its value. */
static int take_flag(struct arguments *arguments, int *at)
{
    const char *word = arguments->argv[*at];
    const char *next = *at + 1 < arguments->argc ? arguments->argv[*at + 1] : NULL;
    size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    const char *value = word[length] ? word + length + (word[1] == '-') : NULL;
    char typed[80];
    snprintf(typed, sizeof typed, "%.*s", (int)length, word);

    const struct flag *flag = find_flag(typed, 1U << arguments->subcommand);
    if (!flag && arguments->subcommand == SUB_DEQP && is_idle_deqp_flag(typed)) {
        *at += !value && next && next[0] != '-';
        return GO_ON;
    }
    if (!flag)
        return refuse_flag(arguments->subcommand, typed, word);
    if (!flag->value && value)
        return complain(EXIT_BAD_INPUT, "%s takes no value", typed);
    if (flag->value && !value) {
        if (!next || starts_with(next, "--"))
            return complain(EXIT_BAD_INPUT, "%s needs a value: %s", typed, flag->value);
        value = arguments->argv[++*at];
    }
    struct br_message problem;
    if (!flag->set(arguments, (char *)arguments + flag->offset, value, &problem))
        return complain(EXIT_BAD_INPUT, "%s takes %s, not '%s'", typed, problem.text, value);
    return GO_ON;
}

static int choose_subcommand(struct arguments *arguments)
{
    const char *first = arguments->argv[1];
    for (int i = 1; i < arguments->argc && first[0] == '-'; i++) {
        arguments->subcommand = SUB_DEQP;
        if (starts_with(arguments->argv[i], "--deqp-"))
            return GO_ON;
    }
    struct suggestion suggestion;
    suggestion_start(&suggestion, first);
    for (enum subcommand i = 0; i < SUB_DEQP; i++) {
        arguments->subcommand = i;
        if (strcmp(first, subcommands[i].name) == 0)
            return GO_ON;
        suggestion_offer(&suggestion, subcommands[i].name);
    }
    if (is_help(first) || strcmp(first, "help") == 0) {
        help_print(stdout);
        return EXIT_AS_EXPECTED;
    }
    if (strcmp(first, "--version") == 0)
        return print_version();
    suggestion_offer(&suggestion, "--help");
    suggestion_offer(&suggestion, "--version");
    const char *best = suggestion_best(&suggestion);
    return complain(EXIT_BAD_INPUT, "there is no subcommand '%s'; did you mean `blendcheck %s%s`?",
                    first, best ? best : "run ", best ? "" : first);
}

static int check_whole(const struct arguments *arguments)
{
    const struct subcommand_info *info = &subcommands[arguments->subcommand];
    if (arguments->operands.count < info->fewest_operands)
        return complain(EXIT_BAD_INPUT, "%s needs %s", info->name, info->operands);
    if (arguments->operands.count > info->most_operands)
        return complain(EXIT_BAD_INPUT, "'%s' is one argument too many",
                        arguments->operands.items[info->most_operands]);
    const struct harness_options *driver = &arguments->driver;
    if (driver->device >= 0 && driver->platform != HARNESS_PLATFORM_AUTO &&
        driver->platform != HARNESS_PLATFORM_DEVICE)
        return complain(EXIT_BAD_INPUT, "--device goes with --platform device only");
    if (driver->egl_library && driver->platform == HARNESS_PLATFORM_GLX)
        return complain(EXIT_BAD_INPUT, "--egl-library does not go with --platform glx");
    return GO_ON;
}

int arguments_parse(int argc, char **argv, struct arguments *arguments)
{
    *arguments = (struct arguments){
        .argc = argc,
        .argv = argv,
        .profile = PROFILE_STANDARD,
        .first_api = BR_API_ES3,
        .seed = CASE_DEFAULT_SEED,
        .driver.device = -1,
        .timeout = 60,
        .images = PICTURES_USUAL,
        .max_images = -1,
        .required_grade = BR_GRADE_LEGAL,
        .diagnosis.buffer = -1,
    };
    if (argc < 2) {
        help_print(stderr);
        return EXIT_BAD_INPUT;
    }
    int outcome = choose_subcommand(arguments);
    bool takes_flags = true;
    for (int at = arguments->subcommand == SUB_DEQP ? 1 : 2; at < argc && outcome == GO_ON; at++) {
        const char *word = argv[at];
        if (!takes_flags || word[0] != '-' || !word[1]) {
            words_add(&arguments->operands, word);
        } else if (strcmp(word, "--") == 0) {
            takes_flags = false;
        } else if (is_help(word)) {
            help_print_subcommand(arguments->subcommand);
            return EXIT_AS_EXPECTED;
        } else if (strcmp(word, "--version") == 0) {
            return print_version();
        } else {
            outcome = take_flag(arguments, &at);
        }
    }
    return outcome == GO_ON ? check_whole(arguments) : outcome;
}
