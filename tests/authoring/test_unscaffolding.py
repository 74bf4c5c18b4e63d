"""`scaffold: false`, from the paper to the marks."""

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.authoring.unscaffolding.lone_asks import lone_ask_faults
from examgen.documents import blocks as doc
from examgen.marking.marker import mark_answers
from examgen.papers.typeset import typeset
from examgen.papers.typeset.plain_text import plain_text
from tests.courses import changed, rows, write
from tests.documents.reading import documents, every
from tests.marking.online.sites import Site, cloze, moodle_row
from tests.marking.reports.classes import pdf_text
from tests.papers.typeset.samples import page_texts

# The area is 12 m², the volume 24 m³ and the time 48 s.
# Their 2, 3 and 5 points become 4, 6 and 10.
TANK = """\
title: Filling a tank
given: {a: 3 m, b: 4 m, h: 2 m, q: 0.5 m^3/s}
text: A tank has a floor of {{ a }} by {{ b }}.
parts:
  - ask: Find the perimeter of the floor.
    steps: [{say: Add the four sides., let: P = 2*(a + b)}]
    answer: P
    unit: m
  - ask: Find the area of the floor.
    hint: It is a rectangle.
    steps: [{say: Multiply the sides., concept: Area, let: A = a*b}]
    answer: A
    unit: m^2
    points: 2
    default: true
    mistakes: [{say: That is a triangle., instead: A = a*b/2, credit: 50%}]
  - ask: The tank is {{ h }} deep. Find its volume.
    figure: {file: side.svg, alt: The side of the tank}
    steps: [{let: V = A*h}]
    answer: V
    unit: m^3
    points: 3
  - ask: How long does a flow of {{ q }} take to fill the tank?
    hint: Divide by the flow.
    steps: [{let: t = V/q}]
    answer: t
    unit: s
    points: 5
    default: true
    mistakes: [{say: The flow was halved., instead: t = 2*V/q, credit: 20%}]
  - {ask: Sketch the tank., kind: manual}
"""
SIDE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><path d="M1 1H39V19Z"/></svg>'
ENTRY = "{question: tank, points: 20, scaffold: false}"


def exam_of(folder, text=TANK, entries=ENTRY, more=""):
    write(folder, text, "tank.yaml")
    write(folder, SIDE, "side.svg")
    return write(folder, f"title: Test\n{more}\nquestions: [{entries}]", "exam.yaml")


def run_of(folder, text=TANK, **options):
    options = {"versions": 1, "seed": 1, "pdf": False} | options
    return examgen.generate(exam_of(folder, text), out=folder / "run", **options).folder


def grade(run, *answers, **options):
    lines = "".join(f"s{number},{answer}\n" for number, answer in enumerate(answers))
    path = write(run.parent, f"student,1a\n{lines}", "answers.csv")
    return examgen.grade(run, path, **{"pdf": False, "jobs": 1} | options)


def words_of(blocks):
    return " ".join(plain_text(blocks).split())


def mark_of(exam_file, answers):
    exam = load_exam(exam_file)
    (version,) = draw_versions(exam, 1, ["#1"]).versions
    marks = mark_answers(version, answers, exam.grading)
    return [(mark.verdict, round(mark.points, 6)) for mark in marks]


def test_the_paper_asks_for_the_last_result_with_all_that_it_needs(tmp_path):
    paper, _ = documents(exam_of(tmp_path, more="hints: true"))[0]
    (problem,) = every(doc.ProblemBlock, paper)
    assert [box.item for box in every(doc.AnswerBox, paper)] == ["1a"]
    assert problem.points == "20 points"
    assert words_of(problem.statement) == (
        "A tank has a floor of 3 m by 4 m. The tank is 2 m deep."
        " How long does a flow of 0.5 m³/s take to fill the tank? Hint: Divide by the flow."
    )
    assert [figure.alt for figure in problem.figures] == ["The side of the tank"]
    assert "stuck" not in words_of(paper.content)


def test_the_room_is_for_the_whole_working(tmp_path):
    def rooms(entry):
        paper, _ = documents(exam_of(tmp_path, entries=entry))[0]
        return [room.height_mm for room in every(doc.WorkRoom, paper)]

    assert sum(rooms(ENTRY)) >= 0.6 * sum(rooms("tank")[1:4]) > max(rooms("tank")[1:4])


def test_the_solution_has_the_whole_working_and_the_scheme(tmp_path):
    text = words_of(documents(exam_of(tmp_path))[0][1].content)
    for words in ("Multiply the sides.", "[4 points] Area: A = 12 m²", "[6 points] V = 24 m³"):
        assert words in text
    assert "[10 points] t = 48 s" in text and "Add the four sides." not in text


