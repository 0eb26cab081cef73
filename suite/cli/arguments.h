/* The command line, parsed. */
#pragma once

#include "reference/statistics.h"
#include "suite/subcommands.h"

#include <stdio.h>

enum subcommand {
    SUB_RUN,
    SUB_LIST,
    SUB_INFO,
    SUB_EXPLAIN,
    SUB_REPRO,
    SUB_REPORT,
    SUB_COMPARE,
    SUB_MERGE,
    SUB_DEQP, /* has no word: its flags choose it */
    SUB_COUNT,
};

struct words {
    const char **items;
    size_t count;
};

void words_add(struct words *words, const char *word);

struct arguments {
    enum subcommand subcommand;
    int argc;
    char **argv;
    struct words operands;

    enum case_profile profile;
    unsigned apis;         /* 0 unless --api was given */
    enum br_api first_api; /* the first that it names */
    uint64_t seed;
    int shard, shard_count; /* 0 without --shard */
    struct words caselists;

    struct harness_options driver;
    const char *expect_renderer;

    const char *output;
    int jobs; /* 0: from the cores */
    double timeout;
    int images;     /* enum trial_pictures */
    int max_images; /* -1: the default */
    enum br_grade required_grade;
    bool no_report, resume, no_retry, warn_as_fail, floor;
    struct words baselines, skips, flakes;

    struct diagnosis_request diagnosis;

    struct words deqp_cases, deqp_caselists;
    const char *deqp_log, *deqp_runmode, *deqp_export_file;
};

/* Returns -1 to go on, or else the exit code: it has then printed help or an error. */
int arguments_parse(int argc, char **argv, struct arguments *arguments);
void arguments_free(struct arguments *arguments);

int run_main(const struct arguments *arguments);
int list_main(const struct arguments *arguments);
int report_main(const struct arguments *arguments);
int compare_main(const struct arguments *arguments);
int merge_main(const struct arguments *arguments);
int deqp_main(const struct arguments *arguments);
