"""Every registered kind of answer can be typed, shown, corrected and ruled on at the desk."""

import pytest

from examgen.marking.desk.marked_class import MarkedClass
from examgen.web.desk.desk_app import desk_app
from tests.kinds.test_contract import SAMPLES, Sample
from tests.marking.desk.classroom import Tab


@pytest.mark.parametrize("entry", SAMPLES)
def test_a_box_of_any_kind(tmp_path, entry):
    sample = Sample(tmp_path, *entry)
    code, tab = sample.generate(), Tab(desk_app(MarkedClass(sample.run)))
    right, wrong = str(sample.entry["right"]), str(sample.entry["wrong"])
    verdict = "review" if sample.by_hand else "correct"
    read = tab.post("read-back", version=code, answers={"1a": right})["marks"]["1a"]
    assert read["verdict"] == verdict and (read["readAs"] or read["reason"])

    box = tab.get("paper", student="s1", version=code)["boxes"][0]
    typed = tab.post("confirm", version=code, boxes=[{**box, "text": wrong}])
    part = typed["summary"]["questions"][0]["parts"][0]["id"]
    (box,) = tab.get("cases", part=part, show="all")["cases"][0]["boxes"]
    assert box["text"] == wrong and box["verdict"] != "correct"
    assert "Say what is wanted" in tab.get("solution", version=code, item="1a")["question"]

    (box,) = tab.post("confirm", boxes=[{**box, "text": right}])["boxes"]
    assert box["verdict"] == verdict
    (box,) = tab.post("rule", boxes=[box], points="50%")["boxes"]
    assert box["points"] == box["maximum"] / 2
