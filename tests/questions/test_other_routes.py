"""Follow-through by routes that the steps do not take. Each answer is worked here by hand."""

import math

import pytest

from examgen.questions.exam import Grading
from tests.marking.papers import Paper

# I = 2 A through 4 Ω and then 6 Ω, so P = 24 W in the second.
DIVIDER = """
title: Divider
given: {E: 20 V, R_1: 4 ohm, R_2: 6 ohm}
text: "{{ E }} across {{ R_1 }} and {{ R_2 }}."
parts:
  - {ask: Current., steps: [let: I = E/(R_1 + R_2)], answer: I, unit: A, default: true}
  - ask: Power in the second.
    steps: [let: U = E - I*R_1, let: P = U^2/R_2]
    answer: P
    unit: W
    mistakes: [{say: That is for a peak value., instead: P = U^2/(2*R_2), credit: 50%}]
  - ask: Is the voltage across the second over 10 V?
    kind: choice
    shuffle: false
    options: [{text: Over, correct: U > 10 V}, {text: Under, correct: U <= 10 V}]
"""

# V_1 = 4 m/s, V_2 = 1 m/s, dp = 3 kPa and h = 0.45 m.
ENLARGEMENT = """
title: Enlargement
given: {Q: 2 m^3/s, A_1: 0.5 m^2, A_2: 2 m^2, rho: 1000 kg/m^3, g: {value: 10 m/s^2, accept: [9.8 m/s^2]}}
text: "{{ Q }}, {{ A_1 }}, {{ A_2 }}, {{ rho }} and {{ g }}."
parts:
  - {ask: Speeds., steps: [let: V_1 = Q/A_1, let: V_2 = Q/A_2], answer: [V_1, V_2], unit: m/s}
  - {ask: Rise., steps: [let: dp = rho*V_2*(V_1 - V_2)], answer: dp, unit: Pa}
  - {ask: Loss., steps: [let: h = (V_1^2 - V_2^2)/(2*g) - dp/(rho*g)], answer: h, unit: m}
"""  # noqa: E501

BALL = """
title: Ball
given: {r: 2 m, rho: 500 kg/m^3, w: 1000 kg/m^3}
text: "{{ r }}, {{ rho }} and {{ w }}."
parts:
  - {ask: Mass., steps: [let: V = 4*pi*r^3/3, let: m = rho*V], answer: m, unit: kg}
  - {ask: Mass displaced., steps: [let: M = w*V], answer: M, unit: kg}
"""

# Three times the size of its model: 18 m², 135 m³ and 21 m.
STATUE = """
title: Statue
given: {k: 3, a: 2 m^2, v: 5 m^3, h: 7 m}
text: "{{ k }}, {{ a }}, {{ v }} and {{ h }}."
parts:
  - {ask: Area., steps: [let: s = k^2, let: A = s*a], answer: A, unit: m^2}
  - {ask: Volume., steps: [let: V = s*k*v], answer: V, unit: m^3}
  - {ask: Height., steps: [let: H = k*h], answer: H, unit: m}
"""

# 7.5 A and 2.5 A.
BRANCHES = """
title: Branches
given: {I: 10 A, R_1: 2 ohm, R_2: 6 ohm}
text: "{{ I }} into {{ R_1 }} and {{ R_2 }}."
parts:
  - {ask: First., steps: [let: r = R_2/R_1, let: I_1 = I*r/(r + 1)], answer: I_1, unit: A}
  - {ask: Second., steps: [let: I_2 = I/(r + 1)], answer: I_2, unit: A}
"""


@pytest.fixture(scope="module")
def divider(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("divider"), DIVIDER)


@pytest.fixture(scope="module")
def enlargement(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("enlargement"), ENLARGEMENT)


@pytest.mark.parametrize(
    ("current", "power", "verdict"),
    [
        ("1.500", "32.67", "carried"),  # (20 − 6)²/6, as the steps go
        ("1.500", "13.50", "carried"),  # I²R₂
        ("1.500", "21.00", "carried"),  # (E − I R₁) I
        ("1.500", "13.70", "review"),  # inside the tolerance, but not a matter of rounding
        ("1.50", "13.58", "carried"),  # from the calculator's 1.5044
        ("1.500", "14.20", "wrong"),
        ("7.000", "294.0", "carried"),  # more than the source could drive through R₂ alone
        ("-3.000", "54.00", "carried"),
        ("2.000", "13.50", "wrong"),
        ("", "13.50", "wrong"),
    ],
)
def test_a_route_carries_only_as_closely_as_the_rounding_allows(divider, current, power, verdict):
    assert divider.verdicts(a=current, b=power)[1] == verdict


def test_another_route_earns_the_exams_share_and_names_its_source(divider):
    mark = divider.mark(Grading(carried=0.5), a="1.500", b="13.50")["b"]
    assert (mark.points, mark.reason) == (0.5, "Follows from your 1a.")


def test_another_route_may_start_from_the_fallback_of_a_blank(divider):
    power = f"{float(divider.keys['a'].fallback.digits) ** 2 * 6:.4g}"
    assert divider.mark(b=power)["b"].reason == "Follows from the fallback value of 1a."
    assert divider.mark(a="2.000", b=power)["b"].points == 0


def test_a_named_mistake_on_another_route_goes_to_review(divider):
    mark = divider.mark(a="1.500", b="6.750")["b"]
    assert (mark.verdict, mark.points) == ("review", 0)
    assert "would earn 50%: That is for a peak value." in mark.reason


def test_a_choice_by_another_route_goes_to_review(divider):
    assert divider.verdicts(a="1.500", c="B") == ["wrong", "review"]  # I R₂ = 9 V
    assert divider.verdicts(a="3.000", c="B") == ["wrong", "carried"]  # E − I R₁ = 8 V
    assert divider.verdicts(a="2.000", c="B") == ["correct", "wrong"]


