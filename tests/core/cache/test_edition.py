"""The fingerprint follows the code, the templates and the libraries."""

import os
import time

import pytest

from examgen.core.cache import edition as module

FILES = ["package/wing/a.py", "templates/figures/a.svg", "libraries/some_library.py"]


@pytest.fixture
def edition(tmp_path, monkeypatch):
    for name in FILES:
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text("1")
    monkeypatch.syspath_prepend(tmp_path / "libraries")
    monkeypatch.setattr(module, "PACKAGE", tmp_path / "package")
    monkeypatch.setattr(module, "TEMPLATES", tmp_path / "templates")
    monkeypatch.setattr(module, "_LIBRARIES", ("some_library", "one_that_is_missing"))
    monkeypatch.setattr(module, "_LOADED_NS", time.time_ns() + 10**12)
    return module.edition.__wrapped__


@pytest.mark.parametrize("name", FILES)
def test_an_edit_changes_it_even_if_size_and_date_are_kept(edition, tmp_path, name):
    before, path = edition(), tmp_path / name
    old = path.stat()
    while path.stat().st_ctime_ns == old.st_ctime_ns:
        path.write_text("2")
        os.utime(path, ns=(old.st_atime_ns, old.st_mtime_ns))
    assert edition() not in (before, None)


def test_a_release_changes_it_and_bytecode_does_not(edition, tmp_path, monkeypatch):
    before = edition()
    (tmp_path / "package/__pycache__").mkdir()
    (tmp_path / "package/__pycache__/a.pyc").write_text("")
    assert edition() == before
    monkeypatch.setattr(module, "__version__", "99")
    assert edition() not in (before, None)


def test_code_that_was_edited_after_it_was_loaded_has_none(edition, monkeypatch):
    monkeypatch.setattr(module, "_LOADED_NS", time.time_ns() - 10**11)
    assert edition() is None
