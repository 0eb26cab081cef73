#include "cases/syntax/number.h"

#include <float.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define LARGEST_PLAIN_WHOLE 1e10

static locale_t enter_c_locale(void)
{
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

static void leave_c_locale(locale_t previous)
{
    locale_t c_locale = uselocale(previous);
    if (c_locale != previous)
        freelocale(c_locale);
}

double number_read(const char *text, char **end)
{
    locale_t previous = enter_c_locale();
    double value = strtod(text, end);
    leave_c_locale(previous);
    return value;
}

struct number_text number_write(double value, bool is_float)
{
    struct number_text number;
    if (value == floor(value) && fabs(value) < LARGEST_PLAIN_WHOLE) {
        bool is_negative_zero = value == 0 && signbit(value);
        snprintf(number.text, sizeof number.text, is_negative_zero ? "-0.0" : "%lld",
                 (long long)value);
        return number;
    }
    locale_t previous = enter_c_locale();
    for (int digits = 1; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
        double read = strtod(number.text, NULL);
        if ((is_float ? (float)read : read) == value)
            break;
    }
    leave_c_locale(previous);
    return number;
}
