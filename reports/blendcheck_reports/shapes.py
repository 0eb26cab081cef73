"""The types of the keys that reports read, so that damage is named where it is."""

import math
from typing import Any, Callable

Record = dict[str, Any]
# Returns what is wrong, to follow the value's path, or "" if nothing is.
Shape = Callable[[Any], str]

STATUSES = ("Fail", "Crash", "Timeout", "Warn", "Pass", "Skip")
NOT_FINITE = ("inf", "-inf", "nan")
LARGEST_INTEGER = 2**64


def text(value: Any) -> str:
    return "" if type(value) is str else " is not a string"


def whole(value: Any) -> str:
    is_whole = type(value) is int and 0 <= value <= LARGEST_INTEGER
    return "" if is_whole else " is not a whole number"


def number(value: Any) -> str:
    if type(value) is float or value in NOT_FINITE:
        return ""
    is_integer = type(value) is int and abs(value) <= LARGEST_INTEGER
    return "" if is_integer else " is not a number"


def finite(value: Any) -> str:
    return number(value) or ("" if math.isfinite(float(value)) else " is not finite")


def status(value: Any) -> str:
    return "" if value in STATUSES else f" is {value!r}, which is not a status"


def list_of(item: Shape) -> Shape:
    def check(value: Any) -> str:
        if type(value) is not list:
            return " is not a list"
        for index, entry in enumerate(value):
            if problem := item(entry):
                return f"[{index}]{problem}"
        return ""

    return check


def map_of(item: Shape) -> Shape:
    def check(value: Any) -> str:
        if type(value) is not dict:
            return " is not an object"
        for key, entry in value.items():
            if problem := item(entry):
                return f".{key}{problem}"
        return ""

    return check


def keys(required: str = "", /, **shapes: Shape) -> Shape:
    """An object that has the `required` keys. Unknown keys are ignored."""
    needed = required.split()

    def check(value: Any) -> str:
        if type(value) is not dict:
            return " is not an object"
        for key in needed:
            if key not in value:
                return f".{key} is missing"
        for key, shape in shapes.items():
            if key in value and (problem := shape(value[key])):
                return f".{key}{problem}"
        return ""

    return check


_NAMES = {"renderer": text, "vendor": text, "version": text}
_API = keys(**_NAMES, features=list_of(text), extensions=list_of(text))
_DISTANCE = keys("mean max", mean=number, max=number)

HEADER = keys(
    "format",
    format=whole,
    suite=keys(version=text),
    started=text,
    arguments=list_of(text),
    profile=text,
    selection=keys(count=whole),
    shard=keys("index count", index=whole, count=whole),
    driver=keys(**_NAMES, platform=text, apis=map_of(_API)),
)

END = keys("state", state=text, seconds=finite, message=text, images_dropped=whole)

CASE = keys(
    "name status",
    name=text,
    api=text,
    family=text,
    status=status,
    outcome=text,
    message=text,
    digest=text,
    grade=text,
    rule=keys("id", id=text, section=text, text=text),
    target=keys(formats=list_of(text), bits=list_of(list_of(whole))),
    traits=map_of(text),
    events=list_of(text),
    labels=map_of(text),
    finding=keys(),
    checked=whole,
    failed=whole,
    warned=whole,
    accuracy=keys(
        "unit samples max_error correctly_rounded",
        unit=text,
        samples=whole,
        max_error=number,
        mean_error=number,
        correctly_rounded=finite,
    ),
    loss=keys(
        "clamping storage driver total",
        clamped=finite,
        clamping=_DISTANCE,
        storage=_DISTANCE,
        driver=_DISTANCE,
        total=_DISTANCE,
    ),
    fog_models=list_of(text),
    curve=keys(
        "kind x ideal nearest driver",
        kind=text,
        x=list_of(number),
        ideal=list_of(number),
        nearest=list_of(number),
        driver=list_of(number),
        stall=keys("value after", value=number, after=whole, straight=number),
    ),
    sweep=keys(inputs=number),
    images=keys(reference=text, driver=text, difference=text, raw=text),
)
