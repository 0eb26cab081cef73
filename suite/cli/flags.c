#include "suite/cli/flags.h"

#include "suite/cli/values.h"

#include <stddef.h>

const struct subcommand_info subcommands[SUB_COUNT] = {
    /* clang-format off */
    [SUB_RUN]     = {"run",     "[PATTERN|FILE.scene ...]", "Play cases on a driver, judge them, and write results", 0, SIZE_MAX},
    [SUB_LIST]    = {"list",    "[PATTERN|FILE.scene ...]", "Print the names of the selected cases; needs no driver", 0, SIZE_MAX},
    [SUB_INFO]    = {"info",    "",                         "Show devices, renderer, versions and what would be skipped", 0, 0},
    [SUB_EXPLAIN] = {"explain", "CASE|FILE",                "Show one pixel's arithmetic, draw by draw", 1, 1},
    [SUB_REPRO]   = {"repro",   "CASE|FILE",                "Shrink a failure to a scene, a C file and a bug report", 1, 1},
    [SUB_REPORT]  = {"report",  "DIR",                      "Build index.html from a results folder", 1, 1},
    [SUB_COMPARE] = {"compare", "A B [C ...]",              "Compare results folders; exit 1 on a regression", 2, SIZE_MAX},
    [SUB_MERGE]   = {"merge",   "DIR...",                   "Join the results of shards into one folder", 1, SIZE_MAX},
    [SUB_DEQP]    = {"--deqp-case=NAME", "",                "Behave as a dEQP binary, for deqp-runner and piglit", 0, 0},
    /* clang-format on */
};

#define IN(id) (1U << SUB_##id)
#define SELECTS (IN(RUN) | IN(LIST) | IN(DEQP))
#define JUDGES (IN(RUN) | IN(DEQP))
#define DIAGNOSES (IN(EXPLAIN) | IN(REPRO))
#define DRIVES (JUDGES | DIAGNOSES | IN(INFO))
#define AT(member) offsetof(struct arguments, member)

