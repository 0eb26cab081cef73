"""Compares libblendref with the model in fractions, on seeded random blends."""

import math
import random
from fractions import Fraction as F

import pytest
from blendref_binding import EQUATIONS, FACTORS, Blendref, State
from rational_model import Fixed, Floating, Srgb, blend, legal_results

BLENDS_PER_FORMAT = 300


def unorm(*bits):
    return [Fixed(count) if count else None for count in bits]


FIXED_FORMATS = {
    "rgba8": (0x8058, unorm(8, 8, 8, 8)),
    "rgb8": (0x8051, unorm(8, 8, 8, 0)),
    "rgb565": (0x8D62, unorm(5, 6, 5, 0)),
    "rgba4": (0x8056, unorm(4, 4, 4, 4)),
    "rgb5_a1": (0x8057, unorm(5, 5, 5, 1)),
    "rgb10_a2": (0x8059, unorm(10, 10, 10, 2)),
    "r8": (0x8229, unorm(8, 0, 0, 0)),
    "rg8": (0x822B, unorm(8, 8, 0, 0)),
    "alpha8": (0x803C, unorm(0, 0, 0, 8)),
    "rgba16": (0x805B, unorm(16, 16, 16, 16)),
    "rgba8_snorm": (0x8F97, [Fixed(8, lowest=-1)] * 4),
    "srgb8_alpha8": (0x8C43, [Srgb(8)] * 3 + [Fixed(8)]),
}
FLOAT_FORMATS = {
    "rgba16f": (0x881A, [Floating(10)] * 4),
    "rgba32f": (0x8814, [Floating(23, least_exponent=-126)] * 4),
    "r11f_g11f_b10f": (0x8C3A, [Floating(m, signed=False) for m in (6, 6, 5)] + [None]),
}


def random_stored(rng, grid):
    if isinstance(grid, Floating):
        return grid.neighbours(F(rng.uniform(-2 * grid.signed, 2)))[0]
    low, high = grid.lowest * grid.scale, grid.scale
    return rng.choice([low, 0, high]) if rng.random() < 0.2 else rng.randint(low, high)


def random_real(rng, grid, is_representable):
    if is_representable:
        return grid.real(random_stored(rng, grid))
    # Coarse enough to stay clear of the codes: the library takes a code's float for it.
    return F(rng.randint(-40, 80), 64)


def alpha_grid_of(grids):
    """A fragment's alpha has the precision of the colours, and is linear."""
    first = grids[0] or grids[3]
    return Fixed(first.bits) if isinstance(first, Srgb) else first


def random_blends(library, name, format_id, grids):
    """Yields each channel's model arguments, its grid, and the library's values."""
    rng = random.Random(name)
    input_grids = [grid or alpha_grid_of(grids) for grid in grids[:3]]
    input_grids.append(alpha_grid_of(grids))
    for _ in range(BLENDS_PER_FORMAT):
        equations = rng.choices(list(EQUATIONS), weights=[4, 1, 1, 4, 4], k=2)
        factors = rng.choices(list(FACTORS), k=4)
        is_representable = rng.random() < 0.5
        colors = {
            operand: [random_real(rng, grid, is_representable) for grid in input_grids]
            for operand in ("SRC", "CONSTANT", "SRC1")
        }
        stored = [random_stored(rng, grid) if grid else 0 for grid in grids]
        colors["DST"] = [g.real(s) if g else F(1) for g, s in zip(grids, stored)]
        state = State(
            format_id,
            tuple(EQUATIONS[equation] for equation in equations),
            tuple(FACTORS[factor] for factor in factors),
            tuple(colors["CONSTANT"]),
        )
        result = library.blend(state, colors["SRC"], colors["SRC1"], stored)
        for channel, grid in enumerate(grids):
            actual = {key: getattr(result, key)[channel] for key, _ in result._fields_}
            if grid is None:
                assert set(actual.values()) == {0}
            elif channel == 3:
                yield (equations[1], factors[2:], channel, colors), grid, actual
            else:
                yield (equations[0], factors[:2], channel, colors), grid, actual


def close_to(value):
    return pytest.approx(float(value), rel=1e-12, abs=1e-8)


@pytest.mark.parametrize("name", FIXED_FORMATS)
def test_fixed_point_blends_match(build_dir, name):
    format_id, grids = FIXED_FORMATS[name]
    alpha_grid = alpha_grid_of(grids)
    for work, grid, actual in random_blends(
        Blendref(build_dir), name, format_id, grids
    ):
        ideal = grid.stored(blend(*work, clamp=grid.clamp))
        assert actual["unclamped"] == close_to(grid.stored(blend(*work))), work
        assert actual["ideal"] == close_to(ideal), work
        assert actual["nearest"] == math.floor(ideal + F(1, 2)), work

        alpha_grids = [alpha_grid] + [grid] * (grid.bits != alpha_grid.bits)
        legal = legal_results(*work, grid, alpha_grids)
        assert (actual["low"], actual["high"]) == (min(legal), max(legal)), work


@pytest.mark.parametrize("name", FLOAT_FORMATS)
def test_floating_point_blends_match(build_dir, name):
    format_id, grids = FLOAT_FORMATS[name]
    for work, grid, actual in random_blends(
        Blendref(build_dir), name, format_id, grids
    ):

        def storable(real):
            return real if grid.signed else max(real, 0)

        exact = blend(*work)
        assert actual["unclamped"] == close_to(exact), work
        assert actual["ideal"] == close_to(storable(exact)), work
        step = grid.step(exact)
        assert actual["nearest"] == storable(round(exact / step) * step), work

        # The order of evaluation is free, so the interval is wider than this one order
        # needs, but by no more than a few steps of the largest product.
        legal = [storable(real) for real in legal_results(*work, grid, [grid])]
        largest = max(1, *(abs(c) for color in work[3].values() for c in color))
        slack = 8 * grid.step(2 * largest * (1 + largest))
        assert min(legal) - slack <= actual["low"] <= min(legal), work
        assert max(legal) <= actual["high"] <= max(legal) + slack, work
