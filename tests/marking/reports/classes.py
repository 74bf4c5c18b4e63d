"""Exams for the tests of reports, and ways to read what was written."""

import csv
import io

import lxml.html
import pypdfium2

import examgen
from tests.marking.papers import Course, write

# Each answer has givens of its own, so a fit to one says nothing about the next.
RECTANGLES = """
title: Rectangles
given:
  a: {from: 1, to: 30, step: 0.1, unit: m}
  b: {from: 1, to: 30, step: 0.1, unit: m}
  c: {from: 1, to: 30, step: 0.1, unit: m}
  d: {from: 1, to: 30, step: 0.1, unit: m}
  e: {from: 1, to: 30, step: 0.1, unit: m}
  f: {from: 1, to: 30, step: 0.1, unit: m}
text: They measure {{ a }} by {{ b }}, {{ c }} by {{ d }}, and {{ e }} by {{ f }}.
parts:
  - {ask: Find the first area., steps: [let: A = a*b], answer: A, unit: m^2}
  - {ask: Find the second area., steps: [let: B = c*d], answer: B, unit: m^2}
  - {ask: Find the third area., steps: [let: C = e*f], answer: C, unit: m^2}
"""
JOURNEYS = (
    RECTANGLES.replace("Rectangles", "Journeys")
    .replace("A = a*b", "A = a/b")
    .replace("B = c*d", "B = c/d")
    .replace("C = e*f", "C = e/f")
    .replace(", unit: m^2", "")
    .replace("area", "ratio")
)
SIDES = """
title: Sides
text: Think of a square.
parts:
  - ask: It has how many sides?
    kind: choice
    options:
      - {text: four, correct: true}
      - {text: three, feedback: That is a *triangle*.}
      - {text: five}
"""


def course_of(folder, **options):
    for name, text in {"rectangles": RECTANGLES, "journeys": JOURNEYS, "sides": SIDES}.items():
        write(folder, f"{name}.yaml", text)
    return Course(folder, **options)


def table(*rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def graded(course, text=None, **options):
    files = [write(course.folder, "answers.csv", text)] if text else []
    return examgen.grade(course.run_folder, files, **{"engine": "typst", "jobs": 1} | options)


def long_form(sheets):
    """Submissions from each student's version and answers, as s0, s1, …"""
    rows = [
        (f"s{number}", version.code, item, answer)
        for number, (version, answers) in enumerate(sheets)
        for item, answer in answers.items()
    ]
    return table(("student", "version", "item", "answer"), *rows)


def right_answers(version):
    return {key.item: f"{key.band.value:.4g}" for key in version.keys}


def pdf_text(path):
    document = pypdfium2.PdfDocument(path.read_bytes())
    text = " ".join(page.get_textpage().get_text_range() for page in document)
    document.close()
    return " ".join(text.split())


def report_of(course):
    return lxml.html.fromstring((course.grades / "report.html").read_bytes())


def said(page, path):
    """The words of each element that the XPath finds."""
    return [" ".join(element.text_content().split()) for element in page.xpath(path)]
