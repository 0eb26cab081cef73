"""Baselines, skips, flakes, case lists, and the second try."""

import pytest
from run_tools import CASES, GOOD, STRUCK, WARNS, all_pass, outcomes, write


@pytest.mark.parametrize(
    "fault, expected, outcome, code",
    [
        ("wrong", "Fail", "ExpectedFail", 0),
        ("crash", "Crash", "ExpectedFail", 0),
        ("crash", "Fail", "Crash", 1),
        ("wrong", "Crash", "UnexpectedImprovement(Fail)", 1),
        ("", "Fail", "UnexpectedImprovement(Pass)", 1),
        ("wrong", "Pass", "Fail", 1),
    ],
)
def test_outcomes_against_a_baseline(
    run_on, tmp_path, out, fault, expected, outcome, code
):
    baseline = write(tmp_path / "old.csv", f"{STRUCK},{expected},a remark\n")
    assert run_on(fault, STRUCK, "--baseline", baseline).returncode == code
    assert outcomes(out) == {STRUCK: outcome}
    assert (out / "failures.csv").read_text() == f"{STRUCK},{outcome}\n" * code

    if code:
        (out / "failures.csv").rename(baseline)
        assert run_on(fault, STRUCK, "--baseline", baseline).returncode == 0


def test_a_baseline_may_expect_a_warning(run_on, tmp_path, out):
    for status in ["Warn", "Fail"]:
        baseline = write(tmp_path / "old.csv", f"{WARNS},{status}")
        run_on("", WARNS, "--warn-as-fail", "--baseline", baseline)
        assert outcomes(out) == {WARNS: "ExpectedFail"}


def test_a_baseline_that_the_run_replaces_gets_a_notice(run_on, out):
    run_on("wrong", STRUCK, "--no-retry")
    done = run_on("wrong", STRUCK, "--baseline", out / "failures.csv")
    assert done.returncode == 0 and "replaces its baseline" in done.stderr


def test_a_line_that_names_no_case_gets_a_notice(run_on, blendcheck, tmp_path):
    sweep = blendcheck("list", "--profile=exhaustive", "--api=gl").stdout.split()[0]
    names = [STRUCK, sweep, "gl.scene.mine", "gl.gone", "spec@!opengl 1.1@other"]
    baseline = write(tmp_path / "old.csv", "".join(f"{n},Fail\n" for n in names))
    done = run_on("", GOOD, "--baseline", baseline)
    assert done.returncode == 0
    assert done.stderr.splitlines() == [
        f"blendcheck: {baseline}:{n + 1}: notice: there is no case {names[n]}"
        for n in [3, 4]
    ]


def test_skips_are_not_run(run_on, tmp_path, out):
    lines = "# comment\n(?i)rgba\\d\\.(?:add|min)\\.DST_COLOR\nspec@!opengl 1.1@.*\n"
    done = run_on("crash", *CASES, "--skips", write(tmp_path / "skips.txt", lines))
    assert done.returncode == 0 and "skips.txt:3: notice" in done.stderr
    assert outcomes(out) == all_pass(but="Skip")


@pytest.mark.parametrize(
    "fault, flags, outcome, repeatable, code",
    [
        ("crash_once", [], "Flake", False, 0),
        ("crash_once", ["--no-retry"], "Crash", None, 1),
        ("crash_once", ["--flakes", "named.txt"], "KnownFlake", None, 0),
        ("wrong", [], "Fail", None, 1),
        ("wrong_once", [], "Fail", False, 1),
        ("wrong_once", ["--flakes", "other.txt"], "Fail", False, 1),
        ("wrong_once", ["--flakes", "named.txt"], "KnownFlake", None, 0),
    ],
)
def test_second_try(
    run_on, read_cases, tmp_path, out, fault, flags, outcome, repeatable, code
):
    write(tmp_path / "named.txt", "dst_color")
    write(tmp_path / "other.txt", "^dst_color")
    done = run_on(fault, STRUCK, *flags, cwd=tmp_path)
    case = read_cases(out)[STRUCK]
    assert (case["outcome"], case.get("repeatable")) == (outcome, repeatable)
    assert done.returncode == code
    for text in [done.stdout, (out / "junit.xml").read_text()]:
        assert ("not repeatable" in text) == (repeatable is False)
    assert (case["status"] == "Fail") == bool(list(out.glob("images/*")))


