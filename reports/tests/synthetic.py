"""Results folders of any size, made without a driver."""

import base64
import itertools
import json
import math
import random
import struct
import zlib
from pathlib import Path

APIS = ["gl", "core", "es1", "es2", "es3"]
FORMATS = ["rgba8", "rgb565", "rgb10_a2", "rgba16f", "srgb8_alpha8", "rgba4"]
EQUATIONS = ["add", "subtract", "reverse_subtract"]
FACTORS = ["zero", "one", "src_alpha_saturate"] + [
    f"{inverse}{operand}_{part}"
    for inverse in ("", "one_minus_")
    for operand in ("src", "dst", "constant")
    for part in ("color", "alpha")
]
RULE = {"id": "blend", "section": "OpenGL 4.6 17.3.6", "text": "Blending is precise."}
SIDE = 8


def witness(rng):
    exact = rng.uniform(1, 254)
    return {
        **{"x": 3, "y": 2, "buffer": 0, "channel": 1, "pass": 1},
        "source": [rng.randrange(256) for _ in range(4)],
        "destination": [rng.randrange(256) for _ in range(4)],
        **{"exact": exact, "low": int(exact), "high": int(exact) + 1},
        "driver": round(exact),
    }


def case(name, **changes):
    """A passing record of the usual size."""
    rng = random.Random(name)
    api, family = name.split(".")[:2]
    counts = [rng.randrange(2000) for _ in range(16)]
    distance = {"mean": rng.random() / 255, "max": 1 / 255}
    return {
        **{"type": "case", "name": name, "api": api, "family": family},
        **{"status": "Pass", "seconds": 0.004, "passes": 2, "grade": "faithful"},
        "about": "One blend state over pairs of source and destination colours.",
        "target": {"width": SIDE, "height": SIDE, "bits": [[8, 8, 8, 8]]},
        "traits": {"format": "rgba8", "pass": "draw"},
        "digest": f"{rng.getrandbits(64):016x}",
        **{"checked": 4096, "undecided": 0, "failed": 0, "warned": 0},
        "accuracy": {
            **{"unit": "step", "samples": 16384, "max_error": rng.uniform(0.5, 1)},
            **{"mean_error": rng.uniform(-0.1, 0.1), "mean_absolute_error": 0.3},
            "correctly_rounded": rng.uniform(0.7, 1),
            "worst": witness(rng),
            "histogram": {"first": -1.0, "width": 0.125, "counts": counts},
        },
        "loss": {
            "clamped": 0,
            **dict.fromkeys(("clamping", "storage", "driver", "total"), distance),
        },
        **changes,
    }


def failed(record, status="Fail", **changes):
    record = {key: value for key, value in record.items() if key != "grade"}
    return {
        **record,
        **{"status": status, "rule": RULE, "failed": 64},
        "message": "green of pixel 3,2 is 9, outside 4 to 5",
        "finding": record["accuracy"]["worst"],
        "scene": "glEnable(GL_BLEND);\nglRectf(-1, -1, 1, 1);\n",
        **changes,
    }


def matrix(count):
    """The factor matrix on one API and format after another."""
    formats = itertools.chain(FORMATS, (f"format{n}" for n in itertools.count()))
    states = (
        (name, *state)
        for name in formats
        for state in itertools.product(APIS, EQUATIONS, FACTORS, FACTORS)
    )
    for name, api, equation, src, dst in itertools.islice(states, count):
        traits = {"format": name, "equation": equation, "src": src, "dst": dst}
        yield case(
            f"{api}.blend.{name}.{equation}.{src}.{dst}",
            traits={**traits, "pass": "draw", "shading": "glsl"},
            labels={"plot": "matrix"},
        )


