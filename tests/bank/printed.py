"""Draws of a bank question as a student meets them: printed digits in, answers out."""

from functools import cache
from math import log10, pi

import pytest
from scipy.optimize import brentq

from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_question
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse


def full_name(name):
    """A bare name is a question on fluids."""
    return name if "/" in name else f"fluids/{name}"


def problems(name):
    return _drawn(full_name(name))


@cache
def _drawn(name):
    return draw_problems(load_question(name), 7, numbered_holders(200))


def draws(name):
    """Each draw's printed givens, in their printed units, and its keys by part."""
    for problem in problems(name):
        shown = {n: v for n, v in problem.givens.items() if not problem.question.givens[n].hidden}
        yield (
            {n: v if isinstance(v, str) else _numbers(v.digits) for n, v in shown.items()},
            {key.part.label: key for key in problem.keys},
        )


def _numbers(digits):
    return list(map(_numbers, digits)) if isinstance(digits, tuple) else float(digits)


def assert_keys(keys, rel=1e-6, **expected):
    """Every part that has a number must be named."""
    found = {label: key.band.value for label, key in keys.items() if key.band}
    assert found == pytest.approx(expected, rel=rel)


def right(key):
    """The right statements of a choice."""
    return {key.part.options[key.options[index]].text.source for index in key.chosen}


def right_number(key):
    (index,) = key.chosen
    return float(key.options[index].digits)


def formula_at(key, **values):
    return evaluate(parse(key.formula, list(values)), values)


def area(diameter):
    return pi * diameter**2 / 4


def darcy(reynolds, roughness):
    x = brentq(lambda x: x + 2 * log10(roughness / 3.7 + 2.51 * x / reynolds), 1, 20, xtol=1e-14)
    return x**-2
