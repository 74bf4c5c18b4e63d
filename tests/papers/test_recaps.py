"""What heads a page that starts in the middle of a problem."""

import pytest

from examgen.documents import blocks as doc
from tests.courses import write
from tests.documents.reading import documents, every, words

QUESTION = """\
title: Block
given:
  m: 12 kg
  a: 3 m/s^2
  t: 7 s
  d: 44 m
  g: {value: 9.81 m/s^2, hidden: true}
  stuff: {choices: [oak, pine]}
text: TEXT
parts:
  - {ask: Find the force., steps: [let: F = m*a], answer: F, unit: N, default: true}
  - {ask: 'Find the speed after $t$ = {{ t }}.', steps: [let: v = a*t], answer: v, unit: m/s}
  - {ask: 'Find the work over {{ d }}.', steps: [let: W = F*d], answer: W, unit: J}
  - {ask: Find the height it could climb., steps: [let: h = v^2/(2*g)], answer: h, unit: m}
"""
SHORT = "A block of mass $M$ = {{ m }} (dry) gains speed at $a$ = {{ a }}."
STORY = " It slides on a level floor." * 10
NAMED = SHORT + STORY


def recaps(folder, text, more=""):
    paper, solution = documents(write(folder, QUESTION.replace("TEXT", text) + more))[0]
    assert not list(every(doc.Recap, solution))
    return [part.recap for part in every(doc.PartBlock, paper)]


def test_givens_are_listed_under_the_names_that_the_paper_uses(tmp_path):
    first, second, *_ = recaps(tmp_path, NAMED)
    assert first.label == "Problem 1 (continued)"
    assert words(first.givens) == words(second.givens) == "Given: M = 12 kg (dry); a = 3 m/s²"


def test_a_short_statement_is_repeated_whole(tmp_path):
    given = words(recaps(tmp_path, SHORT)[0].givens)
    assert given == "A block of mass M = 12 kg (dry) gains speed at a = 3 m/s²."


def test_a_parts_value_is_recalled_only_after_it_and_if_it_is_needed_again(tmp_path):
    later = [words(recap.givens[1:]) for recap in recaps(tmp_path, NAMED)]
    assert later == ["", "", "From (b): t = 7 s", "From (b): t = 7 s"]


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("A {{ m }} block gains speed at $a$ = {{ a }}." + STORY, "A 12 kg block"),
        (NAMED + " Its path is $y$ = {{ d }}$x$.", "Its path is y = 44 mx"),
        (NAMED + " Here ln $K$ = {{ d }}.", "ln K = 44 m"),
        (NAMED + " It is of {{ stuff }}.", "It is of"),
        (NAMED + " It starts 5 m away.", "5 m away"),
        (NAMED + " Its drag is $D = k v^2$.", "D = k v^2"),
    ],
)
def test_a_statement_with_anything_unnamed_is_quoted_whole(tmp_path, text, kept):
    assert kept in words(recaps(tmp_path, text)[0].givens)


def test_a_long_statement_is_pointed_to(tmp_path):
    given = words(recaps(tmp_path, NAMED + " It is 2 m long." + " It is grey." * 90)[0].givens)
    assert "M = 12 kg" in given and "first page" in given
    assert "grey" not in given


def test_no_answer_fallback_or_hidden_value_is_recalled(tmp_path):
    for recap in recaps(tmp_path, NAMED):
        assert {amount.text.split()[0] for amount in every(doc.Amount, recap)} <= {"12", "3", "7"}


@pytest.mark.parametrize(("label", "needed"), [("m", False), ("d", True)])
def test_a_figure_is_needed_if_it_alone_shows_a_given(tmp_path, label, needed):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 9"><text>{{ %s }}</text></svg>'
    write(tmp_path, svg % label, "block.svg")
    recap = recaps(tmp_path, NAMED, "figure: block.svg\n")[0]
    assert (len(recap.figures), recap.needs_figures) == (1, needed)
