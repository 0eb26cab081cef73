/* Seeded scenes on both sides of every condition that a short way has. */
#pragma once

#include "reference/scene.h"

/* The API may lack what the scene uses: check it first. */
struct br_scene random_scene(uint64_t seed);
