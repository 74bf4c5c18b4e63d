"""A run folder keeps its own style file, and later sources still compile beside it."""

import subprocess

import pytest

import examgen
from tests.commands.test_generate import ROSTER, generate
from tests.commands.test_paper_files import LATE
from tests.courses import CAR, write

FIRST_EDITION = b"\\ProvidesPackage{examgen}\n% It has none of today's commands.\n"


@pytest.mark.latex
def test_a_late_students_source_compiles_beside_an_older_style_file(tmp_path):
    tex = generate(tmp_path, roster=ROSTER).folder / "tex"
    (tex / "examgen.sty").write_bytes(FIRST_EDITION)
    late = generate(tmp_path, roster=LATE).codes[2]
    assert (tex / "examgen.sty").read_bytes() == FIRST_EDITION
    for name in (late, f"{late}-solutions"):
        subprocess.run(["pdflatex", "-interaction=batchmode", f"{name}.tex"], cwd=tex, check=True)


def test_an_edited_style_file_serves_late_students_and_outlives_a_rekey(tmp_path):
    run = generate(tmp_path, roster=ROSTER)
    style = run.folder / "tex" / "examgen.sty"
    style.write_bytes(edited := style.read_bytes() + b"% edited\n")
    late = generate(tmp_path, roster=LATE).codes[2]
    write(tmp_path, CAR.replace("title: ", "title: The "))
    assert examgen.rekey(run.folder).kept
    assert style.read_bytes() == edited
    assert r"\usepackage{examgen}" in (style.parent / f"{late}.tex").read_text("utf-8")
