"""Runs blendcheck on the wrapper driver, and holds a fault against the sound run."""

import os
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "reports"))

from blendcheck_reports.case import Case  # noqa: E402
from blendcheck_reports.grouping import Group, group_failures  # noqa: E402
from blendcheck_reports.results import load_run  # noqa: E402
from blendcheck_reports.traits import ANY, traits_of  # noqa: E402

GRADES = ("exact", "faithful", "legal")


class CannotRun(Exception):
    pass


@dataclass(frozen=True)
class Fault:
    name: str
    verdict: str
    kind: str
    # `key` or `key=value`, between spaces; any one of them points at the fault.
    cause: str
    description: str

    def is_caused_by(self, key: str, value: str) -> bool:
        words = self.cause.split()
        return key in words or f"{key}={value}" in words


@dataclass
class Trial:
    """What became worse than on the sound driver. A case counts once, by its worst."""

    fault: Fault
    profile: str
    changed: int = 0
    failed: list[Case] = field(default_factory=list)
    warned: list[Case] = field(default_factory=list)
    downgraded: list[Case] = field(default_factory=list)
    # Crashes, timeouts and skips: these show a broken wrapper, not a detection.
    broken: list[Case] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)

    @property
    def detection(self) -> str:
        """`Fail`, `Warn`, `grade` or nothing."""
        found = {"Fail": self.failed, "Warn": self.warned, "grade": self.downgraded}
        return next((name for name, cases in found.items() if cases), "")

    @property
    def is_settled(self) -> bool:
        """Whether the verdict is met, so that no larger profile is needed."""
        if self.fault.verdict == "legal":
            return not self.failed
        is_forbidden = self.fault.verdict == "forbidden"
        return bool(self.failed if is_forbidden else self.detection)

    @property
    def pointing(self) -> str:
        """`trait` if the first group is headed by the cause, `also` if the line
        under its heading names it, `cases` if all of its cases have it, else `no`."""
        if not self.groups:
            return "no"
        group = self.groups[0]
        if any(
            self.fault.is_caused_by(key, value) or self._is_implied(key, value)
            for key, values in group.shared.items()
            for value in values
        ):
            return "trait"
        if any(self.fault.is_caused_by(*trait) for trait in group.suspects):
            return "also"
        has_cause = all(
            any(self.fault.is_caused_by(*trait) for trait in traits_of(case))
            for case in group.cases
        )
        return "cases" if has_cause else "no"

    def _is_implied(self, key: str, value: str) -> bool:
        """A heading may name a factor without its side, or only the feature."""
        sides = {"factor": ("src", "dst"), "any_src": ("src",), "any_dst": ("dst",)}
        if key in sides:
            return any(self.fault.is_caused_by(side, value) for side in sides[key])
        return value == ANY and key != "equation" and f"{key}=" in self.fault.cause


class Bench:
    def __init__(self, build: Path, output: Path, resumes: bool) -> None:
        self.program = build / "suite" / "blendcheck"
        self.wrapper = build / "harness" / "tests" / "wrapper"
        self.output = output
        self.resumes = resumes
        self._sound: dict[tuple[str, ...], dict[str, Case]] = {}
        for path in self.program, self.wrapper / "list_faults":
            if not path.is_file():
                raise CannotRun(f"{path} is missing; build with -Dtests=enabled")

    def faults(self) -> list[Fault]:
        listing = subprocess.check_output([self.wrapper / "list_faults"], text=True)
        return [Fault(*line.split("\t")) for line in listing.splitlines()]

    def _run(self, name: str, profile: str, patterns: Sequence[str]) -> dict[str, Case]:
        folder = self.output / profile / (name or "sound")
        arguments = ["run", *patterns, "--profile", profile, "-o", str(folder)]
        arguments += ["--egl-library", str(self.wrapper / "libEGL_wrapper.so")]
        arguments += ["--no-report", "--images", "none", "--no-retry"]
        run = None
        if self.resumes and (folder / "results.jsonl").is_file():
            run = load_run(folder)
        if not run or run.partial or run.header.get("arguments") != arguments:
            driver = {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"}
            # The wrapper covers EGL only, so the cases that need GLX are left to skip.
            environment = os.environ | driver | {"BLENDCHECK_FAULT": name}
            environment.pop("DISPLAY", None)
            folder.parent.mkdir(parents=True, exist_ok=True)
            done = subprocess.run(
                [self.program, *arguments],
                env=environment,
                capture_output=True,
                errors="replace",
            )
            if done.returncode not in (0, 1):
                raise CannotRun(f"{folder.name} on {profile}: {done.stderr.strip()}")
            run = load_run(folder)
        return {case.name: case for case in run.cases}

    def trial(self, fault: Fault, profile: str, patterns: Sequence[str]) -> Trial:
        key = (profile, *patterns)
        if key not in self._sound:
            self._sound[key] = self._run("", profile, patterns)
        return compare(
            Trial(fault, profile),
            self._sound[key],
            self._run(fault.name, profile, patterns),
        )


def compare(trial: Trial, sound: dict[str, Case], faulty: dict[str, Case]) -> Trial:
    passing = []
    for name, case in faulty.items():
        before = sound[name]
        trial.changed += bool(case.digest) and case.digest != before.digest
        if case.status == "Pass":
            passing.append(case)
        if case.status == before.status == "Pass":
            if case.grade in GRADES and before.grade in GRADES:
                if GRADES.index(case.grade) > GRADES.index(before.grade):
                    trial.downgraded.append(case)
        elif case.status in (before.status, "Pass"):
            continue
        elif case.status == "Fail":
            trial.failed.append(case)
        elif case.status != "Warn":
            trial.broken.append(case)
        elif before.status == "Pass":
            trial.warned.append(case)
    # What the sound driver also gets wrong is left out, as by a baseline.
    trial.groups = group_failures(passing + trial.failed + trial.warned)
    return trial
