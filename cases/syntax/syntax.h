/* Scenes as text. */
#pragma once

#include "reference/scene.h"

#include <stdio.h>

/*
 * Reads a .scene file and the PNGs that it names. On success the scene has passed
 * br_scene_check on every API in `apis`, a set (BR_ON_GL and so on) of those that can have its
 * features, which is not empty. On failure `problem` reads "FILE:LINE:COLUMN: cause".
 */
bool scene_load(const char *path, struct br_scene *scene, unsigned *apis,
                struct br_message *problem);

/* Prints the clean form, which parses back to the same work. False if writing failed. */
bool scene_print(FILE *out, const struct br_scene *scene);

/* One command as scene_print spells it, without indent or line end. */
void scene_print_command(FILE *out, const struct br_scene *scene, const struct br_command *command);

/* The clean form as a string to free; NULL without memory. */
char *scene_to_text(const struct br_scene *scene);
