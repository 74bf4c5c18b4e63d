"""Turns an image into how much darker each pixel is than the paper around it."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from scipy import ndimage

Darkness: TypeAlias = NDArray[np.floating[Any]]  # about 0 for paper, and 1 for black
Mask: TypeAlias = NDArray[np.bool_]

_LARGEST_MARK_MM = 17  # anything dark that is wider and higher than this is taken for a shadow


def paper_shade(image: Image.Image, pixels_per_mm: float) -> Image.Image:
    """The brightness that bare paper has at each pixel, with shadows and tinted paper."""
    block = max(1, round(pixels_per_mm))
    coarse = np.asarray(image.reduce(block))
    closed = Image.fromarray(ndimage.grey_closing(coarse, _LARGEST_MARK_MM, mode="nearest"))
    region = (0, 0, image.width / block, image.height / block)
    return closed.resize(image.size, Image.Resampling.BILINEAR, region)


def against_paper(image: Image.Image, shade: Image.Image) -> Darkness:
    """The darkness of an image, where bare paper would have this `shade`."""
    paper: Darkness = np.asarray(shade, np.float32).clip(16)
    return 1 - np.asarray(image, np.float32) / paper


def darkness(image: Image.Image, pixels_per_mm: float) -> Darkness:
    """The darkness of a scanned image."""
    return against_paper(image, paper_shade(image, pixels_per_mm))


def printed_darkness(blank: Image.Image) -> Darkness:
    """The darkness of a rendered page, whose paper is pure white."""
    return 1 - np.asarray(blank, np.float32) / 255


def widened(mask: Mask, pixels: int) -> Mask:
    """A mask grown by this many pixels in every direction, with its corners cut off."""
    grown = mask.copy()
    for step in range(pixels):
        before = grown.copy()
        grown[1:] |= before[:-1]
        grown[:-1] |= before[1:]
        if step % 2:  # every other step also reaches the diagonal neighbours
            before = grown.copy()
        grown[:, 1:] |= before[:, :-1]
        grown[:, :-1] |= before[:, 1:]
    return grown
