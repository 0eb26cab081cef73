import math
import subprocess

import pytest
from blendref_binding import EQUATIONS, FACTORS, Blendref, State

RGBA8, RGBA8UI = 0x8058, 0x8D7C
LINEAR, EXP, EXP2 = 0x2601, 0x0800, 0x0801
ADD, MULTIPLY = EQUATIONS["FUNC_ADD"], 0x9294
BLACK = (0, 0, 0, 0)


@pytest.mark.parametrize(
    "state, source, destination, cause",
    [
        (State(0, (ADD, ADD)), BLACK, BLACK, "format"),
        (State(RGBA8UI, (ADD, ADD)), BLACK, BLACK, "format"),
        (State(RGBA8, (ADD, 0)), BLACK, BLACK, "equation"),
        (State(RGBA8, (MULTIPLY, ADD)), BLACK, BLACK, "equation"),
        (State(RGBA8, (ADD, ADD), (0, 0, 0, 2)), BLACK, BLACK, "factor"),
        (State(RGBA8, (ADD, ADD), (FACTORS["SRC1_COLOR"],)), BLACK, BLACK, "missing"),
        (State(RGBA8, (ADD, ADD)), None, BLACK, "missing"),
        (State(RGBA8, (ADD, ADD)), BLACK, None, "missing"),
        (State(RGBA8, (ADD, ADD)), (math.nan,), BLACK, "not finite"),
        (State(RGBA8, (ADD, ADD)), BLACK, (256,), "not storable"),
        (State(RGBA8, (ADD, ADD)), BLACK, (0.5,), "not storable"),
    ],
)
def test_a_bad_blend_names_its_cause(build_dir, state, source, destination, cause):
    with pytest.raises(ValueError, match=cause):
        Blendref(build_dir).blend(state, source, None, destination)


def test_an_advanced_equation_ignores_the_factors(build_dir):
    state = State(RGBA8, (MULTIPLY, MULTIPLY), (FACTORS["SRC1_COLOR"],) * 4)
    result = Blendref(build_dir).blend(state, (0.2, 1, 0, 1), None, (100, 50, 9, 255))
    assert list(result.nearest) == [20, 50, 0, 255]


@pytest.mark.parametrize(
    "mode, distance, factor",
    [(EXP, 2, 0.367879), (EXP2, 3, 0.105399), (LINEAR, 12, 0.8), (LINEAR, 99, 0)],
)
def test_fog_factors(build_dir, mode, distance, factor):
    actual = Blendref(build_dir).fog_factor(mode, 0.5, 5, 40, distance)
    assert actual == pytest.approx(factor, abs=1e-6)


@pytest.mark.parametrize(
    "arguments", [(0, 1, 0, 1, 1), (EXP, -1, 0, 1, 1), (LINEAR, 1, 2, 2, 1)]
)
def test_undefined_fog_is_refused(build_dir, arguments):
    with pytest.raises(ValueError):
        Blendref(build_dir).fog_factor(*arguments)


def test_only_the_public_header_is_exported(build_dir):
    library = build_dir / "packaging" / "libblendref.so"
    listing = subprocess.check_output(["nm", "-Dj", "--defined-only", library])
    assert listing.decode().split() == [
        "blendref_blend",
        "blendref_error_text",
        "blendref_fog_factor",
        "blendref_version",
    ]
