"""Keeps what a new key replaces."""

import shutil
from collections.abc import Iterable
from itertools import count
from pathlib import Path

HISTORY = "history"


def keep(folder: Path, staging: Path, names: Iterable[str]) -> Path:
    """Copy these entries of a run folder to its next `history/N`, which opens as a run itself."""
    place = next(p for n in count(1) if not (folder / (p := Path(HISTORY, str(n)))).exists())
    (staging / place).mkdir(parents=True)
    for name in names:
        if (folder / name).is_dir():
            shutil.copytree(folder / name, staging / place / name)
        elif (folder / name).is_file():
            shutil.copyfile(folder / name, staging / place / name)
    return folder / place
