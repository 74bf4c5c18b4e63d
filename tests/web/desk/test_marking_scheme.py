"""A problem without its scaffolding, at the desk."""

import pytest
from selenium.webdriver import Keys

import examgen
from examgen.marking.desk.marked_class import MarkedClass
from examgen.web.desk.desk_app import desk_app
from tests.authoring.test_unscaffolding import TANK, grade, run_of
from tests.courses import changed, write
from tests.marking.desk.classroom import Tab
from tests.marking.reports.classes import pdf_text
from tests.web.desk.test_keyboard import Page

PART = "tank:a"


def test_the_scheme_is_ticked_and_the_student_reads_it(tmp_path):
    run = run_of(tmp_path)
    grade(run, "48", "24", "31", "-")
    tab = Tab(desk_app(MarkedClass(run)))
    reply = tab.get("cases", part=PART)
    boxes = {box["student"]: box for case in reply["cases"] for box in case["boxes"]}
    assert {id_: box["waits"] for id_, box in boxes.items()} == {
        "s1": False,
        "s2": True,
        "s3": True,
    }
    assert boxes["s2"]["lines"] == ["Area: A = 12 m²", "V = 24 m³", "t = 48 s"]
    lines, stamp = reply["rubric"]["lines"], reply["rubric"]["stamp"]
    assert [20 * line["share"] for line in lines] == pytest.approx([4, 6, 10])
    tab.post("rule", boxes=[boxes["s2"]], points="", ticks=[lines[1]["id"]], rubric=stamp)
    tab.post("rule", boxes=[boxes["s3"]], points="0")
    tab.post("leave", boxes=[boxes["s1"]])
    assert tab.get("cases", part=PART)["cases"] == []
    graded = examgen.grade(run, engine="typst", jobs=1)
    assert (graded.waiting, [score.total for score in graded.scores]) == (0, [20, 18, 6, 0])
    sheet = pdf_text(graded.folder / "feedback/s2.pdf")
    assert "6 of 20 points" in sheet and sheet.count("✓") == 1 and "[x]" not in sheet


@pytest.mark.browser
def test_the_lines_are_keys_for_a_cause_and_for_a_blank(tmp_path, serve_app, chromium):
    run = run_of(tmp_path, changed("h: 2 m", "h: 2.37 m", "b: 4 m", "b: 4.3 m", text=TANK))
    divided_by_the_depth = f"{3 * 4.3 / 2.37 / 0.5:.4g}"
    grade(run, "-", divided_by_the_depth, divided_by_the_depth)
    page = Page(chromium)
    chromium.get(serve_app(desk_app(MarkedClass(run))).address)
    page.rest()
    assert (page.place, page.texts(".line b")) == ("marks 1a", ["+4", "+6", "+10"])
    assert page.texts(".badge.group") == ["2 answers"]
    page.press("1", "3", Keys.ENTER, "1", "2", Keys.ENTER)
    assert page.place == "finish"
    chromium.get("about:blank")
    assert [score.total for score in examgen.grade(run, pdf=False).scores] == [10, 14, 14]


def test_a_scanned_blank_waits_and_shows_the_working_on_the_page_before(tmp_path):
    entry = "{question: fluids/orifice_meter, scaffold: false}"
    exam = write(tmp_path, f"title: Test\nquestions: [{entry}]", "exam.yaml")
    roster = write(tmp_path, "student,name\ns1,Sample One\n", "roster.csv")
    options = {"seed": 1, "scan": True, "engine": "typst", "jobs": 1}
    run = examgen.generate(exam, roster=roster, out=tmp_path / "run", **options).folder
    examgen.scan(run, [run / "exams.pdf"], model="none", jobs=1)
    tab = Tab(desk_app(MarkedClass(run)))
    ((box,),) = (case["boxes"] for case in tab.get("cases", part="fluids/orifice_meter:a")["cases"])
    assert (box["verdict"], box["waits"], box["page"]) == ("blank", True, 2)
    before, own = (tab.client.get(f"{tab.home}{box[name]}") for name in ("earlierWork", "work"))
    assert before.mimetype == own.mimetype == "image/jpeg" and before.data != own.data
