"""What the tests share with the examples in the source's docstrings."""

import os
import tempfile


def pytest_configure(config):
    """Give the tests, and the commands that they start, a new cache in place of the user's."""
    folder = tempfile.TemporaryDirectory(prefix="examgen-cache-", ignore_cleanup_errors=True)
    config.add_cleanup(folder.cleanup)
    os.environ["EXAMGEN_CACHE"] = folder.name
