"""Numbers and names as a reader wants them."""

import math
import re
from typing import Sequence

API_ORDER = ("gl", "core", "es1", "es2", "es3")
METHODS = {
    "divided": "adding colours divided by n",
    "alpha": "adding with alpha 1/n",
    "undivided": "the undivided sum",
    "accum": "the accumulation buffer",
}
# Losses are in 8-bit steps on every format, so that formats can be compared.
STEPS = 255


def plural(count: int, noun: str, nouns: str = "") -> str:
    return f"{count:,} {noun if count == 1 else nouns or noun + 's'}"


def figure(value: float) -> str:
    """Three significant digits, with no exponent in the everyday range."""
    if math.isfinite(value) and 999.5 <= abs(value) < 1e9:
        return f"{value:,.0f}"
    return f"{value + 0.0:.3g}"


def in_steps(real: float) -> str:
    """A distance between colours in 8-bit steps."""
    return "<0.001" if 0 < real * STEPS < 0.001 else figure(real * STEPS)


def amount(value: float, unit: str = "step") -> str:
    noun = "ULP" if unit == "ulp" else unit
    return f"{figure(value)} {noun}{'' if figure(value) == '1' else 's'}"


def percent(share: float) -> str:
    """Never rounds to none or to all."""
    if 0 < share < 0.001:
        return "<0.1%"
    if 0.999 < share < 1:
        return ">99.9%"
    return f"{100 * share:.1f}".removesuffix(".0") + "%"


def series(items: Sequence[str], joint: str = "and") -> str:
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {joint} {items[-1]}"


def api_rank(api: str) -> tuple[int, str]:
    return API_ORDER.index(api) if api in API_ORDER else len(API_ORDER), api


def natural(name: str) -> list[tuple[int, str]]:
    """A sort key that puts 2 before 10."""
    parts = re.findall(r"([0-9]{1,9})|([^0-9])", name)
    return [(int(digits) if digits else -1, rest) for digits, rest in parts]


def format_rank(name: str) -> tuple[bool, list[tuple[int, str]]]:
    return name != "rgba8", natural(name)


def printable(text: str) -> str:
    """Spells out control characters, which a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
