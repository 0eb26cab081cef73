"""What changed from one run to another."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from .case import FAILING, Case
from .grouping import Group, group_failures
from .results import Run
from .words import amount, figure, percent

# In the order shown. Only the first makes `compare` exit 1.
KINDS = {
    "regression": "Regressions",
    "warning": "New warnings",
    "fix": "Fixes",
    "skipped": "Now skipped",
    "unskipped": "No longer skipped",
    "failing": "Still failing, but differently",
    "worse": "Still legal, less accurate",
    "better": "Still legal, more accurate",
    "pixels": "Still legal, other pixels",
    "removed": "Only in the first run",
    "added": "Only in the second run",
}
# Sums taken in another order differ in their last digits.
NOISE = 1e-9


class Change(NamedTuple):
    before: Case | None
    after: Case | None

    @property
    def case(self) -> Case:
        case = self.after or self.before
        assert case
        return case

    @property
    def summary(self) -> str:
        before, after = self
        if not before or not after:
            return self.case.status
        if before.status != after.status:
            return f"{before.status} to {after.status}"
        parts = []
        if before.grade != after.grade and before.grade and after.grade:
            parts.append(f"{before.grade} to {after.grade}")
        old, new = before.accuracy, after.accuracy
        if old and new and figure(old.max_error) != figure(new.max_error):
            errors = f"{figure(old.max_error)} to {amount(new.max_error, new.unit)}"
            parts.append(f"largest error {errors}")
        shares = [percent(each.correctly_rounded) for each in (old, new) if each]
        if len(set(shares)) == 2:
            parts.append(f"correctly rounded {shares[0]} to {shares[1]}")
        return ", ".join(parts) or "other pixels, similar figures"

    def shift(self) -> tuple[float, float]:
        """How much the largest error, then the share of misrounded values, grew."""
        old = self.before and self.before.accuracy
        new = self.after and self.after.accuracy
        if not old or not new:
            return 0, 0
        error = new.max_error - old.max_error
        missed = old.correctly_rounded - new.correctly_rounded
        return error if abs(error) > NOISE else 0, missed if abs(missed) > NOISE else 0


@dataclass
class Comparison:
    base: Run
    other: Run
    # Kind to its changes, worst first. Kinds with none are absent.
    changes: dict[str, list[Change]]
    unchanged: int
    # The regressions, by what they share.
    groups: list[Group]
    notes: list[str]

    @property
    def regressions(self) -> list[Change]:
        return self.changes.get("regression", [])


def _status_change(before: str, after: str) -> str:
    if after in FAILING:
        # A wrong image that became a crash or a hang got worse.
        return "failing" if before in ("Crash", "Timeout") else "regression"
    if after == "Skip":
        return "skipped"
    if before == "Skip":
        return "unskipped"
    return "warning" if before == "Pass" else "fix"


def _kind(change: Change, same_inputs: bool) -> str:
    before, after = change
    if not before or not after:
        return "removed" if before else "added"
    if before.status != after.status:
        return _status_change(before.status, after.status)
    if not same_inputs or after.status == "Skip":
        return ""
    shift = change.shift()
    if before.digest == after.digest and shift == (0, 0):
        return ""
    if after.status in FAILING:
        return "failing"
    return "worse" if shift > (0, 0) else "better" if shift < (0, 0) else "pixels"


def _notes(base: Run, other: Run) -> list[str]:
    notes = []
    seeds = base.header.get("seed"), other.header.get("seed")
    if seeds[0] != seeds[1]:
        notes.append(
            f"The seeds differ ({seeds[0]} and {seeds[1]}), so the inputs do too. "
            "Only statuses are compared."
        )
    if base.version != other.version:
        notes.append(
            f"The suite versions differ ({base.version} and {other.version}). "
            "A change may come from the suite, not the driver."
        )
    for run in base, other:
        if run.partial:
            notes.append(f"{run.folder} is a partial run. {run.partial}")
    return notes


def _regression_groups(other: Run, regressions: list[Change]) -> list[Group]:
    # The first run is the baseline here, whatever baseline the second was given.
    regressed = [replace(c.case, outcome=c.case.status) for c in regressions]
    passing = [case for case in other.cases if not case.standing]
    return group_failures(regressed + passing)


def compare_runs(base: Run, other: Run) -> Comparison:
    before = {case.name: case for case in base.cases}
    after = {case.name: case for case in other.cases}
    same_inputs = base.header.get("seed") == other.header.get("seed")
    found: dict[str, list[Change]] = {kind: [] for kind in (*KINDS, "")}
    for name in before | after:
        change = Change(before.get(name), after.get(name))
        found[_kind(change, same_inputs)].append(change)
    for kind in KINDS:
        found[kind].sort(key=lambda change: change.case.badness())
    found["worse"].sort(key=Change.shift, reverse=True)
    found["better"].sort(key=Change.shift)
    notes = _notes(base, other)
    if not before.keys() & after.keys():
        notes.append("The runs have no case in common, so nothing was compared.")
    return Comparison(
        base,
        other,
        {kind: found[kind] for kind in KINDS if found[kind]},
        len(found[""]),
        _regression_groups(other, found["regression"]),
        notes,
    )
