"""What a question's steps prove about a temperature or a pressure that a part asks for."""

import re
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from examgen.maths.expressions.expression import Apply, Expression, Name, Number
from examgen.maths.responses.conversion import Pressure
from examgen.maths.responses.unit_ratios import Temperature
from examgen.maths.units.definitions import Unit
from examgen.questions.question import Given, Step

_DIFFERENCE = re.compile(r"(?:d|D|[dD]elta|Δ)_?(?:[Tt](?![a-z])|theta)")
_TEMPERATURE = re.compile(r"(?:T|theta)(?!.*(?:rise|drop|diff|change|crease|delta|gain|loss))")
_ATMOSPHERE = re.compile(r"[pP]_?(?:atm|amb|baro)", re.IGNORECASE)


class Proofs:
    """Reads the `let` steps so far. Where they leave a question open, the result is None."""

    def __init__(self, givens: Mapping[str, Given], steps: Iterable[Step]) -> None:
        self.givens = givens
        self.formulas = {s.names[0]: s.equations[0][1] for s in steps if s.names and not s.solve}
        self.shifts: dict[str, Fraction | None] = {}

    def temperature(self, name: str) -> Temperature | None:
        """Whether a value in kelvin is a temperature or a difference of two."""
        shift = self._shift(Name(name))
        if shift == 0:
            return "difference"
        return "absolute" if shift == 1 else None

    def pressure(self, name: str) -> Pressure | None:
        """Absolute if its own step adds the atmosphere, and gauge if that takes it away."""
        terms = _signed_terms(self.formulas.get(name, Name(name)), 1)
        atmospheres = sum(sign for term, sign in terms if _is_named(term, _ATMOSPHERE))
        if atmospheres == 1:
            return "absolute"
        return "gauge" if atmospheres == -1 else None

    def _shift(self, formula: Expression) -> Fraction | None:
        """How far the value moves if the zero of the temperature scale moves by one."""
        match formula:
            case Number(_, unit):
                return _shift_of_unit(unit)
            case Name(name):
                if name not in self.shifts:
                    self.shifts[name] = self._shift_of_name(name)
                return self.shifts[name]
            case Apply("-", (left, right)) if self._are_temperatures(left, right):
                return Fraction(0)
            case Apply(operator, arguments):
                return self._shift_of_operation(operator, arguments)

    def _shift_of_name(self, name: str) -> Fraction | None:
        if _DIFFERENCE.match(name):
            return Fraction(0)
        if name in self.givens:
            return _shift_of_unit(self.givens[name].unit)
        return self._shift(self.formulas[name]) if name in self.formulas else None

    def _shift_of_operation(
        self, operator: str, arguments: tuple[Expression, ...]
    ) -> Fraction | None:
        match operator, [self._shift(argument) for argument in arguments], arguments:
            case "+", [Fraction() as left, Fraction() as right], _:
                return left + right
            case "-", [Fraction() as left, Fraction() as right], _:
                return left - right
            case "mean" | "median" | "quantile" | "minimum" | "maximum", [shift, *_], _:
                return shift
            case "sd", _, _:
                return Fraction(0)
            case "/", [Fraction() as left, _], (_, Number(digits, Unit(""))) if float(digits):
                return left / Fraction(digits)
            case ("neg" | "abs", [0], _) | ("*" | "/", [0, None], _) | ("*", [None, 0], _):
                # A multiple of a difference is one, unless the other factor is the temperature.
                return None if any(map(self._may_scale_temperature, arguments)) else Fraction(0)
        return None

    def _may_scale_temperature(self, formula: Expression) -> bool:
        if isinstance(formula, Apply) and formula.operator in ("*", "/"):
            return any(map(self._may_scale_temperature, formula.arguments))
        return self._shift(formula) != 0 and (
            bool(self._shift(formula)) or _is_named(formula, _TEMPERATURE)
        )

    def _are_temperatures(self, *both: Expression) -> bool:
        """Whether both are named as temperatures, as in T_2 - T_1 in kelvin."""
        names = [one.name for one in both if isinstance(one, Name)]
        if len(names) < len(both) or not all(map(_TEMPERATURE.match, names)):
            return False
        # A given in kelvin beside one in °C is likely to be a difference.
        scales = {bool(self.givens[name].unit.offset) for name in names if name in self.givens}
        return len(scales) < 2 and all(self._shift(one) != 0 for one in both)


def _shift_of_unit(unit: Unit) -> Fraction | None:
    if unit.offset:
        return Fraction(1)
    return Fraction(0) if unit.text.startswith("delta_") else None


def _is_named(formula: Expression, pattern: re.Pattern[str]) -> bool:
    return isinstance(formula, Name) and bool(pattern.match(formula.name))


def _signed_terms(formula: Expression, sign: int) -> Iterator[tuple[Expression, int]]:
    match formula:
        case Apply("+" | "-" as operator, (left, right)):
            yield from _signed_terms(left, sign)
            yield from _signed_terms(right, sign if operator == "+" else -sign)
        case _:
            yield formula, sign
