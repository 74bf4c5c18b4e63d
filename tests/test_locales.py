"""An exam's language and decimal mark, from its file to the papers, the marks and an LMS."""

import re

import pytest
from lxml import etree

import examgen
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.errors import Place
from examgen.core.messages import Locale, speaking
from examgen.documents.figures.svg import fill_svg
from examgen.lms.bank import minutes
from examgen.marking.desk.marked_class import MarkedClass
from examgen.maths.notation.quantity import Quantity
from examgen.maths.units.definitions import parse_unit
from examgen.papers.typeset.math.as_mathml import to_mathml
from tests.courses import CAR, changed, faults, one_part, rows, solved, write
from tests.marking.online.sites import MOODLE_HEADER, Shown, cloze, moodle_row, write_table
from tests.papers.typeset.samples import page_texts

TANK = """
title: Behälter
language: de
given: {a: 1.5 m, b: 2.79 m}
variables: {x: {from: 1, to: 2}}
text: Ein Behälter misst {{ a }} mal {{ b }}.
parts:
  - {ask: Fläche., steps: [let: A = a*b], answer: A, unit: m^2, points: 1.5}
  - {ask: Er ist rund., kind: choice, options: [Wahr, Falsch], answer: Falsch}
  - {ask: Die Länge., kind: choice, options: ['{{ a }}', '{{ b }}'], answer: '{{ b }}'}
"""


def exam(folder, own, *of_questions):
    names = [write(folder, CAR + keys, f"q{n}.yaml").name for n, keys in enumerate(of_questions)]
    return write(folder, f"title: T\nquestions: [{', '.join(names)}]\n{own}", "exam.yaml")


def text_of(path):
    return " ".join(" ".join(page_texts(path.read_bytes())).split())


@pytest.mark.parametrize(
    ("own", "of_questions", "locales"),
    [
        ("", [""], "en. en."),
        ("language: de", ["", "language: fr"], "de, de, fr,"),
        ("", ["language: es", "language: es"], "es, es, es,"),
        ("", ["language: es", ""], "en. es, en."),
        ("", ["language: es\ndecimal: point"], "es. es."),
        ("language: de\ndecimal: point", ["language: fr", "decimal: comma"], "de. fr. de,"),
        ("decimal: comma", [""], "en, en,"),
        ("language: fr", ["language: en"], "fr, en."),
    ],
)
def test_the_nearer_key_wins(tmp_path, own, of_questions, locales):
    loaded = load_exam(exam(tmp_path, own, *of_questions))
    found = [owner.locale for owner in (loaded, *loaded.questions.values())]
    assert [locale.language + locale.decimal_mark for locale in found] == locales.split()


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("language: German", 'there is no language "German". Use one of en, de, es, fr.'),
        ("language: ../de", 'there is no language "../de".'),
        ("decimal: komma", '"decimal" cannot be "komma". Did you mean "comma"?'),
    ],
)
def test_a_key_that_is_not_known_is_refused_at_its_line(tmp_path, key, message):
    ((line, said),) = faults(tmp_path, f"{key}\n{CAR}")
    assert line == 1
    assert said.startswith(message)


def test_check_warns_of_two_decimal_marks_and_reads_the_wording(tmp_path):
    question = one_part("T: 300 K", "let: x = T/20", unit="K", rest="language: fr")
    write(tmp_path, changed("Find it.", "Quel est l’écart de température ?", text=question))
    path = write(tmp_path, "title: T\nlanguage: en\nquestions: [q.yaml]", "exam.yaml")
    reports = examgen.check(path, draws=2, engine="typst", jobs=1)
    warnings = " ".join(fault.message for report in reports for fault in report.warnings)
    assert "prints 1,5 where the rest of its exam prints 1.5" in warnings
    assert 'suggests "temperature: difference"' in warnings


def test_a_language_changes_no_number_and_no_file_for_machines(tmp_path):
    def key(own):
        out = tmp_path / f"run{len(own)}"
        examgen.generate(exam(tmp_path, own, ""), versions=3, seed=1, out=out, pdf=False, jobs=1)
        return (out / "key.csv").read_bytes()

    assert key("language: de") == key("")


