from dataclasses import replace

import pytest

from tests.marking.papers import Paper

QUESTION = """
title: Choices
given: {b: 4 m, y: 3 m}
text: Take {{ b }} and {{ y }}.
parts:
  - ask: Which regime?
    kind: choice
    shuffle: false
    options:
      - {text: Laminar, feedback: Look at Re again.}
      - {text: Fully turbulent, correct: true}
      - Transitional
  - ask: Which are fluids?
    kind: choice
    multiple: true
    shuffle: false
    options: [{text: Air, correct: true}, Steel, {text: Water, correct: true}]
  - ask: Find the area.
    kind: choice
    steps: [let: A = b*y]
    answer: A
    unit: m^2
    mistakes: [{say: Not a triangle., instead: A = b*y/2, credit: 50%}]
  - {ask: Find the volume., steps: [let: W = A*y], answer: W, unit: m^3}
  - {ask: Name the meter., kind: text, answer: [Venturi meter, Venturi]}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("choice"), QUESTION)


@pytest.mark.parametrize(
    ("label", "verdict", "responses"),
    [
        ("a", "correct", "B|b|(b)|B)|B.|Option B|Answer: b|fully turbulent|B. Fully turbulent"),
        ("a", "wrong", "A|c|Laminar"),
        ("a", "review", "D|2|A or B|A, B|not B|A. Fully turbulent|turbulent?"),
        ("b", "correct", "AC|A, C|c a|A and C|a;c|Air;Water;|Water, Air"),
        ("b", "wrong", "A|ABC|Air"),
        ("b", "review", "A, D|Air, Oil"),
        ("c", "correct", "12|12.0 m²|120000 cm2"),
        ("c", "mistake", "6 m^2"),
        ("c", "review", "1000|12 m"),
        ("e", "correct", "venturi|A Venturi meter.|VENTURI-METER|Venturimeter|vénturi"),
        ("e", "review", "ventury|not a venturi|Venturi or orifice"),
        ("e", "wrong", "orifice plate|42|?"),
    ],
)
def test_verdicts(paper, label, verdict, responses):
    for response in responses.split("|"):
        assert paper.verdicts(**{label: response}) == [verdict], response


def test_an_option_gives_its_feedback(paper):
    mark = paper.mark(a="A")["a"]
    assert (mark.reason, mark.picked) == ("Look at Re again. The key is B.", (0,))


def test_a_chosen_number_carries(paper):
    letter = "ABCDEF"[[float(option.digits) for option in paper.keys["c"].options].index(6)]
    assert paper.verdicts(c=letter, d="18") == ["mistake", "carried"]


@pytest.mark.parametrize(
    ("accepted", "same", "different"),
    [
        ("−5 °C", "-5°C", "5 °C"),
        ("1.5 µm", "1.5µm.", "15 µm"),
        ("1:2", "1:2.", "12"),
        ("x-y", "X-Y", "xy"),
        ("$p_1 > p_2$", "p1>p2", "p1<p2"),
        ("द्रव", "द्रव।", "दरव"),
    ],
)
def test_signs_and_marks_that_carry_meaning_count(tmp_path, accepted, same, different):
    text = f"title: T\ntext: T\nparts: [{{ask: Say it., kind: text, answer: ['{accepted}']}}]"
    words = Paper.of(tmp_path, text)
    assert words.verdicts(a=same) == ["correct"]
    assert words.verdicts(a=different) != ["correct"]


def test_a_key_that_is_none_of_the_printed_options_goes_to_review(tmp_path):
    rekeyed = Paper.of(tmp_path, QUESTION)
    (problem,) = rekeyed.version.problems
    keys = tuple(
        replace(key, chosen=()) if key.part.kind == "choice" else key for key in problem.keys
    )
    rekeyed.version = replace(rekeyed.version, problems=(replace(problem, keys=keys),))
    assert rekeyed.verdicts(a="B", b="AC", c="6", d="18") == [*["review"] * 3, "carried"]
    assert rekeyed.mark(a="B")["a"].reason == "None of the printed options is right."


def test_options_that_are_letters_themselves(tmp_path):
    text = """
    title: Points
    text: Look at the points.
    parts:
      - {ask: Say which., kind: choice, shuffle: false, options: [B, {text: A, correct: true}, C]}
    """
    points = Paper.of(tmp_path, text)
    verdicts = [points.verdicts(a=said)[0] for said in ("A", "(b)", "C")]
    assert verdicts == ["review", "review", "wrong"]


WITH_COMMAS = """
title: Flow
text: Water flows in a pipe.
parts:
  - ask: Tick all that apply.
    kind: choice
    multiple: true
    shuffle: false
    options:
      - {text: "steady, with one speed", correct: true}
      - {text: incompressible, correct: true}
      - "cold, clear; and slow"
      - steady
      - viscous
      - "viscous, incompressible"
"""


@pytest.mark.parametrize(
    ("response", "picked"),
    [
        ("steady, with one speed, incompressible", (0, 1)),
        ("incompressible, steady, with one speed", (0, 1)),
        ("steady, with one speed;incompressible;", (0, 1)),
        ("A. steady, with one speed, B. incompressible", (0, 1)),
        ("steady, with one speed", (0,)),
        ("steady, with one speed, cold, clear; and slow, steady", (0, 2, 3)),
        ("steady, incompressible", (1, 3)),
        ("viscous, incompressible", ()),  # one option, or two
        ("steady, viscous, incompressible", ()),
        ("with one speed, incompressible", ()),
    ],
)
def test_ticked_options_may_hold_the_commas_that_join_them(tmp_path, response, picked):
    mark = Paper.of(tmp_path, WITH_COMMAS).mark(a=response)["a"]
    assert tuple(mark.picked) == picked
    assert mark.verdict == {(0, 1): "correct", (): "review"}.get(picked, "wrong")


def test_ticking_every_number_earns_nothing(tmp_path):
    """The options rise: the mistake's 6 m² or the key's 12 m² may be the first one ticked."""
    question = """
title: Numbers
given: {b: 4 m, y: 3 m}
text: Take {{ b }} and {{ y }}.
parts:
  - {ask: Find the width., steps: [let: w = 2*b], answer: w, unit: m}
  - ask: Find the area.
    kind: choice
    multiple: true
    shuffle: false
    steps: [let: A = w*y/2]
    answer: A
    unit: m^2
    mistakes: [{say: Halved twice., instead: A = w*y/4, credit: 50%}]
"""
    paper = Paper.of(tmp_path, question)
    for ticks in ("ABCD", "BCD", "CD", "AB", "BC"):
        mark = paper.mark(a="8", b=ticks)["b"]
        assert (mark.verdict, mark.points) == ("wrong", 0), ticks
