/* The folder of a repro. A list in it says which files, with which contents, are blendcheck's. */
#pragma once

#include "reference/message.h"

#include <stddef.h>

struct product {
    char name[32];
    char *bytes;
    size_t size;
};

/* False if that file is there and is not as blendcheck left it, or if `folder` is no folder. */
bool folder_may_replace(const char *folder, const char *name, struct br_message *problem);

/* Makes the folder if need be, and removes what an earlier repro left that is now stale. */
bool folder_write(const char *folder, const struct product *products, size_t count,
                  struct br_message *problem);