def test_the_numbers_are_those_of_the_question_with_its_parts(tmp_path):
    def givens(scaffold):
        entry = f"{{pick: 1, from: [fluids/orifice_meter, fluids/siphon], scaffold: {scaffold}}}"
        exam = load_exam(exam_of(tmp_path, entries=entry))
        return [v.problems[0].givens for v in draw_versions(exam, 3, numbered_holders(6)).versions]

    assert givens("false") == givens("true")


@pytest.mark.parametrize(
    ("answer", "rules", "mark"),
    [
        ("48", "", ("correct", 20)),
        ("24", "", ("mistake", 2 + 6 + 10)),
        ("24", "grading: {carried: 50%}", ("mistake", 2 + 3 + 5)),
        ("96", "", ("mistake", 4 + 6 + 2)),
    ],
)
def test_a_named_mistake_earns_what_it_would_part_by_part(tmp_path, answer, rules, mark):
    assert mark_of(exam_of(tmp_path, more=rules), {"1a": answer}) == [mark]


def test_a_mistake_that_passes_over_a_stage_does_not_earn_it_unseen(tmp_path):
    exam = exam_of(tmp_path, changed("instead: t = 2*V/q", "instead: t = a*A/q", text=TANK))
    assert mark_of(exam, {"1a": "72"}) == [("review", 0)]
    mistake = load_exam(exam).questions["tank"].parts[0].mistakes[0]
    assert 20 * mistake.credit == pytest.approx(4 + 0 + 2)


def test_an_answer_that_two_mistakes_give_for_different_points_goes_to_review(tmp_path):
    exam = exam_of(tmp_path, changed("instead: t = 2*V/q", "instead: t = V/q/2", text=TANK))
    assert mark_of(exam, {"1a": "24"}) == [("review", 0)]


def test_mistakes_that_a_guess_would_often_fit_go_to_review(tmp_path):
    exam = exam_of(tmp_path, more="grading: {tolerance: 10%}")
    assert mark_of(exam, {"1a": "24"}) == [("review", 0)]


def test_an_earlier_mistake_that_the_result_hides_is_right_and_stops_no_draw(tmp_path):
    text = changed("let: t = V/q", "let: t = (V + 250*h^3)/q", text=TANK)
    exam = exam_of(tmp_path, text)
    assert mark_of(exam, {"1a": "4024"}) == [("correct", 20)]
    assert "That is a triangle." not in words_of(documents(exam)[0][1].content)


def test_wrong_and_blank_answers_wait_with_the_scheme(tmp_path):
    run = run_of(tmp_path)
    graded = grade(run, "48", "24", "31", "-")
    assert graded.waiting == 2
    listed = rows(graded.folder / "review.csv")
    assert [(row["student"], row["max"]) for row in listed] == [("s2", "20"), ("s3", "20")]
    scheme = "48 s Method marks: [4] Area: A = 12 m² [6] V = 24 m³ [10] t = 48 s"
    assert {row["key"] for row in listed} == {scheme}
    assert "2 answers still to mark" in (graded.folder / "report.html").read_text(encoding="utf-8")
    write(graded.folder, "student,item,points\ns2,1a,10\ns3,1a,0\n", "overrides.csv")
    again = examgen.grade(run, pdf=False)
    assert (again.waiting, [score.total for score in again.scores]) == (0, [20, 18, 10, 0])


def test_a_slip_in_an_earlier_step_is_found_as_a_cause_and_its_points_settle_it(tmp_path):
    run = run_of(tmp_path, changed("h: 2 m", "h: 2.37 m", "b: 4 m", "b: 4.3 m", text=TANK))
    graded = grade(run, f"{3 * 4.3 / 2.37 / 0.5:.4g}")
    path = graded.folder / "causes.csv"
    (cause,) = rows(path)
    assert "V" in cause["cause"] and "h" in cause["cause"]
    write(graded.folder, f'item,cause,points\n1a,"{cause["cause"]}",14\n', path.name)
    again = examgen.grade(run, pdf=False)
    assert (again.waiting, again.scores[0].total) == (0, 14)


def test_feedback_works_the_whole_problem_and_says_that_the_method_waits(tmp_path):
    graded = grade(run_of(tmp_path), "31", pdf=True, engine="typst")
    text = pdf_text(graded.folder / "feedback/s0.pdf")
    assert "Your working may still earn points." in text and "Multiply the sides." in text


