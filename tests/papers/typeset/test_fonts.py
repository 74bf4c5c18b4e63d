"""Text in any script prints whole, or the error says which font is lacking."""

import unicodedata

import pypdfium2
import pytest
import typst

from examgen.core.errors import ExamgenError
from examgen.papers.typeset import fonts, typeset
from examgen.papers.typeset.latex.latex_escape import NATIVE
from tests.papers.typeset.samples import document, page_texts, paragraph


@pytest.fixture
def no_system_fonts(monkeypatch):
    def forget():
        fonts.families.cache_clear()
        fonts._prints.cache_clear()

    monkeypatch.setattr(fonts, "font_book", lambda system: typst.Fonts(include_system_fonts=False))
    forget()
    yield
    forget()


def named(name):
    return document(name_lines=(("Name", name),))


@pytest.mark.usefixtures("no_system_fonts")
def test_these_scripts_need_no_font_installed(engine):
    names = ["Пример студента", "Δείγμα φοιτητή", "Sinh viên mẫu", "Örnek Öğrenci", "Vzorový žák"]
    decomposed = [named(unicodedata.normalize("NFD", name)) for name in names]
    for name, pdf in zip(names, typeset(decomposed, engine), strict=True):
        assert name.replace(" ", "") in page_texts(pdf)[0].replace(" ", "")


@pytest.mark.usefixtures("no_system_fonts")
def test_arabic_runs_from_right_to_left_with_no_font_installed(engine):
    (pdf,) = typeset([named("طالب نموذجي")], engine)
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    lefts = {text.get_text_range(i, 1): text.get_charbox(i)[0] for i in range(text.count_chars())}
    assert lefts["ط"] > lefts["ب"] > lefts["ن"] > lefts["ي"]


@pytest.mark.usefixtures("no_system_fonts")
def test_a_missing_font_is_named_with_its_characters(engine):
    with pytest.raises(ExamgenError, match=r"(?s)version K7M2.*学 \(U\+5B66\).*Noto Sans CJK"):
        typeset([named("Sample 学生")], engine)


@pytest.mark.parametrize("name", ["示例学生", "샘플 학생", "नमूना", "ตัวอย่าง"])
def test_other_scripts_print_from_the_system_fonts(engine, name):
    if not fonts._prints(frozenset(name)):
        pytest.skip("this machine has no font for the script")
    assert set(name) <= set(page_texts(typeset([named(name)], engine)[0])[0])


def test_every_character_left_to_pdflatex_is_one_that_it_knows(engine):
    (pdf,) = typeset([document(paragraph(" ".join(NATIVE) + " end"))], engine)
    assert "€ ™ end" in page_texts(pdf)[0]


@pytest.mark.usefixtures("no_system_fonts")
def test_characters_that_are_never_checked_are_in_the_embedded_fonts():
    everything = map(chr, range(0x21, 0x3000))
    assert fonts._prints(frozenset(c for c in everything if not fonts._UNUSUAL.match(c)))
