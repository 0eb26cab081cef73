"""The report of real runs: llvmpipe, softpipe, and a driver with a seeded fault."""

import json
import shlex

import pytest
from PIL import Image
from selenium.webdriver import ActionChains

OVER = "es3.blend.rgba8.add.src_alpha.one_minus_src_alpha"
BROKEN = "es3.blend.rgba8.add.src_alpha_saturate.one"
FAULT = {"BLENDCHECK_FAULT": "saturate_source_is_alpha"}
SELECTION = [
    "es3.blend.rgba8.add.src_alpha*",
    "es3.blend.rgba8.add.one.*",
    "es3.accuracy.rgba8.*",
    "gl.fog.fixed.*.curve",
]


@pytest.fixture(scope="module")
def runs(blendcheck, wrapper_driver, tmp_path_factory):
    root = tmp_path_factory.mktemp("runs")
    for name, options, env, exit_code in (
        ("llvmpipe", [], {}, 0),
        ("softpipe", [], {"GALLIUM_DRIVER": "softpipe"}, 0),
        ("faulty", ["--egl-library", wrapper_driver], FAULT, 1),
    ):
        selection = [OVER] if name == "softpipe" else SELECTION
        arguments = [*selection, "--profile", "quick", *options, "-o", root / name]
        done = blendcheck("run", *arguments, env=env)
        assert done.returncode == exit_code, done.stdout + done.stderr
    return root


@pytest.mark.parametrize(
    "driver, finding",
    [
        ("llvmpipe", "“Over” is legal, but not correctly rounded"),
        ("softpipe", "“Over” is legal and correctly rounded"),
    ],
)
def test_over_is_correctly_rounded_on_softpipe_only(browser, runs, driver, finding):
    browser.open(runs / driver / "index.html")
    assert driver in browser.text("#renderer")
    assert browser.text("#verdict") == "No failures"
    assert finding in browser.texts(".findings b")


def test_what_8_bits_cost_is_told_and_plotted(browser, runs):
    page = runs / "llvmpipe" / "index.html"
    browser.open(page)
    assert "A fade at 2/255 stalls at 63 on RGBA8" in browser.texts(".findings b")
    assert "Average: the undivided sum, n = 256" in browser.text("#losses")
    browser.open(page, view="accuracy", api="es3")
    assert len(browser.find_all("#averages svg")) == 3
    assert browser.find_all("#fades svg") and browser.find_all("#clamping canvas")
    browser.open(page, view="accuracy", api="gl")
    assert len(browser.find_all("#fog svg")) == 3


def test_a_fault_reads_as_one_bug_with_three_images(browser, runs):
    browser.open(runs / "faulty" / "index.html")
    [title] = browser.texts(".headline b")
    assert title == "15 failures all have SRC_ALPHA_SATURATE as the source factor"
    strip = browser.wait_for("#group-1 .strip")
    browser.run("arguments[0].scrollIntoView()", strip)
    widths = "return [...arguments[0].querySelectorAll('img')].map(i => i.naturalWidth)"
    browser.wait_until(lambda: browser.run(widths, strip) == [64] * 3)


def test_a_pixel_reads_as_the_copied_command_explains_it(browser, runs, blendcheck):
    browser.open(runs / "faulty" / "index.html", view="cases")
    browser.choose("#choose-status", "Fail")
    browser.wait_until(lambda: browser.text("#matches").startswith("15 of"))
    browser.wait_for(f"#cases a.name[href$='{BROKEN}']").click()
    canvas = browser.wait_for("#pane-difference")
    assert browser.find_all("#pixel .Fail") and "OpenGL" in browser.text("cite")
    assert "GL_SRC_ALPHA_SATURATE" in browser.text("#scene")

    witness = browser.text("#pixel-place")
    pointer = ActionChains(browser.driver)
    pointer.move_to_element_with_offset(canvas, 31, -47).click().perform()
    assert browser.text("#pixel-place") != witness
    command = shlex.split(browser.text("#explain"))
    pixel = json.loads(blendcheck(*command[1:], "--json", env=FAULT).stdout)
    assert browser.texts(".driver-value") == [str(value) for value in pixel["driver"]]
    assert browser.texts(".interval") == [
        f"{low} to {high}" for low, high in zip(pixel["low"], pixel["high"])
    ]
    exact = [float(text) / 255 for text in browser.texts(".exact-value")]
    assert exact == pytest.approx(pixel["ideal"], abs=1e-5)


def test_negative_values_can_be_seen(browser, blendcheck, tmp_path):
    scene = tmp_path / "signed.scene"
    scene.write_text("target(GL_RGBA8_SNORM, 4, 4); upload_color(-1, -0.2, 1, 1);")
    blendcheck("run", scene, "--api", "core", "-o", tmp_path / "run")
    browser.open(tmp_path / "run" / "index.html", view="cases")
    browser.wait_for("#cases a.name").click()
    read = "return [...arguments[0].getContext('2d').getImageData(0, 0, 1, 1).data]"
    shown = browser.run(read, browser.wait_for("#pane-driver"))
    assert shown == pytest.approx([0, 102, 255, 255], abs=1)
    [png] = (tmp_path / "run" / "images").glob("*.driver.png")
    assert Image.open(png).getpixel((0, 0)) == pytest.approx(shown, abs=1)


def test_compare_tells_a_regression_from_a_gain_in_accuracy(blendcheck, runs, tmp_path):
    done = blendcheck("compare", runs / "llvmpipe", runs / "faulty", cwd=tmp_path)
    assert done.returncode == 1 and "Regressions: 15" in done.stdout
    done = blendcheck("compare", runs / "llvmpipe", runs / "softpipe", cwd=tmp_path)
    assert done.returncode == 0 and "Still legal, more accurate: 1\n" in done.stdout
