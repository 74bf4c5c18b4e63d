"""Questions for the tests of causes, and their answers worked out apart from examgen."""

from math import pi, sqrt

from examgen.core.tables.roster import Student
from examgen.marking.causes.diagnosis import causes_of
from examgen.marking.marker import mark_submissions
from examgen.marking.outcome import Submission
from examgen.questions.exam import Grading

TANK = """
title: Draining tank
given:
  d: {from: 2.1, to: 4.9, step: 0.2, unit: cm}
  h: {from: 1.3, to: 4.7, step: 0.2, unit: m}
  z: {from: 5.1, to: 7.9, step: 0.2, unit: m}
  rho: 998 kg/m^3
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
text: Water ({{ rho }}, {{ g }}) stands {{ h }} over a {{ d }} hole, {{ z }} above a wheel.
parts:
  - ask: Find the flow rate.
    steps:
      - let: A = pi*d^2/4
      - solve: V^2/2 = g*h
        for: V
      - let: Q = A*V
    answer: Q
    unit: L/s
    points: 4
    default: true
  - ask: Find the power that reaches the wheel.
    steps:
      - let: P = rho*g*Q*(h + z)
    answer: P
    unit: W
    points: 2
"""


def givens(version):
    """The tank's d (in metres), h and z on this version."""
    (problem,) = [p for p in version.problems if p.question.title == "Draining tank"]
    d, h, z = (float(problem.givens[name].digits) for name in "dhz")
    return d / 100, h, z


def flow(d, h, g=9.8):
    """In L/s."""
    return 1000 * pi * d**2 / 4 * sqrt(2 * g * h)


def marked(version, answers, grading=None):
    submission = Submission(Student("s1"), version, answers, {})
    return mark_submissions([submission], grading or Grading())


def named(paper, **answers):
    """The name of the cause of the last of these answers, by part, or None."""
    texts = {f"1{label}": a if isinstance(a, str) else f"{a:.4g}" for label, a in answers.items()}
    cause = causes_of(marked(paper.version, texts)).get(("s1", list(texts)[-1]))
    return cause and cause.name
