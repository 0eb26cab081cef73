"""Drivers that give no more than the specifications demand raise no false alarm."""

import pytest

OVER = """
upload(NOISE, 1);
glEnable(GL_BLEND);
glEnable(GL_DEPTH_TEST);
glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
glColor4ub(200, 100, 50, 77);
glRectf(-1, -1, 1, 1);
"""


@pytest.fixture
def play(blendcheck, read_cases, build_dir, tmp_path):
    """The scene's cases by API, on Mesa with one of strict/strict.c's liberties."""
    library = build_dir / "harness" / "tests" / "strict" / "libEGL_strict.so"

    def run(text, *arguments, liberty="", **env):
        scene, folder = tmp_path / "strict.scene", tmp_path / "results"
        scene.write_text(text)
        done = blendcheck(
            *["run", scene, "-o", folder, "--no-report", "--egl-library", library],
            *arguments,
            env={"BLENDCHECK_LIBERTY": liberty, **env},
        )
        assert (folder / "results.jsonl").exists(), done.stderr
        return {case["api"]: case for case in read_cases(folder).values()}

    return run


def statuses(cases):
    return {api: case["status"] for api, case in cases.items()}


def test_egl_1_4_gives_no_core_functions_and_takes_no_minor_version(play):
    cases = play(OVER, "--api", "gl,es1,es2", liberty="egl_1_4")
    assert statuses(cases) == dict.fromkeys(["gl", "es1", "es2"], "Pass")


def test_egl_1_5_needs_no_platform_extension(play):
    cases = play(
        OVER, "--api", "es3", "--platform", "surfaceless", liberty="no_platform_base"
    )
    assert statuses(cases) == {"es3": "Pass"}


def test_rgba8_is_found_behind_hundreds_of_other_configs(play):
    scene = "pbuffer(16, 16);" + OVER
    plain = play(scene, "--api", "es3")["es3"]
    assert play(scene, "--api", "es3", liberty="many_configs")["es3"]["digest"] == (
        plain["digest"]
    )


def test_es_2_without_packed_depth_and_stencil_still_draws(play):
    cases = play(
        OVER,
        *["--api", "es2"],
        MESA_GLES_VERSION_OVERRIDE="2.0",
        MESA_EXTENSION_OVERRIDE="-GL_OES_packed_depth_stencil",
    )
    assert statuses(cases) == {"es2": "Pass"}


def test_the_old_framebuffer_extension_alone_is_refused_by_name(play):
    cases = play(
        OVER,
        *["--api", "gl,es2"],
        MESA_GL_VERSION_OVERRIDE="2.1",
        MESA_EXTENSION_OVERRIDE="-GL_ARB_framebuffer_object",
    )
    assert statuses(cases) == {"gl": "Skip", "es2": "Pass"}
    assert "no framebuffer objects" in cases["gl"]["message"]


def test_formats_may_round_samples_differently(play):
    cases = play("samples(2);" + OVER, "--api", "core,es3", liberty="mixed_samples")
    assert statuses(cases) == {"core": "Skip", "es3": "Skip"}


@pytest.mark.parametrize(
    "target, on_core, on_es3",
    [("RGBA8", "Fail", "Fail"), ("RGB8", "Skip", "Fail"), ("RGBA16F", "Fail", "Skip")],
)
def test_only_some_formats_may_lack_samples(play, target, on_core, on_es3):
    scene = f"target(GL_{target}, 8, 8); samples(4);" + OVER
    cases = play(scene, "--api", "core,es3", liberty="no_samples")
    assert statuses(cases) == {"core": on_core, "es3": on_es3}


def test_renderbuffers_may_be_smaller_than_textures(play):
    case = play(OVER, "--api", "es2", liberty="small_renderbuffers")["es2"]
    assert case["status"] == "Skip"
    assert "at most 32 a side" in case["message"]


def test_minus_one_has_two_codes(play):
    scene = (
        "target(GL_RGBA8_SNORM, 8, 8); glColor4f(-1, 0, 1, -2); glRectf(-1, -1, 1, 1);"
    )
    cases = play(scene, "--api", "core", liberty="lowest_snorm_code")
    assert statuses(cases) == {"core": "Pass"}
