import os
import pty

import pytest
from blendcheck_reports.compare import compare_runs
from blendcheck_reports.results import load_run
from report_tools import reports
from synthetic import case, failed, matrix, with_images, write_run

PASS = case("gl.blend.a")
FAIL = failed(PASS)
WARN = failed(PASS, "Warn")
SKIP = {"type": "case", "name": PASS["name"], "status": "Skip"}
CRASH = {**SKIP, "status": "Crash"}
COARSE = {**PASS, "digest": "1", "accuracy": {**PASS["accuracy"], "max_error": 1.5}}


def folders(tmp_path, before, after, **header):
    return write_run(tmp_path / "a", before), write_run(tmp_path / "b", after, **header)


@pytest.mark.parametrize(
    "before, after, kind",
    [
        (PASS, PASS, None),
        (FAIL, FAIL, None),
        (PASS, FAIL, "regression"),
        (PASS, {**FAIL, "outcome": "ExpectedFail"}, "regression"),
        (WARN, FAIL, "regression"),
        (SKIP, FAIL, "regression"),
        (FAIL, CRASH, "regression"),
        (CRASH, FAIL, "failing"),
        (FAIL, {**FAIL, "digest": "1"}, "failing"),
        (PASS, WARN, "warning"),
        (FAIL, PASS, "fix"),
        (FAIL, WARN, "fix"),
        (WARN, PASS, "fix"),
        (FAIL, SKIP, "skipped"),
        (SKIP, PASS, "unskipped"),
        (PASS, COARSE, "worse"),
        (COARSE, PASS, "better"),
        (PASS, {**PASS, "digest": "1"}, "pixels"),
        (PASS, None, "removed"),
        (None, FAIL, "added"),
    ],
)
def test_kinds_of_change(tmp_path, before, after, kind):
    runs = folders(tmp_path, filter(None, [before]), filter(None, [after]))
    comparison = compare_runs(*map(load_run, runs))
    assert list(comparison.changes) == ([kind] if kind else [])
    assert comparison.unchanged == (kind is None)


def test_a_regression_in_any_later_run_exits_1_and_names_its_cause(tmp_path):
    records = list(matrix(675))
    a, b = folders(tmp_path, records, records)
    broken = [failed(r) if r["traits"]["dst"] == "one" else r for r in records]
    c = write_run(tmp_path / "c", broken)
    assert reports("compare", a, b, cwd=tmp_path).returncode == 0
    assert reports("compare", c, a, cwd=tmp_path).returncode == 0
    done = reports("compare", a, b, c, cwd=tmp_path)
    assert done.returncode == 1
    page = (tmp_path / "blendcheck-compare.html").read_text()
    for text in done.stdout, page:
        assert "45 failures all have ONE as the destination factor" in text


def test_other_seeds_and_versions_are_pointed_out(tmp_path):
    runs = folders(tmp_path, [PASS], [COARSE], seed=2, suite={"version": "9"})
    text = reports("compare", *runs, cwd=tmp_path).stdout
    assert "seeds differ (1 and 2)" in text and "versions differ (0.1.0 and 9)" in text
    assert "less accurate" not in text


def test_a_file_that_it_did_not_write_is_kept(tmp_path):
    runs = folders(tmp_path, [PASS], [PASS])
    mine = tmp_path / "mine.html"
    mine.write_text("mine")
    reports("report", runs[0])
    for path in mine, runs[0] / "index.html", runs[0] / "results.jsonl":
        content = path.read_bytes()
        done = reports("compare", "-o", path, *runs)
        assert done.returncode == 3 and "will not overwrite" in done.stderr
        assert path.read_bytes() == content


@pytest.mark.parametrize("no_color, is_coloured", [("", True), ("1", False)])
def test_colour_only_on_a_terminal_that_wants_it(tmp_path, no_color, is_coloured):
    runs = folders(tmp_path, [PASS], [FAIL], driver={"renderer": "x\033]0;title\a"})
    screen, terminal = pty.openpty()
    env = {"NO_COLOR": no_color, "TERM": "xterm"}
    reports("compare", *runs, cwd=tmp_path, stdout=terminal, env=env)
    text = os.read(screen, 4096).decode()
    os.close(screen)
    os.close(terminal)
    assert ("\033[" in text) == is_coloured
    assert "x\\x1b]0;title\\x07" in text
    assert "\033" not in reports("compare", *runs, cwd=tmp_path, env=env).stdout


def test_the_page_holds_both_sides_images(tmp_path, browser):
    a, b = tmp_path / "a", tmp_path / "b"
    folders(tmp_path, [with_images(a, PASS, 0)], [with_images(b, FAIL, 0)])
    page = tmp_path / "page.html"
    reports("compare", "-o", page, a, b)
    for image in tmp_path.glob("*/images/*"):
        image.unlink()
    browser.open(page)
    assert browser.text("#verdict") == "1 regression"
    assert (
        browser.run("return [...document.images].map(i => i.naturalWidth)") == [1] * 5
    )
