"""The desk in Chromium, from the keyboard alone."""

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from examgen.core.tables.roster import Student
from examgen.marking.scan.scanned import Doubt
from tests.marking.desk.classroom import STUDENTS, Classroom, Tab, unsure

pytestmark = pytest.mark.browser

MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>'
AT_REST = """
    return document.body.dataset.screen && !Number(document.body.dataset.unsent)
        && !document.querySelector("[aria-busy=true]")
        && [...document.images].every((image) => image.complete)
"""


class Page:
    def __init__(self, browser):
        self.browser = browser

    def until(self, holds):
        WebDriverWait(self.browser, 120, 0.02).until(lambda _: holds())

    def press(self, *keys, holding=None):
        """Press keys with no pause between them, and then wait for the desk."""
        actions = ActionChains(self.browser, duration=0)
        if holding:
            actions.key_down(holding).send_keys(*keys).key_up(holding).perform()
        else:
            actions.send_keys(*keys).perform()
        self.rest()

    def rest(self):
        self.until(lambda: self.browser.execute_script(AT_REST))

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.browser.execute_script(script, selector)

    def until_text(self, selector, text):
        self.until(lambda: text in " ".join(self.texts(selector)))

    @property
    def place(self):
        """The screen, and its item."""
        screen = self.browser.execute_script("return document.body.dataset.screen")
        return " ".join([screen, *self.texts(".item .pill")])


@pytest.fixture
def visit(serve_app, chromium):
    def open_desk(room):
        chromium.get_log("browser")
        page = Page(chromium)
        page.app = room.app()
        chromium.get(serve_app(page.app).address)
        page.rest()
        return page

    yield open_desk
    faults = [entry for entry in chromium.get_log("browser") if entry["source"] != "network"]
    chromium.get("about:blank")
    assert faults == []


def by_code(room, ids=STUDENTS):
    """The order in which the desk shows students."""
    return sorted(ids, key=room.papers.get)


def test_a_scanned_class_from_the_first_key_to_the_scores(room, visit):
    first, second, third, fourth = by_code(room)
    room.scan(first, {"1a": unsure(room.right(first)["1a"])})
    room.scan(second, {"1a": unsure("7")})
    room.scan(third, {"1b": room.right(third)["1a"]})
    room.scan(fourth, {"1b": room.right(fourth)["1a"]})
    page = visit(room)
    assert (page.place, len(page.texts(".tile"))) == ("readings 1a", 2)
    page.press(Keys.RIGHT, room.right(second)["1a"], Keys.ENTER, Keys.ENTER)
    assert page.place == "readings 1b"
    page.press(Keys.ENTER)
    assert (page.place, len(page.texts(".tile"))) == ("readings 1a", 2)  # the wrong 1b rest on them
    page.press(Keys.ENTER)
    assert (page.place, page.texts(".badge.group")) == ("marks 1b", ["2 answers"])
    page.until_text(".solution", room.papers[third])
    page.press(Keys.DOWN)
    page.until_text(".solution", room.papers[fourth])
    page.press("y")
    assert "instead" in page.texts("dialog pre")[0]
    page.press(Keys.ESCAPE)
    page.press("h")
    assert page.place == "marks 1e"
    page.press("f", "1", "2", "1", Keys.ENTER, "0", "p", "3,5", Keys.ENTER)
    assert page.place == "finish"
    page.browser.find_element("css selector", "[type=checkbox]").send_keys(" ")
    page.press("w")
    page.until_text(".written", "Graded 4 sheets")
    totals = {row["student"]: float(row["total"]) for row in room.rows("scores.csv")}
    assert [totals[id_] for id_ in by_code(room)] == [10, 8, 5, 8.5]
    assert page.texts("#contents b") == ["1a", "1b", "1c", "1d", "1e"]
    assert page.texts("#settled") == ["20 of 20 boxes settled"]


