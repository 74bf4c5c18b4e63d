"""Small question files for tests, and ways to read what a command wrote."""

import csv
from textwrap import dedent

import pytest
from click.testing import CliRunner

import examgen
from examgen.authoring.loading.exam_reader import load_exam
from examgen.cli import main

CAR = """\
title: Braking car
given:
  m: {from: 900, to: 1800, step: 10, unit: kg}
  v: {from: 50, to: 120, step: 1, unit: km/h}
  mu: {choices: [0.4, 0.55, 0.7]}
  g: 9.8 m/s^2
text: A {{ m }} car skids from {{ v }}, with $\\mu$ = {{ mu }} and $g$ = {{ g }}.
parts:
  - ask: Find the braking force.
    steps:
      - let: F = mu*m*g
    answer: F
    unit: kN
    default: true
  - ask: How far does it skid?
    steps:
      - solve: F*s = m*v^2/2
        for: s
    answer: s
    unit: m
    points: 2
"""


def write(folder, text=CAR, name="q.yaml"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else dedent(text).encode())
    return path


def changed(*pairs, text=CAR):
    """The question with each old text, which must be there, replaced by the new one after it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def one_part(given, *steps, answer="x", unit="", part="", rest=""):
    """A question from YAML flow text: its givens, and a mapping's content for each step."""
    names = [entry.split(":")[0].strip() for entry in given.split(";") if entry]
    return "\n".join(
        [
            "title: Test",
            "given: {" + given.replace(";", ",") + "}",
            "text: Take " + " ".join("{{ " + name + " }}" for name in names),
            "parts:",
            "  - ask: Find it.",
            "    steps: [" + ", ".join("{" + step + "}" for step in steps) + "]",
            f"    answer: {answer}",
            f"    unit: '{unit}'",
            f"    {part}",
            rest,
        ]
    )


def solved(folder, text, **options):
    return examgen.solve(write(folder, text), **{"seed": 1} | options)


def faults(folder, text):
    """Each fault in the file as (line, message and hint)."""
    with pytest.raises(examgen.ExamgenError) as caught:
        load_exam(write(folder, text))
    return [(f.place and f.place.line, f"{f.message} {f.hint}") for f in caught.value.faults]


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def contents(folder):
    files = [path for path in folder.rglob("*") if path.is_file() and path.name != ".lock"]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def key_sheet(run, path, answer=lambda row: row["answer"]):
    """Long submissions in which each version's holder gives `answer` of each row of the key."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["student", "version", "item", "answer"])
        for row in rows(run / "key.csv"):
            student = row["student"] or f"s-{row['version']}"
            writer.writerow([student, row["version"], row["item"], answer(row)])
    return path


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