def fade(api, name, alpha):
    draws = list(range(0, 600, 4))
    ideal = [(1 - alpha / 255) ** n for n in draws]
    floor = 127 // alpha
    stored = [max(round(value * 255), floor) / 255 for value in ideal]
    stall = {"value": floor, "after": 128, "straight": floor}
    return case(
        f"{api}.accuracy.fade.{name}.{alpha}",
        traits={"format": name},
        labels={"plot": "fade", "alpha": f"{alpha}/255"},
        curve={
            **{"kind": "fade", "x": draws, "stall": stall},
            **{"ideal": ideal, "nearest": stored, "driver": stored},
        },
    )


def plotted():
    for api, name in itertools.product(APIS, FORMATS[:4]):
        yield from (fade(api, name, alpha) for alpha in (1, 2, 10))
        for method, power in itertools.product(("divided", "alpha"), range(1, 9)):
            yield case(
                f"{api}.accuracy.average.{name}.{method}.{2**power}",
                traits={"format": name},
                labels={"plot": "average", "method": method, "count": str(2**power)},
            )
    ideal = [math.exp(-x / 20) for x in range(64)]
    yield case(
        "gl.fog.curve.exp",
        labels={"plot": "fog", "mode": "exp", "shading": "fixed"},
        fog_models=["planar_per_fragment"],
        curve={
            **{"kind": "fog", "x": list(range(64))},
            **dict.fromkeys(("ideal", "nearest", "driver"), ideal),
        },
    )
    cells = bytes(x * y % 64 for y in range(32) for x in range(32))
    error_map = {"width": 32, "height": 32, "x": "src", "y": "dst", "unit": 1 / 64}
    error_map["data"] = base64.b64encode(cells).decode()
    sweep = {"variables": 2, "inputs": 65536, "sampled": False, "error_map": error_map}
    yield case("es3.exhaustive.rgba8.add.one.one", sweep=sweep)


def png(shade):
    def chunk(body):
        size, checksum = len(body) - 4, zlib.crc32(body)
        return struct.pack(">I", size) + body + struct.pack(">I", checksum)

    header = b"IHDR" + struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0)
    bodies = header, b"IDAT" + zlib.compress(bytes([0, shade])), b"IEND"
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, bodies))


def plane(offset):
    """Each value is its own index plus `offset`, so that any mix-up shows."""
    values = [index + offset for index in range(SIDE * SIDE * 4)]
    floats = struct.pack(f"<{len(values)}f", *values)
    grouped = b"".join(floats[byte::4] for byte in range(4))
    return base64.b64encode(zlib.compress(grouped)).decode()


def with_images(folder, record, stem):
    offsets = {"driver": 0, "exact": 0.25, "low": 0, "high": 1, "unclamped": 7}
    raw = {
        **{"name": record["name"], "width": SIDE, "height": SIDE, "format": "rgba8"},
        **{"buffer": 0, "pass": 1, "bits": [8] * 4, "scale": [255] * 4},
        "planes": {name: plane(offset) for name, offset in offsets.items()},
    }
    images = {"raw": f"images/{stem}.js"}
    (folder / "images").mkdir(parents=True, exist_ok=True)
    (folder / images["raw"]).write_text(f"blendcheckRaw({json.dumps(raw)});")
    for kind, shade in ("reference", 200), ("driver", 150), ("difference", 50):
        images[kind] = f"images/{stem}.{kind}.png"
        (folder / images[kind]).write_bytes(png(shade))
    return {**record, "images": images}


def write_run(folder, records, end=(), **header):
    """`end` adds to the last line; None leaves that line out."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    first = {
        **{"type": "header", "format": 1, "suite": {"version": "0.1.0"}, "seed": 1},
        **{"started": "2026-01-31T12:00:00Z", "profile": "standard"},
        "driver": {"renderer": "Synthetic", "vendor": "None", "version": "4.5"},
        **header,
    }
    last = [] if end is None else [{"type": "end", "state": "complete", **dict(end)}]
    with (folder / "results.jsonl").open("w") as file:
        for record in itertools.chain([first], records, last):
            print(json.dumps(record, separators=(",", ":")), file=file)
    return folder
