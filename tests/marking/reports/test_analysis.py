import statistics

import pytest
from scipy import stats

from examgen.marking.reports.analysis import analyse
from tests.marking.reports.classes import course_of, long_form, right_answers, table

# The channel's flow (2 points) and mass (1), and the triangle's side (1), with what they earn.
CLASS = [
    *[(("24", "12000", "5"), (2, 1, 1))] * 3,
    *[(("24", "12000", "7"), (2, 1, 0))] * 2,
    *[(("24", "", "5"), (2, 0, 1))] * 1,
    *[(("12", "", "5"), (1, 0, 1))] * 2,  # a named mistake, at half credit
    *[(("12", "", "8"), (1, 0, 0))] * 1,
    *[(("31", "", "9"), (0, 0, 0))] * 3,
]
SHEETS = table(
    ("student", "1a", "1c", "2a"), *((f"s{n}", *answers) for n, (answers, _) in enumerate(CLASS))
)
FLOW, MASS, SIDE = zip(*(points for _, points in CLASS), strict=True)


def by_name(analysis):
    return {min(result.item.printed): result for result in analysis.items}


def alpha(*items):
    totals = [sum(points) for points in zip(*items, strict=True)]
    unshared = sum(map(statistics.variance, items)) / statistics.variance(totals)
    return len(items) / (len(items) - 1) * (1 - unshared)


@pytest.fixture(scope="module")
def analysis(tmp_path_factory):
    """Out of 5 points, one of them for a sketch that nobody has marked."""
    return analyse(course_of(tmp_path_factory.mktemp("class")).grade(SHEETS, drop=["1b"]))


def test_scores(analysis):
    scores = analysis.scores  # 4, 4, 4, 3, 3, 3, 2, 2, 1, 0, 0, 0
    assert scores.histogram == (3, 0, 1, 0, 2, 0, 3, 0, 3, 0)
    assert (scores.mean, scores.median) == pytest.approx((26 / 60, 0.5))
    assert (scores.lowest, scores.highest, scores.maximum) == (0, 0.8, 5)
    assert scores.waiting == pytest.approx(0.2)


def test_difficulty_is_the_share_of_the_points_earned(analysis):
    found = {name: result.difficulty for name, result in by_name(analysis).items()}
    assert found == {"1a": 15 / 24, "1b": None, "1c": 5 / 12, "1d": None, "2a": 6 / 12}
    assert by_name(analysis)["1a"].verdicts == {"correct": 6, "mistake": 3, "wrong": 3}
    assert by_name(analysis)["1b"].dropped and by_name(analysis)["1d"].waiting == 12


def test_discrimination_leaves_the_item_out_of_the_total(analysis):
    rest = [mass + side for mass, side in zip(MASS, SIDE, strict=True)]
    expected = statistics.correlation(FLOW, rest)
    assert by_name(analysis)["1a"].discrimination.value == pytest.approx(expected)


def test_reliability_leaves_out_what_is_dropped_or_unmarked(analysis):
    found, expected = analysis.reliability, alpha(FLOW, MASS, SIDE)
    assert (found.alpha.value, found.left_out) == (pytest.approx(expected), 1)
    spread = statistics.stdev(sum(points) for _, points in CLASS)
    assert found.error == pytest.approx(spread * (1 - expected) ** 0.5 / 4)


def test_named_mistakes_are_counted_among_those_who_answered(analysis):
    (tally,) = analysis.mistakes[by_name(analysis)["1a"].item]
    assert (tally.count, tally.answered) == (3, 12)
    assert not analysis.doubted


def test_an_item_credited_to_all_is_no_evidence(tmp_path):
    analysis = analyse(course_of(tmp_path).grade(SHEETS, drop=["1b", "1d"], credit=["2a"]))
    items = by_name(analysis)
    assert items["2a"].credited and items["2a"].difficulty is None
    assert items["1a"].discrimination.value == pytest.approx(statistics.correlation(FLOW, MASS))
    assert analysis.reliability.alpha.value == pytest.approx(alpha(FLOW, MASS))
    assert analysis.scores.histogram[-1] == 5  # full marks are in the last bin


def test_items_are_followed_through_a_shuffle(tmp_path):
    questions = "rectangles.yaml, journeys.yaml"
    course = course_of(tmp_path, versions=12, questions=questions, options="shuffle: true")
    sheets = [
        (v, {key.item: key.band.value for key in v.keys if key.part.unit.text})
        for v in course.run.versions
    ]
    items = analyse(course.grade(long_form(sheets))).items
    assert [result.difficulty for result in items] == [1, 1, 1, 0, 0, 0]
    assert items[0].item.printed == {"1a", "2a"}


def test_wrong_options_are_counted_by_their_words(tmp_path):
    course = course_of(tmp_path, versions=8, questions="sides.yaml")
    sheets = [(v, {"1a": "ABC"[v.keys[0].options.index(1)]}) for v in course.run.versions]
    assert len({answers["1a"] for _, answers in sheets}) > 1
    ((tally,),) = analyse(course.grade(long_form(sheets))).mistakes.values()
    assert (tally.words.source, tally.count) == ("three", 8)


@pytest.mark.parametrize(("alike", "doubted"), [(7, True), (4, False)])
def test_a_key_is_doubted_when_more_agree_on_another_answer(tmp_path, alike, doubted):
    course = course_of(tmp_path, versions=12, questions="rectangles.yaml")
    sheets = [
        (v, {"1a": v.keys[0].band.value * (1.27 if number < alike else 1)})
        for number, v in enumerate(course.run.versions)
    ]
    analysis = analyse(course.grade(long_form(sheets)))
    (tally,) = analysis.mistakes[analysis.items[0].item]
    assert (tally.count, tally.factor) == (alike, pytest.approx(1.27))
    assert bool(analysis.doubted) is doubted


def test_versions_are_compared(tmp_path):
    course = course_of(tmp_path, versions=3, questions="rectangles.yaml")
    rights = [[3, 3, 2, 3, 2, 3], [1, 2, 1, 1, 2], [3]]
    sheets = [
        (version, dict([*right_answers(version).items()][:right]))
        for version, group in zip(course.run.versions, rights, strict=True)
        for right in group
    ]
    found = analyse(course.grade(long_form(sheets))).versions
    assert [group.name for group in found.groups] == [course.codes[n] for n in (1, 0, 2)]
    assert [group.share for group in found.groups] == pytest.approx([7 / 15, 16 / 18, 1])
    assert found.chance == pytest.approx(stats.f_oneway(*rights[:2]).pvalue)


def test_the_questions_of_a_pool_are_compared(tmp_path):
    questions = "triangle.yaml, {pick: 1, from: [rectangles.yaml, journeys.yaml]}"
    course = course_of(tmp_path, versions=24, questions=questions)
    sheets = [
        (v, right_answers(v) if v.problems[1].question.title == "Journeys" else {"1a": "6"})
        for v in course.run.versions
    ]
    analysis = analyse(course.grade(long_form(sheets)))
    (pool,) = analysis.pools
    assert [(group.name, group.share) for group in pool.groups] == [
        ("Rectangles", 0),
        ("Journeys", 1),
    ]
    assert pool.chance < 1e-6
    # Two items that go in step, worth 1 and 3: 2·(1 − (1 + 9)/16).
    assert analysis.reliability.pooled and analysis.reliability.alpha.value == pytest.approx(0.75)
