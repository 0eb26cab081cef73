"""A comparison for the terminal."""

from typing import Iterator, Sequence

from .compare import KINDS, Comparison
from .results import Run
from .words import plural, printable

MOST_REGRESSIONS = 20
MOST_OTHERS = 5
BOLD, RED, YELLOW, BLUE = "1", "1;31", "1;33", "1;34"
COLOURS = {"regression": RED, "warning": YELLOW, "fix": BLUE}


def _describe(run: Run) -> str:
    version = f", {run.driver['version']}" if run.driver.get("version") else ""
    return f"{run.folder}: {run.renderer}{version}; {plural(len(run.cases), 'case')}"


def _lines(comparison: Comparison) -> Iterator[tuple[str, str]]:
    yield f"First:  {_describe(comparison.base)}", ""
    yield f"Second: {_describe(comparison.other)}", ""
    for note in comparison.notes:
        yield f"Note: {note}", YELLOW
    for kind, changes in comparison.changes.items():
        yield "", ""
        yield f"{KINDS[kind]}: {len(changes):,}", COLOURS.get(kind, BOLD)
        most = MOST_OTHERS
        if kind == "regression":
            most = MOST_REGRESSIONS
            yield from ((f"  {g.title}", BOLD) for g in comparison.groups if g.shared)
        for change in changes[:most]:
            yield f"  {change.case.name}: {change.summary}", ""
        if len(changes) > most:
            yield f"  and {len(changes) - most:,} more", ""
    count = len(comparison.regressions)
    verdict = plural(count, "regression") if count else "No regressions"
    yield "", ""
    yield f"{verdict}; {comparison.unchanged:,} unchanged.", RED if count else BOLD


def comparison_text(comparisons: Sequence[Comparison], use_colour: bool) -> str:
    def paint(text: str, colour: str) -> str:
        text = printable(text)
        return f"\033[{colour}m{text}\033[0m" if use_colour and colour else text

    return "\n\n".join(
        "\n".join(paint(*line) for line in _lines(comparison))
        for comparison in comparisons
    )
