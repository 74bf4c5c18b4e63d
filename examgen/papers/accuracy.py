"""What a paper tells students about how exact their answers must be.

The advice is worked out from the tolerances, so that an answer which follows it is accepted.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from examgen.core.messages import say, say_count, sentences
from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.phrases import phrase
from examgen.kinds.registry import kind_of
from examgen.maths.notation.numbers import percentage, short
from examgen.maths.notation.quantity import Quantity
from examgen.questions.exam import NO_MOST_FIGURES, Grading
from examgen.questions.question import Part, Question, Tolerance

_USUAL_FIGURES = 3  # fewer would often do, but leave no room for a value that was rounded earlier
_EXACT = 0  # in place of a count of figures


@dataclass(frozen=True)
class Accuracy:
    """The advice for one paper: a rule that suits most of its parts, and the exceptions."""

    questions: Sequence[Question]
    grading: Grading

    def at_the_front(self) -> doc.Blocks:
        """The rule. A paper that asks for no number has none."""
        parts = self._parts
        covered = [part for part in parts if self._is_covered(part)]
        said = list(self._rule(covered)) if covered else []
        forbids_rounding = bool(covered) and self._usual == _EXACT
        if parts and not forbids_rounding:
            said.append(say("Round only at the end."))
        if readings := self._readings():
            said.append(say("Read charts to within {share}.", share=percentage(min(readings), 10)))
        if not said:
            return ()
        has_exceptions = 0 < len(covered) < len(parts)
        label = say("Numbers, unless a part says otherwise:") if has_exceptions else say("Numbers:")
        return (doc.Aside(label, (doc.Text(sentences(*said)),)),)

    def at(self, part: Part) -> doc.Blocks:
        """What stands under a part that the rule does not cover, unless it says how to round."""
        if not _has_numbers(part) or part.tolerance.precision or self._is_covered(part):
            return ()
        if not part.tolerance.absolute:
            figures, *share = self._rule([part])
            # A chart reading widens the band far beyond the part's own tolerance.
            advice = figures if self._readings_behind(part) else sentences(figures, *share)
            return (doc.Aside("", (doc.Text(advice),)),)
        size = part.tolerance.absolute / part.unit.scale
        within = amount(Quantity(part.unit.to_si(size), part.unit, short(size, 12)))
        said = phrase("Answer to within {amount}.", amount=within)
        if self.grading.figures:
            said += (doc.Text(" " + _figures_advice(*self.grading.figures)),)
        return (doc.Aside("", said),)

    @cached_property
    def _parts(self) -> list[Part]:
        return [part for q in self.questions for part in q.parts if _has_numbers(part)]

    @cached_property
    def _usual(self) -> int:
        """The commonest need among the parts, which the rule states. A tie goes to the easiest."""
        needs = Counter(need for part in self._parts if (need := _figures_needed(part)) is not None)
        return max(sorted(needs, key=lambda need: need or math.inf), key=needs.__getitem__)

    def _is_covered(self, part: Part) -> bool:
        needed = _figures_needed(part)
        return needed is not None and (needed == self._usual or _EXACT < needed < self._usual)

    def _rule(self, parts: Sequence[Part]) -> Iterator[str]:
        """The sentences for these parts, which are all exact or all have a relative tolerance."""
        needed = max(_figures_needed(part) or _EXACT for part in parts)
        if needed == _EXACT:
            yield say("Give exact values, without rounding.")
            return
        least, most = self.grading.figures or (1, NO_MOST_FIGURES)
        yield _figures_advice(min(max(needed, least), most), most)
        if all(part.takes_number for part in parts):  # a share of an angle or an entry is unclear
            tightest = percentage(min(part.tolerance.relative for part in parts), 10)
            yield say("An answer within {share} is accepted.", share=tightest)

    def _readings(self) -> list[float]:
        return [spread for q in self.questions for spread in _chart_spreads(q, q.parts)]

    def _readings_behind(self, part: Part) -> list[float]:
        owners = (q for q in self.questions if any(part is own for own in q.parts))
        return [spread for question in owners for spread in _chart_spreads(question, [part])]


def _chart_spreads(question: Question, parts: Sequence[Part]) -> Iterator[float]:
    """How far off each value that is read from a chart may be, if these parts depend on it."""
    wanted = {name for part in parts for name in part.turns_on}
    needed = wanted.union(*(question.needs.get(name, ()) for name in wanted))
    givens = [given.reading for name, given in question.givens.items() if name in needed]
    steps = [step.reading for step in question.steps if needed.intersection(step.names)]
    return filter(None, (*givens, *steps))


def figures_for(tolerance: Tolerance) -> int:
    """How many significant figures keep any rounding within half of a relative tolerance.

    >>> [figures_for(Tolerance(share)) for share in (0.05, 0.01, 0.005, 0.001)]
    [3, 3, 4, 4]
    """
    return max(_USUAL_FIGURES, 1 + math.ceil(round(-math.log10(tolerance.relative), 9)))


def _has_numbers(part: Part) -> bool:
    return kind_of(part).has_tolerance


def _figures_needed(part: Part) -> int | None:
    """None for a part whose band is not a share of its key."""
    if part.tolerance.precision or part.tolerance.absolute:
        return None
    return figures_for(part.tolerance) if part.tolerance.relative else _EXACT


def _figures_advice(least: int, most: int) -> str:
    if least == most:
        return say_count(
            "Round to {count} significant figure.",
            "Round to {count} significant figures.",
            least,
            count=least,
        )
    if most < NO_MOST_FIGURES:
        return say("Give {least} to {most} significant figures.", least=least, most=most)
    return say_count(
        "Give at least {count} significant figure.",
        "Give at least {count} significant figures.",
        least,
        count=least,
    )
