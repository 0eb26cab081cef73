/* The files of a repro, in memory. */
#pragma once

#include "suite/repro/attempt.h"
#include "suite/repro/folder.h"

#define SCENE_FILE "repro.scene"
#define PROGRAM_FILE "repro.c"
#define REPORT_FILE "report.md"

struct products {
    struct product *files; /* the scene, the program, the report, then the scene's images */
    size_t count;
};

/* Renames the images that the scene still uses, to lie beside it. */
struct products products_make(const struct diagnosis_request *request, struct test_case *test,
                              const struct outcome *outcome);
void products_free(struct products *products);
