"""What the tests of `blendcheck run` share."""

import json

# In running order. The wrapper's misbehaviours strike the third only.
CASES = [
    f"es3.blend.rgba8.add.{source}.zero"
    for source in ["one", "src_color", "dst_color", "src_alpha", "dst_alpha"]
]
GOOD, STRUCK = CASES[0], CASES[2]
OVER = "es3.blend.rgba8.add.src_alpha.one_minus_src_alpha"
WARNS = "gl.smooth.polygon.size_50"  # llvmpipe does not smooth polygons
SKIPPED = "gl.accum.operation.load"  # under NO_DISPLAY
NO_DISPLAY = {"DISPLAY": ""}
DERIVED = ["results.csv", "failures.csv", "junit.xml", "summary.md", "index.html"]

STRUCK_SCENE = """\
target(GL_RGBA8, 8, 8);
glClearColor(0.2, 0.4, 0.6, 0.8);
glClear(GL_COLOR_BUFFER_BIT);
glEnable(GL_BLEND);
glBlendFunc(GL_DST_COLOR, GL_ZERO);
glColor4f(1, 1, 1, 1);
glRectf(-1, -1, 1, 1);
"""


def records(folder):
    lines = (folder / "results.jsonl").read_bytes().splitlines()
    return [json.loads(line) for line in lines]


def outcomes(folder):
    """From results.csv, which must name no case twice."""
    rows = [row.split(",") for row in (folder / "results.csv").read_text().splitlines()]
    by_name = {name: outcome for name, outcome, _ in rows}
    assert len(by_name) == len(rows)
    return by_name


def all_pass(but="Pass"):
    """The outcomes of CASES, given that of the struck one."""
    return {name: but if name == STRUCK else "Pass" for name in CASES}


def timeless(cases):
    return {name: {**case, "seconds": 0} for name, case in cases.items()}


def snapshot(folder):
    files = [path for path in folder.rglob("*") if path.is_file()]
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


def write(path, content):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path
