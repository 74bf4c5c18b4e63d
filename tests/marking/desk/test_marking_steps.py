"""Rulings: rubrics, causes, and their agreement with the files that people edit."""

import shutil

import pytest
import yaml

import examgen
from examgen.marking.desk import remarking
from tests.marking.desk.classroom import PART, STUDENTS


@pytest.fixture
def tab(room):
    """s1 and s2 left out the distance; s3 wrote nonsense; s3 and s4 misspelt the name alike."""
    answers = {id_: room.right(id_) for id_ in STUDENTS}
    for id_ in ("s1", "s2"):
        answers[id_]["1b"] = answers[id_]["1a"]
    answers["s3"] |= {"1b": "987654", "1d": "Newtun"}
    answers["s4"] |= {"1d": "Newtun"}
    room.hand_in(answers)
    return room.tab()


def write(room, name, text):
    (room.folder / "grades" / name).write_text(f"student,item,points,comment\n{text}\n")


def change_rubric(tab, lines, status=200):
    return tab.post("rubric", status, part=PART["1e"], stamp=tab.rubric("1e")["stamp"], lines=lines)


def test_a_ruling_is_a_row_of_overrides_csv_at_once(room, tab):
    tab.rule("s3", "1d", "50%", comment="=Nearly,\n\0“almost”")
    (row,) = room.rows("overrides.csv")
    assert (row["student"], row["item"], row["points"]) == ("s3", "1d", "0.5")
    assert room.marks()["s3", "1d"] == ("override", 0.5)
    assert ("s3", "1d") not in {(row["student"], row["item"]) for row in room.rows("review.csv")}
    assert room.tab().box("s3", "1d")["comment"] == "=Nearly, “almost”"


@pytest.mark.parametrize("name", ["review.csv", "overrides.csv"])
def test_points_typed_into_a_file_show_at_the_desk(room, tab, name):
    shown = tab.box("s1", "1e")
    write(room, name, "s1,1e,3,Good")
    box = tab.box("s1", "1e")
    assert (box["points"], box["waits"]) == (3, False) and name[:6] in box["source"]
    assert "changed" in tab.post("rule", 409, boxes=[shown], points="1")["error"]
    tab.rule("s1", "1e", "1")
    assert room.marks()["s1", "1e"] == ("override", 1)


def test_deleting_a_row_takes_the_ruling_back(room, tab):
    tab.tick("s1", "1e", 0)
    write(room, "overrides.csv", "")
    box = tab.box("s1", "1e")
    assert (box["waits"], box["ticks"]) == (True, [])
    assert room.tab().box("s1", "1e")["waits"]
    assert room.marks()["s1", "1e"][1] == 0


def test_a_ruling_that_a_file_would_overrule_is_refused(room, tab):
    write(room, "review.csv", "s1,1e,3,")
    assert "review file" in tab.rule("s1", "1e", "", status=422)["error"]
    examgen.grade(room.folder, drop="1d", pdf=False)
    assert "dropped" in tab.rule("s3", "1d", "1", status=422)["error"]


@pytest.mark.parametrize("points", ["full", "100%", "4", "4 pts"])
def test_full_points_for_everyone_bar_a_ruling_however_they_are_written(room, tab, points):
    write(room, "overrides.csv", f"*,1e,{points},")
    assert "credited to everyone" in tab.rule("s1", "1e", "1", status=422)["error"]
    assert room.marks()["s1", "1e"] == ("override", 4)


@pytest.mark.parametrize("points", ["50%", "2", "lots"])
def test_fewer_points_for_everyone_give_way_to_a_ruling(room, tab, points):
    write(room, "overrides.csv", f"*,1e,{points},")
    tab.rule("s1", "1e", "full")
    tab.rule("s1", "1e", "1")
    assert room.marks()["s1", "1e"] == ("override", 1)


