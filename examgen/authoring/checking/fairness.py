"""Signs, over many draws, that marks would be too easy to come by."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from examgen.authoring.checking.findings import with_seed
from examgen.authoring.drawing.screening import Rejection
from examgen.core.errors import Fault
from examgen.maths.expressions.evaluate import Values
from examgen.questions.question import Question
from examgen.questions.version import Problem
from examgen.questions.working.band import band

WIDEST_BAND = 0.25
_ONE_ANSWER_FITS = 0.75  # of the versions
_FEWEST_TO_JUDGE = 20
_MOSTLY = 0.5
_NEARLY_ALL = 0.99


def wide_bands(question: Question, problems: Sequence[Problem]) -> Iterator[Fault]:
    """Each problem's index is its seed."""
    for index, part in enumerate(question.parts):
        value, low, high = _bands(problems, index)
        if part.has_number and (scale := np.abs(value)).any():
            # An absolute tolerance is meant for keys near zero, so it is judged by a typical key.
            scale = np.maximum(scale, np.median(scale)) if part.tolerance.absolute else scale
            spread = np.maximum(value - low, high - value) / np.where(scale, scale, np.inf)
            if (wide := spread > WIDEST_BAND + 1e-9).any():
                message = (
                    f"the band of part {part.label} is wider than ±{WIDEST_BAND:.0%} in "
                    f"{wide.mean():.1%} of draws, and reaches ±{spread.max():.0%}."
                )
                hint = 'Tighten the tolerance, or rule out near-cancellation under "require".'
                yield with_seed(Fault(message, part.place, hint), int(spread.argmax()))


def steady_answers(question: Question, problems: Sequence[Problem]) -> Iterator[Fault]:
    for index, part in enumerate(question.parts if len(problems) >= _FEWEST_TO_JUDGE else ()):
        if part.takes_number:
            _, low, high = _bands(problems, index)
            low, high = np.sort(low), np.sort(high)
            inside = np.searchsorted(low, low, "right") - np.searchsorted(high, low, "left")
            if (share := inside.max() / len(problems)) > _ONE_ANSWER_FITS:
                message = (
                    f"the answer to part {part.label} hardly varies between versions: "
                    f"one value is accepted on {share:.0%} of them."
                )
                yield Fault(
                    message, part.place, "Widen the ranges of the givens that it depends on."
                )


def rare_draws(
    question: Question, rejected: Mapping[Rejection, NDArray[np.intp]], count: int
) -> Iterator[Fault]:
    share = sum(map(len, rejected.values())) / count
    if share > _NEARLY_ALL and count >= _FEWEST_TO_JUDGE:
        main = max(rejected, key=lambda cause: len(rejected[cause]))
        yield Fault(f"{share:.1%} of draws are rejected.", main.place, main.hint)


def blurred_mistakes(question: Question, givens: Values) -> Iterator[Fault]:
    """`givens` are draws that meet the conditions, before any is rejected for a mistake."""
    if not all(map(len, givens.values())):
        return
    for part in (part for part in question.parts if part.has_number and part.mistakes):
        bands = {"the key": band(question, part, givens)}
        for mistake in part.mistakes:
            own = band(question, part, givens, mistakes=(mistake,))
            named = f'the mistake "{mistake.instead[0].text}"'
            for other, known in bands.items():
                if (
                    share := np.mean((known.low <= own.value) & (own.value <= known.high))
                ) > _MOSTLY:
                    message = f"{named} cannot be told from {other} in {share:.0%} of draws."
                    yield Fault(message, mistake.place, "Change the ranges, or remove the mistake.")
                    break
            if np.isnan(own.value).all():
                message = f"{named} never gives a number, so no answer can match it."
                yield Fault(message, mistake.place, "Check its formula.")
            bands[named] = own


def _bands(problems: Sequence[Problem], index: int) -> NDArray[np.float64]:
    bands = [problem.keys[index].band for problem in problems]
    return np.array([(b.value, b.low, b.high) if b else (0, 0, 0) for b in bands], dtype=float).T
