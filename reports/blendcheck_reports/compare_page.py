"""A comparison as one page with its images inside, so that it can be sent alone."""

import base64
import os
from pathlib import Path
from typing import NamedTuple, Sequence

from .case import Case
from .compare import KINDS, Change, Comparison
from .errors import CannotWrite
from .pages import render_page, write_atomically
from .results import Run
from .summary import tally

SIGNATURE = b'<meta name="generator" content="blendcheck compare">'
PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
MOST_ROWS = 500
MOST_ILLUSTRATED = 24
MOST_IMAGE_BYTES = 12_000_000


class Section(NamedTuple):
    kind: str
    title: str
    size: int
    # Each with its images: a caption and a data URL.
    illustrated: list[tuple[Change, list[tuple[str, str]]]]
    listed: list[Change]


class ImageBudget:
    """Embeds images until the page is large enough. The worst cases ask first."""

    def __init__(self) -> None:
        self.left = MOST_IMAGE_BYTES

    def embed(self, run: Run, case: Case | None, kind: str) -> str:
        if not case or kind not in case.images:
            return ""
        try:
            with (run.folder / case.images[kind]).open("rb") as file:
                data = file.read(MOST_IMAGE_BYTES)
                is_whole = not file.read(1)
        except OSError:
            return ""
        if not is_whole or not data.startswith(PNG_SIGNATURE):
            return ""
        self.left -= len(data)
        return "data:image/png;base64," + base64.b64encode(data).decode()


def _images(
    comparison: Comparison, change: Change, budget: ImageBudget
) -> list[tuple[str, str]]:
    first = comparison.base, change.before
    second = comparison.other, change.after
    reference = budget.embed(*second, "reference") or budget.embed(*first, "reference")
    images = [
        ("Reference", reference),
        ("First run", budget.embed(*first, "driver")),
        ("Second run", budget.embed(*second, "driver")),
        ("First, difference", budget.embed(*first, "difference")),
        ("Second, difference", budget.embed(*second, "difference")),
    ]
    return [(caption, url) for caption, url in images if url]


def _section(comparison: Comparison, kind: str, budget: ImageBudget) -> Section:
    changes = comparison.changes[kind]
    section = Section(kind, KINDS[kind], len(changes), [], [])
    for change in changes:
        has_room = len(section.illustrated) < MOST_ILLUSTRATED and budget.left > 0
        if has_room and all(change) and any(case and case.images for case in change):
            section.illustrated.append((change, _images(comparison, change, budget)))
        elif len(section.listed) < MOST_ROWS:
            section.listed.append(change)
    return section


def _check_replaceable(path: Path) -> None:
    if not os.path.lexists(path):
        return
    try:
        if path.is_file() and not path.is_symlink():
            with path.open("rb") as file:
                if SIGNATURE in file.read(512):
                    return
    except OSError as error:
        raise CannotWrite(f"cannot write {path}: {error.strerror}") from error
    raise CannotWrite(
        f"will not overwrite {path}: it is not a page from `blendcheck compare`; "
        "choose another name with -o"
    )


def write_comparison(comparisons: Sequence[Comparison], path: Path) -> None:
    _check_replaceable(path)
    budget = ImageBudget()
    sections: list[list[Section]] = [[] for _ in comparisons]
    for kind in KINDS:
        for comparison, found in zip(comparisons, sections):
            if kind in comparison.changes:
                found.append(_section(comparison, kind, budget))
    runs = [comparisons[0].base, *(comparison.other for comparison in comparisons)]
    page = render_page(
        "compare.html",
        runs=[(run, tally(str(run.folder), run.cases)) for run in runs],
        comparisons=list(zip(comparisons, sections)),
        regressions=sum(len(comparison.regressions) for comparison in comparisons),
        most_illustrated=MOST_ILLUSTRATED,
    )
    write_atomically(path, page)