@pytest.mark.parametrize("points", ["5", "-1", "lots", "drop", "1e999"])
def test_points_that_the_item_cannot_earn_are_refused(room, tab, points):
    tab.rule("s1", "1e", points, status=422)
    assert tab.get("steps")["steps"] == []


def test_the_lines_of_a_question_share_its_points(room, tab):
    tab.tick("s1", "1e", 1, comment="Where is the weight?")
    tab.tick("s2", "1e", 0, 1)
    tab.tick("s3", "1e")
    marks = room.marks()
    assert [marks[id_, "1e"] for id_ in STUDENTS[:3]] == [("override", n) for n in (2, 4, 0)]
    told = room.rows("overrides.csv")[0]["comment"].replace("\u00a0", " ")
    push = f"The push on {room.given('s1', 'm'):g} kg is drawn."
    assert told == f"[ ] The weight is drawn. [x] {push} Where is the weight?"


def test_changing_a_line_remarks_everyone_who_was_marked_by_the_rubric(room, tab):
    tab.tick("s1", "1e", 0)
    tab.tick("s2", "1e", 0, 1)
    tab.rule("s3", "1e", "2")
    first, second = tab.rubric("1e")["lines"]
    messy = {"id": "", "text": "Messy", "share": -0.5}
    changed = change_rubric(tab, [{**first, "share": 0.75}, second, messy])
    assert [tab.box(id_, "1e")["points"] for id_ in STUDENTS[:3]] == [3, 4, 2]
    tab.undo(tab.tick("s4", "1e", 2))
    tab.undo(changed)
    assert [room.marks()[id_, "1e"][1] for id_ in STUDENTS[:3]] == [2, 4, 2]


def test_a_negative_line_takes_points_off_down_to_none(tab):
    first, _ = tab.rubric("1e")["lines"]
    change_rubric(tab, [first, {"id": "", "text": "Messy", "share": -0.125}])
    assert tab.tick("s1", "1e", 0, 1)["boxes"][0]["points"] == 1.5
    assert tab.tick("s2", "1e", 1)["boxes"][0]["points"] == 0
    assert [line["text"] for line in tab.rubric("1e")["lines"]] == [first["text"], "Messy"]


def test_a_tab_cannot_tick_a_rubric_that_has_changed_unseen(tab):
    shown = tab.rubric("1e")
    change_rubric(tab, shown["lines"][::-1])
    tab.rule("s1", "1e", "", ticks=["1"], rubric=shown["stamp"], status=409)


def test_like_answers_in_review_take_one_ruling(room, tab):
    (group,) = tab.cases("1d")
    assert sorted(box["student"] for box in group["boxes"]) == ["s3", "s4"]
    tab.post("rule", boxes=group["boxes"], points="full")
    marks = room.marks()
    assert marks["s3", "1d"] == marks["s4", "1d"] == ("override", 1)


def test_a_cause_groups_versions_and_takes_one_ruling(room, tab):
    group, single = tab.cases("1b")
    assert {box["student"] for box in group["boxes"]} == {"s1", "s2"}
    assert len({box["version"] for box in group["boxes"]}) == 2
    cause = {"cause": group["cause"]["id"], "stamp": group["cause"]["stamp"]}
    ruled = tab.post("rule-cause", boxes=group["boxes"], points="50%", comment="Times s.", **cause)
    assert tab.cases("1b") == [single]
    tab.post("rule-cause", 409, boxes=group["boxes"], points="0", **cause)
    assert [room.marks()[id_, "1b"][1] for id_ in STUDENTS] == [1, 1, 0, 2]
    assert [row["points"] for row in room.rows("causes.csv") if row["count"] == "2"] == ["50%"]
    assert "Times s." in str(yaml.safe_load(ruled["cause"]["yaml"]))
    tab.undo(ruled)
    assert room.marks()["s1", "1b"] == ("wrong", 0)


@pytest.mark.parametrize("how", ["leave", "rule"])
def test_a_wrong_answer_that_gets_nothing_keeps_its_verdict(room, tab, how):
    tab.post(how, boxes=[tab.box("s3", "1b")], points="0")
    assert [len(case["boxes"]) for case in tab.cases("1b")] == [2]
    assert room.marks()["s3", "1b"] == ("wrong", 0)


