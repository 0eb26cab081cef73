"""`blendcheck run FILE.scene`, end to end."""

from pathlib import Path

import pytest
from PIL import Image

HERE = Path(__file__).parent
EXAMPLES = sorted((HERE.parents[1] / "examples").glob("*.scene"))


@pytest.fixture
def run_scene(blendcheck, read_cases, tmp_path):
    def run(path, *options, status=0):
        results = tmp_path / f"results-{path.stem}"
        done = blendcheck("run", path, "-o", results, "--no-report", *options)
        assert done.returncode == status, done.stdout + done.stderr
        return read_cases(results)

    return run


def test_every_example_is_installed():
    listed = (HERE.parent / "meson.build").read_text()
    assert EXAMPLES
    assert [path.name for path in EXAMPLES if path.name not in listed] == []


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_example_meets_its_expectations(run_scene, path):
    assert "\nexpect(" in path.read_text()
    cases = run_scene(path)
    assert f"gl.scene.{path.stem}" in cases
    assert {case["status"] for case in cases.values()} == {"Pass"}


def test_scene_runs_on_the_apis_that_have_its_features(run_scene):
    cases = run_scene(HERE.parents[1] / "examples" / "depth_cue.scene")
    assert {case["api"] for case in cases.values()} == {"gl", "es1"}


@pytest.mark.parametrize("language", ["c", "webgl", "jogl", "apitrace"])
def test_paste_gives_the_pixels_of_the_clean_form(run_scene, language):
    clean = run_scene(HERE / "pastes" / "clean.scene")["gl.scene.clean"]
    pasted = run_scene(HERE / "pastes" / f"{language}.scene")[f"gl.scene.{language}"]
    assert (pasted["status"], pasted["digest"]) == ("Pass", clean["digest"])


def test_pngs_are_texture_and_destination(run_scene, tmp_path):
    ground = Image.new("RGB", (3, 2), (0, 0, 255))
    ground.putpixel((0, 0), (0, 255, 0))
    ground.save(tmp_path / "ground.png")
    Image.new("LA", (1, 1), (255, 51)).save(tmp_path / "veil.png")
    path = tmp_path / "own.scene"
    path.write_text(
        """upload_file("ground.png"); texture_file(0, "veil.png");
        glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        textured_rect(-1, -1, 1, 1, 0);
        expect(0, 1,  0.2, 1, 0.2, 0.84); expect(0, 0,  0.2, 0.2, 1, 0.84);""",
        encoding="utf-16",
    )
    assert {case["status"] for case in run_scene(path).values()} == {"Pass"}


def test_missed_expect_is_a_fail_that_names_its_line(run_scene, tmp_path):
    path = tmp_path / "miss.scene"
    path.write_text(
        "glRectf(-1, -1, 1, 1);\nexpect(0, 0, 1, 1, 1, 1);\nexpect(0, 0, 1, 0, 1, 1);\n"
    )
    case = run_scene(path, "--api", "gl", status=1)["gl.scene.miss"]
    assert case["status"] == "Fail"
    assert "line 3" in case["message"]


@pytest.mark.parametrize(
    "text, place, cause",
    [
        ("\nglBlendFunc(GL_ONE, GL_ZREO);", "2:21", "GL_ZERO?"),
        ("glEnable(GL_BLEND);", "1:1", "glRectf"),
        ("glDrawArrays(GL_TRIANGLES, 0, 3);", "1:1", "not a call"),
        ("repeat(1000000) { glRectf(-1, -1, 1, 1); }", "1:19", "limit"),
    ],
)
def test_bad_scene_exits_2(blendcheck, tmp_path, text, place, cause):
    path = tmp_path / "bad.scene"
    path.write_text(text)
    done = blendcheck("run", path, "-o", tmp_path / "results")
    assert done.returncode == 2
    assert f"{path}:{place}: " in done.stderr
    assert cause in done.stderr
