"""What a result says of the steps before its finding."""

import pytest
from run_tools import write

DRAW = "glRectf(-1, -1, 1, 1);"
DEPTH = "glEnable(GL_DEPTH_TEST);"
BLEND = "glEnable(GL_BLEND);"
OVER = "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);"


@pytest.fixture
def result(run_on, read_cases, tmp_path, out):
    def run(text, fault=""):
        scene = write(tmp_path / "a.scene", f"target(GL_RGBA8, 8, 8); {text}")
        run_on(fault, scene, "--api", "gl", "--no-retry")
        [case] = read_cases(out).values()
        return case

    return run


@pytest.mark.parametrize(
    "text, events",
    [
        (f"{BLEND} {OVER} {DEPTH} {DRAW}", None),
        (f"{DRAW} {BLEND} {DRAW} {DRAW}", ["enable.blend"]),
        (f"{BLEND} {DRAW} glDisable(GL_BLEND); {DRAW}", ["disable.blend"]),
        (f"{DRAW} {BLEND} glDisable(GL_BLEND); {DRAW}", None),
        (f"{DRAW} glBlendFunc(GL_ONE, GL_ONE); {DRAW}", ["change.blend_factors"]),
        (f"{DRAW} glFogf(GL_FOG_END, 3); {DRAW}", ["change.fog_parameters"]),
        (
            f"{DEPTH} {BLEND} {OVER} {DRAW} {DRAW}",
            ["write.src_alpha.one_minus_src_alpha"],
        ),
        (f"{DEPTH} glColorMask(0, 0, 0, 0); {DRAW} {DRAW}", ["write.masked"]),
        (
            f"{DEPTH} glEnable(GL_ALPHA_TEST); {DRAW} {DRAW}",
            ["write.unblended", "write.discarding"],
        ),
        (f"{DEPTH} glDepthMask(GL_FALSE); {DRAW} {DRAW}", None),
        ("glDepthMask(GL_FALSE); glClear(GL_COLOR_BUFFER_BIT);", None),
        ("glDepthMask(GL_FALSE); glClear(GL_DEPTH_BUFFER_BIT);", ["clear.depth_mask"]),
        (
            "glEnable(GL_SCISSOR_TEST); glColorMask(1, 0, 1, 1);"
            "glClear(GL_COLOR_BUFFER_BIT);",
            ["clear.scissor_test", "clear.color_mask"],
        ),
    ],
)
def test_events_of_a_passing_scene(result, text, events):
    case = result(text)
    assert (case["status"], case.get("events")) == ("Pass", events)


def test_events_end_at_the_finding(result):
    case = result(
        f"glColor4f(1, 1, 1, 0.5); {BLEND} {OVER} {DRAW} glDisable(GL_BLEND); {DRAW}"
        f"glDepthMask(GL_FALSE); {DRAW}",
        "stale_blend_enable",
    )
    assert (case["status"], case["finding"]["pass"]) == ("Fail", 1)
    assert case["events"] == ["disable.blend"]


def test_a_finding_without_reads_is_described_by_the_last_blended_draw(result):
    case = result(
        f"glColor4f(1, 1, 1, 0.5); {BLEND} {OVER} {DRAW} glBlendFunc(GL_ONE, GL_ONE);"
        f"{DRAW} glDisable(GL_BLEND); glRectf(0, 0, 1, 1);",
        "batched_draws_share_factors",
    )
    assert case["finding"]["straight_only"]
    assert (case["traits"]["src"], case["traits"]["dst"]) == ("one", "one")
