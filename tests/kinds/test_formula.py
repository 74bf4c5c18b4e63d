import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.marking.papers import Paper

QUESTION = r"""
title: Formulas
given:
  Q: {from: 1, to: 5, step: 1, unit: m^3/s}
  D_1: {from: 1, to: 3, step: 0.5, unit: m}
  V: {from: 1, to: 9, step: 1, unit: m/s}
  dp: {from: 1, to: 9, step: 1, unit: Pa}
  rho: 1000 kg/m^3
  g: 9.8 m/s^2
  k: 3
variables:
  x: {from: 0.1, to: 1.4}
symbols: {dp: \Delta p}
text: Take {{ Q }}, {{ D_1 }}, {{ V }}, {{ dp }}, {{ rho }}, {{ g }} and {{ k }}.
parts:
  - ask: The mean speed.
    kind: formula
    steps: [let: U = 4*Q/(pi*D_1^2)]
    answer: U
    mistakes: [{say: That is the radius., instead: U = Q/(pi*D_1^2), credit: 50%}]
  - {ask: The head., kind: formula, answer: dp/(rho*g) + V^2/(2*g)}
  - {ask: The slope., kind: formula, answer: "diff(exp(2*x)*sin(k*x), x)"}
  - {ask: A root., kind: formula, answer: sqrt(2*x) + ln(x) + sin(x)^2}
  - {ask: A line., kind: formula, answer: 1225.37*x - 100*pi}
  - {ask: Nearly a line., kind: formula, answer: 100*x + x^2/10}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("formula"), QUESTION)


@pytest.mark.parametrize(
    ("label", "response"),
    [
        ("a", "Q/(pi D_1^2/4)"),
        ("a", "4Q/(pi*D_1^2)"),
        ("a", "U = 4Q/πD₁²"),
        ("a", "4 x Q / [PI D1**2]"),
        ("a", "Q/(0.785 D_1^2)"),
        ("a", "Q/(0,25 pi d1^2)"),
        ("a", r"$\frac{4Q}{\pi D_{1}^{2}}$"),
        ("b", "dp/(rho g) + V^2/(2g)"),
        ("b", "Δp/ρg + V²/2g"),
        ("b", r"\Delta p/\rho g + 1/2 V^2/g"),
        ("c", "e^(2x)(2 sin(3x) + 3 cos(3x))"),
        ("c", "2e^2x sin 3x + 3e^2x cos 3x"),
        ("c", "exp(2*x)*(2*sin(k*x) + k*cos(k*x))"),
        ("d", "√(2x) + ln x + sin^2 x"),
        ("d", "(2x)^1/2 + ln x + cos^2(90 - x)"),
        ("d", "d^2y/dx^2 = 1.41 x^0.5 + ln x + sin^2 x"),
        ("e", "1225x - 314"),
        ("e", "1230x - 3.14*100"),  # though far out where the key crosses zero
        ("d", "√2x + log(x) + 1 - cos²(x)"),
        ("d", "(2x)^(1/2) + ln|x| + 1/csc(x)^2"),
    ],
)
def test_equivalent_formulas_are_correct(paper, label, response):
    assert paper.verdicts(**{label: response}) == ["correct"]


@pytest.mark.parametrize(
    ("label", "response", "verdict", "words"),
    [
        ("a", "Q/(pi D_1^2)", "mistake", "radius"),
        ("a", "-4Q/(pi D_1^2)", "wrong", "Wrong sign"),
        ("a", "8Q/(pi D_1^2)", "wrong", "2 times the key"),
        ("a", "4Q/(pi D_1)", "wrong", "Not equivalent"),
        ("a", "4Q/pi*D_1^2", "wrong", "Not equivalent"),
        ("a", "0", "wrong", "Not equivalent"),
        ("a", "sqrt(-Q)", "wrong", "Not equivalent"),
        ("a", "9^9^9^9", "wrong", "Not equivalent"),
        ("b", "V^2/2g", "wrong", "Not equivalent"),  # though within 2 % almost everywhere
        ("b", "dp/9800 + V^2/19.6", "review", "constants"),
        ("f", "100.1x", "wrong", "Not equivalent"),  # a rounded number hides no missing term
        ("f", "101x + x^2/10", "wrong", "Not equivalent"),
        ("e", "1260.5x - 314", "wrong", "Not equivalent"),
        ("e", "1,225x - 314", "review", "comma"),
        ("a", "2U = 4Q/(pi D_1^2)", "review", "not been solved"),
        ("a", "U^2 = 16Q^2/(pi^2 D_1^4)", "review", "not been solved"),
        ("a", "U = 4Q/(pi D_1^2) = 2.55", "review", "followed by a number"),
        ("a", "U", "review", '"U" is not one of the symbols'),
        ("a", "Q/A", "review", '"A" is not one of the symbols'),
        ("a", "4Q/(pi D_1^2", "review", "cannot be read"),
        ("a", "Q or V", "review", "single formula"),
        ("a", "Q^1000", "review", "cannot be read"),
        ("a", "(" * 140 + "Q" + ")" * 140, "review", "cannot be read"),
        ("a", "__import__('os').getcwd()", "review", "not one of the symbols"),
        ("a", "Q+" * 200, "review", "too long"),
    ],
)
def test_other_formulas(paper, label, response, verdict, words):
    mark = paper.mark(**{label: response})[label]
    assert mark.verdict == verdict
    assert words in mark.reason


def test_an_angle_may_be_taken_in_degrees(tmp_path):
    text = """
    title: Slope
    given: {theta: {from: 20, to: 60, unit: deg}}
    text: It is {{ theta }}.
    parts: [{ask: The rise., kind: formula, answer: sin(theta)}]
    """
    slope = Paper.of(tmp_path, text)
    for response in ("sin θ", "sin(theta*pi/180)", "sin(θ°)", "cos(90° - θ)"):
        assert slope.verdicts(a=response) == ["correct"], response
    assert slope.verdicts(a="cos θ") == ["wrong"]


PIECES = [
    "0.785",
    "1e-308",
    "1225",
    *"xk2Qe.,+-*/^()|√°= _{}\\",
    "sin",
    "sqrt",
    "log",
    "frac",
    "min",
    "pi",
    "1e308",
    "99",
]


@settings(max_examples=500)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_any_text_gets_a_verdict(paper, text):
    assert paper.verdicts(c=text)[0] in ("blank", "review", "wrong")


@pytest.mark.parametrize("piece", ["x/2x+", "sin ", "e^x", "-", "x^", "|x", "log x ", "x "])
def test_no_repetition_makes_it_hang(paper, piece):
    assert paper.verdicts(c=piece * (298 // len(piece)) + "x")[0] in ("review", "wrong")


@pytest.mark.parametrize(
    ("response", "verdict", "words"),
    [
        ("5(1-e^(-t/0.47))", "review", "right only with this paper's numbers put in for Vs, R, C"),
        ("Vs(1-e^(-2.13t))", "review", "put in for R, C"),
        ("5e^(-t/0.47)", "review", "known mistake, worth 25%"),
        ("9(1-e^(-t/0.47))", "wrong", "Not equivalent"),
        (r"V_s(1 - e^{-t/\tau})", "review", '"tau" is not'),
        ("Vs(1 - e^(-t/τ))", "review", '"tau" is not'),
        ("Vs(1 - e^(-t/Rload))", "review", '"Rload" is not'),
    ],
)
def test_the_papers_numbers_in_place_of_symbols(tmp_path, response, verdict, words):
    text = """
    title: Charging
    given: {Vs: 5 V, R: {choices: [10, 22], unit: kohm}, C: 47 uF}
    variables: {t: {from: 0, to: 1, unit: s}}
    text: Take {{ Vs }}, {{ R }} and {{ C }}.
    require: [R < 11 kohm]
    parts:
      - ask: The voltage.
        kind: formula
        steps: [let: v = Vs*(1 - exp(-t/(R*C)))]
        answer: v
        in_terms_of: [Vs, R, C, t]
        mistakes: [{say: It charges., instead: v = Vs*exp(-t/(R*C)), credit: 25%}]
    """
    mark = Paper.of(tmp_path, text).mark(a=response)["a"]
    assert mark.verdict == verdict
    assert words in mark.reason
