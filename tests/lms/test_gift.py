import pytest

from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Text
from examgen.kinds.lms_items import Choice, Option
from examgen.lms.moodle import gift
from tests.lms import samples
from tests.lms.read_moodle import read_gift


def ticking(right):
    options = tuple(Option((Text(f"option {n}"),), right=n < right) for n in range(right + 1))
    return samples.bank_of(samples.lone(Choice(options, multiple=True)))


def test_each_part_has_a_category_that_names_its_points():
    groups = [question.group for question in read_gift(gift.write(samples.TANK).data)]
    assert groups[1:5:2] == [
        "$course$/top/Test/1a Tank (1.5 points)",
        "$course$/top/Test/1b Tank (2 points)",
    ]


@pytest.mark.parametrize("right", range(1, 11))
def test_the_right_options_share_the_whole_mark(right):
    ((box,),) = (question.boxes for question in read_gift(gift.write(ticking(right)).data))
    assert (box.kind, box.mark(set(range(right)))) == ("several", 1)


def test_a_share_that_moodle_would_refuse_is_refused_here():
    with pytest.raises(ExamgenError, match="more than 10 right options"):
        gift.write(ticking(11))
