"""The cache's folder: private, bounded, and harmless in any state."""

import os
import shutil
import stat
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from examgen.core import limits
from examgen.core.cache import cache_files
from examgen.core.cache.cache_files import cache_folder, read_entry, write_entry


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("EXAMGEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache" / "derived"


def test_an_entry_is_read_back_until_the_folder_is_deleted(folder):
    write_entry(b"key", b"data")
    assert (read_entry(b"key"), read_entry(b"other")) == (b"data", None)
    shutil.rmtree(folder.parent)
    assert read_entry(b"key") is None
    write_entry(b"key", b"again")
    assert read_entry(b"key") == b"again"


def test_other_code_does_not_see_an_entry(monkeypatch):
    write_entry(b"key", b"data")
    monkeypatch.setattr(cache_files, "edition", lambda: b"another")
    assert read_entry(b"key") is None


def test_nothing_is_kept_by_code_that_changed_while_it_ran(folder, monkeypatch):
    monkeypatch.setattr(cache_files, "edition", lambda: None)
    write_entry(b"key", b"data")
    assert not folder.exists()


@pytest.mark.parametrize(
    "damage", [lambda d: b"", lambda d: d[:-1], lambda d: d[:-1] + b"!", lambda d: bytes(len(d))]
)
def test_a_damaged_entry_is_a_miss_and_is_written_again(folder, damage):
    write_entry(b"key", b"data")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert read_entry(b"key") is None
    write_entry(b"key", b"data")
    assert read_entry(b"key") == b"data"


def test_an_entry_under_the_name_of_another_is_a_miss(folder):
    write_entry(b"one", b"1")
    write_entry(b"two", b"2")
    first, second = folder.iterdir()
    first.replace(second)
    assert (read_entry(b"one"), read_entry(b"two")) == (None, None)


def test_only_the_owner_can_read_it(folder):
    write_entry(b"key", b"data")
    assert [stat.S_IMODE(p.stat().st_mode) for p in (folder, *folder.iterdir())] == [0o700, 0o600]


@pytest.mark.parametrize("mode", [0o777, 0o770, 0o755])
def test_a_folder_that_is_open_to_others_is_not_used(folder, mode):
    write_entry(b"key", b"data")
    folder.chmod(mode)
    write_entry(b"more", b"data")
    assert read_entry(b"key") is None
    assert len(list(folder.iterdir())) == 1


def test_another_users_folder_is_not_used(folder, monkeypatch):
    write_entry(b"key", b"data")
    monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    assert read_entry(b"key") is None


def test_a_place_that_cannot_be_written_does_no_harm(folder):
    folder.parent.write_text("a file, where the folder should be")
    write_entry(b"key", b"data")
    assert read_entry(b"key") is None


def test_a_full_disk_leaves_nothing_behind(folder, monkeypatch):
    def refuse(*_):
        raise OSError("No space left on device")

    monkeypatch.setattr(Path, "replace", refuse)
    write_entry(b"key", b"data")
    assert list(folder.iterdir()) == []


def test_it_can_be_turned_off_or_moved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("EXAMGEN_CACHE", "off")
    write_entry(b"key", b"data")
    assert (read_entry(b"key"), list(tmp_path.iterdir())) == (None, [])
    monkeypatch.delenv("EXAMGEN_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert cache_folder() == tmp_path / "examgen" / "derived"
    monkeypatch.setenv("XDG_CACHE_HOME", "relative")
    monkeypatch.setenv("HOME", str(tmp_path))
    assert cache_folder() == tmp_path / ".cache" / "examgen" / "derived"


def test_it_stays_within_its_limit_and_drops_the_oldest(folder, monkeypatch):
    monkeypatch.setattr(limits, "CACHE_BYTES", 100_000)
    write_entry(b"old", b"data")
    (old,) = folder.iterdir()
    killed, foreign = old.with_suffix(".0123abcd"), folder / "notes.txt"
    for path in (old, killed, foreign):
        path.touch()
        os.utime(path, (1, 1))
    for number in range(60):
        write_entry(bytes([number]), bytes(5000))
        assert sum(path.stat().st_size for path in folder.iterdir()) <= 100_000
    assert [path.exists() for path in (old, killed, foreign)] == [False, False, True]
    assert read_entry(bytes([59])) == bytes(5000)
    write_entry(b"huge", bytes(50_000))
    assert read_entry(b"huge") is None


def test_writers_at_once_never_leave_a_mixture():
    def write_and_read(number):
        write_entry(b"key", bytes([number]) * 50_000)
        return read_entry(b"key")

    with ThreadPoolExecutor(4) as pool:
        seen = list(pool.map(write_and_read, range(40)))
    assert all(data == data[:1] * 50_000 for data in seen)
