"""Reads a results folder."""

import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable, Iterable

from . import shapes
from .case import Case
from .errors import BadInput
from .shapes import Record
from .words import plural

FORMAT = 1
PICTURES = ("reference", "driver", "difference")
LineSink = Callable[[bytes], None]


@dataclass
class Run:
    folder: Path
    header: Record
    end: Record = field(default_factory=dict)
    # Sorted by name. Of two lines with one name, the later counts.
    cases: list[Case] = field(default_factory=list)
    is_torn: bool = False
    images_missing: int = 0

    @property
    def driver(self) -> Record:
        return dict(self.header.get("driver", {}))

    @property
    def renderer(self) -> str:
        return str(self.driver.get("renderer") or "Unnamed driver")

    @property
    def version(self) -> str:
        return str(self.header.get("suite", {}).get("version", "unknown"))

    @property
    def partial(self) -> str:
        """Why the run is not whole; "" if it is."""
        state = self.end.get("state")
        selected = self.header.get("selection", {}).get("count", 0)
        is_short = len(self.cases) < selected
        if state == "complete" and not is_short and not self.is_torn:
            return ""
        if self.is_torn:
            cause = "Its last line is cut short"
        elif state is None:
            cause = "It has no last line, so it was killed or is still going"
        elif state == "complete":
            cause = "Lines are missing from results.jsonl"
        else:
            cause = f"It was {state}"
        if self.end.get("message"):
            cause += f": {self.end['message'].rstrip('.')}"
        held = f"{len(self.cases):,} of " if is_short else ""
        total = plural(max(selected, len(self.cases)), "case")
        return f"{cause}. It holds {held}{total}."


def load_run(folder: str | Path, on_case_line: LineSink | None = None) -> Run:
    """Raises BadInput, with the cause, on a missing, damaged or newer folder."""
    folder = Path(folder)
    path = folder / "results.jsonl"
    try:
        if not folder.is_dir():
            problem = "is not a folder" if folder.exists() else "does not exist"
            raise BadInput(f"{folder} {problem}")
        if not path.is_file():
            raise BadInput(f"{folder} is not a results folder: it has no results.jsonl")
        with path.open("rb") as lines:
            run = Run(folder, _read_header(path, lines.readline()))
            _read_body(run, path, lines, on_case_line)
    except OSError as error:
        raise BadInput(f"cannot read {path}: {error.strerror}") from error
    _forget_missing_images(run)
    return run


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not JSON")


_decode = json.JSONDecoder(parse_constant=_refuse_constant).decode


def _parse(line: bytes) -> Record:
    try:
        record: Any = _decode(line.decode())
    except json.JSONDecodeError as error:
        raise ValueError(f"not JSON at column {error.pos + 1}") from error
    except UnicodeDecodeError as error:
        raise ValueError(f"not UTF-8 at byte {error.start + 1}") from error
    except RecursionError as error:
        raise ValueError("nested too deeply") from error
    if not isinstance(record, dict):
        raise ValueError("not a JSON object")
    return record


def _check(record: Record, shape: shapes.Shape) -> Record:
    if problem := shape(record):
        raise ValueError(problem.removeprefix("."))
    return record


def _read_header(path: Path, line: bytes) -> Record:
    if not line:
        raise BadInput(f"{path} is empty")
    try:
        header = _parse(line)
        if header.get("type") != "header":
            raise ValueError("not a header")
        version = header.get("format")
        if isinstance(version, int) and version > FORMAT:
            raise BadInput(
                f"{path} is in format {version}, from a newer blendcheck; "
                f"this one reads format {FORMAT}"
            )
        return _check(header, shapes.HEADER)
    except ValueError as error:
        raise BadInput(f"{path} is damaged at line 1: {error}") from error


def _read_body(
    run: Run, path: Path, lines: Iterable[bytes], on_case_line: LineSink | None
) -> None:
    cases: dict[str, Case] = {}
    position = 0
    for number, line in enumerate(lines, 2):
        if line.isspace():
            continue
        try:
            record = _parse(line)
            if record.get("type") == "end":
                run.end = _check(record, shapes.END)
            elif record.get("type") == "case":
                case = Case.from_record(_check(record, shapes.CASE), position)
                cases[case.name] = case
                position += 1
                run.end = {}
                if on_case_line:
                    on_case_line(line)
        except ValueError as error:
            if line.endswith(b"\n"):
                message = f"{path} is damaged at line {number}: {error}"
                raise BadInput(message) from error
            run.is_torn = True
    run.cases = [cases[name] for name in sorted(cases)]


def _is_file_inside(root: str, relative: str) -> bool:
    """A folder may come from a stranger: its paths must not lead out of it."""
    path = os.path.join(root, relative)
    return (
        not os.path.isabs(relative)
        and os.path.isfile(path)
        and os.path.realpath(path).startswith(os.path.join(root, ""))
    )


def _forget_missing_images(run: Run) -> None:
    root = os.path.realpath(run.folder)
    for case in run.cases:
        if case.images:
            case.images = {
                kind: case.images[kind]
                for kind in (*PICTURES, "raw")
                if kind in case.images and _is_file_inside(root, case.images[kind])
            }
            run.images_missing += not case.images
