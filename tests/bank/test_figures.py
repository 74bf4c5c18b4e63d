"""Every drawing in the bank stays legible at the ends of its ranges, and shows no answer."""

import re

import pytest

from examgen import list_bank
from examgen.core.resources import BANK
from examgen.documents.pictures import names_in_figure
from examgen.papers.problem_pages import pages_of
from examgen.questions.question import ChartPlan, FigureFile
from tests.bank.printed import problems
from tests.documents.figures.legibility import collisions

QUESTIONS = [entry.name for entry in list_bank() if entry.kind == "question"]
WITH_DRAWINGS = [name for name in QUESTIONS if any(BANK.glob(f"{name}*.svg"))]


def on_the_paper(question):
    return [*question.figures, *(figure for part in question.parts for figure in part.figures)]


def in_the_solution(question):
    closing = [figure for part in question.parts for figure in part.solution_figures]
    return [*(figure for step in question.steps for figure in step.figures), *closing]


def drawings(question):
    figures = dict.fromkeys(on_the_paper(question) + in_the_solution(question))
    return [figure for figure in figures if isinstance(figure, FigureFile)]


def extremes(pages, figure):
    """The draws with the least and the most of each number that shapes the drawing, and the one
    with the longest labels."""
    numbers = [name for name in names_in_figure(figure, alt=False) if name in pages[0].shown.si]
    shaping = [n for n in numbers if re.search(rf"\b{n}\.(si|number)", figure.data.decode())]
    found = [max(pages, key=lambda page: sum(len(str(page.shown[n])) for n in numbers))]
    for name in shaping:
        ordered = sorted(pages, key=lambda page, name=name: page.shown.si[name])
        found += ordered[0], ordered[-1]
    return dict.fromkeys(found)


@pytest.mark.parametrize("name", WITH_DRAWINGS)
def test_no_label_is_cut_off_or_overlaps(name):
    pages = pages_of(problems(name))
    for figure in drawings(pages[0].question):
        for page in extremes(pages, figure):
            (picture,) = page.pictures([figure])
            assert collisions(picture) == [], page.problem.givens


@pytest.mark.parametrize("name", WITH_DRAWINGS)
def test_a_drawing_on_the_paper_uses_printed_givens_alone(name):
    question = problems(name)[0].question
    printed = {name for name, given in question.givens.items() if not given.hidden}
    for figure in set(on_the_paper(question)) & set(drawings(question)):
        assert set(names_in_figure(figure)) & set(question.needs) <= printed


def test_every_drawing_is_used_and_described():
    used = [figure for name in WITH_DRAWINGS for figure in drawings(problems(name)[0].question)]
    assert sorted(f.data for f in used) == sorted(p.read_bytes() for p in BANK.rglob("*.svg"))
    assert [figure.name for figure in used if not figure.alt] == []


BALANCES = re.compile("Momentum|Equilibrium|Force balance|Moments|Bending moment|Euler")


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_balance_of_forces_follows_its_diagram(name):
    drawn = False
    for step in problems(name)[0].question.steps:
        drawn = drawn or any(isinstance(figure, FigureFile) for figure in step.figures)
        assert drawn or not (step.concept and BALANCES.match(step.concept.source))


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_value_that_is_read_off_a_chart_is_marked_on_it(name):
    question = problems(name)[0].question
    if not any(read.reading for read in (*question.steps, *question.givens.values())):
        return
    charts = [figure for figure in in_the_solution(question) if isinstance(figure, ChartPlan)]
    assert charts
    for page in pages_of(problems(name)[:40]):
        for chart, picture in zip(charts, page.pictures(charts), strict=True):
            assert picture.data.count(b'class="reading"') == len(chart.readings) > 0
