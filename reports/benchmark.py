#!/usr/bin/python3
"""Times building and opening the report: on made-up runs, and on each folder given."""

import importlib
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable, Iterator

sys.path.insert(0, str(Path(__file__).parent / "tests"))
synthetic = importlib.import_module("synthetic")
tools = importlib.import_module("report_tools")

TRIES = 3
FAILURES_WITH_IMAGES = 2000


def records(folder: Path, count: int, all_fail: bool) -> Iterator[dict[str, Any]]:
    plotted = list(synthetic.plotted())
    for number, record in enumerate(synthetic.matrix(count - len(plotted))):
        if all_fail:
            record = synthetic.failed(record)
            if number < FAILURES_WITH_IMAGES:
                record = synthetic.with_images(folder, record, number)
        yield record
    yield from map(synthetic.failed, plotted) if all_fail else plotted


def median_seconds(work: Callable[[], object]) -> str:
    times = []
    for _ in range(TRIES):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return f"{statistics.median(times):.2f} s"


def measure(title: str, folder: Path, browser: Any) -> None:
    page = folder / "index.html"
    cells = [title, median_seconds(lambda: tools.build_report(folder))]
    written = [page, *(folder / "report").iterdir()]
    cells.append(f"{sum(path.stat().st_size for path in written) / 1e6:.1f} MB")
    cells.append(median_seconds(lambda: browser.open(page)))
    cells.append(median_seconds(lambda: browser.open(page, view="cases")))
    name = browser.texts("#cases .name")[0]
    cells.append(median_seconds(lambda: browser.open(page, case=name)))
    print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    print("| Run | Build | Page and data | Open overview | Open list | Open a case |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        browser = tools.Browser(Path(scratch, "profile"))
        try:
            for given in sys.argv[1:]:
                measure(given, Path(given), browser)
            for count in 12_000, 200_000:
                for all_fail in False, True:
                    title = f"{count:,} {'failing' if all_fail else 'passing'}"
                    folder = Path(scratch, title)
                    synthetic.write_run(folder, records(folder, count, all_fail))
                    measure(title, folder, browser)
        finally:
            browser.driver.quit()


if __name__ == "__main__":
    main()
