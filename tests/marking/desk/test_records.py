"""The journal: undo, two tabs, kills and damage."""

import json

import pytest

from examgen.core.errors import ExamgenError
from examgen.marking.desk import records
from tests.marking.desk.classroom import Tab, unsure


@pytest.fixture
def tab(room):
    room.scan("s1", {"1a": unsure("7")})
    room.scan("s2")
    return room.tab()


@pytest.fixture
def journal(room):
    return room.folder / "desk" / "journal.jsonl"


def test_every_step_can_be_undone_after_a_restart(room, tab):
    before = room.marks()
    tab.confirm("s1", "1a", "8")
    tab.rule("s1", "1a", "1")
    tab.tick("s1", "1e", 0)
    tab.tick("s1", "1e", 0, 1)
    assert room.marks() != before
    again = room.tab()
    for step in reversed(again.get("steps")["steps"]):
        again.post("undo", step=step["number"])
    assert room.marks() == before
    assert room.tab().get("steps")["steps"] == []


def test_undo_brings_back_a_row_that_a_person_wrote(room, tab):
    room.marks()
    (room.folder / "grades/overrides.csv").write_text("student,item,points,comment\ns1,1e,3,Fine\n")
    tab.undo(tab.rule("s1", "1e", "1"))
    assert [(row["points"], row["comment"]) for row in room.rows("overrides.csv")] == [
        ("3", "Fine")
    ]


def test_two_tabs_never_overwrite_each_other_unseen(room, tab):
    other = Tab(tab.app)
    reading, sketch, another = other.box("s1", "1a"), other.box("s1", "1e"), other.box("s2", "1e")
    tab.confirm("s1", "1a", "8")
    first = tab.rule("s1", "1e", "3")
    assert 'now says "8"' in other.post("confirm", 409, boxes=[reading])["error"]
    assert "3 points" in other.post("rule", 409, boxes=[another, sketch], points="0")["error"]
    assert other.box("s2", "1e")["waits"]
    other.rule("s1", "1e", "2")
    assert "cannot be undone" in tab.undo(first, 409)["error"]
    assert room.marks()["s1", "1e"] == ("override", 2)


def test_a_kill_at_any_byte_leaves_whole_steps(room, tab, journal):
    tab.confirm("s1", "1a", "8")
    first = journal.stat().st_size
    tab.confirm("s1", "1a", "9")
    whole = journal.read_bytes()
    for length in range(first, len(whole), 61):
        journal.write_bytes(whole[:length])
        again = room.tab()
        is_written = b"\n" in whole[first:length]
        assert again.box("s1", "1a")["text"] == ("9" if is_written else "8")
        again.confirm("s1", "1a", "10")
        assert room.tab().box("s1", "1a")["text"] == "10"


def test_a_step_killed_between_its_files_is_completed(room, tab, monkeypatch):
    def kill(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(records, "record_rulings", kill)
        tab.tick("s1", "1e", 0)
    assert room.tab().box("s1", "1e")["ticks"] == ["1"]
    assert room.marks()["s1", "1e"] == ("override", 2)


def test_a_step_that_cannot_be_written_leaves_no_trace(room, tab, monkeypatch):
    def refuse(*_):
        raise ExamgenError("cannot write overrides.csv")

    monkeypatch.setattr(records, "record_rulings", refuse)
    assert "cannot write" in tab.rule("s1", "1e", "3", status=422)["error"]
    assert room.tab().get("steps")["steps"] == []
    assert room.marks()["s1", "1e"] == ("review", 0)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ('"8"', '"9"', r"journal\.jsonl:2: this line is damaged"),
        ('"changes"', "changes", r"journal\.jsonl:2: this line is damaged"),
        ('"format": 1', '"format": 2', "newer examgen"),
        ('"seed": 1', '"seed": 2', "another run"),
    ],
)
def test_a_journal_that_cannot_be_trusted_stops_grading(room, tab, journal, old, new, fault):
    tab.confirm("s1", "1a", "8")
    journal.write_text(journal.read_text().replace(old, new))
    with pytest.raises(ExamgenError, match=fault):
        room.marks()


def test_format_1_is_as_documented(room, tab, journal):
    tab.confirm("s1", "1a", "8")
    header, step, finished = map(json.loads, journal.read_text().splitlines())
    assert (header["format"], header["seed"], finished["finished"]) == (1, 1, 1)
    assert step["changes"] == [
        [["match", room.papers["s1"]], None, ["s1", "Sample Student 1"]],
        [["reading", "page1", "1a"], None, "8"],
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [('"page": 1', '"page": ""'), ('"text": "7"', '"text": 7'), ("[1, 2]", "[1, [2]]")],
)
def test_a_page_s_record_with_a_value_of_the_wrong_type_stops_grading(room, tab, old, new):
    record = room.folder / "scans" / "pages" / "page1.json"
    record.write_text(record.read_text().replace(old, new))
    with pytest.raises(ExamgenError, match=r"page1\.json: this file is damaged"):
        room.marks()