def plain(rows, form="{}", separator=",", end="\n"):
    lines = (separator.join(map(form.format, row)) for row in rows)
    return "".join(line + end for line in ["# Known in Zürich", "", *lines])


WAYS_TO_SAVE = {
    "bom": lambda rows: plain(rows).encode("utf-8-sig"),
    "utf16": lambda rows: plain(rows, end="\r\n").encode("utf-16"),
    "utf16_big_endian": lambda rows: ("\ufeff" + plain(rows)).encode("utf-16-be"),
    "code_page": lambda rows: plain(rows, end="\r\n").encode("cp1252"),
    "cr": lambda rows: plain(rows, end="\r"),
    "spaces": lambda rows: plain(rows, " {}\u00a0 ", end="\t\n").rstrip(),
    "capitals": lambda rows: plain(rows).upper(),
    "spreadsheet": lambda rows: "sep=;\n" + plain(rows, '"{}"', ";", ";;\r\n"),
    "tabs": lambda rows: plain(rows, separator="\t"),
    "one_cell": lambda rows: plain([[",".join(row)] for row in rows], '"{}"'),
}


@pytest.mark.parametrize("way", WAYS_TO_SAVE)
def test_files_read_the_same_however_they_were_saved(run_on, tmp_path, out, way):
    files = {
        "caselist": [[name] for name in CASES[:4]],
        "baseline": [["Name", "Status"], [STRUCK, "Fail"], [CASES[3], "Crash"]],
        "skips": [[r"src_color\.zero$"]],
        "flakes": [["src_alpha.{1,2}zero$"]],
    }
    flags = [
        f"--{flag}={write(tmp_path / flag, WAYS_TO_SAVE[way](rows))}"
        for flag, rows in files.items()
    ]
    done = run_on("wrong", *flags)
    assert (done.returncode, done.stderr) == (0, "")
    expected = ["Pass", "Skip", "ExpectedFail", "KnownFlake"]
    assert outcomes(out) == dict(zip(CASES, expected))


@pytest.mark.parametrize(
    "flag, line, cause",
    [
        ("baseline", GOOD, "has no status"),
        ("baseline", f"{GOOD} Fail", "has no status"),
        ("baseline", f"{GOOD},Fial", "'Fial' is not a status"),
        ("baseline", ",Fail", "no case's name"),
        ("baseline", f"{GOOD},Fail\n{GOOD},Crash", "here, but"),
        ("skips", "gl.(fog", "not a regular expression"),
        ("skips", "gl.fog  # slow", "a line of its own"),
        ("flakes", "*fog", "not a regular expression"),
        ("caselist", "gl.fgo.*", "did you mean 'gl.fog.*'"),
        ("caselist", "two words", "neither a case's name nor a pattern"),
    ],
)
def test_a_bad_line_is_named_by_number(run_on, tmp_path, out, flag, line, cause):
    path = write(tmp_path / "bad", f"# first\r\n\r\n{line}\r\n".encode("utf-16"))
    done = run_on("", GOOD, f"--{flag}", path)
    assert done.returncode == 2
    assert f"{path}:3" in done.stderr and cause in done.stderr
    assert not out.exists()


def test_failures_csv_is_a_case_list(blendcheck, tmp_path):
    path = write(tmp_path / "failures.csv", f"{STRUCK},Fail\n{GOOD},Crash\n")
    assert blendcheck("list", "--caselist", path).stdout.split() == [GOOD, STRUCK]


def test_an_empty_case_list_selects_nothing(blendcheck, tmp_path):
    done = blendcheck("list", "--caselist", write(tmp_path / "empty.txt", ""))
    assert (done.returncode, done.stdout) == (2, "")
