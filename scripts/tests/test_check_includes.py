import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "check_includes.py"


def check(root, source, header):
    (root / "reference").mkdir()
    (root / source).parent.mkdir(parents=True, exist_ok=True)
    (root / source).write_text(f"/* A file. */\n#include {header}\n")
    return subprocess.run(
        [sys.executable, SCRIPT, root], capture_output=True, text=True
    )


@pytest.mark.parametrize(
    "source, header",
    [
        ("reference/a.c", '"cases/catalogue.h"'),
        ("reference/a.h", "<png.h>"),
        ("reference/sweep/a.c", "<unistd.h>"),
        ("reference/tests/a.c", '"suite/subcommands.h"'),
        ("cases/a.c", '"harness/harness.h"'),
        ("cases/a.c", '"../harness/harness.h"'),
        ("harness/a.c", "<cases/catalogue.h>"),
        ("suite/a.c", "<glad/gl.h>"),
        ("reports/a.c", "<stdio.h>"),
    ],
)
def test_a_forbidden_include_fails(tmp_path, source, header):
    result = check(tmp_path, source, header)
    assert result.returncode == 1
    assert result.stdout.startswith(f"{source}:")


@pytest.mark.parametrize(
    "source, header",
    [
        ("reference/a.c", "<math.h>"),
        ("reference/tests/a.c", "<cmocka.h>"),
        ("cases/a.c", '"reference/scene.h"'),
        ("harness/a.c", "<EGL/egl.h>"),
        ("suite/a.c", '"harness/harness.h"'),
    ],
)
def test_an_allowed_include_passes(tmp_path, source, header):
    result = check(tmp_path, source, header)
    assert (result.returncode, result.stdout) == (0, "")
