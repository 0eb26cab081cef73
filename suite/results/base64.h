#pragma once

#include <jansson.h>
#include <stdint.h>

/* Bytes as a JSON string in base64. */
json_t *record_base64(const uint8_t *bytes, size_t size);
