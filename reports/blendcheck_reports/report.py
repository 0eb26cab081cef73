"""Builds DIR/index.html and the data under DIR/report/."""

import re
import shlex
from pathlib import Path

from . import page_data, summary
from .errors import CannotWrite
from .figures import figure_data
from .findings import accuracy_findings
from .grouping import group_failures
from .pages import render_page, write_atomically
from .results import Run, load_run

DEFAULT_SEED = 1
DRIVER_OPTIONS = ("--device", "--egl-library", "--platform")
RECORDS_FILE = re.compile(r"records-[0-9]+\.js")


def replay_options(run: Run) -> list[str]:
    """What `explain` and `repro` need to do the same work on the same driver."""
    options = []
    arguments = iter(run.header.get("arguments", []))
    for argument in arguments:
        name, has_value, value = argument.partition("=")
        if name in DRIVER_OPTIONS:
            options += [name, value if has_value else next(arguments, "")]
    seed = run.header.get("seed", DEFAULT_SEED)
    return options + ([] if seed == DEFAULT_SEED else ["--seed", str(seed)])


def write_report(folder: Path) -> None:
    packer = page_data.RecordPacker()
    run = load_run(folder, packer.add)
    groups = group_failures(run.cases)
    skips = summary.skip_reasons(run.cases)
    maps = page_data.factor_maps(run.cases)
    data = {
        "table": page_data.case_table(run.cases, groups, skips),
        "maps": maps,
        "figures": figure_data(run.cases),
    }
    page = render_page(
        "report.html",
        run=run,
        command=shlex.join(["blendcheck", *run.header.get("arguments", [])]),
        verdict=summary.verdict(run),
        total=summary.tally("All", run.cases),
        findings=accuracy_findings(run.cases),
        groups=groups,
        improved=[case for case in run.cases if case.outcome == summary.IMPROVED],
        families=summary.family_tallies(run.cases),
        formats=summary.format_tallies(run.cases),
        losses=summary.loss_rows(run.cases),
        skips=skips,
        settings={
            "options": replay_options(run),
            "recordsPerFile": page_data.RECORDS_PER_FILE,
            "groups": [group.title for group in groups],
        },
    )
    scripts = {key: page_data.packed_json(key, value) for key, value in data.items()}
    _write_scripts(folder / "report", scripts | packer.scripts())
    write_atomically(folder / "index.html", page)


def _write_scripts(folder: Path, scripts: dict[str, bytes]) -> None:
    if folder.is_symlink():
        raise CannotWrite(f"cannot write {folder}: it is a symbolic link")
    try:
        folder.mkdir(exist_ok=True)
        for key, script in scripts.items():
            write_atomically(folder / f"{key}.js", script)
        for path in folder.iterdir():
            if RECORDS_FILE.fullmatch(path.name) and path.stem not in scripts:
                path.unlink()
    except OSError as error:
        raise CannotWrite(f"cannot write {folder}: {error.strerror}") from error
