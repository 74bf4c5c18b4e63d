"""Marking an interval: its ends by their bands, and whether each is included."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from examgen.core import limits
from examgen.core.messages import say
from examgen.kinds.batch import Response
from examgen.kinds.interval.interval_part import IntervalKey, IntervalPart, Region, regions_of
from examgen.kinds.interval.stretches import Stretch
from examgen.kinds.interval.typed_intervals import Union, as_stretches, infinity_in, unions_in
from examgen.kinds.judging import Judge, Read, Unscored, number_lists, require_fitting_units
from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.set.typed_sets import is_empty_set, unit_at_end, with_shared_unit
from examgen.maths.responses.formula_tokens import plain_symbols
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import Arrays
from examgen.questions.mark import Verdict
from examgen.questions.question import Mistake, Part, Question

_Typed: TypeAlias = Sequence[Stretch]


class IntervalJudge(Judge[IntervalKey, _Typed, Region]):
    def readings(self, response: Response[IntervalKey], grading: Grading) -> list[Read[_Typed]]:
        problem, key, text, _, _ = response
        if is_empty_set(text):
            raise Unscored(Verdict.WRONG, say("The set is not empty."))
        name = key.part.variable
        spellings = {plain_symbols(name), plain_symbols(problem.question.symbols.get(name, name))}
        unions = unions_in(text, spellings) if len(text) <= limits.ANSWER_CHARACTERS else ()
        found = [read for way in unions for read in _with_numbers(response, grading, *way)]
        # Limits that contradict each other are likelier an "and" for an "or" than an empty set.
        if not (found := [read for read in found if read.value]):
            raise Unscored(Verdict.REVIEW, say("This cannot be read as an interval."))
        return found

    def targets(self, key: IntervalKey) -> Sequence[Region]:
        return key.regions

    def reached(
        self,
        question: Question,
        part: Part,
        givens: Arrays,
        made: tuple[Mistake, ...],
        pinned: Arrays,
    ) -> list[Region]:
        assert isinstance(part, IntervalPart)
        return regions_of(question, part, givens, made, pinned)

    def fits(self, value: _Typed, target: Region) -> bool:
        return target.is_same(value)

    def missed(self, value: _Typed, target: Region) -> tuple[Verdict, str]:
        if target.has_ends_of(value):
            return Verdict.WRONG, say("The ends are right, but not which of them are included.")
        return Verdict.WRONG, say("Not the same interval as the key.")


def _with_numbers(
    response: Response[IntervalKey], grading: Grading, union: Union, unit: str
) -> Iterator[Read[_Typed]]:
    """The union's stretches, for each reading of its numbers. None if one is not a number."""
    problem, key, _, decimal, _ = response
    asked = asked_by(key, problem.question)
    texts = list(dict.fromkeys(limit.number for some in union for limit in some))
    infinite = {text: infinity_in(text) for text in texts if infinity_in(text)}
    finite = [text for text in texts if text not in infinite]
    shared = unit or (unit_at_end(finite[-1], asked) if finite else "")
    answers = [with_shared_unit(text, shared, asked, decimal, stated=bool(unit)) for text in finite]
    if not any(answer.unclear for answer in answers):
        require_fitting_units(answers, key.part, grading)
        for numbers, doubt in number_lists(answers):
            values = infinite | dict(zip(finite, numbers, strict=True))
            yield Read(as_stretches(union, values.__getitem__), doubt)
