"""Every word of examgen's own that a student reads comes from the catalogue.

The pseudo-language turns each letter into a z, and the questions here are worded in q's. So any
other word is a symbol, a unit, what a student typed, or a leak. Its decimal mark is a comma.
"""

import csv
import json
import re
from pathlib import Path

import polib
import pytest
import yaml

import examgen
from examgen import kinds
from examgen.core import languages
from examgen.kinds.registry import KINDS
from examgen.runs.store import load_run
from tests.courses import rows, write
from tests.lms.quiz import Page
from tests.lms.readers import READERS
from tests.papers.typeset.samples import page_texts

NOTATION = {
    "mm",
    "cm",
    "km",
    "kg",
    "kPa",
    "Pa",
    "psi",
    "ft",
    "lbf",
    "mL",
    "sin",
    "ln",
    "exp",
    "sqrt",
    "Re",
    "Im",
}
TEX = re.compile(r"\\\(.*?\\\)|\\\[.*?\\\]")
WORDS_IN_TEX = re.compile(r"\\(?:text|operatorname)\{([^}]*)")

EXAM = """
title: Qq
language: zz
course: Qq
instructor: Qq
date: Qq
duration: 50 qq
instructions: Qq.
notes: [Qq.]
equations: ['$a = b$']
concepts: [Qq]
cover: true
hints: true
both_units: true
grading: {carried: 50%, partial: {within: 10%, credit: 50%}, figures: {least: 2, most: 5}}
questions: [numbers.yaml, roots.yaml, SAMPLES]
"""

NUMBERS = """
title: Qq
given: {a: 3 m, b: 40 cm, p_0: 120 kPa, T_0: 20 degC, g: {value: 9.8 m/s^2, accept: [10 m/s^2]}}
text: Qq {{ a }} {{ b }} {{ p_0 }} {{ T_0 }} {{ g }}.
figure: {file: q.svg}
parts:
  - ask: Qq.
    hint: Qq.
    steps: [{say: Qq., concept: Qq, let: A = a*b}]
    answer: A
    unit: m^2
    default: true
    mistakes: [{say: Qq., instead: A = a*b/3, credit: 50%}]
  - ask: Qq.
    steps: [let: V = A*b/10000, let: F = p_0*A]
    answer: [V, F]
    unit: {V: m^3, F: N}
    mistakes: [{say: Qq., instead: V = A*a/10000}]
  - {ask: Qq., steps: [let: p = p_0*b/a], answer: p, unit: kPa}
  - {ask: Qq., steps: [let: T = T_0*1.1], answer: T, unit: degC}
  - ask: Qq.
    steps: [{let: U = sqrt(g*a), reading: 3%}, let: 'k = if(a > b and not (U < 1 [m/s]), 2, 3)']
    answer: k*U
    unit: m/s
"""

ROOTS = """
title: Qq
given: {a: 3, b: 4, c: 2 m}
variables: {t: {from: 1, to: 2, unit: m}}
text: Qq {{ a }} {{ b }} {{ c }}.
parts:
  - {ask: Qq., steps: [{solve: x^2 + a*x = b, for: x}], answer: x}
  - {ask: Qq., steps: [{solve: [y + w = b, y = a*w], for: [y, w]}], answer: y}
  - {ask: Qq., steps: [{solve: u*exp(u) = b, for: u}], answer: u}
  - {ask: Qq., steps: [{solve: v = ln(b + v), for: v}], answer: v}
  - {ask: Qq., kind: formula, steps: [let: f = c*t^2], answer: f, in_terms_of: [t], unit: m^3}
"""

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9mm" height="9mm"><path d="M0 0L9 9"/></svg>'

