"""Marking a formula: it is right if it takes the key's values all over the symbols' ranges."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import cached_by_locale, say, with_mark
from examgen.kinds.formula.agreement import Target, Trial, is_partly_one, steady_factor, trials_of
from examgen.kinds.formula.form_marks import held_to_form
from examgen.kinds.formula.formula_part import FormulaKey
from examgen.maths.expressions.expression import Expression, Number, names
from examgen.maths.expressions.parser import parse
from examgen.maths.notation.numbers import percentage
from examgen.maths.responses.formula_reader import Reading
from examgen.maths.responses.formula_tokens import plain_symbols
from examgen.maths.responses.typed_formulas import TypedFormula, read_formula
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Part, Question
from examgen.questions.reasons import mistake_mark
from examgen.questions.version import Problem

Numbers: TypeAlias = tuple[tuple[str, float], ...]


class _Judgement(NamedTuple):
    verdict: Verdict
    reason: str = ""
    mistake: int | None = None


def mark_formula(problem: Problem, key: FormulaKey, response: str) -> Mark:
    try:
        with np.errstate(all="ignore"):
            verdict, reason, mistake = _judged_on(problem, key, response)
    except ExamgenError as error:
        return marked(key, response, Verdict.REVIEW, 0, error.faults[0].message)
    if mistake is not None:
        return mistake_mark(problem, key, response, mistake)
    mark = marked(key, response, verdict, verdict is Verdict.CORRECT, reason)
    if key.part.form and verdict is Verdict.CORRECT:
        typed = _read(problem.question, key.part, response)
        return held_to_form(mark, key, [r.formula for r in typed.readings if not r.doubt])
    return mark


def _judged_on(problem: Problem, key: FormulaKey, response: str) -> _Judgement:
    """Judge with this paper's numbers. Raises ExamgenError if the response cannot be read."""
    question, part = problem.question, key.part
    typed = _read(question, part, response)
    used = names(*(reading.formula for reading in typed.readings))
    givens = _numbers(problem, (name for name in used if name not in part.in_terms_of))
    formulas = (key.formula, *key.wrong_formulas)
    judgement = _judged(question, part, formulas, response, givens)
    if judgement.verdict is not Verdict.WRONG:
        return judgement
    if typed.caveat:
        return _Judgement(Verdict.REVIEW, typed.caveat)
    if left_out := _numbers(problem, (name for name in part.in_terms_of if name not in used)):
        with_numbers = _judged(question, part, formulas, response, givens, left_out)
        return _if_numbers_explain(part, left_out, with_numbers) or judgement
    return judgement


def _numbers(problem: Problem, wanted: Iterable[str]) -> Numbers:
    """The paper's value of each of these names that has one."""
    printed = ((name, problem.givens.get(name)) for name in wanted)
    return tuple((name, given.si) for name, given in printed if isinstance(given, Number))


def _if_numbers_explain(part: Part, numbers: Numbers, found: _Judgement) -> _Judgement | None:
    """A review, if a wrong formula would score against the key with these numbers put in."""
    symbols = ", ".join(name for name, _ in numbers)
    if found.verdict in (Verdict.CORRECT, Verdict.REVIEW):
        reason = say(
            "It is right only with this paper's numbers put in for {symbols}.", symbols=symbols
        )
    elif found.mistake is not None and (credit := part.mistakes[found.mistake].credit):
        reason = say(
            "It matches a known mistake, worth {credit}, with this paper's numbers put in"
            " for {symbols}.",
            credit=percentage(credit),
            symbols=symbols,
        )
    else:
        return None
    return _Judgement(Verdict.REVIEW, reason)


