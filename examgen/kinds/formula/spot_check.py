"""No format can compare formulas, so the student is asked for the formula's value at one point."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from examgen.core.chance import Seeds, below, mixed
from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.phrases import aside, phrase, separated
from examgen.documents.problem_text import ProblemText
from examgen.kinds.formula.form_marks import form_advice
from examgen.kinds.formula.formula_part import FormulaKey
from examgen.kinds.lms_items import Entry, Essay
from examgen.kinds.numeric.number_pages import lms_number
from examgen.kinds.parcels import Variants
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Number
from examgen.maths.expressions.parser import parse
from examgen.maths.notation.numbers import rounded, separator
from examgen.maths.notation.quantity import Quantity
from examgen.maths.units.definitions import Unit
from examgen.questions.question import Part, Question
from examgen.questions.version import Band
from examgen.questions.working.draws import sample_ranges
from examgen.questions.working.shown import display_unit, printed

_TRIES = 64
_STEPS = 1000


@dataclass(frozen=True)
class SpotCheck:
    """The bands are in `unit`."""

    at: Mapping[str, Number]
    unit: Unit
    band: Band
    mistakes: tuple[Band | None, ...]  # as `part.mistakes`


def spot_checked(variants: Variants[FormulaKey]) -> Iterator[Entry]:
    """A number to enter in each variant, or essays throughout if some variant has no good point."""
    question = variants.texts[0].question
    part = variants.keys[0].part
    is_shown_by_value = not (part.form or part.constants)
    checks = [
        spot_check(question, key, variants.seeds[row : row + 1]) if is_shown_by_value else None
        for row, key in enumerate(variants.keys)
    ]
    for (text, key), check in zip(variants.pairs(), checks, strict=True):
        yield _as_number(text, key, check) if check and all(checks) else _as_essay(text, key)


def _as_number(text: ProblemText, key: FormulaKey, check: SpotCheck) -> Entry:
    answer = lms_number(text, key, check.unit, check.band, check.mistakes)
    caveat = "A formula is checked by its value at a point that the question states"
    value = amount(Quantity.of(check.unit.to_si(check.band.value), check.unit))
    if not check.at:
        closing = phrase("Its value is {value}.", value=value)
        return Entry(answer, (), (doc.Paragraph(closing),), caveat)
    values = [f"{text.printer.symbol(n)} = {printed(v).latex}" for n, v in check.at.items()]
    point = separated([(doc.Math(latex),) for latex in values], separator())
    asked = phrase("Then, for this part only, evaluate your formula at {point}.", point=point)
    closing = phrase("Its value at {point} is {value}.", point=point, value=value)
    return Entry(answer, (doc.Paragraph(asked),), (doc.Paragraph(closing),), caveat)


def _as_essay(text: ProblemText, key: FormulaKey) -> Entry:
    symbols = r",\ ".join(map(text.printer.symbol, key.part.in_terms_of))
    asked = aside("*Answer in terms of* {symbols}.", symbols=doc.Math(symbols))
    caveat = "A formula whose value cannot show that it is right is a manual part"
    return Entry(
        Essay(),
        (asked, *form_advice(key.part)) if symbols else form_advice(key.part),
        caveat=caveat,
    )


def spot_check(question: Question, key: FormulaKey, seed: Seeds) -> SpotCheck | None:
    """A point where the key has a value that no named mistake shares, if there is one."""
    part, unit = key.part, display_unit(question, key.part.answer)
    tries = mixed(mixed(seed, f"spot check {part.label}"), np.arange(_TRIES, dtype=np.uint64))
    points = {name: _numbers(question, part, name, tries) for name in part.in_terms_of}
    columns = {name: np.array([n.si for n in numbers]) for name, numbers in points.items()}
    right, *wrong = (
        unit.from_si(np.zeros(_TRIES) + (evaluate(parse(text), columns) if text else np.nan))
        for text in (key.formula, *key.wrong_formulas)
    )
    size = np.where(np.isfinite(right), np.abs(right), 0)
    slack = part.tolerance.relative * size + part.tolerance.absolute / unit.scale
    # Near a zero of the formula, a rounded coefficient would throw a right answer out of its band.
    usable = (size > 0) & (size >= np.median(size))
    clashes = sum((np.abs(other - right) <= 3 * slack for other in wrong), np.zeros(_TRIES))
    if not (rows := np.flatnonzero(usable & (clashes == 0))).size:
        return None
    row = rows[0]

    def band(value: float) -> Band:
        margin = float(slack[row] * abs(value) / size[row])
        return Band(value, value - margin, value + margin)

    mistakes = tuple(band(float(w[row])) if np.isfinite(w[row]) else None for w in wrong)
    at = {name: numbers[row] for name, numbers in points.items()}
    return SpotCheck(at, unit, band(float(right[row])), mistakes)


def _numbers(question: Question, part: Part, name: str, tries: Seeds) -> list[Number]:
    """Values from the middle of the symbol's range. A stated constant stays as it is."""
    given, variable = question.givens.get(name), question.variables.get(name)
    match given.values if given and not given.hidden else None:
        case (Number() as constant,):
            return [constant] * _TRIES
    unit = variable.unit if variable else display_unit(question, name)
    low, high = (unit.from_si(end) for end in _ranges(question, part)[name])
    shares = 0.15 + 0.7 * below(tries, name, _STEPS) / _STEPS
    width = high - low
    return [Number(_short_digits(low + share * width, width / 10), unit) for share in shares]


def _short_digits(value: float, room: float) -> str:
    """The value to the fewest figures, from two on, that move it by no more than `room`."""
    spellings = [rounded(value, figures, trim=True) for figures in range(2, 13)]
    return next((s for s in spellings if abs(float(s) - value) <= room), spellings[-1])


@lru_cache(maxsize=256)
def _ranges(question: Question, part: Part) -> dict[str, tuple[float, float]]:
    return sample_ranges(question, part.in_terms_of)
