"""--shard under GNU parallel, and `blendcheck merge`."""

import json
import shutil
import subprocess

import pytest
from run_tools import CASES, OVER, STRUCK
from run_tools import all_pass, outcomes, records, snapshot, timeless


@pytest.mark.parametrize("selection", [["--profile=quick"], ["--profile=full"], CASES])
def test_shards_split_a_selection_evenly(blendcheck, selection):
    def names(*flags):
        return blendcheck("list", *selection, *flags).stdout.split()

    shards = [names("--shard", f"{k}/3") for k in [1, 2, 3]]
    assert sorted(sum(shards, [])) == sorted(names())
    assert max(map(len, shards)) - min(map(len, shards)) <= 1 + len(shards[0]) // 10


def test_a_costly_case_gets_a_shard_to_itself(blendcheck):
    costly = OVER.replace("blend", "exhaustive")
    for cases in [[costly, *CASES], [*reversed(CASES), costly]]:
        assert blendcheck("list", *cases, "--shard=1/2").stdout.split() == [costly]


@pytest.fixture(scope="module")
def originals(program, llvmpipe, wrapper_driver, tmp_path_factory):
    folder = tmp_path_factory.mktemp("shards")
    done = subprocess.run(
        ["parallel", "--quote", "--jobs", "3", program, "run", *CASES, "--no-report"]
        + ["--egl-library", wrapper_driver, "--shard", "{}/3", "-o", "shard-{}"]
        + [":::", "1", "2", "3"],
        env={**llvmpipe, "BLENDCHECK_FAULT": "wrong", "PARALLEL_HOME": folder},
        cwd=folder,
    )
    assert done.returncode == 1, "the number of jobs that failed"
    return folder


@pytest.fixture
def shards(originals, tmp_path):
    """Three folders; the one with the Fail is the last."""
    copies = [shutil.copytree(f, tmp_path / f.name) for f in originals.glob("shard-*")]
    return sorted(copies, key=lambda folder: STRUCK in outcomes(folder))


@pytest.fixture
def merge(blendcheck, out):
    return lambda *folders: blendcheck("merge", *folders, "--no-report", "-o", out)


def test_merged_shards_are_the_whole_run(blendcheck, run_on, read_cases, shards, out):
    merged = out.with_name("merged")
    done = blendcheck("merge", *shards, "-o", merged)
    assert (done.returncode, done.stderr) == (1, "")
    run_on("wrong", *CASES)
    assert timeless(read_cases(merged)) == timeless(read_cases(out))
    for name in ["failures.csv", *read_cases(out)[STRUCK]["images"].values()]:
        assert (merged / name).read_bytes() == (out / name).read_bytes()
    header, *_, end = records(merged)
    assert header["selection"] == records(out)[0]["selection"]
    assert (header["merged_shards"], end["state"]) == (3, "complete")
    assert STRUCK in (merged / "index.html").read_text()


def test_a_missing_shard_is_reported_until_it_is_made_up(
    blendcheck, merge, run_on, shards, out
):
    done = merge(*shards[:2])
    assert done.returncode == 1
    assert f"shard {shards[2].name[-1]}/3 is missing" in done.stderr
    assert f"Partial: {len(outcomes(out))} of 5 cases" in done.stdout
    again = blendcheck("merge", out, "--no-report", "-o", out.with_name("again"))
    assert again.returncode == 1 and "Partial" in again.stdout

    assert run_on("", *CASES, "--resume").returncode == 0
    assert outcomes(out) == all_pass()


def test_a_killed_shard_is_reported(merge, shards, out):
    journal = shards[2] / "results.jsonl"
    journal.write_text(journal.read_text().splitlines()[0] + '\n{"type":"ca')
    done = merge(*shards)
    assert done.returncode == 1 and f"{shards[2]} is partial" in done.stderr
    assert STRUCK not in outcomes(out)


def test_a_doubled_shard_is_reported_and_hides_no_failure(merge, run_on, shards, out):
    run_on("", *CASES, "--shard", f"{shards[2].name[-1]}/3")
    passing = out.rename(out.with_name("passing"))
    assert merge(*shards[:2], passing).returncode == 0
    done = merge(*shards[:2], passing, passing)
    assert done.returncode == 1 and "is doubled" in done.stderr
    for folders in [[passing, *shards], [*shards, passing]]:
        merge(*folders)
        assert outcomes(out) == all_pass(but="Fail")


@pytest.mark.parametrize(
    "arguments, env, cause",
    [
        ([*CASES, "--shard=1/3"], {"GALLIUM_DRIVER": "softpipe"}, "another driver"),
        ([*CASES, "--shard=1/4"], {}, "another number of shards"),
        ([*CASES[1:], "--shard=1/3"], {}, "another selection"),
    ],
)
def test_merge_refuses_another_run(merge, run_on, shards, out, arguments, env, cause):
    run_on("", *arguments, env=env)
    done = merge(*shards, out.rename(out.with_name("other")))
    assert done.returncode == 2 and cause in done.stderr
    assert not out.exists()


def test_merge_refuses_a_driver_that_lacks_an_api(merge, shards):
    header = records(shards[1])[0]
    header["driver"].update(apis={}, lacks={"es3": "no such context"})
    (shards[1] / "results.jsonl").write_text(json.dumps(header) + "\n")
    done = merge(*shards)
    assert done.returncode == 2 and "only one of them has es3" in done.stderr


def test_merge_refuses_bad_folders(blendcheck, merge, shards, tmp_path):
    before = snapshot(tmp_path)
    assert blendcheck("merge", *shards, "-o", f"{shards[0]}/.").returncode == 2
    done = merge(*shards, tmp_path / "none")
    assert done.returncode == 2 and "none/results.jsonl" in done.stderr
    assert snapshot(tmp_path) == before


def test_an_empty_shard_is_no_error(merge, run_on, out):
    folders = []
    for k in [1, 2]:
        assert run_on("", STRUCK, "--shard", f"{k}/2").returncode == 0
        folders.append(out.rename(out.with_name(str(k))))
    assert merge(*folders).returncode == 0
    assert outcomes(out) == {STRUCK: "Pass"}
