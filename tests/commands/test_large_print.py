"""`generate --large-print`: who gets it, what the run remembers, and that it scans."""

import re
from collections import Counter

import pypdfium2
import pytest
from click.testing import CliRunner

import examgen
from examgen.cli import main
from examgen.marking.scan.pile import load_pile
from examgen.marking.scan.sample.sample_scans import sample_scan
from examgen.marking.scan.scanned import ID_ITEM
from tests.commands.test_generate import ENGINES, ROSTER, pages, refused
from tests.commands.test_paper_files import LATE, generate, stamps
from tests.courses import CAR, contents, write
from tests.marking.scan.piles import ANSWERS, QUESTION

SKETCH = "  - {ask: Sketch the speed., kind: manual, draw_on: grid, model: A line.}\n"


def type_size(run, name):
    """The commonest size of type on a paper, in points."""
    sizes = Counter()
    for page in pypdfium2.PdfDocument(run.folder / "exams" / f"{name}.pdf"):
        text = page.get_textpage()
        indexes = (n for n in range(text.count_chars()) if text.get_text_range(n, 1).isalpha())
        sizes.update(round(pypdfium2.raw.FPDFText_GetFontSize(text, n)) for n in indexes)
    return sizes.most_common(1)[0][0]


def are_large(run, names=None):
    return [type_size(run, name) == 18 for name in names or run.codes]


def statement_numbers(run):
    first = pages(run.folder / "exams" / f"{run.codes[1]}.pdf")[0]
    return re.findall(r"\d+(?:\.\d+)?", first.partition("Problem 1")[2].partition("(a)")[0])


@pytest.mark.parametrize("engine", ENGINES)
def test_it_is_the_same_paper_at_18_points(tmp_path, engine):
    usual = generate(tmp_path, roster=ROSTER, engine=engine, out=tmp_path / "usual")
    large = generate(tmp_path, roster=ROSTER, engine=engine, large_print=["012"])
    assert are_large(large) == [False, True]
    assert (large.folder / "key.csv").read_bytes() == (usual.folder / "key.csv").read_bytes()
    assert statement_numbers(large) == statement_numbers(usual) != []
    assert "large]" in (large.folder / "tex" / f"{large.codes[1]}-large.tex").read_text()


def test_it_can_be_asked_of_a_run_and_survives_a_rekey_and_a_late_student(tmp_path):
    run = generate(tmp_path, roster=ROSTER)
    first, second = (f"{code}.pdf" for code in run.codes)
    before = contents(run.folder / "exams")
    arguments = ["generate", str(run.folder), "--large-print", "007", "--engine", "typst"]
    assert "Set again in large print" in CliRunner().invoke(main, arguments).output
    assert are_large(run) == [True, False]
    assert (run.folder / "exams" / second).read_bytes() == before[second]
    assert (run.folder / "history/1/exams" / first).read_bytes() == before[first]
    assert pages(run.folder / "exams.pdf")[0] == pages(run.folder / "exams" / first)[0]
    corrected = CAR.replace("title: ", "title: The ")
    write(tmp_path, corrected)
    examgen.rekey(run.folder, engine="typst")
    (run.folder / "exams" / first).unlink()
    assert are_large(generate(tmp_path, corrected, LATE)) == [True, False, False]


def test_with_no_roster_a_version_is_named_by_its_number_or_its_code(tmp_path):
    codes = generate(tmp_path, large_print=[1], pdf=False).codes
    assert are_large(generate(tmp_path, large_print=codes[2].lower())) == [True, False, True]


def test_asking_without_pdfs_leaves_no_paper_in_the_usual_print(tmp_path):
    generate(tmp_path, versions=1)
    generate(tmp_path, versions=1, large_print="1", pdf=False)
    assert are_large(generate(tmp_path, versions=1)) == [True]


def test_one_numbered_copy_is_enlarged_and_the_others_keep_their_boxes(tmp_path):
    earlier = stamps(generate(tmp_path, versions=1, copies=3))
    run = generate(tmp_path, versions=1, large_print="2")
    assert are_large(run, earlier) == [False, True, False]
    assert [stamps(run)[name] == stamp for name, stamp in earlier.items()] == [True, False, True]
    (note,) = run.notes
    assert "no longer scan" in note


def test_a_large_version_stays_large_when_copies_are_made_of_it(tmp_path):
    generate(tmp_path, versions=2, large_print="2", pdf=False)
    run = generate(tmp_path, versions=2, copies=4)
    assert are_large(run, stamps(run)) == [False, True, False, False]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"roster": ROSTER, "large_print": "007,0012"}, r'(?s)"0012".*Did you mean "012"'),
        ({"roster": ROSTER, "large_print": "1"}, "no paper of this run is for that id"),
        ({"large_print": "4"}, "from 1 to 3"),
        ({"large_print": "1", "versions": None}, "holds no run"),
    ],
)
def test_an_unknown_id_is_refused(tmp_path, options, said):
    refused(tmp_path, said, **options)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("form", [{"scan": True}, {"answer_sheet": True, "copies": 1}])
def test_large_boxes_and_bubbles_are_read_by_the_scanner(tmp_path, engine, form):
    run = generate(tmp_path, QUESTION + SKETCH, versions=1, engine=engine, large_print="1", **form)
    (name,) = stamps(run)
    (tmp_path / "pile.pdf").write_bytes(sample_scan(run.folder, {name: ANSWERS | {"1c": ""}}))
    examgen.scan(run.folder, tmp_path / "pile.pdf", model="none", jobs=1)
    paper = load_pile(run.folder).papers[name]
    readings = paper.readings
    assert [readings[item].inked for item in ("1a", "1c", "1d")] == [True, False, False]
    assert (readings["1b"].text, readings["1b"].sure) == ("B", True)
    if "copies" in form:
        assert paper.pages[1].readings[ID_ITEM].text == ANSWERS["id"]


def test_a_paper_that_has_been_scanned_is_not_set_again(tmp_path):
    run = generate(tmp_path, QUESTION, versions=1, scan=True)
    (tmp_path / "pile.pdf").write_bytes(sample_scan(run.folder, {run.codes[0]: ANSWERS}))
    examgen.scan(run.folder, tmp_path / "pile.pdf", model="none", jobs=1)
    refused(tmp_path, "have been scanned", QUESTION, versions=1, large_print="1")
