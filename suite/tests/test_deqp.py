"""blendcheck as a dEQP binary: under piglit, and under deqp-runner's calls replayed."""

import json
import re
import subprocess
from xml.etree import ElementTree

import pytest
from run_tools import CASES, GOOD, NO_DISPLAY, SKIPPED, STRUCK, WARNS, write

RUNNER_FLAGS = """--deqp-log-flush=disable --deqp-log-images disable
    --deqp-shadercache-filename cache.bin --deqp-shadercache-truncate=disable
    --deqp-surface-width=256 --deqp-surface-height=256 --deqp-surface-type=pbuffer
    --deqp-visibility=hidden --deqp-gl-config-name=rgba8888d24s8ms0
    --deqp-watchdog=enable""".split()
RESULT = re.compile(r"^Test case '(.*)'\.\.\n  (\w+) \(.+\)\n", re.M)


@pytest.fixture
def deqp(blendcheck, wrapper_driver, tmp_path):
    """Gives the exit code, the results in order, and the log's texts by case."""

    def call(*flags, fault=""):
        done = blendcheck(
            *[*flags, *RUNNER_FLAGS, "--deqp-log-filename", "log.qpa"],
            *["--egl-library", wrapper_driver],
            env={"BLENDCHECK_FAULT": fault, **NO_DISPLAY},
            cwd=tmp_path,
        )
        assert done.stderr == ""
        for line in RESULT.sub("", done.stdout).splitlines():
            assert line.startswith("# ")
        results = RESULT.findall(done.stdout)
        return done.returncode, results, read_log(tmp_path / "log.qpa", results)

    return call


def read_log(path, results):
    log = path.read_text(encoding="utf-8")
    markers = re.findall(r"^#((?:begin|end)\w+)", log, re.M)
    per_case = ["beginTestCaseResult", "endTestCaseResult"]
    assert markers == ["beginSession", *per_case * len(results), "endSession"]
    texts = {}
    documents = re.findall(r"^#beginTestCaseResult (\S+)\n(.*?)^#end", log, re.M | re.S)
    for (name, document), result in zip(documents, results, strict=True):
        root = ElementTree.fromstring(document.encode())
        assert (name, root.find("Result").get("StatusCode")) == result
        assert (root.tag, root.get("CasePath")) == ("TestCaseResult", name)
        texts[name] = [text.text for text in root.iter("Text")]
    return texts


PROBE = "--deqp-case=gl.info.renderer,gl.info.version,gl.info.extensions"


def test_the_probe_gives_the_raw_strings(deqp):
    code, results, texts = deqp(PROBE)
    assert (code, [status for _, status in results]) == (0, ["Pass"] * 3)
    assert texts["gl.info.renderer"][0].startswith("llvmpipe")
    assert "Mesa" in texts["gl.info.version"][0]
    assert "GL_ARB_multisample" in texts["gl.info.extensions"]
    assert len(deqp("--deqp-case=es2.info.*")[1]) == 4


def test_the_probe_survives_odd_strings(deqp):
    texts = deqp(PROBE, fault="odd_strings")[2]
    assert texts["gl.info.renderer"][0].startswith("=1+1 <script>")


@pytest.mark.parametrize(
    "flags, fault", [([], "crash_at_start"), (["--expect-renderer=Radeon"], "")]
)
def test_without_the_driver_nothing_passes(deqp, flags, fault):
    for selection in [PROBE, f"--deqp-case={GOOD}"]:
        code, results, _ = deqp(selection, *flags, fault=fault)
        assert (code, {status for _, status in results}) == (1, {"InternalError"})


@pytest.mark.parametrize(
    "fault, status, code",
    [
        ("", "Pass", 0),
        ("crash_at_exit", "Pass", 0),
        ("wrong", "Fail", 1),
        ("crash_loudly", "InternalError", 1),
    ],
)
def test_a_case_list_runs_each_case_once(deqp, tmp_path, fault, status, code):
    write(tmp_path / "list", "\n".join([*reversed(CASES), GOOD]))
    expected = [(name, status if name == STRUCK else "Pass") for name in CASES]
    assert deqp("--deqp-caselist-file", "list", fault=fault)[:2] == (code, expected)


