import os
import shutil
import tempfile
from importlib.util import find_spec

import pytest
from hypothesis import settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=100
)
settings.load_profile("seeded")

NEEDS = {
    "latex": (["pdflatex"], "TeX is not installed"),
    "browser": (["chromium", "chromium-browser", "google-chrome"], "Chromium is not installed"),
}


def pytest_configure(config):
    """Give the tests, and the commands that they start, a new cache in place of the user's."""
    folder = tempfile.TemporaryDirectory(prefix="examgen-cache-", ignore_cleanup_errors=True)
    config.add_cleanup(folder.cleanup)
    os.environ["EXAMGEN_CACHE"] = folder.name


def pytest_runtest_setup(item):
    for marker, (programs, reason) in NEEDS.items():
        if item.get_closest_marker(marker) and not any(map(shutil.which, programs)):
            cannot_run(reason)
    if item.get_closest_marker("model") and not find_spec("rapidocr"):
        cannot_run("the handwriting model is not installed: pip install --no-deps rapidocr==3.10.0")


def cannot_run(reason):
    if os.environ.get("EXAMGEN_NO_SKIPS"):
        pytest.fail(reason)
    pytest.skip(reason)
