/* Reads text as editors save it. */
#pragma once

#include "reference/message.h"

#include <stddef.h>

/*
 * Reads a file or pipe as NUL-terminated UTF-8 to free: no byte-order mark, lines ending in \n.
 * Takes UTF-16 with or without a mark and UTF-32 with one. A byte that is not UTF-8 is read as
 * Windows-1252, and terminal colour codes are dropped. Returns NULL with "PATH: cause".
 */
char *text_load(const char *path, size_t most_bytes, struct br_message *problem);

/* The same for bytes in memory; `path` only labels the message. */
char *text_decode(const void *bytes, size_t size, const char *path, struct br_message *problem);