def test_warnings_and_skips_are_no_failures(deqp):
    code, results, _ = deqp(f"--deqp-case={WARNS},{SKIPPED}")
    assert code == 0
    assert dict(results) == {WARNS: "QualityWarning", SKIPPED: "NotSupported"}
    assert deqp(f"--deqp-case={WARNS}", "--warn-as-fail")[:2] == (1, [(WARNS, "Fail")])


def test_a_name_of_no_case_is_no_success(deqp):
    assert deqp("--deqp-case=gl.gone")[:2] == (1, [])
    assert deqp(f"--deqp-case=gl.gone,{GOOD}")[:2] == (0, [(GOOD, "Pass")])


TRIE = "{es3{blend{rgba8{add{one{zero},dst_color{zero}},min}}}}"


@pytest.mark.parametrize(
    "flag",
    [
        "--deqp-caselist-file=trie",
        "--deqp-caselist=" + TRIE,
        f"--deqp-case=es3.blend.rgba8.mi?,{GOOD},es3.blend.rgba8*add.dst_color.zero",
    ],
)
def test_tries_and_globs(blendcheck, tmp_path, flag):
    write(tmp_path / "trie", (TRIE + "\r\n").encode("utf-16"))
    done = blendcheck(flag, "--deqp-runmode=stdout-caselist", cwd=tmp_path)
    names = re.findall("^TEST: (.*)", done.stdout, re.M)
    assert sorted(names) == [STRUCK, GOOD, "es3.blend.rgba8.min"]


@pytest.mark.parametrize(
    "flag, cause",
    [
        ("--deqp-caselist={gl{fog}", "lacks a }"),
        ("--deqp-caselist={gl}}", "after its last }"),
        ("--deqp-cases=gl.*", "did you mean --deqp-case?"),
        ("--deqp-stdin-caselist", "no flag"),
        ("--deqp-fraction=0,2", "no flag"),
    ],
)
def test_a_selection_that_is_not_understood_runs_nothing(blendcheck, flag, cause):
    done = blendcheck(flag)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr


def test_the_export_is_the_list_with_its_groups(blendcheck, tmp_path):
    flags = ["--deqp-runmode=txt-caselist", "--deqp-caselist-export-file=cases.txt"]
    assert blendcheck(*flags, "--profile=quick", cwd=tmp_path).returncode == 0
    groups, names = {""}, []
    for line in (tmp_path / "cases.txt").read_text().splitlines():
        kind, name = re.fullmatch(r"(GROUP|TEST): (\S+)", line).groups()
        assert name.rpartition(".")[0] in groups
        groups.add(name) if kind == "GROUP" else names.append(name)
    assert names == blendcheck("list", "--profile=quick").stdout.split()


def test_piglit_runs_it(program, llvmpipe, wrapper_driver, tmp_path):
    # piglit has the list written to the program's own folder.
    (tmp_path / "blendcheck").symlink_to(program)
    (tmp_path / "wrapper.so").symlink_to(wrapper_driver)
    expected = {GOOD: "pass", STRUCK: "fail", WARNS: "warn", SKIPPED: "skip"}
    subprocess.run(
        ["piglit", "run", "deqp_gles2", tmp_path / "out"]
        + [f"--include-tests=^{name}$" for name in expected],
        env={
            **llvmpipe,
            **NO_DISPLAY,
            "BLENDCHECK_FAULT": "wrong",
            "PIGLIT_COMPRESSION": "none",
            "PIGLIT_DEQP_GLES2_BIN": tmp_path / "blendcheck",
            "PIGLIT_DEQP_GLES2_EXTRA_ARGS": "--egl-library ./wrapper.so",
        },
        check=True,
    )
    tests = json.loads((tmp_path / "out" / "results.json").read_text())["tests"]
    results = {name.replace("@", "."): test["result"] for name, test in tests.items()}
    assert results == expected
