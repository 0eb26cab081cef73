"""`blendcheck info`."""

import re


def skipped(text):
    """The total, and the count of each reason."""
    total = int(re.search(r"Would skip (\d+) of", text)[1])
    rows = re.findall(r"^ +(\d+)  (.*)$", text[text.index("Would skip") :], re.M)
    return total, {reason: int(count) for count, reason in rows}


def test_names_the_renderer_and_every_api(blendcheck):
    done = blendcheck("info")
    assert done.returncode == 0, done.stderr
    assert re.search(r"^Renderer: llvmpipe", done.stdout, re.M)
    for api in ["gl", "core", "es1", "es2", "es3"]:
        assert re.search(rf"^ +{api}  .*Mesa", done.stdout, re.M)
    cases = len(blendcheck("list").stdout.splitlines())
    assert f"of the {cases} standard cases" in done.stdout


def test_counts_what_a_lesser_driver_would_skip(blendcheck, read_cases, tmp_path):
    lesser = {"MESA_EXTENSION_OVERRIDE": "-GL_NV_fog_distance", "DISPLAY": ""}
    total, reasons = skipped(blendcheck("info", env=lesser).stdout)
    assert total == sum(reasons.values())
    assert reasons["the driver lacks NV_fog_distance (gl)"] > 0

    blendcheck("run", "gl.accum.*", "--no-report", "-o", tmp_path, env=lesser)
    skips = [c for c in read_cases(tmp_path).values() if c["status"] == "Skip"]
    assert reasons[skips[0]["message"] + " (gl)"] >= len(skips)


def test_lists_devices_with_their_renderers(blendcheck, wrapper_driver):
    fault = {"BLENDCHECK_FAULT": "hardware_device"}
    text = blendcheck("info", "--egl-library", wrapper_driver, env=fault).stdout
    assert re.search(r"^ +0  software.*: llvmpipe", text, re.M)
    assert re.search(r"^ +1  hardware.*: does not initialise", text, re.M)
    assert re.search(r"^ +2  hardware.*: Wrapper GPU", text, re.M)


def test_without_a_driver_says_what_to_install(blendcheck, tmp_path):
    done = blendcheck("info", "--egl-library", tmp_path / "none.so")
    assert done.returncode == 3
    assert "apt install" in done.stderr


def test_expect_renderer(blendcheck):
    assert blendcheck("info", "--expect-renderer", "llvm|soft").returncode == 0
    done = blendcheck("info", "--expect-renderer", "^Radeon")
    assert done.returncode == 3
    assert "llvmpipe" in done.stderr and "^Radeon" in done.stderr


def test_a_drivers_strings_stay_text(blendcheck, wrapper_driver):
    fault = {"BLENDCHECK_FAULT": "odd_strings"}
    done = blendcheck("info", "--egl-library", wrapper_driver, env=fault)
    assert done.returncode == 0
    assert "<" in re.search(r"^Renderer: (.*)", done.stdout, re.M)[1]
    assert not re.search("[\0-\t\v-\x1f\x7f-\x9f\ufffd]", done.stdout)
