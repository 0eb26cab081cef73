"""`blendcheck repro`, against the wrapper driver's seeded faults."""

import os
import re
import subprocess

import pytest
from PIL import Image

SATURATE = "saturate_source_is_alpha"
CASE = "{}.blend.rgba8.add.src_alpha_saturate.one"
NOISY = """
target(GL_RGBA8, 32, 32); attach(GL_RGBA4);
upload(NOISE, 1); texture(0, GL_RGBA8, 16, 16, NOISE, 2); glEnable(GL_BLEND);
glDepthFunc(GL_LEQUAL); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
repeat(9) { textured_rect(-1, -1, 0.5, 1, 0); }
glBlendFunc(%s); repeat(3) { textured_rect(-0.5, -0.5, 1, 1, 0); }
glClear(GL_COLOR_BUFFER_BIT); expect(0, 0, 0, 0, 0, 0);
"""
WRONG = NOISY % "GL_SRC_ALPHA_SATURATE, GL_ONE"
DEADLY = NOISY % "GL_DST_COLOR, GL_ZERO"


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "blendcheck-repro"


@pytest.fixture
def on_wrapper(blendcheck, wrapper_driver, tmp_path):
    def run(fault, *arguments):
        return blendcheck(
            *arguments,
            "--egl-library",
            wrapper_driver,
            env={"BLENDCHECK_FAULT": fault},
            cwd=tmp_path,
        )

    return run


@pytest.fixture
def repro(on_wrapper, tmp_path):
    """Runs repro on a scene's text."""

    def run(fault, scene, *arguments):
        (tmp_path / "my.scene").write_text(scene)
        return on_wrapper(fault, "repro", "my.scene", *arguments)

    return run


