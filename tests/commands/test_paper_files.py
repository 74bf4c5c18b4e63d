"""What `generate` does about papers for scanning, as a run is made and then added to."""

import pypdfium2
import pytest
import zxingcpp

import examgen
from tests.commands.test_generate import ROSTER, pages, refused
from tests.commands.test_generate import generate as generate_without_pdf
from tests.courses import CAR, contents, rows, write

LATE = ROSTER + "015,Sample Student 3\n"


def generate(folder, text=CAR, roster=None, **options):
    options = {"pdf": True, "engine": "typst", "seed": 1} | options
    return generate_without_pdf(folder, text, roster, **options)


def exam_of(folder, keys):
    write(folder, CAR, "car.yaml")
    return f"title: Test\nquestions: [car.yaml]\n{keys}\n"


def first_code(path):
    """The text of the top left code on a paper's first page."""
    image = pypdfium2.PdfDocument(path)[0].render(scale=2).to_pil()
    return zxingcpp.read_barcode(image.crop((0, 0, 300, 125))).text


def stamps(run):
    return {row["paper"]: row["stamp"] for row in rows(run.folder / "papers.csv")}


def test_plain_papers_have_no_layout(tmp_path):
    run = generate(tmp_path, versions=1)
    assert not run.scan
    assert not (run.folder / "boxes.csv").exists()
    assert '"printing"' not in (run.folder / "run.json").read_text()


def test_copies_take_the_versions_in_turn_and_each_has_its_own_codes(tmp_path):
    run = generate(tmp_path, versions=2, copies=3)
    first, second = run.codes
    names = [f"{first}-001", f"{second}-002", f"{first}-003"]
    assert list(stamps(run)) == names
    assert {path.stem for path in (run.folder / "exams").iterdir()} == set(names)
    assert {row["paper"] for row in rows(run.folder / "boxes.csv")} == set(names)
    for name in names:
        assert first_code(run.folder / "exams" / f"{name}.pdf").split()[1:] == [name, "1", "1"]
    fronts = [text for text in pages(run.folder / "exams.pdf") if "Page 1 of" in text]
    for number, (text, code) in enumerate(zip(fronts, (first, second, first), strict=True), 1):
        assert f"Copy {number}" in text and code in text


def test_more_copies_and_versions_leave_the_earlier_ones_alone(tmp_path):
    before = contents(generate(tmp_path, versions=2, copies=3).folder / "exams")
    run = generate(tmp_path, versions=3, copies=5)
    assert before.items() <= contents(run.folder / "exams").items()
    versions = [row["version"] for row in rows(run.folder / "papers.csv")]
    assert versions == [run.codes[index] for index in (0, 1, 0, 2, 0)]
    assert generate(tmp_path, versions=3).copies == 5
    refused(tmp_path, "--copies 6 or more", versions=4)


def test_a_late_student_after_a_rekey_gets_the_same_kind_of_paper(tmp_path):
    run = generate(tmp_path, roster=ROSTER, answer_sheet=True)
    boxes, earlier = (run.folder / "boxes.csv").read_bytes(), stamps(run)
    corrected = CAR.replace("title: ", "title: The ")
    write(tmp_path, corrected)
    assert examgen.rekey(run.folder, engine="typst").kept
    assert (run.folder / "boxes.csv").read_bytes() == boxes
    (run.folder / "exams" / f"{run.codes[0]}.pdf").unlink()
    run = generate(tmp_path, corrected, LATE)
    assert (run.folder / "boxes.csv").read_bytes().startswith(boxes)
    assert earlier.items() < stamps(run).items()
    first, *others = pages(run.folder / "exams" / f"{run.codes[2]}.pdf")
    assert "Answer sheet" in first and "Sample Student 3" in first
    assert "This side is blank" in others[0]
    assert not any("Sample Student" in text for text in others)
    assert {row["page"] for row in rows(run.folder / "boxes.csv")} == {"1"}


def test_a_paper_of_the_same_name_in_another_run_has_another_stamp(tmp_path):
    texts = [CAR, CAR.replace("title: ", "title: The "), CAR.replace("Find", "Seek")]
    runs = [
        generate(tmp_path, text, versions=1, scan=True, out=tmp_path / str(number))
        for number, text in enumerate(texts)
    ]
    assert len({run.codes for run in runs}) == 1
    assert len({stamps(run)[run.codes[0]] for run in runs}) == 3


