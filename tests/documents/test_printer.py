"""Formulas keep the author's order and look like a textbook's."""

import pytest

from examgen.documents.printer import Printer
from examgen.documents.solutions.chains import chain, pieces
from examgen.maths.expressions.parser import parse
from examgen.maths.latex.size import math_size
from examgen.maths.notation.quantity import Quantity
from examgen.maths.units.definitions import parse_unit


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("z + rho*g*h", r"z + \rho g h"),
        ("pi*D^2/4", r"\frac{\pi D^{2}}{4}"),
        ("f*(L/D)*(V^2/(2*g))", r"f \frac{L}{D}\;\frac{V^{2}}{2 g}"),
        ("a - (b - c)", "a - (b - c)"),
        ("-(a + b)*sin(theta)", r"-(a + b) \sin \theta"),
        ("a*-b", "a (-b)"),
        ("(-a)^2", "(-a)^{2}"),
        ("sin(x)*y", r"(\sin x) y"),
        ("cos(x)^2", r"\cos^{2} x"),
        ("0 < x <= b/2", r"0 < x \le \frac{b}{2}"),
        ("x*2", r"x \times 2"),
        ("x^(1/3)", "x^{1/3}"),
        ("1/(1/a + 1/b)", r"\frac{1}{1/a + 1/b}"),
        ("2*(a + 3*(b + c))", "2 [a + 3 (b + c)]"),
    ],
)
def test_with_symbols(formula, latex):
    assert Printer().latex(parse(formula)) == latex


def test_an_authors_symbol_is_bracketed_where_it_would_be_misread():
    printer = Printer({"dp": "p_1 - p_2", "r": r"\varepsilon/D"})
    assert printer.latex(parse("A*dp - dp")) == "A (p_1 - p_2) - (p_1 - p_2)"
    assert printer.latex(parse("r^2")) == r"(\varepsilon/D)^{2}"


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("a^2", r"(3\,\mathrm{m})^{2}"),
        ("-a*n", r"-(3\,\mathrm{m}) (-2)"),
        ("1 - n", "1 - (-2)"),
        ("n/4*(1/5)", r"\frac{-2}{4} \times \frac{1}{5}"),
    ],
)
def test_with_numbers(formula, latex):
    numbers = {"a": Quantity.of(3, parse_unit("m")), "n": Quantity.of(-2)}
    assert Printer(numbers=numbers).latex(parse(formula)) == latex


@pytest.mark.parametrize("form", ["{}", "sqrt({})", "({})/(2*g)", "k*({})^2"])
def test_a_long_line_breaks_inside_its_room(form):
    formula = parse(form.format(" + ".join(f"rho*V_{n}^2" for n in range(30))))
    rows = chain("y", [pieces(Printer(), formula, 26), ["42"]], 30)
    assert max(math_size(" ".join(row)).width for row in rows) <= 31
    assert sum(right.count(r"\rho") for _, right in rows) == 30
