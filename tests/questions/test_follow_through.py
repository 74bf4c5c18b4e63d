from dataclasses import replace

import pytest

from examgen.marking.marker import mark_answers
from examgen.questions.exam import Grading
from examgen.questions.version import Band
from tests.marking.papers import CHANNEL, Paper

# a = 10, b = 20 and c = 3, so that d = a + b + 100 c = 330.
CHAIN = """
title: Chain
given: {x: 5}
text: Start from {{ x }}.
parts:
  - {ask: First., steps: [let: a = 2*x], answer: a}
  - {ask: Second., steps: [let: b = 2*a], answer: b}
  - {ask: Third., steps: [let: c = x - 2], answer: c}
  - {ask: Fourth., steps: [let: d = a + b + 100*c], answer: d, tolerance: 0.1}
  - {ask: Fifth., steps: [let: r = sqrt(a - 1)], answer: r}
  - ask: Is the first large?
    kind: choice
    shuffle: false
    options: [{text: Large, correct: a > 50}, {text: Small, correct: a <= 50}]
"""


@pytest.fixture(scope="module")
def channel(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("channel"), CHANNEL)


@pytest.fixture(scope="module")
def chain(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("chain"), CHAIN)


def test_an_answer_that_follows_from_a_wrong_one_is_carried(channel):
    marks = channel.mark(a="30", b="300")
    assert [(m.verdict, m.points) for m in (marks["a"], marks["b"])] == [
        ("wrong", 0),
        ("carried", 2),
    ]
    assert marks["b"].reason == "Follows from your 1a."
    assert channel.mark(Grading(carried=0.75), a="30", b="300")["b"].points == 1.5


@pytest.mark.parametrize(
    ("first", "second", "verdict"),
    [
        ("30", "240", "correct"),
        ("30", "306", "carried"),
        ("30", "307", "wrong"),
        ("30000 L/s", "300", "carried"),
        ("24.4", "248", "carried"),  # the first is in its band, and the second is not
        ("30 m/s", "300", "carried"),
        ("30 blorps", "300", "carried"),
        ("3,100", "31", "carried"),
        ("3,100", "31000", "carried"),
        ("0", "0", "wrong"),
        ("", "0", "wrong"),
        ("see back", "300", "wrong"),
    ],
)
def test_what_carries(channel, first, second, verdict):
    assert channel.verdicts(a=first, b=second)[1] == verdict


def test_a_student_may_have_gone_on_with_more_figures_than_they_wrote(channel):
    assert channel.verdicts(a="15", b="154.4") == ["wrong", "carried"]  # from 15.44
    assert channel.verdicts(a="15", b="157") == ["wrong", "wrong"]
    assert channel.verdicts(a="15.0", b="154.4") == ["wrong", "wrong"]
    assert channel.verdicts(a="9", b="94") == ["wrong", "wrong"]
    assert channel.verdicts(a="24", b="245.5") == ["correct", "wrong"]


def test_going_on_from_a_correct_answer_costs_nothing(channel):
    mark = channel.mark(Grading(carried=0.5), a="24.4", b="248")["b"]
    assert (mark.verdict, mark.points) == ("carried", 2)


@pytest.mark.parametrize("first", ["", "30"])
def test_the_printed_fallback_carries(channel, first):
    fallback = float(channel.keys["a"].fallback.digits)
    mark = channel.mark(a=first, b=f"{fallback * 10}")["b"]
    assert (mark.verdict, mark.reason) == ("carried", "Follows from the fallback value of 1a.")