@cached_by_locale(maxsize=20_000)
def _judged(
    question: Question,
    part: Part,
    formulas: tuple[str, ...],
    response: str,
    givens: Numbers,
    put_in: Numbers = (),
) -> _Judgement:
    """Judge a response against `formulas`, which are the key and then the mistakes.

    `givens` are the numbers that the response names. The key has `put_in` for those symbols.
    """
    readings = _read(question, part, response).readings
    keys, with_constants = _targets(question, part, formulas[0], givens, put_in)
    if not keys[0].is_comparable:
        reason = say("The key has too few values in the symbols' ranges to compare.")
        return _Judgement(Verdict.REVIEW, reason)
    if right := _meeting(keys, readings):
        verdict = Verdict.REVIEW if right.doubt else Verdict.CORRECT
        return _Judgement(verdict, right.doubt or say("Equivalent to the key."))
    if _meeting(with_constants, readings):
        return _Judgement(
            Verdict.REVIEW, say("It is right only with the constants' values put in.")
        )
    for number, formula in enumerate(formulas[1:]):
        targets = _targets(question, part, formula, givens, put_in)[0] if formula else []
        found = _meeting(targets, readings)
        if found and not found.doubt:
            return _Judgement(Verdict.MISTAKE, mistake=number)
        if found and part.mistakes[number].credit:
            return _Judgement(Verdict.REVIEW, found.doubt)
    return _missed(keys[0], [reading.formula for reading in readings if not reading.doubt])


@lru_cache(maxsize=2000)
def _targets(
    question: Question, part: Part, formula: str, givens: Numbers, put_in: Numbers
) -> tuple[list[Target], list[Target]]:
    """The formula in each fair trial, and in each that holds the constants."""
    expression, trials = parse(formula), trials_of(question, part)

    def target(trial: Trial) -> Target:
        for_key = {**trial.for_key, **dict(put_in)}
        for_student = {**dict(givens), **trial.for_student}
        return Target(expression, Trial(for_key, for_student, trial.unit), part.tolerance.relative)

    return list(map(target, trials.fair)), list(map(target, trials.constants_held))


def _meeting(targets: Sequence[Target], readings: Sequence[Reading]) -> Reading | None:
    """A reading that meets one of the targets, without a doubt if there is such a one."""
    for reading in sorted(readings, key=lambda reading: bool(reading.doubt)):
        if any(target.is_met_by(reading.formula) for target in targets):
            return reading
    return None


def _missed(key: Target, readings: Sequence[Expression]) -> _Judgement:
    """The judgement of a formula that is neither the key nor a named mistake."""
    ratios = [] if key.is_zero else [key.ratio_of(reading, {}) for reading in readings]
    if any(map(is_partly_one, ratios)):
        reason = say("It agrees with the key, but has no value in part of the range.")
        return _Judgement(Verdict.REVIEW, reason)
    factor = next(filter(None, map(steady_factor, ratios)), None)
    if factor is None:
        reason = say("Not equivalent to the key.")
    elif abs(factor + 1) <= key.tolerance:
        reason = say("Wrong sign.")
    else:
        reason = say("This is {factor} times the key.", factor=with_mark(f"{factor:.4g}"))
    return _Judgement(Verdict.WRONG, reason)


@cached_by_locale(maxsize=20_000)
def _read(question: Question, part: Part, response: str) -> TypedFormula:
    if len(response) > limits.ANSWER_CHARACTERS:
        raise ExamgenError(say("This is too long to be read as a formula."))
    return read_formula(response, symbols_in(question, part), _spellings(question, [part.answer]))


@lru_cache(maxsize=1000)
def symbols_in(question: Question, part: Part) -> dict[str, str]:
    """The spellings of what an answer may use: its symbols, and the printed givens."""
    printed = [
        name for name, given in question.givens.items() if not (given.is_text or given.hidden)
    ]
    return _spellings(question, [*printed, *part.in_terms_of])


def _spellings(question: Question, allowed: Sequence[str]) -> dict[str, str]:
    """Each name by its own spelling, and by that of the symbol that the paper prints."""
    spellings: dict[str, str] = {}
    for name in allowed:
        symbol = plain_symbols(question.symbols.get(name, name))
        spellings |= {symbol: name, re.sub("[ {}]", "", symbol): name}
    spellings.pop("", None)
    return spellings | {plain_symbols(name): name for name in allowed}
