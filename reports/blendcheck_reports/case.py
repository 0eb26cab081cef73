"""One result, cut down to what the summaries need."""

import math
import sys
from dataclasses import dataclass
from functools import lru_cache
from typing import Mapping, NamedTuple

from .shapes import STATUSES, Record

FAILING = ("Fail", "Crash", "Timeout")
GRADES = ("exact", "faithful", "legal")


class Rule(NamedTuple):
    id: str
    section: str
    text: str


class Accuracy(NamedTuple):
    unit: str
    samples: int
    max_error: float
    mean_error: float
    correctly_rounded: float


class Loss(NamedTuple):
    """Mean distances in reals, and the share of values that were clamped."""

    clamping: float
    storage: float
    driver: float
    total: float
    clamped: float


@dataclass(slots=True)
class Case:
    name: str
    api: str
    family: str
    status: str
    outcome: str
    message: str
    digest: str
    grade: str
    rule: Rule | None
    traits: Mapping[str, str]
    events: tuple[str, ...]
    labels: Mapping[str, str]
    # Of every draw buffer.
    formats: tuple[str, ...]
    lacks_alpha: bool
    wrong_share: float
    # The finding shows only with no read between passes.
    straight_only: bool
    accuracy: Accuracy | None
    loss: Loss | None
    fog_model: str
    curve: Record | None
    sweep: Record | None
    images: dict[str, str]
    # Its place among the case lines of results.jsonl.
    position: int

    @classmethod
    def from_record(cls, record: Record, position: int = 0) -> "Case":
        api, family, *_ = record["name"].split(".") + [""]
        rule = record.get("rule")
        target = record.get("target", {})
        bits = (target.get("bits") or [[]])[0]
        wrong: int = record.get("failed", 0) or record.get("warned", 0)
        sweep = record.get("sweep")
        return cls(
            name=record["name"],
            api=sys.intern(record.get("api", api)),
            family=sys.intern(record.get("family", family)),
            status=sys.intern(record["status"]),
            outcome=sys.intern(record.get("outcome", record["status"])),
            message=record.get("message", ""),
            digest=record.get("digest", ""),
            grade=sys.intern(record.get("grade", "")),
            rule=_rule(*(rule.get(key, "") for key in Rule._fields)) if rule else None,
            traits=_shared(tuple(record.get("traits", {}).items())),
            events=_shared_words(*record.get("events", ())),
            labels=_shared(tuple(record.get("labels", {}).items())),
            formats=_shared_words(*target.get("formats", ())),
            lacks_alpha=bits[3:] == [0],
            wrong_share=wrong / (record.get("checked", 0) or 1),
            straight_only=bool(record.get("finding", {}).get("straight_only")),
            accuracy=_accuracy(record["accuracy"]) if "accuracy" in record else None,
            loss=_loss(record["loss"]) if "loss" in record else None,
            fog_model=(record.get("fog_models") or [""])[0],
            curve=record.get("curve"),
            sweep=sweep and {key: sweep.get(key) for key in ("inputs", "sampled")},
            images=record.get("images", {}),
            position=position,
        )

    @property
    def format(self) -> str:
        return self.traits.get("format", "")

    @property
    def plot(self) -> str:
        return self.labels.get("plot", "")

    @property
    def standing(self) -> str:
        """`new`, `flaky`, `warning` or `known`; "" if nothing is wrong."""
        if self.outcome in ("ExpectedFail", "KnownFlake"):
            return "known"
        if self.outcome == "Flake":
            return "flaky"
        if self.outcome in FAILING or self.status in FAILING:
            return "new"
        return "warning" if self.status == "Warn" else ""

    def badness(self) -> tuple[int, float, float, str]:
        """A sort key that puts the worst first."""
        error = self.accuracy.max_error if self.accuracy else 0
        error = math.inf if math.isnan(error) else error
        return STATUSES.index(self.status), -self.wrong_share, -error, self.name


# Many cases repeat the same traits and rules; sharing them keeps large runs small.
_rule = lru_cache(maxsize=256)(Rule)


@lru_cache(maxsize=65536)
def _shared(items: tuple[tuple[str, str], ...]) -> Mapping[str, str]:
    return {sys.intern(key): sys.intern(value) for key, value in items}


@lru_cache(maxsize=4096)
def _shared_words(*words: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(words))


def _accuracy(record: Record) -> Accuracy:
    return Accuracy(
        sys.intern(record["unit"]),
        record["samples"],
        float(record["max_error"]),
        float(record.get("mean_error", 0)),
        float(record["correctly_rounded"]),
    )


def _loss(record: Record) -> Loss:
    return Loss(
        float(record["clamping"]["mean"]),
        float(record["storage"]["mean"]),
        float(record["driver"]["mean"]),
        float(record["total"]["mean"]),
        float(record.get("clamped", 0)),
    )
