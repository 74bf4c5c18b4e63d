"""Marking a formula: it is right if it takes the key's values all over the symbols' ranges."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.kinds.formula.coefficients import fits_unrounded
from examgen.kinds.formula.formula_part import FormulaKey
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Expression, Number, names
from examgen.maths.expressions.parser import parse
from examgen.maths.responses.typed_formulas import plain_symbols, strict_readings
from examgen.maths.units.definitions import NO_UNIT, Unit
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Given, Part, Question, Variable
from examgen.questions.reasons import mistake_mark
from examgen.questions.version import Problem
from examgen.questions.working.draws import sample_ranges

Samples: TypeAlias = Mapping[str, NDArray[np.float64]]
Numbers: TypeAlias = tuple[tuple[str, float], ...]

_POINTS = 32
_FEWEST_POINTS = 4  # at which the key must have a value
_EXACT = 1e-8


class _Trial(NamedTuple):
    """One way to put numbers into the student's formula."""

    for_key: Samples
    for_student: Samples
    unit: Unit  # of what the student's formula then gives


def mark_formula(problem: Problem, key: FormulaKey, response: str) -> Mark:
    if len(response) > limits.ANSWER_CHARACTERS:
        return marked(
            key, response, Verdict.REVIEW, 0, say("This is too long to be read as a formula.")
        )
    question, part = problem.question, key.part
    try:
        readings = _readings(question, part, response)
    except ExamgenError as error:
        return marked(key, response, Verdict.REVIEW, 0, error.faults[0].message)
    used = [name for name in names(*readings) if name not in part.in_terms_of]
    givens = tuple((n, g.si) for n in used if isinstance(g := problem.givens[n], Number))
    formulas = (key.formula, *key.wrong_formulas)
    with np.errstate(all="ignore"):
        verdict, mistake, reason = _judged(question, part, formulas, response, givens)
        if verdict is Verdict.WRONG and (numbers := _put_in(problem, part, readings)):
            with_numbers = _judged(question, part, formulas, response, givens, numbers)
            verdict, reason = _with_numbers(part, numbers, *with_numbers[:2], reason)
    if mistake is not None:
        return mistake_mark(problem, key, response, mistake)
    return marked(key, response, verdict, verdict is Verdict.CORRECT, reason)


def _put_in(problem: Problem, part: Part, readings: tuple[Expression, ...]) -> Numbers:
    """The paper's numbers for the symbols that the student has left out."""
    used = names(*readings)
    return tuple(
        (name, given.si)
        for name in part.in_terms_of
        if name not in used and isinstance(given := problem.givens.get(name), Number)
    )


def _with_numbers(
    part: Part, numbers: Numbers, verdict: Verdict, mistake: int | None, reason: str
) -> tuple[Verdict, str]:
    """What a wrong formula's `reason` becomes, given its `verdict` with the `numbers` put in."""
    symbols = ", ".join(name for name, _ in numbers)
    if verdict in (Verdict.CORRECT, Verdict.REVIEW):
        return Verdict.REVIEW, say(
            "It is right only with this paper's numbers put in for {symbols}.", symbols=symbols
        )
    if mistake is not None and (credit := part.mistakes[mistake].credit):
        return Verdict.REVIEW, say(
            "It matches a known mistake, worth {credit}, with this paper's numbers put in"
            " for {symbols}.",
            credit=f"{credit:.0%}",
            symbols=symbols,
        )
    return Verdict.WRONG, reason


@lru_cache(maxsize=20_000)
def _judged(
    question: Question,
    part: Part,
    formulas: tuple[str, ...],
    response: str,
    givens: Numbers,
    put_in: Numbers = (),
) -> tuple[Verdict, int | None, str]:
    """`formulas` are the key, then the mistakes. `givens` are the numbers named in `response`.

    `put_in` are the symbols that the key is to have numbers for.
    """
    readings = _readings(question, part, response)
    tolerance = part.tolerance.relative
    *trials, with_constants = _trials(question, part)

    def ratio_to(
        formula: str, trial: _Trial, reading: Expression, more: Mapping[str, float]
    ) -> NDArray[np.float64]:
        found = _values(reading, {**dict(givens), **trial.for_student, **more})
        return _ratio(
            trial.unit.to_si(found), _values(_parsed(formula), {**trial.for_key, **dict(put_in)})
        )

    def agrees(formula: str, trial: _Trial) -> bool:
        def misses(reading: Expression, more: Mapping[str, float]) -> NDArray[np.float64]:
            return ratio_to(formula, trial, reading, more) - 1

        for reading in readings:
            off = abs(misses(reading, {}))
            if len(off) >= _FEWEST_POINTS and (
                (off <= _EXACT).all()
                or (np.median(off) <= tolerance and fits_unrounded(reading, misses, tolerance))
            ):
                return True
        return False

    if np.isfinite(_values(_parsed(formulas[0]), trials[0].for_key)).sum() < _FEWEST_POINTS:
        return (
            Verdict.REVIEW,
            None,
            say("The key has too few values in the symbols' ranges to compare."),
        )
    if any(agrees(formulas[0], trial) for trial in trials):
        return Verdict.CORRECT, None, say("Equivalent to the key.")
    if agrees(formulas[0], with_constants):
        return Verdict.REVIEW, None, say("It is right only with the constants' values put in.")
    for number, formula in enumerate(formulas[1:]):
        if formula and any(agrees(formula, trial) for trial in trials):
            return Verdict.MISTAKE, number, ""
    for ratio in (ratio_to(formulas[0], trials[0], reading, {}) for reading in readings):
        if len(ratio) and ratio[0] and _is_all(ratio, ratio[0], _EXACT):
            if _is_all(ratio, -1, tolerance):
                return Verdict.WRONG, None, say("Wrong sign.")
            reason = say("This is {factor} times the key.", factor=f"{ratio[0]:.4g}")
            return Verdict.WRONG, None, reason
    return Verdict.WRONG, None, say("Not equivalent to the key.")


