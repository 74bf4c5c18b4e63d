"""Reads a question's `data`: the file of lists that each version comes with."""

import re
from collections.abc import Mapping

from examgen.core.errors import ExamgenError, Faults
from examgen.maths.expressions.value_types import REAL, ValueType
from examgen.questions.question import DataFile, Given
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.schema import DataSpec
from examgen.questions.reading.scope import Scope, unknown_name

_FILE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,59}\.csv")


def read_data(
    spec: DataSpec | None, givens: Mapping[str, Given], scope: Scope, faults: Faults
) -> DataFile | None:
    """The data file, if the question has one and it has no fault."""
    if spec is None:
        return None
    with faults.at(spec.file.place):
        if not _FILE_NAME.fullmatch(spec.file):
            hint = "Use letters, digits, _ and -, and end it in .csv."
            raise ExamgenError(f'"{spec.file}" cannot be the name of a data file.', hint=hint)
        types = {_column_type(word, givens, scope) for word in spec.columns}
        if len(types - {REAL}) > 1:
            raise ExamgenError("the columns of a data file must have one length.")
        return DataFile(str(spec.file), tuple(map(str, spec.columns)), spec.file.place)
    return None


def _column_type(name: Word, givens: Mapping[str, Given], scope: Scope) -> ValueType:
    if name not in scope.places:
        raise unknown_name(name, givens, name.place)
    found = scope.compounds.get(name, REAL)
    had_a_fault = name not in scope.needs
    if not had_a_fault and (name not in givens or len(found.shape) != 1 or found.is_complex):
        hint = 'A column is a list under "given", where "let" can compute and round one.'
        raise ExamgenError(f'"{name}" cannot be a column of a data file.', name.place, hint)
    return found
