"""Improves a rough map of a page, by finding pieces of the printed page in the scan."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image
from scipy import fft, ndimage

from examgen.documents.page_marks import CODE_FROM_END_MM, CODE_MM
from examgen.marking.scan.geometry.darkness import Darkness, darkness, printed_darkness, widened
from examgen.marking.scan.geometry.page_map import PageMap, Points
from examgen.marking.scan.scanned import PIXELS_PER_MM

_SCALE = 2  # pixels in a mm, while pieces are matched
_PIECE, _REACH = 40, 12  # pixels: a piece is 20 mm square, and is sought up to 6 mm away
_WINDOW = _PIECE + 2 * _REACH
_LEAST_PRINT = 12  # the summed darkness of a piece that is worth seeking
_LEAST_LIKENESS = 0.4
_SETTLED_MM = 0.5
_ROUNDS = 4
_STIFFNESS = 0.002


@dataclass(frozen=True)
class Fit:
    page_map: PageMap
    share: float  # of the printed page's ink that is in the scan, where the map says


def register(image: Image.Image, blank: Image.Image, rough: PageMap) -> Fit:
    """Bend a map until the scanned `image` lies over the `blank` page."""
    printed = printed_darkness(blank.reduce(PIXELS_PER_MM // _SCALE))
    page_map = rough
    for _ in range(_ROUNDS):
        seen = _seen(image, page_map, printed)
        middles, shifts, weights = _piece_shifts(printed, seen)
        terms = page_map.bend_terms(middles)
        wanted = shifts + terms @ page_map.bend
        bend = np.column_stack([_fit(terms, wanted[:, n], weights[:, n]) for n in (0, 1)])
        moved = np.abs(terms @ (bend - page_map.bend)).max(initial=0)
        page_map = replace(page_map, bend=bend)
        if moved < _SETTLED_MM:
            break
    return Fit(page_map, _share_found(printed, seen))


def _seen(image: Image.Image, page_map: PageMap, printed: Darkness) -> Darkness:
    height, width = printed.shape
    straight = page_map.straighten(image, _SCALE)
    return darkness(straight.resize((width, height)), _SCALE)


def _share_found(printed: Darkness, seen: Darkness) -> float:
    """The share of the print that the scan shows, without the codes, which may be torn off."""
    ink = printed > 0.4
    ends = round((CODE_FROM_END_MM + CODE_MM + 1) * _SCALE)
    if ink[ends:-ends].any():
        ink[:ends] = ink[-ends:] = False
    return float(widened(seen > 0.12, 1)[ink].mean()) if ink.any() else 0.0


def _piece_shifts(printed: Darkness, seen: Darkness) -> tuple[Points, Points, Points]:
    """The middle of each piece, how far away it was found, and how sure that is, in x and in y."""
    pieces = sliding_window_view(np.pad(printed, (0, _PIECE - 1)), (_PIECE, _PIECE))
    pieces = pieces[::_PIECE, ::_PIECE]
    rows, columns = np.nonzero(pieces.sum(axis=(2, 3)) > _LEAST_PRINT)
    pieces = pieces[rows, columns]
    padded = np.pad(seen, (_REACH, _REACH + _PIECE))
    windows = sliding_window_view(padded, (_WINDOW, _WINDOW))[rows * _PIECE, columns * _PIECE]
    peaks = np.array([_peak(surface) for surface in _likeness(pieces, windows)]).reshape(-1, 4)
    inked_middles = np.array([ndimage.center_of_mass(p)[::-1] for p in pieces]).reshape(-1, 2)
    middles = np.column_stack([columns, rows]) * _PIECE + inked_middles
    return middles / _SCALE, peaks[:, :2] / _SCALE, peaks[:, 2:]


def _likeness(pieces: Darkness, windows: Darkness) -> Darkness:
    """Each piece's normalised correlation with its window, at each shift."""
    size, shifts = (_WINDOW, _WINDOW), 2 * _REACH + 1
    pieces = pieces - pieces.mean(axis=(1, 2), keepdims=True)
    spectrum = fft.rfft2(windows) * fft.rfft2(pieces, size).conj()
    products = fft.irfft2(spectrum, size)[:, :shifts, :shifts]
    under_piece = np.triu(np.tril(np.ones((shifts, _WINDOW), np.float32), _PIECE - 1))
    sums, squares = (under_piece @ power @ under_piece.T for power in (windows, windows**2))
    spread = np.maximum(squares - sums**2 / _PIECE**2, 0.1)
    own_spread = (pieces**2).sum(axis=(1, 2), keepdims=True) + 0.1
    likeness: Darkness = products / np.sqrt(spread * own_spread)
    return likeness


def _peak(surface: Darkness) -> tuple[float, float, float, float]:
    """The best shift in x and y, and the weight of each. A plain rule fixes only one of them."""
    distance = np.arange(-_REACH, _REACH + 1) ** 2 / _REACH**2
    nearest_preferred = surface - 0.05 * (distance + distance[:, np.newaxis])
    row, column = divmod(int(nearest_preferred[1:-1, 1:-1].argmax()), 2 * _REACH - 1)
    around = surface[row : row + 3, column : column + 3]
    if around[1, 1] < _LEAST_LIKENESS:
        return 0, 0, 0, 0
    (x, x_weight), (y, y_weight) = _summit(*around[1].tolist()), _summit(*around[:, 1].tolist())
    return column + 1 - _REACH + x, row + 1 - _REACH + y, x_weight, y_weight


def _summit(before: float, middle: float, after: float) -> tuple[float, float]:
    """The top of the parabola through three values, and how sharp it is."""
    sharpness = 2 * middle - before - after
    if sharpness < 0.05 or middle < max(before, after):
        return 0, 0
    return (after - before) / (2 * sharpness), min(sharpness, 0.5)


def _fit(
    terms: NDArray[np.float64], shifts: NDArray[np.float64], weights: NDArray[np.float64]
) -> NDArray[np.float64]:
    """The polynomial through the shifts, which ignores ever more firmly those that disagree."""
    stiffness = _STIFFNESS * np.eye(terms.shape[1])
    trust = weights
    for tolerance_mm in (4, 2, 1, 0.5, 0.3, 0.3):
        weighted = terms.T * trust
        fitted = np.linalg.solve(weighted @ terms + stiffness, weighted @ shifts)
        trust = weights / (1 + ((terms @ fitted - shifts) / tolerance_mm) ** 2)
    return fitted.astype(np.float64)
