"""The working of a step with matrices, vectors or complex numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from examgen.documents.printer import Printer, bracketed
from examgen.documents.solutions.chains import Rows, pieces
from examgen.documents.solutions.expansions import expansion
from examgen.documents.solutions.lines import Lines
from examgen.documents.solutions.working_units import (
    in_working_units,
    keeps_its_units,
    stated_unit,
    working_unit,
)
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Apply, Expression, Name, names, spelled, uses, walk
from examgen.maths.expressions.value_types import REAL, type_of
from examgen.maths.functions import matrices
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.notation.unit_names import unit_latex
from examgen.maths.units.definitions import Unit
from examgen.maths.values import Compound, Value, column_of, each_draw
from examgen.questions.question import Question

_OF_MATRICES = tuple(function.name for function in matrices.FUNCTIONS)
_MOST_ENTRIES = 16  # of a value that is put into a formula
_LONGEST_VECTOR = 4
_READ_OFF = ("entry", "re", "im", "abs", "norm")
_ARRANGING = ("list", "entry", "neg")
_BINDING = ("*", "^", "neg", "-")


def is_linear(question: Question, formula: Expression) -> bool:
    """Whether a step works with matrices or complex numbers, or with vectors and not with data."""
    types = [type_of(node, question.compounds) for node in walk(formula)]
    if any(found.is_complex or len(found.shape) == 2 for found in types):
        return True
    formulas = [right for step in question.steps for _, right in step.equations]
    has_vectors = any(uses(each, _OF_MATRICES) for each in formulas)
    has_vectors = has_vectors or any(p.answer in question.compounds for p in question.parts)
    is_statistic = any(_is_statistic(node) for node in walk(formula))
    is_short = all(size <= _LONGEST_VECTOR for found in types for size in found.shape)
    return has_vectors and is_short and not is_statistic


def _is_statistic(node: Expression) -> bool:
    function = FUNCTIONS.get(node.operator) if isinstance(node, Apply) else None
    return function is not None and function.takes_lists and function.name not in _OF_MATRICES


def linear_rows(lines: Lines, name: str, formula: Expression) -> Rows:
    """The rows of `name = formula = values = arithmetic = result`."""
    question = lines.question
    taken, listed = in_working_units(question, formula, name)
    units = dict(listed)
    has_own_units = keeps_its_units(question, formula, name)
    unit = stated_unit(question, name) if has_own_units else working_unit(question, name)
    links = [lines.form(formula)]
    if isinstance(taken, Apply) and _can_be_shown(lines, taken):
        links.append(_Filler(lines, units).pieces(taken))
        links += _arithmetic(lines, name, taken, units, unit)
    return lines.line(name, [*links, *_result(lines, name, unit)])


def _can_be_shown(lines: Lines, formula: Apply) -> bool:
    """Whether the values are small enough to put in, and would not just repeat the result."""
    if all(node.operator in _ARRANGING for node in walk(formula) if isinstance(node, Apply)):
        return False
    values = [lines.shown.worked.get(name) for name in names(formula)]
    return all(v is not None and np.size(v) <= _MOST_ENTRIES for v in values)


def _in_unit(lines: Lines, name: str, unit: Unit) -> ShownCompound:
    stated = lines.shown[name]
    assert isinstance(stated, ShownCompound)
    if stated.printed.unit == unit:
        return stated
    return ShownCompound.of(stated.si, unit, stated.imaginary)


class _Filler:
    """Puts one version's values into a formula. Each compound one prints as a symbol would."""

    def __init__(self, lines: Lines, units: Mapping[str, Unit]) -> None:
        self.lines, self.units, self.compounds = lines, units, lines.question.compounds
        self.symbols: dict[str, str] = {}
        self.numbers = {
            name: lines.operands.in_unit(name, unit)
            for name, unit in units.items()
            if name not in self.compounds
        }

    def pieces(self, formula: Apply) -> Sequence[str]:
        filled, printer = self._inside(formula), Printer(self.symbols, self.numbers)
        return pieces(printer, filled, self.lines.right_room)

    def _inside(self, call: Apply) -> Apply:
        after_matrix = call.operator == "*" and self._rank(call.arguments[0]) == 2
        arguments = (self._filled(a, call.operator, after_matrix) for a in call.arguments)
        return Apply(call.operator, tuple(arguments))

    def _rank(self, formula: Expression) -> int:
        return len(type_of(formula, self.compounds).shape)

    def _filled(self, node: Expression, operator: str, as_column: bool) -> Expression:
        match node:
            case Apply(function, (Name(name), *_)) if function in _READ_OFF:
                if name in self.compounds and type_of(node, self.compounds) == REAL:
                    return self._read_off(node, self.units[name])
            case Name(name) if name in self.compounds:
                return self._compound(name, operator, as_column)
        return self._inside(node) if isinstance(node, Apply) else node

    def _read_off(self, call: Apply, unit: Unit) -> Name:
        """Put in the number itself, for an entry, a part or the size of a value."""
        values = {name: column_of([self.lines.shown.worked[name]]) for name in names(call)}
        self.numbers[spelled(call)] = Quantity.of(float(evaluate(call, values)[0]), unit)
        return Name(spelled(call))

    def _compound(self, name: str, operator: str, as_column: bool) -> Name:
        value, shape = _in_unit(self.lines, name, self.units[name]), self.compounds[name].shape
        if as_column and len(shape) == 1:
            digits = tuple((entry,) for entry in value.printed.digits)
            value = replace(value, printed=Compound(digits, value.printed.unit))
        is_open = not shape and not (value.has_brackets and value.printed.unit.text)
        latex = bracketed(value.latex) if is_open and operator in _BINDING else value.latex
        stand_in = f"{name} {len(self.symbols)}"
        self.symbols[stand_in] = latex
        return Name(stand_in)


