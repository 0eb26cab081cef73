/* The operators of constant expressions. */
#include "cases/syntax/parser.h"

#include "cases/syntax/number.h"

#include <math.h>

static const struct number_type integer_type = {NUMBER_INTEGER, 64, false};

int operator_precedence(const struct token *token)
{
    static const struct {
        const char *sign;
        int precedence;
    } operators[] = {{"|", 1}, {"^", 2}, {"&", 3}, {"<<", 4}, {">>", 4},
                     {"+", 5}, {"-", 5}, {"*", 6}, {"/", 6},  {"%", 6}};
    for (size_t i = 0; i < BR_COUNT(operators); i++) {
        if (token_is(token, operators[i].sign))
            return operators[i].precedence;
    }
    return 0;
}

bool require_number(struct parser *parser, const struct value *value)
{
    if (value->kind != VALUE_NUMBER)
        return parser_fail(parser, value->at, "expected a number or constant, but found %s",
                           value->kind == VALUE_STRING ? "a string" : "an array");
    return !isnan(value->number) || parser_fail(parser, value->at, "this was never given a value");
}

bool require_whole(struct parser *parser, const struct value *value, double low, double high)
{
    if (!require_number(parser, value))
        return false;
    double number = value->number;
    return (number >= low && number <= high && number == floor(number)) ||
           parser_fail(parser, value->at, "expected a whole number from %.0f to %.0f, but found %s",
                       low, high, number_write(number, value->type.kind == NUMBER_FLOAT).text);
}

static bool apply_bitwise(struct parser *parser, char sign, struct value *left,
                          const struct value *right)
{
    bool is_shift = sign == '<' || sign == '>';
    if (!require_whole(parser, left, is_shift ? 0 : -0x1p32, UINT32_MAX) ||
        !require_whole(parser, right, is_shift ? 0 : -0x1p32, is_shift ? 31 : UINT32_MAX))
        return false;
    int64_t a = (int64_t)left->number, b = (int64_t)right->number;
    if (is_shift)
        left->number = (double)(sign == '<' ? a << b : a >> b);
    else
        left->number = (double)(sign == '|' ? a | b : sign == '&' ? a & b : a ^ b);
    left->type = integer_type;
    return true;
}

static struct number_type common_type(struct number_type a, struct number_type b)
{
    if (a.kind == NUMBER_INTEGER)
        return b.kind == NUMBER_INTEGER ? integer_type : b;
    return b.kind == NUMBER_INTEGER || b.kind == NUMBER_FLOAT ? a : b;
}

static bool check_division(struct parser *parser, const struct token *sign, bool of_integers,
                           double a, double b)
{
    if (b == 0)
        return parser_fail(parser, sign->at, "this divides by zero");
    if (!of_integers || sign->text[0] == '%' || fmod(a, b) == 0)
        return true;
    return parser_fail(parser, sign->at,
                       "%.0f/%.0f is %.0f in C and Java, but a fraction in JavaScript; "
                       "write %.0f.0/%.0f for the fraction",
                       a, b, trunc(a / b) + 0.0, a, b);
}

static double compute(char sign, double a, double b)
{
    switch (sign) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return a / b;
    default:
        return fmod(a, b);
    }
}

bool apply_binary(struct parser *parser, const struct token *sign, struct value *left,
                  const struct value *right)
{
    char first = sign->text[0];
    if (!require_number(parser, left) || !require_number(parser, right))
        return false;
    if (first == '|' || first == '&' || first == '^' || first == '<' || first == '>')
        return apply_bitwise(parser, first, left, right);

    struct number_type type = common_type(left->type, right->type);
    if ((first == '/' || first == '%') &&
        !check_division(parser, sign, type.kind == NUMBER_INTEGER, left->number, right->number))
        return false;
    left->type = type;
    left->number = type_convert(type, compute(first, left->number, right->number));
    return isfinite(left->number) || parser_fail(parser, sign->at, "the result is too large");
}

bool apply_unary(struct parser *parser, const struct token *sign, struct value *operand)
{
    if (!require_number(parser, operand))
        return false;
    if (token_is(sign, "~") && !require_whole(parser, operand, -0x1p32, UINT32_MAX))
        return false;
    if (token_is(sign, "~") || token_is(sign, "!")) {
        operand->number = token_is(sign, "~") ? -operand->number - 1 : operand->number == 0;
        operand->type = integer_type;
    } else if (token_is(sign, "-")) {
        bool has_negative_zero = operand->type.kind != NUMBER_INTEGER;
        operand->number = has_negative_zero ? -operand->number : 0 - operand->number;
    }
    return true;
}
