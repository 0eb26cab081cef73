"""The exhaustive family, from the command line."""

import base64
from fractions import Fraction

import pytest

FAMILY = "es3.exhaustive.rgba8."
OVER = FAMILY + "add.src_alpha.one_minus_src_alpha"
SUM = FAMILY + "add.one.one"
CONSTANT = FAMILY + "add.constant_color.zero"


@pytest.fixture
def run(blendcheck, read_cases, tmp_path_factory):
    def run(*arguments, code=0, **options):
        folder = tmp_path_factory.mktemp("results")
        done = blendcheck("run", *arguments, "--no-report", "-o", folder, **options)
        assert done.returncode == code, done.stdout + done.stderr
        return read_cases(folder)

    return run


def test_profiles_hold_their_states(blendcheck):
    def names(profile, *arguments):
        return set(blendcheck("list", "--profile", profile, *arguments).stdout.split())

    exhaustive, standard, full = map(names, ("exhaustive", "standard", "full"))
    assert len(exhaustive) == 452
    assert {OVER, FAMILY + "min", FAMILY + "max"} <= exhaustive
    assert not exhaustive & standard
    assert exhaustive | standard <= full
    assert len(full - standard) == 677
    assert all(name.startswith(FAMILY) for name in full - standard)
    on_core = names("exhaustive", "--api", "core,es3")
    assert on_core == {name.replace("es3", "core") for name in exhaustive}


def test_source_over_has_its_figures(run):
    case = run(OVER)[OVER]
    assert case["status"] == "Pass"
    assert case["sweep"]["variables"] == ["source", "destination", "source_alpha"]
    assert case["sweep"]["inputs"] == case["checked"] == 256**3
    assert not case["sweep"]["sampled"]

    accuracy = case["accuracy"]
    assert sum(accuracy["histogram"]["counts"]) == accuracy["samples"] == 4 * 256**3
    worst = accuracy["worst"]
    source, destination = (
        worst[k][worst["channel"]] for k in ("source", "destination")
    )
    alpha = Fraction(worst["source"][3], 255)
    exact = float(source * alpha + destination * (1 - alpha))
    assert worst["exact"] == pytest.approx(exact)
    assert accuracy["max_error"] == pytest.approx(abs(worst["driver"] - exact))

    error_map = case["sweep"]["error_map"]
    cells = base64.b64decode(error_map["data"], validate=True)
    assert len(cells) == error_map["width"] * error_map["height"]
    largest = max(cells) * error_map["unit"]
    assert 0.49 < largest <= accuracy["max_error"] + error_map["unit"]


def test_worst_input_names_the_constant(run):
    worst = run(CONSTANT)[CONSTANT]["accuracy"]["worst"]
    source, constant = (worst[k][worst["channel"]] for k in ("source", "constant"))
    assert worst["exact"] == pytest.approx(source * constant / 255)


def test_every_api_sweeps(run):
    apis = ("gl", "core", "es1", "es2", "es3")
    cases = run(*(SUM.replace("es3", api) for api in apis))
    assert [case["grade"] for case in cases.values()] == ["exact"] * len(apis)
    assert len({case["digest"] for case in cases.values()}) == 1


def test_results_depend_on_neither_neighbours_nor_workers(run):
    names = [CONSTANT, SUM, FAMILY + "min", FAMILY + "subtract.dst_alpha.zero"]
    together = run(*names, "es3.blend.rgba8.add.one.*", "-j", 2)
    for name in names:
        alone = run(name, "-j", 1)[name]
        assert alone | {"seconds": 0} == together[name] | {"seconds": 0}


def test_a_fault_fails_and_its_scene_fails_too(run, wrapper_driver, tmp_path):
    driver = ("--egl-library", wrapper_driver)
    faulty = {"code": 1, "env": {"BLENDCHECK_FAULT": "sum_wraps"}}
    case = run(SUM, *driver, **faulty)[SUM]
    assert (case["status"], case["rule"]["id"]) == ("Fail", "blend")
    assert case["checked"] / 2 < case["failed"] <= case["checked"]
    assert (case["finding"]["driver"], case["finding"]["low"]) == (0, 255)

    scene = tmp_path / "worst.scene"
    scene.write_text(case["scene"])
    (again,) = run(scene, "--api", "es3", *driver, **faulty).values()
    assert again["finding"]["source"] == pytest.approx(case["finding"]["source"])
    assert again["finding"]["destination"] == case["finding"]["destination"]
    (sound,) = run(scene, "--api", "es3").values()
    assert sound["status"] == "Pass"


def test_a_required_grade_applies(run):
    cases = run(OVER, SUM, "--require", "exact", code=1)
    assert cases[SUM]["status"] == "Pass"
    assert cases[OVER]["rule"]["id"] == "required_grade"
    assert "target(GL_RGBA8, 1, 1)" in cases[OVER]["scene"]
