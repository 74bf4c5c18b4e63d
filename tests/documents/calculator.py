"""Works out a printed line of LaTeX as a student would, with Pint for its units.

It shares no code with the writer of those lines.
"""

import math
import re
from functools import cache

import pint

_NUMBER = re.compile(r"(\d+(?:\\,\d{3})*(?:\.\d+)?)(?: \\times 10\^\{(-?\d+)\})?")
_IGNORED = re.compile(r"\\(left|right|bigg|Big|quad)(?![a-z])|\{\}(?!\^)|\\;")
_UNIT_SIGNS = {
    r"{}^{\circ}C": "degC", r"{}^{\circ}F": "degF", r"{}^{\circ}R": "degR", r"{\cdot}": "*",
    r"\Omega ": "ohm", r"\mu ": "u", "^": "**", "{": "(", "}": ")",
}  # fmt: skip
_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|"}
_FUNCTIONS = {
    r"\tan^{-1}": lambda x: math.atan(pure(x)),
    r"\sin^{-1}": lambda x: math.asin(pure(x)),
    r"\cos^{-1}": lambda x: math.acos(pure(x)),
    r"\sin": lambda x: math.sin(pure(x)),
    r"\cos": lambda x: math.cos(pure(x)),
    r"\tan": lambda x: math.tan(pure(x)),
    r"\ln": lambda x: math.log(pure(x)),
    r"\log_{10}": lambda x: math.log10(pure(x)),
    r"\sqrt": lambda x: x**0.5,
    r"\boxed": lambda x: x,
}


class NotANumber(Exception):
    """It holds a symbol."""


@cache
def _units():
    units = pint.UnitRegistry()
    units.define("cents = [money]")
    units.define("var = volt * ampere")
    return units


def pure(value):
    return _units().Quantity(value).to("").magnitude


def links(equation):
    """What stands between the equals signs. An answer in other units is one more link."""
    text = " ".join(" ".join(row) for row in equation)
    text = re.sub(r"(?<=\})\\quad \((.*)\)$", r"= \1", text)
    text = re.sub(r" \\approx \\boxed\{.*", "", text)  # rounded as the part asks
    return [link.strip() for link in re.split(r"(?:^| )= |(?<=\})= ", text) if link.strip()]


def calculate(latex):
    reader = _Reader(_IGNORED.sub("", latex))
    value = reader.sum()
    if reader.rest.strip():
        raise NotANumber(reader.rest)
    return _units().Quantity(value).to_base_units()


class _Reader:
    def __init__(self, latex):
        self.rest = latex

    def take(self, *starts):
        self.rest = self.rest.lstrip()
        found = next((start for start in starts if self.rest.startswith(start)), "")
        self.rest = self.rest[len(found) :]
        return found

    def sum(self):
        on_a_scale = re.match(r"\s*-[\d.]+\\,\\mathrm\{\{\}\^\{\\circ\}[CF]\}", self.rest)
        if on_a_scale:  # −12 °C is not minus 285 K
            self.take("-")
            return self._added_to(self.quantity(sign=-1))
        return self._added_to(-self.product() if self.take("-") else self.product())

    def _added_to(self, total):
        while sign := self.take("+", "-"):
            total = total + self.product() if sign == "+" else total - self.product()
        return total

    def product(self):
        value = self.power()
        while self.rest.strip() and self.rest.strip()[0] not in "+-)]},":
            divides = self.take("/", r"\div", r"\times", r"\,") in ("/", r"\div")
            value = value / self.power() if divides else value * self.power()
        return value

    def power(self):
        value = self.atom()
        return value ** pure(self.atom()) if self.take("^") else value

    def atom(self):
        if opening := self.take("(", "[", "{"):
            values = [self.sum()]
            while self.take(",\\"):
                values.append(self.sum())
            if not self.take(_CLOSING[opening]):
                raise NotANumber(self.rest)
            return values if values[1:] else values[0]
        if self.take(r"\frac", r"\dfrac"):
            return self.atom() / self.atom()
        if name := self.take(*_FUNCTIONS):
            raised = pure(self.atom()) if self.take("^") else None
            value = _FUNCTIONS[name](self.atom())
            return value if raised is None else value**raised
        if constant := self.take(r"\pi", r"\mathrm{e}"):
            return math.pi if constant == r"\pi" else math.e
        return self.quantity()

    def quantity(self, sign=1):
        if not (found := _NUMBER.match(self.rest)):
            raise NotANumber(self.rest)
        self.rest = self.rest[found.end() :]
        number = sign * float(found[1].replace(r"\,", "")) * 10.0 ** int(found[2] or 0)
        if self.take(r"^{\circ}"):
            return math.radians(number)
        if self.take(r"\mathrm{\%}"):
            return number / 100
        if not self.take(r"\,\mathrm{"):
            return number
        unit = re.match(r"(?:[^{}]|\{[^{}]*\})*", self.rest)[0]
        self.rest = self.rest[len(unit) + 1 :]
        for latex, word in _UNIT_SIGNS.items():
            unit = unit.replace(latex, word)
        return _units().Quantity(number, unit).to_base_units()
