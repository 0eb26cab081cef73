"""A driver that misbehaves costs one case, and a signal costs none."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from run_tools import CASES, STRUCK, STRUCK_SCENE, all_pass, outcomes, records, write


@pytest.mark.parametrize(
    "fault, message, stderr",
    [
        ("crash", "signal 11", "wrapper: crashing on purpose\n"),
        ("abort", "signal 6", "wrapper: aborting on purpose\n"),
        ("exit", "exited with code 0", ""),
        ("lose_context", "context was lost", ""),
    ],
)
def test_a_crash_costs_one_case(run_on, read_cases, out, fault, message, stderr):
    done = run_on(fault, *CASES)
    assert done.returncode == 1
    assert outcomes(out) == all_pass(but="Crash")
    case = read_cases(out)[STRUCK]
    assert message in case["message"] and stderr in case["stderr"]
    assert message in done.stdout and stderr in done.stdout


def test_a_hang_costs_one_case(run_on, read_cases, out):
    assert run_on("hang", *CASES, "--timeout", 3, "--no-retry").returncode == 1
    assert outcomes(out) == all_pass(but="Timeout")
    assert "wrapper: hanging on purpose" in read_cases(out)[STRUCK]["stderr"]


def test_a_long_case_is_no_hang(run_on, read_cases, tmp_path, out):
    # Each draw takes 0.3 s, so even one play of the scene outlasts the timeout.
    text = STRUCK_SCENE + "repeat(7) { glRectf(-1, -1, 1, 1); }"
    scene = write(tmp_path / "long.scene", text)
    assert run_on("slow", scene, "--api", "gl", "--timeout", 2).returncode == 0
    assert read_cases(out)["gl.scene.long"]["seconds"] > 2


def test_without_a_context_it_stops_early_and_can_be_resumed(run_on, out):
    done = run_on("crash_for_good", *CASES)
    assert done.returncode == 3
    assert "stopped early: no context can be made any more" in done.stderr
    assert outcomes(out) == {CASES[0]: "Pass", CASES[1]: "Pass", STRUCK: "Crash"}
    assert records(out)[-1]["state"] == "stopped"
    assert run_on("", *CASES, "--resume").returncode == 1
    assert outcomes(out) == all_pass(but="Crash")


def test_a_crash_at_the_start_is_no_usable_driver(run_on):
    done = run_on("crash_at_start", *CASES)
    assert done.returncode == 3
    assert "signal 11" in done.stderr and "crashing on purpose" in done.stderr


def test_a_crash_at_shutdown_changes_no_result(run_on, out):
    assert run_on("crash_at_exit", *CASES).returncode == 0
    assert outcomes(out) == all_pass()


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def living_in_session(session):
    """The processes of a session, zombies apart."""
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, _, its_session = path.read_bytes().rsplit(b")", 1)[1].split()[:4]
        except OSError:
            continue
        if int(its_session) == session and state != b"Z":
            found.append(int(path.parent.name))
    return found


@pytest.fixture
def stuck(program, llvmpipe, wrapper_driver, out):
    """A run that has two results and hangs in its third case."""
    process = subprocess.Popen(
        [program, "run", *CASES, "-j1", "--timeout", "600", "--no-report", "-o", out]
        + ["--egl-library", wrapper_driver],
        env={**llvmpipe, "BLENDCHECK_FAULT": "hang"},
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    journal = out / "results.jsonl"
    with process:
        try:
            wait_until(lambda: journal.exists() and journal.read_text().count("\n") > 2)
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize(
    "send, number",
    [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM)],
    ids=["ctrl_c", "sigterm"],
)
def test_a_signal_leaves_valid_partial_results(stuck, run_on, out, send, number):
    send(stuck.pid, number)
    assert "Partial: 2 of 5 cases" in stuck.communicate()[0]
    assert stuck.returncode == -number
    assert not living_in_session(stuck.pid)
    assert outcomes(out) == dict.fromkeys(CASES[:2], "Pass")
    assert records(out)[-1]["state"] == "interrupted"
    assert "did not finish" in (out / "junit.xml").read_text()
    assert "partial" in (out / "summary.md").read_text()

    assert run_on("", *CASES, "--resume").returncode == 0
    assert outcomes(out) == all_pass()
    assert "did not finish" not in (out / "junit.xml").read_text()


def test_after_sigkill_no_worker_lingers_and_resume_finishes(stuck, run_on, out):
    assert len(living_in_session(stuck.pid)) == 2
    stuck.kill()
    wait_until(lambda: not living_in_session(stuck.pid))
    before = records(out)
    done = run_on("", *CASES, "--resume")
    assert done.returncode == 0 and "Resuming after 2 cases" in done.stdout
    assert records(out)[:3] == before
    assert outcomes(out) == all_pass()


@pytest.mark.parametrize("flags", [[], ["--resume"]])
def test_two_runs_cannot_share_a_folder(stuck, run_on, out, flags):
    before = records(out)
    done = run_on("", *CASES, *flags)
    assert done.returncode == 3 and "another run is writing" in done.stderr
    assert records(out) == before
