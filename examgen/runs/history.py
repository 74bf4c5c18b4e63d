"""Keeps what a new key replaces."""

import shutil
from collections.abc import Iterable
from pathlib import Path

HISTORY = "history"


def places(folder: Path) -> list[Path]:
    """The run's `history/N` folders, oldest first."""
    numbers = [path.name for path in (folder / HISTORY).glob("*") if path.name.isdecimal()]
    return [Path(HISTORY, number) for number in sorted(numbers, key=int)]


def next_place(folder: Path) -> Path:
    return Path(HISTORY, str(max((int(place.name) for place in places(folder)), default=0) + 1))


def is_kept(folder: Path, place: str) -> bool:
    """Whether `place` is still in the history of the run in `folder`, which may be in it too."""
    parent = folder.resolve().parent
    return (folder / place).is_dir() or (
        parent.name == HISTORY and (parent.parent / place).is_dir()
    )


def keep(folder: Path, staging: Path, names: Iterable[str]) -> Path:
    """Copy these entries of a run folder to its next `history/N`, which opens as a run itself."""
    place = next_place(folder)
    (staging / place).mkdir(parents=True)
    for name in names:
        if (folder / name).is_dir():
            shutil.copytree(folder / name, staging / place / name)
        elif (folder / name).is_file():
            (staging / place / name).parent.mkdir(exist_ok=True)
            shutil.copyfile(folder / name, staging / place / name)
    return folder / place
