"""`blendcheck explain`."""

import json
import re

import pytest

OVER = """
glClearColor(0.4, 1, 1, 1); glClear(GL_COLOR_BUFFER_BIT);
glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
glColor4f(1, 0, 1, 0.2); glRectf(-1, -1, 1, 1);
"""
FADE = """
target(GL_RGBA8, 4, 4);
glClearColor(1, 1, 1, 1); glClear(GL_COLOR_BUFFER_BIT);
glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
glColor4ub(0, 0, 0, 2); repeat(600) { glRectf(-1, -1, 1, 1); }
"""
SUM = """
glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); glColor4f(0.8, 0.2, 0, 0);
glRectf(-1, -1, 1, 1); glRectf(0.5, 0.5, 1, 1);
"""
SATURATE = """
glClearColor(0, 0, 0, 0.8); glClear(GL_COLOR_BUFFER_BIT);
glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA_SATURATE, GL_ONE);
glColor4f(1, 1, 1, 0.6); glRectf(0, 0, 1, 1);
"""
NO_DRIVER = ["--egl-library", "/nonexistent/libEGL.so"]


@pytest.fixture
def explain(blendcheck, wrapper_driver, tmp_path):
    """Explains a scene's text, which must succeed; `fault` picks the wrapper driver."""

    def run(scene, *arguments, fault=None, code=0):
        (tmp_path / "my.scene").write_text(scene)
        driver = ["--egl-library", wrapper_driver] if fault else []
        done = blendcheck(
            "explain",
            "my.scene",
            *arguments,
            *driver,
            env={"BLENDCHECK_FAULT": fault or ""},
            cwd=tmp_path,
        )
        assert done.returncode == code, done.stderr
        if code:
            return done.stderr
        return json.loads(done.stdout) if "--json" in arguments else done.stdout

    return run


def rows(text, label):
    """The cells of each table row with this label."""
    found = re.findall(rf"^ {{4,6}}{re.escape(label)}  +(.*)$", text, re.M)
    return [re.split("  +", cells) for cells in found]


def test_json_holds_the_chain(explain):
    pixel = explain(OVER, "--pixel", "3,4", "--json")
    assert (pixel["x"], pixel["y"], pixel["api"]) == (3, 4, "gl")
    assert pixel["ideal"] == pixel["unclamped"] == pytest.approx([0.52, 0.8, 1, 0.84])
    assert pixel["nearest"] == [133, 204, 255, 214]
    assert pixel["status"] == "Pass"
    for low, driver, high in zip(pixel["low"], pixel["driver"], pixel["high"]):
        assert isinstance(driver, int) and low <= driver <= high <= low + 2
    blend = pixel["passes"][1]["fragments"][0]["blend"]
    assert blend["destination_factor"] == pytest.approx([0.8] * 4)


def test_text_shows_factors_products_and_rounding(explain):
    text = explain(OVER, "--pixel", "3,4")
    assert "Pass 2 of 2, line 4: glRectf(-1, -1, 1, 1);" in text
    assert "source x SRC_ALPHA + destination x ONE_MINUS_SRC_ALPHA" in text
    assert rows(text, "x factor") == [["0.2"] * 4, ["0.8"] * 4]
    assert rows(text, "= product")[1] == ["0.32", "0.8", "0.8", "0.8"]
    assert rows(text, "rounding to nearest") == [["+0.4", "0", "0", "-0.2"]]
    assert text.splitlines()[-1].startswith(
        "The driver's value is legal: nothing went to clamping, 0.4 steps of red to"
    )


def test_without_a_pixel_it_finds_the_clamped_corner(explain):
    pixel = explain(SUM, "--json")
    assert pixel["x"] >= 48 and pixel["y"] >= 48
    assert pixel["unclamped"][0] == pytest.approx(1.6) and pixel["ideal"][0] == 1
    assert "153 steps of red went to clamping" in explain(SUM)


def test_without_a_driver_it_gives_the_references_side(explain):
    pixel = explain(FADE, "--json", *NO_DRIVER)
    assert pixel["nearest"][0] == 63
    assert pixel["ideal"][0] == pytest.approx((253 / 255) ** 600)
    assert (pixel["driver"], pixel["status"]) == (None, "Skip")
    text = explain(FADE, *NO_DRIVER)
    assert "cannot load the EGL library" in text
    assert rows(text, "storage")[0][0] == "+60.737"


def test_a_long_scene_loses_its_middle(explain):
    assert "passes 5 to 597 are left out" in explain(FADE)
    assert len(explain(FADE, "--json")["passes"]) == 8
    assert explain(FADE, "--all-passes").count("\nPass ") == 601


