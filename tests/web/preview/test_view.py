import os
import re
import threading

import pytest
from lxml import html

import examgen
from examgen.web.preview import live_checks, preview_pages
from examgen.web.preview.view import View

RANGE = "{from: 1, to: 9, step: 0.1, unit: m/s^2}"


def words(markup, path="."):
    found = html.fromstring(f"<div>{markup}</div>").xpath(path)
    return " ".join(" ".join(element.text_content() for element in found).split())


def findings(reply):
    return words("".join(reply["findings"]))


@pytest.fixture
def exam(question):
    text = question.read_text().replace("Pushed", "Pulled")
    question.with_name("other.yaml").write_text(text.replace("2 kg", "4 kg"))
    path = question.with_name("exam.yaml")
    path.write_text("title: Quiz\nquestions: [block, other]\ngrading: {carried: 50%}\n")
    return path


@pytest.mark.parametrize("number", [0, 7, 123456789])
def test_a_draw_is_that_of_solve(question, number):
    acceleration = examgen.solve(question, seed=number).values["a"].value
    paper = words(View(question).draw(number)["html"], "//*[@class='paper student']")
    assert f"gains speed at {acceleration:.1f} m/s²" in paper
    assert "Accept" not in paper


def test_the_spread_has_each_draws_key_and_band(question):
    spreads = View(question).spreads()["spreads"]
    bands = spreads["block:a"]["bands"]
    assert sorted(band[3] for band in bands) == list(range(200))
    for key, low, high, number in bands[::40]:
        force = 2 * examgen.solve(question, seed=number).values["a"].value
        assert (key, low, high) == pytest.approx((force, 0.98 * force, 1.02 * force))
    small = sum(band[0] < 6 for band in bands) / 200
    assert spreads["block:c"]["options"] == pytest.approx((small, 1 - small))


def test_answers_are_marked_by_the_exams_rules(question, exam, edit):
    edit(question, RANGE, "3 m/s^2")
    reply = View(exam).mark(0, {"1a": "12", "1b": "0.12 kJ", "1c": "B", "2a": "<i>$\\x$"})
    marks = {item: words(mark["html"]) for item, mark in reply["marks"].items()}
    assert re.fullmatch(r"mistake 0.5 of 1 point Multiply by .*", marks["1a"])
    assert "<math" in reply["marks"]["1a"]["html"] and "<b>its" not in reply["marks"]["1a"]["html"]
    assert marks["1b"].startswith("carried 1 of 2 points")
    assert marks["2a"].startswith("review") and "<i>" not in reply["marks"]["2a"]["html"]
    assert (reply["total"], reply["maximum"], len(marks)) == (2.5, 8, 4)


def test_every_file_is_watched_and_no_other(question, exam, edit):
    sheet = question.with_name("sheet.yaml")
    sheet.write_text("title: Tables\ntext: Old\n")
    edit(exam, "grading", "attach: sheet\ngrading")
    view = View(exam)
    seen = [view.revision()["revision"]]
    for path, old in ((exam, "Quiz"), (question, "Pushed"), (sheet, "Old")):
        edit(path, old, f"New {path.stem}")
        assert f"New {path.stem}" in words(view.draw(0)["html"])
        seen.append(view.revision()["revision"])
    edit(question.with_suffix(".svg"), "Old", "New")
    assert 'alt="New"' in view.draw(0)["html"]
    seen.append(view.revision()["revision"])
    question.with_name("unused.yaml").write_text("title: Unused")
    question.touch()
    assert len(set(seen)) == 5 and view.revision()["revision"] == seen[-1]


