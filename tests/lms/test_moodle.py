import pytest

from examgen.documents.blocks import Text
from examgen.kinds.lms_items import Choice, Essay, Miss, Option, bounds
from examgen.lms.moodle import moodle_xml
from examgen.lms.neutral import Bank, Slot
from examgen.lms.writers import WRITERS
from tests.lms import samples
from tests.lms.quiz import text_of
from tests.lms.read_moodle import read_moodle
from tests.lms.readers import READERS


def categories(bank):
    return [question.group for question in read_moodle(moodle_xml.write(bank).data)]


def test_a_problem_has_one_category_and_its_essays_another():
    assert categories(samples.TANK) == [
        "$course$/top/Test",
        *["$course$/top/Test/1 Tank (6.5 points)"] * 2,
        *["$course$/top/Test/1c Tank (essay, 2.5 points)"] * 2,
    ]


def test_a_pool_is_a_category_of_categories():
    assert categories(samples.pool_bank())[2::2] == [
        "$course$/top/Pools/2 Pick 1 of 2/2.1 2.1 (1 point)",
        "$course$/top/Pools/2 Pick 1 of 2/2.2 2.2 (1 point)",
    ]


def test_two_picks_from_a_pool_cannot_be_variants_of_one_problem():
    answers = (samples.numeric(5, 4, 6), Essay(), *[samples.numeric(5, 4, 6)] * 2)
    pool = tuple(samples.lone(answer, label=f"1.{n}") for n, answer in enumerate(answers, 1))
    bank = Bank("T", 1, (Slot("1", pool, pick=2),), (("1.1", "1.3"),))
    assert [name.removeprefix("$course$/top/T/") for name in categories(bank)] == [
        "1 Pick 2 of 4, draw 1/1.1 Lone (1 point)",
        "1.2a Lone (essay, 1 point)",
        "1 Pick 2 of 4, draw 2/1.3 Lone (1 point)",
        "1 Pick 2 of 4, draw 1/1.4 Lone (1 point)",
    ]
    assert "choose the problem yourself (1.2)" in " ".join(moodle_xml.write(bank).notes)


def test_a_slash_in_a_title_makes_no_category():
    assert categories(samples.AWKWARD_BANK)[0] == (
        "$course$/top/Odd // <test>/1 A {b}: c//d & e (1 point)"
    )


def test_the_summary_names_changed_weights_and_what_the_quiz_needs():
    summary = "\n".join(moodle_xml.write(samples.TANK).notes)
    assert "whole-number weights" in summary
    assert "time limit of 50 minutes" in summary
    assert "Instructions and reference sheets" in summary
    assert moodle_xml.write(samples.bank_of(samples.lone(samples.numeric(5, 4, 6)))).notes == ()


@pytest.mark.parametrize("to", ["moodle", "gift"])
def test_nothing_is_left_for_the_emoticon_filter(to):
    text = " ".join(samples.EMOTICONS)
    choice = Choice((Option((Text(text),), right=True), Option((Text("no"),))))
    (question,) = READERS[to](WRITERS[to](samples.bank_of(samples.lone(choice, text=text))).data)
    for html in (question.html, question.boxes[0].options[0]):
        assert text in text_of(html)
        assert [face for face in samples.EMOTICONS if face in html] == []


def test_no_space_stands_alone_between_escapes_where_moodle_would_drop_it():
    data = moodle_xml.write(
        samples.bank_of(samples.lone(samples.numeric(5, 4, 6), title="< >"))
    ).data
    assert b"<![CDATA[1 < >, variant 1]]>" in data and b"&lt;p&gt;" not in data


def test_feedback_cannot_end_its_field_or_start_another_answer():
    miss = Miss(bounds(9, 8, 10), 0.5, (Text("About ~half} of {it}~"),))
    bank = samples.bank_of(samples.lone(samples.numeric(5, 4, 6, misses=(miss,))))
    data = moodle_xml.write(bank).data
    # Moodle 5.0.6 showed feedback that was escaped in this way as it had been written.
    assert rb"#<span>About &amp;\#126;half\} of {it\}&amp;\#126;</span>}" in data
    (box,) = read_moodle(data)[0].boxes
    assert list(map(text_of, box.messages)) == ["About ~half} of {it}~"]
