"""Runs the package as the program does, and drives Chromium."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlencode

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

PACKAGE_PARENT = Path(__file__).parents[1]
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run
--disable-background-networking --disable-component-update --disable-sync""".split()


def reports(*arguments, env=(), **options):
    return subprocess.run(
        [sys.executable, "-B", "-m", "blendcheck_reports", *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(PACKAGE_PARENT), **dict(env)},
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options},
        encoding="utf-8",
    )


def build_report(folder):
    done = reports("report", folder)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    return folder / "index.html"


class Browser:
    def __init__(self, profile):
        chromium, chromedriver = shutil.which("chromium"), shutil.which("chromedriver")
        assert chromium and chromedriver, "apt install chromium chromium-driver"
        options = webdriver.ChromeOptions()
        options.binary_location = chromium
        for flag in *FLAGS, f"--user-data-dir={profile}":
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        self.driver = webdriver.Chrome(service=Service(chromedriver), options=options)
        self.emulate()

    def emulate(self, width=1280, height=900, scheme="light"):
        size = {"width": width, "height": height, "deviceScaleFactor": 1}
        media = {"features": [{"name": "prefers-color-scheme", "value": scheme}]}
        send = self.driver.execute_cdp_cmd
        send("Emulation.setDeviceMetricsOverride", {**size, "mobile": False})
        send("Emulation.setEmulatedMedia", media)

    def open(self, page, **state):
        self.driver.get("about:blank")
        self.driver.get(f"{page.resolve().as_uri()}#{urlencode(state)}")
        if page.name == "index.html":
            self.wait_for("body[data-ready]")

    def wait_until(self, condition):
        return WebDriverWait(self.driver, 60, 0.02).until(lambda _: condition())

    def wait_for(self, selector):
        return self.wait_until(lambda: self.find_all(selector))[0]

    def find_all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])]"
        return self.run(script + ".map(element => element.innerText)", selector)

    def text(self, selector):
        return "\n".join(self.texts(selector))

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def choose(self, selector, value):
        Select(self.wait_for(selector)).select_by_value(value)

    def console(self):
        """What was logged since the last call."""
        return [entry["message"] for entry in self.driver.get_log("browser")]
