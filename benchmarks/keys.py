"""Time drawing keys against SymPy's subs and evalf for each version.

python benchmarks/keys.py [--exam NAME] [--versions N]

The baseline starts from equations that are solved and givens that are drawn, and finds only the
keys. examgen also draws the givens, applies the conditions, keeps the versions distinct, and works
out each band, mistake and fallback value. The two must agree.
"""

import argparse
import math
import operator
import sys
import time

import sympy
from fluids.friction import Clamond
from sympy.utilities.lambdify import implemented_function

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.workers import collect_less
from examgen.maths.expressions.expression import Name, Number
from examgen.questions.working.program import needed

TARGET = 100
OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "pi": lambda: sympy.pi,
    "ln": sympy.log,
    "abs": sympy.Abs,
    "colebrook": implemented_function("colebrook", lambda *x: Clamond(*map(float, x))),
}


def in_sympy(expression):
    if isinstance(expression, Name):
        return sympy.Symbol(expression.name)
    if isinstance(expression, Number):
        return sympy.nsimplify(expression.si, rational=True)
    operation = OPERATIONS.get(expression.operator) or getattr(sympy, expression.operator)
    return operation(*map(in_sympy, expression.arguments))


def steps_of(question):
    """Each step that an answer needs, as its symbol, its formula and the symbols in that."""
    answers = frozenset(part.answer for part in question.parts if part.has_number)
    for rule in needed(question, answers):
        formula = rule.equations[0][1]
        if rule.step.solve:
            if len(rule.step.names) > 1 or len(getattr(rule.plan.roots, "candidates", ())) != 1:
                sys.exit(f"The baseline needs one closed form for {rule.step.text}.")
            formula = rule.plan.roots.candidates[0]
        formula = in_sympy(formula)
        yield sympy.Symbol(rule.step.names[0]), formula, formula.free_symbols


def by_substitution(problem, steps):
    values = {sympy.Symbol(n): v.si for n, v in problem.givens.items() if isinstance(v, Number)}
    for name, formula, symbols in steps:
        values[name] = formula.subs([(symbol, values[symbol]) for symbol in symbols]).evalf()
    return values


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--exam", default="exams/pipe_flow_test")
    parser.add_argument("--versions", type=int, default=10_000)
    options = parser.parse_args()
    collect_less()  # as the command line does
    exam = load_exam(options.exam)
    started = time.perf_counter()
    drawn = draw_versions(exam, 1, numbered_holders(options.versions))
    ours = time.perf_counter() - started

    steps = {question: list(steps_of(question)) for question in exam.questions.values()}
    problems = [problem for version in drawn.versions for problem in version.problems]
    started = time.perf_counter()
    found = [by_substitution(problem, steps[problem.question]) for problem in problems]
    baseline = time.perf_counter() - started

    for problem, values in zip(problems, found, strict=True):
        for key in (key for key in problem.keys if key.band):
            expected = float(values[sympy.Symbol(key.part.answer)])
            if not math.isclose(key.part.unit.to_si(key.band.value), expected):
                sys.exit(f"The two disagree on item {key.item}.")
    print(f"{options.versions:,} versions of {options.exam} ({drawn.repeats:,} repeats)")
    print(f"SymPy {baseline:.1f} s, examgen {ours:.2f} s")
    print(f"{baseline / ours:.0f} times faster (target {TARGET})")


if __name__ == "__main__":
    main()
