"""Every test of one question, or of one exam."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from examgen.authoring.checking import fairness
from examgen.authoring.checking.easy_copies import overlapping_boxes, printed_answers
from examgen.authoring.checking.examples import example_faults
from examgen.authoring.checking.findings import Report
from examgen.authoring.checking.omissions import upside_down_credit
from examgen.authoring.checking.proofs import page_faults
from examgen.authoring.checking.unearned_marks import copied_givens, idle_givens
from examgen.authoring.checking.visibility import answers_given_away, unshown_givens
from examgen.authoring.drawing.exam_versions import draw_versions, problems_from
from examgen.authoring.drawing.likeness import content_of
from examgen.authoring.drawing.sampling import first_attempts
from examgen.authoring.drawing.screening import passing, screen_draws
from examgen.authoring.unscaffolding.lone_asks import lone_ask_faults
from examgen.core.chance import Seeds, seeds_for
from examgen.core.errors import ExamgenError, Fault
from examgen.core.messages import speaking
from examgen.kinds.registry import kind_of
from examgen.maths.expressions.evaluate import Values
from examgen.papers.typeset import Engine
from examgen.questions.exam import Exam, Slot
from examgen.questions.question import Question
from examgen.questions.rejection import with_seed
from examgen.questions.version import Version
from examgen.questions.working.draws import draw_givens

_EXAM_PROOFS = 4
_CODE = "CHECK"


def check_question(name: str, question: Question, draws: int, engine: Engine) -> Report:
    errors = [*unshown_givens(question)]
    warnings = [*answers_given_away(question)]
    report = Report(name, draws=draws, examples=len(question.examples))
    seeds = np.concatenate([seeds_for(seed, ["#1"]) for seed in range(draws)])
    try:
        for example in question.examples.values():
            errors += example_faults(question, example)
        rejected = first_attempts(question, seeds)
        for cause, rows in rejected.items():
            if cause.broken:
                message = f"{cause.cause} in {len(rows) / draws:.1%} of draws"
                errors.append(with_seed(Fault(message, cause.place, cause.hint), int(rows[0])))
        shares = {c.cause: len(rows) / draws for c, rows in rejected.items() if not c.broken}
        report = replace(report, rejected=shares)
        if any(cause.broken for cause in rejected):
            return replace(report, errors=tuple(errors), warnings=tuple(warnings))
        warnings += _unfair_credit(question, _meeting_conditions(question, seeds))
        problems = problems_from(question, seeds)
        report = replace(report, distinct=len(set(map(content_of, problems))))
        warnings += fairness.rare_draws(question, rejected, draws)
        warnings += fairness.misprints(rejected, draws)
        for index, part in enumerate(question.parts):
            with speaking(question.locale):
                warnings += kind_of(part).warnings(part, [p.keys[index] for p in problems])
        slot = Slot((question,), 1, question.worth)
        alone = Exam(question.title, (slot,), "", {}, hints=True, locale=question.locale)
        errors += page_faults(alone, [Version(_CODE, "#1", (p,)) for p in problems], engine)
        warnings += overlapping_boxes(question, problems)
        if not errors:
            warnings += printed_answers(question, problems)
    except ExamgenError as error:
        errors += (with_seed(fault, 0) for fault in error.faults)
    return replace(report, errors=tuple(errors), warnings=tuple(warnings))


def _unfair_credit(question: Question, givens: Values) -> Iterator[Fault]:
    """Warn of marks that do not match the work, in draws that meet the conditions."""
    if all(map(len, givens.values())):
        for faults in (fairness.blurred_mistakes, copied_givens, idle_givens, upside_down_credit):
            yield from faults(question, givens)


def _meeting_conditions(question: Question, seeds: Seeds) -> Values:
    draws = draw_givens(question, seeds, {})
    kept = passing(len(seeds), screen_draws(draws, mistakes=False))
    return {name: column[kept] for name, column in draws.values.items()}


def check_exam(name: str, exam: Exam, engine: Engine) -> Report:
    """The paper as a whole. Its questions are checked on their own."""
    try:
        versions = [draw_versions(exam, seed, ["#1"]).versions[0] for seed in range(_EXAM_PROOFS)]
        warnings = (
            *fairness.uneven_bonuses(exam),
            *fairness.too_few_figures(exam, versions),
            *lone_ask_faults(exam),
            *_mixed_decimal_marks(exam),
        )
        return Report(name, tuple(page_faults(exam, versions, engine)), warnings)
    except ExamgenError as error:
        return Report(name, error.faults)


def _mixed_decimal_marks(exam: Exam) -> Iterator[Fault]:
    """Warn of a paper on which 1,250 would mean one thing here and another there."""
    for question in exam.questions.values():
        if question.locale.decimal_mark != exam.locale.decimal_mark:
            own, other = question.locale.decimal_mark, exam.locale.decimal_mark
            message = f"this question prints 1{own}5 where the rest of its exam prints 1{other}5."
            hint = 'Give the exam "decimal: point" or "decimal: comma", and the question neither.'
            yield Fault(message, question.place, hint)
