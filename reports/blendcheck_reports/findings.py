"""A few sentences on what the run shows, for the first screen."""

from collections import Counter
from typing import Callable, NamedTuple, Sequence

from .case import Case
from .words import (
    METHODS,
    STEPS,
    amount,
    api_rank,
    figure,
    format_rank,
    in_steps,
    percent,
    plural,
)

OVER = {"equation": "add", "src": "src_alpha", "dst": "one_minus_src_alpha"}
LOSS_CAUSES = {
    "clamping": "clamping",
    "storage": "rounding to the target after each draw",
    "driver": "the driver’s own arithmetic",
}


class Finding(NamedTuple):
    headline: str
    detail: str
    # The address of its evidence on the page.
    link: dict[str, str]


def image_count(case: Case) -> int:
    """How many images an average or an effect adds up; 0 if it does not say."""
    count = case.labels.get("count", "")
    return int(count) if count.isdecimal() and len(count) < 10 else 0


def _over(cases: Sequence[Case]) -> Finding | None:
    candidates = [
        case
        for case in cases
        if (case.plot == "matrix" or case.sweep)
        and case.format == "rgba8"
        and case.accuracy
        and OVER.items() <= case.traits.items()
    ]
    if not candidates:
        return None
    case = min(
        candidates, key=lambda c: (c.status != "Fail", not c.sweep, api_rank(c.api))
    )
    assert case.accuracy
    missed = 1 - case.accuracy.correctly_rounded
    if not case.grade and case.status == "Fail":
        headline = "“Over” gives illegal results"
    elif missed:
        headline = "“Over” is legal, but not correctly rounded"
    else:
        headline = "“Over” is legal and correctly rounded"
    values = plural(case.accuracy.samples, "result")
    return Finding(
        headline,
        "With SRC_ALPHA, ONE_MINUS_SRC_ALPHA on RGBA8, "
        + (f"{percent(missed)} of {values} miss" if missed else f"all {values} are")
        + " the nearest value. The largest error is "
        f"{amount(case.accuracy.max_error, case.accuracy.unit)}.",
        {"case": case.name},
    )


def _fade(cases: Sequence[Case]) -> Finding | None:
    stalled = [c for c in cases if c.plot == "fade" and c.curve and "stall" in c.curve]
    if not stalled:
        return None
    case = min(
        stalled,
        key=lambda c: (
            format_rank(c.format),
            c.labels.get("alpha") != "2/255",
            api_rank(c.api),
        ),
    )
    assert case.curve
    stall = case.curve["stall"]
    value = float(stall["value"])
    straight = float(stall.get("straight", value))
    detail = (
        f"After {plural(stall['after'], 'draw')} each step rounds back to the same "
        "value, so a ghost of the image stays."
    )
    if straight != value:
        detail += f" With no read between draws it ends at {figure(straight)}."
    return Finding(
        f"A fade at {case.labels.get('alpha', 'low alpha')} stalls at "
        f"{figure(value)} on {case.format.upper()}",
        detail,
        {"view": "accuracy", "api": case.api, "format": case.format, "at": "fades"},
    )


def _average(cases: Sequence[Case]) -> Finding | None:
    averages = [
        case
        for case in cases
        if case.plot == "average"
        and case.loss
        and case.labels.get("method") in ("divided", "alpha")
    ]
    if not averages:
        return None
    case = min(
        averages,
        key=lambda c: (
            format_rank(c.format),
            -image_count(c),
            c.labels["method"] != "divided",
            api_rank(c.api),
        ),
    )
    loss = case.loss
    assert loss
    cause = max(LOSS_CAUSES, key=lambda name: float(getattr(loss, name)))
    detail = f"Mean error, by {METHODS[case.labels['method']]}."
    if loss.total:
        detail += f" Most is lost to {LOSS_CAUSES[cause]}."
    rivals = [
        (other.loss.total, other.format)
        for other in averages
        if other.loss and other.labels == case.labels and other.loss.total < loss.total
    ]
    for total, name in sorted(rivals, key=lambda r: (r[1] != "rgba16f", r[0]))[:1]:
        if name != case.format:
            detail += f" {name.upper()} loses {in_steps(total)}."
    return Finding(
        f"Averaging {plural(image_count(case), 'image')} on {case.format.upper()} "
        f"loses {in_steps(loss.total)} of {STEPS}",
        detail,
        {"view": "accuracy", "api": case.api, "format": case.format, "at": "averages"},
    )


def _fog(cases: Sequence[Case]) -> Finding | None:
    models = Counter(case.fog_model for case in cases if case.fog_model)
    if not models:
        return None
    # Only a name with a metric, such as planar_per_vertex, says how distance is taken.
    telling = Counter({m: n for m, n in models.items() if not m.startswith("per_")})
    telling = telling or models
    model, count = telling.most_common(1)[0]
    return Finding(
        f"Fog is {model.replace('_per_', ', per ').replace('_', ' ')}",
        "OpenGL lets a driver choose how it measures distance. This model fits best "
        f"in {count:,} of {plural(sum(telling.values()), 'case')}.",
        {"view": "cases", "family": "fog"},
    )


def _sweeps(cases: Sequence[Case]) -> Finding | None:
    swept = [case.accuracy for case in cases if case.sweep and case.accuracy]
    if not swept:
        return None
    sampled = sum(bool(case.sweep["sampled"]) for case in cases if case.sweep)
    exact = sum(accuracy.correctly_rounded == 1 for accuracy in swept)
    return Finding(
        f"The worst error in {plural(len(swept), 'swept state')} is "
        f"{amount(max(accuracy.max_error for accuracy in swept))}",
        f"Correctly rounded throughout: {exact:,}. "
        + (f"Only sampled: {sampled:,}." if sampled else "Every input was tried."),
        {"view": "accuracy", "at": "sweeps"},
    )


def accuracy_findings(cases: Sequence[Case]) -> list[Finding]:
    finders: list[Callable[[Sequence[Case]], Finding | None]]
    finders = [_over, _fade, _average, _fog, _sweeps]
    return [finding for finder in finders if (finding := finder(cases))]
