"""A formula part: its own keys in a question file, its part and its key."""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import Field

from examgen.kinds.parcels import KeyDraws
from examgen.maths.expressions.expression import Expression, Name, names, spelled
from examgen.questions.question import Mistake, Part
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.reading.schema import PartSpec, Texts
from examgen.questions.reading.steps import unknowns_of
from examgen.questions.version import Key
from examgen.questions.working.program import check_formula, formula, needed
from examgen.questions.working.shown import Shown
from examgen.questions.working.work import work


class FormulaSpec(PartSpec):
    in_terms_of: Texts = Field([])
    """The names that stay symbols in a formula answer."""


@dataclass(frozen=True, eq=False)
class FormulaPart(Part):
    kind = "formula"


@dataclass(frozen=True, slots=True)
class FormulaKey(Key):
    formula: str = ""  # in `part.in_terms_of`, as `parse` reads it; its numbers are in SI
    wrong_formulas: tuple[str, ...] = ()  # as `part.mistakes`


def symbols_of(part: Part, spec: FormulaSpec, reader: AnswerReader) -> tuple[str, ...]:
    """The names that stay symbols: those listed and the variables, or else the printed givens."""
    free = sorted(reader.scope.free.get(part.answer, ()))
    named = unknowns_of(spec.in_terms_of)
    reader.scope.uses(*map(Name, named))
    if named or free:
        return tuple(dict.fromkeys([*named, *free]))
    needs = reader.scope.needs.get(part.answer, frozenset())
    numbers = needs - reader.scope.compounds.keys()
    return tuple(n for n, given in reader.givens.items() if n in numbers and not given.hidden)


def formula_keys(part: Part, draws: KeyDraws) -> Iterator[FormulaKey]:
    check_formula(draws.question, part)
    right = formula(draws.question, part.answer, part.in_terms_of)
    for row, head in enumerate(draws.heads(part)):
        key = spelled(draws.shown[row].formula(right, part.in_terms_of))
        wrong = [spelled(_mistaken(part, mistake, draws, row)) for mistake in part.mistakes]
        yield FormulaKey(*head, formula=key, wrong_formulas=tuple(wrong))


def _mistaken(part: Part, mistake: Mistake, draws: KeyDraws, row: int) -> Expression:
    """The formula that a mistake leads to, with one draw's numbers in it."""
    question = draws.question
    general = formula(question, part.answer, part.in_terms_of, (mistake,))
    givens = {name: column[row : row + 1] for name, column in draws.givens.items()}
    values = work(needed(question, frozenset(names(general)), (mistake,)), givens)
    numbers = {name: float(value.item()) for name, value in values.items()}
    return Shown(question, draws.printed[row], numbers).formula(general, part.in_terms_of)
