import pytest
from PIL import Image, ImageOps

from benchmarks.scans import devices
from tests.marking.scan.piles import Sheet, print_run


def turned(degrees):
    return lambda image, _: image.rotate(degrees, Image.BILINEAR, expand=True, fillcolor=255)


def resized(share):
    return lambda image, _: ImageOps.scale(image, share)


def assert_read_surely(page, sheet):
    assert (page.status, page.paper, page.paper_page) == ("ok", sheet.paper.name, 1)
    assert (page.readings["1b"].text, page.readings["1b"].sure) == ("B", True)
    assert (page.readings["id"].text, page.readings["id"].sure) == ("20481", True)
    assert page.readings["1a"].blank


@pytest.mark.parametrize(
    "device",
    [devices.office_scanner, devices.phone, turned(90), turned(-172), resized(0.5), resized(1.5)],
    ids=["scanner", "phone", "sideways", "upside down", "100 dpi", "300 dpi"],
)
def test_a_page_is_placed_and_read_however_it_lies(printed, device):
    sheet = Sheet(printed, copy=1, answers={"1b": "B", "id": "20481"})
    assert_read_surely(sheet.read(device), sheet)


@pytest.mark.parametrize("torn", [(1,), (3, 4)])
def test_two_codes_are_enough(printed, torn):
    sheet = Sheet(printed, answers={"1b": "B", "id": "20481"}).without_codes(*torn)
    assert_read_surely(sheet.read(devices.office_scanner), sheet)


@pytest.mark.latex
def test_a_page_set_by_latex_is_read(tmp_path):
    run = print_run(tmp_path, engine="latex", versions=1, copies=1)
    sheet = Sheet(run, answers={"1b": "B", "id": "20481"})
    assert_read_surely(sheet.read(devices.office_scanner), sheet)


def test_a_lone_code_places_nothing(printed):
    assert Sheet(printed).without_codes(1, 2, 3).read().status == "only one code"


def test_a_corner_of_another_sheet_places_nothing(printed):
    sheet, below = Sheet(printed), Sheet(printed, copy=1)
    sheet.image.paste(below.image.crop((0, 0, 300, 170)))
    page = sheet.read()
    assert (page.status, page.paper, page.readings) == ("codes of several pages", "", {})


def test_a_page_of_another_run_is_not_taken_for_one_of_this(printed, tmp_path):
    sheet = Sheet(print_run(tmp_path, answer_sheet=True))
    assert sheet.paper.name == Sheet(printed).paper.name
    sheet.run = printed
    assert sheet.read().status == "another run"


def test_a_page_that_is_mostly_hidden_is_not_placed(printed):
    assert Sheet(printed).paint(0, 22, 210, 250).read().status == "not as printed"


def test_a_back_is_blank_only_if_nothing_is_written_on_it(printed):
    back = Sheet(printed).paint(0, 0, 211, 298, shade=245)
    back.paint(9, 100, 5, 5, shade=0).paint(0, 0, 2, 298, shade=90)  # a hole, and a shadow
    assert back.read().status == "blank"
    back.pen(shade=190).write(90, 140, "42")
    assert back.read().status == "no codes"


def test_nothing_is_sure_in_a_coarse_image(printed):
    readings = Sheet(printed).read(resized(0.4)).readings
    assert [item for item, reading in readings.items() if "poor image" in reading.doubts] == [
        "1a",
        "1b",
        "id",
    ]
