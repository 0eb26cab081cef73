#include "cases/families/families.h"

#define X(name) {#name, name##_cases},
const struct case_family case_families[] = {FAMILIES(X){0}};
#undef X