def test_a_fallback_that_was_not_needed_earns_no_credit_and_no_diagnosis_unseen(channel, tmp_path):
    fallback = float(channel.keys["a"].fallback.digits)
    mark = channel.mark(a="24", b=f"{fallback * 10}")["b"]
    assert (mark.verdict, mark.points) == ("review", 0)
    assert "Your own answer there was right" in mark.reason
    with_the_mistake = f"{fallback * 2}"
    assert channel.verdicts(a="", b=with_the_mistake) == ["blank", "mistake"]
    assert channel.verdicts(a="24", b=with_the_mistake) == ["correct", "review"]
    no_credit = Paper.of(tmp_path, CHANNEL.replace(", credit: 25%", ""))
    mark = no_credit.mark(a="24", b=f"{float(no_credit.keys['a'].fallback.digits) * 2}")["b"]
    assert (mark.verdict, mark.mistake) == ("wrong", None)


def test_a_named_mistake_earns_its_credit_and_message(channel):
    mark = channel.mark(a="12")["a"]
    assert (mark.verdict, mark.points, mark.mistake, mark.value) == ("mistake", 1, 0, 12)
    assert " ".join(mark.reason.split()) == "The section is a rectangle 4 m wide."


def test_a_mistaken_step_that_feeds_a_later_part_costs_only_once(channel):
    marks = channel.mark(a="12", b="120", c="6000")
    assert [marks[label].verdict for label in "abc"] == ["mistake", "carried", "carried"]
    assert marks["c"].reason == "Follows from the mistake made in 1a."
    assert channel.verdicts(a="24", c="6000") == ["correct", "wrong"]


def test_a_named_mistake_is_found_on_top_of_a_wrong_answer(channel):
    mark = channel.mark(Grading(carried=0.5), a="35", b="70")["b"]
    assert (mark.verdict, mark.points) == ("mistake", 2 * 0.25 * 0.5)
    assert "follows from your 1a" in mark.reason


@pytest.mark.parametrize(
    ("fourth", "reason"),
    [
        (11 + 25 + 400, "Follows from your 1a, your 1b and your 1c."),
        (11 + 22 + 300, "Follows from your 1a."),
        (10 + 25 + 300, "Follows from your 1b."),
        (10 + 20 + 400, "Follows from your 1c."),
        (11 + 25 + 300, "Follows from your 1a and your 1b."),
        (10 + 25 + 400, "Follows from your 1b and your 1c."),
    ],
)
def test_any_subset_of_earlier_answers_carries(chain, fourth, reason):
    assert chain.mark(a="11.0", b="25.0", c="4", d=str(fourth))["d"].reason == reason


def test_a_value_carries_across_a_blank(chain):
    assert chain.verdicts(a="11", b="", d="333") == ["wrong", "blank", "carried"]


def test_nothing_carries_from_a_value_that_leaves_the_step_undefined(chain):
    assert chain.verdicts(a="-3", e="2") == ["wrong", "wrong"]
    assert chain.verdicts(a="5", e="2") == ["wrong", "carried"]


def test_a_choice_follows_the_students_own_number(chain):
    assert chain.verdicts(a="100", f="A") == ["wrong", "carried"]
    assert chain.verdicts(a="11", f="A") == ["wrong", "wrong"]
    assert chain.verdicts(a="100", f="B") == ["wrong", "correct"]


def test_a_point_between_thousands_is_reviewed_on_a_sheet_with_decimal_commas(channel):
    assert channel.verdicts(a="24,0", c="12.000") == ["correct", "review"]
    assert channel.verdicts(a="24.0", c="12.000") == ["correct", "wrong"]


def test_a_parts_own_fallback_earns_nothing_without_a_person(tmp_path):
    text = CHANNEL.replace("    answer: V_tank\n", "    answer: V_tank\n    default: true\n")
    paper = Paper.of(tmp_path, text)
    printed = float(paper.keys["b"].fallback.digits)
    assert paper.verdicts(a=f"{printed / 10}", b=f"{printed}") == ["wrong", "review"]
    assert paper.verdicts(a=f"{printed / 10}", b=f"{printed + 0.1}") == ["wrong", "carried"]
    generous = Grading(partial_within=0.5, partial_credit=0.5)
    assert paper.mark(generous, b=f"{printed}")["b"].verdict == "review"


