"""Moodle's Responses report, from the export to the marks."""

import re

import pytest

import examgen
from examgen import ExamgenError
from tests.courses import rows, write
from tests.marking.instructor import ANSWERS, Instructor
from tests.marking.online.sites import MOODLE_HEADER, Site, cloze, moodle_row


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)


def right(shown):
    return shown, cloze(shown.area, shown.flow())


def carried(shown):
    """The diameter was taken for the radius."""
    return shown, cloze(4 * shown.area, shown.flow(4 * shown.area))


def test_each_answer_is_marked_against_the_variant_that_it_answered(site):
    first, second, third = (site.question(variant, "1") for variant in range(3))
    site.grade(
        site.moodle(
            moodle_row("s1", "5.00", right(third)),
            moodle_row("s2", "0.00", carried(first)),
            moodle_row("s3", "0.00", (second, cloze(first.area, ""))),
        )
    )
    assert site.totals() == {"s1": "5", "s2": "3", "s3": "0"}
    assert site.marks("s1", "version") == [site.codes[2]] * 2
    assert site.marks("s2") == ["wrong", "carried"]
    assert site.marks("s3") == ["wrong", "blank"]


def test_the_scores_stand_beside_moodles_with_the_reasons(site):
    shown = site.question(0, "1")
    attempts = [
        moodle_row("s1", "10.00", right(shown)),
        moodle_row("s2", "0.00", carried(shown)),
        moodle_row("s3", "8.00", right(shown)),
    ]
    header = MOODLE_HEADER.replace("/5.00", "/10.00") + ",Question 1,Response 1"
    assert "2 of 3 scores differ from Moodle's" in site.grade(site.file(header, attempts))
    same, more, changed = map(site.beside, ("s1", "s2", "s3"))
    assert (same["lms_total"], same["lms_max"], same["difference"]) == ("10", "10", "0")
    assert same["reason"] == ""
    assert more["difference"] == "3"
    assert more["reason"].startswith("1b: 3 here, 0 in Moodle. (carried) Follows from your 1a")
    assert changed["reason"].startswith("Moodle's score is 1 below what the exported keys give")


@pytest.mark.parametrize(
    ("header", "label"),
    [
        (
            "Surname,First name,ID number,Email address,State,Started on,Completed,Time taken,"
            "Grade/5.00,Feedback,Question 1,Response 1,Right answer 1",
            "part {}:",
        ),
        (
            "Nachname,Vorname,ID-Nummer,E-Mail-Adresse,Status,Begonnen,Beendet,Dauer,"
            '"Bewertung/5,00",Feedback,Frage 1,Antwort 1,Richtige Antwort 1',
            "Teil {}:",
        ),
        (
            "Cognome,Nome,Codice,Indirizzo email,Stato,Iniziato,Completato,Tempo impiegato,"
            '"Valutazione/5,00",Feedback,Domanda 1,Risposta 1,Risposta corretta',
            "partie {} :",
        ),
        (
            "姓,名,学号,邮箱,状态,开始,完成,用时,评分/5.00,反馈,题目 1,回答 1,正确答案 1",
            "子问题 {}：",
        ),
        (MOODLE_HEADER + ",Feedback,Question A,Response A,Right answer A", "{}. zatia:"),
    ],
    ids=["3.11", "de", "it", "zh", "labelled"],
)
def test_any_language_and_release(site, header, label):
    shown = site.question(1, "1")
    typed = [f"{n:.5g}".replace(".", ",") for n in (shown.area, shown.flow())]
    row = moodle_row("s1", "5,00", (shown, cloze(*typed, label=label)))
    site.grade(site.file(header, [[*row[:9], "Well done", *row[9:], ""]]))
    ((student, total),) = site.totals().items()
    assert student in ("s1", "s1@example.org")
    assert total == "5"


@pytest.mark.parametrize(("rule", "total"), [(None, "3"), ("first", "0"), ("last", "2")])
def test_one_attempt_counts_and_none_is_merged(site, rule, total):
    first, second, third = (site.question(variant, "1") for variant in range(3))
    download = site.moodle(
        moodle_row("s1", "2.00", (third, cloze(third.area, "")), at="1:00 PM"),
        moodle_row("s1", "0.00", (first, cloze("", "")), at="9:00 AM"),
        moodle_row("s1", "0.00", carried(second), at="10:00 AM"),
    )
    site.grade(download, attempt=rule)
    assert site.totals() == {"s1": total}
    download.unlink()
    site.grade()
    assert site.totals() == {"s1": total}
    assert site.beside("s1")["attempts"] == "3"


