import numpy as np
import pikepdf
import pytest
from PIL import Image

from examgen import ExamgenError
from examgen.core import limits
from examgen.marking.scan.sample.sample_scans import scanned_pdf
from examgen.marking.scan.scan_files import files_in, inspect, page_image
from tests.marking.scan.piles import Sheet


@pytest.fixture(scope="module")
def image(printed):
    return Sheet(printed).image.reduce(2)


def last_page(path):
    file = inspect(path)
    return page_image(file, file.pages)


def sixteen_bit(image):
    return Image.fromarray(np.asarray(image).astype(np.uint16) * 257)


def ink_on_nothing(image):
    black = Image.new("L", image.size)
    return Image.merge("LA", (black, image.point(lambda value: 255 - value)))


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("a.JPG", lambda image: image.convert("CMYK")),
        ("a.png", sixteen_bit),
        ("a.png", ink_on_nothing),
        ("a.tif", lambda image: image.convert("RGB")),
        ("a.pdf", lambda image: image.convert("RGB")),
    ],
)
def test_each_format_gives_the_same_greys(tmp_path, image, name, change):
    change(image).save(tmp_path / name)
    fed = last_page(tmp_path / name)
    assert np.abs(np.asarray(fed.image, int) - np.asarray(image)).mean() < 3
    assert not fed.black_and_white


@pytest.mark.parametrize(("name", "mode"), [("a.tif", "1"), ("a.pdf", "1"), ("a.pdf", "L")])
def test_black_and_white_is_noticed(tmp_path, image, name, mode):
    image.point(lambda value: 255 * (value > 160)).convert(mode).save(tmp_path / name)
    assert last_page(tmp_path / name).black_and_white


def test_every_page_of_a_tiff_is_read(tmp_path):
    first, second = Image.new("L", (9, 9), 10), Image.new("L", (9, 9), 200)
    first.save(tmp_path / "a.tif", save_all=True, append_images=[second])
    assert last_page(tmp_path / "a.tif").image.getextrema() == (200, 200)


@pytest.mark.parametrize("name", ["a.pdf", "a.jpg", "a.png", "a.tif"])
def test_a_file_that_is_cut_short_is_refused(tmp_path, image, name):
    path = tmp_path / name
    pages = {"save_all": True, "append_images": [image]} if name == "a.tif" else {}
    image.save(path, **pages)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 5])
    with pytest.raises(ExamgenError, match=f"{name}.*damaged"):
        last_page(path)


def test_a_ruined_picture_in_a_pdf_is_not_a_blank_page(tmp_path, image):
    content = scanned_pdf([image])
    start = content.index(b"\xff\xd8")
    (tmp_path / "a.pdf").write_bytes(content[:start] + bytes(2000) + content[start + 2000 :])
    with pytest.raises(ExamgenError, match="damaged"):
        last_page(tmp_path / "a.pdf")


def test_a_password_is_named(tmp_path):
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(tmp_path / "a.pdf", encryption=pikepdf.Encryption(user="a", owner="b"))
    with pytest.raises(ExamgenError, match="needs a password"):
        inspect(tmp_path / "a.pdf")


@pytest.mark.parametrize("name", ["a.pdf", "a.png"])
@pytest.mark.parametrize(
    ("limit", "message"),
    [("SCAN_PIXELS", "over 0 pixels"), ("SCAN_PAGES", "1 to 0"), ("SCAN_FILE_BYTES", "over 0 MB")],
)
def test_limits(tmp_path, monkeypatch, name, limit, message):
    Image.new("L", (9, 9)).save(tmp_path / name)
    monkeypatch.setattr(limits, limit, 0)
    with pytest.raises(ExamgenError, match=message):
        last_page(tmp_path / name)


def test_a_folder_says_what_it_leaves_out(tmp_path):
    for name in ("b/2.JPG", "a.pdf", "c.heic", ".hidden.png", "store/3.jpg"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    notes = []
    found = files_in(tmp_path, [tmp_path / "store"], notes)
    assert [path.name for path in found] == ["a.pdf", "2.JPG"]
    assert ["c.heic" in note for note in notes] == [True]
