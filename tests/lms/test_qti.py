import pytest

from examgen.documents.blocks import Math
from examgen.lms.writers import WRITERS
from tests.lms import samples
from tests.lms.quiz import unzipped
from tests.lms.read_qti import outcomes, parsed, read_test

pytestmark = pytest.mark.parametrize("to", ["qti21", "qti3"])


def test_the_test_draws_one_variant_of_each_problem_and_picks_from_pools(to):
    test = read_test(WRITERS[to](samples.pool_bank()).data)
    (shuffled,) = test.find("testPart")
    assert shuffled.find("ordering").get("shuffle") == "true"
    first, pool = shuffled.findall("assessmentSection")
    assert pool.find("selection").get("select") == "1"
    problems = [first, *pool.findall("assessmentSection")]
    assert [problem.find("selection").get("select") for problem in problems] == ["1"] * 3
    assert [len(problem.findall("assessmentItemRef")) for problem in problems] == [2] * 3


def test_the_time_limit_is_in_seconds(to):
    assert read_test(WRITERS[to](samples.TANK).data).find("timeLimits").get("maxTime") == "3000"


def test_parts_add_up_and_scoring_again_starts_from_nothing(to):
    files = unzipped(WRITERS[to](samples.TANK).data)
    (item,) = (parsed(data) for name, data in files.items() if name.endswith("-1-1.xml"))
    responses = {"RESPONSE_A": -608, "RESPONSE_B": 4.19e-5, "RESPONSE_F": "laminar"}
    assert outcomes(item, responses | {"SCORE": 4.5})["SCORE"] == 4.5
    assert outcomes(item, {})["SCORE"] == 0


def test_a_chart_is_stored_once(to):
    names = unzipped(WRITERS[to](samples.TANK).data)
    assert sum(name.endswith(".png") for name in names) == 4  # two tanks, the chart, the sketch


def test_an_accent_has_no_attribute_that_the_versions_mathml_lacks(to):
    flow = samples.numeric(5, 4, 6, symbol=(Math(r"\dot{m}"),))
    files = unzipped(WRITERS[to](samples.bank_of(samples.lone(flow))).data)
    (item,) = (data for name, data in files.items() if name.endswith("-1-1.xml"))
    assert b"<mover" in item
    assert to == "qti3" or b"voffset" not in item
