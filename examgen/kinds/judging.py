"""Marking an answer that is more than one number: by its key, its mistakes and follow-through."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from examgen.core.messages import say
from examgen.kinds.batch import Batch, Response
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.carried_marks import follows_from, settle_carried
from examgen.questions.follow_through.class_work import Arrays, Rows
from examgen.questions.follow_through.search import leads_by_any_route
from examgen.questions.follow_through.trials import Fit
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.reasons import mistake_mark
from examgen.questions.version import Key

K = TypeVar("K", bound=Key)
V = TypeVar("V")
T = TypeVar("T")

_MOST_READINGS = 64


class Read(NamedTuple, Generic[V]):
    """One way to understand a response."""

    value: V
    doubt: str = ""  # why a person should confirm it before it scores


class Unscored(Exception):
    """A response that earns nothing whatever the key is: it is unclear, or surely wrong."""

    def __init__(self, verdict: Verdict, reason: str) -> None:
        self.verdict, self.reason = verdict, reason


class Judge(ABC, Generic[K, V, T]):
    """How a kind reads a response as a value (V), and holds it against a target (T)."""

    @abstractmethod
    def readings(self, response: Response[K], grading: Grading) -> list[Read[V]]:
        """At least one reading, the likeliest first. Raises `Unscored` if there is none."""

    @abstractmethod
    def targets(self, key: K) -> Sequence[T]:
        """What the key gives, and then what each named mistake gives."""

    @abstractmethod
    def reached(
        self,
        question: Question,
        part: Part,
        givens: Arrays,
        made: tuple[Mistake, ...],
        pinned: Arrays,
    ) -> Sequence[T]:
        """The target for each row, from a student's `pinned` values and earlier mistakes."""

    @abstractmethod
    def fits(self, value: V, target: T) -> bool: ...

    @abstractmethod
    def missed(self, value: V, target: T) -> tuple[Verdict, str]:
        """The verdict on a value that fits nothing, and its reason. `target` is the key's."""

    def mark(self, batch: Batch[K]) -> dict[int, Mark]:
        marks: dict[int, Mark] = {}
        unexplained: dict[int, Sequence[Read[V]]] = {}
        for response in batch.responses:
            try:
                readings = sorted(
                    self.readings(response, batch.grading), key=lambda r: r.doubt != ""
                )
            except Unscored as why:
                mark = marked(response.key, response.text, why.verdict, 0, why.reason)
            else:
                mark = self._compared(response, readings)
                if mark.verdict in (Verdict.WRONG, Verdict.MISTAKE):
                    unexplained |= dict.fromkeys(response.rows, readings)
            marks |= dict.fromkeys(response.rows, mark)
        return marks | self._carried(batch, marks, unexplained)

    def _first_fit(self, readings: Sequence[Read[V]], target: T) -> int:
        """The index of the first reading that fits, or -1."""
        return next((n for n, read in enumerate(readings) if self.fits(read.value, target)), -1)

    def _compared(self, response: Response[K], readings: Sequence[Read[V]]) -> Mark:
        problem, key, text, _, _ = response
        targets = self.targets(key)
        for number, target in enumerate(targets):
            if (found := self._first_fit(readings, target)) < 0:
                continue
            if doubt := readings[found].doubt:
                return marked(key, text, Verdict.REVIEW, 0, doubt)
            if number:
                return mistake_mark(problem, key, text, number - 1)
            return marked(key, text, Verdict.CORRECT, 1, say("Equivalent to the key."))
        verdict, reason = self.missed(readings[0].value, targets[0])
        return marked(key, text, verdict, 0, reason)

    def _carried(
        self, batch: Batch[K], marks: Mapping[int, Mark], readings: Mapping[int, Sequence[Read[V]]]
    ) -> dict[int, Mark]:
        """New marks for the rows whose answer follows from their earlier ones."""
        work, position = batch.work, batch.position
        part = work.question.parts[position]

        def test(rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...]) -> Fit:
            pairs = zip(
                rows.tolist(), self.reached(work.question, part, givens, made, pinned), strict=True
            )
            fitting = [self._first_fit(readings[row], target) for row, target in pairs]
            return Fit(np.array(fitting), np.zeros(len(rows), dtype=bool))

        carried = {}
        leads = leads_by_any_route(work, part.turns_on, position, sorted(readings), test)
        for row, lead in leads.items():
            key, text = marks[row].key, marks[row].response
            if doubt := readings[row][lead.reading].doubt:
                carried[row] = marked(key, text, Verdict.REVIEW, 0, doubt)
            else:
                share, reason = work.credit(row, lead, batch.grading), follows_from(work, row, lead)
                mark = marked(key, text, Verdict.CARRIED, share, reason)
                carried[row] = settle_carried(work, row, lead, mark, marks[row])
        return carried


def require_fitting_units(answers: Sequence[Answer], part: Part, grading: Grading) -> None:
    """Raise `Unscored` if a number's unit is wrong, or if a unit is required and none has one."""
    for answer in answers:
        if answer.misfit:
            raise Unscored(Verdict.WRONG, answer.misfit)
    if grading.units_required and part.unit.text and answers and all(a.bare for a in answers):
        raise Unscored(Verdict.WRONG, say("No unit is given, and this exam requires units."))


def number_lists(answers: Sequence[Answer], doubt: str = "") -> Iterator[Read[list[float]]]:
    """Every choice of one reading for each number, in the part's unit."""
    for values in islice(product(*(answer.values for answer in answers)), _MOST_READINGS):
        doubts = [doubt, *(value.doubt for value in values)]
        yield Read([value.number for value in values], next(filter(None, doubts), ""))
