"""Whose a copy is, and where a page belongs."""

import pytest

from examgen.core.tables.roster import Student
from tests.marking.desk.classroom import Classroom


@pytest.fixture
def copies(tmp_path):
    """The first copy has a student's id, the second an id that is nobody's."""
    room = Classroom(tmp_path, copies=True)
    room.keep_roster([Student("101", "Sample One"), Student("102", "Sample Two")])
    first, second, _ = room.papers
    room.scan(first, grid="101")
    room.scan(second, grid="999")
    return room


def sketches(room):
    return {student: mark[1] for (student, item), mark in room.marks().items() if item == "1e"}


def test_a_copy_with_no_student_is_marked_under_its_own_name(copies):
    _, second, _ = copies.papers
    assert set(sketches(copies)) == {"101", second}
    assert f"{second} has no student" in copies.notes and 'no paper: "102"' in copies.notes
    assert [task["paper"] for task in copies.tab().get("pile")["tasks"]] == [second]


def test_rulings_go_with_a_copy_to_its_student(copies):
    tab, (_, second, _) = copies.tab(), copies.papers
    tab.tick(second, "1e", 0)
    matched = tab.post("match", paper=second, was=second, student="102")
    assert sketches(copies) == {"101": 0, "102": 2}
    assert tab.box("102", "1e")["ticks"] == ["1"]
    tab.post("match", 409, paper=second, was=second, student="101")
    tab.undo(matched)
    assert sketches(copies) == {"101": 0, second: 2}


def test_a_student_has_one_paper(copies):
    tab, (first, second, _) = copies.tab(), copies.papers
    tab.rule("101", "1e", "1")
    tab.rule(second, "1e", "3")
    tab.post("match", paper=second, was=second, student="101")
    assert sketches(copies) == {first: 1, "101": 3}
    assert [task["paper"] for task in tab.get("pile")["tasks"]] == [first]


def test_a_later_copy_with_the_same_id_does_not_take_a_marked_paper_s_student(copies):
    tab, (_, second, third) = copies.tab(), copies.papers
    tab.rule("101", "1e", "1")
    copies.scan(third, grid="101")
    assert sketches(copies) == {"101": 1, second: 0, third: 0}


def test_a_stray_page_is_noted_until_it_is_set_aside(room):
    room.scan("s1")
    room.scan_stray()
    tab = room.tab()
    room.marks()
    assert "page 3 is not marked" in room.notes
    aside = tab.post("set-aside", pages=["page3"], was="no codes")
    tab.post("set-aside", 409, pages=["page3"], was="no codes")
    room.marks()
    assert "not marked" not in room.notes and aside["summary"]["pile"] == 0
    assert tab.undo(aside)["summary"]["pile"] == 1


def test_a_second_scan_with_other_ink_is_not_covered_by_the_first_s_confirmation(room):
    room.scan("s1", {"1a": "987654"})
    tab = room.tab()
    tab.confirm("s1", "1a")
    room.scan("s1", pages=[1])
    (task,) = tab.get("pile")["tasks"]
    assert [page["id"] for page in task["pages"]] == ["page1", "page3"]
    assert room.marks()["s1", "1a"] == ("review", 0)
    tab.post("set-aside", pages=["page1"], was="conflict")
    assert room.marks()["s1", "1a"] == ("correct", 2)


def test_a_typed_paper_can_change_its_version_or_be_discarded(room):
    tab, own, sat = room.tab(), room.versions["s1"].code, room.versions["s2"].code
    box = tab.get("paper", student="s1", version=own)["boxes"][0]
    tab.post("confirm", version=own, boxes=[{**box, "text": room.right("s2")["1a"]}])
    tab.post("version", student="s1", was=own, version=sat)
    assert room.marks()["s1", "1a"] == ("correct", 2)
    assert tab.post("discard", student="s1", version=sat)["summary"]["papers"] == 0
