#!/usr/bin/python3
"""Measures the report against its targets, and exits with 1 if one is missed.

usage: reports/benchmark.py FOLDER...    results of `standard` runs, left unchanged
"""

import importlib
import json
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable, Iterator, NamedTuple

sys.path.insert(0, str(Path(__file__).parent / "tests"))
synthetic = importlib.import_module("synthetic")
tools = importlib.import_module("report_tools")

TRIES = 3
FAILURES_WITH_IMAGES = 2000
BUILD_SECONDS = 5
FOLDER_MEGABYTES = 30
OPEN_SECONDS = 2
ABOUT = 1.1


class Row(NamedTuple):
    measure: str
    target: str
    measured: str
    is_met: bool


def records(folder: Path, count: int, all_fail: bool) -> Iterator[dict[str, Any]]:
    plotted = list(synthetic.plotted())
    for number, record in enumerate(synthetic.matrix(count - len(plotted))):
        if all_fail:
            record = synthetic.failed(record)
            if number < FAILURES_WITH_IMAGES:
                record = synthetic.with_images(folder, record, number)
        yield record
    yield from map(synthetic.failed, plotted) if all_fail else plotted


def median_seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(TRIES):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def opening(title: str, folder: Path, browser: Any) -> Row:
    page = folder / "index.html"
    overview = median_seconds(lambda: browser.open(page))
    listing = median_seconds(lambda: browser.open(page, view="cases"))
    name = browser.texts("#cases .name")[0]
    case = median_seconds(lambda: browser.open(page, case=name))
    return Row(
        f"Opening {title}: overview, list, a case",
        f"about {OPEN_SECONDS} s",
        f"{overview:.2f}, {listing:.2f}, {case:.2f} s",
        max(overview, listing, case) <= ABOUT * OPEN_SECONDS,
    )


def bytes_of_failures(folder: Path) -> int:
    """The images that the folder would lack if its failures and warnings had passed."""
    with (folder / "results.jsonl").open("rb") as lines:
        return sum(
            (folder / path).stat().st_size
            for record in map(json.loads, lines)
            if record.get("under_image_cap")
            for path in record.get("images", {}).values()
            if (folder / path).exists()
        )


def real_rows(given: Path, folder: Path, browser: Any) -> Iterator[Row]:
    shutil.copytree(given, folder)
    seconds = median_seconds(lambda: tools.build_report(folder))
    yield Row(
        f"Building the report of {given.name}",
        f"{BUILD_SECONDS} s",
        f"{seconds:.2f} s",
        seconds <= BUILD_SECONDS,
    )
    whole = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
    passing = whole - bytes_of_failures(folder)
    yield Row(
        f"The folder of {given.name}, without the images of failures and warnings",
        f"under {FOLDER_MEGABYTES} MB",
        f"{passing / 1e6:.1f} MB ({whole / 1e6:.1f} MB with them)",
        passing < FOLDER_MEGABYTES * 1e6,
    )
    yield opening(given.name, folder, browser)


def rows(folders: list[Path], scratch: Path, browser: Any) -> Iterator[Row]:
    for number, given in enumerate(folders):
        yield from real_rows(given, scratch / f"real-{number}", browser)
    for count, all_fail in (12_000, True), (200_000, False), (200_000, True):
        title = f"{count:,} made-up {'failures' if all_fail else 'passes'}"
        folder = scratch / title
        synthetic.write_run(folder, records(folder, count, all_fail))
        tools.build_report(folder)
        yield opening(title, folder, browser)


def main() -> int:
    folders = [Path(given).resolve() for given in sys.argv[1:]]
    if not folders or not all((f / "results.jsonl").is_file() for f in folders):
        print(__doc__, file=sys.stderr)
        return 2
    print("| Measure | Target | Measured | Met |\n|---|---|---|---|")
    all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        browser = tools.Browser(Path(scratch, "profile"))
        try:
            for row in rows(folders, Path(scratch), browser):
                cells = *row[:3], "yes" if row.is_met else "no"
                print("|", " | ".join(cells), "|", flush=True)
                all_met &= row.is_met
        finally:
            browser.driver.quit()
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
