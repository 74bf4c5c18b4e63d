"""Brings a run's class list up to date with a roster: who is new, and whose id was corrected."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from examgen.core.tables.identity import ID_ROLES, plain_id, role_of, ungrouped
from examgen.core.tables.personal_names import could_be_one_person, name_key
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import Student

_MOST_COMPARISONS = 50_000
_LIKE_IDS = 0.7


@dataclass(frozen=True)
class Enrolment:
    students: Mapping[str, Student]  # everyone: those from before in their order, then the new
    listed: Sequence[str]  # the ids of those on the roster, in its order
    renamed: Mapping[str, str]  # the corrected id for an earlier one
    may_be: Mapping[str, str]  # for a new id, an earlier one that may be the same student's

    @property
    def unlisted(self) -> list[str]:
        listed = set(self.listed)
        return [id_ for id_ in self.students if id_ not in listed]

    def id_now(self, id_: str) -> str:
        return self.renamed.get(id_, id_)


def enrolled(
    before: Mapping[str, Student],
    roster: Sequence[Student],
    notes: list[str],
    *,
    keep_spelling: bool = True,
) -> Enrolment:
    """Match the roster to those who already have a paper. Nobody is removed.

    With `keep_spelling`, an id that differs only by its case or by lost zeros stays as it was.
    """
    respelt = _respelt(before, roster)
    if keep_spelling:
        spoilt = {new: old for old, new in respelt.items() if len(new) <= len(old)}
        for new, old in spoilt.items():
            notes.append(f'"{new}" is taken to be "{old}", who already has a paper.')
            del respelt[old]
        roster = [before[spoilt[s.id]] if s.id in spoilt else s for s in roster]
    renamed = _without_clashes(_corrected(before, roster) | respelt, before)
    students = dict(_renamed(student, renamed) for student in before.values())
    newcomers = [student for student in roster if student.id not in students]
    for student in roster:
        known = students.get(student.id, student)
        columns = {**known.columns, **student.columns}
        students[student.id] = replace(known, name=student.name or known.name, columns=columns)
    notes += _corrections_noted(renamed, students)
    listed = dict.fromkeys(student.id for student in roster)
    unlisted = [student for id_, student in students.items() if id_ not in listed]
    may_be = _doubles(newcomers, unlisted) | _displaced(before, roster, renamed)
    return Enrolment(students, list(listed), renamed, may_be)


def _corrections_noted(renamed: Mapping[str, str], ids: Collection[str]) -> Iterator[str]:
    if renamed:
        pairs = first_few([f'"{old}" is now "{new}"' for old, new in renamed.items()])
        yield f"Corrected ids, whose students keep their papers: {pairs}."
    if reused := [old for old in renamed if old in ids]:
        yield (
            f"Now another student's: {first_few(reused)}. Answers and points that were entered"
            " under such an id were not moved, so check whose they are."
        )


def _renamed(student: Student, renamed: Mapping[str, str]) -> tuple[str, Student]:
    if student.id not in renamed:
        return student.id, student
    columns = {heading: cell for heading, cell in student.columns.items() if cell != student.id}
    new = renamed[student.id]
    return new, Student(new, student.name, columns, (*student.former_ids, student.id))


def _respelt(before: Mapping[str, Student], roster: Sequence[Student]) -> dict[str, str]:
    """The roster's spelling of each id that a spreadsheet may have changed."""
    listed = {student.id for student in roster}
    pairs = _only_pairs(
        [student for student in before.values() if student.id not in listed],
        [student for student in roster if student.id not in before],
        lambda student: [_bare_id(student.id)],
    )
    return {old.id: new.id for old, new in pairs}


def _bare_id(id_: str) -> str:
    """The id without what a spreadsheet may change: case, leading zeros and separators."""
    return ungrouped(id_).casefold().lstrip("0")


def _corrected(before: Mapping[str, Student], roster: Sequence[Student]) -> dict[str, str]:
    """The new id of each student who is known by their name, or by another id such as an email.

    A roster of a few latecomers may hold a namesake, so there the ids must also be alike.
    """
    is_whole_class = 2 * len(roster) > len(before)
    found = {
        old.id: new.id
        for old, new in _only_pairs(before.values(), roster, lambda s: [name_key(s.name)])
        if _other_ids_allow(old, new)
        and (is_whole_class or SequenceMatcher(None, old.id, new.id).ratio() >= _LIKE_IDS)
    }
    found |= {old.id: new.id for old, new in _only_pairs(before.values(), roster, _other_ids)}
    return {old: new for old, new in found.items() if old != new}


def _only_pairs(
    before: Iterable[Student], after: Iterable[Student], signs: Callable[[Student], Iterable[str]]
) -> Iterator[tuple[Student, Student]]:
    """Yield the pairs who share a sign that nobody else in either list has."""
    groups: dict[str, tuple[list[Student], list[Student]]] = defaultdict(lambda: ([], []))
    for side, students in enumerate((before, after)):
        for student in students:
            for sign in filter(None, signs(student)):
                groups[sign][side].append(student)
    for old, new in groups.values():
        if len(old) == len(new) == 1:
            yield old[0], new[0]


def _other_ids(student: Student) -> list[str]:
    """The roster's ids for the student, beside the one in use."""
    cells = (cell for heading, cell in student.columns.items() if role_of(heading) in ID_ROLES)
    return sorted({plain_id(cell).casefold() for cell in cells} - {"", student.id.casefold()})


def _other_ids_allow(old: Student, new: Student) -> bool:
    """Whether they share another id, or one of them has none to compare."""
    one, other = _other_ids(old), _other_ids(new)
    return not one or not other or not set(one).isdisjoint(other)


def _without_clashes(renamed: dict[str, str], before: Collection[str]) -> dict[str, str]:
    """Drop each correction that would give one id to two papers."""
    while True:
        claims: dict[str, list[str]] = defaultdict(list)
        for id_ in before:
            claims[renamed.get(id_, id_)].append(id_)
        clashing = {id_ for ids in claims.values() if len(ids) > 1 for id_ in ids}
        if not clashing:
            return renamed
        renamed = {old: new for old, new in renamed.items() if old not in clashing}


def _doubles(newcomers: Sequence[Student], unlisted: Sequence[Student]) -> dict[str, str]:
    """For each newcomer, someone who has left the roster and whom no name tells apart."""
    if len(newcomers) * len(unlisted) > _MOST_COMPARISONS:
        return {student.id: unlisted[0].id for student in newcomers}
    doubles = {}
    for new in newcomers:
        alike = [old.id for old in unlisted if could_be_one_person(old.name, new.name)]
        if alike:
            doubles[new.id] = max(alike, key=lambda id_: SequenceMatcher(None, id_, new.id).ratio())
    return doubles


def _displaced(
    before: Mapping[str, Student], roster: Sequence[Student], renamed: Mapping[str, str]
) -> dict[str, str]:
    """For a name that now has another id, but not its paper, the id that it had."""
    return {
        new.id: renamed.get(old.id, old.id)
        for old, new in _only_pairs(before.values(), roster, lambda s: [name_key(s.name)])
        if renamed.get(old.id, old.id) != new.id
    }
