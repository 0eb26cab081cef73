"""Usage, help, the man page and completion. Nothing here needs a driver."""

import re
import subprocess
from pathlib import Path

import pytest

SUITE = Path(__file__).parents[1]
SUBCOMMANDS = "run list info explain repro report compare merge".split()


def flags_of(blendcheck, subcommand):
    text = blendcheck(subcommand, "--help").stdout
    return set(re.findall(r"^  (?:-\w,|   ) (--[a-z-]+)", text, re.M))


@pytest.mark.parametrize("subcommand", SUBCOMMANDS)
def test_every_subcommand_has_help(blendcheck, subcommand):
    done = blendcheck(subcommand, "--help")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith(f"Usage: blendcheck {subcommand} ")
    assert re.search(rf"^  {subcommand} +[A-Z]", blendcheck("--help").stdout, re.M)


@pytest.mark.parametrize("words", [["--version"], ["run", "--version"]])
def test_version_is_the_projects(blendcheck, words):
    build = (SUITE.parent / "meson.build").read_text()
    version = re.search(r"\bversion: '([\d.]+)'", build)[1]
    done = blendcheck(*words)
    assert (done.returncode, done.stdout) == (0, f"blendcheck {version}\n")


@pytest.mark.parametrize(
    "command, message",
    [
        ("", "Usage: blendcheck"),
        ("rnu", "did you mean `blendcheck run`"),
        ("--verison", "did you mean `blendcheck --version`"),
        ("gl.fog.*", "did you mean `blendcheck run gl.fog.*`"),
        ("run --basline x", "did you mean --baseline?"),
        ("run -resume", "did you mean --resume?"),
        ("run --nothing-like-it", "see `blendcheck run --help`"),
        ("list --resume", "does not go with `blendcheck list`"),
        ("run --resume=yes", "--resume takes no value"),
        ("run --baseline --resume", "--baseline needs a value"),
        ("run -o", "-o needs a value"),
        ("run --output=", "not empty"),
        ("run --profile quik", "quick, standard, exhaustive or full"),
        ("run --api gl,es4", "gl, core, es1, es2 or es3"),
        ("run -j0", "from 1"),
        ("run --timeout nan", "seconds above 0"),
        ("run --seed -1", "from 0"),
        ("run --shard 0/2", "K from 1 to N"),
        ("run --shard 3/2", "K from 1 to N"),
        ("run --require good", "exact or faithful"),
        ("run --expect-renderer (", "a regular expression"),
        ("run --device 0 --platform glx", "--platform device only"),
        ("run --baseline none.csv", "none.csv"),
        ("run --caselist none.txt", "none.txt"),
        ("run none.scene", "none.scene"),
        ("run gl.fgo.*", "did you mean 'gl.fog.*'?"),
        ("run fog", "did you mean '*.fog.*'?"),
        ("list gl.fog", "did you mean 'gl.fog.*'?"),
        ("list es3.blend.rgba8.add.one.oen", "mean 'es3.blend.rgba8.add.one.one'?"),
        ("list *.exhaustive.*", "try --profile exhaustive"),
        ("list gl.fog.* --api es3", "try --api gl"),
        ("list gl.fog.* zzz", "no case matches 'zzz'"),
        ("compare a", "compare needs A B"),
        ("report a b", "'b' is one argument too many"),
        ("merge a", "merge needs -o"),
    ],
)
def test_bad_usage_is_exit_2_with_advice(blendcheck, tmp_path, command, message):
    done = blendcheck(*command.split(), cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert not list(tmp_path.iterdir())


def test_list_selects_by_glob_profile_and_api(blendcheck):
    def names(*arguments):
        no_driver = {"__EGL_VENDOR_LIBRARY_FILENAMES": "none.json"}
        return blendcheck("list", *arguments, env=no_driver).stdout.splitlines()

    standard, quick = names(), names("--profile=quick")
    assert len(set(standard)) == len(standard) > len(quick) > 677
    fog = [name for name in standard if ".fog." in name]
    assert names("*.fog.*", "gl.fog.*") == fog
    assert names("*.FOG.*", "--api", "es1") == [n for n in fog if n.startswith("es1.")]

    sweep = names("--profile", "exhaustive")[0]
    assert sweep not in standard
    assert names(sweep, "--profile", "quick") == [sweep]


def test_quick_has_its_states_on_the_first_api(blendcheck):
    words = ["list", "--profile", "quick", "*.blend.rgba8.add.dst_alpha.constant_color"]
    assert blendcheck(*words).stdout.split(".")[0] == "es3"
    assert blendcheck(*words, "--api", "core,gl").stdout.split(".")[0] == "core"


def test_output_that_cannot_be_written_is_exit_3(program):
    with open("/dev/full", "w") as full:
        done = subprocess.run([program, "list"], stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 3
    assert b"No space left" in done.stderr


def test_the_man_page_has_every_flag_and_no_other(blendcheck):
    page = (SUITE / "blendcheck.1").read_text().replace("\\-", "-")
    modes = [*SUBCOMMANDS, "--deqp-case=x"]
    flags = set().union(*(flags_of(blendcheck, mode) for mode in modes))
    assert {"--resume", "--deqp-runmode"} < flags
    entries = re.findall(r"^\.TP\n\.BI? .*?(--[a-z-]+)", page, re.M)
    assert {*entries, "--help"} == flags
    for subcommand in SUBCOMMANDS:
        assert f".TP\n.B {subcommand}\n" in page


def complete(program, *words):
    script = """source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _blendcheck "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"
    """
    command = ["bash", "-c", script, "-", SUITE / "completion.bash", program, *words]
    return set(subprocess.check_output(command, text=True).split())


def test_completion_offers_subcommands_flags_values_and_names(blendcheck, program):
    assert complete(program, "") == {*SUBCOMMANDS, "--help", "--version"}
    for subcommand in SUBCOMMANDS:
        assert complete(program, subcommand, "--") == flags_of(blendcheck, subcommand)
    assert complete(program, "run", "--profile", "q") == {"quick"}
    assert complete(program, "run", "gl.fo") == {"gl.fog", "gl.format"}
    assert complete(program, "run", "gl.fog.fi") == {"gl.fog.fixed"}
