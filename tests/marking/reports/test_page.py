import pytest

from examgen.core.errors import ExamgenError
from examgen.marking.reports import analysis
from tests.marking.reports.classes import (
    course_of,
    graded,
    long_form,
    report_of,
    right_answers,
    said,
    table,
)
from tests.web.conftest import chromium  # noqa: F401

NAME = "<b>نموذج</b> 样本 &amp; {{ 7*7 }}"
TITLE = "<i>Test</i> & {{ 1 }}"


@pytest.fixture(scope="module")
def sitting(tmp_path_factory):
    """Twelve sat it. s0 had the paper of s1; s2 to s9 doubled 2c; s10 and s11 got all right."""
    names = [NAME + "\u202e", *(f"Sample {number}" for number in range(1, 13))]
    roster = table(("student", "name"), *((f"s{n}", name) for n, name in enumerate(names)))
    course = course_of(
        tmp_path_factory.mktemp("class"),
        roster=roster,
        title=f"'{TITLE}'",
        questions="rectangles.yaml, journeys.yaml",
    )
    versions = course.run.versions[:12]
    answers = [right_answers(version) for version in (versions[1], *versions[1:])]
    for own in answers[2:10]:
        own["2c"] = 2 * float(own["2c"])
    return course, graded(course, long_form(zip(versions, answers, strict=True)), pdf=False)


@pytest.fixture
def page(sitting):
    return report_of(sitting[0])


def test_the_page_gives_the_scores_and_the_items(page):
    assert "12 sheets marked, 1 absent" in said(page, "//header")[0]
    # 0, then 5 eight times and 6 three times: 58 of 72.
    figures = ["81% 4.8 of 6", "83% 5 of 6", "0% 0 of 6", "100% 6 of 6"]
    assert said(page, "//*[@id='scores']//dd") == figures
    bars = ["1", "", "", "", "", "", "", "", "8", "3"]
    assert said(page, "//*[@class='histogram']/div") == bars
    assert said(page, "//tr[@data-item='2c']/td")[:2] == ["3 correct, 9 wrong", "25% hard"]
    assert said(page, "//*[@id='mistakes']//td[2]") == ["8 of 12 (67%)"]
    assert "Cronbach's alpha is 0." in said(page, "//*[@id='reliability']")[0]


def test_doubts_about_marks_are_on_the_page_and_in_the_notes(sitting, page):
    course, result = sitting
    key, code = said(page, "//*[@id='attention']//li")
    assert key.startswith("Check the key of 2c. More students gave 2 times the key (8)")
    assert code.startswith("1 sheet with answers that fit another version")
    for words in ("check the key of 2c", "1 sheet fit another version"):
        assert any(words in note for note in result.notes) and words in course.text("notes.txt")


def test_a_match_is_evidence_and_changes_no_mark(sitting, page):
    course, _ = sitting
    (match,) = said(page, "//article")
    own, other = course.codes[:2]
    assert f"version {own}, with 0 answers right. Marked as {other}, it would have 6" in match
    assert "handed in by Sample 1 (s1)" in match
    assert (course.totals()["s0"], course.totals()["s1"]) == ("0", "6")


def test_names_and_titles_stay_text(page):
    assert said(page, "//h1") == [TITLE] and said(page, "//article/h3") == [f"{NAME} (s0)"]


def test_only_the_matches_name_a_student(page):
    page.get_element_by_id("matches").drop_tree()
    assert "Sample" not in page.text_content() and "样本" not in page.text_content()


def test_the_page_needs_no_other_file(page):
    assert not page.xpath("//script | //link | //*[@src]")
    assert {link[1:] for *_, link, _ in page.iterlinks()} <= set(page.xpath("//@id"))


@pytest.mark.browser
@pytest.mark.parametrize("width", [1200, 500])
def test_the_page_fits_a_browser_and_its_bars_are_to_scale(sitting, chromium, width):  # noqa: F811
    chromium.set_window_size(width, 800)
    chromium.get((sitting[0].grades / "report.html").as_uri())
    assert chromium.execute_script("return document.documentElement.scrollWidth <= innerWidth")
    bars = [bar.rect["height"] for bar in chromium.find_elements("css selector", ".histogram span")]
    assert [8 * bar / max(bars) for bar in bars] == pytest.approx([1, 8, 3], abs=0.05)
    assert chromium.get_log("browser") == []


@pytest.mark.parametrize(
    ("sheets", "options", "words"),
    [
        ("s1,5", {}, "Discrimination needs 10 marked answers"),
        ("s1,5", {"drop": ["1a"]}, "No points were to be had"),
        ("s1,5", {"credit": ["1a"]}, "You gave everyone the same points"),
        ("s1,five or six", {}, "1 answer still to mark"),
        ("\n".join(f"s{n},5" for n in range(12)), {}, "all scored alike"),
    ],
    ids=["alone", "dropped", "credited", "unmarked", "alike"],
)
def test_a_class_that_supports_no_statistics_is_told_why(tmp_path, sheets, options, words):
    course = course_of(tmp_path, questions="triangle.yaml")
    graded(course, f"student,1a\n{sheets}\n", pdf=False, **options)
    (text,) = said(report_of(course), "//main")
    assert words in text and "nan" not in text.split()


def test_a_sheet_with_no_known_paper_is_not_passed_over(tmp_path):
    course = course_of(tmp_path, versions=2, questions="rectangles.yaml")
    graded(course, f"student,version,1a\ns1,?,5\ns2,{course.codes[0]},5\n", pdf=False)
    assert "1 sheet could not be marked" in said(report_of(course), "//main")[0]


def test_a_check_that_was_not_made_does_not_pass_for_a_clean_one(tmp_path, monkeypatch):
    def starved(*_):
        raise ExamgenError("too few draws meet the conditions.")

    monkeypatch.setattr(analysis, "cross_check", starved)
    course = course_of(tmp_path, versions=2, questions="rectangles.yaml")
    graded(course, long_form([(course.run.versions[0], {"1a": "1"})]), pdf=False)
    assert "This check was not made" in said(report_of(course), "//*[@id='matches']")[0]
