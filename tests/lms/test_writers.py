"""What every format must do, seen through readers that share no code with the writers."""

import io
from functools import cache

import pytest
from PIL import Image

from examgen.lms.writers import WRITERS
from tests.lms import samples
from tests.lms.quiz import Page, text_of
from tests.lms.readers import PARTIAL_CREDIT, READERS, boxes_of

pytestmark = pytest.mark.parametrize("to", READERS)
SCALING = ("canvas", "blackboard", "brightspace")


@cache
def read(to, bank):
    return READERS[to](WRITERS[to](bank).data)


def tank(to, variant=1):
    return boxes_of(read(to, samples.TANK), "1", variant, "abcdef")


def said(to, letter, message):
    """QTI shows a message away from its box, so there it names its part."""
    return f"({letter}) {message}" if to.startswith("qti") else message


def awkward(to, problem):
    return boxes_of(read(to, samples.AWKWARD_BANK), problem, 1, "a")["a"]


def test_a_negative_key_scores_to_both_ends_of_its_band_and_no_further(to):
    _, box = tank(to)["a"]
    assert [box.mark(typed) for typed in ("-608", "-620", "-596")] == [1, 1, 1]
    assert [box.mark(typed) for typed in ("-620.01", "-595.99", "0")] == [0, 0, 0]


def test_each_variant_has_its_own_numbers(to):
    question, box = tank(to, 2)["a"]
    assert "12 m deep" in question.html
    assert (box.mark("-1216"), box.mark("-608")) == (1, 0)


def test_a_tiny_key_with_an_uneven_band_scores_in_the_unit_that_is_named(to):
    question, box = tank(to)["b"]
    unit, scale = ("mL/s", 1e6) if to in SCALING else ("m^3/s", 1)
    assert unit in text_of(question.html)
    marks = [box.mark(f"{x * scale:.9g}") for x in (4.099e-5, 4.1e-5, 4.19e-5, 4.5e-5, 4.501e-5)]
    assert marks == [0, 1, 1, 1, 0]
    if to not in SCALING:
        assert float(box.shown_key) == 4.19e-5


def test_extreme_and_zero_keys(to):
    question, charge = awkward(to, "3")
    key = 1.6e-19
    if to in SCALING:
        assert "−18" in text_of(question.html).replace("− ", "−").replace("-", "−")
        key = 0.16
    assert [charge.mark(repr(key * share)) for share in (0, 0.97, 1, 1.03)] == [0, 0, 1, 0]
    assert [awkward(to, "4")[1].mark(typed) for typed in ("0", "-0.5", "0.51")] == [1, 1, 0]
    assert [awkward(to, "5")[1].mark(typed) for typed in ("6.02e23", "6.15e23")] == [1, 0]


def test_mistakes_earn_their_credit_or_the_summary_says_that_they_do_not(to):
    number, choice = tank(to)["a"][1], tank(to)["d"][1]
    summary = " ".join(WRITERS[to](samples.TANK).notes)
    if to in PARTIAL_CREDIT:
        assert number.mark("608") == (0.4 if to == "gift" else 0.375)
        assert list(map(text_of, number.messages)) == [said(to, "a", "Mind the sign.")]
        assert choice.mark({0}) == 0.5
        assert ("Moodle allows (1a)" in summary) == (to == "gift")
    else:
        assert (number.mark("608"), choice.mark({0})) == (0, 0)
        assert "score 0, with no message (1a, 1d)" in summary


def test_choices(to):
    one, several = tank(to)["d"][1], tank(to)["e"][1]
    assert (one.kind, one.mark({1}), one.mark({2})) == ("one", 1, 0)
    assert list(map(text_of, one.messages)) == [said(to, "d", "Upside down.")]
    assert tuple(map(text_of, several.options)) == samples.PROPERTIES
    assert (several.mark({0, 2, 3}), several.mark({0, 1, 2, 3})) == (1, 0)
    assert several.mark({0, 2}) < 1


def test_words_match_whatever_their_case(to):
    _, box = tank(to)["f"]
    assert [box.mark(typed) for typed in ("Laminar", "creeping flow", "turbulent")] == [1, 1, 0]


def test_a_manual_part_keeps_its_statement_and_hides_its_model_answer(to):
    question, box = tank(to)["c"]
    assert box.kind == "essay"
    assert "11 m deep" in question.html and "Sketch it." in question.html
    assert "It slopes." in question.feedback
    assert "It slopes." not in question.html and "Model sketch" not in question.html
    assert any("Manual parts" in note and "1c" in note for note in WRITERS[to](samples.TANK).notes)


def test_points(to):
    expected = {"moodle": [3, 4, 2.5, 2, 2, 2], "gift": [1] * 6}.get(to, [1.5, 2, 2.5, 1, 1, 1])
    assert [tank(to)[label][1].points for label in "abcdef"] == expected


def test_a_later_part_has_the_earlier_data_but_no_key(to):
    question, _ = tank(to)["b"]
    assert "11 m deep" in question.html and "The lid weighs 77 N." in question.html
    assert "608" not in text_of(question.html) and "419" not in text_of(question.html)
    assert "608" in tank(to)["a"][0].feedback


def test_figures_and_charts_come_as_png_with_alt_text(to):
    for question, _ in tank(to, 2).values():
        images = Page(question.html).images
        assert [image["alt"] for image in images] == ["A tank of 12 m", "A friction chart"]
        for image in images:
            with Image.open(io.BytesIO(question.pictures[image["src"]])) as png:
                darkest, lightest = png.convert("L").getextrema()
                assert (png.format, lightest) == ("PNG", 255) and darkest < 30


def test_the_formula_sheet_comes_along(to):
    assert "Continuity" in read(to, samples.TANK)[0].html


def test_math_is_mathml_or_tex_as_the_format_needs(to):
    _, box = tank(to)["d"]
    if to in ("qti21", "qti3", "blackboard", "brightspace"):
        assert "mfrac" in Page(box.options[0]).tags
    else:
        assert text_of(box.options[0]) == r"\(\frac{a}{b}\)"


def test_text_stays_text(to):
    question, box = awkward(to, "1")
    assert samples.AWKWARD in text_of(question.html)
    assert "A {b}: c/d & e" in question.name
    assert list(map(text_of, box.options)) == ["=" + samples.AWKWARD, "[plain] right"]
    assert list(map(text_of, box.messages)) == [samples.AWKWARD]
    assert (box.mark({0}), box.mark({1})) == (0, 1)


def test_accepted_words_are_not_read_as_syntax(to):
    _, box = awkward(to, "2")
    assert [words for words in samples.AWKWARD_WORDS if box.mark(words) != 1] == []
    assert box.mark("a and b") == 0


def test_every_question_of_a_pool_is_exported(to):
    questions = read(to, samples.pool_bank())
    for label, key in (("1", "5"), ("2.1", "15"), ("2.2", "25")):
        assert boxes_of(questions, label, 2, "a")["a"][1].mark(key) == 1


def test_the_count_is_of_the_questions_that_can_be_answered(to):
    answerable = [question for question in read(to, samples.TANK) if question.boxes]
    assert WRITERS[to](samples.TANK).questions == len(answerable)


def test_progress_counts_the_problems(to):
    told = []
    WRITERS[to](samples.pool_bank(), lambda *report: told.append(report))
    assert told == [("Writing", done, 3) for done in range(4)]


def test_points_that_the_lms_does_not_keep_are_in_the_groups_name(to):
    question, _ = tank(to)["b"]
    assert question.group.endswith("1b Tank (2 points)") == (
        to in ("gift", "blackboard", "brightspace")
    )
