import os
import shutil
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
