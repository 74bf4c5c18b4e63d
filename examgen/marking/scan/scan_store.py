"""RUN/scans, format 1. docs/scanning.md describes it.

A page is an image and a record, each written whole and the record last, so a kill loses at most
the pages in hand. What a person decides is kept apart and hides the page's own record.
"""

import json
from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import replace_file, writing
from examgen.core.tables.roster import Student
from examgen.marking.scan.scanned import ScannedPage

if TYPE_CHECKING:
    from pydantic import TypeAdapter

FORMAT = 1
SCANS = "scans"
_AS_SCANNED = "pages"
_BY_HAND = "by-hand"
_ROSTER = "roster.json"
_MODEL = "model.json"


def stored_pages(run_folder: Path) -> list[ScannedPage]:
    """Every page as last decided, in the order fed in. Repeats are not yet told apart."""
    paths = {path.name: path for path in _records(run_folder, _AS_SCANNED)}
    paths.update({path.name: path for path in _records(run_folder, _BY_HAND)})
    pages = [_read_page(path) for path in paths.values()]
    return sorted(pages, key=lambda page: (page.batch, page.file, page.page, page.id))


def stored_page(run_folder: Path, page_id: str, *, as_scanned: bool = False) -> ScannedPage:
    """One page as last decided, or else as it was before a person touched it."""
    shelves = (_AS_SCANNED,) if as_scanned else (_BY_HAND, _AS_SCANNED)
    for shelf in shelves:
        path = run_folder / SCANS / shelf / f"{page_id}.json"
        if page_id.isalnum() and path.is_file():
            return _read_page(path)
    raise ExamgenError(f'no scanned page has the id "{page_id}".', Place(str(run_folder)))


def image_path(run_folder: Path, page: ScannedPage) -> Path:
    """The page's JPEG. If the page is placed, it is upright and lies over the printed page."""
    return _path(run_folder, page, ".jpg")


def save_page(run_folder: Path, page: ScannedPage, image: bytes | None = None) -> None:
    """Keep a page. With no `image`, the one that it has stays."""
    if image is not None:
        replace_file(image_path(run_folder, page), image)
    record = asdict(page)
    record["readings"] = list(record["readings"].values())
    _write(_path(run_folder, page, ".json"), record)


def forget_decision(run_folder: Path, page: ScannedPage) -> None:
    """Remove what a person decided about a page."""
    for suffix in (".json", ".jpg"):
        path = _path(run_folder, replace(page, by_hand=True), suffix)
        with writing(path):
            path.unlink(missing_ok=True)


def save_roster(run_folder: Path, students: Sequence[Student]) -> None:
    """Keep the class list that ids are matched against."""
    _write(run_folder / SCANS / _ROSTER, {"students": [asdict(student) for student in students]})


def stored_roster(run_folder: Path) -> tuple[Student, ...]:
    """The class list last given to `scan`, if any."""
    path = run_folder / SCANS / _ROSTER
    if not path.exists():
        return ()
    try:
        return tuple(Student(**student) for student in _read(path)["students"])
    except (ValueError, LookupError, TypeError):
        hint = "Delete it, and scan again with --roster."
        raise ExamgenError("this file is damaged.", Place(str(path)), hint) from None


def save_model_path(run_folder: Path, model: Path | None) -> None:
    """Remember which model was used, for the pages that are placed by hand."""
    _write(run_folder / SCANS / _MODEL, {"path": str(model.absolute()) if model else None})


def stored_model_path(run_folder: Path) -> Path | None:
    """The model that `scan` last used, if any."""
    try:
        return Path(_read(run_folder / SCANS / _MODEL)["path"])
    except (ExamgenError, ValueError, LookupError, TypeError):
        return None


def own_entries(run_folder: Path) -> list[Path]:
    """The files and folders of the store, which a user's own scans may lie beside."""
    return [run_folder / SCANS / name for name in (_AS_SCANNED, _BY_HAND, _ROSTER, _MODEL)]


def _records(run_folder: Path, shelf: str) -> list[Path]:
    return list((run_folder / SCANS / shelf).glob("[!.]*.json"))


def _path(run_folder: Path, page: ScannedPage, suffix: str) -> Path:
    return run_folder / SCANS / (_BY_HAND if page.by_hand else _AS_SCANNED) / (page.id + suffix)


def _write(path: Path, record: dict[str, Any]) -> None:
    replace_file(path, json.dumps({"format": FORMAT, **record}).encode())


def _read(path: Path) -> dict[str, Any]:
    try:
        record: dict[str, Any] = json.loads(path.read_bytes())
    except OSError as error:
        raise ExamgenError(f"cannot read {path}: {error.strerror}.") from None
    if record["format"] > FORMAT:
        message = f"this file is in format {record['format']}, from a newer examgen."
        raise ExamgenError(message, Place(str(path)), "Upgrade examgen to open it.")
    del record["format"]
    return record


def _read_page(path: Path) -> ScannedPage:
    try:
        record = _read(path)
        record["readings"] = {entry["item"]: entry for entry in record["readings"]}
        return _page_shape().validate_python(record)
    except (ValueError, LookupError, TypeError):
        hint = "Delete it, and scan the same files again."
        raise ExamgenError("this file is damaged.", Place(str(path)), hint) from None


@cache
def _page_shape() -> "TypeAdapter[ScannedPage]":
    from pydantic import TypeAdapter

    return TypeAdapter(ScannedPage)
