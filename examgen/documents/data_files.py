"""The file of data that comes with a problem, and the sentence that points to it."""

from collections.abc import Iterable

from examgen.core.errors import ExamgenError
from examgen.core.tables.write import csv_bytes
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase, separated
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.maths.values import Compound
from examgen.questions.question import DataFile
from examgen.questions.version import Problem, Version

FOLDER = "data"


def _columns(problem: Problem, data: DataFile) -> list[Compound]:
    return [value for name in data.columns if isinstance(value := problem.givens[name], Compound)]


def _content(problem: Problem, data: DataFile) -> bytes:
    """A CSV file with the very digits from which the key is worked."""
    columns = [map(str, column.digits) for column in _columns(problem, data)]
    return csv_bytes(data.columns, zip(*columns, strict=True))


def data_note(problem: Problem) -> doc.Blocks:
    """Name the problem's data file, if it has one, with its columns and their units."""
    data = problem.question.data
    if data is None:
        return ()
    headings: list[doc.Inlines] = []
    for name, column in zip(data.columns, _columns(problem, data), strict=True):
        heading: doc.Inlines = (doc.Styled("code", (doc.Text(name),)),)
        if column.unit.text:
            unit = doc.Amount(unit_latex(column.unit), unit_text(column.unit))
            heading += (doc.Text(" ("), unit, doc.Text(")"))
        headings.append(heading)
    file = doc.Styled("code", (doc.Download(data.name, _content(problem, data)),))
    columns = separated(headings, ", ")
    words = phrase(
        "Your data are in the file {file}. Columns: {columns}.", file=file, columns=columns
    )
    return (doc.Paragraph(words),)


def data_files(versions: Iterable[Version]) -> dict[str, bytes]:
    """Each version's data files, by their paths in the run folder."""
    files: dict[str, bytes] = {}
    taken = set()  # in lower case, which some file systems do not tell from upper
    for version in versions:
        for problem in version.problems:
            if data := problem.question.data:
                path = f"{FOLDER}/{version.code}/{data.name}"
                if path.lower() in taken:
                    message = f'two questions on one paper have a data file "{data.name}".'
                    raise ExamgenError(message, data.place, "Rename one of the files.")
                taken.add(path.lower())
                files[path] = _content(problem, data)
    return files