def test_unfinished_attempts_and_dashes_are_no_answer(site):
    shown = site.question(0, "1")
    begun = ["s2", "Sample", "s2", "s2@example.org", "In progress", "5 October 2026  9:00 AM"]
    notes = site.grade(
        site.moodle(
            moodle_row("s1", "0.00", (shown, cloze("", ""))),
            [*begun, "-", "-", "-", shown.in_moodle, "-"],
            ["s3", "Sample", "s3", "s3@example.org", *"-------"],
        )
    )
    assert site.totals() == {"s1": "0", "s2": "", "s3": ""}
    assert 'no finished attempt, and so counted as absent: "s2", "s3"' in notes


def test_the_right_answer_stands_in_for_a_missing_code(site):
    shown = site.question(1, "1")
    row = moodle_row("s1", "0.00", carried(shown))
    key = cloze(f"{shown.area:.7g}", f"{shown.flow():.7g}")
    site.grade(site.file(MOODLE_HEADER + ",Response 1,Right answer 1", [[*row[:9], row[10], key]]))
    assert site.marks("s1") == ["wrong", "carried"]


def test_with_neither_it_names_the_box_to_tick(site):
    row = moodle_row("s1", "5.00", right(site.question(1, "1")))
    with pytest.raises(ExamgenError, match='tick "question text"'):
        site.grade(site.file(MOODLE_HEADER + ",Response 1", [[*row[:9], row[10]]]))
    assert not (site.grades / "scores.csv").exists()


def test_the_grades_report_is_refused(site):
    row = moodle_row("s1", "5.00")
    with pytest.raises(ExamgenError, match="Grades report"):
        site.grade(site.file(MOODLE_HEADER + ",Q. 1 /5.00", [[*row, "5.00"]]))


def test_a_response_that_moodle_cut_short_waits_for_a_person(site):
    site.grade(site.moodle(moodle_row("s1", "3.00", (site.question(0, "1"), "part 1:"))))
    assert site.marks("s1") == ["review", "review"]


def test_a_download_is_never_marked_against_papers_in_silence(site, tmp_path):
    roster = write(tmp_path, "student,name\ns1,Sample One\n", "roster.csv")
    papers = examgen.generate(
        tmp_path / "exam.yaml", roster=roster, seed=1, out=tmp_path / "papers", pdf=False
    )
    row = moodle_row("s1", "5.00", right(site.question(1, "1")))
    with pytest.raises(ExamgenError, match="the run is of papers"):
        examgen.grade(papers.folder, site.moodle(row), pdf=False)
    uncoded = site.file(MOODLE_HEADER + ",Response 1", [[*row[:9], row[10]]])
    notes = examgen.grade(papers.folder, uncoded, pdf=False).notes
    assert any("marked against the versions of this run's printed papers" in n for n in notes)


def test_exporting_again_keeps_the_key_of_the_bank_in_use(site, tmp_path):
    download = site.moodle(moodle_row("s1", "5.00", right(site.question(0, "1"))))
    assert not Site(tmp_path).run.joinpath("history").exists()
    path = tmp_path / "pipe.yaml"
    path.write_text(path.read_text().replace("from: 20, to: 90", "from: 21, to: 91"))
    examgen.export(tmp_path / "exam.yaml", to="moodle", variants=3, seed=1, out=site.export.path)
    with pytest.raises(ExamgenError, match="another export"):
        site.grade(download)
    graded = examgen.grade(site.run / "history" / "1", download, pdf=False)
    assert [score.total for score in graded.scores] == [5]


def test_exports_and_papers_do_not_share_a_folder(site, tmp_path):
    exam = tmp_path / "exam.yaml"
    with pytest.raises(ExamgenError, match="run of an export"):
        examgen.generate(exam, versions=4, out=site.run, pdf=False)
    papers = examgen.generate(exam, versions=1, out=tmp_path / "papers", pdf=False).folder
    with pytest.raises(ExamgenError, match="run of papers"):
        examgen.export(exam, to="gift", variants=1, out=tmp_path / "x.txt", run=papers)
    assert not (tmp_path / "x.txt").exists()


