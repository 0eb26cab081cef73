/* Which cases of the `standard` profile a driver would skip, and why. */
#pragma once

#include "harness/harness.h"

void skips_print(struct harness *harness);
