"""Fixtures that every folder's end-to-end tests share."""

import json
import os
import subprocess
from collections import ChainMap
from pathlib import Path

import pytest

ROOT = Path(__file__).parent


@pytest.fixture(scope="session")
def build_dir():
    return Path(os.environ.get("BLENDCHECK_BUILD", ROOT / "build")).resolve()


@pytest.fixture(scope="session")
def program(build_dir):
    return build_dir / "suite" / "blendcheck"


@pytest.fixture(scope="session")
def llvmpipe():
    """The environment that chooses it. It follows later changes to os.environ."""
    return ChainMap(
        {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"}, os.environ
    )


@pytest.fixture(scope="session")
def blendcheck(program, llvmpipe):
    """Runs the program on llvmpipe; `env` adds to the environment."""

    def run(*arguments, env=None, **options):
        return subprocess.run(
            [program, *map(str, arguments)],
            env={**llvmpipe, **(env or {})},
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


@pytest.fixture
def out(tmp_path):
    """The results folder of `run_on`."""
    return tmp_path / "out"


@pytest.fixture
def run_on(blendcheck, wrapper_driver, tmp_path, out):
    """Runs cases on the wrapper with a fault, or with "" for none, and no report."""

    def run(fault, *arguments, env=None, **options):
        faulty = {
            "BLENDCHECK_FAULT": fault,
            "BLENDCHECK_FAULT_FILE": tmp_path / "struck",
        }
        return blendcheck(
            *["run", "--egl-library", wrapper_driver, "--no-report", "-j1", "-o", out],
            *arguments,
            env={**faulty, **(env or {})},
            **options,
        )

    return run


@pytest.fixture(scope="session")
def read_cases():
    """Reads a results folder's case records, by name."""

    def read(folder):
        lines = (Path(folder) / "results.jsonl").read_bytes().splitlines()
        records = map(json.loads, lines)
        return {r["name"]: r for r in records if r["type"] == "case"}

    return read
