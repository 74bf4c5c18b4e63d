"""Answers in each other's boxes. x² − 7x + 10 has the roots 2 and 5, and its discriminant is 9."""

import pytest

import examgen
from examgen.kinds.registry import KINDS
from tests.lms.readers import READERS, boxes_of
from tests.marking.papers import CHANNEL, Paper, read_rows, write

ROOTS = """
title: Roots
given: {b: 7, c: 10}
text: Take x² − {{ b }}x + {{ c }} = 0.
parts:
  - {ask: Find the discriminant., steps: [let: D = b^2 - 4*c], answer: D}
  - ask: Find both roots.
    steps: [let: q = (b + sqrt(D))/2, let: p = (b - sqrt(D))/2]
    answer: [q, p]
    order: any
  - {ask: Find the ratio of the greater to the less., steps: [let: r = q/p], answer: r}
"""


@pytest.mark.parametrize(
    ("answers", "fixed", "free"),
    [
        ("9 5 2 2.5", "correct correct", "correct correct"),
        ("9 2 5 2.5", "review review", "correct correct"),
        ("9 2 2 2.5", "wrong correct", "correct wrong"),
        ("9 5 5 2.5", "correct wrong", "correct wrong"),
        ("9 2 - 2.5", "review blank", "correct blank"),
        ("9 11 5 2.5", "wrong review", "wrong correct"),
        ("9 11 13 2.5", "wrong wrong", "wrong wrong"),
        ("4 4.5 2.5 1.8", "carried carried", "carried carried"),
        ("4 2.5 4.5 1.8", None, "carried carried"),
    ],
)
def test_boxes_in_a_fixed_order_and_in_any(tmp_path, answers, fixed, free):
    given = dict(zip(("a", "b1", "b2", "c"), answers.split(), strict=True))
    for text, due in ((ROOTS.replace("order: any", ""), fixed), (ROOTS, free)):
        marks = Paper.of(tmp_path, text).mark(**given)
        assert [marks[box].response for box in ("b1", "b2")] == answers.split()[1:3]
        assert due is None or [marks[box].verdict for box in ("b1", "b2")] == due.split()
    assert marks["c"].points == 1


def test_an_lms_is_asked_for_them_in_rising_order(tmp_path):
    path = write(tmp_path, "q.yaml", ROOTS)
    export = examgen.export(path, to="moodle", variants=1, out=f"{tmp_path}/")
    boxes = boxes_of(READERS["moodle"](export.path.read_bytes()), "1", 1, ["a", "b1", "b2", "c"])
    assert (boxes["b1"][1].mark("2"), boxes["b2"][1].mark("5")) == (1, 1)
    assert "rising order" in boxes["b1"][0].html


def test_an_answer_that_breaks_the_marking_costs_nobody_else(tmp_path, monkeypatch):
    kind = KINDS["numeric"]
    mark = kind.mark

    def fragile(batch):
        if any(response.text == "13" for response in batch.responses):
            raise KeyError("unlucky")
        return mark(batch)

    monkeypatch.setattr(kind, "mark", fragile)
    path = write(tmp_path, "q.yaml", CHANNEL)
    run = examgen.generate(path, versions=1, out=tmp_path / "run", pdf=False)
    table = "student,1a,1b,1c\ns1,24,240,12000\ns2,13,240,12000\ns3,30,300,13\n"
    examgen.grade(run.folder, write(tmp_path, "answers.csv", table), pdf=False)
    marks = read_rows(run.folder / "grades" / "marks.csv")
    assert [mark["verdict"] for mark in marks if mark["item"] != "1d"] == [
        *("correct", "correct", "correct"),
        *("review", "correct", "correct"),
        *("wrong", "carried", "review"),
    ]
