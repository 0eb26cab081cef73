"""Standalone programs must read what the harness reads, and pass on a sound driver."""

import os
import re
import shutil
import subprocess

import pytest
from PIL import Image

APIS = ["gl", "core", "es1", "es2", "es3"]
FORMATS = """RGBA8 RGB8 RGB565 RGBA4 RGB5_A1 RGB10_A2 R8 RG8 ALPHA8 RGBA16 SRGB8_ALPHA8
    RGBA8_SNORM R11F_G11F_B10F RGBA16F RGBA32F RGBA8UI RGBA16I""".split()
BLEND = """
upload(NOISE, 1); texture(0, GL_RGBA8, 8, 8, NOISE, 2);
glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
textured_rect(-1, -1, 1, 1, 0);
"""
# An upload into a target that takes none must leave this state as it found it.
BUSY = """
texture(0, GL_RGBA8, 4, 4, NOISE, 3); texture_color(1, GL_RGB8, 1, 0.6, 0.8, 1);
glActiveTexture(GL_TEXTURE1); glColorMask(1, 0, 1, 1); glViewport(0, 0, 7, 7);
glEnable(GL_BLEND); glBlendFunc(GL_DST_COLOR, GL_SRC_ALPHA); glEnable(GL_DEPTH_TEST);
glScalef(2, 2, 1); upload(NOISE, 4); textured_rect(-1, -1, 1, 1, 0);
"""
EVERYWHERE = [
    "pbuffer(8, 8);" + BUSY,
    "target(GL_RGBA8, 8, 8);" + BUSY,
    "target(GL_RGB565, 8, 8); fresh_context(); upload_color(0.2, 0.4, 0.6, 1);"
    "glColorMask(0, 1, 1, 1); glColor4f(0, 1, 0, 1); glRectf(-1, -1, 1, 1);",
    """target(GL_RGBA8, 8, 8); upload_file("in.png"); texture_file(0, "in.png");
    glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); textured_rect(1, 1, -1, -1, 0);""",
    """glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); glColor4ub(1, 2, 3, 4);
    repeat(5) { repeat(7) { glRectf(-1, -1, 1, 1); } glScalef(1.5, 1, 1); }""",
    """glBlendFunc(0x1234, GL_ONE); expect_error(GL_INVALID_ENUM);
    glDepthRange(0.25, 0.5); glClearDepth(0.75);
    expect_state(GL_DEPTH_CLEAR_VALUE, 0.75);
    expect_state(GL_BLEND, 0); glOrtho(0, 1, 0, 1, -1, 1); glRectf(0, 0, 1, 1);""",
    "glBegin(GL_TRIANGLE_FAN); glColor4f(1, 0.2, 0, 1); glVertex2f(-1, -1);"
    + "".join(f"glVertex2f({3 - i / 8}, {i / 8 - 1});" for i in range(33))
    + "glEnd();",
]
MODERN = [
    "target(GL_RGBA8, 8, 8); samples(4);" + BUSY,
    "target(GL_SRGB8_ALPHA8, 8, 8); samples(4); attach(GL_RGBA16F);" + BUSY,
    "pbuffer(8, 8); draw_buffers(0); glRectf(-1, -1, 1, 1); draw_buffers(1);" + BLEND,
    "target(GL_RGBA8, 8, 8); texture(1, GL_RGBA8, 8, 8, NOISE, 1); blit(1);",
    'texture_file(0, "deep.png"); textured_rect(-1, -1, 1, 1, 0);',
]
SOFTWARE = {**os.environ, "LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"}


@pytest.fixture
def check(build_dir, tmp_path):
    """Writes, compiles and runs each subject's program. Returns how many there were."""

    def run(subjects, api="-", under=()):
        writer = build_dir / "suite" / "repro" / "write_program"
        options = dict(env=SOFTWARE, cwd=tmp_path, capture_output=True, text=True)
        done = subprocess.run([*under, writer, ".", api, *subjects], **options)
        assert done.returncode == 0, done.stderr
        programs = sorted(tmp_path.glob("*.c"))
        for program in programs:
            subject = subjects[int(program.stem)]
            source = program.read_text()
            libraries = re.search(r"cc repro.c (.*) -o repro", source)[1].split()
            strict = ["cc", "-Wall", "-Wextra", "-Werror", program, *libraries]
            done = subprocess.run(strict, **options)
            assert done.returncode == 0, (subject, done.stderr)
            done = subprocess.run([*under, "./a.out"], **options)
            assert done.returncode == 0, (subject, done.stdout)
            harness = re.search("harness: (.*)", source)[1].split()
            assert re.findall(r"actual (\S+)", done.stdout) == harness, subject
        return len(programs)

    return run


def save(folder, scenes):
    for i, scene in enumerate(scenes):
        (folder / f"{i}.scene").write_text(scene)
    return [f"{i}.scene" for i in range(len(scenes))]


@pytest.mark.parametrize("api", APIS)
def test_a_case_of_each_family(blendcheck, check, api):
    families = {}
    for name in blendcheck("list", "--api", api).stdout.split():
        families.setdefault(name.split(".")[1], []).append(name)
    names = [names[len(names) // 2] for names in families.values()]
    assert check(names) >= len(names) - 2


@pytest.mark.parametrize("api", ["gl", "es3"])
def test_every_format(check, tmp_path, api):
    formats = [name for name in FORMATS if api == "gl" or name != "ALPHA8"]
    scenes = [f"target(GL_{name}, 8, 8);" + BLEND for name in formats]
    assert check(save(tmp_path, scenes), api) == len(scenes)


@pytest.mark.parametrize("api", APIS)
def test_surfaces_images_loops_and_errors(check, tmp_path, api):
    Image.frombytes("RGBA", (8, 8), bytes(range(256))).save(tmp_path / "in.png")
    Image.new("I;16", (2, 2), 12345).save(tmp_path / "deep.png")
    scenes = EVERYWHERE + ([] if api in ("es1", "es2") else MODERN)
    assert check(save(tmp_path, scenes), api) == len(scenes)
    assert re.search(r"for \(int j = 0; j < [67]; j", (tmp_path / "4.c").read_text())


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="GLX needs xvfb-run")
def test_the_accumulation_buffer_goes_through_glx(check, tmp_path):
    scene = """accum_pbuffer(8, 8); upload(NOISE, 1); glAccum(GL_LOAD, 1);
        upload(NOISE, 2); glAccum(GL_RETURN, 1);"""
    assert check(save(tmp_path, [scene]), under=["xvfb-run", "-a"]) == 1
    assert "-lGL -lX11" in (tmp_path / "0.c").read_text()
