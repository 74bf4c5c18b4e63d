"""Like questions on one paper must choose independently, and the first of them as it always has."""

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.kinds.lms_items import Choice
from examgen.lms.bank import bank_of
from tests.courses import CAR, one_part, write

PAPERS = 200
PLAIN = """\
title: Plain
text: Pick one.
parts: [{ask: Which, kind: choice, options: [w, x, y, z], answer: w}]
"""
SQUARE = one_part("a: {from: 1, to: 1000}", "let: x = a^2")
SMALL = one_part("a: {from: 2, to: 9}", "let: x = a^2")
NUMBERS = one_part("a: 7", "let: x = a^2", part="kind: choice")
FALLBACK = one_part("a: 700", "let: x = a", part="default: true", rest="  - {ask: Go, answer: 2*x}")


def exam_of(folder, *texts, entries=None):
    for number, text in enumerate(texts):
        write(folder, text, f"q{number}.yaml")
    entries = entries or ", ".join(f"q{number}" for number in range(len(texts)))
    return load_exam(write(folder, f"title: Test\nquestions: [{entries}]", "exam.yaml"))


def papers(exam, count=PAPERS):
    return [v.problems for v in draw_versions(exam, 5, numbered_holders(count)).versions]


def given(problem):
    return problem.givens["a"].digits


def letter(problem):
    return problem.keys[0].chosen


def fallback(problem):
    return problem.keys[0].fallback.digits


def name(problem):
    return problem.question.name


def agreement(drawn, what, one=0, other=1):
    return sum(what(paper[one]) == what(paper[other]) for paper in drawn) / len(drawn)


@pytest.mark.parametrize(
    ("text", "what", "by_chance"),
    [
        (PLAIN, letter, 1 / 4),
        (NUMBERS, letter, 1 / 4),
        (SQUARE, given, 0),
        (FALLBACK, fallback, 0.08),
    ],
)
def test_like_questions_agree_only_by_chance(tmp_path, text, what, by_chance):
    exam = exam_of(tmp_path, text, text, text)
    now, before = papers(exam), papers(exam.under_rules(1))
    assert agreement(before, what) == 1
    for pair in ((0, 1), (0, 2), (1, 2)):
        assert agreement(now, what, *pair) == pytest.approx(by_chance, abs=0.1)
    assert [what(paper[0]) for paper in now] == [what(paper[0]) for paper in before]


def test_like_questions_that_are_each_set_twice(tmp_path):
    drawn = papers(exam_of(tmp_path, SQUARE, SQUARE, entries="q0, q1, q0, q1"))
    assert all(agreement(drawn, given, one, 3) < 0.05 for one in range(3))


def test_like_questions_that_are_picked_together(tmp_path):
    exam = exam_of(tmp_path, SQUARE, SQUARE, SQUARE, entries="{pick: 2, from: [q0, q1, q2]}")
    assert agreement(papers(exam), given) < 0.05


def test_a_pool_that_is_listed_twice_picks_afresh(tmp_path):
    pool = "{pick: 1, from: [q0, q1]}"
    exam = exam_of(tmp_path, SQUARE, CAR, entries=f"{pool}, {pool}")
    assert agreement(papers(exam.under_rules(1)), name) == 1
    assert agreement(papers(exam), name) == pytest.approx(0.5, abs=0.1)
    exported = bank_of(exam, 60, 5).papers
    assert 15 < sum(first[-1] == second[-1] for first, second in exported) < 45


def test_the_first_keeps_its_numbers_where_papers_had_to_be_drawn_again(tmp_path):
    exam = exam_of(tmp_path, SMALL, SMALL)
    before, now = papers(exam.under_rules(1), 20), papers(exam, 20)
    assert [given(paper[0]) for paper in now] == [given(paper[0]) for paper in before]
    assert len({tuple(map(given, paper)) for paper in now}) == 20


def test_every_combination_is_used_before_any_repeats(tmp_path):
    drawn = draw_versions(exam_of(tmp_path, SMALL, SMALL), 5, numbered_holders(66))
    assert drawn.repeats == 66 - 8 * 8


@pytest.mark.parametrize(
    ("texts", "entries"),
    [
        ((SQUARE, CAR), None),
        ((SQUARE, SQUARE), "{pick: 1, from: [q0, q1]}"),
        ((SQUARE,), "q0, q0"),
        ((SQUARE, SQUARE.replace("1000", "999")), None),
        ((PLAIN, PLAIN.replace(", z]", "]")), None),
        ((PLAIN.replace("answer", "shuffle: false, answer"), PLAIN), None),
        ((FALLBACK.replace("default: true", ""), FALLBACK), None),
    ],
)
def test_questions_that_never_agreed_draw_as_before(tmp_path, texts, entries):
    def printed(exam):
        return [
            (p.givens, [(key.fallback, getattr(key, "options", ())) for key in p.keys])
            for paper in papers(exam, 30)
            for p in paper
        ]

    exam = exam_of(tmp_path, *texts, entries=entries)
    assert printed(exam) == printed(exam.under_rules(1))


@pytest.mark.parametrize("text", [PLAIN, SQUARE])
def test_like_questions_of_an_export_agree_only_by_chance(tmp_path, text):
    def answers(slot):
        found = [variant.parts[0].answer for variant in slot.problems[0].variants]
        return [[o.right for o in a.options] if isinstance(a, Choice) else a for a in found]

    first, second = map(answers, bank_of(exam_of(tmp_path, text, text), 60, 5).slots)
    assert sum(one == other for one, other in zip(first, second, strict=True)) < 30


TWINS = """\
title: Twins
given: {a: {from: 1, to: 4}, b: {from: 1, to: 4}}
text: Take {{ a }} and {{ b }}.
parts:
  - ask: What is their sum?
    kind: choice
    steps: [{let: s = a + b}, {let: p = a*b}, {let: d = a - b}]
    options: [{text: "{{ s }}", correct: true}, "${{ p }}$", "{{ d }}", "0"]
"""


def test_a_draw_is_rejected_if_a_wrong_option_prints_as_the_right_one(tmp_path):
    def pairs(exam):
        return {(given(p[0]), p[0].givens["b"].digits) for p in papers(exam, 40)}

    exam = exam_of(tmp_path, TWINS)
    everything = pairs(exam.under_rules(1))
    assert len(everything) == 16
    assert everything - pairs(exam) == {("2", "2")}  # two wrong options of 0 do no harm


def test_check_reports_options_that_print_the_same(tmp_path):
    (report,) = examgen.check(write(tmp_path, TWINS), draws=60, engine="typst")
    assert not report.errors
    assert any("option of part a print the same in" in w.message for w in report.warnings)


def test_options_that_always_print_the_same_are_an_error(tmp_path):
    exam = exam_of(tmp_path, PLAIN.replace("[w, x", "[w, $w$"))
    with pytest.raises(examgen.ExamgenError, match="print the same in 100%"):
        papers(exam, 3)
