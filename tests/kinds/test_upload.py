"""A manual part whose answer is a file."""

import csv
import zipfile

import pytest

import examgen
from examgen.marking.scan.sample.sample_scans import sample_scan
from tests.courses import write
from tests.papers.typeset.samples import page_texts

SENTENCE = "Hand in your answer as a file."
QUESTION = """\
title: T
given: {n: {from: 1, to: 900}}
text: Take {{ n }}.
parts:
  - {ask: Double it., steps: [let: x = 2*n], answer: x}
  - {ask: Write a script., kind: manual, upload: true, model: It doubles.}
"""


def exported(folder, to, text):
    """The text of all the export's files, and its notes."""
    export = examgen.export(write(folder, text), to=to, variants=1, seed=1, out=f"{folder}/")
    notes = " ".join(map(str, export.notes))
    if not zipfile.is_zipfile(export.path):
        return export.path.read_text(encoding="utf-8"), notes
    with zipfile.ZipFile(export.path) as package:
        return "".join(package.read(name).decode() for name in package.namelist()), notes


@pytest.mark.parametrize(
    ("to", "signs"),
    [
        ("moodle", ["<attachmentsrequired>1<"]),
        ("canvas", [">file_upload_question<"]),
        ("qti21", ['<uploadInteraction responseIdentifier="RESPONSE_B"', 'baseType="file"']),
        ("qti3", ['<qti-upload-interaction response-identifier="RESPONSE_B"', 'type="file"']),
        ("brightspace", ["has_fileupload>yes<"]),
    ],
)
def test_an_export_asks_for_a_file_in_its_own_form(tmp_path, to, signs):
    text, _ = exported(tmp_path, to, QUESTION)
    assert all(sign in text for sign in (SENTENCE, *signs))
    (tmp_path / "essay").mkdir()
    text, _ = exported(tmp_path / "essay", to, QUESTION.replace("upload: true, ", ""))
    assert not any(sign in text for sign in (SENTENCE, *signs))


@pytest.mark.parametrize("to", ["gift", "blackboard"])
def test_other_exports_have_an_essay_and_a_note(tmp_path, to):
    text, notes = exported(tmp_path, to, QUESTION)
    assert SENTENCE in text
    assert "ask for a file" in notes and "essay questions (1b)" in notes


@pytest.mark.parametrize("scan", [False, True])
def test_the_paper_asks_for_a_file_and_leaves_no_room(tmp_path, scan):
    text = QUESTION + "  - {ask: Another., kind: manual, upload: true, model: So.}\n" * 5
    options = {"versions": 1, "seed": 1, "engine": "typst", "scan": scan}
    (code,) = examgen.generate(write(tmp_path, text), out=tmp_path / "run", **options).codes
    pages = page_texts((tmp_path / "run" / "exams" / f"{code}.pdf").read_bytes())
    assert max(page.count(SENTENCE) for page in pages) == 6  # with rooms, three would fit


def test_the_part_is_listed_for_review_though_nothing_was_entered(tmp_path):
    run = tmp_path / "run"
    (code,) = examgen.generate(write(tmp_path, QUESTION), versions=1, out=run, pdf=False).codes
    answers = write(tmp_path, f"student,version,1a,1b\ns1,{code},0,\n", "answers.csv")
    examgen.grade(run, answers, pdf=False)
    with (run / "grades" / "review.csv").open(encoding="utf-8-sig") as rows:
        assert [row["item"] for row in csv.DictReader(rows)] == ["1b"]


@pytest.mark.parametrize("answer_sheet", [False, True])
def test_a_scanned_paper_is_whole_without_the_file(tmp_path, answer_sheet):
    run, pile = tmp_path / "run", tmp_path / "pile.pdf"
    options = {"engine": "typst", "scan": True, "answer_sheet": answer_sheet}
    (code,) = examgen.generate(write(tmp_path, QUESTION), versions=1, out=run, **options).codes
    pile.write_bytes(sample_scan(run, {code: {}}))
    examgen.scan(run, [pile])
    examgen.grade(run, pdf=False)
    with (run / "grades" / "marks.csv").open(encoding="utf-8-sig") as rows:
        found = {row["item"]: (row["verdict"], row["reason"]) for row in csv.DictReader(rows)}
    assert found["1b"] == ("review", "To be marked by the instructor.")


def test_room_to_write_is_refused(tmp_path):
    path = write(tmp_path, QUESTION.replace("upload: true", "upload: true, room: 3 cm"))
    with pytest.raises(examgen.ExamgenError, match="no room to write"):
        examgen.solve(path, seed=1)
