"""The cause of each wrong number, and the students whom one cause groups."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from examgen.core.messages import ENGLISH, say, speaking
from examgen.documents.printer import Printer
from examgen.documents.solutions.empirical import without_fillers
from examgen.marking.causes.best_slip import NO_SLIP, best_slips
from examgen.marking.causes.possible_slips import slips_in
from examgen.marking.causes.slip import Slip
from examgen.marking.causes.wrong_numbers import problem_at, wrong_numbers
from examgen.marking.outcome import FoundSlip, MarkedSheet
from examgen.maths.expressions.expression import Expression, spelled
from examgen.maths.latex import math_text
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import UNNAMED, Part, Question

CauseKey: TypeAlias = tuple[str, str]
"""A part as "question:part", and a cause's name. It outlasts a regrade and a rekey."""


@dataclass(frozen=True, eq=False)
class Cause:
    """One slip in one part. Two causes are equal if their keys are."""

    question: Question
    part: Part
    slip: Slip
    name: str  # in English and in the author's names; no other cause of the part has it
    maximum: float  # the part's points in this exam

    @property
    def key(self) -> CauseKey:
        return part_name(self.question, self.part), self.name

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cause) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    @property
    def equation(self) -> str:
        """The wrong equations of the step, or nothing for a slip that is in no one step."""
        return _equations(self.slip) if self.slip.step else ""

    def reason(self) -> str:
        """What a student reads, in the paper's symbols, if the instructor wrote no comment."""
        printer = Printer(self.question.symbols)
        with speaking(self.question.locale):
            wording = self.slip.wording(lambda piece: math_text(printer.inline(piece)))
            return say("Your answer fits one slip. {slip}.", slip=wording)


@dataclass(frozen=True)
class CauseGroup:
    cause: Cause
    answers: tuple[tuple[MarkedSheet, Mark], ...]  # in the order of the sheets


class _PartsAnswers(NamedTuple):
    question: Question
    part: Part
    maximum: float
    by_slip: dict[int, list[tuple[MarkedSheet, Mark]]]


def part_name(question: Question, part: Part) -> str:
    return f"{question.name}:{part.label}"


def cause_groups(
    sheets: Iterable[MarkedSheet], parts: Container[str] | None = None
) -> list[CauseGroup]:
    """Group the answers that are still marked wrong by their cause: by part, the largest first.

    `parts` limits the search to the parts of these names.
    """
    sheets = list(sheets)
    return groups_of(sheets, find_slips(sheets, parts))


def find_slips(
    sheets: Sequence[MarkedSheet], parts: Container[str] | None = None
) -> list[FoundSlip]:
    """Look for the slip in each wrong number, and list them all in the order of the sheets."""
    found: list[FoundSlip] = []
    for (question, part), numbers in wrong_numbers(sheets).items():
        if parts is None or part_name(question, part) in parts:
            numbers.sort(key=lambda number: number.sheet.version.code)  # these share work
            slips = zip(numbers, best_slips(question, part, numbers), strict=True)
            found += [(number.place, number.position, slip) for number, slip in slips]
    return sorted(found)


def groups_of(sheets: Sequence[MarkedSheet], found: Iterable[FoundSlip]) -> list[CauseGroup]:
    """As `cause_groups`, from slips already found. An answer since ruled on is left out."""
    by_part: dict[tuple[Question, Part], _PartsAnswers] = {}
    for place, position, slip in found:
        sheet = sheets[place]
        mark = sheet.marks[position]
        if mark.verdict is not Verdict.WRONG:
            continue
        asked = problem_at(sheet.version, position)[0].question, mark.key.part
        if asked not in by_part:
            by_part[asked] = _PartsAnswers(*asked, mark.key.points, defaultdict(list))
        if slip != NO_SLIP:
            by_part[asked].by_slip[slip].append((sheet, mark))
    groups = [group for answers in by_part.values() for group in _groups(answers)]
    return sorted(groups, key=lambda group: (group.cause.key[0], -len(group.answers)))


def causes_of(sheets: Iterable[MarkedSheet]) -> dict[tuple[str, str], Cause]:
    """The cause of each answer that has one, by the student's id and the item."""
    return {
        (sheet.student.id, mark.key.item): group.cause
        for group in cause_groups(sheets)
        for sheet, mark in group.answers
    }


def _groups(answers: _PartsAnswers) -> Iterator[CauseGroup]:
    question, part, maximum, by_slip = answers
    for n in sorted(by_slip):
        slip, name = slips_in(question, part)[n], slip_names(question, part)[n]
        yield CauseGroup(Cause(question, part, slip, name, maximum), tuple(by_slip[n]))


@lru_cache(maxsize=512)
def slip_names(question: Question, part: Part) -> tuple[str, ...]:
    """Name each of the part's slips. Where two would share a name, each gains its equations."""
    slips = slips_in(question, part)
    with speaking(ENGLISH):
        names = [slip.wording(_as_typed) for slip in slips]
    uses = Counter(names)
    return tuple(
        name if uses[name] == 1 else f"{name}, so {_equations(slip)}"
        for slip, name in zip(slips, names, strict=True)
    )


def _as_typed(piece: Expression) -> str:
    return spelled(without_fillers(piece))


def _equations(slip: Slip) -> str:
    equations = (equation for change in slip.changes for equation in change.equations)
    return "; ".join(
        " = ".join(side for side in map(_as_typed, equation) if not side.startswith(UNNAMED))
        for equation in equations
    )
