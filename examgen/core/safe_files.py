"""Writing that an interruption, a full disk or a second command cannot leave half done."""

import errno
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from examgen.core.errors import ExamgenError

LOCK = ".lock"
_STAGING = ".unfinished"
_READY = ".finished"
_OBSOLETE = ".obsolete"
_HINTS = {
    errno.ENOSPC: "Free some space, then run the command again.",
    errno.EROFS: "Choose another folder with --out.",
    errno.EACCES: "Close the file if another program has it open, or choose another folder.",
}


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Report a failure to write under `path` in the user's terms."""
    try:
        yield
    except OSError as error:
        cause = error.strerror or str(error)
        raise ExamgenError(
            f"cannot write {error.filename2 or path}: {cause}.",
            hint=_HINTS.get(error.errno or 0, ""),
        ) from None


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Lock a folder, making it if need be. The system frees the lock if we are killed.

    An update that was cut short is first finished, or else undone.
    """
    made = [path for path in (folder, *folder.parents) if not os.path.lexists(path)]
    lock = FileLock(folder / LOCK, timeout=0)
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            hint = "Wait for it to finish, then run this one again."
            raise ExamgenError(
                f"another examgen command is working on {folder}.", hint=hint
            ) from None
    try:
        with writing(folder):
            _publish(folder)
        yield
    finally:
        lock.release()
        with suppress(OSError):  # leave no trace of a command that wrote nothing
            if made and {path.name for path in folder.iterdir()} <= {LOCK}:
                (folder / LOCK).unlink(missing_ok=True)
                for path in made:
                    path.rmdir()


def is_unfinished(folder: Path) -> bool:
    return (folder / _READY).is_dir()


@contextmanager
def update(folder: Path, *, remove: tuple[str, ...] = ()) -> Iterator[Path]:
    """Yields an empty folder whose files all take their places in the locked `folder`, or none do.

    The entries named in `remove` are deleted first. Renaming the staging folder commits.
    """
    staging = folder / _STAGING
    try:
        with writing(folder):
            staging.mkdir()
            yield staging
            (staging / _OBSOLETE).write_text("\n".join(remove), encoding="utf-8")
            staging.rename(folder / _READY)
            _publish(folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _publish(folder: Path) -> None:
    shutil.rmtree(folder / _STAGING, ignore_errors=True)
    ready = folder / _READY
    if not ready.is_dir():
        return
    if (ready / _OBSOLETE).exists():
        for name in (ready / _OBSOLETE).read_text(encoding="utf-8").splitlines():
            _delete(folder, name)
        (ready / _OBSOLETE).unlink()
    for source in sorted(path for path in ready.rglob("*") if path.is_file()):
        target = folder / source.relative_to(ready)
        target.parent.mkdir(parents=True, exist_ok=True)
        source.replace(target)
    shutil.rmtree(ready)


def _delete(folder: Path, name: str) -> None:
    path = folder / name
    if folder.resolve() not in path.resolve().parents:
        return
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def put(folder: Path, files: Mapping[str, bytes], *, durable: bool = False) -> None:
    """Write files into a staging folder. `durable` waits for the disk, as keys and marks do."""
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("wb") as file:
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())


def replace_file(path: Path, data: bytes) -> None:
    """Write one file whole, or leave the old one."""
    beside = path.with_name(f".{path.name}.{os.getpid()}.unfinished")
    with writing(path):
        try:
            put(path.parent, {beside.name: data}, durable=True)
            beside.replace(path)
        finally:
            with suppress(OSError):
                beside.unlink(missing_ok=True)