def test_ink_with_no_reading_is_never_confirmed_as_blank_by_the_screen_s_key(room, visit):
    first, second = by_code(room, ("s1", "s2"))
    for id_ in (first, second):
        room.scan(id_, {"1a": ("", Doubt.UNREAD)})
    page = visit(room)
    page.press(Keys.ENTER)
    assert page.place == "readings 1a" and room.tab().get("steps")["steps"] == []
    page.press(room.right(first)["1a"], Keys.ENTER, Keys.DELETE)
    marks = room.marks()
    assert (marks[first, "1a"], marks[second, "1a"]) == (("correct", 2), ("blank", 0))


def test_a_second_enter_does_not_confirm_a_screen_that_nobody_saw(room, visit):
    for id_ in STUDENTS:
        room.scan(id_, {"1a": unsure("7"), "1b": unsure("7")})
    page = visit(room)
    page.press(Keys.ENTER, Keys.ENTER)
    assert page.place == "readings 1b" and len(room.tab().to_confirm("1b")) == 4


def test_names_help_and_the_whole_page(room, visit):
    room.scan("s1", {"1a": unsure("7")})
    page = visit(room)
    assert "Sample Student" not in page.texts("body")[0]
    page.press("n", holding=Keys.ALT)
    assert page.texts(".who") == ["Sample Student 1 · s1"]
    page.press("?")
    assert "Confirm the whole screen" in page.texts("dialog")[0]
    page.press("?", " ")
    page.until_text("dialog.page", "Page 1")
    page.press(Keys.RIGHT)
    page.until_text("dialog.page", "Page 2")


def test_a_rubric_is_changed_and_undone(room, visit):
    room.scan("s1")
    room.scan("s2")
    page = visit(room)
    page.press("1", "c", "Label it.", Keys.ENTER)
    page.press("r", "3", Keys.ENTER)
    assert page.texts(".score b") == ["3"] and page.texts(".comment") == ["Label it."]
    page.press("a", "Messy", Keys.TAB, "-0.5", Keys.ENTER)
    page.press("3")
    assert page.texts(".score b") == ["2.5"]
    for points in ("3", "3", "2"):
        page.press("z", holding=Keys.CONTROL)
        page.until_text("#saved", "Undid")
        page.rest()
        assert page.texts(".score b") == [points]


def test_a_change_from_another_tab_is_shown_and_not_overwritten(room, visit):
    room.scan("s1")
    page = visit(room)
    Tab(page.app).rule("s1", "1e", "3")
    page.press("1")
    page.until_text("#alerts", "with 3 points")
    assert room.marks()["s1", "1e"] == ("override", 3)


def test_a_paper_is_typed_in_and_read_back(room, visit):
    page = visit(room)
    assert page.place == "typing"
    page.press("student 2", Keys.ENTER)
    page.press(f"{room.force('s2') / 1000:.4g} kN")
    page.until_text(".back", f"correct{room.right('s2')['1a']} N")
    page.press(Keys.ENTER, Keys.ENTER, "a", Keys.ENTER, MARKUP, Keys.ENTER, "3", Keys.ENTER)
    marks = room.marks()
    assert [marks["s2", f"1{letter}"][1] for letter in "abcde"] == [2, 0, 1, 0, 3]
    assert page.texts("h3") == ["Whose paper is it?"]


def test_what_a_student_wrote_stays_text(room, visit):
    room.hand_in({"s1": {**room.right("s1"), "1a": MARKUP}})
    page = visit(room)
    assert page.texts(".said") == [MARKUP] and page.texts("#screen img") == []


def test_the_pile_is_sorted(tmp_path, visit):
    room = Classroom(tmp_path, copies=True)
    room.keep_roster([Student("101", "Sample One"), Student("102", "Sample Two")])
    room.scan(next(iter(room.papers)), grid="999")
    room.scan_stray()
    page = visit(room)
    page.press("x", holding=Keys.ALT)
    page.press("two", Keys.ENTER)
    assert {student for student, _ in room.marks()} == {"102"}
    page.press(Keys.ENTER)
    assert page.place == "marks 1e"
