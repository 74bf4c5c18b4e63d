import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

import examgen

pytestmark = pytest.mark.browser


class Page:
    def __init__(self, browser):
        self.browser = browser

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def value(self, script):
        return self.browser.execute_script(f"return {script}")

    def until(self, script):
        WebDriverWait(self.browser, 60, 0.05).until(lambda _: self.value(script), script)

    def until_text(self, selector, text):
        self.until(f"document.querySelector({selector!r})?.textContent.includes({text!r})")

    def until_draw(self, number):
        self.until(f"document.querySelector('#page').dataset.draw === '{number}'")

    def box(self, item):
        return self.find(f"input[data-item='{item}']")


@pytest.fixture
def visit(serve, chromium):
    def open_page(source, query=""):
        chromium.get_log("browser")
        chromium.get(serve(source).address + query)
        return Page(chromium)

    yield open_page
    complaints = chromium.get_log("browser")
    chromium.get("about:blank")
    assert complaints == []


def test_typed_answers_are_marked_with_follow_through(visit, question, edit):
    edit(question, "{from: 1, to: 9, step: 0.1, unit: m/s^2}", "3 m/s^2")
    page = visit(question)
    page.until_text("#status", "warning")  # with nothing drawn, every version has the same key
    page.find("#status").click()
    student, solution = page.find(".student").rect, page.find(".solution").rect
    assert student["y"] == solution["y"] and student["x"] + student["width"] <= solution["x"] + 1
    page.box("1a").send_keys("7")
    page.box("1b").send_keys("70 J")
    page.find(".student .option:last-child").click()
    page.until_text("#score", "3 / 4")
    verdicts = page.value("[...document.querySelectorAll('.verdict b')].map(b => b.textContent)")
    assert verdicts == ["wrong", "carried", "correct"]
    assert "1a" in page.find(".carried .reason").text
    page.find("#solutions").click()
    assert not page.find(".solution").is_displayed()


def test_a_save_keeps_the_draw_the_scroll_and_the_typing(visit, question, edit):
    page = visit(question, "?draw=5")
    page.until_draw(5)
    work = f"{20 * examgen.solve(question, seed=5).values['a'].value:g}"
    page.box("1b").send_keys(work, Keys.LEFT)
    page.until_text(".verdict", "correct")
    page.value("scrollTo(0, 450)")
    edit(question, "s: 10 m", "s: 11 m")
    page.until_text(".verdict", "wrong")
    edit(question.with_suffix(".svg"), "Old", "New")
    page.until("document.querySelector('.figure img').alt === 'New'")
    state = (
        "[scrollY, location.search, ...(b => [b.value, b.selectionStart])(document.activeElement)]"
    )
    assert page.value(state) == [450, "?draw=5", work, len(work) - 1]

    edit(question, "F*s", "F*ss")
    page.until_text(".error .here", "W = F*ss")
    assert page.find(".error").is_displayed() and page.find("#status").text == "1 error"
    edit(question, "F*ss", "F*s")
    page.until_text("#status", "Checks pass")
    assert page.value(state) == [450, "?draw=5", work, len(work) - 1]


def test_stepping_through_draws(visit, question):
    page = visit(question)
    page.until_draw(0)
    page.box("1a").send_keys("5")
    page.find("#next").click()
    page.until_draw(1)
    assert page.box("1a").get_attribute("value") == ""
    ActionChains(page.browser).send_keys(Keys.LEFT).perform()
    page.until_draw(0)
    assert page.box("1a").get_attribute("value") == "5"

    page.until_text(".spread figcaption", "2 to 18 N over 200 draws")
    assert "band ±2 %" in page.find(".legend").text
    plot = page.find(".spread svg")
    page.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", plot)
    left = 2 - plot.rect["width"] // 2
    ActionChains(page.browser).move_to_element_with_offset(plot, left, 0).click().perform()
    page.until_text(".student", "at 1.0\u00a0m/s")


def test_a_warning_leads_to_its_draw(visit, question, edit):
    edit(question, "unit: J", "unit: J\n    tolerance: 10 J")
    edit(question, "F*s", "F*s/5")
    page = visit(question, "?draw=5000")
    page.until_text("#status", "warning")
    link = page.find(".warning button")
    link.click()
    page.until_draw(link.get_attribute("data-draw"))
    page.find("#status").click()
    assert not page.find("#findings").is_displayed()


def test_a_file_that_starts_broken_is_shown_once_mended(visit, question, edit):
    edit(question, "points: 2", "pionts: 2")
    page = visit(question)
    page.until_text(".error .hint", "points")
    assert page.find(".error").is_displayed()
    edit(question, "pionts", "points")
    page.until_text(".student h2", "Pushed block")
    assert not page.find("#findings").is_displayed()


def test_an_open_tab_follows_the_next_preview(serve, chromium, question):
    first, page = serve(question), Page(chromium)
    chromium.get(first.address)
    page.until_draw(0)
    first.shutdown()
    first.server_close()
    page.until_text("#status", "Preview stopped")
    other = question.with_name("other.yaml")
    other.write_text(question.read_text().replace("Pushed", "Pulled"))
    serve(other, first.port)
    page.until_text(".student h2", "Pulled block")
    assert page.find(".name").text.endswith("other.yaml")
    chromium.get("about:blank")


def test_browsing_the_bank_by_topic(visit):
    page = visit(None)
    names = "[...document.querySelectorAll('.card:not([hidden]) code')].map(c => c.textContent)"
    page.find("[data-topic='moody chart']").click()
    page.until(f"!{names}.includes('fluids/orifice_meter')")
    on_topic = {entry.name for entry in examgen.list_bank() if "moody chart" in entry.topics}
    assert set(page.value(names)) == on_topic
    page.find("#search").send_keys("SERVICE")
    assert page.value(names) == ["fluids/pipe_aging"]
    page.find(".card:not([hidden])").click()
    page.until_text(".student h2", "in service")
    assert "--from fluids/pipe_aging" in page.find(".copy").text
    page.until_text("#status", "Checks pass")
