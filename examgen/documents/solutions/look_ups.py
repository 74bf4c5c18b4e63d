"""The working of a value that is looked up: where it comes from, and the equation behind it."""

from collections.abc import Collection, Iterator, Mapping

from examgen.documents import blocks as doc
from examgen.documents.phrases import listed_math, phrase
from examgen.documents.printer import Printer
from examgen.documents.solutions.chains import Rows, chain
from examgen.documents.solutions.laws import VALUE, Law, calls_in, law_of, rows_of
from examgen.documents.solutions.lines import Lines
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import (
    Apply,
    Equation,
    Expression,
    Name,
    names,
    substitute,
)
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.symbols import Build, build_of


class LookUp:
    """`value = call`, where the function is defined by an equation that must be solved for it."""

    def __init__(self, lines: Lines, value: Expression, call: Apply, law: Law) -> None:
        self._lines, self._law = lines, law
        self._parts = {VALUE: value, **law.arguments}
        self._symbols = {VALUE: lines.printer.inline(value)}
        usual = FUNCTIONS[call.operator].symbols
        for (name, argument), symbol in zip(law.arguments.items(), usual, strict=True):
            # A formula is shown by its usual symbol, such as Re for V D/ν.
            is_named = isinstance(argument, Apply) and build_of(symbol) is not Build.RATIO
            self._symbols[name] = symbol if is_named else lines.printer.inline(argument)

    @classmethod
    def of(cls, lines: Lines, value: Expression, call: Expression) -> "LookUp | None":
        law = law_of(call, lines.shown.si)
        if not (isinstance(value, Name) and isinstance(call, Apply) and law and not law.formula):
            return None
        return cls(lines, value, call, law) if lines.symbol(value.name) else None

    @property
    def sides(self) -> Equation:
        """The equation in the question's own names."""
        left, right = (substitute(side, self._parts) for side in self._law.equation)
        return left, right

    def arguments(self, unknowns: Collection[str]) -> Rows:
        """A row that works out each argument that is a formula."""
        lines = self._lines
        rows: Rows = ()
        for name, argument in self._law.arguments.items():
            if isinstance(argument, Apply):
                symbol = self._symbols[name]
                form = [] if symbol == lines.printer.inline(argument) else [lines.form(argument)]
                value = [[number.latex] for number in self._numbers(unknowns, name).values()]
                links = [*form, lines.put_in(argument, keep=unknowns), *value]
                rows += chain(symbol, links, lines.room)
        return rows

    def equation(self) -> Rows:
        """The equation in symbols."""
        return _rows(self._law, Printer(self._symbols), self._lines.room)

    def with_numbers(self, unknowns: Collection[str]) -> Rows:
        """The equation with every number in it that does not depend on the `unknowns`."""
        numbers = self._numbers(unknowns, *self._parts)
        return _rows(self._law, Printer(self._symbols, numbers), self._lines.room)

    def _numbers(self, unknowns: Collection[str], *wanted: str) -> Mapping[str, Quantity]:
        known = (n for n in wanted if set(unknowns).isdisjoint(names(self._parts[n])))
        return {
            n: Quantity.of(float(evaluate(self._parts[n], self._lines.shown.si))) for n in known
        }


def _rows(law: Law, printer: Printer, room: float) -> Rows:
    left, right = map(printer.latex, law.equation)
    return chain(left, [[right]], room)


def sources(lines: Lines, *expressions: Expression) -> Iterator[str]:
    """A sentence for each chart or table that these formulas draw on."""
    for call in calls_in(*expressions):
        source, law = FUNCTIONS[call.operator].source, law_of(call, lines.shown.si)
        if source and not (law and law.formula):
            yield source()


def definitions(lines: Lines, *expressions: Expression, solving: bool) -> Iterator[doc.Block]:
    """The equation of each function that stays in these formulas by its name.

    When `solving`, no call is spelt out, so a table is listed too.
    """
    for call in dict.fromkeys(calls_in(*expressions)):
        function, law = FUNCTIONS[call.operator], law_of(call, lines.shown.si)
        if law and function.symbols and (solving or not law.formula):
            symbols = {
                VALUE: function.latex,
                **dict(zip(law.arguments, function.symbols, strict=True)),
            }
            yield doc.Equation(_rows(law, Printer(symbols), lines.room), leads=True)
        elif solving and call.operator == "interp" and (rows := rows_of(call)):
            points = listed_math([lines.printer.inline(Apply("list", row)) for row in rows])
            curve = doc.Math(lines.printer.inline(call))
            yield doc.Paragraph(
                phrase("Here {curve} is interpolated between {points}.", curve=curve, points=points)
            )