@pytest.mark.parametrize(
    ("digits", "unit", "latex", "text"),
    [
        ("1.5e-6", "", r"1{,}5 \times 10^{-6}", "1,5 × 10⁻⁶"),
        ("-12345.6", "m", r"-12\,345{,}6\,\mathrm{m}", "−12 345,6 m"),
        ("12.5", "%", r"12{,}5\,\mathrm{\%}", "12,5 %"),
        ("12.5", "EUR/h", r"12{,}50\,\mathrm{\euro /h}", "12,50 €/h"),
    ],
)
def test_a_quantity_in_german(digits, unit, latex, text):
    quantity = Quantity(parse_unit(unit).to_si(float(digits)), parse_unit(unit), digits)
    assert "," not in str(quantity)
    with speaking(Locale("de", ",")):
        assert (quantity.latex, " ".join(str(quantity).split())) == (latex, text)


def test_html_leaves_no_gap_after_a_decimal_comma():
    assert '<mo lspace="0em" rspace="0em">,</mo>' in to_mathml("1{,}5", display=False)


def test_lists_intervals_and_the_authors_own_text(tmp_path):
    question = """
    title: T
    language: fr
    given: {x: {list: [1.5, 2.25], unit: m}, a: 2.5}
    variables: {u: {from: 1, to: 2}}
    text: Le "tube" 3.2 mesure {{ x }}, soit ${{ x }}$ ou {{ "No. %.2f"|format(a.number) }}.
    parts: [{ask: X., kind: interval, answer: -a < u <= a}, {ask: X., kind: set, answer: [a, -a]}]
    """
    text = " ".join(solved(tmp_path, question).text.split())
    assert "Le « tube » 3.2 mesure 1,5; 2,25 m, soit (1,5; 2,25) m ou No. 2,50." in text
    assert re.search(r"\]−2,5; 2,5\]", text)
    assert "{−2,5; 2,5}" in text


def test_a_median_and_a_matrix_in_plain_text(tmp_path):
    given = "y: {list: [1, 2, 4, 8]}; A: {matrix: [[1.5, 2], [3, 4]]}"
    question = one_part(given, "let: x = median(y)", rest="language: es")
    text = " ".join(solved(tmp_path, question).text.split())
    assert "(1,5 | 2; 3 | 4)" in text
    assert "mediana(y)" in text
    assert not re.search(r"\d\.\d", text)


def test_a_figures_words_have_commas_and_its_coordinates_points():
    source = (
        '<rect width="{{ D.value }}" x="{{ 0.5 }}"/><text>{{ D }} {{ D.number }} 1.2</text>'
        '{{ draw.label(1.5, 2, "k", 0.25) }}'
    )
    values = {"D": Quantity.of(0.125, parse_unit("cm"))}
    english = fill_svg(source, values, Place("figure.svg")).decode()
    with speaking(Locale("es", ",")):
        spanish = fill_svg(source, values, Place("figure.svg")).decode()
    assert re.findall("<[^>]*>", spanish) == re.findall("<[^>]*>", english)
    assert re.sub("<[^>]*>", " ", spanish).split() == [
        "12,5",
        "cm",
        "12,5",
        "1.2",
        "k",
        "=",
        "0,25",
    ]


def test_the_language_outlives_its_file_in_a_run(tmp_path):
    """Late papers, the desk, a rekey and feedback all take it from the run's own copy."""
    run, options = tmp_path / "run", {"engine": "typst", "jobs": 1}
    path = write(tmp_path, TANK)
    first = write(tmp_path, "id\ns1\n", "roster.csv")
    examgen.generate(path, roster=first, seed=1, out=run, **options)
    path.unlink()
    codes = examgen.generate(
        run, roster=write(tmp_path, "id\ns1\ns2\n", "roster.csv"), **options
    ).codes
    assert "Aufgabe 1 3,5 Punkte" in text_of(run / "exams" / f"{codes[-1]}.pdf")

    answers = write(tmp_path, "Matr.-Nr.;Aufgabe 1a;Aufgabe 1b\ns2;8,37 m²;faux\n", "answers.csv")
    examgen.grade(run, answers, **options)
    reasons = ["Außerhalb des zulässigen Bereichs von 4,1013 bis 4,2687 m².", "Richtig gewählt."]
    assert [mark["reason"] for mark in rows(run / "grades" / "marks.csv")][:2] == reasons
    assert "1 von 3,5 Punkten (28,6 %)" in text_of(run / "grades" / "feedback" / "s2.pdf")
    assert MarkedClass(run).answers["s2"]["1a"].automatic.reason == reasons[0]

    write(tmp_path, changed("A = a*b", "A = 2*a*b", text=TANK))
    examgen.rekey(run, **options)
    assert "Zulässig: 8,203 bis 8,537" in text_of(run / "solutions" / f"{codes[-1]}.pdf")
    assert rows(run / "grades" / "marks.csv")[0]["reason"] == "Im zulässigen Bereich."


