"""The page in Chromium, on made-up results whose every value is known."""

import shlex
import shutil

import pytest
import synthetic
from report_tools import build_report, reports
from selenium.webdriver import ActionChains, Keys
from synthetic import case, failed, with_images, write_run

FAILURE = "gl.blend.rgba8.add.src_alpha_saturate.zero"
VIEWS = ["overview", "maps", "accuracy", "pictures", "cases", "driver"]
MARKUP = "</script><img src=x onerror=alert(1)><b id=planted>'\"&amp; {{7*7}}"


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    records = [
        with_images(folder, failed(record), number)
        if record["traits"]["src"] == "src_alpha_saturate"
        else record
        for number, record in enumerate(synthetic.matrix(2 * 675))
    ]
    skips = [
        case(f"es1.logic.case{n}", status="Skip", message=f"lacks feature {n % 2}")
        for n in range(5)
    ]
    picture = case("gl.composite.a", labels={"plot": "picture", "title": "Glass"})
    records += [*skips, *synthetic.plotted(), with_images(folder, picture, "picture")]
    return build_report(write_run(folder, records, seed=7, arguments=["--device=1"]))


def press(browser, *keys):
    ActionChains(browser.driver).send_keys(*keys).perform()


def test_the_first_screen_has_the_verdict_and_the_findings(browser, page):
    browser.open(page)
    assert browser.text("#verdict") == "90 failures"
    findings = browser.text("#findings")
    assert "90 failures all have SRC_ALPHA_SATURATE as the source factor" in findings
    assert "A fade at 2/255 stalls at 63 on RGBA8" in findings
    assert browser.run("return findings.getBoundingClientRect().bottom") < 720


def test_filters_live_in_the_address(browser, page):
    browser.open(page, view="cases")
    browser.choose("#choose-status", "Fail")
    browser.wait_until(lambda: browser.text("#matches").startswith("90 of"))
    browser.choose("#choose-api", "core")
    browser.wait_until(lambda: browser.text("#matches").startswith("45 of"))
    press(browser, "/", "reverse*.one_minus color")
    browser.wait_until(lambda: browser.text("#matches").startswith("3 of"))
    names = browser.texts("#cases .name")
    browser.driver.refresh()
    browser.wait_for("body[data-ready]")
    assert browser.texts("#cases .name") == names
    assert all(name.startswith("core.blend.rgba8.reverse_subtract.") for name in names)


def test_skips_are_grouped_by_reason(browser, page):
    browser.open(page)
    assert browser.texts("#skips td.number") == ["3", "2"]
    browser.find_all("#skips a")[1].click()
    browser.wait_for("#cases")
    assert browser.texts("#cases .name") == ["es1.logic.case1", "es1.logic.case3"]


def test_a_map_cell_opens_its_case_from_the_keyboard(browser, page):
    browser.open(page, view="maps", api="core")
    assert len(browser.find_all(".map a.Fail")) == 45
    browser.find_all(".map a[tabindex='0']")[1].send_keys(Keys.DOWN, Keys.RIGHT * 2)
    press(browser, Keys.ENTER)
    assert browser.wait_for("#case-name").text == (
        "core.blend.rgba8.subtract.one.src_color"
    )
    assert "--images all" in browser.text("#rerun")


def test_pointing_reads_the_raw_values(browser, page):
    browser.open(page, case=FAILURE)
    assert browser.text("#pixel-place") == "Pixel 3,2"
    canvas = browser.wait_for("#pane-driver")
    inset = canvas.size["width"] // 2 - 4
    pointer = ActionChains(browser.driver)
    pointer.move_to_element_with_offset(canvas, -inset, -inset).perform()
    assert browser.text("#pixel-place") == "Pixel 0,7"
    assert browser.texts(".driver-value") == ["224", "225", "226", "227"]
    assert browser.texts(".exact-value")[0] == "224.25"
    assert browser.texts(".interval")[3] == "227 to 228"


def test_the_chosen_pixel_goes_into_the_address_and_the_command(browser, page):
    browser.open(page, case=FAILURE)
    browser.wait_for(".frame").send_keys(Keys.UP, Keys.LEFT)
    browser.driver.refresh()
    browser.wait_for("#pixel")
    assert browser.text("#explain") == (
        f"blendcheck explain {FAILURE} --pixel 2,3 --device 1 --seed 7"
    )


