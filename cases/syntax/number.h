/* Numbers as text, with a decimal point whatever the locale. */
#pragma once

#include <stdbool.h>

struct number_text {
    char text[40];
};

/* strtod in the C locale. */
double number_read(const char *text, char **end);

/* The fewest digits that read back as the value, after rounding to float if `is_float`. */
struct number_text number_write(double value, bool is_float);
