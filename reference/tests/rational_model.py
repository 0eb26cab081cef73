"""OpenGL's blending in exact fractions, as a second opinion on libblendref.

Sections are those of the OpenGL 4.6 compatibility profile.
"""

import math
from dataclasses import dataclass
from fractions import Fraction as F
from itertools import product


@dataclass(frozen=True)
class Fixed:
    """A normalized channel (2.3.5)."""

    bits: int
    lowest: int = 0

    @property
    def scale(self):
        return 2 ** (self.bits + self.lowest) - 1

    def clamp(self, real):
        return min(max(real, self.lowest), 1)

    def real(self, stored):
        return F(stored) / self.scale

    def stored(self, real):
        return real * self.scale

    def neighbours(self, real):
        stored = self.stored(real)
        return self.real(math.floor(stored)), self.real(math.ceil(stored))


class Srgb(Fixed):
    """8.24 and 17.3.7. The powers are irrational, so they are taken in doubles."""

    def real(self, stored):
        value = F(stored) / self.scale
        if value <= F("0.04045"):
            return value / F("12.92")
        return F(((value + F("0.055")) / F("1.055")) ** 2.4)

    def stored(self, real):
        if real < F("0.0031308"):
            return real * F("12.92") * self.scale
        return round(F(1.055 * real ** (1 / 2.4) - 0.055) * self.scale, 10)


@dataclass(frozen=True)
class Floating:
    """A floating-point channel (2.3.4)."""

    mantissa: int
    least_exponent: int = -14
    signed: bool = True

    def clamp(self, real):
        return real

    real = stored = clamp

    def step(self, real):
        exponent = math.frexp(real)[1] - 1 if real else self.least_exponent
        return F(2) ** (max(exponent, self.least_exponent) - self.mantissa)

    def neighbours(self, real):
        step = self.step(real)
        ends = [math.floor(real / step) * step, math.ceil(real / step) * step]
        # 17.3.6.1 asks for no more range than the destination has.
        return ends + [0] if real < 0 and not self.signed else ends


def weight(factor, channel, colors):
    """Table 17.2. `colors` has an RGBA for each of SRC, DST, CONSTANT and SRC1."""
    if factor in ("ZERO", "ONE"):
        return F(factor == "ONE")
    if factor == "SRC_ALPHA_SATURATE":
        return F(1) if channel == 3 else min(colors["SRC"][3], 1 - colors["DST"][3])
    if factor.startswith("ONE_MINUS_"):
        return 1 - weight(factor.removeprefix("ONE_MINUS_"), channel, colors)
    operand, part = factor.split("_")
    return colors[operand][3 if part == "ALPHA" else channel]


# Table 17.1.
WEIGHTED = {
    "FUNC_ADD": lambda source, destination: source + destination,
    "FUNC_SUBTRACT": lambda source, destination: source - destination,
    "FUNC_REVERSE_SUBTRACT": lambda source, destination: destination - source,
}
UNWEIGHTED = {"MIN": min, "MAX": max}


def blend(equation, factors, channel, colors, clamp=lambda real: real):
    colors = {name: [clamp(c) for c in color] for name, color in colors.items()}
    source, destination = colors["SRC"][channel], colors["DST"][channel]
    if equation in UNWEIGHTED:
        return UNWEIGHTED[equation](source, destination)
    weights = [clamp(weight(factor, channel, colors)) for factor in factors]
    return clamp(WEIGHTED[equation](source * weights[0], destination * weights[1]))


def legal_results(equation, factors, channel, colors, grid, alpha_grids):
    """What a blender with only the destination's precision can give (17.3.6.1).

    Every input but the destination may be rounded either way, and so may each product
    and the result. An alpha that weighs a colour is rounded to any of `alpha_grids`.
    """

    def roundings(real, grids):
        return {value for g in grids for value in g.neighbours(grid.clamp(real))}

    def choices(name):
        color = colors[name]
        if name == "DST":
            return [color]
        own = roundings(color[channel], [grid])
        if channel == 3:
            return [[value] * 4 for value in own]
        alphas = roundings(color[3], alpha_grids)
        return [[value] * 3 + [alpha] for value, alpha in product(own, alphas)]

    def values(name):
        return {color[channel] for color in choices(name)}

    def terms(name, factor):
        readers = [n for n in colors if f"{n}_" in factor] + ["DST"]
        weights = {
            grid.clamp(weight(factor, channel, dict(zip(readers, picked))))
            for picked in product(*map(choices, readers))
        }
        exact = {value * w for value, w in product(values(name), weights)}
        return {rounded for term in exact for rounded in grid.neighbours(term)}

    if equation in UNWEIGHTED:
        combine, operands = UNWEIGHTED[equation], map(values, ("SRC", "DST"))
    else:
        combine, operands = WEIGHTED[equation], map(terms, ("SRC", "DST"), factors)
    sums = {grid.clamp(combine(*pair)) for pair in product(*operands)}
    return {grid.stored(value) for real in sums for value in grid.neighbours(real)}