def test_a_long_scene_shows_the_passes_that_reach_the_pixel(explain):
    strips = "repeat(32) { glRectf(-1, -1, -0.9375, 1); glTranslatef(0.0625, 0, 0); }"
    passes = explain(strips, "--pixel", "33,0", "--json")["passes"]
    assert [shown["pass"] for shown in passes] == [16]


@pytest.mark.parametrize(
    "calls, words",
    [
        (
            "glEnable(GL_DEPTH_TEST); glDepthFunc(GL_GREATER);",
            "GREATER stored 1: fails",
        ),
        ("glEnable(GL_DEPTH_TEST); glDepthMask(GL_FALSE);", "masked, and stays 1"),
        ("glEnable(GL_ALPHA_TEST); glAlphaFunc(GL_LESS, 0.5);", "reference 0.5: fails"),
        ("glEnable(GL_STENCIL_TEST); glStencilOp(0, 0, GL_INCR);", "Stencil is now 1"),
        ("glEnable(GL_SCISSOR_TEST); glScissor(9, 9, 1, 1);", "Scissor test: fails"),
        ("glColorMask(1, 0, 1, 1);", "mask keeps green"),
        ("glTranslatef(1, 1, 0);", "No primitive covers"),
        ("shader(DISCARD); glColor4f(1, 1, 1, 0);", "discard: fails"),
        ("glEnable(GL_COLOR_LOGIC_OP); glLogicOp(GL_XOR);", "Logic op XOR"),
        ("glEnable(GL_BLEND); glBlendEquation(GL_MAX);", "MAX of source and dest"),
        ("glEnable(GL_FOG); glTranslatef(0, 0, -0.5);", "Fog factor 0.606531"),
        (
            "samples(4); glEnable(GL_SAMPLE_MASK); glSampleMaski(0, 3);",
            "samples 2 to 3",
        ),
    ],
)
def test_each_stage_is_told(explain, calls, words):
    assert words in explain(calls + "glRectf(-1, -1, 1, 1);", "--pixel", "1,2")


def test_a_wrong_driver_is_named_so(explain):
    text = explain(SATURATE, fault="saturate_source_is_alpha")
    assert "<- outside: red, green, blue" in text and "17.3.6" in text
    assert text.splitlines()[-1] == (
        "The driver is wrong: after pass 2, red is 153, where only 51 is legal."
    )
    pixel = explain(SATURATE, "--json", fault="saturate_source_is_alpha")
    assert (pixel["status"], pixel["rule"]["id"]) == ("Fail", "blend")
    assert pixel["x"] >= 32
    untouched = ["--json", "--pixel", "0,0"]
    pixel = explain(SATURATE, *untouched, fault="saturate_source_is_alpha")
    assert pixel["status"] == "Pass"


def test_a_drivers_error_is_the_conclusion(explain):
    text = explain(OVER, "--api", "es3", fault="bad_shader")
    assert re.match("The driver is wrong: .*does not compile", text.splitlines()[-1])


def test_a_drivers_strings_stay_text(explain):
    assert "\ufffd" in explain(OVER, "--json", fault="odd_strings")["renderer"]
    text = explain(OVER, fault="odd_strings")
    assert not re.search("[\0-\t\v-\x1f\x7f-\x9f\ufffd]", text)


def test_buffers(explain):
    scene = "attach(GL_RGBA4); glColor4f(0.32, 0.2, 0.2, 1); glRectf(-1, -1, 1, 1);"
    assert explain(scene, "--json", "--buffer", "0")["nearest"][0] == 82
    worst = explain(scene, "--json", *NO_DRIVER)
    assert (worst["buffer"], worst["nearest"][0]) == (1, 5)
    assert "there is no buffer 2" in explain(scene, "--buffer", "2", code=2)


def test_bad_input(explain, blendcheck):
    assert "outside the 64 x 64 target" in explain(OVER, "--pixel", "64,0", code=2)
    assert "my.scene:1:" in explain("glBlendFunk(1, 1);", code=2)
    done = blendcheck("explain", "gl.blend.nothing")
    assert done.returncode == 2 and "blendcheck list" in done.stderr


def test_a_case_of_each_family_can_be_told(blendcheck):
    names = blendcheck("list", "--api", "gl").stdout.split()
    for name in {name.split(".")[1]: name for name in reversed(names)}.values():
        done = blendcheck("explain", name, *NO_DRIVER)
        assert done.returncode == 0, done.stderr
        assert done.stdout.splitlines()[-1].startswith("No driver was judged")