def test_a_slip_in_a_value_that_no_part_asks_for_costs_once(tmp_path):
    paper, volume = Paper.of(tmp_path, BALL), math.pi * 2**3  # without the 4/3
    assert paper.verdicts(a=f"{500 * volume:.0f}", b=f"{1000 * volume:.0f}") == ["wrong", "carried"]
    assert paper.verdicts(a="12600", b="25100") == ["wrong", "carried"]
    assert paper.verdicts(a="12600", b="28000") == ["wrong", "wrong"]


def test_a_route_that_passes_over_one_of_many_wrong_answers_goes_to_review(enlargement):
    slips = {"a1": "5.000", "a2": "1.700"}
    assert enlargement.verdicts(**slips, c="0.5445")[2] == "carried"  # (V₁ − V₂)²/2g
    assert enlargement.verdicts(**slips, b="7777", c="0.5445")[3] == "review"


def test_a_route_may_take_an_accepted_value_of_a_given(enlargement):
    # From V₁ alone, (1 − A₁/A₂)² V₁²/2g with g = 9.8.
    assert enlargement.verdicts(a1="5.000", c="0.7175") == ["wrong", "carried"]


def test_a_value_taken_in_two_ways_within_a_step_goes_to_review(enlargement):
    # ρ (Q/A₂) (V₁ − V₂), with a wrong V₂.
    assert enlargement.verdicts(a1="4.000", a2="1.700", b="2300")[2] == "review"
    assert enlargement.verdicts(a1="4.000", a2="1.700", b="2450")[2] == "wrong"


def test_a_wrong_sign_carries_through_a_step_that_is_solved(tmp_path):
    text = """
    title: Lever
    given: {m: 3 kg, g: 10 m/s^2, a: 2 m, b: 5 m}
    text: "{{ m }}, {{ g }}, {{ a }} and {{ b }}."
    parts:
      - {ask: Weight., steps: [let: W = m*g], answer: W, unit: N}
      - {ask: Force., steps: [{solve: F*b = W*a, for: F}], answer: F, unit: N}
      - {ask: Speed., steps: [{solve: m*v^2/2 = W*a, for: v}], answer: v, unit: m/s}
    """
    verdicts = Paper.of(tmp_path, text).verdicts(a="-40", b="-16", c="-7.30")
    assert verdicts == ["wrong", "carried", "wrong"]


def test_a_route_between_two_integrals(tmp_path):
    text = """
    title: Rod
    given: {k: 3, L: 2}
    variables: {x: {from: 0, to: 2}}
    text: "{{ k }} and {{ L }}."
    parts:
      - {ask: Mass., steps: [let: "m = integrate(k*x, x, 0, L)"], answer: m}
      - {ask: Moment., steps: [let: "M = integrate(k*x^2, x, 0, L)"], answer: M}
    """
    paper = Paper.of(tmp_path, text)
    assert paper.verdicts(a="9.00", b="12.0") == ["wrong", "carried"]  # m × 2L/3
    assert paper.verdicts(a="9.00", b="10.0") == ["wrong", "wrong"]


SQUARE = """
title: Square
given: {x: 7 m, y: 11 m}
text: "{{ x }} and {{ y }}."
parts:
  - {ask: Side., steps: [let: s = 2*x], answer: s, unit: m}
  - {ask: Area., steps: [let: A = s^2], answer: A, unit: m^2}
  - {ask: Opposite side., steps: [let: t = s], answer: t, unit: m}
  - {ask: Half the side., steps: [let: h = s/2], answer: h, unit: m}
"""


def test_what_may_have_been_copied_is_never_carried(tmp_path):
    paper = Paper.of(tmp_path, SQUARE)
    assert paper.verdicts(a="1", b="1", c="1") == ["wrong", "review", "review"]
    assert paper.verdicts(a="100", c="100") == ["wrong", "review"]
    assert paper.verdicts(a="12.7", c="12.7") == ["wrong", "carried"]
    assert paper.verdicts(a="22", d="11") == ["wrong", "review"]  # y is printed
    assert paper.verdicts(a="24", d="12") == ["wrong", "carried"]


def test_a_count_follows_exactly_or_not_at_all(tmp_path):
    text = """
    title: Counts
    given: {n: 40}
    text: "{{ n }}."
    parts:
      - {ask: Twice., steps: [let: a = 2*n], answer: a, tolerance: exact}
      - {ask: Square., steps: [let: b = n^2], answer: b, tolerance: exact}
    """
    paper = Paper.of(tmp_path, text)
    assert paper.verdicts(a="100", b="2500") == ["wrong", "carried"]
    assert paper.verdicts(a="100", b="2501") == ["wrong", "wrong"]


@pytest.mark.parametrize(
    ("area", "volume", "height", "verdict"),
    [
        ("20.0", "135", "18.9", "review"),  # h (V/v)/(A/a)
        ("20.0", "135", "19.4", "wrong"),
        ("20.0", "100", "14.0", "wrong"),  # the same route, but after two slips
    ],
)
def test_a_route_from_two_answers_goes_to_review(tmp_path, area, volume, height, verdict):
    assert Paper.of(tmp_path, STATUE).verdicts(a=area, b=volume, c=height)[2] == verdict


def test_a_branch_may_carry_more_than_the_whole(tmp_path):
    paper = Paper.of(tmp_path, BRANCHES)
    assert paper.verdicts(a="12.40", b="-2.400")[1] == "carried"  # I − I₁
    assert paper.verdicts(a="12.40", b="-3.000")[1] == "wrong"
