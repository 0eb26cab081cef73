/* The subcommands and flags, in the tables that parsing and --help both read. */
#pragma once

#include "suite/cli/arguments.h"

struct subcommand_info {
    const char *name, *operands, *summary;
    size_t fewest_operands, most_operands;
};

extern const struct subcommand_info subcommands[SUB_COUNT];

struct flag {
    const char *name;
    char letter;       /* of its short form, or 0 */
    const char *value; /* as --help calls it; NULL if it takes none */
    unsigned subcommands;
    const char *help;
    /* `field` lies at `offset` in the arguments. On failure `problem` says what is wanted. */
    bool (*set)(struct arguments *arguments, void *field, const char *value,
                struct br_message *problem);
    size_t offset;
};

/* The last row has no name. */
extern const struct flag flags[];

void help_print(FILE *out);
void help_print_subcommand(enum subcommand subcommand);