def test_an_answer_taken_out_of_its_group_keeps_its_own_ruling(room, tab):
    tab.rule("s1", "1b", "0")
    group = tab.cases("1b")[0]
    cause = {"cause": group["cause"]["id"], "stamp": group["cause"]["stamp"]}
    tab.post("rule-cause", boxes=group["boxes"], points="1", **cause)
    marks = room.marks()
    assert (marks["s1", "1b"][1], marks["s2", "1b"][1]) == (0, 1)


def test_correcting_a_box_withdraws_the_points_given_for_its_old_text(room, tab):
    tab.rule("s3", "1b", "0.5")
    tab.confirm("s3", "1b", room.right("s3")["1b"])
    assert room.marks()["s3", "1b"] == ("correct", 2)


def test_rulings_keep_their_share_through_a_rekey(room, tab):
    tab.tick("s1", "1e", 0)
    tab.rule("s2", "1e", "1")
    question = room.course / "block.yaml"
    text = question.read_text().replace("points: 4", "points: 8")
    question.write_text(text.replace("rubric: [", "rubric: [It is neat., "))
    examgen.rekey(room.folder)
    assert [room.marks()[id_, "1e"][1] for id_ in ("s1", "s2")] == [4, 2]
    assert [line["share"] for line in tab.rubric("1e")["lines"]] == [0.5, 0.5, 0]
    assert tab.box("s1", "1e")["ticks"] == ["1"]


def test_a_ruling_comes_back_if_a_rekey_makes_the_answer_right(room, tab):
    tab.rule("s1", "1b", "0.5")
    question = room.course / "block.yaml"
    question.write_text(question.read_text().replace("W = F*s", "W = F*s/13"))
    examgen.rekey(room.folder)
    assert "now earns 2" in tab.box("s1", "1b")["reopened"]
    tab.rule("s1", "1b", "")
    assert room.marks()["s1", "1b"] == ("correct", 2)


def test_rulings_count_in_another_folder_and_outlast_the_loss_of_their_own(room, tab):
    tab.tick("s1", "1e", 0)
    group = tab.cases("1b")[0]
    cause = {"cause": group["cause"]["id"], "stamp": group["cause"]["stamp"]}
    tab.post("rule-cause", boxes=group["boxes"], points="1", **cause)
    answers = room.course / "answers.csv"
    assert room.marks(submissions=answers, out=room.course / "other")["s1", "1e"] == ("override", 2)
    assert "causes count only in" in room.notes
    shutil.rmtree(room.folder / "grades")
    marks = room.marks(submissions=answers)
    assert (marks["s1", "1e"], marks["s1", "1b"]) == (("override", 2), ("override", 1))


def test_a_key_marks_again_only_the_students_it_touches(tab, monkeypatch):
    marked, mark = [], remarking.mark_submissions

    def counting(submissions, *rest):
        marked.extend(submission.student.id for submission in submissions)
        return mark(submissions, *rest)

    monkeypatch.setattr(remarking, "mark_submissions", counting)
    tab.tick("s1", "1e", 0)
    tab.confirm("s2", "1a", "5")
    assert marked == ["s2"]


def test_rulings_follow_an_id_that_the_roster_corrects(room):
    room.scan("s1")
    room.tab().tick("s1", "1e", 0)
    roster = room.course / "roster.csv"
    roster.write_text(roster.read_text().replace("s1,", "s01,"))
    examgen.generate(room.course / "exam.yaml", roster=roster, out=room.folder, pdf=False)
    tab = room.tab()
    assert room.marks()["s01", "1e"] == ("override", 2)
    assert tab.box("s01", "1e")["ticks"] == ["1"]
    tab.rule("s01", "1e", "")
    assert room.marks()["s01", "1e"] == ("review", 0)
