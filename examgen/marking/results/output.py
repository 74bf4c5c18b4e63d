"""The files that a grading writes, and saving them all or none."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import put, replace_file, update
from examgen.core.tables.write import csv_bytes
from examgen.marking.outcome import Results
from examgen.marking.results.decisions import OVERRIDES, Decisions, started_review
from examgen.marking.results.gradebook import Lms, earlier_column, gradebook_csv
from examgen.marking.results.score_files import REVIEW_HEADER, marks_csv, review_rows, scores_csv
from examgen.marking.submissions.item_names import Items


def score_files(
    results: Results, items: Items, decisions: Decisions, notes: list[str]
) -> dict[str, bytes]:
    """Make scores.csv, marks.csv and the review file that is free to be written."""
    files = {"scores.csv": scores_csv(results, items.names), "marks.csv": marks_csv(results)}
    rows = review_rows(results, {(row.student, row.item) for row in decisions.reviews})
    if rows or not decisions.started or decisions.free.exists():
        files[decisions.free.name] = csv_bytes(REVIEW_HEADER, rows)
    if rows and decisions.started:
        notes.append(
            f"{decisions.started[0]}: has been started, so it is left as it is."
            f" What else needs a person is in {decisions.free.name}."
        )
    return files


def gradebook_files(
    results: Results, wanted: Lms | None, column: str | None, notes: list[str]
) -> dict[str, bytes]:
    """Make the gradebook asked for, and any written before: a stale one might be uploaded."""
    files = {}
    for lms in get_args(Lms):
        path = results.folder / f"gradebook-{lms}.csv"
        if lms == wanted or path.exists():
            heading = (column if lms == wanted else None) or earlier_column(path, lms)
            files[path.name] = gradebook_csv(results, lms, heading, notes)
    if files and results.waiting:
        notes.append(f"In the gradebook, the {results.waiting} left for review count as 0.")
    return files


def check_inputs_survive(inputs: Sequence[str | PathLike[str]], outputs: Sequence[Path]) -> None:
    """Refuse to write a result over a file of submissions."""
    for path in inputs:
        for output in outputs:
            with suppress(OSError):
                if output.samefile(path):
                    message = "the results would replace this file of submissions."
                    raise ExamgenError(message, Place(str(path)), "Rename it, or use --out.")


def save(folder: Path, files: Mapping[str, bytes], review: Path) -> None:
    """Write all the results into the locked folder, or leave the earlier ones.

    The files that people edit stay out of the update: were it cut short, finishing it later
    would replace what they had written in the meantime.
    """
    editable = (OVERRIDES, review.name)
    with update(folder) as staging:
        put(staging, {name: files[name] for name in files if name not in editable}, durable=True)
        if started_review(review):
            message = "this file was saved while grading was under way."
            raise ExamgenError(message, Place(str(review)), "Run the command again.")
        for name in filter(files.__contains__, editable):
            path = folder / name
            if not path.is_file() or path.read_bytes() != files[name]:  # it may be open elsewhere
                replace_file(path, files[name])
