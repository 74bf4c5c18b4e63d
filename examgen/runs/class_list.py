"""Adds a roster's students to those who already have a paper."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from examgen.core.tables.roster import Student


def enrolled(
    before: Mapping[str, Student], roster: Sequence[Student], notes: list[str]
) -> dict[str, Student]:
    """Nobody is removed, and an id that a spreadsheet has stripped of zeros is still the same."""
    listed = {student.id for student in roster}
    unlisted = [id_ for id_ in before if id_ not in listed]
    counts = Counter(map(_plain, unlisted))
    respelt = {_plain(id_): id_ for id_ in unlisted if counts[_plain(id_)] == 1}
    students, seen = dict(before), set()
    for student in roster:
        if student.id not in before and (old := respelt.pop(_plain(student.id), None)):
            notes.append(f'"{student.id}" is taken to be "{old}", who already has a paper.')
            seen.add(old)
        else:
            known = before.get(student.id, student)
            columns = {**known.columns, **student.columns}
            students[student.id] = replace(
                student, name=student.name or known.name, columns=columns
            )
    if gone := [id_ for id_ in unlisted if id_ not in seen]:
        some = ", ".join(gone[:10]) + (", …" if gone[10:] else "")
        notes.append(f"No longer on the roster, but keeping their papers: {some}.")
    return students


def _plain(id_: str) -> str:
    return id_.casefold().lstrip("0")