def test_gain_alpha_zoom_and_flip(browser, page):
    def top_left(pane):
        context = f"document.getElementById('pane-{pane}').getContext('2d')"
        return browser.run(f"return [...{context}.getImageData(0, 0, 1, 1).data]")

    browser.open(page, case=FAILURE)
    assert top_left("driver")[3] == 227
    browser.choose("#channels", "rgb")
    browser.choose("#gain", "64")
    assert top_left("difference") == [16, 16, 16, 255]
    assert top_left("driver") == [224, 225, 226, 255]
    browser.choose("#channels", "a")
    assert top_left("driver") == [227, 227, 227, 255]
    width = browser.wait_for("#pane-driver").size["width"]
    browser.choose("#zoom", "4")
    assert browser.wait_for("#pane-driver").size["width"] > 3.5 * width
    browser.wait_for("#flip").click()
    assert browser.texts(".panes figcaption")[:2] == ["Driver", "Reference"]
    assert all("willReadFrequently" in line for line in browser.console())


def test_every_kind_of_plot_is_drawn(browser, page):
    browser.open(page, view="accuracy")
    assert len(browser.find_all("#averages svg .series.storage path")) == 2
    assert "Stalls at 63" in browser.text("#fades")
    assert browser.find_all("#fog svg .series.ideal path")
    assert browser.find_all("#sweeps canvas") and browser.find_all("#sweeps .bins span")
    assert not browser.find_all("svg script, svg a, svg style")


@pytest.mark.parametrize("state", [*({"view": v} for v in VIEWS), {"case": FAILURE}])
def test_views_fit_a_narrow_dark_window(browser, page, state):
    browser.emulate(380, 700, "dark")
    browser.open(page, **state)
    assert not browser.find_all("#problem")
    assert browser.run("return document.documentElement.scrollWidth") <= 380
    scheme = "return getComputedStyle(document.body).colorScheme"
    assert browser.run(scheme) == "dark"
    browser.wait_for("#theme").click()
    assert browser.run(scheme) == "light"


def test_text_from_a_run_stays_text(browser, tmp_path):
    texts = dict.fromkeys(("message", "about", "scene", "stderr", "file"), MARKUP)
    name = f"gl.scene.{MARKUP}"
    broken = failed(case(name, traits={MARKUP: MARKUP, "format": MARKUP}), **texts)
    fade = synthetic.fade("gl", MARKUP, 2)
    fade["labels"]["alpha"] = MARKUP
    records = [with_images(tmp_path, broken, 'a #?%"<b>'), fade]
    driver = {"renderer": MARKUP, "apis": {MARKUP: {"extensions": [MARKUP]}}}
    page = build_report(write_run(tmp_path, records, driver=driver, arguments=[MARKUP]))
    for state in *({"view": view} for view in VIEWS), {"case": name}:
        browser.open(page, **state)
        assert MARKUP in browser.text("main") or state == {"view": "maps"}
        assert not browser.find_all("#planted, #problem")
    assert browser.find_all("#pixel")
    assert shlex.split(browser.text("#repro"))[2] == MARKUP
    other = write_run(tmp_path / "other", [case(name)])
    reports("compare", "-o", tmp_path / "compare.html", other, tmp_path)
    browser.open(tmp_path / "compare.html")
    assert MARKUP in browser.text("#runs") and not browser.find_all("#planted")


def test_capped_images_are_announced_and_never_requested(browser, tmp_path):
    record = with_images(tmp_path, failed(case("gl.blend.a")), 0)
    shutil.rmtree(tmp_path / "images")
    page = build_report(write_run(tmp_path, [record], {"images_dropped": 1}))
    browser.open(page)
    assert "images of 1 case" in browser.text("#dropped")
    browser.open(page, case="gl.blend.a")
    assert "--images all" in browser.text("#rerun") and not browser.find_all("img")


def test_a_page_without_its_data_says_what_is_missing(browser, page, tmp_path):
    shutil.copy(page, tmp_path)
    browser.open(tmp_path / "index.html", view="cases")
    assert "report/table.js is missing" in browser.text("#problem")
    assert all("ERR_FILE_NOT_FOUND" in line for line in browser.console())
