"""`report` on whole, partial, damaged and unwritable folders."""

import copy
import json
import random

import pytest
import synthetic
from blendcheck_reports.errors import BadInput
from blendcheck_reports.report import write_report
from blendcheck_reports.results import load_run
from report_tools import PACKAGE_PARENT, build_report, reports
from synthetic import case, failed, plotted, write_run

HEADER = b'{"type": "header", "format": 1}\n'
CASE = b'{"type": "case", "name": "gl.blend.a", "status": "Pass"}\n'


@pytest.mark.parametrize(
    "content, cause",
    [
        (b"", "is empty"),
        (CASE, "line 1: not a header"),
        (b'{"type": "header", "format": 2, "driver": 7}\n', "format 2, from a newer"),
        (HEADER + CASE[:20] + b"\n" + CASE, "line 2: not JSON"),
        (HEADER + b"\xff\n", "line 2: not UTF-8"),
        (HEADER + CASE + b"[]\n", "line 3: not a JSON object"),
        (HEADER + b"[" * 100000 + b"\n", "line 2: nested too deeply"),
        (HEADER + CASE.replace(b"Pass", b"Fine"), "status is 'Fine'"),
        (HEADER + b'{"type": "case", "status": "Pass"}\n', "name is missing"),
        (HEADER + CASE.replace(b"}", b', "x": NaN}'), "NaN is not JSON"),
        (
            HEADER + CASE.replace(b"}", b', "traits": {"src": 1}}'),
            "traits.src is not a string",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_is_named(tmp_path, content, cause):
    (tmp_path / "results.jsonl").write_bytes(content)
    done = reports("report", tmp_path)
    assert done.returncode == 2
    assert cause in done.stderr and "results.jsonl" in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["results.jsonl"]


def test_a_missing_folder_is_named(tmp_path):
    for folder, cause in (tmp_path / "no", "not exist"), (tmp_path, "no results.jsonl"):
        done = reports("report", folder)
        assert done.returncode == 2 and cause in done.stderr


@pytest.mark.parametrize(
    "end, tail, words",
    [
        (None, "", "no last line"),
        (None, '{"type": "case", "na', "cut short"),
        ({"state": "interrupted"}, "", "It was interrupted"),
        ({"state": "stopped", "message": "device lost"}, "", "stopped: device lost"),
        ({}, "", "Lines are missing"),
    ],
)
def test_a_partial_run_says_so(tmp_path, end, tail, words):
    write_run(tmp_path, [case("gl.blend.a")], end, selection={"count": 5})
    with (tmp_path / "results.jsonl").open("a") as file:
        file.write(tail)
    page = build_report(tmp_path).read_text()
    assert words in page and "1 of 5 cases" in page and "No failures so far" in page


@pytest.mark.parametrize(
    "changes, verdict",
    [
        ({}, "No failures"),
        ({"status": "Skip"}, "Nothing was tested"),
        ({"status": "Timeout"}, "1 failure"),
        ({"status": "Warn", "outcome": "Fail"}, "1 failure"),
        ({"status": "Fail", "outcome": "ExpectedFail"}, "No new failures"),
        ({"outcome": "UnexpectedImprovement(Pass)"}, "1 unexpected pass"),
    ],
)
def test_the_verdict_follows_the_outcome(tmp_path, changes, verdict):
    write_report(write_run(tmp_path, [case("gl.blend.a", **changes)]))
    assert f'id="verdict">{verdict}<' in (tmp_path / "index.html").read_text()


def test_unknown_lines_and_keys_are_ignored_and_the_last_result_counts(tmp_path):
    first = case("gl.blend.a")
    write_run(tmp_path, [failed(first), {"type": "note"}, {**first, "later": [{}]}])
    run = load_run(tmp_path)
    assert [each.status for each in run.cases] == ["Pass"] and not run.partial


def test_images_outside_the_folder_are_not_used(tmp_path):
    secret = tmp_path / "secret.png"
    secret.write_bytes(synthetic.png(1))
    images = {"driver": "../secret.png", "reference": str(secret), "difference": "link"}
    folder = write_run(tmp_path / "run", [case("gl.blend.a", images=images)])
    (folder / "link").symlink_to(secret)
    assert load_run(folder).cases[0].images == {}


def test_a_rebuild_removes_its_stale_files_only(tmp_path):
    build_report(write_run(tmp_path, synthetic.matrix(300)))
    (tmp_path / "report" / "notes.txt").write_text("mine")
    build_report(write_run(tmp_path, synthetic.matrix(3)))
    names = {path.name for path in (tmp_path / "report").iterdir()}
    assert {"records-0.js", "notes.txt"} <= names and "records-1.js" not in names


def test_an_unwritable_page_exits_3_and_leaves_no_temporary_file(tmp_path):
    (write_run(tmp_path, []) / "index.html").mkdir()
    done = reports("report", tmp_path)
    assert done.returncode == 3 and "cannot write" in done.stderr
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("module", ["jinja2", "pygal"])
def test_a_missing_module_names_its_package(tmp_path, module):
    hide = f"import sys; sys.modules['{module}'] = None"
    (tmp_path / "sitecustomize.py").write_text(hide)
    path = f"{tmp_path}:{PACKAGE_PARENT}"
    done = reports("report", write_run(tmp_path, []), env={"PYTHONPATH": path})
    assert done.returncode == 4 and f"python3-{module}" in done.stderr


def places(value):
    """Every (container, key) within a record, but few of a long list's."""
    keys = list(value) if isinstance(value, dict) else range(min(len(value), 2))
    for key in keys:
        yield value, key
        if isinstance(value[key], (dict, list)):
            yield from places(value[key])


def test_any_wrong_value_gives_a_page_or_a_message(tmp_path):
    kinds = {record.get("labels", {}).get("plot"): record for record in plotted()}
    write_run(tmp_path, [*kinds.values(), failed(next(synthetic.matrix(1)))])
    path = tmp_path / "results.jsonl"
    whole = [json.loads(line) for line in path.read_text().splitlines()]
    odd = [None, "", "nan", "-inf", "\ud800\0", -1, 0, 1e308, 10**400, [], {}, True]
    rng = random.Random(3)
    pages = 0
    for _ in range(60):
        records = copy.deepcopy(whole)
        container, key = rng.choice(list(places(rng.choice(records))))
        container[key] = rng.choice(odd)
        path.write_text("".join(json.dumps(record) + "\n" for record in records))
        try:
            write_report(tmp_path)
            pages += 1
        except BadInput as error:
            assert "line" in str(error) or "newer" in str(error)
    assert 0 < pages < 60
