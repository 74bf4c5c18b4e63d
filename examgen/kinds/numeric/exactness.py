"""Parts that say how exact an answer must be: `decimals`, `figures` and `tolerance: exact`."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.core.messages import say, say_count
from examgen.documents import blocks as doc
from examgen.kinds.numeric.number_part import NumberPart
from examgen.maths.notation.numbers import rounded
from examgen.maths.notation.rounding import Precision
from examgen.maths.responses.numerals import significant_figures
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Part, Tolerance

if TYPE_CHECKING:
    from examgen.kinds.numeric.number_spec import NumberSpec


_FEWEST_FIGURES = 3  # in a rounding of an exact key that is worth a person's look


def with_precision(part: NumberPart, spec: "NumberSpec") -> NumberPart:
    """The part with the precision that it asks for, which replaces the default tolerance."""
    asked = [
        Precision(digits, significant)
        for digits, significant in ((spec.decimals, False), (spec.figures, True))
        if digits is not None
    ]
    if len(asked) + part.tolerance.exact > 1:
        raise ExamgenError('a part has only one of "decimals", "figures" and "tolerance: exact".')
    if not asked:
        return part
    tolerance = part.tolerance if spec.tolerance else Tolerance()
    return replace(part, tolerance=replace(tolerance, precision=asked[0]))


def precision_advice(part: Part) -> doc.Blocks:
    """The sentence that tells students how to round, if the part has one."""
    precision = part.tolerance.precision
    if precision is None:
        return ()
    count = precision.digits
    if precision.significant:
        advice = say_count(
            "Round to {count} significant figure.",
            "Round to {count} significant figures.",
            count,
            count=count,
        )
    elif count:
        advice = say_count(
            "Round to {count} decimal place.",
            "Round to {count} decimal places.",
            count,
            count=count,
        )
    else:
        advice = say("Round to the nearest whole number.")
    return (doc.Aside(advice, ()),)


def rules_for(part: Part, grading: Grading) -> Grading:
    """The exam's rules, less those that the part's own exactness replaces."""
    if part.tolerance.exact:
        return replace(grading, figures=None, partial_within=0, partial_credit=0)
    return replace(grading, figures=None) if part.tolerance.precision else grading


def review_if_rounded(mark: Mark, answer: Answer) -> Mark:
    """Send to review a wrong answer that is an exact key, such as 1/3, but rounded."""
    band = mark.key.band
    if mark.verdict is not Verdict.WRONG or band is None or band.holds(round(band.value)):
        return mark
    for value in answer.values:
        figures = significant_figures(value.digits)[1]
        as_rounded = float(rounded(band.value, max(figures, 1)))
        if (
            figures >= _FEWEST_FIGURES
            and math.isclose(value.number, as_rounded)
            and not answer.misfit
        ):
            reason = say("This is the key rounded, and the exact value was asked for.")
            return marked(mark.key, mark.response, Verdict.REVIEW, 0, reason, value.number)
    return mark
