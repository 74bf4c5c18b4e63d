"""What `examgen grade` makes of readings, before and after a person has seen them."""

import pytest

import examgen
from examgen.marking.scan.scanned import Doubt
from tests.marking.desk.classroom import unsure

REVIEW = ("review", 0)


def test_only_a_confident_reading_inside_the_band_earns_points_unseen(room):
    room.scan("s1")
    room.scan("s2", {"1a": unsure(room.right("s2")["1a"])})
    room.scan("s3", {"1a": "987654"})
    room.scan("s4", {"1a": ("", Doubt.FAINT), "1b": ""})
    marks = room.marks()
    assert marks["s1", "1a"] == ("correct", 2)
    assert [marks[id_, "1a"] for id_ in ("s2", "s3", "s4")] == [REVIEW] * 3
    assert marks["s4", "1b"] == ("blank", 0)
    listed = {(row["student"], row["item"]) for row in room.rows("review.csv")}
    assert listed == {key for key, mark in marks.items() if mark == REVIEW}


def test_a_clean_bubble_is_marked_unseen_right_or_wrong(room):
    room.scan("s1")
    room.scan("s2", {"1c": "B"})
    room.scan("s3", {"1c": ("B", Doubt.CROSSED_OUT)})
    marks, tab = room.marks(), room.tab()
    assert [marks[id_, "1c"] for id_ in ("s1", "s2", "s3")] == [
        ("correct", 1),
        ("wrong", 0),
        REVIEW,
    ]
    assert (tab.to_confirm("1c"), tab.to_confirm("1c", "unseen")) == (["s3"], ["s1", "s2"])


def test_a_confirmed_reading_is_marked_like_a_typed_answer(room):
    room.scan("s1", {"1a": "987654"})
    room.scan("s2", {"1a": unsure("7")})
    tab = room.tab()
    assert tab.to_confirm("1a") == ["s1", "s2"]
    tab.confirm("s1", "1a")
    tab.confirm("s2", "1a", room.right("s2")["1a"])
    assert tab.to_confirm("1a") == []
    marks = room.marks()
    assert (marks["s1", "1a"], marks["s2", "1a"]) == (("wrong", 0), ("correct", 2))


def test_a_reading_that_breaks_the_rule_on_figures_costs_nothing_unseen(room):
    room.scan("s1", {"1a": f"{room.force('s1'):.6f}"})
    with (room.course / "exam.yaml").open("a") as exam:
        exam.write("grading: {figures: {least: 2, most: 4, credit: 50%}}\n")
    examgen.rekey(room.folder)
    assert room.marks()["s1", "1a"] == REVIEW


@pytest.mark.parametrize("misread_as", ["the key", "another number"])
def test_a_later_mark_waits_for_an_unconfirmed_earlier_reading(room, misread_as):
    """The student wrote 1.7 times the force, and went on from it."""
    wrote = round(1.7 * room.force("s1"), 1)
    read = room.right("s1")["1a"] if misread_as == "the key" else "987654"
    room.scan("s1", {"1a": read, "1b": f"{13 * wrote:.4g}"})
    tab = room.tab()
    tab.confirm("s1", "1b")
    assert room.marks()["s1", "1b"] == REVIEW
    assert tab.to_confirm("1a") == ["s1"]
    tab.confirm("s1", "1a", str(wrote))
    marks = room.marks()
    assert (marks["s1", "1a"], marks["s1", "1b"]) == (("wrong", 0), ("carried", 2))


def test_nothing_carries_from_a_reading_that_waits(room):
    room.scan("s1", {"1a": "1000", "1b": "13000"})
    room.tab().confirm("s1", "1b")
    assert room.marks()["s1", "1b"] == REVIEW


def test_a_missing_page_is_left_for_review_until_it_is_typed(room):
    room.scan("s1", {"1b": "13000"}, pages=[2])
    tab = room.tab()
    tab.confirm("s1", "1b")
    marks = room.marks()
    assert (marks["s1", "1a"], marks["s1", "1b"]) == (REVIEW, REVIEW)
    assert "lacks page 1" in room.notes
    assert tab.get("pile")["missing"][0]["pages"] == [1]
    tab.confirm("s1", "1a", "1000")
    assert room.marks()["s1", "1b"] == ("carried", 2)
    assert tab.get("pile")["missing"] == []


def test_a_page_that_turns_up_reopens_what_was_ruled_without_it(room):
    room.scan("s1", pages=[1])
    tab = room.tab()
    tab.confirm("s1", "1b", "")
    tab.rule("s1", "1d", "0")
    room.scan("s1", pages=[2])
    assert room.marks()["s1", "1b"] == ("correct", 2)
    assert '1d of "s1" was given points before this scan' in room.notes
    assert tab.cases("1d")[0]["boxes"][0]["reopened"]


def test_credited_and_blank_boxes_can_be_looked_over_and_corrected(room):
    room.scan("s1")
    room.scan("s2", {"1a": ""})
    tab = room.tab()
    shown = [tab.to_confirm("1a", show) for show in ("", "unseen", "blank", "all")]
    assert shown == [[], ["s1"], ["s2"], ["s1", "s2"]]
    tab.confirm("s1", "1a", "987654")
    tab.confirm("s2", "1a", room.right("s2")["1a"])
    marks = room.marks()
    assert (marks["s1", "1a"], marks["s2", "1a"]) == (("wrong", 0), ("correct", 2))


def test_boxes_not_yet_typed_are_left_for_review(room):
    tab, code = room.tab(), room.versions["s2"].code
    first, second, *_ = tab.get("paper", student="s2", version=code)["boxes"]
    assert tab.get("summary")["papers"] == 0
    tab.post("confirm", version=code, boxes=[{**first, "text": room.right("s2")["1a"]}])
    tab.post("confirm", version=code, boxes=[{**second, "text": ""}])
    marks = room.marks()
    assert [marks["s2", f"1{letter}"][0] for letter in "abc"] == ["correct", "blank", "review"]
    assert {student for student, _ in marks} == {"s2"}


def test_an_answer_from_a_file_can_be_corrected(room):
    right = room.right("s1")
    room.hand_in({"s1": {**right, "1a": "12 or 13", "1b": "oops", "1c": ""}})
    tab = room.tab()
    tab.confirm("s1", "1a", right["1a"])
    tab.confirm("s1", "1b", "")
    marks = room.marks()
    verdicts = [marks["s1", f"1{letter}"][0] for letter in "abcd"]
    assert verdicts == ["correct", "blank", "blank", "correct"]
    room.hand_in({"s1": {**right, "1a": "14"}})
    assert room.marks()["s1", "1a"] == REVIEW
