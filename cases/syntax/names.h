/* The calls and constants that a scene may name, in each language's spelling. */
#pragma once

#include "cases/syntax/lexer.h"
#include "reference/commands.h"

enum call_kind {
    CALL_COMMAND,    /* becomes `op` */
    CALL_TRANSPOSED, /* the same, from a row-major matrix */
    CALL_PERSPECTIVE,
    CALL_ORTHO_2D,
    CALL_LOOK_AT,
    CALL_HARMLESS, /* cannot change pixels; its arguments are skipped */

    /* The directives that describe the target. */
    CALL_TARGET,
    CALL_PBUFFER,
    CALL_ACCUM_PBUFFER,
    CALL_ATTACH,
    CALL_SAMPLES,
    CALL_FRESH_CONTEXT,
};

/* The C type of a variant's numbers, where that is not the command's own. */
enum call_type {
    CALL_AS_COMMAND,
    CALL_BYTE,
    CALL_SHORT,
    CALL_INT,
    CALL_USHORT,
    CALL_UINT,
};

struct call_form {
    const char *name;
    enum call_kind kind;
    enum br_op op;
    int count;              /* numbers in all; the command's others take GL's defaults */
    int arrays, array_size; /* the last numbers come in this many arrays */
    enum call_type type;
};

/* Walks every call, from index 0 until it returns false. */
bool call_form_at(size_t index, struct call_form *form);

bool call_form_find(const struct token *name, struct call_form *form);
const char *call_suggestion(const struct token *name);

bool constant_find(const struct token *name, double *value);

/* The nearest constant of the groups, or of all if there are none; NULL if none is near. */
const char *constant_suggestion(const char *typed, br_groups groups);

/* A switch that is not modelled and starts off, so that glDisable of it changes nothing. */
bool constant_is_idle_switch(const struct token *name);

/* Removes a vendor suffix such as EXT, along with `separator` before it. False if none. */
bool name_drop_suffix(char *name, const char *separator);
