"""A run's spreadsheets: the key, and a blank sheet for the responses."""

from collections.abc import Iterable

from examgen.core.tables.write import csv_bytes
from examgen.kinds.registry import kind_of
from examgen.questions.version import Band, Key, Version
from examgen.runs.run import Run

KEY_FILE = "key.csv"
RESPONSES_FILE = "responses.csv"
KEY_COLUMNS = ("version", "student", "item", "question", "answer", "unit", "low", "high", "points")


def key_answer(key: Key) -> str | float | None:
    """The right answer as a student would enter it. A manual part has none."""
    answer = next(iter(kind_of(key.part).answers(key)), None)
    return _tidy(answer) if isinstance(answer, float) else answer


def band_ends(band: Band) -> tuple[float, float]:
    return _tidy(band.low), _tidy(band.high)


def _tidy(number: float) -> float:
    """To the 15 figures that a float is sure of: 470, and not 469.99999999999994."""
    return float(f"{number:.15g}")


def items_of(versions: Iterable[Version]) -> list[str]:
    """Every item on any of these versions, in printed order."""
    found = {(p.number, k.part.label): k.item for v in versions for p in v.problems for k in p.keys}
    return [found[position] for position in sorted(found)]


def _student(run: Run, version: Version) -> str:
    return version.holder if version.holder in run.students else ""


def key_csv(run: Run) -> bytes:
    """A row for each item. If the exam has bonus parts, a last column says which they are."""
    has_bonus = any(question.bonus for question in run.exam.questions.values())
    rows = []
    for version in run.versions:
        for problem in version.problems:
            for key in problem.keys:
                band = key.typed_band
                ends = (key.part.unit.text, *band_ends(band)) if band else (None, None, None)
                who = version.code, _student(run, version)
                row = (*who, key.item, problem.question.name, key_answer(key), *ends, key.points)
                rows.append((*row, "yes" if key.part.bonus else "") if has_bonus else row)
    return csv_bytes((*KEY_COLUMNS, "bonus") if has_bonus else KEY_COLUMNS, rows)


def responses_csv(run: Run) -> bytes:
    items = items_of(run.versions)
    rows = [(_student(run, v), v.code, *[None] * len(items)) for v in run.versions]
    return csv_bytes(("student", "version", *items), rows)
