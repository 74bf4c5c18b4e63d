"""What makes one version differ from another."""

import examgen
from tests.courses import write

CHART = """
title: T
given: {k: {from: 1, to: 6, hidden: true}}
text: Look.
figure:
  chart: {x: {label: x, from: 0, to: 1}, y: {label: y, from: 0, to: 6}, curves: [y: top*x]}
parts: [{ask: Read the slope., steps: [let: top = 1*k], answer: top}]
"""
CHOICE = """
title: T
text: Think.
parts: [{ask: Pick., kind: choice, options: [a, b, c, d, e, f, g], answer: a, MORE}]
"""


def notes(folder, text, versions):
    options = {"versions": versions, "seed": 1, "pdf": False, "force": True}
    return " ".join(examgen.generate(write(folder, text), out=folder / "run", **options).notes)


def test_a_figure_alone_makes_versions_differ(tmp_path):
    assert "repeat" not in notes(tmp_path, CHART, 6)
    assert "2 of these repeat" in notes(tmp_path, CHART, 8)


def test_shuffled_options_make_versions_differ(tmp_path):
    assert "repeat" not in notes(tmp_path, CHOICE.replace("MORE", "shuffle: true"), 5)


def test_an_exam_of_fixed_choices_is_not_told_to_widen_its_ranges(tmp_path):
    said = notes(tmp_path, CHOICE.replace("MORE", "shuffle: false"), 5)
    assert "4 of these repeat" in said and "shuffling" in said and "ranges" not in said


def test_check_counts_the_sets_of_options_that_a_pool_gives(tmp_path):
    path = write(tmp_path, CHOICE.replace("MORE", "show: 2"))
    assert examgen.check(path, draws=100, engine="typst")[0].distinct == 6
