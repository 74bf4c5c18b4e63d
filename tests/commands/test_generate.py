import itertools
import json
import shutil

import pikepdf
import pypdfium2
import pytest

import examgen
from tests.courses import CAR, changed, contents, key_sheet, one_part, rows, write

ROSTER = "student,name\n007,Sample Student 1\n012,Sample Student 2\n"
ENGINES = ["typst", pytest.param("latex", marks=pytest.mark.latex)]


def generate(folder, text=CAR, roster=None, **options):
    options = {"out": folder / "run", "pdf": False} | options
    if roster:
        options["roster"] = write(folder, roster, "roster.csv")
    else:
        options.setdefault("versions", 3)
    return examgen.generate(write(folder, text), **options)


def refused(folder, said, *arguments, **options):
    before = contents(folder / "run")
    with pytest.raises(examgen.ExamgenError, match=said):
        generate(folder, *arguments, **options)
    assert contents(folder / "run") == before


def pages(path):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]


@pytest.mark.parametrize("engine", ENGINES)
def test_the_pipe_flow_test_from_paper_to_marks(tmp_path, engine):
    folder = tmp_path / "Prüfung 2"
    run = examgen.generate("exams/pipe_flow_test", versions=2, seed=1, out=folder, engine=engine)
    plain = examgen.generate("exams/pipe_flow_test", versions=2, seed=1, out=tmp_path, pdf=False)
    assert (folder / "key.csv").read_bytes() == (plain.folder / "key.csv").read_bytes()
    lengths = []
    for code in run.codes:
        paper = pages(folder / "exams" / f"{code}.pdf")
        for number, text in enumerate(paper, 1):
            assert code in text and f"Page {number} of {len(paper)}" in text
        assert "Solutions" in pages(folder / "solutions" / f"{code}.pdf")[0]
        assert (folder / "tex" / f"{code}.tex").is_file()
        lengths.append(len(paper) + len(paper) % 2)
    assert len(pikepdf.open(folder / "exams.pdf").pages) == sum(lengths)
    automatic = sum(float(row["points"]) for row in rows(folder / "key.csv") if row["answer"]) / 2
    for factors, total in ((itertools.repeat(1), automatic), (itertools.count(-700, -311), 0)):
        sheet = key_sheet(
            folder,
            tmp_path / "a.csv",
            lambda row, k=factors: row["answer"] and next(k) * float(row["answer"]),
        )
        scores = examgen.grade(folder, sheet, pdf=False).scores
        assert [(s.total, s.max) for s in scores] == [pytest.approx((total, 100))] * 2


def test_the_spreadsheets(tmp_path):
    run = generate(tmp_path, roster=ROSTER)
    key = rows(run.folder / "key.csv")
    assert ",".join(key[0]) == "version,student,item,question,answer,unit,low,high,points"
    assert [(r["student"], r["item"], r["unit"], float(r["points"])) for r in key[:2]] == [
        ("007", "1a", "kN", 1),
        ("007", "1b", "m", 2),
    ]
    blank = {"student": "012", "version": run.codes[1], "1a": "", "1b": ""}
    assert rows(run.folder / "responses.csv")[1] == blank


def test_a_chosen_seed_is_stored_and_repeats_the_run(tmp_path):
    first = generate(tmp_path)
    seed = json.loads((first.folder / "run.json").read_text())["seed"]
    again = generate(tmp_path, seed=seed, out=tmp_path / "again")
    assert contents(again.folder) == contents(first.folder)


def test_any_number_of_workers_writes_the_same_files(tmp_path):
    options = {"versions": 24, "seed": 1, "pdf": True, "engine": "typst"}
    one, two = (generate(tmp_path, out=tmp_path / str(n), jobs=n, **options) for n in (1, 2))
    assert contents(one.folder) == contents(two.folder)


