"""Checks that each folder includes only what its layer may.

Usage: check_includes.py ROOT
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

MAY_INCLUDE = {
    "reference": {"reference"},
    "cases": {"cases", "reference"},
    "harness": {"harness", "reference"},
    "suite": {"suite", "cases", "harness", "reference"},
}
DRIVER_FOLDERS = {"glad", "EGL", "GL", "GLES", "GLES2", "GLES3", "KHR", "X11"}

# The reference touches no files, so of the system it sees only these.
REFERENCE_HEADERS = {
    f"{name}.h"
    for name in """
        assert ctype float inttypes limits math stdalign stdarg stdbool stddef stdint
        stdio stdlib string arm_neon cpuid emmintrin immintrin
    """.split()
}

INCLUDE = re.compile(r'\s*#\s*include\s*[<"]([^>"]+)[>"]')


def objection(source: Path, header: str) -> str | None:
    """Why `source`, relative to the root, may not include `header`."""
    layer = source.parts[0]
    folder = header.split("/")[0]
    if ".." in header.split("/"):
        return "includes start from the root"
    if folder in DRIVER_FOLDERS:
        return None if layer == "harness" else "only harness/ sees EGL, GLX or GL"
    if folder in MAY_INCLUDE:
        is_allowed = folder in MAY_INCLUDE[layer]
        return None if is_allowed else f"{layer}/ may not include {folder}/"
    if layer == "reference" and "tests" not in source.parts:
        return None if header in REFERENCE_HEADERS else "reference/ needs only libc"
    return None


def c_files(root: Path, folder: str) -> list[Path]:
    return sorted(path.relative_to(root) for path in (root / folder).rglob("*.[ch]"))


def violations(root: Path) -> Iterator[str]:
    for layer in MAY_INCLUDE:
        for source in c_files(root, layer):
            lines = (root / source).read_text(encoding="utf-8").splitlines()
            for number, line in enumerate(lines, start=1):
                match = INCLUDE.match(line)
                if match and (reason := objection(source, match[1])):
                    yield f"{source}:{number}: {match[1]}: {reason}"
    for source in c_files(root, "reports"):
        yield f"{source}: reports/ holds no C"


def main() -> int:
    if len(sys.argv) != 2 or not (Path(sys.argv[1]) / "reference").is_dir():
        print(__doc__, file=sys.stderr)
        return 2
    found = list(violations(Path(sys.argv[1])))
    for violation in found:
        print(violation)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
