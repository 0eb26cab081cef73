/* What br_blend does to one channel, for four. */
#pragma once

#include "reference/express/pass.h"

/* Reals. `nearest` differs from the ideal only once a destination has been rounded. */
struct operand {
    struct values value;
    br_lanes nearest;
};

BR_INLINE struct operand operand_of(struct values value)
{
    return (struct operand){value, value.ideal};
}

BR_INLINE struct operand operand_pick(br_mask mask, struct operand if_set, struct operand if_clear)
{
    return (struct operand){values_pick(mask, if_set.value, if_clear.value),
                            br_lanes_pick(mask, if_set.nearest, if_clear.nearest)};
}

BR_INLINE struct incoming incoming_of(const struct br_express *express, struct values value)
{
    struct ranges rounded = grids_round(&express->own, value.range);
    if (express->is_even)
        return (struct incoming){value, rounded, ranges_alpha(rounded)};
    struct ranges a = grids_round(&express->weights, ranges_alpha(value.range));
    struct ranges b = grids_round(&express->own, ranges_alpha(value.range));
    return (struct incoming){
        value, rounded, {br_lanes_min(a.low, b.low), br_lanes_max(a.high, b.high)}};
}

BR_INLINE struct operand color_of(const struct incoming *incoming)
{
    const struct values *value = &incoming->value;
    return operand_of((struct values){value->unclamped, value->ideal, incoming->rounded});
}

BR_INLINE struct operand alpha_of(struct operand color, struct ranges range)
{
    return (struct operand){
        {br_lanes_alpha(color.value.unclamped), br_lanes_alpha(color.value.ideal), range},
        br_lanes_alpha(color.nearest),
    };
}

BR_INLINE struct operand one_minus(struct operand x)
{
    return (struct operand){
        {1 - x.value.unclamped, 1 - x.value.ideal, ranges_one_minus(x.value.range)}, 1 - x.nearest};
}

BR_INLINE struct operand least(struct operand a, struct operand b)
{
    return (struct operand){
        {br_lanes_min(a.value.unclamped, b.value.unclamped),
         br_lanes_min(a.value.ideal, b.value.ideal), ranges_min(a.value.range, b.value.range)},
        br_lanes_min(a.nearest, b.nearest),
    };
}

BR_INLINE struct operand negative(struct operand x)
{
    return (struct operand){
        {-x.value.unclamped, -x.value.ideal, {-x.value.range.high, -x.value.range.low}},
        -x.nearest};
}

BR_INLINE struct operand sum(struct operand a, struct operand b)
{
    return (struct operand){
        {a.value.unclamped + b.value.unclamped,
         a.value.ideal + b.value.ideal,
         {a.value.range.low + b.value.range.low, a.value.range.high + b.value.range.high}},
        a.nearest + b.nearest,
    };
}

BR_INLINE struct operand factor_of(const struct br_express *express, struct br_factor factor,
                                   const struct incoming *source, struct operand destination)
{
    struct operand value = destination;
    struct ranges alpha = ranges_alpha(destination.value.range);
    if (factor.operand == BR_NOTHING)
        return operand_of(values_of(br_lanes_of(factor.is_inverted)));
    if (factor.operand == BR_SATURATION) {
        value = least(alpha_of(color_of(source), source->alpha), one_minus(alpha_of(value, alpha)));
    } else if (factor.operand != BR_DESTINATION) {
        const struct incoming *from = factor.operand == BR_SOURCE ? source : &express->constant;
        value = color_of(from);
        alpha = from->alpha;
    }
    if (factor.takes_alpha)
        value = alpha_of(value, alpha);
    if (factor.is_inverted)
        value = one_minus(value);
    if (express->own.is_float)
        value.value.range = grids_round(&express->own, value.value.range);
    return value;
}

BR_INLINE struct operand product(const struct grids *grids, struct operand x, struct operand factor)
{
    struct ranges a = x.value.range;
    struct ranges b = factor.value.range;
    struct ranges range = grids->is_float
                              ? ranges_pick(ranges_are(b, br_lanes_of(1)), a,
                                            grids_round(grids, ranges_multiply(a, b)))
                              : grids_round(grids, (struct ranges){a.low * b.low, a.high * b.high});
    return (struct operand){
        {x.value.unclamped * factor.value.unclamped, x.value.ideal * factor.value.ideal, range},
        x.nearest * factor.nearest,
    };
}

/* All four channels under one half's settings. */
BR_INLINE struct operand blend(const struct br_express *express, const struct blend_half *half,
                               const struct incoming *incoming, struct operand destination)
{
    struct operand source = color_of(incoming);
    if (half->equation == BR_MIN)
        return least(source, destination);
    if (half->equation == BR_MAX)
        return negative(least(negative(source), negative(destination)));

    const struct br_factor *named = half->factors;
    struct operand factors[2] = {factor_of(express, named[0], incoming, destination),
                                 factor_of(express, named[1], incoming, destination)};
    struct operand terms[2] = {product(&express->own, source, factors[0]),
                               product(&express->own, destination, factors[1])};
    struct operand result =
        sum(half->equation == BR_FUNC_REVERSE_SUBTRACT ? negative(terms[0]) : terms[0],
            half->equation == BR_FUNC_SUBTRACT ? negative(terms[1]) : terms[1]);

    bool picks_one = named[0].operand == BR_NOTHING && named[1].operand == BR_NOTHING &&
                     named[0].is_inverted != named[1].is_inverted;
    if (express->own.is_float && !picks_one) {
        br_lanes size =
            (ranges_magnitude(source.value.range) + ranges_magnitude(destination.value.range)) *
            br_lanes_max(br_lanes_of(1), br_lanes_max(ranges_magnitude(factors[0].value.range),
                                                      ranges_magnitude(factors[1].value.range)));
        result.value.range = ranges_widen(result.value.range, BR_REORDERING_ERROR * size);
    }
    return result;
}