/* clang-format off */
const struct flag flags[] = {
    {"profile",         0,   "NAME",    SELECTS,              "quick, standard (default), exhaustive or full", value_profile, AT(profile)},
    {"api",             0,   "A,...",   SELECTS,              "gl, core, es1, es2, es3 (default: all that the driver has)", value_apis, AT(apis)},
    {"api",             0,   "API",     DIAGNOSES,            "the API for a scene file (default: the first that has its features)", value_api, AT(diagnosis)},
    {"caselist",        0,   "FILE",    IN(RUN) | IN(LIST),   "add the names or patterns in a file, one a line", value_word, AT(caselists)},
    {"shard",           0,   "K/N",     IN(RUN) | IN(LIST),   "take part K of N, from 1, split evenly by cost", value_shard, AT(shard)},
    {"seed",            0,   "N",       SELECTS | DIAGNOSES,  "choose other inputs (default 1)", value_seed, AT(seed)},
    {"output",          'o', "DIR",     IN(RUN),              "the results folder (default blendcheck-results)", value_text, AT(output)},
    {"output",          'o', "DIR",     IN(MERGE),            "the folder of the joined results (required)", value_text, AT(output)},
    {"output",          'o', "DIR",     IN(REPRO),            "the folder for its files (default blendcheck-repro)", value_text, AT(output)},
    {"output",          'o', "FILE",    IN(COMPARE),          "the page (default blendcheck-compare.html)", value_text, AT(output)},
    {"jobs",            'j', "N",       IN(RUN),              "worker processes (default: one per core)", value_jobs, AT(jobs)},
    {"timeout",         0,   "SECONDS", JUDGES | IN(REPRO),   "time without progress that counts as a hang (default 60)", value_seconds, AT(timeout)},
    {"resume",          0,   NULL,      IN(RUN),              "finish the run that the folder holds", value_true, AT(resume)},
    {"baseline",        0,   "FILE",    IN(RUN),              "expected results, as name,Status lines", value_word, AT(baselines)},
    {"skips",           0,   "FILE",    IN(RUN),              "regular expressions of cases not to run", value_word, AT(skips)},
    {"flakes",          0,   "FILE",    IN(RUN),              "regular expressions of cases that may fail now and then", value_word, AT(flakes)},
    {"no-retry",        0,   NULL,      IN(RUN),              "do not run an unexpected result again", value_true, AT(no_retry)},
    {"warn-as-fail",    0,   NULL,      JUDGES,               "count a Warn as a failure", value_true, AT(warn_as_fail)},
    {"require",         0,   "GRADE",   JUDGES,               "fail a case that is less than exact or faithful", value_grade, AT(required_grade)},
    {"images",          0,   "WHICH",   IN(RUN),              "usual (default), all or none", value_images, AT(images)},
    {"max-images",      0,   "N",       IN(RUN),              "keep images of the N worst failures and warnings (default 100)", value_count, AT(max_images)},
    {"no-report",       0,   NULL,      IN(RUN) | IN(MERGE),  "leave out index.html", value_true, AT(no_report)},
    {"floor",           0,   NULL,      IN(RUN),              "for benchmarks: draw and read, but judge and write nothing", value_true, AT(floor)},
    {"pixel",           0,   "X,Y",     IN(EXPLAIN),          "from the bottom left (default: the worst pixel)", value_pixel, AT(diagnosis)},
    {"buffer",          0,   "N",       IN(EXPLAIN),          "the draw buffer (default: the worst)", value_count, AT(diagnosis.buffer)},
    {"all-passes",      0,   NULL,      IN(EXPLAIN),          "leave out no draw of a long scene", value_true, AT(diagnosis.all_passes)},
    {"json",            0,   NULL,      IN(EXPLAIN),          "print one JSON object", value_true, AT(diagnosis.json)},
    {"device",          0,   "N",       DRIVES,               "an EGL device, as `blendcheck info` numbers them", value_count, AT(driver.device)},
    {"platform",        0,   "NAME",    DRIVES,               "surfaceless, device, default or glx", value_platform, AT(driver.platform)},
    {"egl-library",     0,   "PATH",    DRIVES,               "load this EGL library, not the system's", value_text, AT(driver.egl_library)},
    {"expect-renderer", 0,   "REGEX",   JUDGES | IN(INFO),    "exit 3 on another renderer", value_regex, AT(expect_renderer)},
    {"deqp-case",       0,   "A,...",   IN(DEQP),             "names or patterns; * crosses dots", value_word, AT(deqp_cases)},
    {"deqp-caselist",   0,   "TRIE",    IN(DEQP),             "names, as a trie", value_word, AT(deqp_caselists)},
    {"deqp-caselist-file", 0, "FILE",   IN(DEQP),             "names, one a line or as a trie", value_word, AT(caselists)},
    {"deqp-log-filename", 0, "FILE",    IN(DEQP),             "write the log", value_text, AT(deqp_log)},
    {"deqp-runmode",    0,   "MODE",    IN(DEQP),             "execute (default), txt-caselist or stdout-caselist", value_runmode, AT(deqp_runmode)},
    {"deqp-caselist-export-file", 0, "FILE", IN(DEQP),        "where txt-caselist goes (default dEQP-GLES2-cases.txt)", value_text, AT(deqp_export_file)},
    {0},
};
/* clang-format on */

void help_print(FILE *out)
{
    fputs("blendcheck judges an OpenGL driver's blending, fog and depth masks against an exact "
          "reference.\n\nUsage: blendcheck SUBCOMMAND [OPTION ...]\n\n",
          out);
    for (int i = 0; i < SUB_DEQP; i++)
        fprintf(out, "  %-9s%s\n", subcommands[i].name, subcommands[i].summary);
    fputs("\nStart with `blendcheck run --profile quick`. Every subcommand takes --help, and\n"
          "--version prints the version. Given --deqp-* flags, it behaves as a dEQP binary.\n\n"
          "Exit codes: 0 all as expected; 1 an unexpected result; 2 bad usage or input;\n"
          "3 no usable driver, or results could not be written.\n",
          out);
}

void help_print_subcommand(enum subcommand subcommand)
{
    const struct subcommand_info *info = &subcommands[subcommand];
    printf("Usage: blendcheck %s [OPTION ...] %s\n\n%s.\n\n", info->name, info->operands,
           info->summary);
    for (const struct flag *flag = flags; flag->name; flag++) {
        if (!(flag->subcommands >> subcommand & 1))
            continue;
        char letter[8] = "   ";
        char spelling[64];
        if (flag->letter)
            snprintf(letter, sizeof letter, "-%c,", flag->letter);
        snprintf(spelling, sizeof spelling, "--%s %s", flag->name, flag->value ? flag->value : "");
        printf("  %s %-24s %s\n", letter, spelling, flag->help);
    }
    printf("  -h, %-24s show this text\n", "--help");
    if (subcommand == SUB_RUN || subcommand == SUB_LIST)
        puts("\nA pattern is a glob over case names, such as 'gl.fog.*'. A full name is found in "
             "any profile.");
}
