"""A corrected roster: a student keeps their paper, or is marked only by its code."""

import pytest

import examgen
from examgen.marking.desk.journal import Change, Journal
from tests.courses import key_sheet, write
from tests.marking.desk.classroom import Classroom
from tests.runs.test_replacing import LOSSES, ROSTER, generate, papers, totals, without_codes


def scores(run, sheet=()):
    return {score.student: score.total for score in examgen.grade(run, sheet, pdf=False).scores}


def sat(folder, roster=ROSTER):
    """A run, and every student's right answers with no code."""
    run = generate(folder, roster=roster)
    return run, without_codes(key_sheet(run.folder, folder / "a.csv"))


def edited(sheet, old, new):
    return write(sheet.parent, sheet.read_text().replace(old, new), "edited.csv")


@pytest.mark.parametrize("force", [False, True])
def test_a_corrected_id_keeps_its_paper(tmp_path, force):
    old, sheet = sat(tmp_path)
    new = generate(tmp_path, roster=ROSTER.replace("s2", "x77"), force=force)
    assert new.codes == old.codes
    assert '"s2" is now "x77"' in " ".join(new.notes)
    assert "x77" in (new.folder / "tex" / f"{new.codes[1]}.tex").read_text()
    for answers in (sheet, edited(sheet, "s2", "x77")):
        assert scores(new.folder, answers) == {"s1": 3, "x77": 3, "s3": 3}


def test_rulings_follow_a_corrected_id(tmp_path):
    run, sheet = sat(tmp_path)
    overrides = write(tmp_path, "student,item,points\ns2,1b,0.5\n", "o.csv")
    examgen.grade(run.folder, sheet, overrides=overrides, pdf=False)
    generate(tmp_path, roster=ROSTER.replace("s2", "x77"))
    assert scores(run.folder) == {"s1": 3, "x77": 1.5, "s3": 3}


def test_what_was_done_at_the_desk_follows_a_corrected_id(tmp_path):
    room = Classroom(tmp_path)
    room.scan("s2", pages=(1,))
    journal = Journal(room.folder, 1)
    typed = Change(("typed", "s2", "1d"), None, {"text": "Newton", "replaces": ""})
    journal.finish(journal.begin("Typed", [typed]))
    roster = write(tmp_path, (tmp_path / "roster.csv").read_text().replace("s2", "x77"), "new.csv")
    examgen.generate(tmp_path / "exam.yaml", roster=roster, out=room.folder, pdf=False)
    marks = room.marks()
    assert (marks["x77", "1a"], marks["x77", "1d"]) == (("correct", 2), ("correct", 1))


def test_an_email_tells_who_it_is_when_id_and_name_both_change(tmp_path):
    roster = "student,name,email\n1,Sample One,one@example.org\n2,Sample Two,two@example.org\n"
    old = generate(tmp_path, roster=roster)
    assert generate(tmp_path, roster=roster.replace("2,Sample Two", "9,Other")).codes == old.codes


def test_a_namesake_with_another_email_gets_a_paper(tmp_path):
    generate(tmp_path, roster="student,name,email\n1,Sample One,one@example.org\n")
    assert (
        generate(tmp_path, roster="student,name,email\n2,Sample One,two@example.org\n").added == 1
    )


def test_two_ids_that_were_swapped(tmp_path):
    run, sheet = sat(tmp_path)

    def swapped(text):
        return text.replace("s1,", "?,").replace("s2,", "s1,").replace("?,", "s2,")

    assert generate(tmp_path, roster=swapped(ROSTER)).added == 0
    assert totals(run.folder, write(tmp_path, swapped(sheet.read_text()), "b.csv")) == [3, 3, 3]


def test_leading_zeros_can_be_put_back(tmp_path):
    run, sheet = sat(tmp_path, "student\n7\n8\n")
    assert generate(tmp_path, roster="student\n007\n008\n").codes == run.codes
    assert scores(run.folder, sheet) == {"007": 3, "008": 3}


@pytest.mark.parametrize("force", [False, True])
def test_with_no_name_to_go_by_the_code_must_decide(tmp_path, force):
    run, sheet = sat(tmp_path, "student\ns1\ns2\n")
    coded = edited(tmp_path / "a.csv", "s2", "s9").rename(tmp_path / "coded.csv")
    new = generate(tmp_path, roster="student\ns1\ns9\n", force=force)
    assert '"s9" may be "s2"' in " ".join(new.notes)
    graded = examgen.grade(run.folder, edited(sheet, "s2", "s9"), pdf=False)
    assert [score.student for score in graded.scores] == ["s1"]
    assert '"s9" has no valid version code' in " ".join(graded.notes)
    assert scores(run.folder / "history/1" if force else run.folder, coded)["s9"] == 3


def test_one_who_joins_as_another_leaves_needs_no_code(tmp_path):
    generate(tmp_path)
    run = generate(tmp_path, roster=ROSTER.replace("s3,Sample Student 3", "s4,Sample Student 4"))
    assert totals(run.folder, without_codes(key_sheet(run.folder, tmp_path / "a.csv"))) == [3] * 4


def test_an_id_corrected_to_that_of_one_who_left_needs_a_code(tmp_path):
    run, sheet = sat(tmp_path)
    generate(tmp_path, roster="student,name\ns1,Sample Student 1\ns3,Sample Student 2\n")
    assert "s3" not in scores(run.folder, sheet)


def test_a_corrected_id_survives_the_loss_of_run_json(tmp_path):
    run, corrected = generate(tmp_path).folder, ROSTER.replace("s2", "x77")
    printed = papers(run)
    generate(tmp_path, roster=corrected)
    LOSSES["gone"](run)
    generate(tmp_path, roster=corrected, force=True)
    assert papers(run) == printed
