"""The rows of one version's equations: a formula, its numbers and its result."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from examgen.core.errors import ExamgenError
from examgen.core.messages import cached_by_locale
from examgen.documents import blocks as doc
from examgen.documents.phrases import listed_math, phrase, separated
from examgen.documents.printer import Printer, rounded_off
from examgen.documents.solutions.call_values import with_arguments_worked, with_calls_worked
from examgen.documents.solutions.chains import Rows, balance, chain, pieces
from examgen.documents.solutions.empirical import without_fillers
from examgen.documents.solutions.laws import spelt_out
from examgen.documents.solutions.operands import FIGURES, Operands
from examgen.documents.solutions.working_units import keeps_its_units, plain_unit, working_unit
from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.expression import (
    Apply,
    Equation,
    Expression,
    Name,
    names,
    uses,
)
from examgen.maths.functions.fluid_properties import PROPERTY_FUNCTIONS
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.maths.units.definitions import Dimension, Unit
from examgen.questions.question import UNNAMED, Question
from examgen.questions.working.program import formula
from examgen.questions.working.shown import Shown

_LEFT_SIDE_EM = 4


@dataclass(frozen=True)
class Ending:
    """How an asked-for value ends its line. A formula has no `unit`."""

    latex: str
    unit: Unit | None
    figures: int = FIGURES


class Lines:
    """Writes the rows of one version's working. `room` is the width of a row, in em."""

    def __init__(self, shown: Shown, room: float) -> None:
        self.shown, self.question, self.room = shown, shown.question, room
        self.right_room = room - _LEFT_SIDE_EM  # what is left of a row after its symbol
        self.printer, self.operands = Printer(self.question.symbols), Operands(shown)
        self.endings: Mapping[str, Ending] = {}
        self.plain: Mapping[str, Unit] = {}  # the units of the step in hand, if it is empirical
        self._seen: set[tuple[str, Unit]] = set()

    def symbol(self, name: str) -> str:
        return "" if name.startswith(UNNAMED) else self.printer.symbol(name)

    def is_formula(self, name: str) -> bool:
        asked_as_one = name in self.endings and self.endings[name].unit is None
        return asked_as_one or name in self.question.symbolic

    def shed(self, expression: Expression) -> Expression:
        """The expression without factors such as `1 m`, if the step in hand is empirical."""
        return without_fillers(expression) if self.plain else expression

    def form(self, expression: Expression) -> Sequence[str]:
        """The pieces of `expression` in symbols."""
        return _symbolic(self.question, self.shed(expression), self.right_room)

    def put_in(
        self, expression: Expression, *, keep: Collection[str] = (), result: str = ""
    ) -> Sequence[str]:
        """The pieces of `expression` with this version's numbers in it. `keep` stay symbols."""
        taken, numbers = self.operands.of(expression, keep=keep, result=result, plain=self.plain)
        if self.plain:
            taken, numbers = without_fillers(taken), {n: x.value for n, x in numbers.items()}
        return pieces(Printer(self.question.symbols, numbers), taken, self.right_room)

    def result(self, name: str, unit: Unit | None = None) -> list[Sequence[str]]:
        """The value in the `unit` that the arithmetic gives, then in the unit that is wanted."""
        stated, unit = self.operands.stated(name), unit or working_unit(self.question, name)
        ending = self.endings.get(name) or Ending(stated.latex, stated.measure)
        self._seen.add((name, unit))
        if ending.unit and _are_same(ending.unit, unit):
            return [[ending.latex]]
        before = self.operands.in_unit(name, unit, max(ending.figures, FIGURES))
        return [[before.latex], [ending.latex]]

    def conversions(self, *, but: Collection[str]) -> doc.Blocks:
        """Rows that convert the values put in since the last call, unless a line showed that."""
        order = list(self.question.needs)
        rows = tuple(
            (self.symbol(name), f"= {self.operands.stated(name).latex} = {number.latex}")
            for name, number in sorted(self.operands.converted, key=lambda c: order.index(c[0]))
            if name not in but and not self._has_seen(name, number.measure)
        )
        self.operands.converted.clear()
        return (doc.Equation(rows, leads=True),) if rows else ()

    def _has_seen(self, name: str, unit: Unit) -> bool:
        seen = (name, unit) in self._seen
        self._seen.add((name, unit))
        return seen

    def line(self, name: str, links: Sequence[Sequence[str]]) -> Rows:
        if symbol := self.symbol(name):
            return chain(symbol, links, self.room)
        first, *rest = links
        return chain(" ".join(first), rest, self.room) or ((" ".join(first), ""),)

    def worked_out(self, name: str, *forms: Expression, filled: Expression | None = None) -> Rows:
        """Each form, then the last with numbers in it. `filled` is that one, partly worked."""
        links, last = [self.form(form) for form in forms], filled or forms[-1]
        if isinstance(last, Apply) and last.operator in PROPERTY_FUNCTIONS:
            return self.line(name, [*links, *self._from_tables(name, last)])
        if uses(last, PROPERTY_FUNCTIONS):
            last = with_calls_worked(self.shown, last, lambda function: function.tabulated)
        if isinstance(last, Name):
            stated = self.operands.stated(last.name)
            unit = self.operands.stated(name).measure
            converted = [[stated.latex]] if stated.measure != unit else []
            return self.line(name, [*links, *converted, *self.result(name, unit)])
        if isinstance(last, Apply):
            links = self._with_numbers_in(name, links, last)
            tabled = with_calls_worked(self.shown, last, lambda function: function.tabulated)
            if isinstance(tabled, Apply) and tabled != last:
                links.append(self.put_in(tabled, result=name))
        own = keeps_its_units(self.question, last, name)
        unit = self.operands.stated(name).measure if own else working_unit(self.question, name)
        return self.line(name, links + self.result(name, self.plain.get(name, unit)))

    def _from_tables(self, name: str, call: Apply) -> list[Sequence[str]]:
        """A property at a state, with each value in its own unit, as a student looks it up."""
        state = {n: self.operands.stated(n) for n in names(call) if n in self.shown.si}
        looked_up = Printer(self.question.symbols, state).latex(call)
        return [[looked_up], *self.result(name, self.operands.stated(name).measure)]

    def _with_numbers_in(
        self, name: str, forms: list[Sequence[str]], formula: Apply
    ) -> list[Sequence[str]]:
        """Go on from `forms` to the numbers, by way of the formula of any function that has one."""
        si = self.shown.si
        looked_up = with_arguments_worked(self.shown, formula)
        if (spelt := spelt_out(formula, si)) != formula:
            forms = [*(form for form in forms if form != self.form(formula)), self.form(spelt)]
            return [*forms, self.put_in(spelt_out(looked_up, si), result=name)]
        stages = dict.fromkeys((formula, looked_up))
        return [*forms, *(self.put_in(stage, result=name) for stage in stages)]

    def as_formula(self, name: str) -> list[Sequence[str]]:
        if name in self.endings:
            return [[self.endings[name].latex]]
        try:
            general = formula(self.question, name, tuple(self.question.variables))
        except ExamgenError:
            return []
        numbers = rounded_off(self.shown.formula(general))
        return [pieces(self.printer, numbers, self.right_room)]

    def naming(self, units: Mapping[str, Unit]) -> doc.Inlines:
        """Name each symbol's unit, as in "b and R in m, V in m/s"."""
        symbols: dict[Unit, list[str]] = defaultdict(list)
        for name in filter(self.symbol, units):
            symbols[units[name]].append(self.symbol(name))
        clauses = []
        for unit, some in symbols.items():
            written = doc.Amount(unit_latex(unit), unit_text(unit))
            clauses.append(
                phrase("{symbols} in\u00a0{unit}", symbols=listed_math(some), unit=written)
            )
        return separated(clauses, ", ")

    def results(self, wanted: Sequence[str]) -> doc.Equation:
        return doc.Equation(tuple(row for n in wanted for row in self.line(n, self.result(n))))

    def with_numbers(self, equation: Equation, unknowns: Collection[str]) -> doc.Equation:
        left, right = (self.put_in(side, keep=unknowns) for side in equation)
        return doc.Equation(balance(left, right, self.room))

    def amount(self, expression: Expression, value: float) -> Quantity:
        """`value` in the plain unit for the dimension of `expression`."""
        inference = Inference(self.question.dimensions, self.shown.si)
        dimension = inference.settled(inference.of(expression)) or Dimension()
        amount = Quantity.of(value, plain_unit(self.question, dimension))
        return amount.value if self.plain else amount


def _are_same(unit: Unit, other: Unit) -> bool:
    """Whether two units are the same, counting mol/L and M as one."""
    return unit == other or {unit.text, other.text} == {"M", "mol/L"}


def boxed(latex: str) -> str:
    return rf"\boxed{{{latex}}}"


def sentence(*words: str | doc.Inline) -> doc.Paragraph:
    return doc.Paragraph(tuple(doc.Text(w) if isinstance(w, str) else w for w in words))


@cached_by_locale(maxsize=4096)
def _symbolic(question: Question, expression: Expression, room: float) -> tuple[str, ...]:
    return tuple(pieces(Printer(question.symbols), expression, room))
