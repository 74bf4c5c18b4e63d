"""Which things Typst measures as one."""

from examgen.papers.typeset.measure import Column
from examgen.papers.typeset.typst.gauges import Gauges

COLUMN = Column(168, 251, 3.88, compact=False)
DEFINED = {"c1": "$x=12$", "c2": "$x=97$", "c3": "$x#h(1em)$", "c4": "$x#h(9em)$"}


def are_one(first, second):
    gauges = Gauges(DEFINED)
    return gauges.height(first, COLUMN) == gauges.height(second, COLUMN)


def test_versions_that_differ_only_in_their_digits_share_a_size():
    assert are_one('para({"It is 4.5 m";c1})', 'para({"It is 7.2 m";c2})')


def test_more_digits_and_other_lengths_are_measured_apart():
    assert not are_one('para("4.5 m")', 'para("14.5 m")')
    assert not are_one("para(c3)", "para(c4)")
    assert not are_one("block(height:10mm)", "block(height:90mm)")


def test_text_that_looks_like_a_variable_stays_text():
    assert not are_one('para("c1")', "para(c1)")
    assert are_one('para("pump c77")', 'para("pump c88")')
