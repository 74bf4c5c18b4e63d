"""The YAML offered for a cause loads, and then marks the same answers as a named mistake."""

from math import sqrt
from textwrap import indent

import numpy as np
import pytest

from examgen.authoring.loading.exam_reader import load_exam
from examgen.marking.causes.diagnosis import Cause, causes_of, slip_names
from examgen.marking.causes.mistake_yaml import mistake_yaml
from examgen.marking.causes.possible_slips import rules_of, slips_in
from examgen.marking.causes.slipped_work import SlippedWork
from examgen.maths.algebra.solving import solve
from examgen.questions.working.band import band, given_arrays
from tests.courses import changed, one_part, write
from tests.marking.causes.tank import TANK, flow, givens, marked
from tests.marking.papers import Paper


def with_mistakes(text, *entries, after="    points: 4\n"):
    return changed(after, f"{after}    mistakes:\n{indent(''.join(entries), ' ' * 6)}", text=text)


@pytest.fixture(scope="module")
def tank(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("tank"), TANK)


def remarked(tmp_path, tank, answer, *ruling):
    """The answer's mark on the same numbers, once its cause is a named mistake."""
    (cause,) = causes_of(marked(tank.version, {"1a": answer})).values()
    text = with_mistakes(TANK, mistake_yaml(cause, *ruling))
    (question,) = load_exam(write(tmp_path, text)).questions.values()
    return Paper(question, tank.version.problems[0].givens).mark(a=answer)["a"]


@pytest.mark.parametrize(
    "slipped",
    [
        lambda d, h: flow(2 * d, h),
        lambda d, h: flow(100 * d, h),
        lambda d, h: flow(d, h) / sqrt(2),
        lambda d, h: flow(d, h, g=1),
        lambda d, h: flow(h, d),
        lambda d, h: flow(d, h) / 1000,
    ],
)
def test_the_named_mistake_marks_the_answer(tmp_path, tank, slipped):
    d, h, _ = givens(tank.version)
    mark = remarked(tmp_path, tank, f"{slipped(d, h):.4g}", "3")
    assert (mark.verdict, mark.points) == ("mistake", 3)


def test_what_the_student_is_told(tmp_path, tank):
    d, h, _ = givens(tank.version)
    answer = f"{flow(d, h) / d:.4g}"
    plain = remarked(tmp_path, tank, answer)
    assert plain.reason == "In the step for $A$, the power in $d^{2}$ is left out."
    assert plain.points == 0
    own = remarked(tmp_path, tank, answer, "50%", 'Square it: "d" # {{ d }} {% costs $5')
    assert (own.reason, own.points) == ('Square it: "d" # { { d }} { % costs \\$5', 2)


QUESTIONS = [
    TANK,
    one_part(
        "T: 47 degC; p: 31 psi; R: 1716 ft*lbf/(slug*degR); D: 7 in; theta: 37 deg",
        "let: rho = p/(R*T)",
        answer="rho*D^3*cos(theta)",
        unit="slug",
        part="points: 4",
    ),
    one_part(
        "a: 17.3 m; b: 2.2 m; n: 2.9; price: 3 dollar/m",
        "solve: [y + z = a - b, y = n*z], for: [y, z]",
        "solve: a = w + b*y/z, for: w",
        "let: x = price*w",
        unit="dollar",
        part="points: 4",
    ),
]


def has_two_roots(slip, work):
    """The search takes the root nearer the key's, but a named mistake needs a single one."""
    (change, *others) = slip.changes
    if others or not change.solve:
        return False
    return solve(change.equations, change.names, None, work.sound).count[0] > 1


def loaded(tmp_path, text, entries):
    """Each entry as a mistake, with its question. A part may name twenty."""
    for start in range(0, len(entries), 20):
        path = write(tmp_path, with_mistakes(text, *entries[start : start + 20]))
        (question,) = load_exam(path).questions.values()
        yield from ((question, mistake) for mistake in question.parts[0].mistakes)


@pytest.mark.parametrize("text", QUESTIONS, ids=["tank", "US units", "system"])
def test_every_slip_loads_and_gives_the_number_that_was_looked_for(tmp_path, text):
    (problem,) = Paper.of(tmp_path, text).version.problems
    question, part = problem.question, problem.question.parts[0]
    slips = slips_in(question, part)
    pairs = zip(slips, slip_names(question, part), strict=True)
    entries = [mistake_yaml(Cause(question, part, slip, name, 4)) for slip, name in pairs]
    values = given_arrays(question, [problem.givens])
    work = SlippedWork(rules_of(question, part), part.answer, values, {}, 1)
    compared = 0
    for slip, (named, mistake) in zip(slips, loaded(tmp_path, text, entries), strict=True):
        with np.errstate(all="ignore"):
            ours = part.unit.from_si(work.with_changes(slip.changes))[0]
        if np.isfinite(ours) and not has_two_roots(slip, work):
            theirs = band(named, named.parts[0], values, mistakes=(mistake,), exact=True).value[0]
            assert theirs == pytest.approx(ours, rel=1e-6), mistake.instead[0].text
            compared += 1
    assert compared > len(slips) / 2
