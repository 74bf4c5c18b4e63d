"""The editable sources, and a TeX that is missing, incomplete or stuck."""

import os
import subprocess
import sys

import pytest

from examgen.core import limits
from examgen.core.errors import ExamgenError, Place
from examgen.documents import blocks as m
from examgen.papers.typeset import choose_engine, latex_sources, picture_files, typeset
from examgen.papers.typeset.latex import pdflatex
from tests.papers.typeset.samples import document, page_texts, problem, schematic


@pytest.fixture
def style(tmp_path, monkeypatch):
    """Adds a line to a copy of the style file."""

    def add(line):
        copy = tmp_path / "examgen.sty"
        copy.write_bytes(pdflatex.STYLE.read_bytes() + line.encode())
        monkeypatch.setattr(pdflatex, "STYLE", copy)

    return add


def test_without_tex_auto_is_typst_and_the_sources_are_still_written(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert choose_engine("auto") == "typst"
    with pytest.raises(ExamgenError, match=r"(?s)pdflatex was not found.*--engine typst"):
        choose_engine("latex")
    files = latex_sources({"A": document(problem()), "B": document(problem(solved=True))})
    assert sorted(name.split("/")[0] for name in files) == [
        "A.tex",
        "B.tex",
        "examgen.sty",
        "figures",
    ]


@pytest.mark.latex
def test_with_tex_auto_is_latex():
    assert choose_engine("auto") == "latex"


@pytest.mark.latex
def test_a_lacking_package_is_named(style):
    style(r"\RequirePackage{examgen-absent}")
    assert choose_engine("auto") == "typst"
    with pytest.raises(ExamgenError, match=r"lacks examgen-absent\.sty"):
        choose_engine("latex")


@pytest.mark.latex
def test_a_hanging_tex_is_stopped(style, monkeypatch):
    style(r"\def\spin{\spin}\spin")
    monkeypatch.setattr(limits, "TEX_SECONDS", 0.5)
    with pytest.raises(ExamgenError, match=r"stopped after 0\.5 seconds"):
        typeset([document()], "latex")


@pytest.mark.latex
def test_an_error_in_tex_names_the_question(style):
    style(r"\def\ChosenOption{\absent}")
    with pytest.raises(ExamgenError) as raised:
        typeset(
            [document(problem(1)), document(problem(1), problem(2, solved=True), problem(3))],
            "latex",
        )
    (fault,) = raised.value.faults
    assert fault.place == Place("question_2.yaml", 1)
    assert (
        fault.message == "Problem 2 of version K7M2 cannot be typeset: Undefined control sequence."
    )


@pytest.mark.latex
def test_tex_has_no_shell_and_reads_nothing_outside_its_folder(tmp_path):
    (tmp_path / "private.tex").write_text("private", encoding="utf-8")
    body = (
        rf"\openin1={tmp_path.as_posix()}/private.tex \ifeof1 closed\else open\fi"
        r"\ shell \the\pdfshellescape"
    )
    source = rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    assert "closed shell 0" in page_texts(pdflatex.run(source.encode(), {}).pdf)[0]


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
def test_a_tex_that_crashes_is_passed_over(monkeypatch, tmp_path):
    (tmp_path / "pdflatex").write_text("#!/bin/sh\nexit 3\n", encoding="utf-8")
    (tmp_path / "pdflatex").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    assert choose_engine("auto") == "typst"
    with pytest.raises(ExamgenError, match="status 3"):
        choose_engine("latex")


@pytest.mark.latex
def test_a_source_compiles_alone_in_one_run_to_the_same_pages(tmp_path):
    paper = document(problem(1), problem(2, solved=True), name_lines=(("Name", "Пример"),))
    (tmp_path / "figures").mkdir()
    for name, content in latex_sources({"K7M2": paper}).items():
        (tmp_path / name).write_bytes(content)
    subprocess.run(["pdflatex", "-interaction=batchmode", "K7M2.tex"], cwd=tmp_path, check=True)
    assert page_texts((tmp_path / "K7M2.pdf").read_bytes()) == page_texts(
        typeset([paper], "latex")[0]
    )
    lines = (tmp_path / "K7M2.tex").read_text(encoding="utf-8").splitlines()
    assert "Find the flow rate." in lines
    assert max(map(len, lines)) < 160


@pytest.mark.latex
def test_the_shortcuts_of_a_batch_change_no_byte(tmp_path, monkeypatch):
    cases = m.Math(r"\begin{cases} \mathbf{a} & \text{if } x \\ \frac{1}{2} & y \end{cases}")
    nested = m.Styled("strong", (m.Text("Bold "), m.Styled("emphasis", (m.Text("and "), cases))))
    sized = (m.Heading((nested,)), m.Aside("Note", (nested, cases)), m.Paragraph((cases, nested)))
    content = (*sized, problem(1), problem(2, solved=True), *sized)
    documents = [document(*content, compact=compact) for compact in (False, True, False)]
    quick = typeset(documents, "latex")
    (tmp_path / "shortcuts.tex").write_text("%", encoding="utf-8")
    monkeypatch.setattr(pdflatex, "SHORTCUTS", tmp_path / "shortcuts.tex")
    assert typeset(documents, "latex") == quick


@pytest.mark.latex
def test_figures_are_converted_once_for_the_papers_and_their_sources():
    figure = schematic("Only in this test")
    documents = {name: document(problem(figure=figure), code=name) for name in "AB"}
    before = picture_files._converted.cache_info().misses
    typeset(list(documents.values()), "latex")
    latex_sources(documents)
    assert picture_files._converted.cache_info().misses == before + 1
