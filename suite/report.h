/* Hands results to the Python package that makes the pages. */
#pragma once

#include <stdbool.h>

/* Writes the folder's index.html and returns an exit code. Without Python that is a notice. */
int report_after_run(const char *folder, bool *was_written);
