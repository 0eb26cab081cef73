"""Each expected failure names a real case, and a bug with a scene and a docs row."""

from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[1]
DRIVERS = ["llvmpipe", "softpipe", "zink", "virgl", "mesa25", "angle"]


def rows(driver):
    lines = (FOLDER / f"{driver}.csv").read_text().splitlines()
    return [line.split(",") for line in lines if not line.startswith("#")]


def test_every_line_names_a_standard_case(blendcheck):
    cases = set(blendcheck("list").stdout.split())
    assert {name for driver in DRIVERS for name, _, _ in rows(driver)} - cases == set()


def test_reasons_scenes_and_docs_name_the_same_bugs():
    reasons = {bug for driver in DRIVERS for _, _, bug in rows(driver)}
    assert reasons == {scene.stem for scene in FOLDER.glob("bugs/*.scene")}
    page = (FOLDER.parent / "docs" / "drivers.md").read_text()
    assert [bug for bug in reasons if f"bugs/{bug}.scene" not in page] == []


@pytest.mark.parametrize("driver", ["llvmpipe", "softpipe"])
def test_each_reason_shows_in_its_scene(blendcheck, read_cases, tmp_path, driver):
    scenes = {FOLDER / "bugs" / f"{bug}.scene" for _, _, bug in rows(driver)}
    scenes = sorted(s for s in scenes if "accum_pbuffer" not in s.read_text())
    options = ("--no-retry", "--no-report", "-o", tmp_path)
    blendcheck("run", *scenes, *options, env={"GALLIUM_DRIVER": driver})
    shown = {
        name.split(".")[-1]
        for name, case in read_cases(tmp_path).items()
        if case["status"] in ("Fail", "Crash")
    }
    assert shown == {scene.stem for scene in scenes}
