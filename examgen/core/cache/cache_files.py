"""The cache's folder, with a file for each entry. Whatever goes wrong there is only a miss."""

import hashlib
import os
import re
import stat
import sys
from contextlib import suppress
from pathlib import Path

from examgen.core import limits
from examgen.core.cache.edition import edition

VARIABLE = "EXAMGEN_CACHE"

_OWN_FILE = re.compile(r"[0-9a-f]{64}(\.[0-9a-f]+)?")  # an entry, or one that was cut short
_CHECKSUM_BYTES = 32
_BLOCK_BYTES = 4096  # the least that a file takes on disk
_room_left: dict[Path, int] = {}


def cache_folder() -> Path | None:
    """Where the entries are, or None if the cache is turned off or cannot be trusted."""
    chosen = os.environ.get(VARIABLE, "")
    if chosen.lower() in ("off", "0", "no", "false") or edition() is None:
        return None
    try:
        return (Path(chosen).expanduser() if chosen else _users_caches() / "examgen") / "derived"
    except RuntimeError:  # a user with no home
        return None


def _users_caches() -> Path:
    named = Path(os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME", ""))
    if named.is_absolute():
        return named
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")


def read_entry(key: bytes) -> bytes | None:
    """What this edition of the code wrote under `key`, if it is still there and whole."""
    folder = cache_folder()
    with suppress(OSError):
        if folder is None or not _is_private(folder.lstat()):
            return None
        path = folder / _name(key)
        with path.open("rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                return None
            checksum, data = file.read(_CHECKSUM_BYTES), file.read()
        if checksum == _checksum(path.name, data):
            with suppress(OSError):
                os.utime(path)  # the longest unused are the first to go
            return data
    return None


def write_entry(key: bytes, data: bytes) -> None:
    """Keep `data` if that can be done. A reader sees all of it or none."""
    folder = cache_folder()
    if folder is None or len(data) > limits.CACHE_BYTES // 8:
        return
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_private(folder.lstat()):
            return
        _make_room(folder, _CHECKSUM_BYTES + len(data))
        name = _name(key)
        draft = folder / f"{name}.{os.urandom(8).hex()}"
        try:
            with open(draft, "xb", opener=_for_owner_alone) as file:
                file.write(_checksum(name, data) + data)
            draft.replace(folder / name)
        finally:
            draft.unlink(missing_ok=True)


def _name(key: bytes) -> str:
    return hashlib.sha256((edition() or b"") + key).hexdigest()


def _checksum(name: str, data: bytes) -> bytes:
    return hashlib.sha256(name.encode() + data).digest()


def _for_owner_alone(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


def _is_private(status: os.stat_result) -> bool:
    """Whether it is this user's, and closed to all others. Windows guards a profile itself."""
    if sys.platform == "win32":
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IRWXG | stat.S_IRWXO)


def _make_room(folder: Path, size: int) -> None:
    """Keep the folder within its limit. It is looked over once for each quarter of that."""
    needed = max(size, _BLOCK_BYTES)
    if _room_left.get(folder, 0) < needed:
        _room_left[folder] = limits.CACHE_BYTES // 4
        _prune(folder, limits.CACHE_BYTES - _room_left[folder])
    _room_left[folder] -= needed


def _prune(folder: Path, most: int) -> None:
    """Delete all but the `most` bytes that were used last. Files of other names are left."""
    files = []
    with os.scandir(folder) as entries:
        for entry in entries:
            with suppress(OSError):  # another command may be pruning too
                if _OWN_FILE.fullmatch(entry.name):
                    status = entry.stat()
                    files.append((status.st_mtime_ns, status.st_size, entry.name))
    for _, size, name in sorted(files, reverse=True):
        most -= max(size, _BLOCK_BYTES)
        if most < 0:
            with suppress(OSError):
                (folder / name).unlink()
