"""The chart that docs/figures.md declares."""

import re
from pathlib import Path

import pytest

import examgen
from examgen.authoring.loading.exam_reader import load_question
from examgen.documents.pictures import draw_figure

MANUAL = (Path(__file__).parents[3] / "docs" / "figures.md").read_text(encoding="utf-8")


def test_the_sample_is_a_whole_question_with_two_curves(tmp_path):
    file = tmp_path / "pump.yaml"
    file.write_text(re.search(r"```yaml\n(title:.*?)```", MANUAL, re.S)[1], encoding="utf-8")
    assert examgen.solve(file, given={"Q": "40 L/s"}).parts[0].answer == pytest.approx(33)
    (chart,) = load_question(file).figures
    assert draw_figure(chart, {}, "").data.count(b'class="curve"') == 2