@pytest.fixture
def check_program(folder, wrapper_driver):
    """The C file must pass on llvmpipe and fail on the fault. Returns its output."""

    def build_and_run(fault, *libraries):
        strict = ["cc", "-Wall", "-Wextra", "-Werror", "repro.c", *libraries]
        subprocess.run([*strict, "-o", folder.parent / "a.out"], cwd=folder, check=True)
        driver = {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"}
        return subprocess.run(
            folder.parent / "a.out",
            env={**os.environ, **driver, "BLENDCHECK_FAULT": fault},
            capture_output=True,
            errors="replace",
        )

    def check(fault):
        sound = build_and_run("", "-lEGL")
        assert sound.returncode == 0, sound.stdout
        faulty = build_and_run(
            fault, wrapper_driver, f"-Wl,-rpath,{wrapper_driver.parent}"
        )
        assert faulty.returncode == 1, faulty.stdout
        return faulty.stdout

    return check


def calls(folder):
    lines = (folder / "repro.scene").read_text().splitlines()
    return [line for line in lines if line and not line.startswith("//")]


@pytest.mark.parametrize("api", ["gl", "es3"])
def test_a_case_shrinks_to_one_pixel(on_wrapper, check_program, folder, api):
    done = on_wrapper(SATURATE, "repro", CASE.format(api))
    assert done.returncode == 0, done.stderr
    assert calls(folder)[0] == "target(GL_RGBA8, 1, 1);" and len(calls(folder)) <= 7
    assert re.search(r"expected \d+ to \d+, actual \d+  WRONG", check_program(SATURATE))
    assert (
        len((folder / "repro.c").read_text().splitlines())
        < {"gl": 125, "es3": 175}[api]
    )
    report = (folder / "report.md").read_text()
    assert "llvmpipe" in report and "Mesa" in report and "17.3.6" in report


@pytest.mark.parametrize("api", ["core", "es1", "es2"])
def test_the_other_apis(repro, check_program, api):
    scene = WRONG.replace("attach(GL_RGBA4);", "")
    assert repro(SATURATE, scene, "--api", api).returncode == 0
    assert "WRONG" in check_program(SATURATE)


def test_the_scene_keeps_only_the_fault(repro, on_wrapper, blendcheck, folder):
    assert repro(SATURATE, WRONG).returncode == 0
    text = "\n".join(calls(folder))
    assert "GL_SRC_ALPHA_SATURATE" in text
    assert not re.search("repeat|attach|NOISE|glDepthFunc|expect", text)
    again = ["run", folder / "repro.scene", "--no-report", "-o", folder / "results"]
    assert on_wrapper(SATURATE, *again).returncode == 1
    assert blendcheck(*again).returncode == 0


@pytest.mark.parametrize(
    "fault, words",
    [("crash", "a crash"), ("hang", "a hang"), ("gl_error", "GL_NO_ERROR")],
)
def test_crashes_hangs_and_errors_shrink(repro, check_program, folder, fault, words):
    scene = "glDepthMask(0); glEnable(GL_BLEND); glBlendFunc(GL_DST_COLOR, GL_ZERO);"
    scene = scene + "glRectf(0, 0, 1, 1);" if fault == "hang" else DEADLY
    done = repro(fault, scene, "--timeout", "2" if fault == "hang" else "60")
    assert done.returncode == 0, done.stderr
    assert calls(folder)[:3] == [
        "target(GL_RGBA8, 1, 1);",
        "glEnable(GL_BLEND);",
        "glBlendFunc(GL_DST_COLOR, GL_ZERO);",
    ]
    assert len(calls(folder)) == 4
    assert words in check_program(fault)


ADD = "glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE);"
RECT = "glRectf(-1, -1, 1, 1);"
OVER = """upload(NOISE, 1); texture(0, GL_RGBA8, 64, 64, NOISE, 2); glEnable(GL_BLEND);
glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); textured_rect(-1, -1, 1, 1, 0);"""
WAYS_TO_FAIL = {
    "batched_draws_share_factors": ADD + RECT + "glBlendFunc(GL_ZERO, GL_ZERO);" + RECT,
    "dithers_while_disabled": ADD + "glColor4f(0.41, 0.41, 0.41, 1);" + RECT,
    "source_alpha_has_2_bits": "target(GL_RGB10_A2, 64, 64);" + OVER,
    "buffers_share_factors": "attach(GL_RGBA8); attach(GL_RGBA8);"
    + ADD
    + "glBlendFunci(2, GL_ZERO, GL_ONE);"
    + RECT,
    "multisample_ignores_mask": "samples(4); glColorMask(1, 0, 1, 1);" + OVER,
    "fog_density_2_percent_off": "glEnable(GL_FOG); glTranslatef(0, 0, -0.9);" + RECT,
    "scissor_includes_right_edge": "glEnable(GL_SCISSOR_TEST); glScissor(8, 8, 8, 8);"
    + RECT,
    "invalid_enum_unreported": "glDepthFunc(7); expect_error(GL_INVALID_ENUM);" + RECT,
    "bad_shader": "shader(GLSL);" + RECT,
    "incomplete_framebuffer": RECT,
    "lose_context": DEADLY,
    "exit": DEADLY,
}


@pytest.mark.parametrize("fault", WAYS_TO_FAIL)
def test_each_way_to_fail_gets_its_program(repro, check_program, folder, fault):
    done = repro(fault, WAYS_TO_FAIL[fault])
    assert done.returncode == 0, done.stdout + done.stderr
    assert len(calls(folder)) <= 8
    assert "expected" in check_program(fault)


def test_a_failure_that_comes_once_is_not_shrunk(repro, folder, tmp_path, monkeypatch):
    monkeypatch.setenv("BLENDCHECK_FAULT_FILE", str(tmp_path / "claimed"))
    Image.new("RGBA", (2, 1), (1, 2, 3, 4)).save(tmp_path / "mine.png")
    done = repro("crash_once", DEADLY + 'texture_file(1, "mine.png");')
    assert done.returncode == 0 and "does not fail every time" in done.stdout
    assert 'texture_file(1, "image0.png");' in calls(folder)
    assert Image.open(folder / "image0.png").tobytes() == bytes([1, 2, 3, 4] * 2)


def test_a_result_that_varies_is_played_twice(
    repro, check_program, tmp_path, monkeypatch
):
    claimed = tmp_path / "claimed"
    monkeypatch.setenv("BLENDCHECK_FAULT_FILE", str(claimed))
    scene = """upload_color(0.996, 0.996, 0.996, 0.996); glColor4ub(200, 200, 200, 200);
        glEnable(GL_BLEND); glBlendFunc(GL_DST_COLOR, GL_ZERO);"""
    assert "when played again" in repro("wrong_once", scene + RECT).stdout
    claimed.unlink()
    assert "expected 200 to 200, actual 199" in check_program("wrong_once")


def test_a_miss_inside_the_grown_interval_needs_its_start(
    build_dir, wrapper_driver, check_program, folder
):
    folder.mkdir()
    (folder / "my.scene").write_text(
        """glEnable(GL_BLEND); upload_color(0.6, 0.6, 0.6, 1); glColor4ub(0, 0, 0, 2);
        glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_ALPHA); repeat(20) {%s}
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); glColor4ub(0, 0, 0, 0); %s"""
        % (RECT, RECT)
    )
    fault = "blue_one_step_low"
    subprocess.run(
        [build_dir / "suite" / "repro" / "write_program", ".", "gl", "my.scene"],
        env={**os.environ, "EGL_LIBRARY": wrapper_driver, "BLENDCHECK_FAULT": fault},
        cwd=folder,
        check=True,
    )
    assert "before[c] == start[c]" in (folder / "0.c").read_text()
    (folder / "0.c").rename(folder / "repro.c")
    assert re.search("B: .*WRONG", check_program(fault))


def test_a_sweep_starts_from_its_worst_input(on_wrapper, check_program, folder):
    fault = "over_wrong_for_one_triple"
    case = "es3.exhaustive.rgba8.add.src_alpha.one_minus_src_alpha"
    assert on_wrapper(fault, "repro", case).returncode == 0
    assert calls(folder)[0] == "target(GL_RGBA8, 1, 1);"
    assert "WRONG" in check_program(fault)


def test_a_png_becomes_its_failing_texel(repro, check_program, folder, tmp_path):
    image = Image.new("RGBA", (8, 8), (0, 0, 0, 0))
    image.putpixel((5, 1), (255, 255, 255, 255))
    image.save(tmp_path / "dot.png")
    scene = """glClearColor(0, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA_SATURATE, GL_ONE);
        texture_file(0, "dot.png"); textured_rect(1, 1, -0.5, -0.5, 0);"""
    assert repro(SATURATE, scene).returncode == 0
    assert "png" not in "".join(calls(folder))
    assert "WRONG" in check_program(SATURATE)


def test_a_drivers_strings_stay_text(repro, check_program, folder, monkeypatch):
    odd = "<b> */ /* ??/ \x1b[31m \udcff\n``` \\"
    monkeypatch.setenv("force_gl_renderer", odd)
    done = repro(SATURATE, WRONG)
    assert done.returncode == 0 and "<b>" in done.stdout, done.stderr
    texts = [path.read_text(encoding="utf-8") for path in folder.glob("rep*")]
    for text in [done.stdout, *texts]:
        assert not re.search("[\0-\t\v-\x1f\x7f-\x9f\ufffd]", text)
    report = (folder / "report.md").read_text(encoding="utf-8").splitlines()
    assert {line[:4] for line in report if "<" in line} == {"    "}
    assert "WRONG" in check_program(SATURATE)


def test_what_does_not_fail_writes_nothing(repro, folder):
    done = repro("", WRONG.replace("expect(0, 0, 0,", "expect(0, 0, 1,"))
    assert done.returncode == 1 and "does not fail" in done.stdout
    assert not folder.exists()


def test_it_replaces_only_its_own_files(repro, folder):
    folder.mkdir()
    (folder / "notes.txt").write_text("mine")
    assert repro(SATURATE, WRONG).returncode == 0
    assert repro(SATURATE, WRONG, "--api", "es3").returncode == 0
    assert "on es3" in (folder / "report.md").read_text()

    edited = (folder / "repro.c").read_text() + "/* mine */\n"
    (folder / "repro.c").write_text(edited)
    done = repro(SATURATE, WRONG)
    assert done.returncode == 2 and "repro.c" in done.stderr
    assert (folder / "repro.c").read_text() == edited
    assert (folder / "notes.txt").read_text() == "mine"


def test_bad_input_and_no_driver(repro, blendcheck, folder, tmp_path):
    assert repro(SATURATE, "glBlendFunk();").returncode == 2
    assert "not a folder" in repro(SATURATE, WRONG, "-o", "my.scene").stderr
    assert repro(SATURATE, WRONG, "-o", "my.scene/below").returncode == 3
    assert repro("crash_at_start", WRONG).returncode == 3
    done = blendcheck("repro", "my.scene", "--egl-library", "none.so", cwd=tmp_path)
    assert done.returncode == 3 and "apt install" in done.stderr
    assert not folder.exists()