def test_a_choice_that_contradicts_the_students_own_number_is_reviewed(tmp_path):
    paper = Paper.of(tmp_path, CHAIN.replace("a > 50", "b > 50").replace("a <= 50", "b <= 50"))
    assert paper.verdicts(a="100", b="200", f="A") == ["wrong", "carried", "carried"]
    assert paper.verdicts(a="100", b="7", f="A") == ["wrong", "wrong", "review"]


def test_passing_over_an_answer_is_reviewed_once_a_guess_might_well_fit(tmp_path):
    doublings = [
        f"  - {{ask: Double it., steps: [let: x{n + 1} = 2*x{n}], answer: x{n + 1}}}\n"
        for n in range(7)
    ]
    start = "title: Doubling\ngiven: {x0: 5}\ntext: Take {{ x0 }}.\nparts:\n"
    paper = Paper.of(tmp_path, start + "".join(doublings))
    # These lead to 768, 896, 1024, 1152, 1280 and 1408, where the key is 640.
    slips = {"a": "12.0", "b": "28.0", "c": "64.0", "d": "144", "e": "320", "f": "704"}
    assert paper.mark(**slips, g="1408")["g"].reason == "Follows from your 1f."
    mark = paper.mark(**slips, g="1024")["g"]
    assert (mark.verdict, mark.points) == ("review", 0)
    assert "your 1c. That passes over" in mark.reason
    assert paper.mark(c="64.0", f="704", g="1024")["g"].verdict == "carried"


def test_a_band_that_blows_up_near_a_cancellation_carries_only_its_middle(tmp_path):
    text = """
    title: Cancellation
    given: {x: 5, k: {value: 1, reading: 5%}}
    text: Take {{ x }} and {{ k }}.
    parts:
      - {ask: First., steps: [let: a = 2*x], answer: a}
      - {ask: Second., steps: [let: b = 100 - k*a], answer: b}
    """
    paper = Paper.of(tmp_path, text)
    assert paper.verdicts(a="90.0", b="10.1")[1] == "carried"
    assert paper.verdicts(a="90.0", b="13")[1] == "review"  # in 10 ± 4.5
    assert paper.verdicts(a="90.0", b="16")[1] == "wrong"
    assert paper.verdicts(a="40.0", b="62.5")[1] == "carried"  # in 60 ± 2, and the tolerance


def test_where_a_named_mistake_fits_too_the_reason_gives_both(channel):
    mark = channel.mark(a="4.8", b="48")["b"]
    assert (mark.verdict, mark.points) == ("carried", 2)
    assert "your 1a. It also matches a known mistake, which would earn 25%" in mark.reason
    mark = channel.mark(Grading(carried=0.1), a="4.8", b="48")["b"]
    assert (mark.verdict, mark.points) == ("mistake", 0.5)
    assert "also follows from your 1a" in mark.reason


def test_a_fallback_or_a_named_mistake(channel):
    from_fallback = float(channel.keys["a"].fallback.digits) * 10
    own = f"{from_fallback / 2}"  # which the mistake of 1b doubles
    assert channel.verdicts(a=own, b=f"{from_fallback}") == ["wrong", "carried"]
    assert "known mistake" in channel.mark(a=own, b=f"{from_fallback}")["b"].reason
    # A student whose own 1a is right had no need of the fallback.
    key = channel.keys["b"]
    clash = replace(key, mistakes=(Band(from_fallback, from_fallback - 1, from_fallback + 1),))
    (problem,) = channel.version.problems
    keys = tuple(clash if other is key else other for other in problem.keys)
    version = replace(channel.version, problems=(replace(problem, keys=keys),))
    mark = mark_answers(version, {"1a": "24", "1b": f"{from_fallback}"})[1]
    assert mark.verdict == "review"
    assert "fallback value of 1a" in mark.reason and "matches a known mistake" in mark.reason
