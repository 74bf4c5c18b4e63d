import shutil

import pytest

from tests.marking.scan.piles import print_run


@pytest.fixture(scope="session")
def printed(tmp_path_factory):
    """A run that tests only read."""
    return print_run(tmp_path_factory.mktemp("printed"))


@pytest.fixture
def run(printed, tmp_path):
    """A copy of it to scan into."""
    return shutil.copytree(printed, tmp_path / "run")
