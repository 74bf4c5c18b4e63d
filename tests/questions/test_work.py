"""The short cuts in working a question's steps give what the long way gives."""

import numpy as np
import pytest

from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_question
from examgen.maths.expressions import evaluate as evaluating
from examgen.maths.expressions.expression import Name, Number, apply
from examgen.questions.working.band import given_arrays
from examgen.questions.working.program import needed
from examgen.questions.working.work import work, work_to

DRAWS = 6


@pytest.mark.parametrize("name", ["fluids/orifice_meter", "fluids/series_pipes"])
def test_steps_behind_pinned_values_may_be_left_out(name):
    question, chance = load_question(name), np.random.default_rng(1)
    problems = draw_problems(question, 1, numbered_holders(DRAWS))
    givens = given_arrays(question, [problem.givens for problem in problems])
    parts = [part for part in question.parts if part.has_number]
    for part in parts * 20:
        mistakes = tuple(m for other in parts for m in other.mistakes if chance.random() < 0.2)
        rules = needed(question, frozenset([part.answer]), mistakes)
        pinned = {}
        for pin, column in work(rules, givens).items():
            if chance.random() < 0.25:
                gaps = chance.random(DRAWS) < chance.choice([0, 0, 0.5])
                pinned[pin] = np.where(gaps, np.nan, column * chance.uniform(-0.2, 2, DRAWS))
        whole = work(rules, givens, pinned=pinned, target=part.answer, any_sign=True)
        short = work_to(part.answer, rules, givens, pinned=pinned, any_sign=True)
        np.testing.assert_array_equal(short, whole[part.answer])


def test_plain_arithmetic_is_worked_as_any_other_operation(monkeypatch):
    chance = np.random.default_rng(1)
    awkward = [0, -0.0, 1, -1, 0.1, 0.3, 2, -2.5, 1e308, 1e-308, np.nan]
    values = {name: chance.choice(awkward, 200) for name in "ab"}
    values["z"] = values["a"] + 1j
    leaves = [*map(Name, "aabbz"), Number("2"), Number("0"), Number("0.5")]

    def formula(depth):
        if not depth or chance.random() < 0.2:
            return leaves[chance.integers(len(leaves))]
        return apply(str(chance.choice(list("+-*/^"))), formula(depth - 1), formula(depth - 1))

    formulas = [formula(3) for _ in range(300)]
    quick = [evaluating.evaluate(one, values) for one in formulas]
    monkeypatch.setattr(evaluating, "_ARITHMETIC", frozenset())
    for one, result in zip(formulas, quick, strict=True):
        np.testing.assert_array_equal(result, evaluating.evaluate(one, values), strict=True)
