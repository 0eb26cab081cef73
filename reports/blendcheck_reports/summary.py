"""The verdict and the tables of the overview."""

from collections import Counter, defaultdict
from typing import Callable, Iterable, NamedTuple, Sequence, TypeVar

from .case import Case, Loss
from .findings import image_count
from .results import Run
from .words import METHODS, api_rank, format_rank, natural, plural

Key = TypeVar("Key")
IMPROVED = "UnexpectedImprovement(Pass)"


class Verdict(NamedTuple):
    # The status whose colour it takes.
    tone: str
    headline: str
    detail: str


class Tally(NamedTuple):
    """Statuses and accuracy over some cases."""

    name: str
    statuses: Counter[str]
    grades: Counter[str]
    # By unit: steps and ULPs do not compare.
    max_errors: dict[str, float]
    correctly_rounded: float | None


class LossRow(NamedTuple):
    work: str
    case: Case
    loss: Loss


def split(cases: Iterable[Case], key: Callable[[Case], Key]) -> dict[Key, list[Case]]:
    parts = defaultdict(list)
    for case in cases:
        parts[key(case)].append(case)
    return dict(parts)


def verdict(run: Run) -> Verdict:
    standings = Counter(case.standing for case in run.cases)
    ran = sum(case.status != "Skip" for case in run.cases)
    improved = sum(case.outcome == IMPROVED for case in run.cases)
    asides = [
        plural(count, noun)
        for count, noun in (
            (standings["flaky"], "flaky result"),
            (standings["warning"], "warning"),
            (standings["known"], "known failure"),
            (len(run.cases) - ran, "skip"),
        )
        if count
    ]
    detail = ", ".join([f"{plural(ran, 'case')} ran", *asides]) + "."
    so_far = " so far" if run.partial else ""
    new = "new " if standings["known"] else ""
    if standings["new"]:
        headline = plural(standings["new"], f"{new}failure")
        return Verdict("Fail", headline + so_far, detail)
    if improved:
        headline = plural(improved, "unexpected pass", "unexpected passes")
        return Verdict("Warn", headline + so_far, f"{detail} Update the baseline.")
    if not ran:
        return Verdict("Skip", "Nothing was tested", detail)
    tone = "Warn" if run.partial or standings["flaky"] else "Pass"
    return Verdict(tone, f"No {new}failures{so_far}", detail)


def tally(name: str, cases: Sequence[Case]) -> Tally:
    measured = [case.accuracy for case in cases if case.accuracy]
    max_errors: dict[str, float] = {}
    for accuracy in measured:
        max_errors[accuracy.unit] = max(
            max_errors.get(accuracy.unit, 0), accuracy.max_error
        )
    # Each case counts once, or a single sweep would outweigh all the others.
    rounded = sum(accuracy.correctly_rounded for accuracy in measured)
    return Tally(
        name,
        Counter(case.status for case in cases),
        Counter(case.grade for case in cases if case.grade),
        max_errors,
        rounded / len(measured) if measured else None,
    )


def family_tallies(cases: Sequence[Case]) -> list[Tally]:
    families = split(cases, lambda case: case.family)
    return [tally(name, families[name]) for name in sorted(families)]


def format_tallies(cases: Sequence[Case]) -> list[Tally]:
    formats = split((c for c in cases if c.format), lambda case: case.format)
    return [tally(name, formats[name]) for name in sorted(formats, key=format_rank)]


def skip_reasons(cases: Sequence[Case]) -> list[tuple[str, list[Case]]]:
    skipped = (case for case in cases if case.status == "Skip")
    reasons = split(skipped, lambda case: case.message or "No reason given")
    return sorted(reasons.items(), key=lambda item: (-len(item[1]), item[0]))


def _work(case: Case) -> str:
    method = case.labels.get("method", "")
    if case.plot == "fade":
        return f"Fade at {case.labels.get('alpha', '?')}"
    if case.plot == "effect":
        effect = case.labels.get("effect", "effect").replace("_", " ").capitalize()
        return f"{effect} by {METHODS.get(method, method + 'ing')}"
    return f"Average: {METHODS.get(method, method)}"


def loss_rows(cases: Sequence[Case]) -> list[LossRow]:
    """Each kind of accuracy work on each format, at its largest number of images."""
    lossy = (c for c in cases if c.loss and c.plot in ("average", "fade", "effect"))
    rows = []
    for (work, _), same in split(lossy, lambda c: (_work(c), c.format)).items():
        case = min(same, key=lambda c: (-image_count(c), api_rank(c.api)))
        assert case.loss
        count = f", n = {image_count(case)}" if image_count(case) else ""
        rows.append(LossRow(work + count, case, case.loss))
    return sorted(rows, key=lambda r: (format_rank(r.case.format), natural(r.work)))