def test_a_replacement_of_the_same_size_and_date_is_seen(question, edit):
    view, before = View(question), question.stat()
    view.revision()
    edit(question, "Pushed", "Pulled")
    os.utime(question, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "Pulled" in view.draw(0)["html"]


def test_a_file_that_is_away_during_a_save_is_no_error(question, monkeypatch):
    view, pauses = View(question), []
    view.revision()
    text = question.read_text()
    question.unlink()

    def pause(_):
        pauses.append(None)
        if len(pauses) in (2, 4):
            question.write_text("" if len(pauses) == 2 else text.replace("Pushed", "Pulled"))

    monkeypatch.setattr("examgen.web.preview.watching.time.sleep", pause)
    assert "Pulled" in view.draw(0)["html"]


def test_a_missing_file_is_seen_when_it_arrives(question):
    for path in (question.with_suffix(".svg"), question):
        view = View(question)
        away = path.rename(path.with_name("away"))
        assert path.name in findings(view.draw(0))
        away.rename(path)
        assert view.draw(0)["findings"] == []


def test_an_error_shows_its_line_as_text(question, exam, edit):
    edit(question, "F = m*a\n", "F = m*aa  # <script>\n")
    reply = View(exam).draw(0)
    assert reply["html"] is None and "block.yaml:12" in findings(reply)
    assert words(reply["findings"][0], "//*[@class='here']") == "12 - let: F = m*aa # <script>"


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "cp1252"])
def test_the_line_is_shown_in_any_encoding(question, encoding):
    text = question.read_text().replace("points: 2", "pionts: 2  # é").replace("\n", "\r\n")
    question.write_bytes(text.encode(encoding))
    assert "pionts: 2" in words(View(question).draw(0)["findings"][0], "//*[@class='here']")


def test_a_draw_with_no_key_is_reported_with_its_numbers(question, edit):
    edit(question, "W = F*s", "W = F*s*sqrt(a/(5 [m/s^2]) - 1)")
    view = View(question)
    number = int(re.search(r"Show draw (\d+)", findings(view.check()))[1])
    with pytest.raises(examgen.ExamgenError, match="not a finite real number"):
        examgen.solve(question, seed=number)
    shown = re.search(r"not a finite real number with .*a = ([\d.]+)", findings(view.draw(number)))
    assert float(shown[1]) < 5


def test_only_the_saved_question_is_checked_again(question, exam, edit, monkeypatch):
    checked = []

    def spy(name, *rest, real=live_checks.check_question):
        checked.append(name)
        return real(name, *rest)

    monkeypatch.setattr(live_checks, "check_question", spy)
    view = View(exam)
    assert view.check()["findings"] == []
    edit(question, "unit: J", "unit: J\n    tolerance: 40%")
    assert re.match(r"Warning .*block\.yaml:17 the band of part b is wider", findings(view.check()))
    assert checked == ["block", "other", "block"]


@pytest.mark.parametrize(
    ("equation", "draws"),
    [("W/s = F", "1,000"), ("W*(1 + ln(1 + W/(F*s))) + W^3/(F*s)^2 = F*s", "100")],
)
def test_a_root_with_no_closed_form_is_checked_on_fewer_draws(question, edit, equation, draws):
    edit(question, "let: W = F*s", f"{{solve: {equation}, for: W}}")
    assert f" in {draws} draws" in View(question).check()["facts"]["block"][0]


def test_a_slow_check_does_not_hold_up_a_reload(question, exam, edit, monkeypatch):
    started, go_on, replies = threading.Event(), threading.Event(), []
    monkeypatch.setattr(live_checks, "check_question", lambda *_: (started.set(), go_on.wait(60)))
    view = View(exam)
    checking = threading.Thread(target=lambda: replies.append(view.check()))
    checking.start()
    started.wait(60)
    edit(question, "Pushed", "Shoved")
    assert "Shoved" in view.draw(0)["html"] and checking.is_alive()
    go_on.set()
    checking.join()
    assert replies == [{"revision": None}]


def test_a_fault_of_our_own_is_shown_too(question, monkeypatch, capsys):
    monkeypatch.setattr(preview_pages, "paper", lambda *_: 1 / 0)
    assert "fault in examgen" in findings(View(question).draw(0))
    assert "ZeroDivisionError" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["exams/pipe_losses_exam", "sheets/moody_chart"])
def test_covers_and_sheets_are_shown(name):
    reply = View(name).draw(0)
    assert reply["findings"] == []
    assert "Moody chart" in words(reply["html"], "//*[@class='sheets']")
    assert ("closed book" in reply["html"]) == name.startswith("exams")
