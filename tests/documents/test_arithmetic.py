"""The numbers printed in a line of working give the result that is printed after them."""

import math
import re
from contextlib import suppress
from itertools import pairwise

import pytest

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.resources import BANK
from examgen.documents import blocks as doc
from examgen.papers.problem_pages import pages_of
from tests.courses import one_part, write
from tests.documents.calculator import NotANumber, calculate, links
from tests.documents.reading import every, words

QUESTIONS = sorted(
    f"{path.parent.name}/{path.stem}"
    for path in BANK.glob("*/*.yaml")
    if path.parent.name not in ("exams", "sheets")
)
COMPOUND = r"\\mathbf|matrix\}|\(-?[\d.]+,\\ "
ROUNDING = 0.0025  # of a few numbers with four figures


def chains(equation):
    """Rows that have a left side of their own start a new chain."""
    starts = [index for index, (left, _) in enumerate(equation.rows) if left or not index]
    return [links(equation.rows[a:b]) for a, b in pairwise([*starts, len(equation.rows)])]


def check_working(source, versions):
    exam = load_exam(source)
    drawn = draw_versions(exam, 7, numbered_holders(versions), ()).versions
    for pages in pages_of([version.problems[0] for version in drawn], both_units=True):
        compared = 0
        steps = [blocks for keys in pages.lettered for _, blocks in pages.working(keys[0])]
        for chain, empirical in (
            (chain, "Work with" in words(step[:1]))
            for step in steps
            for equation in every(doc.Equation, step)
            for chain in chains(equation)
        ):
            if pages.question.compounds and re.search(COMPOUND, " ".join(chain)):
                continue  # the calculator takes real numbers only; tests/bank has these keys
            values = {}
            for link in chain:
                with suppress(NotANumber):
                    values[link] = calculate(link)
            # A line that ends in a number has only its symbol and formulas before the numbers.
            assert not values or chain[-len(values) :] == list(values) or "or}" in chain[-1], chain
            for before, after in pairwise(values.values()):
                bare = empirical and before.dimensionless
                assert bare or before.dimensionality == after.dimensionality, chain
                assert math.isclose(before.m, after.m, rel_tol=ROUNDING, abs_tol=1e-12), chain
                compared += 1
        assert compared or pages.question.compounds


@pytest.mark.parametrize("name", QUESTIONS)
def test_every_line_of_the_bank(name):
    check_working(name, 4)


@pytest.mark.parametrize(
    ("given", "steps", "unit"),
    [
        (
            "a: {from: 3, to: 9, step: 1, unit: m}; b: 1 mm",
            ["c = sqrt(a^2 + 900*b^2)", "x = c - a"],
            "mm",
        ),
        ("T: {from: 5, to: 90, step: 1, unit: degC}; U: 3 degC", ["x = (T - U)/T"], ""),
        ("a: {from: 10, to: 80, step: 1, unit: deg}; r: 30 cm", ["x = r*(a - sin(a))"], "cm"),
        ("T: {from: 5, to: 90, step: 1, unit: degF}; U: 30 delta_degC", ["x = T + U"], "degC"),
        (
            "T: {from: 5, to: 90, step: 1, unit: degC}; n: 20 mmol; V: 250 mL; R: 8.314 J/(mol*K)",
            ["c = n/V", "p = c*R*T", "x = p + 1.5 atm"],
            "atm",
        ),
        (
            "c: {from: 5, to: 90, step: 1, unit: mmol/L}; k: 0.3 L/(mol*s); t: 2 min",
            ["r = k*c^2", "x = c - r*t/100"],
            "mol/L",
        ),
        ("n: {from: 900, to: 1800, step: 10, unit: rpm}; M: 2 kN*m", ["x = n*M"], "kW"),
        ("p: {from: 20, to: 90, step: 1, unit: psi}; d: 3 in", ["x = p*pi*d^2/4"], "lbf"),
        (
            "a: {from: -9, to: -2, step: 1, unit: m}; b: -12 m",
            ["x = -a*b^2/(-b) - a*a - -a*b"],
            "m^2",
        ),
        ("a: {from: 2, to: 9, step: 1}; b: 3; c: 7", ["x = a/b/c + a/(b/c) + (a/b)^(c/b/a)"], ""),
        ("a: {from: 2, to: 9, step: 1, unit: kN}; b: 7 kN", ["x = atan(a/b)"], "deg"),
        (
            "a: {from: 2, to: 9, step: 1, unit: m}; b: 7 cm",
            ["x = " + " + ".join(["a*b/(a - b)"] * 9)],
            "m",
        ),
    ],
)
def test_awkward_formulas(tmp_path, given, steps, unit):
    lets = (f"let: '{step}'" for step in steps)
    check_working(write(tmp_path, one_part(given, *lets, unit=unit)), 6)


@pytest.mark.parametrize(
    ("latex", "value"),
    [
        (r"\frac{\pi (2\,\mathrm{cm})^{2}}{4}", math.pi * 1e-4),
        (r"2[3 - (-4)]\sin 30^{\circ}", 7),
        (r"\boxed{1.5 \times 10^{-3}\,\mathrm{kN{\cdot}m}}", 1.5),
        (r"12\,000\,\mathrm{Pa} - 1/2^{2} \times 4\,\mathrm{kPa}", 11_000),
    ],
)
def test_the_calculator_itself(latex, value):
    assert calculate(latex).m == pytest.approx(value)
