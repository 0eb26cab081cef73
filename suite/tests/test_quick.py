"""The catalogue end to end, on Mesa's software drivers."""

import re
import subprocess
from pathlib import Path

import pytest
from run_tools import OVER

BASELINE = Path(__file__).parents[2] / "baselines" / "llvmpipe.csv"
STATE = re.compile(r"es3\.blend\.rgba8\.((add|(reverse_)?subtract)\.\w+\.\w+|min|max)")


def states(cases):
    return [case["status"] for name, case in cases.items() if STATE.fullmatch(name)]


def page(folder):
    return (folder / "index.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def quick(program, llvmpipe, tmp_path_factory):
    """With a display, as the baseline has it: the accumulation buffer needs one."""
    folder = tmp_path_factory.mktemp("quick")
    done = subprocess.run(
        ["xvfb-run", "--auto-servernum", program, "run", "--profile", "quick"]
        + ["--baseline", BASELINE, "-o", folder],
        env=llvmpipe,
        capture_output=True,
        text=True,
    )
    return done, folder


def test_quick_on_llvmpipe_is_as_its_baseline_says(blendcheck, read_cases, quick):
    done, folder = quick
    assert (folder / "failures.csv").read_text() == ""
    assert (done.returncode, done.stderr) == (0, "")
    listed = blendcheck("list", "--profile", "quick").stdout.split()
    assert sorted(read_cases(folder)) == sorted(listed)


def test_llvmpipe_passes_every_state_but_misrounds_over(read_cases, quick):
    cases = read_cases(quick[1])
    assert states(cases) == ["Pass"] * 677
    assert cases[OVER]["grade"] != "exact"
    assert cases[OVER]["accuracy"]["correctly_rounded"] < 1
    assert "“Over” is legal, but not correctly rounded" in page(quick[1])


def test_softpipe_passes_every_state_and_rounds_over(blendcheck, read_cases, out):
    done = blendcheck(
        *["run", "--profile", "quick", "es3.blend.rgba8.*", "-o", out],
        *["--expect-renderer", "softpipe"],
        env={"GALLIUM_DRIVER": "softpipe"},
    )
    assert done.returncode == 0, done.stdout + done.stderr
    cases = read_cases(out)
    assert states(cases) == ["Pass"] * 677
    assert cases[OVER]["grade"] == "exact"
    assert cases[OVER]["accuracy"]["correctly_rounded"] == 1
    assert "“Over” is legal and correctly rounded" in page(out)
