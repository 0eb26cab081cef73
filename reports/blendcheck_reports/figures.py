"""Chooses the accuracy plots of a run."""

from typing import Iterator, NamedTuple, Sequence

from .case import Case
from .charts import Line, Plot, line, render
from .findings import image_count
from .shapes import Record
from .summary import split
from .words import (
    METHODS,
    STEPS,
    api_rank,
    figure,
    format_rank,
    in_steps,
    natural,
    plural,
)

# Drawing takes some milliseconds a plot. APIs that agree share one.
MOST_PLOTS = 400


class Figure(NamedTuple):
    section: str
    title: str
    note: str
    plot: Plot
    # The case that the figure opens.
    case: Case


def _loss_figures(cases: Sequence[Case]) -> Iterator[Figure]:
    plotted = (
        case
        for case in cases
        if case.plot in ("average", "effect") and case.loss and image_count(case)
    )
    families = split(
        plotted,
        lambda c: (c.api, c.format, c.labels.get("effect"), c.labels.get("method", "")),
    )
    for (_, _, effect, method), members in families.items():
        members.sort(key=image_count)
        counts = [image_count(case) for case in members]
        lines = tuple(
            line(cause, counts, [getattr(case.loss, cause) for case in members], STEPS)
            for cause in ("total", "clamping", "storage", "driver")
        )
        title = METHODS.get(method, method + "ing")
        if effect:
            title = f"{effect.replace('_', ' ')} by {title}"
        last = members[-1]
        assert last.loss
        yield Figure(
            "effects" if effect else "averages",
            title[:1].upper() + title[1:],
            f"Mean error {in_steps(last.loss.total)} at n = {counts[-1]}",
            Plot("Images, n", "Mean error, 8-bit steps", lines, doubling_x=True),
            last,
        )


def _curve_lines(curve: Record) -> tuple[Line, ...]:
    roles = ("ideal", "nearest", "driver")
    return tuple(line(role, curve["x"], curve[role], STEPS) for role in roles)


def _fade_figure(case: Case, curve: Record) -> Figure:
    note = "No stall"
    if stall := curve.get("stall"):
        value = float(stall["value"])
        straight = float(stall.get("straight", value))
        note = f"Stalls at {figure(value)} after {plural(stall['after'], 'draw')}"
        if straight != value:
            note += f"; ends at {figure(straight)} with no read between draws"
    title = f"Alpha {case.labels['alpha']}" if "alpha" in case.labels else case.name
    plot = Plot("Draws", f"Red, of {STEPS}", _curve_lines(curve))
    return Figure("fades", title, note, plot, case)


def _fog_figure(case: Case, curve: Record) -> Figure:
    shading = {"fixed": ", fixed function", "glsl": ", in a shader"}
    title = case.labels.get("mode", "fog").upper()
    title += shading.get(case.labels.get("shading", ""), "")
    lines = _curve_lines(curve)
    gaps = (abs(a[1] - b[1]) for a, b in zip(lines[0].points, lines[2].points))
    note = f"At most {figure(max(gaps, default=0))} of {STEPS} from the ideal"
    return Figure("fog", title, note, Plot("Distance", f"Red, of {STEPS}", lines), case)


def _figures(cases: Sequence[Case]) -> Iterator[Figure]:
    yield from _loss_figures(cases)
    for case in cases:
        if case.curve and case.curve["kind"] == "fade":
            yield _fade_figure(case, case.curve)
        elif case.curve and case.curve["kind"] == "fog":
            yield _fog_figure(case, case.curve)


def figure_data(cases: Sequence[Case]) -> Record:
    """What the accuracy view draws."""
    figures = sorted(
        _figures(cases),
        key=lambda f: (format_rank(f.case.format), api_rank(f.case.api)),
    )
    plots: dict[Plot, int] = {}
    shown = []
    for each in figures:
        if each.plot in plots or len(plots) < MOST_PLOTS:
            plots.setdefault(each.plot, len(plots))
            shown.append(each)
    entries = [
        {
            "section": each.section,
            "title": each.title,
            "note": each.note,
            "api": each.case.api,
            "format": each.case.format,
            "case": each.case.name,
            "ends": {role: points[-1][1] for role, points in each.plot.lines if points},
            "svg": plots[each.plot],
        }
        for each in sorted(shown, key=lambda each: natural(each.title))
    ]
    return {
        "figures": entries,
        "svgs": [render(plot) for plot in plots],
        "left_out": len(figures) - len(shown),
    }
