"""What a paper says about accuracy, and that a student who does as it says is marked right."""

import cmath
import math
import re

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.marking.marker import mark_answers
from examgen.papers.paper import paper, version_pages
from examgen.papers.typeset.plain_text import plain_text
from examgen.questions.mark import Verdict
from tests.courses import CAR, write
from tests.marking.online.sites import Site

HEAD = """\
title: Lengths
imaginary: j
given: {a: {from: 1.001, to: 1.999, step: 0.001, unit: m}, w: 1 m}
text: Take {{ a }}.
parts:
"""


def question(*parts):
    defaults = "ask: Find it., unit: m"
    entries = [part if "answer:" in part else f"answer: 7*a/6, {part}" for part in parts]
    return HEAD + "".join(f"  - {{{defaults}, {entry}}}\n" for entry in entries)


def exam_file(folder, text, more=""):
    write(folder, text)
    return write(folder, f"title: Test\nquestions: [q]\n{more}", "exam.yaml")


def printed(folder, text, more="", count=1):
    """The exam, its versions, and the words of the first paper: its front, then each part."""
    exam = load_exam(exam_file(folder, text, more))
    versions = draw_versions(exam, 1, numbered_holders(count)).versions
    *front, problem = paper(exam, versions[0], version_pages(exam, versions[:1])[0]).content
    pieces = [front, *(part.ask for part in problem.parts)]
    return exam, versions, [" ".join(plain_text(blocks).split()) for blocks in pieces]


def test_the_rule_is_said_once_and_only_the_exceptions_again(tmp_path):
    parts = ("points: 1", "tolerance: 1%", "tolerance: 0.2%", "tolerance: 5 mm", "decimals: 1")
    front, *asks = printed(tmp_path, question(*parts, "tolerance: exact"))[2]
    assert front == (
        "Numbers, unless a part says otherwise: Give at least 3 significant figures."
        " An answer within 1% is accepted. Round only at the end."
    )
    assert [ask.removeprefix("Find it.").strip() for ask in asks] == [
        "",
        "",
        "Give at least 4 significant figures. An answer within 0.2% is accepted.",
        "Answer to within 0.005 m.",
        "Round to 1 decimal place.",
        "Give exact values, without rounding.",
    ]


def test_a_part_that_rests_on_a_chart_is_not_told_its_bare_tolerance(tmp_path):
    charted = "steps: [{let: b = 2*a, reading: 5%}], answer: b, tolerance: 0.5%"
    front, *asks = printed(tmp_path, question("points: 1", "points: 1", charted))[2]
    assert front.endswith("Read charts to within 5%.")
    assert asks[2] == "Find it. Give at least 4 significant figures."


def test_a_paper_of_mostly_exact_values_does_not_also_speak_of_rounding(tmp_path):
    mixed = question("tolerance: exact", "tolerance: exact", "tolerance: 2%")
    front = printed(tmp_path, mixed)[2][0]
    assert front == "Numbers, unless a part says otherwise: Give exact values, without rounding."


def test_a_paper_of_exact_values_says_so_and_one_of_words_says_nothing(tmp_path):
    exact = question("tolerance: exact", "kind: set, answer: [a, -a], tolerance: exact")
    assert printed(tmp_path, exact)[2][0] == "Numbers: Give exact values, without rounding."
    assert printed(tmp_path, question("kind: choice"))[2][0] == ""


def test_charts_and_fallback_values_are_mentioned_only_if_there_are_any(tmp_path):
    chart = question("steps: [{let: b = 2*a, reading: 4%}], answer: b")
    assert "Read charts to within 4%." in printed(tmp_path, chart)[2][0]
    front = printed(tmp_path, CAR)[2][0]
    assert "deliberately not the right answer" in front and "charts" not in front
    assert "deliberately" not in printed(tmp_path, CAR, "fallbacks: false")[2][0]


def polar(number, write_out):
    return f"{write_out(abs(number))}∠{write_out(math.degrees(cmath.phase(number)))}°"


KINDS = {
    "answer: 7*a/6": lambda a, n: n(7 * a / 6),
    "kind: set, answer: [a/0.99, -a/7]": lambda a, n: f"{n(a / 0.99)}; {n(-a / 7)}",
    "kind: matrix, answer: '[a/0.99, a/7]'": lambda a, n: f"[{n(a / 0.99)}; {n(a / 7)}]",
    "kind: complex, answer: j*a - w": lambda a, n: polar(complex(-1, a), n),
    "kind: complex, answer: a/7 + j*a/0.99": lambda a, n: f"{n(a / 7)} + {n(a / 0.99)}j",
}


@pytest.mark.parametrize("part", KINDS)
@pytest.mark.parametrize("tolerance", ["1%", "0.9%", "0.1%", "0.02%"])
def test_the_fewest_figures_that_are_asked_for_are_accepted(tmp_path, part, tolerance):
    exam, versions, words = printed(tmp_path, question(f"{part}, tolerance: {tolerance}"), count=40)
    figures = int(re.search(r"at least (\d) significant", words[0])[1])
    for version in versions:
        answer = KINDS[part](version.problems[0].givens["a"].si, lambda x: f"{x:.{figures}g}")
        assert mark_answers(version, {"1a": answer}, exam.grading)[0].verdict is Verdict.CORRECT


def test_the_exams_rule_on_figures_is_part_of_the_advice(tmp_path):
    text = question("points: 1", "tolerance: 5 mm")
    front, _, absolute = printed(tmp_path, text, "grading: {figures: {least: 2, most: 5}}")[2]
    assert "Give 3 to 5 significant figures." in front
    assert absolute.endswith("within 0.005 m. Give 2 to 5 significant figures.")
    assert "at least 4 sig" in printed(tmp_path, text, "grading: {figures: {least: 4}}")[2][0]


def test_check_warns_if_the_rule_allows_too_few_figures(tmp_path):
    exam = exam_file(tmp_path, question("tolerance: 2%"), "grading: {figures: {most: 2}}")
    (warning,) = examgen.check(exam, draws=2, engine="typst", jobs=1)[0].warnings
    assert "can miss its band" in warning.message


def test_an_export_advises_in_each_question_without_the_rule_that_it_cannot_mark(tmp_path):
    write(tmp_path, question("points: 1", "tolerance: 5 mm"))
    site = Site(tmp_path, questions="q", variants=1, exam="grading: {figures: {least: 5}}")
    text = site.question(0, "1").text
    assert text.count("Give at least 3 significant figures.") == 1 and "within 0.005" in text


def test_a_rekey_tells_if_the_printed_advice_may_no_longer_hold(tmp_path):
    exam = exam_file(tmp_path, question("tolerance: 2%"))
    run = examgen.generate(exam, versions=1, seed=1, out=tmp_path / "run", pdf=False).folder
    write(tmp_path, question("tolerance: 3%"))
    assert examgen.rekey(run).notes == ()
    write(tmp_path, question("tolerance: 1%"))
    (note,) = examgen.rekey(run).notes
    assert "told students about accuracy" in note
