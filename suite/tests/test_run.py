"""`blendcheck run`: verdicts, what it prints, and images."""

import contextlib
import os
import pty
import re
import shlex
import subprocess

import pytest
from PIL import Image
from run_tools import CASES, GOOD, NO_DISPLAY, SKIPPED, STRUCK, STRUCK_SCENE, WARNS
from run_tools import DERIVED, OVER, all_pass, outcomes, records, timeless, write

# Six cases that the fault reverse_subtract_is_subtract fails.
REVERSED = "es3.blend.rgba8.reverse_subtract.*_color.one"


def test_a_good_run_writes_every_file_to_the_default_folder(blendcheck, tmp_path):
    done = blendcheck("run", *CASES, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("Renderer: llvmpipe")
    assert re.search(r"^5 cases in [\d.]+ s: 5 Pass$", done.stdout, re.M)
    assert done.stdout.endswith("Report: blendcheck-results/index.html\n")
    folder = tmp_path / "blendcheck-results"
    assert set(os.listdir(folder)) == {"results.jsonl", "report", *DERIVED}
    assert list(outcomes(folder).items()) == sorted(all_pass().items())
    header, *_, end = records(folder)
    assert (header["format"], header["selection"]["count"]) == (1, 5)
    assert end["state"] == "complete"


def test_a_failure_prints_its_values_and_a_command_that_replays_it(
    run_on, blendcheck, tmp_path
):
    scene = write(tmp_path / "it's $(odd).scene", STRUCK_SCENE)
    done = run_on("wrong", scene, "--api", "es3")
    assert done.returncode == 1
    assert "Fail es3.scene.it_s___odd_: " in done.stdout
    assert "equation=add src=dst_color dst=zero" in done.stdout
    assert "source (255, 255, 255, 255), destination (51, 102, 153, 204)" in done.stdout
    assert "lowest 51, actual 255, highest 51" in done.stdout
    assert not re.search("[\x1b\r]", done.stdout)
    command = shlex.split(re.search(r"replay +blendcheck (.*)", done.stdout)[1])
    replayed = blendcheck(*command, env={"BLENDCHECK_FAULT": "wrong"})
    assert "red is 255, where only 51 is legal" in replayed.stdout


@pytest.mark.parametrize(
    "fault, message",
    [
        ("gl_error", "GL_INVALID_OPERATION"),
        ("bad_shader", "the wrapper refuses this shader"),
        ("incomplete_framebuffer", "incomplete"),
    ],
)
def test_a_drivers_refusal_is_a_fail(run_on, read_cases, out, fault, message):
    assert run_on(fault, STRUCK).returncode == 1
    case = read_cases(out)[STRUCK]
    assert case["status"] == "Fail" and message in case["message"]


def test_require_fails_a_lower_grade(run_on, read_cases, out):
    assert run_on("", OVER, GOOD, "--require", "exact").returncode == 1
    assert outcomes(out) == {OVER: "Fail", GOOD: "Pass"}
    assert read_cases(out)[OVER]["rule"]["id"] == "required_grade"


def test_warn_as_fail(run_on, out):
    assert run_on("", WARNS).returncode == 0
    assert outcomes(out) == {WARNS: "Warn"}
    assert run_on("", WARNS, "--warn-as-fail").returncode == 1
    assert (out / "failures.csv").read_text() == f"{WARNS},Fail\n"


def test_expect_renderer(run_on, out):
    done = run_on("", GOOD, "--expect-renderer", "^Radeon")
    assert done.returncode == 3 and "llvmpipe" in done.stderr
    assert not out.exists()
    assert run_on("", GOOD, "--expect-renderer", "llvm|soft").returncode == 0


def test_no_usable_driver_says_what_to_install(blendcheck, out):
    no_driver = {"__EGL_VENDOR_LIBRARY_FILENAMES": "none.json", **NO_DISPLAY}
    done = blendcheck("run", GOOD, "-o", out, env=no_driver)
    assert done.returncode == 3 and "apt install" in done.stderr
    assert not out.exists()


def test_a_run_of_skips_is_exit_3_but_a_shard_is_not(run_on, out):
    done = run_on("", SKIPPED, env=NO_DISPLAY)
    assert done.returncode == 3 and "every case was skipped" in done.stderr
    assert outcomes(out) == {SKIPPED: "Skip"}
    assert run_on("", SKIPPED, "--shard", "1/2", env=NO_DISPLAY).returncode == 0


def test_a_python_without_its_modules_costs_only_the_page(blendcheck, tmp_path, out):
    write(tmp_path / "jinja2.py", "raise ModuleNotFoundError(name='jinja2')")
    done = blendcheck("run", GOOD, "-o", out, env={"PYTHONPATH": tmp_path})
    assert done.returncode == 0
    assert "python3-jinja2" in done.stderr and "index.html is left out" in done.stderr
    assert outcomes(out) == {GOOD: "Pass"} and not (out / "index.html").exists()
    assert blendcheck("report", out, env={"PYTHONPATH": tmp_path}).returncode == 3


def test_results_follow_the_seed_and_not_the_workers(run_on, read_cases, out):
    def cases(*arguments):
        run_on("wrong", *CASES, WARNS, *arguments)
        return timeless(read_cases(out))

    alone = cases()
    assert len(alone) == 6 and cases("-j3") == alone
    assert cases("--seed", "2")[GOOD]["digest"] != alone[GOOD]["digest"]


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_a_bar(program, llvmpipe, wrapper_driver, out, no_color):
    screen, terminal = pty.openpty()
    process = subprocess.Popen(
        [program, "run", *CASES, "-j1", "--no-report", "-o", out]
        + ["--egl-library", wrapper_driver],
        env=dict(llvmpipe, BLENDCHECK_FAULT="slow", TERM="xterm", NO_COLOR=no_color),
        stdout=terminal,
    )
    os.close(terminal)
    text = b""
    with contextlib.suppress(OSError), open(screen, "rb", 0) as stream:
        while chunk := stream.read(4096):
            text += chunk
    assert process.wait() == 0
    assert re.search(rb"\r\[#+\.+\] 2/5, 0 unexpected, \d+:\d\d left", text)
    assert bool(re.search(rb"\x1b\[[\d;]*m", text)) == (not no_color)


def test_a_closed_pipe_loses_no_result(program, llvmpipe, out):
    reader, writer = os.pipe()
    os.close(reader)
    command = [program, "run", *CASES, "--no-report", "-o", out]
    assert subprocess.run(command, env=llvmpipe, stdout=writer).returncode == 0
    os.close(writer)
    assert outcomes(out) == all_pass()


def test_pngs_are_upright_and_mark_illegal_pixels(run_on, read_cases, tmp_path, out):
    lower_half = STRUCK_SCENE.replace("-1, -1, 1, 1", "-1, -1, 1, 0")
    run_on("wrong", write(tmp_path / "half.scene", lower_half), "--api", "gl")
    paths = read_cases(out)["gl.scene.half"]["images"]

    def top_and_bottom(kind):
        with Image.open(out / paths[kind]) as image:
            return image.getpixel((0, 0)), image.getpixel((7, 7))

    cleared = (51, 102, 153, 204)
    assert top_and_bottom("reference") == (cleared, cleared)
    assert top_and_bottom("driver") == (cleared, (255, 255, 255, 255))
    assert top_and_bottom("difference") == ((0, 0, 0, 255), (255, 0, 255, 255))


def pictured(folder):
    return {path.name.rsplit(".", 2)[0] for path in folder.glob("images/*")}


@pytest.mark.parametrize(
    "which, names", [("none", []), ("usual", [STRUCK]), ("all", [STRUCK, GOOD])]
)
def test_images_flag(run_on, out, which, names):
    run_on("wrong", GOOD, STRUCK, "--images", which)
    assert pictured(out) == set(names)


def test_the_image_cap_keeps_the_same_cases_and_prefers_news(run_on, tmp_path, out):
    def kept(*arguments):
        run_on("reverse_subtract_is_subtract", REVERSED, "--no-retry", *arguments)
        return pictured(out)

    two = kept("--max-images", "2")
    assert len(two) == 2 and records(out)[-1]["images_dropped"] == 4
    assert kept("--max-images", "2", "-j3") == two

    new, *known = sorted(outcomes(out), key=lambda name: name in two)
    baseline = write(tmp_path / "known.csv", "".join(f"{n},Fail\n" for n in known))
    assert kept("--max-images", "1", "--baseline", baseline) == {new}
