import pytest

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.parser import parse


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("pnorm", "normal_cdf"), ("average", "mean"), ("Sqrt", "sqrt"), ("intergrate", "integrate")],
)
def test_the_error_names_the_nearest_function(typed, meant):
    with pytest.raises(ExamgenError, match=f'Did you mean "{meant}"'):
        parse(f"{typed}(x)")


def test_a_name_of_the_question_is_taken_for_a_product():
    with pytest.raises(ExamgenError, match=r"write cost\*"):
        parse("cost(x + 1)", ["cost"])