def test_a_late_student_changes_nobodys_paper(tmp_path):
    first = generate(tmp_path, roster=ROSTER, pdf=True, engine="typst")
    edited = first.folder / "tex" / f"{first.codes[0]}.tex"
    edited.write_text("edited")
    before = contents(first.folder)
    late = "student,name\n3,Sample Student 3\n7,Sample Student 1\n"
    second = generate(tmp_path, roster=late, pdf=True, engine="typst")
    assert (second.codes[:2], second.added, second.seed) == (first.codes, 1, first.seed)
    after = contents(first.folder)
    assert all(after[name] == data for name, data in before.items() if "/" in name)
    assert after["key.csv"].startswith(before["key.csv"])
    assert "Sample Student 3" in "".join(pages(first.folder / "exams.pdf"))
    assert any("012" in note for note in second.notes)


def test_responses_that_are_being_filled_in_are_kept(tmp_path):
    responses = generate(tmp_path).folder / "responses.csv"
    responses.write_bytes(filled := responses.read_bytes().replace(b",,", b",4.2,", 1))
    run = generate(tmp_path, versions=4)
    assert responses.read_bytes() == filled
    assert [row["version"] for row in rows(run.folder / "responses-from-4.csv")] == [run.codes[3]]


def test_missing_pdfs_are_made_later(tmp_path):
    generate(tmp_path)
    run = generate(tmp_path, pdf=True, engine="typst")
    assert (run.added, len(list(run.folder.glob("*/*.pdf")))) == (0, 6)


def test_a_key_is_not_replaced_without_force(tmp_path):
    generate(tmp_path, seed=1)
    refused(tmp_path, "seed 1, not 2", seed=2)
    refused(tmp_path, "examgen rekey", changed("mu*m*g", "2*mu*m*g"))
    refused(tmp_path, "without a roster", roster=ROSTER)
    (tmp_path / "run" / "run.json").unlink()
    refused(tmp_path, "has a key.csv but no run.json")


def test_force_starts_afresh_and_keeps_the_old_run(tmp_path):
    old = generate(tmp_path, seed=1, pdf=True, engine="typst")
    examgen.grade(old.folder, key_sheet(old.folder, tmp_path / "a.csv"), pdf=False)
    before = contents(old.folder)
    write(old.folder, "mine", "exams/notes.txt")
    generate(tmp_path, seed=2, force=True)
    after = contents(old.folder)
    for name in ("run.json", "key.csv", "grades/scores.csv"):
        assert after[f"history/1/{name}"] == before[name]
    assert not [n for n in after if n.endswith(".pdf") or old.codes[0] in n or n[:6] == "grades"]
    assert after["exams/notes.txt"] == b"mine"


def test_a_moved_run_is_graded_without_its_questions(tmp_path):
    run = generate(tmp_path / "course")
    moved = shutil.move(run.folder, tmp_path / "elsewhere")
    shutil.rmtree(tmp_path / "course")
    graded = examgen.grade(moved, key_sheet(moved, tmp_path / "a.csv"), pdf=False)
    assert [score.total for score in graded.scores] == [3, 3, 3]


def test_repeats_and_broken_draws_are_noted(tmp_path):
    text = one_part("a: {choices: [-1, 4, 9]}", "let: x = sqrt(a)")
    notes = " ".join(generate(tmp_path, text, versions=20, seed=1).notes)
    assert "18 of these repeat" in notes
    assert "not a finite real number" in notes


def test_a_failure_leaves_no_folder(tmp_path):
    with pytest.raises(examgen.ExamgenError):
        generate(tmp_path, CAR + "require: [m < 1 kg]", out=tmp_path / "new" / "run")
    assert not (tmp_path / "new").exists()


def test_the_key_has_no_rounding_noise_and_scores_with_no_tolerance(tmp_path):
    steps = "let: x = a*b", "let: y = a*b/7"
    text = one_part("a: 4.7 kohm; b: 100 uF", *steps, answer="[x, y]", unit="ms")
    run = generate(tmp_path, text + "    tolerance: 0%", versions=1).folder
    assert rows(run / "key.csv")[0]["answer"] == "470"
    assert examgen.grade(run, key_sheet(run, tmp_path / "a.csv"), pdf=False).scores[0].total == 1
