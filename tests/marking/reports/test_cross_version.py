import random

import numpy as np
import pytest

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.core.tables.roster import Student
from examgen.marking.marker import mark_submissions
from examgen.marking.outcome import Submission
from examgen.marking.reports import cross_version
from examgen.marking.reports.coincidence import Gauge, spread
from examgen.marking.reports.cross_version import cross_check
from tests.marking.papers import write
from tests.marking.reports.classes import RECTANGLES, course_of, right_answers

BOTH = "rectangles.yaml, journeys.yaml"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return course_of(tmp_path_factory.mktemp("plain"), versions=30, questions=BOTH).run


@pytest.fixture(scope="module")
def shuffled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shuffled")
    return course_of(folder, versions=30, questions=BOTH, options="shuffle: true").run


def honest(versions, seed=1):
    chance = random.Random(seed)
    return [
        {k.item: f"{k.band.value * chance.choice((1, 2, 0.5, 0.8, 1.3)):.4g}" for k in v.keys}
        for v in versions
    ]


def marked(exam, versions, answers):
    submissions = [
        Submission(Student(f"s{number}"), version, own, {})
        for number, (version, own) in enumerate(zip(versions, answers, strict=True))
    ]
    return mark_submissions(submissions, exam.grading)


def listed(run, changes, versions=None):
    """What is found in an honest class, once some students' answers are changed."""
    versions = versions or run.versions
    answers = honest(versions)
    for number, changed in changes.items():
        answers[number] |= changed
    matches = cross_check(versions, marked(run.exam, versions, answers)).matches
    return {match.sheet.student.id: match for match in matches}


def test_an_honest_class_has_no_sheet_listed(run):
    assert listed(run, {}) == {}


def test_a_wrong_code_is_found_with_its_evidence(run):
    (match,) = listed(run, {3: right_answers(run.versions[7])}).values()
    assert (match.sheet.student.id, match.version) == ("s3", run.versions[7])
    assert match.chance < 1e-4 and len(match.fits) >= 5
    for mark, key in match.fits:
        assert float(mark.response) == pytest.approx(key.band.value, rel=1e-3)
        assert mark.points == 0


def test_two_papers_that_were_swapped_are_both_found(run):
    found = listed(run, {3: right_answers(run.versions[7]), 7: right_answers(run.versions[3])})
    assert {id_: m.version.holder for id_, m in found.items()} == {"s3": "#8", "s7": "#4"}


def test_copied_answers_are_found_in_other_units(run):
    keys = run.versions[7].keys
    copied = right_answers(run.versions[7])
    copied |= {key.item: f"{key.band.value * 1e4:.4g} cm^2" for key in keys[:3]}
    assert {"1a", "1b", "1c"} <= {mark.key.item for mark, _ in listed(run, {3: copied})["s3"].fits}


def test_one_answer_is_never_enough(run):
    assert listed(run, {3: {"1a": repr(run.versions[7].keys[0].band.value)}}) == {}


def test_a_wrong_code_is_found_where_a_key_has_no_closed_form(tmp_path):
    step = """{solve: "A/(a*b) = cos(A/(a*b))", for: A}"""
    write(tmp_path, "root.yaml", RECTANGLES.replace("let: A = a*b", step))
    run = course_of(tmp_path, versions=10, questions="root.yaml, journeys.yaml").run
    match = listed(run, {3: right_answers(run.versions[7])})["s3"]
    assert match.version is run.versions[7] and match.fits[0][0].key.item == "1a"


def reversed_paper(run):
    first = run.versions[0].problems[0].question
    return next(v for v in run.versions if v.problems[0].question is not first)


def test_a_wrong_code_is_found_where_the_papers_differ_in_order(shuffled):
    other = reversed_paper(shuffled)
    assert listed(shuffled, {0: right_answers(other)})["s0"].version is other


def test_copying_is_found_wherever_the_problem_was_printed(shuffled):
    other = reversed_paper(shuffled)
    moved = {f"{3 - int(item[0])}{item[1]}": text for item, text in right_answers(other).items()}
    match = listed(shuffled, {0: moved})["s0"]
    assert match.version is other
    assert all(mark.key.part is key.part and mark.key.item != key.item for mark, key in match.fits)


def test_the_version_is_found_among_a_thousand(run):
    versions = draw_versions(run.exam, 2, numbered_holders(1000)).versions
    found = listed(run, {5: right_answers(versions[777])}, versions)
    assert {id_: match.version for id_, match in found.items()} == {"s5": versions[777]}


def test_the_order_of_the_sheets_changes_nothing(run):
    answers = [right_answers(run.versions[7]), *honest(run.versions[1:])]
    sheets = marked(run.exam, run.versions, answers)
    (one,), (other,) = (cross_check(run.versions, s).matches for s in (sheets, sheets[::-1]))
    assert (one.sheet, one.version) == (other.sheet, other.version)
    assert one.chance == pytest.approx(other.chance)


def test_sheets_with_nothing_wrong_are_not_examined(run):
    sheets = marked(run.exam, run.versions[:2], [right_answers(run.versions[0]), {}])
    assert cross_check(run.versions, sheets).examined == 0
    assert cross_check(run.versions, []).matches == ()


def test_extreme_answers_are_harmless(run):
    extreme = ["1e308", "-1e308", "1e-320", "0", "nan", "9" * 400]
    changed = dict(zip(right_answers(run.versions[0]), extreme, strict=True))
    with np.errstate(over="raise", invalid="raise", divide="raise"):
        assert list(listed(run, {0: changed, 3: right_answers(run.versions[7])})) == ["s3"]


def test_the_chance_of_a_fit_agrees_with_a_count_of_every_possible_version(run):
    question = run.versions[0].problems[0].question
    sides = np.arange(10, 301) / 10
    exact = np.mean(abs(np.outer(sides, sides) - 100) <= 2)
    shares = spread([(Gauge.of(question, question.parts[0], 0.02), 100.0)])
    assert shares[1:].sum() == pytest.approx(exact, rel=0.2)


def test_false_alarms_keep_to_the_bound(run, monkeypatch):
    """With the bound raised, so that a few hundred classes can tell too many from too few."""
    monkeypatch.setattr(cross_version, "FALSE_ALARMS", 0.25)
    versions = draw_versions(run.exam, 3, numbered_holders(2400)).versions
    sheets = marked(run.exam, versions, honest(versions))
    classes = [slice(start, start + 12) for start in range(0, 2400, 12)]
    alarms = [bool(cross_check(versions[own], sheets[own]).matches) for own in classes]
    assert 0.05 < np.mean(alarms) <= 0.25
