"""Groups failures by what they share and passing cases lack: one bug, one group.

Sets of cases are integers with one bit per case, so that trying a combination of
traits on a run of any size is an AND and a count.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Iterable, Iterator, Sequence

from .case import Case, Rule
from .traits import Trait, describe, trait_rank, traits_of, widenings
from .words import plural, series

STANDINGS = ("new", "flaky", "warning", "known")
MOST_TRAITS = 3
MOST_CAUSES = 12
BEAM_WIDTH = 6
# Each further trait must explain this much more, or it is a detail of the same bug.
WORTH_A_TRAIT = 1.12
# In nats. Among hundreds of traits, some fit a small group that well by chance.
PRICE_OF_A_TRAIT = 3.0
# Below these, a few scattered failures would share something by chance.
LEAST_EVIDENCE = 6.0
LEAST_FAILING_SHARE = 0.1
# Further traits are worth showing if they are few, and most passing cases lack them.
MOST_SUSPECTS = 5
MOST_PASSING_SHARE = 0.25
# Groups that differ only in one of these are one bug seen in several places.
PLACES = ("format", "api", "equation", "family")

Cause = tuple[Trait, ...]


@dataclass
class Group:
    # One of STANDINGS.
    standing: str
    status: str
    # Trait to its values, such as {"src": ["src_alpha_saturate"]}; "*" is any value.
    # Empty where no trait sets the cases apart, and only their rule is shared.
    shared: dict[str, list[str]]
    # Worst first.
    cases: list[Case]
    # How many passing cases have the shared traits too.
    passing: int = 0
    # What else all its cases have and few passing ones do, rarest first. A small group
    # fits several traits equally well, and `shared` may hold a bystander.
    suspects: list[Trait] = field(default_factory=list)

    @property
    def rules(self) -> list[Rule]:
        """The rules that its cases broke, commonest first."""
        counts = Counter(case.rule for case in self.cases if case.rule)
        return [rule for rule, _ in counts.most_common()]

    @property
    def cause(self) -> str:
        return series([describe(key, values) for key, values in self.shared.items()])

    @property
    def also(self) -> str:
        return series([describe(key, [value]) for key, value in self.suspects])

    @property
    def title(self) -> str:
        if all(case.straight_only for case in self.cases):
            return f"{self._heading()}, only with no read between passes"
        return self._heading()

    def _heading(self) -> str:
        count = len(self.cases)
        noun = {"Crash": "crash", "Timeout": "timeout", "Warn": "warning"}.get(
            self.status, "result" if self.standing == "flaky" else "failure"
        )
        if self.standing in ("known", "flaky"):
            noun = f"{self.standing} {noun}"
        subject = plural(count, noun, noun + "es" if self.status == "Crash" else "")
        if self.shared:
            return self._sentence(subject, "both" if count == 2 else "all")
        if count == 1:
            return f"{subject}: {self.cases[0].name}"
        if len(self.rules) == 1:
            return f"{subject} under the rule “{self.rules[0].id}”"
        return f"{subject} with no trait in common"

    def _sentence(self, subject: str, each: str) -> str:
        phrases = {key: describe(key, values) for key, values in self.shared.items()}
        families = {case.family for case in self.cases}
        if "name" in phrases and len(families) == 1:
            phrases["family"] = describe("family", [*families])
        places = [
            f"{preposition} {phrases.pop(key)}"
            for key, preposition in (("family", "in"), ("api", "on"))
            if key in phrases
        ]
        if not phrases:
            return " ".join([subject, "are", each, *places])
        return " ".join([subject, *places, each, "have", series([*phrases.values()])])


def group_failures(cases: Iterable[Case]) -> list[Group]:
    """Puts every case that did not pass or skip in exactly one group.

    New failures come first, then flaky results, warnings and known failures; within
    each, the larger group. Give it the passing cases too: they are the contrast.
    """
    ran = [case for case in cases if case.status != "Skip"]
    kinds: dict[tuple[str, str, str], list[int]] = defaultdict(list)
    for index, case in enumerate(ran):
        if case.standing:
            kinds[case.standing, case.status, _own_rule(case)].append(index)
    if not kinds:
        return []

    having = _index_traits(ran)
    passing = _bits([i for i, case in enumerate(ran) if not case.standing])
    groups = []
    for (standing, status, _), members in kinds.items():
        found, left = [], _bits(members)
        for cause, matched in _causes(having, left, passing):
            taken = [ran[index] for index in _indices(matched & left)]
            shared = {key: [value] for key, value in cause}
            passes = (matched & passing).bit_count()
            found.append(Group(standing, status, shared, taken, passes))
            left &= ~matched
        by_rule = defaultdict(list)
        for index in _indices(left):
            by_rule[ran[index].rule].append(ran[index])
        groups += _merge_places(found)
        groups += [Group(standing, status, {}, rest) for rest in by_rule.values()]
    for group in groups:
        group.cases.sort(key=Case.badness)
        group.suspects = _suspects(group, having, passing)
    return sorted(groups, key=lambda g: (STANDINGS.index(g.standing), -len(g.cases)))


def _own_rule(case: Case) -> str:
    """One bug may break several rules, but these rules are causes in themselves."""
    if case.rule and (case.status == "Warn" or case.rule.id == "required_grade"):
        return case.rule.id
    return ""


def _bits(indices: Sequence[int]) -> int:
    flags = bytearray(max(indices, default=0) // 8 + 1)
    for index in indices:
        flags[index >> 3] |= 1 << (index & 7)
    return int.from_bytes(flags, "little")


def _indices(bits: int) -> list[int]:
    return [index for index, bit in enumerate(bin(bits)[:1:-1]) if bit == "1"]


def _index_traits(cases: Sequence[Case]) -> dict[Trait, int]:
    members = defaultdict(list)
    for index, case in enumerate(cases):
        for trait in traits_of(case):
            members[trait].append(index)
    shared = (trait for trait, indices in members.items() if len(indices) > 1)
    return {trait: _bits(members[trait]) for trait in sorted(shared, key=trait_rank)}


def _surprise(failing: int, passing: int) -> float:
    """The entropy of the statuses in a set of cases, in nats."""
    total = failing + passing
    return sum(n * math.log(total / n) for n in (failing, passing) if n)


def _evidence(inside: tuple[int, int], whole: tuple[int, int]) -> float:
    """The information gained by splitting (failing, passing) cases off the whole."""
    outside = whole[0] - inside[0], whole[1] - inside[1]
    if inside[0] * outside[1] <= outside[0] * inside[1]:
        return 0
    return _surprise(*whole) - _surprise(*inside) - _surprise(*outside)


def _score(cause: Cause, inside: tuple[int, int], whole: tuple[int, int]) -> float:
    """The evidence, less a price for each further trait and for a mere name."""
    extras = len(cause) - 1
    names = sum(key == "name" for key, _ in cause)
    evidence = _evidence(inside, whole) - PRICE_OF_A_TRAIT * extras
    return evidence / WORTH_A_TRAIT ** (extras + names)


def _causes(
    having: dict[Trait, int], failing: int, passing: int
) -> Iterator[tuple[Cause, int]]:
    """Explains the most that it can, then tries again on what is left."""
    for _ in range(MOST_CAUSES):
        cause, matched = _best_cause(having, failing, passing)
        if not cause:
            return
        yield tuple(sorted(cause, key=trait_rank)), matched
        failing &= ~matched


def _best_cause(
    having: dict[Trait, int], failing: int, passing: int
) -> tuple[Cause, int]:
    whole = failing.bit_count(), passing.bit_count()
    useful = {trait: bits for trait, bits in having.items() if bits & failing}
    beam: list[tuple[Cause, int]] = [((), failing | passing)]
    best: tuple[Cause, int] = (), 0
    best_score = LEAST_EVIDENCE
    for _ in range(MOST_TRAITS):
        scored: dict[int, tuple[float, Cause]] = {}
        for cause, within in beam:
            used = {key for key, _ in cause}
            for trait, bits in useful.items():
                matched = within & bits
                if trait[0] in used or matched == within or matched in scored:
                    continue
                failed = (matched & failing).bit_count()
                total = matched.bit_count()
                if failed < 2:
                    continue
                score = _score((*cause, trait), (failed, total - failed), whole)
                scored[matched] = score, (*cause, trait)
                if score > best_score and failed >= LEAST_FAILING_SHARE * total:
                    best, best_score = ((*cause, trait), matched), score
        ranked = sorted(scored, key=lambda matched: -scored[matched][0])
        beam = [(scored[matched][1], matched) for matched in ranked[:BEAM_WIDTH]]
    return best


def _suspects(group: Group, having: dict[Trait, int], passing: int) -> list[Trait]:
    common = set(traits_of(group.cases[0]))
    for case in group.cases[1:]:
        common.intersection_update(traits_of(case))
    passes = {trait: (having.get(trait, 0) & passing).bit_count() for trait in common}
    said = [(key, value) for key, values in group.shared.items() for value in values]
    suspects: list[Trait] = []
    for trait in sorted(common, key=lambda trait: (passes[trait], trait_rank(trait))):
        is_rare = passes[trait] < MOST_PASSING_SHARE * passing.bit_count()
        is_said = any(trait in widenings(other) for other in said + suspects)
        if is_rare and not is_said and trait[0] not in ("name", "api", "family"):
            suspects.append(trait)
    return suspects[:MOST_SUSPECTS]


def _merge_places(groups: list[Group]) -> list[Group]:
    merged: list[Group] = []
    for group in groups:
        for other in merged:
            if key := _only_difference(group, other):
                other.shared[key] = sorted(other.shared[key] + group.shared[key])
                other.cases += group.cases
                other.passing += group.passing
                break
        else:
            merged.append(group)
    return merged


def _only_difference(a: Group, b: Group) -> str:
    if a.shared.keys() != b.shared.keys() or a.rules[:1] != b.rules[:1]:
        return ""
    differing = [key for key in a.shared if a.shared[key] != b.shared[key]]
    return differing[0] if len(differing) == 1 and differing[0] in PLACES else ""