def test_a_rekey_corrects_an_earlier_step_but_not_what_was_asked(tmp_path):
    run = run_of(tmp_path, changed("V = A*h", "V = A*h/3", text=TANK))
    grade(run, "48")
    exam_of(tmp_path)
    assert [(change.old, change.new) for change in examgen.rekey(run).scores] == [(0, 20)]
    exam_of(tmp_path, entries="tank")
    with pytest.raises(examgen.ExamgenError, match='tank was set with "scaffold: false"'):
        examgen.rekey(run)


def test_each_box_of_a_result_has_its_own_scheme(tmp_path):
    text = changed("answer: t\n    unit: s", "answer: [t, h]\n    unit: {t: s, h: m}", text=TANK)
    exam = exam_of(tmp_path, text)
    assert mark_of(exam, {"1a1": "48", "1a2": "2"}) == [("correct", 10), ("correct", 10)]
    time, depth = load_exam(exam).questions["tank"].parts
    assert (time.scheme, depth.scheme) == (pytest.approx((0.2, 0.3, 0.5)), (1,))


def test_ask_alone_words_the_ask_and_chooses_the_result(tmp_path):
    alone = "    points: 3\n    ask_alone: What does the tank hold?\n"
    paper, _ = documents(exam_of(tmp_path, changed("    points: 3\n", alone, text=TANK)))[0]
    text = words_of(paper.content)
    assert "The tank is 2 m deep." in text and "What does the tank hold?" in text
    assert "How long" not in text and "Find its volume" not in text


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("How long", "How long", None),
        ("How long", "Using part (c), how long", '"(c)" may refer to an earlier part'),
        ("fill the tank?", "supply this volume?", '"this" may refer'),
        ("fill the tank?", "supply $V$?", '"V" may refer'),
        ("The tank is {{ h }} deep. Find its volume.", "Find it for {{ h }}.", "h must be listed"),
        ("t = V/q}", "t = a^3/q}", "no earlier part leads to it"),
    ],
)
def test_an_ask_that_leans_on_hidden_parts_is_caught(tmp_path, old, new, warning):
    exam = load_exam(exam_of(tmp_path, changed(old, new, text=TANK)))
    found = [warning in fault.message for fault in lone_ask_faults(exam)]
    assert found == ([True] if warning else [])


def test_check_and_generate_both_tell_and_a_bare_given_is_still_printed(tmp_path):
    text = changed("The tank is {{ h }} deep. Find its volume.", "Find it for {{ h }}.", text=TANK)
    exam = exam_of(tmp_path, text)
    of_exam, of_question = examgen.check(exam, draws=2, engine="typst", jobs=1)
    assert of_exam.ok and of_question.ok and "ask_alone" in of_exam.warnings[0].hint
    notes = "\n".join(examgen.generate(exam, versions=1, out=tmp_path / "run", pdf=False).notes)
    assert "h must be listed" in notes and "as not leading to that: a, e." in notes
    assert "Also given: h = 2 m." in words_of(documents(exam)[0][0].content)


def test_what_cannot_be_set_alone_is_refused(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="both with and without"):
        load_exam(exam_of(tmp_path, entries=f"{ENTRY}, tank"))
    essay = "title: Essay\ntext: Think.\nparts: [{ask: Discuss., kind: manual}]"
    with pytest.raises(examgen.ExamgenError, match="has no result that is worked out"):
        load_exam(exam_of(tmp_path, essay))


def test_an_export_asks_for_the_result_and_its_download_is_marked(tmp_path):
    exam_of(tmp_path)
    site = Site(tmp_path, questions=ENTRY, variants=1)
    shown = site.question(0, "1")
    assert "2 m deep" in " ".join(shown.text.split()) and "Find the area" not in shown.text
    assert any("no method marks" in note for note in site.export.notes)
    answers = {"s1": ("5.00", "48"), "s2": ("4.50", "24"), "s3": ("0.00", "31")}
    site.grade(site.moodle(*(moodle_row(s, g, (shown, cloze(a))) for s, (g, a) in answers.items())))
    assert site.totals() == {"s1": "20", "s2": "18", "s3": "0"}
    assert [row["student"] for row in rows(site.grades / "review.csv")] == ["s3"]


@pytest.mark.parametrize(
    ("name", "figures"), [("orifice_meter", 1), ("series_pipes", 1), ("pumps_in_series", 2)]
)
def test_a_long_problem_starts_on_the_first_page_with_no_figure_to_sketch_on(
    tmp_path, name, figures
):
    entry = f"{{question: fluids/{name}, scaffold: false}}"
    ((paper, _),) = documents(write(tmp_path, f"title: Test\nquestions: [{entry}]", "exam.yaml"))
    assert len(next(every(doc.ProblemBlock, paper)).figures) == figures
    assert "Problem 1" in page_texts(typeset([paper], "typst")[0])[0]
