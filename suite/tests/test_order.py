"""A result depends neither on the cases before it nor on which worker gets it."""

import pytest

CASES = ["gl.format.srgb8_alpha8.with_*", "gl.composite.canvas.*", "gl.clamp.rgba8.c*"]


# softpipe shows history most: its precision depends on when its caches are flushed.
@pytest.mark.parametrize("driver", ["softpipe", "llvmpipe"])
def test_a_case_alone_gives_what_it_gives_among_others(
    blendcheck, read_cases, tmp_path, driver
):
    def run(*selection):
        options = ("-j", 1, "--no-report", "--no-retry", "-o", tmp_path / "out")
        blendcheck("run", *selection, *options, env={"GALLIUM_DRIVER": driver})
        cases = read_cases(tmp_path / "out")
        return {n: (case["status"], case.get("digest")) for n, case in cases.items()}

    together = run(*CASES)
    for name in (
        "gl.format.srgb8_alpha8.with_color_mask",
        "gl.composite.canvas.plain",
        "gl.clamp.rgba8.clear_outside",
    ):
        assert run(name) == {name: together[name]}
    assert together["gl.composite.canvas.plain"][0] == "Pass"
