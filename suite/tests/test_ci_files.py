"""junit.xml, summary.md and the CSV files, also with hostile text."""

import re
from xml.etree import ElementTree

from run_tools import CASES, GOOD, NO_DISPLAY, SKIPPED, STRUCK, STRUCK_SCENE, WARNS
from run_tools import OVER, outcomes, records, write

# What Jenkins's junit-10.xsd allows, of what a run might write.
ATTRIBUTES = {
    "testsuites": {"name", "time", "tests", "failures", "errors"},
    "testsuite": {"name", "tests", "failures", "errors", "skipped", "time"},
    "properties": set(),
    "property": {"name", "value"},
    "testcase": {"name", "classname", "time"},
    "failure": {"type", "message"},
    "error": {"type", "message"},
    "skipped": {"type", "message"},
    "system-out": set(),
}


def junit_suite(folder):
    root = ElementTree.parse(folder / "junit.xml").getroot()
    for element in root.iter():
        assert set(element.attrib) <= ATTRIBUTES[element.tag]
        assert re.fullmatch(r"\d+(\.\d{1,3})?", element.get("time", "0"))
    (suite,) = root
    for key, tag in [
        ("tests", "testcase"),
        ("failures", "failure"),
        ("errors", "error"),
        ("skipped", "skipped"),
    ]:
        assert int(suite.get(key)) == len(list(suite.iter(tag)))
    return suite


def test_each_outcome_has_its_element_and_its_row(run_on, tmp_path, out):
    inexact = [OVER, OVER.replace("es3", "es2")]
    baseline = write(tmp_path / "old.csv", f"{inexact[1]},Fail")
    flags = ["--require", "exact", "--baseline", baseline, "--no-retry"]
    run_on("crash", GOOD, STRUCK, SKIPPED, *inexact, *flags, env=NO_DISPLAY)

    cases = {case.get("name"): case for case in junit_suite(out).iter("testcase")}
    assert {name: [child.tag for child in case] for name, case in cases.items()} == {
        GOOD: [],
        STRUCK: ["error"],
        SKIPPED: ["skipped"],
        inexact[0]: ["failure"],
        inexact[1]: ["skipped"],
    }
    assert cases[STRUCK].get("classname") == "es3.blend"
    assert "crashing on purpose" in cases[STRUCK][0].text

    summary = (out / "summary.md").read_text()
    assert summary.startswith("## blendcheck: 2 unexpected\n")
    assert "| 1 | 1 | 0 | 2 | 1 | 0 | 1 |" in summary
    rows = re.findall(r"^\| `(.*)` \| (\w+) \|", summary, re.M)
    assert rows == [(STRUCK, "Crash"), (inexact[0], "Fail")]


def test_a_warning_passes_with_its_message(run_on, out):
    run_on("", WARNS)
    assert junit_suite(out).findtext("testcase/system-out").startswith("Warn: ")
    assert "all as expected" in (out / "summary.md").read_text()


def test_the_summary_stays_short(run_on, out):
    pattern = "es3.blend.rgba8.add.*_alpha.*"
    done = run_on("incomplete_framebuffer", pattern, "--no-retry")
    summary = (out / "summary.md").read_text()
    assert f"And {len(outcomes(out)) - 25} more" in summary
    assert len(summary.splitlines()) < 40
    assert done.stdout.count("    replay  ") == 10


def test_a_partial_run_is_not_green(run_on, out):
    run_on("crash_for_good", *CASES)
    assert junit_suite(out).find("testcase[@name='run']/error") is not None


def test_a_drivers_strings_stay_text(run_on, out):
    done = run_on("odd_strings", GOOD)
    assert done.returncode == 0 and not re.search("[\0-\t\v-\x1f]", done.stdout)
    start = "=1+1 <script>alert(\"renderer\")</script> 'odd', ]]> &amp; "
    assert records(out)[0]["driver"]["renderer"].startswith(start)
    renderer = junit_suite(out).find("properties/property[@name='renderer']")
    assert renderer.get("value").startswith(start)

    line = (out / "summary.md").read_text().splitlines()[2]
    assert "&lt;script&gt;" in line and "second line" in line
    assert not re.search(r"[<>\0-\x1f]|(?<!\\)[\[\]`*_|]", line)


def test_a_drivers_stderr_stays_text_and_short(run_on, read_cases, out):
    done = run_on("crash_loudly", STRUCK)
    assert "\x1b" not in done.stdout
    stderr = read_cases(out)[STRUCK]["stderr"]
    assert len(stderr) <= 4000 and stderr.endswith("#endSession\n")
    assert "=1+1 <b>]]> &amp; " in junit_suite(out).findtext("testcase/error")


def test_a_files_name_is_no_formula(run_on, read_cases, tmp_path, out):
    name = '=SUM(1;2),"<b>"\n|é.scene'
    write(tmp_path / name, STRUCK_SCENE)
    assert run_on("wrong", name, "--api", "gl", cwd=tmp_path).returncode == 1
    for table in ["results.csv", "failures.csv"]:
        text = (out / table).read_text()
        assert re.fullmatch(r"gl\.scene\.[a-z0-9_]+,Fail(,[\d.]+)?\n", text)
    assert [case["file"] for case in read_cases(out).values()] == [name]
    assert junit_suite(out).get("failures") == "1"