# Each goes into every box.
ODD_ANSWERS = [
    *("", "0", "7", "1.2", "1.200000", "-1.2", "1200", "1.25", "0.4", "1,200", "1.200", "1,2"),
    *("1.2 kg", "1.2 m", "12000 cm^2", "1.2 qq", "qq", "qq 1.2", "1.2 qq 3", "1.2; 3", "1/0"),
    *("117.3", "16 psi", "16 kPag", "322.5 K", "49.3 K", "49 C", "49 F", "5%", "1.2 ± 0.1"),
    *("2020-01-02", "=1+2", "1.2*3", "> 1.2", "9" * 400, "9^9^9^9", "?!{", "(", "#N/A"),
    *("A", "B", "A, B", "Z", "t", "2*t^2", "2 t2", "2*s^2", "f = t/2c", "sqrt(-t)", "{3, 4}"),
]
FOLLOWING = [
    {"1a": "2.0", "1b1": "0.00008", "1b2": "240000"},
    {"1a": "2.0", "1b1": "0.0006"},
    {"1a": "0.40", "1b1": "0.000016"},
    {"1a": "1.2", "1b1": "0.00036"},
]


def pseudo(sentence):
    return re.sub(r"(\{\w+\})|[A-Za-z]", lambda found: found[1] or "z", sentence)


def words(text):
    """Runs of two letters or more. In TeX, only those that are set as words."""
    text = TEX.sub(lambda tex: " ".join(["", *WORDS_IN_TEX.findall(tex[0]), ""]), text)
    return set(re.findall("[A-Za-z]{2,}", text))


def values_in(content):
    if isinstance(content, dict):
        content = list(content.values())
    return " ".join(map(values_in, content)) if isinstance(content, list) else str(content)


