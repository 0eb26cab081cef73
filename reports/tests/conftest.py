import sys

import pytest
from report_tools import PACKAGE_PARENT, Browser

sys.path.insert(0, str(PACKAGE_PARENT))


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    browser = Browser(tmp_path_factory.mktemp("chromium"))
    yield browser
    browser.driver.quit()


@pytest.fixture
def browser(chromium):
    """Fails the test if the page logged anything that the test did not read."""
    chromium.emulate()
    yield chromium
    assert chromium.console() == []
