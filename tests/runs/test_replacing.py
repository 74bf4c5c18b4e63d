"""`generate --force`: an earlier paper comes back as it was printed, or its code is refused."""

import json
import shutil
from pathlib import Path

import pytest

import examgen
from tests.courses import CAR, changed, key_sheet, one_part, rows, write

ROSTER = "student,name\ns1,Sample Student 1\ns2,Sample Student 2\ns3,Sample Student 3\n"
HEAVIER = changed("from: 900, to: 1800", "from: 2000, to: 3000")
LOSSES = {
    "readable": lambda run: None,
    "cut short": lambda run: write(run, (run / "run.json").read_bytes()[:-200], "run.json"),
    "emptied": lambda run: write(run, "", "run.json"),
    "gone": lambda run: (run / "run.json").unlink(),
}


def generate(folder, text=CAR, roster=ROSTER, **options):
    who = {"roster": write(folder, roster, "roster.csv")} if roster else {}
    options = {"out": folder / "run", "seed": 1, "pdf": False} | who | options
    return examgen.generate(write(folder, text), **options)


def papers(run):
    """Each code with all that its paper prints."""
    versions = json.loads((run / "run.json").read_text())["versions"]
    return {
        version["code"]: [
            (problem["givens"], [(k.get("options"), k.get("fallback")) for k in problem["keys"]])
            for problem in version["problems"]
        ]
        for version in versions
    }


def without_codes(sheet):
    lines = [f"{row['student']},{row['item']},{row['answer']}" for row in rows(sheet)]
    return write(sheet.parent, "\n".join(["student,item,answer", *lines]), "uncoded.csv")


def totals(run, sheet):
    return [score.total for score in examgen.grade(run, sheet, pdf=False).scores]


@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize("change", [{"text": HEAVIER}, {"seed": 2}])
def test_answers_to_replaced_papers_are_refused(tmp_path, loss, change):
    old = generate(tmp_path)
    sheet = key_sheet(old.folder, tmp_path / "a.csv")
    LOSSES[loss](old.folder)
    new = generate(tmp_path, force=True, **change)
    assert not set(new.codes) & set(old.codes)
    assert "3 of the 3 earlier papers are replaced" in " ".join(new.notes)
    with pytest.raises(examgen.ExamgenError, match=r"(?s)--force has replaced.*history/1"):
        totals(new.folder, sheet)
    with pytest.raises(examgen.ExamgenError, match="has no valid version code"):
        totals(new.folder, without_codes(sheet))
    assert totals(new.folder, key_sheet(new.folder, tmp_path / "b.csv")) == [3, 3, 3]


def test_a_class_that_sat_both_printings(tmp_path):
    run = generate(tmp_path).folder
    first = key_sheet(run, tmp_path / "a.csv").read_text().splitlines()
    generate(tmp_path, HEAVIER, force=True)
    second = key_sheet(run, tmp_path / "b.csv").read_text().splitlines()
    sheet = write(tmp_path, "\n".join(first[:3] + second[3:]), "both.csv")
    for folder, marked in ((run, ["s2", "s3"]), (run / "history/1", ["s1"])):
        graded = examgen.grade(folder, sheet, pdf=False)
        assert [(s.student, s.total) for s in graded.scores] == [(id_, 3) for id_ in marked]
        assert sum("was not marked" in note for note in graded.notes) == 3 - len(marked)


def test_no_code_is_needed_once_the_earlier_papers_are_deleted(tmp_path):
    old = generate(tmp_path)
    coded = key_sheet(old.folder, tmp_path / "a.csv")
    generate(tmp_path, HEAVIER, force=True)
    shutil.rmtree(old.folder / "history/1")
    uncoded = without_codes(key_sheet(old.folder, tmp_path / "b.csv"))
    assert totals(old.folder, uncoded) == [3, 3, 3]
    with pytest.raises(examgen.ExamgenError, match="--force has replaced"):
        totals(old.folder, coded)


def test_the_only_version_is_not_assumed_after_it_was_replaced(tmp_path):
    run = generate(tmp_path, roster=None, versions=1).folder
    sheet = without_codes(key_sheet(run, tmp_path / "a.csv"))
    generate(tmp_path, HEAVIER, roster=None, versions=1, force=True)
    with pytest.raises(examgen.ExamgenError, match="has no valid version code"):
        totals(run, sheet)


