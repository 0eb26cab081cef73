"""Line charts as SVG. They carry no style or script: the page's CSS colours them."""

import math
from typing import Any, NamedTuple, Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

import pygal

from .words import figure, printable

Point = tuple[float, float]
MOST_DOTS = 24
MOST_TICKS = 4


class Line(NamedTuple):
    # Also the line's CSS class: ideal, nearest, driver, clamping, storage or total.
    role: str
    points: tuple[Point, ...]


class Plot(NamedTuple):
    x_title: str
    y_title: str
    lines: tuple[Line, ...]
    doubling_x: bool = False


def line(role: str, xs: Sequence[Any], ys: Sequence[Any], scale: float = 1) -> Line:
    """Leaves out the points that no axis could hold."""
    points = ((float(x), float(y) * scale) for x, y in zip(xs, ys))
    return Line(role, tuple(p for p in points if abs(p[0]) < 1e12 and abs(p[1]) < 1e12))


def render(plot: Plot) -> str:
    """Empty where there is no line to draw: the page shows lone points as bars."""
    lines = [each for each in plot.lines if len(each.points) > 1]
    if not lines:
        return ""
    chart = pygal.XY(
        width=440,
        height=260,
        margin=8,
        margin_right=18,
        js=[],
        css=[],
        show_legend=False,
        x_title=plot.x_title,
        y_title=plot.y_title,
        include_x_axis=True,
        max_scale=6,
        truncate_label=-1,
        dots_size=3,
        value_formatter=figure,
        x_value_formatter=figure,
        style=pygal.style.Style(
            label_font_size=11, major_label_font_size=11, title_font_size=12
        ),
    )
    if plot.doubling_x:
        counts = [x for each in lines for x, _ in each.points]
        ticks = sorted(set(counts))
        if len(ticks) > MOST_TICKS:
            ticks = [count for count in ticks if math.log2(count).is_integer()]
        chart.x_labels = [{"value": math.log2(n), "label": figure(n)} for n in ticks]
        chart.x_value_formatter = lambda power: figure(2**power)
    for role, points in lines:
        chart.add(
            role,
            [(math.log2(x) if plot.doubling_x else x, y) for x, y in points],
            show_dots=len(points) <= MOST_DOTS,
        )
    return _plain_svg(chart.render_tree(), [each.role for each in lines])


def _plain_svg(tree: Any, roles: list[str]) -> str:
    """Keeps pygal's drawing; its tooltips need a script, so they become <title>."""
    root = Element("svg", viewBox=tree.get("viewBox"))
    _copy_children(tree, root, roles)
    return tostring(root, encoding="unicode")


def _copy_children(source: Any, target: Element, roles: list[str]) -> None:
    for child in source:
        tag = child.tag.rpartition("}")[2] if isinstance(child.tag, str) else ""
        classes = child.get("class", "").split() if tag else []
        if tag == "desc" and classes == ["value"]:
            SubElement(target, "title").text = child.text
        if tag not in ("g", "path", "circle", "text") or "tooltip-overlay" in classes:
            continue
        copy = SubElement(target, tag, dict(child.attrib))
        copy.text = printable(child.text or "")
        for name in classes:
            if name.startswith("serie-"):
                copy.set("class", f"series {roles[int(name.removeprefix('serie-'))]}")
        _copy_children(child, copy, roles)
