"""Runs scripts/setup on a made-up system: its PATH holds only stand-ins."""

import shutil
import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "setup"

# Every package is installed but two; one of them was removed, and left its settings.
DPKG_QUERY = """case $4 in
    meson) exit 1 ;;
    piglit) echo config-files ;;
    *) echo installed ;;
esac"""


@pytest.fixture
def setup_on(tmp_path):
    def run(commands, *arguments):
        for name in ("bash", "dirname", "env"):
            (tmp_path / name).symlink_to(shutil.which(name))
        for name, body in commands.items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
            (tmp_path / name).chmod(0o755)
        return subprocess.run(
            [SCRIPT, *arguments],
            env={"PATH": str(tmp_path), "LOG": str(tmp_path / "log")},
            capture_output=True,
            text=True,
        )

    return run


def debian(apt_get):
    return {"dpkg-query": DPKG_QUERY, "apt-get": apt_get, "sudo": 'exec "$@"'}


@pytest.mark.parametrize("sets, wanted", [([], "meson"), (["test"], "meson piglit")])
def test_only_missing_packages_are_installed(setup_on, tmp_path, sets, wanted):
    result = setup_on(debian('echo "$@" >>"$LOG"'), *sets)
    update, install = (tmp_path / "log").read_text().splitlines()
    assert (result.returncode, result.stdout) == (0, "")
    assert update.endswith("update")
    assert install.endswith(f"--no-install-recommends {wanted}")


def test_listing_installs_nothing(setup_on, tmp_path):
    result = setup_on(debian('echo "$@" >>"$LOG"'), "--list", "test")
    assert result.stdout.split() == ["meson", "piglit"]
    assert not (tmp_path / "log").exists()


def test_a_failed_install_shows_its_cause(setup_on):
    result = setup_on(debian("echo no space left; exit 100"))
    assert result.returncode == 2
    assert "no space left" in result.stderr
    assert "could not install: meson" in result.stderr


def test_other_systems_get_a_list(setup_on):
    result = setup_on({"cc": "", "ninja": "", "pkg-config": '[ "$2" = libpng ]'})
    assert result.returncode == 2
    assert "packages: meson zlib1g-dev libjansson-dev" in result.stderr


def test_an_unknown_set_is_refused(setup_on):
    result = setup_on({}, "tset")
    assert result.returncode == 2
    assert "unknown argument 'tset'" in result.stderr
