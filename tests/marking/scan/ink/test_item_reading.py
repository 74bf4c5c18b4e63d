"""Nothing but a firm answer or an untouched box may be sure."""

import pytest

from benchmarks.scans.devices import black_and_white_scanner, office_scanner
from tests.marking.scan.piles import Sheet, trial_model


def cross(pen, bubble):
    x, y, reach = bubble.x + bubble.width / 2, bubble.y + bubble.height / 2, 3.5
    pen.line([(x - reach, y - reach), (x + reach, y + reach)])
    pen.line([(x - reach, y + reach), (x + reach, y - reach)])


IN_AN_EMPTY_BOX = {
    "light pencil": lambda sheet, box: sheet.pen(225).write_in(box, "12.75"),
    "one dot": lambda sheet, box: sheet.pen().write(box.x + 20, box.y + 2, "."),
    "rubbed grey": lambda sheet, box: sheet.paint(box.x + 1, box.y + 1, 50, 10, 225),
    "on the left": lambda sheet, box: sheet.pen().write(box.x - 50, box.y + 3, "12.75"),
    "in the working": lambda sheet, box: sheet.pen().write(60, box.y - 12, "12.75"),
    "covered": lambda sheet, box: sheet.paint(box.x - 1, box.y - 1, 30, 14),
}
ON_BUBBLES = {
    "rubbed out": lambda sheet, bubble: sheet.pen(200).fill(bubble),
    "half rubbed out": lambda sheet, bubble: sheet.pen(135).fill(bubble),
    "crossed": lambda sheet, bubble: cross(sheet.pen(), bubble),
    "cancelled": lambda sheet, bubble: (sheet.pen().fill(bubble), cross(sheet.pen(), bubble)),
    "dotted": lambda sheet, bubble: sheet.pen().write(bubble.x + 1.7, bubble.y - 3, "."),
    "noted beside": lambda sheet, bubble: sheet.pen().write(170, bubble.y, "no"),
}


@pytest.mark.parametrize("mess", list(IN_AN_EMPTY_BOX))
def test_a_messy_box_is_not_blank(printed, mess):
    sheet = Sheet(printed, answers={})
    IN_AN_EMPTY_BOX[mess](sheet, sheet.box("1a"))
    assert not sheet.read(office_scanner).readings["1a"].sure


@pytest.mark.parametrize("mess", list(ON_BUBBLES))
def test_a_messy_bubble_puts_its_item_in_doubt(printed, mess):
    sheet = Sheet(printed)
    ON_BUBBLES[mess](sheet, sheet.box("1b", "C"))
    assert not sheet.read(office_scanner).readings["1b"].sure


def test_firm_bubbles_are_all_given(printed):
    reading = Sheet(printed, answers={"1b": "A, C"}).read(office_scanner).readings["1b"]
    assert (reading.ticked, reading.text, reading.sure) == (("A", "C"), "A, C", True)


def test_writing_waits_for_a_person_if_there_is_no_model(printed):
    reading = Sheet(printed).read().readings["1a"]
    assert (reading.inked, reading.text, reading.doubts) == (True, "", ("unread",))


def test_black_and_white_may_have_lost_pencil(printed):
    page = Sheet(printed, answers={}).read(black_and_white_scanner, black_and_white=True)
    assert page.readings["1a"].doubts == page.readings["1b"].doubts == ("black and white",)


@pytest.mark.parametrize(("filled", "is_sure"), [("B", True), ("A, B", False)])
def test_black_and_white_may_have_lost_the_cross_on_one_of_two_bubbles(printed, filled, is_sure):
    page = Sheet(printed, answers={"1b": filled}).read(black_and_white=True)
    assert page.readings["1b"].sure == is_sure


def test_an_id_with_a_gap_or_two_digits_in_a_column_is_unclear(printed):
    sheet = Sheet(printed, answers={"id": "204"})
    sheet.pen().fill(sheet.box("id.2", "7"))
    sheet.pen().fill(sheet.box("id.5", "1"))
    reading = sheet.read().readings["id"]
    assert (reading.text, reading.sure) == ("2?4?1", False)


@pytest.mark.model
class TestHandwriting:
    @staticmethod
    def read(sheet, item="1a", **options):
        return sheet.read(office_scanner, model=trial_model(), **options).readings[item]

    @pytest.mark.parametrize(
        ("written", "text"), [("-0.0362", "-0.0362"), ("48,5", "48.5"), ("2960", "2960")]
    )
    def test_a_plain_decimal_is_sure(self, printed, written, text):
        reading = self.read(Sheet(printed, answers={"1a": written}))
        assert (reading.text, reading.doubts) == (text, ())

    @pytest.mark.parametrize("written", ["4,250", "3/4", "42 kN", "2.5e-3"])
    def test_anything_else_is_not(self, printed, written):
        assert not self.read(Sheet(printed, answers={"1a": written})).sure

    def test_a_thin_strike_is_seen(self, printed):
        sheet = Sheet(printed, answers={"1a": "48.25"})
        box = sheet.box("1a")
        sheet.pen().line([(box.x + 2, box.y + 6.5), (box.x + 26, box.y + 5.5)], 0.2)
        assert "crossed out" in self.read(sheet).doubts

    def test_a_raised_digit_is_not_taken_for_one_more_digit(self, printed):
        sheet = Sheet(printed, answers={})
        box = sheet.box("1a")
        sheet.pen().write(box.x + 5, box.y + 5, "10")
        sheet.pen().write(box.x + 15, box.y + 2, "3", 3.5)
        assert not self.read(sheet).sure

    def test_a_minus_sign_outside_the_box_is_seen(self, printed):
        sheet = Sheet(printed, answers={"1a": "48.25"})
        box = sheet.box("1a")
        sheet.pen().line([(box.x - 4, box.y + 2), (box.x - 1, box.y + 2)])
        assert "outside" in self.read(sheet).doubts

    def test_a_number_in_black_and_white_may_have_lost_its_strike(self, printed):
        sheet = Sheet(printed, answers={"1a": "48.25"})
        assert self.read(sheet, black_and_white=True).doubts == ("black and white",)

    def test_a_grid_that_contradicts_the_written_id_is_in_doubt(self, printed):
        sheet = Sheet(printed, answers={})
        sheet.pen().write_in(sheet.box("id"), "2058")
        for column, digit in enumerate("2059", 1):
            sheet.pen().fill(sheet.box(f"id.{column}", digit))
        reading = self.read(sheet, "id")
        assert (reading.text, reading.doubts) == ("2059", ("other id",))
