/* What the tests of the scene syntax share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "cases/syntax/parse.h"
#include "cases/syntax/syntax.h"

#define DRAW "\nglRectf(-1, -1, 1, 1);"

/* Fails the test unless the text is a scene. `apis` may be NULL. */
struct br_scene parsed(const char *text, unsigned *apis);

/* Adds a draw to both, so that state calls alone will do. */
void assert_same_scene(const char *pasted, const char *clean);

/* The message must start with "s:" and `place`, and contain `cause`. */
void assert_refused(const char *text, const char *place, const char *cause);

void assert_contains(const char *text, const char *part);

/* A group's set-up and tear-down: a fresh folder as the working directory. */
int enter_scratch_folder(void **state);
int remove_scratch_folder(void **state);
void write_file(const char *path, const void *bytes, size_t size);
