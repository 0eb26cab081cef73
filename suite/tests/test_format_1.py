"""Every release opens a results folder of format 1 whole.

format_1/ is what the first release wrote on llvmpipe. It is never written again.
"""

import json
import shutil
from pathlib import Path

import pytest
from run_tools import outcomes, records

FAILS = "gl.format.multisampled.with_scissor"
OUTCOMES = {
    FAILS: "Fail",
    "gl.smooth.polygon.size_50": "Warn",
    "gl.accum.operation.load": "Skip",
    "gl.accuracy.rgba8.fade.10": "Pass",
    "gl.sequence.change.blend": "Pass",
    "gl.blend.rgba8.add.src_alpha.one_minus_src_alpha": "Pass",
}


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format_1"), tmp_path / "old")


def rewrite(folder, lines):
    text = "".join(json.dumps(line) + "\n" for line in lines)
    (folder / "results.jsonl").write_text(text)


def test_report_shows_it(blendcheck, read_cases, old):
    done = blendcheck("report", old)
    assert (done.returncode, done.stderr) == (0, "")
    page = (old / "index.html").read_text()
    cases = read_cases(old)
    assert records(old)[0]["driver"]["renderer"] in page
    assert cases[FAILS]["images"]["difference"] in page
    assert cases["gl.smooth.polygon.size_50"]["rule"]["text"][:30] in page
    assert cases["gl.accum.operation.load"]["message"][:20] in page
    assert "10/255" in page


def test_compare_reads_it(blendcheck, old, tmp_path):
    assert blendcheck("compare", old, old, cwd=tmp_path).returncode == 0
    mended = shutil.copytree(old, tmp_path / "mended")
    passing = {"status": "Pass", "outcome": "Pass"}
    rewrite(
        mended, [r | passing if r.get("name") == FAILS else r for r in records(old)]
    )
    done = blendcheck("compare", mended, old, cwd=tmp_path)
    assert done.returncode == 1 and FAILS in done.stdout


def test_merge_keeps_all_of_it(blendcheck, read_cases, old, out):
    assert blendcheck("merge", old, "--no-report", "-o", out).returncode == 1
    assert outcomes(out) == OUTCOMES
    assert read_cases(out) == read_cases(old)
    images = list(old.glob("images/*"))
    assert len(images) == 12
    for path in [*images, old / "results.csv", old / "failures.csv"]:
        assert (out / path.relative_to(old)).read_bytes() == path.read_bytes()


def test_resume_finishes_it(blendcheck, old, out):
    # Only the same driver and release may resume a run, so the header gets today's.
    header, first, *others, _ = records(old)
    blendcheck("run", first["name"], "--no-report", "-o", out)
    header.update({key: records(out)[0][key] for key in ["driver", "suite"]})
    rewrite(old, [header, *others])

    done = blendcheck("run", *OUTCOMES, "--resume", "--no-report", "-o", old)
    assert done.returncode == 1 and "Resuming after 5 cases" in done.stdout
    assert records(old)[1:6] == others
    assert outcomes(old) == OUTCOMES
