/* Hashes that are the same on every machine: seeds, patterns and digests rest on them. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Folds `value` into `hash` with the SplitMix64 finaliser. */
static inline uint64_t br_hash(uint64_t hash, uint64_t value)
{
    uint64_t mixed = (hash ^ value) + 0x9e3779b97f4a7c15U + (hash << 6);
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111ebU;
    return mixed ^ (mixed >> 31);
}

static inline uint64_t br_hash_reals(uint64_t hash, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        double value = values[i] + 0.0; /* -0 hashes as 0 */
        uint64_t bits;
        memcpy(&bits, &value, sizeof bits);
        hash = br_hash(hash, bits);
    }
    return hash;
}

static inline uint64_t br_hash_text(uint64_t hash, const char *text)
{
    for (; *text; text++)
        hash = br_hash(hash, (unsigned char)*text);
    return hash;
}
