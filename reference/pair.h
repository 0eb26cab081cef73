/* Two doubles that go through each operation together, and come out as they would alone. */
#pragma once

#include <stdint.h>

typedef double br_pair __attribute__((vector_size(16)));

/* Both must be from 0 to under 2^31. */
static inline br_pair br_pair_floor(br_pair pair)
{
    typedef int32_t whole_pair __attribute__((vector_size(8)));
    return __builtin_convertvector(__builtin_convertvector(pair, whole_pair), br_pair);
}
