"""The results folder: --resume, a full disk, and other people's files."""

import json
import resource
import shutil

import pytest
from run_tools import CASES, DERIVED, GOOD, STRUCK, STRUCK_SCENE
from run_tools import all_pass, outcomes, records, snapshot, timeless, write


@pytest.fixture(scope="module")
def original(blendcheck, wrapper_driver, tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    arguments = [*CASES, "-j1", "--egl-library", wrapper_driver, "-o", folder]
    blendcheck("run", *arguments, env={"BLENDCHECK_FAULT": "wrong"})
    return folder


@pytest.fixture
def lines(original, out):
    """Puts a finished run with one Fail in `out`, and gives its results.jsonl."""
    shutil.copytree(original, out)
    return (out / "results.jsonl").read_bytes().splitlines(keepends=True)


def rewrite(folder, *lines):
    write(folder / "results.jsonl", b"".join(lines))


@pytest.mark.parametrize("cut", [0, 40, -1], ids=["whole", "torn", "no_line_end"])
def test_resume_gives_what_one_run_gives(run_on, read_cases, original, lines, out, cut):
    rewrite(out, *lines[:3], lines[3][:cut])
    draft = write(out / "images" / f"{STRUCK}.driver.png.blendcheck-draft", "half")
    assert run_on("wrong", *CASES, "--resume").returncode == 1
    assert (out / "results.jsonl").read_bytes().startswith(b"".join(lines[:3]))
    assert timeless(read_cases(out)) == timeless(read_cases(original))
    assert outcomes(out) == all_pass(but="Fail")
    assert not draft.exists()
    assert not (out / "index.html").exists(), "the page of the partial run is stale"


def test_resume_counts_earlier_failures(run_on, lines, out):
    rewrite(out, *lines[:4])
    assert run_on("", *CASES, "--resume").returncode == 1
    assert outcomes(out) == all_pass(but="Fail")


@pytest.mark.parametrize("kept", [None, 0, 9, 200])
def test_resume_without_a_header_starts_afresh(run_on, lines, out, kept):
    rewrite(out, lines[0][:kept])
    if kept is None:
        shutil.rmtree(out)
    assert run_on("", *CASES, "--resume").returncode == 0
    assert outcomes(out) == all_pass()


def test_resume_leaves_a_finished_run_alone(run_on, lines, out):
    before = snapshot(out)
    done = run_on("", *CASES, "--resume")
    assert done.returncode == 1 and "finished already" in done.stdout
    assert snapshot(out) == before


@pytest.mark.parametrize("written", [0, 1, 4])
def test_resume_adds_the_files_that_a_kill_prevented(blendcheck, lines, out, written):
    for name in DERIVED[written:]:
        (out / name).unlink()
    assert blendcheck("run", *CASES, "--resume", "-o", out).returncode == 1
    assert all((out / name).exists() for name in DERIVED)
    assert (out / "results.jsonl").read_bytes() == b"".join(lines)


@pytest.mark.parametrize(
    "arguments, env, cause",
    [
        (CASES, {"GALLIUM_DRIVER": "softpipe"}, "another driver"),
        (CASES, {"MESA_EXTENSION_OVERRIDE": "-GL_KHR_debug"}, "differ in extensions"),
        (CASES[1:], {}, "another selection"),
        ([*CASES, "--seed", "2"], {}, "another seed"),
        ([*CASES, "--shard", "1/2"], {}, "another shard"),
        ([*CASES, "--require", "exact"], {}, "another --require"),
    ],
)
def test_resume_refuses_another_run(run_on, lines, out, arguments, env, cause):
    rewrite(out, *lines[:3])
    before = snapshot(out)
    done = run_on("", *arguments, "--resume", env=env)
    assert done.returncode == 2 and cause in done.stderr
    assert snapshot(out) == before


def test_resume_refuses_a_scene_that_was_edited(run_on, tmp_path):
    scene = write(tmp_path / "a.scene", STRUCK_SCENE)
    run_on("", scene, "--api", "gl")
    write(scene, STRUCK_SCENE.replace("0.2", "0.3"))
    assert "another selection" in run_on("", scene, "--api", "gl", "--resume").stderr


def test_resume_names_a_damaged_line(run_on, lines, out):
    rewrite(out, *lines[:2], b"{nonsense\n", lines[3])
    before = snapshot(out)
    done = run_on("", *CASES, "--resume")
    assert done.returncode == 2 and "results.jsonl:3" in done.stderr
    assert snapshot(out) == before


def test_a_newer_format_is_left_alone(run_on, lines, out):
    header = json.dumps({**json.loads(lines[0]), "format": 2})
    rewrite(out, header.encode() + b"\n", *lines[1:])
    before = snapshot(out)
    done = run_on("", *CASES)
    assert done.returncode == 2 and "format 2" in done.stderr
    assert snapshot(out) == before


def with_room_for(size):
    """Writes past a limit on file size fail as they do on a full disk."""
    return {
        "preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
        "env": {"MESA_SHADER_CACHE_DISABLE": "true"},
    }


@pytest.mark.parametrize("whole_lines", [0, 3])
def test_a_full_disk_is_exit_3_and_loses_nothing(run_on, lines, out, whole_lines):
    room = len(b"".join(lines[:whole_lines])) + 500
    done = run_on("", *CASES, **with_room_for(room))
    assert done.returncode == 3
    assert "results.jsonl: File too large" in done.stderr
    assert [r.get("name") for r in records(out)][1:3] == CASES[:2][:whole_lines]
    assert run_on("", *CASES, "--resume").returncode == 0
    assert outcomes(out) == all_pass()


def test_a_disk_too_full_for_images_leaves_no_half_file(run_on, lines, out):
    done = run_on("wrong", STRUCK, **with_room_for(len(lines[0]) + 5000))
    assert done.returncode == 3
    assert f"images/{STRUCK}" in done.stderr and "File too large" in done.stderr
    assert not list((out / "images").iterdir())


def test_an_output_that_is_no_folder_is_exit_3(run_on, out):
    write(out, "mine")
    done = run_on("", GOOD)
    assert done.returncode == 3 and "Not a directory" in done.stderr
    assert out.read_text() == "mine"


def test_a_new_run_replaces_its_own_files_only(run_on, lines, out):
    names = ["notes.txt", "images/cat.png", "report/my.js"]
    mine = [write(out / name, "mine") for name in names]
    assert run_on("", GOOD).returncode == 0
    assert outcomes(out) == {GOOD: "Pass"}
    assert sorted(out.glob("*/*")) == mine[1:]
    assert not (out / "index.html").exists()
    assert [path.read_text() for path in mine] == ["mine"] * 3


@pytest.mark.parametrize("name", [*DERIVED, "results.jsonl"])
def test_a_foreign_file_of_the_same_name_stops_it(run_on, lines, out, name):
    rewrite(out, *lines[:3])
    write(out / name, "## blendcheck: my notes, such as they are\n")
    before = snapshot(out)
    for flags in [[], ["--resume"]]:
        done = run_on("", *CASES, *flags)
        assert done.returncode == 2 and name in done.stderr
        assert snapshot(out) == before


def test_another_runners_folder_is_left_alone(run_on, out):
    theirs = write(out / "results.csv", f"{GOOD},Pass,0.1\n")
    assert run_on("", GOOD).returncode == 2
    assert list(out.iterdir()) == [theirs]
