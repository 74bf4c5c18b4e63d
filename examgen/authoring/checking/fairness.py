"""Signs, over many draws, that marks would be too easy to come by."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from examgen.core.errors import Fault
from examgen.maths.expressions.evaluate import Values
from examgen.maths.notation.numbers import rounded
from examgen.questions.exam import Exam
from examgen.questions.question import Question
from examgen.questions.rejection import Rejection
from examgen.questions.version import Version
from examgen.questions.working.band import band

_FEWEST_TO_JUDGE = 20
_MOSTLY = 0.5
_NEARLY_ALL = 0.99


def rare_draws(
    question: Question, rejected: Mapping[Rejection, NDArray[np.intp]], count: int
) -> Iterator[Fault]:
    share = sum(map(len, rejected.values())) / count
    if share > _NEARLY_ALL and count >= _FEWEST_TO_JUDGE:
        main = max(rejected, key=lambda cause: len(rejected[cause]))
        yield Fault(f"{share:.1%} of draws are rejected.", main.place, main.hint)


def uneven_bonuses(exam: Exam) -> Iterator[Fault]:
    """Warn of a pool in which the luck of the draw decides how much bonus can be earned."""
    for slot in exam.slots:
        offered = {q: round(slot.points * q.bonus / (q.worth or 1), 2) for q in slot.questions}
        most, least = max(offered, key=offered.__getitem__), min(offered, key=offered.__getitem__)
        if slot.pick < len(slot.questions) and offered[most] > offered[least]:
            yield Fault(
                f"in one pool, {most.name} offers a bonus of {offered[most]:g} and {least.name}"
                f" of {offered[least]:g}.",
                next(part.place for part in most.parts if part.bonus),
                "Give every question of the pool the same share of bonus.",
            )


def too_few_figures(exam: Exam, versions: Sequence[Version]) -> Iterator[Fault]:
    """Warn of a part whose key may leave its band when rounded to the most figures allowed."""
    if exam.grading.figures is None:
        return
    most = exam.grading.figures[1]
    unfair = {}
    for key in (key for version in versions for key in version.keys):
        band, tolerance = key.typed_band, key.part.tolerance
        if band and not (tolerance.exact or tolerance.precision):
            is_too_tight = 0 < tolerance.relative < 5 * 10.0**-most
            if is_too_tight or not band.holds(float(rounded(band.value, most))):
                unfair[key.part] = (
                    f"rounded to the {most} significant figures that the exam allows, a right"
                    f" answer to part {key.part.label} can miss its band."
                )
    for part, message in unfair.items():
        yield Fault(message, part.place, 'Raise "most" under "figures", or widen the tolerance.')


def misprints(rejected: Mapping[Rejection, NDArray[np.intp]], count: int) -> Iterator[Fault]:
    for cause, rows in rejected.items():
        if cause.misprint:
            message = f"{cause.cause} in {len(rows) / count:.1%} of draws, which are not used."
            yield Fault(message, cause.place, cause.hint)


def blurred_mistakes(question: Question, givens: Values) -> Iterator[Fault]:
    """Warn of a mistake that gives no number, or mostly that of the key or of another mistake.

    `givens` are draws that meet the conditions, before any is rejected for a mistake.
    """
    if not all(map(len, givens.values())):
        return
    for part in (part for part in question.parts if part.has_number and part.mistakes):
        bands = {"the key": band(question, part, givens)}
        for mistake in part.mistakes:
            own = band(question, part, givens, mistakes=(mistake,))
            named = f'the mistake "{mistake.instead[0].text}"'
            for other, known in bands.items():
                share = np.mean((known.low <= own.value) & (own.value <= known.high))
                if share > _MOSTLY:
                    message = f"{named} cannot be told from {other} in {share:.0%} of draws."
                    yield Fault(message, mistake.place, "Change the ranges, or remove the mistake.")
                    break
            if np.isnan(own.value).all():
                message = f"{named} never gives a number, so no answer can match it."
                yield Fault(message, mistake.place, "Check its formula.")
            bands[named] = own
