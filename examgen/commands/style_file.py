"""Leaves a run folder its own tex/examgen.sty, which its papers need and may be edited."""

import re
from pathlib import Path

_STYLE = "tex/examgen.sty"
_EDITION = re.compile(rb"^% Edition (\d+)\.", re.MULTILINE)
_LOADING = rb"\usepackage{examgen%b}"


def spare_style_file(folder: Path, staging: Path) -> None:
    """Take the style file out of `staging` if `folder` has one.

    If the folder's is of another edition, the staged sources get theirs under a name of its own.
    """
    kept, staged = folder / _STYLE, staging / _STYLE
    if not (kept.is_file() and staged.is_file()):
        return
    edition = _edition(staged)
    if _edition(kept) != edition:
        for path in staged.parent.glob("*.tex"):
            source = path.read_bytes()
            path.write_bytes(source.replace(_LOADING % b"", _LOADING % (b"-" + edition), 1))
        name = f"examgen-{edition.decode()}.sty"
        if not kept.with_name(name).is_file():
            staged.rename(staged.with_name(name))
    staged.unlink(missing_ok=True)


def _edition(style: Path) -> bytes:
    found = _EDITION.search(style.read_bytes())
    return found[1] if found else b"1"