def test_a_file_with_semicolons_says_less_than_the_students_own_marks(tmp_path):
    second = "  - {ask: Umfang., steps: [let: U = 2*(a + b)], answer: U, unit: m}"
    run = tmp_path / "run"
    examgen.generate(write(tmp_path, TANK + second), versions=1, seed=1, out=run, pdf=False)
    answers = "student;1a;1d\ndots;4.185;8.58\ncommas;4.185;8,58\nneither;4.185;\n"
    examgen.grade(run, write(tmp_path, answers, "answers.csv"), pdf=False)
    marks = [mark for mark in rows(run / "grades" / "marks.csv") if mark["item"] == "1a"]
    verdicts = {mark["student"]: mark["verdict"] for mark in marks}
    assert verdicts == {"dots": "correct", "commas": "review", "neither": "review"}


def test_a_formulas_value_in_an_lms_may_have_either_mark(tmp_path):
    formula = "kind: formula\n    in_terms_of: [u]"
    rest = "language: de\nvariables: {u: {from: 1, to: 2}}"
    text = one_part("a: 1.37", "let: x = a*u", part=formula, rest=rest)
    made = examgen.export(write(tmp_path, text), to="moodle", variants=1, seed=1, out=tmp_path)
    (html,) = etree.parse(made.path).xpath("//question[@type='cloze']/questiontext/text/text()")
    value = 1.37 * float(re.search(r"u ?= ?([\d.]+)", html.replace("{,}", "."))[1])
    typed = [f"{value:.3f}", f"{value:.3f}".replace(".", ","), f"{2 * value:.3f}"]
    attempts = [moodle_row(f"s{n}", "0", (Shown(html), cloze(t))) for n, t in enumerate(typed)]
    header = f"{MOODLE_HEADER},Question 1,Response 1"
    examgen.grade(made.run, write_table(tmp_path / "download.csv", header, attempts), pdf=False)
    marks = rows(made.run / "grades" / "marks.csv")
    assert [mark["verdict"] for mark in marks] == ["correct", "correct", "wrong"]


def test_a_translated_export_comes_back(tmp_path):
    made = examgen.export(write(tmp_path, TANK), to="moodle", variants=1, seed=1, out=tmp_path)
    (html,) = etree.parse(made.path).xpath("//question[@type='cloze']/questiontext/text/text()")
    assert "Variantencode: " in html
    assert "[1,5 Punkte]" in html
    assert ":NUMERICAL:=4.185:" in html
    assert any("decimal commas" in note for note in made.notes)
    entered = {"s1": ("4,185", "Falsch", "2,79 m"), "s2": ("4.185", "Wahr", "1,5 m")}
    attempts = [
        moodle_row(student, "0", (Shown(html), cloze(*fields, label="Teil {}:")))
        for student, fields in entered.items()
    ]
    header = f"{MOODLE_HEADER},Question 1,Response 1"
    examgen.grade(made.run, write_table(tmp_path / "download.csv", header, attempts), pdf=False)
    marks = rows(made.run / "grades" / "marks.csv")
    assert [mark["verdict"] for mark in marks] == ["correct"] * 4 + ["wrong"] * 2


@pytest.mark.parametrize(
    ("duration", "count"),
    [("90 Minuten", 90), ("1,5 Stunden", 90), ("1 h 30", 90), ("2 horas y 15 minutos", 135)],
)
def test_a_duration_becomes_a_time_limit(duration, count):
    assert minutes(duration) == count