def _arithmetic(
    lines: Lines, name: str, formula: Apply, units: Mapping[str, Unit], unit: Unit
) -> list[Sequence[str]]:
    """The last operation written out in bare numbers, if those give the result in `unit`."""
    bare = {n: column_of([_bare(lines.shown.worked[n], u)]) for n, u in units.items()}
    (found,) = each_draw(np.atleast_1d(evaluate(formula, bare)))
    if not np.allclose(found, _bare(lines.shown.worked[name], unit), rtol=1e-6, atol=0):
        return []
    arguments = [each_draw(np.atleast_1d(evaluate(a, bare)))[0] for a in formula.arguments]
    latex = expansion(formula.operator, arguments, lines.question.imaginary)
    if not latex:
        return []
    return [[*latex[:-1], latex[-1] + (rf"\,{unit_latex(unit)}" if unit.text else "")]]


def _bare(si: Value, unit: Unit) -> Value:
    """A value as a bare number in its unit. An angle stays in radians, as functions take it."""
    if isinstance(si, tuple):
        return tuple(_bare(entry, unit) for entry in si)
    return si / unit.scale if unit.dimension else si


def _result(lines: Lines, name: str, unit: Unit) -> list[Sequence[str]]:
    """The value in the unit that the arithmetic gives, and then as it is wanted."""
    stated = lines.shown[name]
    if not isinstance(stated, ShownCompound):
        return lines.result(name, unit)
    ending = lines.endings.get(name)
    wanted = ending.unit if ending and ending.unit else stated.printed.unit
    before = [] if wanted == unit else [ShownCompound.of(stated.si, unit, stated.imaginary).pieces]
    if ending:
        is_polar = r"\angle" in ending.latex and "=" not in ending.latex
        return [*(before or [stated.pieces] if is_polar else before), [ending.latex]]
    is_phasor = stated.imaginary == "j" and isinstance(stated.si, complex) and stated.has_brackets
    return [*before, stated.pieces, *([stated.polar.pieces] if is_phasor else [])]