def test_a_plain_run_is_printed_again_for_scanning(tmp_path):
    plain = generate(tmp_path, versions=2)
    key, papers = (plain.folder / "key.csv").read_bytes(), contents(plain.folder / "exams")
    run = generate(tmp_path, versions=2, copies=2)
    assert (run.folder / "key.csv").read_bytes() == key
    assert contents(run.folder / "history" / "1" / "exams") == papers
    assert {path.stem for path in (run.folder / "exams").iterdir()} == set(stamps(run))


def test_without_pdfs_the_choice_is_kept_for_later(tmp_path):
    run = generate(tmp_path, versions=1, scan=True, pdf=False)
    assert "boxes.csv" in run.notes[0]
    assert not (run.folder / "boxes.csv").exists()
    assert list(stamps(generate(tmp_path, versions=1))) == list(run.codes)


def test_a_deleted_layout_is_made_again(tmp_path):
    run = generate(tmp_path, versions=1, scan=True)
    before = contents(run.folder)
    (run.folder / "boxes.csv").unlink()
    assert "set again" in generate(tmp_path, versions=1).notes[0]
    assert contents(run.folder) == before


@pytest.mark.latex
def test_boxes_never_move_without_a_word(tmp_path):
    run = generate(tmp_path, roster=ROSTER, scan=True)
    earlier, papers = stamps(run), contents(run.folder / "exams")
    renamed = ROSTER.replace("Student 1", "Student One")
    run = generate(tmp_path, roster=renamed, engine="latex")
    assert f"would move the boxes: {run.codes[0]}" in run.notes[0]
    assert (stamps(run), contents(run.folder / "exams")) == (earlier, papers)
    path = run.folder / "exams" / f"{run.codes[0]}.pdf"
    path.unlink()
    assert "will not scan" in generate(tmp_path, roster=renamed, engine="latex").notes[0]
    assert first_code(path).split()[0] == stamps(run)[run.codes[0]] != earlier[run.codes[0]]
    path.unlink()
    assert stamps(generate(tmp_path, roster=renamed)) == earlier


def test_force_keeps_what_is_needed_to_scan_the_old_papers(tmp_path):
    run = generate(tmp_path, versions=1, copies=1)
    boxes, papers = (run.folder / "boxes.csv").read_bytes(), contents(run.folder / "exams")
    run = generate(tmp_path, versions=1, force=True)
    kept = run.folder / "history" / "1"
    assert ((kept / "boxes.csv").read_bytes(), contents(kept / "exams")) == (boxes, papers)
    assert not (run.folder / "boxes.csv").exists()
    assert [path.stem for path in (run.folder / "exams").iterdir()] == list(run.codes)


@pytest.mark.parametrize("key", ["scan", "answer_sheet"])
def test_an_exam_can_ask_for_scanning(tmp_path, key):
    run = generate(tmp_path, exam_of(tmp_path, f"{key}: true"), versions=1, pdf=False)
    source = (run.folder / "tex" / f"{run.codes[0]}.tex").read_text()
    assert run.scan
    assert ("Answer sheet" in source) == (key == "answer_sheet")


@pytest.mark.parametrize(
    ("first", "then", "said"),
    [
        ({"scan": True}, {"answer_sheet": True}, "no answer sheet"),
        ({"scan": True}, {"copies": 5}, "not numbered copies"),
        ({"copies": 3}, {"id_digits": 6}, "has 10 digits"),
        ({}, {"copies": 2}, "too few copies"),
        ({}, {"copies": 0}, "from 1 to 5,000"),
        ({}, {"copies": 3, "id_digits": 15}, "from 1 to 14 digits"),
        ({}, {"id_digits": 6}, "only numbered copies"),
        ({}, {"copies": 3, "roster": ROSTER}, "not for a roster"),
    ],
)
def test_what_cannot_be_printed_is_refused(tmp_path, first, then, said):
    generate(tmp_path, pdf=False, **first)
    refused(tmp_path, said, **then)


def test_a_first_page_with_no_room_for_the_name_is_refused(tmp_path):
    endless = CAR.replace("Braking car", "Braking car " * 150)
    refused(tmp_path, "no room on its first page", endless, scan=True, pdf=True, engine="typst")
