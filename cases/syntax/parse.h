/* The parser, for text that is already in memory. */
#pragma once

#include "reference/scene.h"

/* Limits on a scene's file, beside those of reference/scene.h. */
#define SCENE_MOST_BYTES ((size_t)16 << 20)
#define SCENE_MOST_DEPTH 64 /* brackets and braces inside each other */
#define SCENE_MOST_VARIABLES 1024
#define SCENE_LONGEST_ARRAY 4096
#define SCENE_MOST_ELEMENTS 4000000 /* of all arrays */
#define SCENE_MOST_IMAGES 256
#define SCENE_MOST_IMAGE_PIXELS ((size_t)4 * BR_MAX_SIZE * BR_MAX_SIZE) /* of all images */

/* As scene_load, on what text_decode gives. `path` labels messages and anchors images. */
bool scene_parse(const char *text, const char *path, struct br_scene *scene, unsigned *apis,
                 struct br_message *problem);
