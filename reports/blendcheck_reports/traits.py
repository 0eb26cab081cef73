"""What a case can share with others, and how to say it."""

import re
from functools import lru_cache
from typing import Iterator, Sequence

from .case import Case
from .words import series

Trait = tuple[str, str]
ANY = "*"

FACTOR_KEYS = ("src", "dst", "alpha_src", "alpha_dst")
# Every draw has these, so having one says nothing.
ALWAYS_PRESENT = ("format", "pass", "primitive", "shading", "src", "dst", "depth_mask")
EVENTS = ("write", "clear", "enable", "disable", "change")
FORMAT_KINDS = {
    "float": re.compile(r"[0-9]f"),
    "signed normalized": re.compile(r"snorm"),
    "integer": re.compile(r"[0-9]u?i$"),
}

# In the order of a sentence. {NAME} is a GL constant, {name} a plain word.
PHRASES = {
    "src": "{NAME} as the source factor",
    "dst": "{NAME} as the destination factor",
    "alpha_src": "{NAME} as the source factor for alpha",
    "alpha_dst": "{NAME} as the destination factor for alpha",
    "equation": "the equation {NAME}",
    "alpha_equation": "the equation {NAME} for alpha",
    "fog": "{NAME} fog",
    "shader_fog": "{NAME} fog in a shader",
    "depth_func": "the depth function {NAME}",
    "depth_mask": "the depth mask {name}",
    "alpha_func": "the alpha function {NAME}",
    "stencil_func": "the stencil function {NAME}",
    "logic_op": "the logic op {NAME}",
    "texture": "the texture mode {NAME}",
    "color_mask": "the colour mask {name}",
    "srgb": "FRAMEBUFFER_SRGB {name}",
    "dither": "dithering {name}",
    "scissor": "the scissor test {name}",
    "smooth": "smoothing {name}",
    "coverage": "{NAME} enabled",
    "cull": "{name} faces culled",
    "samples": "{name} samples",
    "buffers": "{name} draw buffers",
    "format": "the format {NAME}",
    "shading": "{name} shading",
    "primitive": "{name} primitives",
    "pass": "wrong pixels after {name}",
    "write": "an earlier write of depth or stencil {name}",
    "clear": "a glClear under the {name}",
    "enable": "{NAME} enabled between draws",
    "disable": "{NAME} disabled between draws",
    "change": "a change of the {name} between draws",
    "api": "the {name} API",
    "any_src": "{NAME} as a source factor",
    "any_dst": "{NAME} as a destination factor",
    "factor": "{NAME} as a factor",
    "factor_input": "a factor that reads {name}",
    "factor_kind": "a {NAME} factor",
    "target": "a target {name}",
    "format_kind": "{name} formats",
    "family": "the {name} family",
    "name": "“{name}” in their name",
}
PRESENCE = {
    "equation": "blending on",
    "alpha_src": "a separate source factor for alpha",
    "alpha_dst": "a separate destination factor for alpha",
    "alpha_equation": "a separate equation for alpha",
    "fog": "fixed-function fog",
    "shader_fog": "fog in a shader",
    "depth_func": "the depth test on",
    "alpha_func": "the alpha test on",
    "stencil_func": "the stencil test on",
    "logic_op": "a logic op",
    "texture": "a texture",
    "color_mask": "a colour mask",
    "srgb": "an sRGB target",
    "coverage": "a coverage operation",
    "cull": "culling on",
    "samples": "a multisampled target",
    "buffers": "several draw buffers",
}
PASS_NAMES = {
    "draw": "a draw",
    "clear": "glClear",
    "upload": "an upload",
    "blit": "a blit",
    "accum": "glAccum",
}
WRITES = {
    "masked": "with all colour masked",
    "blended": "with blending on",
    "unblended": "with blending off",
    "discarding": "by a draw that may discard",
}
_ORDER = {key: rank for rank, key in enumerate(PHRASES)}


def traits_of(case: Case) -> Iterator[Trait]:
    """The recorded traits, and wider ones that a single bug tends to follow."""
    yield from (("api", case.api), ("family", case.family))
    for trait in case.traits.items():
        yield from widenings(trait)
    for event in case.events:
        kind, _, detail = event.partition(".")
        yield from widenings((kind, detail))
    # One draw buffer's format may spoil another buffer.
    yield from (("format", name) for name in case.formats if name != case.format)
    if case.lacks_alpha:
        yield "target", "without alpha"
    # A name often says what no state does, such as `destination_cleared`.
    for word in case.name.split(".")[2:]:
        if word not in case.traits.values():
            yield "name", word


@lru_cache(maxsize=4096)
def widenings(trait: Trait) -> tuple[Trait, ...]:
    """A recorded trait, and the wider ones that follow from it."""
    key, value = trait
    traits = [trait]
    if key not in ALWAYS_PRESENT + EVENTS and (value != "on" or key == "srgb"):
        traits.append((key, ANY))
    if key in FACTOR_KEYS:
        traits += [("factor", value), (f"any_{key[-3:]}", value)]
        if value.startswith("one_minus_"):
            traits.append(("factor_kind", "one_minus"))
        traits += [("factor_input", name) for name in _inputs(value)]
    if key == "write" and value not in WRITES:
        traits.append((key, "blended"))
    if key == "format":
        kinds = (kind for kind, names in FORMAT_KINDS.items() if names.search(value))
        traits += [("format_kind", kind) for kind in kinds]
    return tuple(traits)


def _inputs(factor: str) -> Iterator[str]:
    if "constant" in factor:
        yield "the constant colour"
    if "src1" in factor:
        yield "the second source colour"
    if factor.endswith(("dst_alpha", "saturate")):
        yield "destination alpha"


def trait_rank(trait: Trait) -> tuple[int, bool, Trait]:
    """Of two traits that pick the same cases, the lower one says more."""
    return _ORDER.get(trait[0], len(_ORDER)), trait[1] == ANY, trait


def _blended_with(factors: str) -> str:
    return f"with the blend factors ({factors.upper().replace('.', ', ')})"


def describe(key: str, values: Sequence[str]) -> str:
    if ANY in values:
        return PRESENCE.get(key, f"{key} set")
    if key == "pass":
        values = [PASS_NAMES.get(value, value) for value in values]
    elif key == "write":
        values = [WRITES.get(value) or _blended_with(value) for value in values]
    elif key in ("clear", "change"):
        values = [v.replace("_", " ").replace("color", "colour") for v in values]
    name = series(values, "or")
    if key not in PHRASES:
        return f"{key} {name}"
    return PHRASES[key].format(
        name=name, NAME=series([value.upper() for value in values], "or")
    )
