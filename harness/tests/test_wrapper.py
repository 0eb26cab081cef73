"""The wrapper driver itself: what other tests and scripts/faults take for granted."""

import subprocess

import pytest

# Overlapping triangles, a tie on a horizontal edge, and vertices off the subpixel grid.
SHAPES = """
upload(NOISE, 1);
glEnable(GL_BLEND);
glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
glBegin(GL_TRIANGLE_STRIP);
glColor4f(0.3, 0.2, 0.1, 0.5); glVertex2f(-0.913, -0.877);
glColor4f(0.1, 0.5, 0.1, 0.2); glVertex2f(0.831, -0.71);
glVertex2f(-0.6, 0.937); glVertex2f(0.77, 0.81); glVertex2f(0.1, -0.5);
glEnd();
glRectf(-0.515625, -0.515625, 0.515625, 0.515625);
"""


@pytest.fixture
def play(blendcheck, read_cases, wrapper_driver, tmp_path):
    """The scene's cases by API; with no fault at all, on the system's EGL."""
    scene = tmp_path / "shapes.scene"
    scene.write_text(SHAPES)

    def run(fault=None):
        folder = tmp_path / f"results-{fault}"
        library = [] if fault is None else ["--egl-library", wrapper_driver]
        done = blendcheck(
            *["run", scene, "-o", folder, "--no-report", *library],
            env={"BLENDCHECK_FAULT": fault or ""},
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return {case["api"]: case for case in read_cases(folder).values()}

    return run


def digests(cases):
    return {api: case["digest"] for api, case in cases.items()}


def test_without_a_fault_it_changes_nothing(play):
    direct = digests(play())
    assert len(direct) == 5
    assert digests(play("")) == direct


@pytest.mark.parametrize(
    "model", ["exact_blending", "subpixel_4_bits", "other_fill_rule"]
)
def test_a_legal_model_changes_pixels_on_immediate_and_array_draws(play, model):
    sound, cases = play(""), play(model)
    for api in "gl", "core", "es3":
        assert cases[api]["digest"] != sound[api]["digest"]
        assert cases[api]["status"] == "Pass"


def test_an_unknown_fault_is_named(blendcheck, wrapper_driver):
    done = blendcheck(
        "info", "--egl-library", wrapper_driver, env={"BLENDCHECK_FAULT": "no_such"}
    )
    assert done.returncode != 0
    assert "BLENDCHECK_FAULT=no_such is unknown" in done.stderr


def test_the_list_has_every_kind_and_no_name_twice(wrapper_driver):
    listing = subprocess.check_output(
        [wrapper_driver.parent / "list_faults"], text=True
    )
    rows = [line.split("\t") for line in listing.splitlines()]
    assert len({row[0] for row in rows}) == len(rows)
    faults = [row for row in rows if row[1] in ("forbidden", "tolerated")]
    assert len(faults) >= 60
    assert all(cause and description for *_, cause, description in faults)
    assert {row[2] for row in faults} == {
        *("table", "shortcut", "stale", "leak", "clamp", "hidden alpha"),
        *("precision", "interaction", "equality", "rare"),
    }