@lru_cache(maxsize=20_000)
def _readings(question: Question, part: Part, response: str) -> tuple[Expression, ...]:
    spellings = _spellings(question, part)
    texts = strict_readings(response, spellings)
    try:
        return tuple(parse(text, spellings.values()) for text in texts)
    except ExamgenError:
        raise ExamgenError(say("This cannot be read as a formula.")) from None


@lru_cache(maxsize=1000)
def _spellings(question: Question, part: Part) -> dict[str, str]:
    """The symbols to be used and the printed givens, by name and as the paper prints them."""
    printed = [
        name for name, given in question.givens.items() if not (given.is_text or given.hidden)
    ]
    allowed = [*printed, *part.in_terms_of]
    spellings: dict[str, str] = {}
    for name in allowed:
        symbol = plain_symbols(question.symbols.get(name, name))
        spellings |= {symbol: name, re.sub("[ {}]", "", symbol): name}
    return {s: name for s, name in spellings.items() if s} | {plain_symbols(n): n for n in allowed}


@lru_cache(maxsize=20_000)
def _parsed(formula: str) -> Expression:
    return parse(formula)


@lru_cache(maxsize=1000)
def _trials(question: Question, part: Part) -> tuple[_Trial, ...]:
    """In SI, in the paper's units, with its angles too, and last with the constants held."""
    generator = np.random.Generator(np.random.PCG64(0))
    free, held = {}, {}
    for name, (low, high) in sorted(sample_ranges(question, part.in_terms_of).items()):
        held[name] = free[name] = low + (high - low) * generator.random(_POINTS)
        match question.givens[name].values if name in question.givens else None:
            case (Number() as constant,):
                held[name] = np.full(_POINTS, constant.si)
    declared: dict[str, Given | Variable] = {**question.givens, **question.variables}
    units = {name: declared[name].unit if name in declared else NO_UNIT for name in free}
    # An angle stays in radians, since sin(theta) does not care how theta was printed.
    as_printed = {n: units[n].from_si(v) if units[n].dimension else v for n, v in free.items()}
    in_degrees = {n: v if units[n].dimension else units[n].from_si(v) for n, v in free.items()}
    has_angle = any(unit.scale != 1 and not unit.dimension for unit in units.values())
    has_units = any(unit.scale != 1 or unit.offset for unit in [*units.values(), part.unit])
    return (
        _Trial(free, free, NO_UNIT),
        *[_Trial(free, as_printed, part.unit)] * has_units,
        *[_Trial(free, in_degrees, NO_UNIT)] * has_angle,
        _Trial(held, held, NO_UNIT),
    )


def _values(
    expression: Expression, samples: Mapping[str, NDArray[np.float64] | float]
) -> NDArray[np.float64]:
    return np.broadcast_to(evaluate(expression, samples), _POINTS)


def _ratio(found: NDArray[np.float64], wanted: NDArray[np.float64]) -> NDArray[np.float64]:
    """Student over key, wherever the key has a value. Both near zero counts as equal."""
    defined = np.isfinite(wanted)
    found, wanted = found[defined], wanted[defined]
    noise = 1e-12 * (np.median(abs(wanted)) if wanted.any() else 1)
    return np.where(abs(found - wanted) <= noise, 1.0, found / wanted)


def _is_all(ratio: NDArray[np.float64], value: float, tolerance: float) -> bool:
    close = abs(ratio - value) <= max(tolerance, _EXACT) * abs(value)
    return len(ratio) >= _FEWEST_POINTS and bool(close.all())
