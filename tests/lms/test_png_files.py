"""An export's pictures look like their drawings, whoever draws them."""

import io
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from examgen.documents.blocks import Picture
from examgen.lms import png_files
from examgen.lms.png_files import png_of

SVG = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">
<rect width="1" height="2" fill="#c00"/><circle cx="2" cy="1" r="0.8" fill="#06f"/>{}</svg>"""


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("EXAMGEN_CACHE", str(tmp_path / "cache"))


def drawing(more=""):
    return Picture(SVG.format(more).encode(), "svg", "Shapes", 50.8, 25.4)


def test_a_drawing_keeps_its_size_and_its_colours():
    image = Image.open(io.BytesIO(png_of(drawing())))
    assert (image.mode, image.size) == ("P", (288, 144))
    middle = np.asarray(image.convert("RGB"))[72, [0, 144, 287]]
    np.testing.assert_allclose(middle, [(204, 0, 0), (0, 102, 255), (255, 255, 255)], atol=8)


def test_grey_stays_grey_among_many_colours():
    strips = (
        f'<rect x="{n / 25}" y="{y}" width="0.05" height="1" fill="rgb({red},{n * 2},{n * 2})"/>'
        for n in range(100)
        for y, red in enumerate((n * 2, 255))
    )
    image = np.asarray(Image.open(io.BytesIO(png_of(drawing("".join(strips))))).convert("RGB"))
    assert not np.ptp(image[36], axis=1).any()
    assert np.ptp(image[108], axis=1).all()


def test_a_layer_lies_over_the_one_below_without_hiding_it():
    square = '<rect x="3" width="1" height="2"/>'
    top = replace(drawing(), data=(SVG.splitlines()[0] + square + "</svg>").encode())
    image = Image.open(io.BytesIO(png_of(replace(drawing(square), layers=(drawing(), top)))))
    middle = np.asarray(image.convert("RGB"))[72, [0, 144, 287]]
    np.testing.assert_allclose(middle, [(204, 0, 0), (0, 102, 255), (0, 0, 0)], atol=8)


def test_a_drawing_is_kept_unless_it_needs_the_systems_fonts(monkeypatch):
    plain, lettered = drawing(), drawing("<text>水</text>")
    before = png_of(plain), png_of(lettered)
    monkeypatch.setattr(png_files, "_drawn", lambda _: b"drawn again")
    assert (png_of(plain), png_of(lettered)) == (before[0], b"drawn again")


def test_the_file_is_the_same_for_any_number_of_workers(tmp_path, monkeypatch):
    """Each is in a new process, since one that has run Typst starts no workers."""
    monkeypatch.setenv("EXAMGEN_CACHE", "off")
    export = "-m examgen export fluids/orifice_meter --to moodle --variants 14 --seed 1"
    for jobs in "12":
        more = ["--jobs", jobs, "--out", tmp_path / f"{jobs}.xml"]
        subprocess.run([sys.executable, *export.split(), *more], check=True, capture_output=True)
    assert (tmp_path / "1.xml").read_bytes() == (tmp_path / "2.xml").read_bytes()