def test_options_formulas_and_essays(tmp_path):
    site = Site(tmp_path, questions="ticks, square, roots")
    ticks, square = site.question(0, "1"), site.question(1, "2")
    roots, sketch = site.question(2, "3a"), site.question(0, "3b")
    value = square.number_after("factor is") * square.number_after("formula at") ** 2
    size = roots.number_after("number is")

    def attempt(student, ticked, number, members):
        answers = (ticks, cloze(ticked)), (square, cloze(number)), (roots, members)
        return moodle_row(student, "Not yet graded", *answers, (sketch, "See my file"))

    both = "NOT compressible; steady, with one speed"
    site.grade(
        site.moodle(
            attempt("s1", both, value, f"{size:g}, -{size:g}"),
            attempt("s2", r"steady; open; \(p &lt; p_{0}\)", 1.5 * value, "{100, -100}"),
            attempt("s3", "something else", "k x^2", "-"),
        )
    )
    assert site.marks("s1") == ["correct", "correct", "correct", "review"]
    assert site.marks("s1", "response")[0] == both
    assert site.marks("s2") == ["wrong", "wrong", "wrong", "review"]
    assert site.marks("s3") == ["review", "review", "blank", "review"]


def test_a_pool_counts_only_the_question_that_was_drawn(tmp_path):
    site = Site(tmp_path, questions="{pick: 1, from: [pipe, ticks], points: 5}")
    ticked = site.question(0, "2"), cloze("steady, with one speed; NOT compressible")
    attempts = moodle_row("s1", "5", right(site.question(0, "1"))), moodle_row("s2", "5", ticked)
    graded = examgen.grade(site.run, site.moodle(*attempts), pdf=False)
    assert [(score.total, score.max) for score in graded.scores] == [(5, 5), (5, 5)]


def test_a_question_from_elsewhere_is_named_and_never_costs_points(site, tmp_path):
    row = moodle_row("s1", "5.00", right(site.question(0, "1")))
    other = [*moodle_row("s2", "5.00"), "What is the capital of Peru?", "Lima"]
    assert 'were not marked: "What is the capital' in site.grade(site.moodle(row, other))
    assert site.marks("s2") == ["review", "review"]


def test_a_roster_gives_the_ids_and_the_absent(site, tmp_path):
    people = "student,name,email\n7,Sample Seven,s1@example.org\n8,Sample Eight,s8@example.org\n"
    shown = site.question(0, "1")
    download = site.moodle(*(moodle_row(who, "5.00", right(shown)) for who in ("s1", "s9")))
    notes = site.grade(download, roster=write(tmp_path, people, "roster.csv"))
    assert '"s9" is not on the roster' in notes
    site.grade()
    assert site.totals() == {"7": "5", "s9": "5", "8": ""}


def test_rekey_corrects_numbers_and_formulas(tmp_path):
    site = Site(tmp_path, questions="pipe, square")
    pipe, square = site.question(0, "1"), site.question(2, "2")
    value = square.number_after("factor is") * square.number_after("formula at") ** 2
    answers = (pipe, cloze(pipe.area, 2 * pipe.flow())), (square, cloze(3 * value))
    site.grade(site.moodle(moodle_row("s1", "1.43", *answers)))
    assert site.totals() == {"s1": "2"}
    for name, old, new in (("pipe", "A*V", "2*A*V"), ("square", "k*x", "3*k*x")):
        path = tmp_path / f"{name}.yaml"
        path.write_text(path.read_text().replace(old, new))
    assert [(change.old, change.new) for change in examgen.rekey(site.run).scores] == [(2, 7)]
    assert re.findall(r"(\w+): \d here, 0 in Moodle", site.beside("s1")["reason"]) == ["1b", "2a"]


@pytest.mark.parametrize("key", ["language: de", "decimal: comma"])
def test_rekey_into_another_locale_loses_no_mark_for_a_formula(tmp_path, key):
    site = Site(tmp_path, questions="square")
    square = site.question(0, "1")
    value = square.number_after("factor is") * square.number_after("formula at") ** 2
    site.grade(site.moodle(moodle_row("s1", "5", (square, cloze(value)))))
    exam = tmp_path / "exam.yaml"
    exam.write_text(f"{exam.read_text()}\n{key}\n")
    with pytest.raises(examgen.ExamgenError, match="square was exported in another language"):
        examgen.rekey(site.run)
    site.grade()
    assert site.totals() == {"s1": "2"}


def test_a_roster_gives_a_run_of_papers_the_ids_for_a_gradebook(tmp_path):
    teacher = Instructor(tmp_path, roster="", versions=1)
    people = "Student,ID,SIS User ID,SIS Login ID,Section\nSample One,77,1001,one,A\n"
    roster = teacher.file(people, "roster.csv")
    notes = teacher.grade(teacher.file(ANSWERS), roster=roster, gradebook="canvas")
    assert 'Not found on the roster given with --roster: "1002"' in notes
    lines = rows(teacher.grades / "gradebook-canvas.csv")
    assert [line["ID"] for line in lines if line["SIS User ID"] == "1001"] == ["77"]
    with pytest.raises(ExamgenError, match="this run is of papers"):
        teacher.grade(attempt="last")