class Course:
    """The exam, with a part from every sample of every kind, generated and graded."""

    def __init__(self, folder):
        self.folder, self.run = folder, folder / "run"
        paths = (Path(kinds.__file__).with_name(name) / "samples.yaml" for name in KINDS)
        samples = {path.parent.name: yaml.safe_load(path.read_bytes()) for path in paths}
        self.samples = [(name, sample) for name in samples for sample in samples[name]]
        files = [f"kind_{number}.yaml" for number in range(len(self.samples))]
        for file, (name, sample) in zip(files, self.samples, strict=True):
            part = {"ask": "Qq.", "kind": name, **sample["part"]}
            part |= dict.fromkeys({"model", "hint"} & part.keys(), "Qq.")
            question = {"title": "Qq", "given": {"a": "3 m", "b": "4 m"}, "parts": [part]}
            question["variables"] = {name: {"from": 1, "to": 5, "unit": "m"} for name in "xy"}
            question |= sample.get("question", {})
            write(folder, json.dumps(question | {"text": "Qq {{ a }} {{ b }}."}), file)
        for name, text in (("numbers.yaml", NUMBERS), ("roots.yaml", ROOTS), ("q.svg", SVG)):
            write(folder, text, name)
        self.exam = write(folder, EXAM.replace("SAMPLES", ", ".join(files)), "exam.yaml")
        self.others = NOTATION | words(values_in([sample for _, sample in self.samples]))

    def generate(self, **options):
        options = {"versions": 1, "seed": 1, "out": self.run, "jobs": 1} | options
        (self.code,) = examgen.generate(self.exam, **options).codes
        self.others |= words(self.code)

    def grade(self, sheets, **options):
        with (self.folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
            table = csv.DictWriter(file, ["student", *self.items()])
            table.writeheader()
            table.writerows({"student": number} | sheet for number, sheet in enumerate(sheets))
        examgen.grade(self.run, self.folder / "answers.csv", jobs=1, **options)

    def items(self):
        return [key["item"] for key in rows(self.run / "key.csv")]

    def sampled(self, which):
        """A sheet with each sample's right or wrong answer."""
        return {f"{number}a": sample[which] for number, (_, sample) in enumerate(self.samples, 3)}

    def points_in(self, *texts):
        """Each number printed with a decimal point, with the text around it."""
        return [found[0] for text in texts for found in re.finditer(r".{0,30}\d\.\d.{0,30}", text)]

    def leaks(self, *texts):
        """Each stray word, with the text around it."""
        return {
            word: text[max(0, text.find(word) - 30) :][:80]
            for text in texts
            for word in words(text) - self.others
            if not re.fullmatch("[zqQ]*[A-Za-z]?[zqQ]*", word)
        }


@pytest.fixture
def course(tmp_path, monkeypatch):
    """The pseudo-language is added as any other would be: as one file, made from the catalogue."""
    file = polib.pofile(str(languages.FOLDER / "examgen.pot"))
    for entry in file:
        entry.msgstr = (
            "comma" if entry.msgid == "point" else "" if entry.msgctxt else pseudo(entry.msgid)
        )
        entry.msgstr_plural = dict.fromkeys(entry.msgstr_plural, pseudo(entry.msgid_plural))
    file.save(str(tmp_path / "zz.po"))
    monkeypatch.setattr(languages, "FOLDER", tmp_path)
    return Course(tmp_path)


def test_a_word_from_outside_the_catalogue_is_a_leak(course):
    assert list(course.leaks(pseudo("The key is {key}.").format(key="high"))) == ["high"]


def test_paper_solution_and_feedback(course):
    course.generate(engine="typst")
    sheet = course.sampled("wrong") | FOLLOWING[0]
    sheet = {item: str(answer).replace(".", ",") for item, answer in sheet.items()}
    course.grade([sheet], engine="typst", drop=["2a"])
    names = (f"exams/{course.code}.pdf", f"solutions/{course.code}.pdf", "grades/feedback/0.pdf")
    pages = [page for name in names for page in page_texts((course.run / name).read_bytes())]
    assert len(pages) >= 6
    assert course.leaks(*pages) == {}
    assert course.points_in(*pages) == []


@pytest.mark.latex
def test_latex_adds_no_words_of_its_own(course):
    course.exam.write_text(EXAM.replace("numbers.yaml, roots.yaml, SAMPLES", "kind_0.yaml"))
    course.generate(engine="latex")
    pages = page_texts((course.run / "exams" / f"{course.code}.pdf").read_bytes())
    assert len(pages) >= 2
    assert course.leaks(*pages) == {}


def test_a_paper_for_a_scanner(course):
    course.generate(engine="typst", answer_sheet=True, copies=1)
    (path,) = course.run.glob("exams/*-*.pdf")
    assert course.leaks(*page_texts(path.read_bytes())) == {}


def test_the_reasons_of_marks(course):
    course.generate(pdf=False)
    odd = [dict.fromkeys(course.items(), answer) for answer in ODD_ANSWERS]
    sheets = [*odd, *FOLLOWING, course.sampled("right"), course.sampled("wrong")]
    course.grade(sheets, pdf=False, credit=["2a"])
    marks = rows(course.run / "grades" / "marks.csv")
    assert {mark["verdict"] for mark in marks} >= {"carried", "mistake", "review", "override"}
    course.others |= words(" ".join(ODD_ANSWERS))
    assert course.leaks(*{mark["reason"] for mark in marks}) == {}
    unquoted = {re.sub(r'"[^"]*"', "", mark["reason"]) for mark in marks}
    assert course.points_in(*unquoted) == []


def test_the_reasons_for_doubting_a_row(course):
    course.generate(pdf=False)
    lines = ["student,1a,1b1,1b2", "1,1.2,5,6", "1,7,5,6", "2,1,2,5,6", "3,1.2,0.000048"]
    examgen.grade(course.run, write(course.folder, "\n".join(lines), "answers.csv"), pdf=False)
    marks = rows(course.run / "grades" / "marks.csv")
    reasons = {mark["reason"] for mark in marks if mark["verdict"] == "review"}
    course.others |= words(str(course.folder / "answers.csv"))
    assert reasons
    assert course.leaks(*reasons) == {}


@pytest.mark.parametrize("to", READERS)
def test_exports(course, to):
    export = examgen.export(course.exam, to=to, variants=1, seed=1, out=f"{course.folder}/")
    course.others |= words(load_run(export.run).versions[0].code)
    texts = []
    for question in READERS[to](export.path.read_bytes()):
        pages = [Page(question.html), Page(question.feedback)]
        pages += [Page(html) for box in question.boxes for html in (*box.options, *box.messages)]
        texts += [question.name, *(page.text for page in pages)]
        texts += [image["alt"] for page in pages for image in page.images]
    texts = [text for text in texts if text != "instructions"]  # the Canvas reader's own name
    assert len(texts) > 9
    code = load_run(export.run).versions[0].code
    texts = [re.sub(rf"{code}-\w+", "", text) for text in texts]
    assert course.leaks(*texts) == {}
    assert course.points_in(*texts) == []
