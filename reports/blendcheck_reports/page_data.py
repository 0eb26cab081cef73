"""The scripts under report/ that the page loads when a view needs them."""

import base64
import json
import math
import zlib
from typing import Any, Sequence

from .case import Case
from .grouping import Group
from .shapes import Record
from .words import api_rank, format_rank

RECORDS_PER_FILE = 128
VISIBLE_CLAMPING = 1e-4


def packed_script(key: str, text: bytes) -> bytes:
    """A script, because a page opened from file:// cannot fetch."""
    data = base64.b64encode(zlib.compress(text))
    return b'blendcheckData("%s", "%s");\n' % (key.encode(), data)


def packed_json(key: str, value: Any) -> bytes:
    text = json.dumps(value, separators=(",", ":"), allow_nan=False)
    return packed_script(key, text.encode())


class RecordPacker:
    """Compresses case lines as they are read, so that no run is held in full."""

    def __init__(self) -> None:
        self._scripts: dict[str, bytes] = {}
        self._lines: list[bytes] = []

    def add(self, line: bytes) -> None:
        self._lines.append(line)
        if len(self._lines) == RECORDS_PER_FILE:
            self._flush()

    def scripts(self) -> dict[str, bytes]:
        if self._lines:
            self._flush()
        return self._scripts

    def _flush(self) -> None:
        key = f"records-{len(self._scripts)}"
        self._scripts[key] = packed_script(key, b"[%s]" % b",".join(self._lines))
        self._lines = []


def _coded(values: Sequence[Any]) -> Record:
    """A column with few different values, as those values and an index per row."""
    codes: dict[Any, int] = {}
    rows = [codes.setdefault(value, len(codes)) for value in values]
    return {"values": list(codes), "rows": rows}


def _short(value: float) -> float | str:
    return float(f"{value:.4g}") if math.isfinite(value) else str(value)


def _missed(case: Case) -> float | str | None:
    return _short(1 - case.accuracy.correctly_rounded) if case.accuracy else None


def _visibly_clamped(case: Case) -> float | str:
    """The share of values clamped, if a map of them can be drawn and is worth it."""
    if case.loss and "raw" in case.images and case.loss.clamping > VISIBLE_CLAMPING:
        return _short(case.loss.clamped)
    return 0


def _gallery(case: Case) -> str:
    if case.sweep:
        return "sweep"
    if case.images and (case.plot in ("picture", "effect") or case.family == "scene"):
        return "picture"
    return ""


def case_table(
    cases: Sequence[Case],
    groups: Sequence[Group],
    skips: Sequence[tuple[str, Sequence[Case]]],
) -> Record:
    """One column per thing that the list shows or filters by."""
    group_of = {c.name: str(n) for n, g in enumerate(groups, 1) for c in g.cases}
    reason_of = {case.name: reason for reason, same in skips for case in same}
    plain = ("status", "outcome", "api", "family", "format", "grade")
    columns: dict[str, list[Any]] = {
        **{key: [getattr(case, key) for case in cases] for key in plain},
        "error": [c.accuracy and _short(c.accuracy.max_error) for c in cases],
        "unit": [c.accuracy and c.accuracy.unit for c in cases],
        "missed": [_missed(case) for case in cases],
        "group": [group_of.get(case.name, "") for case in cases],
        "reason": [reason_of.get(case.name, "") for case in cases],
        "images": [" ".join(case.images) for case in cases],
        "gallery": [_gallery(case) for case in cases],
        "clamped": [_visibly_clamped(case) for case in cases],
    }
    return {
        "names": [case.name for case in cases],
        "positions": [case.position for case in cases],
        "columns": {key: _coded(values) for key, values in columns.items()},
    }


def factor_maps(cases: Sequence[Case]) -> list[Record]:
    """Per API, format and family: equation to its [source, destination, row] cells."""
    maps: dict[tuple[str, str, str], dict[str, list[tuple[str, str, int]]]] = {}
    for row, case in enumerate(cases):
        equation, src, dst = map(case.traits.get, ("equation", "src", "dst"))
        if (case.plot == "matrix" or case.sweep) and equation and src and dst:
            cells = maps.setdefault((case.api, case.format, case.family), {})
            cells.setdefault(equation, []).append((src, dst, row))
    order = sorted(maps, key=lambda k: (format_rank(k[1]), api_rank(k[0]), k[2]))
    return [
        {"api": key[0], "format": key[1], "family": key[2], "equations": maps[key]}
        for key in order
    ]
