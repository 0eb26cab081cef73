"""How scripts/faults counts a faulty run against the sound one."""

import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parent.parent))

from fault_trials import Case, Fault, Group, Trial, compare  # noqa: E402


def case(name, status="Pass", grade="exact", digest="0", **traits):
    record = {"name": f"gl.blend.{name}", "status": status, "grade": grade}
    return Case.from_record({**record, "digest": digest, "traits": traits})


def trial_of(sound, faulty, verdict="forbidden", cause="src=one"):
    return compare(
        Trial(Fault("fault", verdict, "table", cause, ""), "quick"),
        {each.name: each for each in sound},
        {each.name: each for each in faulty},
    )


@pytest.mark.parametrize(
    "before, after, detection",
    [
        (("Pass", "exact"), ("Fail", ""), "Fail"),
        (("Warn", "legal"), ("Fail", ""), "Fail"),
        (("Pass", "exact"), ("Warn", "legal"), "Warn"),
        (("Pass", "exact"), ("Pass", "faithful"), "grade"),
        (("Pass", "legal"), ("Pass", "exact"), ""),
        (("Fail", ""), ("Fail", ""), ""),
        (("Fail", ""), ("Warn", "legal"), ""),
        (("Pass", "exact"), ("Crash", ""), ""),
    ],
)
def test_only_a_worse_result_is_a_detection(before, after, detection):
    trial = trial_of([case("a", *before)], [case("a", *after, digest="1")])
    assert trial.detection == detection
    assert trial.changed == 1
    assert bool(trial.broken) == (after[0] == "Crash")


@pytest.mark.parametrize(
    "verdict, status, is_settled",
    [
        ("forbidden", "Warn", False),
        ("forbidden", "Fail", True),
        ("tolerated", "Pass", False),
        ("tolerated", "Warn", True),
        ("legal", "Warn", True),
        ("legal", "Fail", False),
    ],
)
def test_each_verdict_asks_for_its_own_status(verdict, status, is_settled):
    assert trial_of([case("a")], [case("a", status)], verdict).is_settled == is_settled


@pytest.mark.parametrize(
    "cause, pointing",
    [("src=one", "trait"), ("format=rgba8", "cases"), ("src=zero logic_op", "no")],
)
def test_the_first_group_is_held_against_the_cause(cause, pointing):
    def run(status):
        return [
            case(
                f"{src}{i}", status if src == "one" else "Pass", src=src, format="rgba8"
            )
            for src in ("one", "zero", "dst_color")
            for i in range(10)
        ]

    assert trial_of(run("Pass"), run("Fail"), cause=cause).pointing == pointing


@pytest.mark.parametrize(
    "key, pointing", [("factor", "trait"), ("any_src", "trait"), ("any_dst", "no")]
)
def test_a_heading_may_widen_the_factor_but_not_change_its_side(key, pointing):
    trial = trial_of([], [], cause="src=one")
    trial.groups = [Group("new", "Fail", {key: ["one"]}, [case("a", "Fail")])]
    assert trial.pointing == pointing


def test_a_cause_under_the_heading_counts_apart():
    trial = trial_of([], [], cause="fog")
    cases = [case("a", "Fail", fog="exp")]
    trial.groups = [Group("new", "Fail", {}, cases, suspects=[("fog", "exp")])]
    assert trial.pointing == "also"
