/* The faults, legal models and misbehaviours, of which BLENDCHECK_FAULT chooses one. */
#pragma once

#include "harness/tests/wrapper/pass.h"

/* What the suite must make of it. */
enum verdict {
    FORBIDDEN,    /* some case must Fail */
    TOLERATED,    /* not clearly forbidden: a Warn or a lower grade is enough */
    LEGAL,        /* no case may Fail */
    MISBEHAVIOUR, /* a test of the runner, not of the judge */
};

struct fault {
    const char *name;
    void (*bend)(struct pass *pass); /* may be NULL */
    const char *kind;
    const char *cause; /* traits that point at it, as `key` or `key=value`; any one will do */
    const char *description;
    enum verdict verdict;
    enum pass_kind on;
    const char *shader_text[2]; /* what to replace in fragment shaders, and with what */
    struct fault *next;
};

/* clang-format off */
#define ENTRY(id, function, ...) \
    __attribute__((constructor)) static void add_##id(void) \
    { \
        static struct fault fault = {.name = #id, .bend = function, .kind = __VA_ARGS__}; \
        fault_add(&fault); \
    }

/* Followed by the body of a function that bends `pass`. */
#define FAULT(id, ...) \
    static void bend_##id(struct pass *pass); \
    ENTRY(id, bend_##id, __VA_ARGS__) \
    static void bend_##id(struct pass *pass)

/* One that acts elsewhere than on passes: through `shader_text`, or where fault_is() asks. */
#define QUIRK(id, ...) ENTRY(id, NULL, __VA_ARGS__)
/* clang-format on */

void fault_add(struct fault *fault);
const struct fault *fault_first(void);

/* Has no name and no function for the sound driver. An unknown name ends the process. */
const struct fault *fault_chosen(void);
bool fault_is(const char *name);

/* Whether the file that BLENDCHECK_FAULT_FILE names exists. */
bool fault_file_exists(void);
/* Creates it. False if it was there already. */
bool fault_file_claim(void);
_Noreturn void fault_crash(void);
