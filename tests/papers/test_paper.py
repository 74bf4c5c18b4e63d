"""What each option of an exam puts on the paper and in its solution."""

import pytest

import examgen
from examgen.documents import blocks as doc
from tests.courses import changed, write
from tests.documents.reading import documents, every, lines, words

QUESTION = changed(
    "    default: true", "    default: true\n    hint: Friction stops it.",
    "- let: F = mu*m*g", "- {let: F = mu*m*g, concept: Friction}",
)  # fmt: skip


@pytest.fixture
def exam(tmp_path):
    def made(options=""):
        write(tmp_path, QUESTION)
        text = f"title: Quiz\nquestions: [{{question: q.yaml, points: 30}}]\n{options}"
        return documents(write(tmp_path, text, "exam.yaml"))[0]

    return made


def test_a_paper_asks_and_gives_nothing_away(exam):
    paper, solution = exam()
    boxes = [(b.item, words(b.symbol), words(b.unit)) for b in every(doc.AnswerBox, paper)]
    assert boxes == [("1a", "F =", "kN"), ("1b", "s =", "m")]
    assert [part.points for part in every(doc.PartBlock, paper)] == ["10 points", "20 points"]
    assert not lines(paper)
    assert sum(r"\boxed" in line for line in lines(solution)) == 2
    assert paper.content[-1].statement == solution.content[0].statement


@pytest.mark.parametrize(
    ("options", "openings"),
    [
        ("", ["If you are stuck,"]),
        ("hints: true", ["Hint:", "If you are stuck,"]),
        ("fallbacks: false", []),
    ],
)
def test_hints_and_fallbacks(exam, options, openings):
    advice = list(every(doc.Aside, exam(options)[0].content[-1]))
    for line, opening in zip(advice, openings, strict=True):
        assert words(line.content).startswith(f"{opening} ")
        assert not line.label  # which would be in italics


def test_a_unit_that_students_must_supply_is_not_printed(exam):
    paper, _ = exam("grading: {units: required}")
    assert [box.unit for box in every(doc.AnswerBox, paper)] == [(), ()]


def test_a_cover_has_the_marks_table_and_the_notes(exam):
    table, notes, *_ = exam("cover: true\nnotes: [No phones.]")[0].cover
    assert [list(map(words, row)) for row in table.rows] == [
        ["Problem 1", "30", ""],
        ["Total", "30", ""],
    ]
    assert words(notes) == "No phones."


def test_short_equations_share_a_line_of_their_box(exam):
    long = " + ".join(["a b"] * 16)
    (box,) = every(doc.Panel, exam(f"equations: [F = m a, v = a t, y = {long}]")[0])
    first, second = lines(box)
    assert "F = m a" in first and "v = a t" in first
    assert long in second


def test_a_worksheet_sets_out_concept_principle_and_result(exam):
    paper, solution = exam("layout: worksheet\nconcepts: [Friction]\nboth_units: true")
    assert words(next(every(doc.Table, paper)).rows) == "Friction"
    table = next(every(doc.Table, solution))
    assert list(map(words, table.header)) == ["Concept", "Principle", "Result"]
    concept, _, result = table.rows[0]
    metric, customary = (amount.text.split() for amount in every(doc.Amount, result))
    assert (words(concept), metric[1], customary[1]) == ("Friction", "kN", "lbf")
    assert float(customary[0]) == pytest.approx(float(metric[0]) * 224.81, rel=0.005)


def test_a_sheet_follows_on_a_page_of_its_own(exam):
    *_, page_break, heading, chart = exam("attach: sheets/moody_chart")[0].content
    assert "further working" in page_break.spare_side
    assert words(heading) == "Moody chart"
    assert chart.height_mm > chart.width_mm


def test_a_lone_question_prints_its_title_once(tmp_path):
    for document in documents(write(tmp_path))[0]:
        assert (document.title, next(every(doc.ProblemBlock, document)).title) == (
            "Braking car",
            (),
        )


def test_a_name_that_no_font_has_leaves_one_line_blank(tmp_path):
    roster = write(tmp_path, "student,name\ns1,Sample One\ns2,Sample \U0010fffd\n", "roster.csv")
    run = examgen.generate(write(tmp_path), roster=roster, out=tmp_path / "run", pdf=False)
    first, second = ((run.folder / f"tex/{c}.tex").read_text("utf-8") for c in run.codes)
    assert r"\NameLine{Name}{Sample One}" in first
    assert r"\NameLine{Name}{}" in second
    assert r"\NameLine{ID}{s2}" in second
