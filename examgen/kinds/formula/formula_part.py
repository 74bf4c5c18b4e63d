"""A formula part and its key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.kinds.parcels import KeyDraws
from examgen.maths.algebra.form_names import Form
from examgen.maths.expressions.expression import Expression, Name, apply, names, spelled
from examgen.maths.expressions.parser import NAME
from examgen.questions.question import Mistake, Part
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import unknowns_of
from examgen.questions.version import Key
from examgen.questions.working.program import check_formula, formula, needed
from examgen.questions.working.shown import Shown
from examgen.questions.working.work import work

if TYPE_CHECKING:
    from examgen.kinds.formula.formula_spec import FormulaSpec


@dataclass(frozen=True, eq=False)
class FormulaPart(Part):
    kind = "formula"

    constants: tuple[str, ...] = ()  # arbitrary ones
    form: Form | None = None


@dataclass(frozen=True, slots=True)
class FormulaKey(Key):
    part: FormulaPart
    formula: str = ""  # in `part.in_terms_of`, as `parse` reads it; its numbers are in SI
    wrong_formulas: tuple[str, ...] = ()  # as `part.mistakes`


def symbols_of(part: Part, spec: "FormulaSpec", reader: AnswerReader) -> tuple[str, ...]:
    """The names that stay symbols: those listed and the variables, or else the printed givens."""
    free = sorted(reader.scope.free.get(part.answer, ()))
    named = unknowns_of(spec.in_terms_of)
    reader.scope.uses(*map(Name, named))
    if named or free:
        return tuple(dict.fromkeys([*named, *free]))
    needs = reader.scope.needs.get(part.answer, frozenset())
    numbers = needs - reader.scope.compounds.keys()
    return tuple(n for n, given in reader.givens.items() if n in numbers and not given.hidden)


def with_constants(part: FormulaPart, spec: "FormulaSpec", scope: Scope) -> FormulaPart:
    """The part with its arbitrary constants. One that the steps use must be a variable."""
    constants = unknowns_of(spec.constants)
    for name in constants:
        is_variable = scope.free.get(name) == frozenset([name])
        if not re.fullmatch(NAME, name) or (name in scope.every_name and not is_variable):
            hint = 'Choose a name of its own, or list it under "variables".'
            raise ExamgenError(f'"{name}" cannot be an arbitrary constant.', hint=hint)
    if len(constants) > 1 and (unused := set(constants) - set(part.in_terms_of)):
        hint = 'With several constants, list them under "variables" and use them in the steps.'
        raise ExamgenError(f'the answer does not use "{min(unused)}".', hint=hint)
    if constants and spec.form:
        raise ExamgenError('a part has "constants" or "form", but not both.')
    return replace(part, constants=constants, form=spec.form)


def formula_keys(part: FormulaPart, draws: KeyDraws) -> Iterator[FormulaKey]:
    check_formula(draws.question, part)
    right = formula(draws.question, part.answer, part.in_terms_of)
    for row, head in enumerate(draws.heads(part)):
        key = _as_asked(part, draws.shown[row].formula(right, part.in_terms_of))
        wrong = [_as_asked(part, _mistaken(part, mistake, draws, row)) for mistake in part.mistakes]
        yield FormulaKey(*head, formula=key, wrong_formulas=tuple(wrong))


def _as_asked(part: FormulaPart, answer: Expression) -> str:
    """The answer in the part's form, with any constant that it lacks added."""
    if part.form:
        from examgen.maths.algebra.written_forms import in_form

        answer = in_form(answer, part.form)
    if part.constants and not set(part.constants) & set(names(answer)):
        answer = apply("+", answer, Name(part.constants[0]))
    return spelled(answer)


def _mistaken(part: FormulaPart, mistake: Mistake, draws: KeyDraws, row: int) -> Expression:
    """The formula that a mistake leads to, with one draw's numbers in it."""
    question = draws.question
    general = formula(question, part.answer, part.in_terms_of, (mistake,))
    givens = {name: column[row : row + 1] for name, column in draws.givens.items()}
    values = work(needed(question, frozenset(names(general)), (mistake,)), givens)
    numbers = {name: float(value.item()) for name, value in values.items()}
    return Shown(question, draws.printed[row], numbers).formula(general, part.in_terms_of)
