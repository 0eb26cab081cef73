"""Fixtures that every folder's end-to-end tests share."""

import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent


@pytest.fixture(scope="session")
def build_dir():
    return Path(os.environ.get("BLENDCHECK_BUILD", ROOT / "build")).resolve()


@pytest.fixture(scope="session")
def blendcheck(build_dir):
    """Runs the program on llvmpipe; `env` adds to the environment."""

    def run(*arguments, env=None, **options):
        return subprocess.run(
            [build_dir / "suite" / "blendcheck", *map(str, arguments)],
            env={
                **os.environ,
                "LIBGL_ALWAYS_SOFTWARE": "1",
                "GALLIUM_DRIVER": "llvmpipe",
                **(env or {}),
            },
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            **options,
        )

    return run


@pytest.fixture(scope="session")
def wrapper_driver(build_dir):
    """The test-only driver, for --egl-library; BLENDCHECK_FAULT chooses its fault."""
    return build_dir / "harness" / "tests" / "wrapper" / "libEGL_wrapper.so"


@pytest.fixture(scope="session")
def read_cases():
    """Reads a results folder's case records, by name."""

    def read(folder):
        lines = (Path(folder) / "results.jsonl").read_bytes().splitlines()
        records = map(json.loads, lines)
        return {r["name"]: r for r in records if r["type"] == "case"}

    return read