def test_no_code_is_ever_used_for_two_papers(tmp_path):
    options = {"roster": None, "force": True}
    codes = [*generate(tmp_path, versions=3, **options).codes]
    codes += generate(tmp_path, HEAVIER, versions=1, **options).codes
    codes += generate(tmp_path, changed("9.8 m", "10 m"), versions=1, **options).codes
    codes += generate(tmp_path, changed("9.8 m", "10 m"), roster=None, versions=3).codes[1:]
    assert len(set(codes)) == 7


def test_new_wording_keeps_the_codes_and_needs_none(tmp_path):
    old = generate(tmp_path)
    sheet = without_codes(key_sheet(old.folder, tmp_path / "a.csv"))
    assert generate(tmp_path, changed("skids", "slides"), force=True).codes == old.codes
    assert totals(old.folder, sheet) == [3, 3, 3]


def test_scans_and_the_desks_records_go_to_the_history(tmp_path):
    run = generate(tmp_path).folder
    for name in ("scans/pages.csv", "desk/journal"):
        write(run, "kept", name)
    generate(tmp_path, HEAVIER, force=True)
    for name in ("scans/pages.csv", "desk/journal"):
        assert (run / "history/1" / name).read_text() == "kept"
        assert not (run / name).parent.exists()


@pytest.fixture(params=["format_1_alike", "format_2"])
def stored(tmp_path, request):
    return shutil.copytree(Path(__file__).with_name(request.param), tmp_path / "stored")


def again(stored, **options):
    course = stored / "course"
    options = {"roster": course / "roster.csv", "seed": 1, "out": stored / "run"} | options
    return examgen.generate(course / "exam.yaml", pdf=False, force=True, **options)


@pytest.mark.parametrize("loss", LOSSES)
def test_a_stored_run_comes_back_as_it_was_printed(stored, loss):
    printed = papers(stored / "run")
    LOSSES[loss](stored / "run")
    run = again(stored)
    assert papers(run.folder) == printed
    assert "4 of the 4 earlier papers" in " ".join(run.notes)


def test_with_no_key_left_it_comes_back_with_a_warning(stored):
    printed = papers(stored / "run")
    for name in ("run.json", "key.csv"):
        (stored / "run" / name).unlink()
    run = again(stored)
    assert papers(run.folder) == printed
    assert "Compare one before you mark" in " ".join(run.notes)


@pytest.mark.parametrize("stored", ["format_1_alike"], indirect=True)
def test_a_lost_folder_of_format_1_needs_its_rules_named(stored):
    printed = papers(stored / "run")
    assert "add --drawing-rules 1" in " ".join(again(stored, out=stored / "latest").notes)
    first = again(stored, out=stored / "first", drawing_rules=1)
    assert papers(first.folder) == printed
    assert "Compare one before you mark" in " ".join(first.notes)


@pytest.mark.parametrize("loss", LOSSES)
def test_late_students_come_back_though_they_were_drawn_apart(tmp_path, loss):
    few = one_part("a: {from: 1, to: 7}", "let: x = 2*a")
    for first in (4, 2, 1):
        generate(tmp_path, few, "student\n" + "".join(f"{n}\n" for n in range(first, 8)))
    printed = papers(tmp_path / "run")
    LOSSES[loss](tmp_path / "run")
    generate(tmp_path, few, "student\n1\n2\n3\n4\n5\n6\n7\n", force=True)
    assert papers(tmp_path / "run") == printed


def test_a_rekeyed_run_comes_back_with_the_fallbacks_that_were_printed(tmp_path):
    run = generate(tmp_path, changed("mu*m*g", "2*mu*m*g")).folder
    printed = papers(run)
    write(tmp_path, CAR)
    examgen.rekey(run)
    key = (run / "key.csv").read_bytes()
    LOSSES["gone"](run)
    generate(tmp_path, force=True, seed=None)
    assert (papers(run), (run / "key.csv").read_bytes()) == (printed, key)


def test_a_recovery_with_the_wrong_seed_can_be_tried_again(tmp_path):
    run = generate(tmp_path).folder
    printed = papers(run)
    LOSSES["gone"](run)
    generate(tmp_path, force=True, seed=2)
    assert papers(generate(tmp_path, force=True, out=run / "history/1").folder) == printed
