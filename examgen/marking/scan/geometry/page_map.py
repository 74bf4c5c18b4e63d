"""Where each point of the printed page is in a scanned image."""

import math
from dataclasses import dataclass, field
from itertools import product
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from PIL import Image

Points: TypeAlias = NDArray[np.float64]  # a row of x and y for each
Sheet: TypeAlias = tuple[float, float]  # width and height in mm

_POWERS = [(across, down) for across in range(5) for down in range(5 - across)]
_CELL_MM = 21  # a bent page is straightened in cells this small


@dataclass(frozen=True)
class PageMap:
    """A perspective view of a sheet that may be gently bent."""

    sheet: Sheet
    perspective: NDArray[np.float64]  # 3 by 3, from mm to pixels
    bend: NDArray[np.float64] = field(default_factory=lambda: np.zeros((len(_POWERS), 2)))

    @classmethod
    def through(cls, sheet: Sheet, printed: Points, seen: Points, *, flat: bool) -> "PageMap":
        """The best map from printed points to those seen. `flat` allows no perspective."""
        known = np.column_stack([printed, np.ones(len(printed))])
        if flat:
            rows = np.linalg.lstsq(known, seen)[0].T
            return cls(sheet, np.vstack([rows, [0, 0, 1]]))
        nothing = np.zeros_like(known)
        across = np.hstack([known, nothing, -printed * seen[:, :1]])
        down = np.hstack([nothing, known, -printed * seen[:, 1:]])
        entries = np.linalg.lstsq(np.vstack([across, down]), seen.T.ravel())[0]
        return cls(sheet, np.append(entries, 1).reshape(3, 3))

    def to_pixels(self, points: Points) -> Points:
        """Where points of the page, in mm, are in the image."""
        bent = points + self.bend_terms(points) @ self.bend
        projected = np.column_stack([bent, np.ones(len(bent))]) @ self.perspective.T
        pixels: Points = projected[:, :2] / projected[:, 2:]
        return pixels

    def bend_terms(self, points: Points) -> NDArray[np.float64]:
        """The terms of the bend's polynomial at each point, lowest powers of x first."""
        x, y = (2 * points / self.sheet - 1).T
        return np.column_stack([x**across * y**down for across, down in _POWERS])

    @property
    def pixels_per_mm(self) -> float:
        """The image's resolution at the middle of the page, in its coarser direction."""
        middle, *steps = self.to_pixels(
            np.array([[0, 0], [1, 0], [0, 1]]) + np.divide(self.sheet, 2)
        )
        return min(math.dist(middle, step) for step in steps)

    def straighten(self, image: Image.Image, pixels_per_mm: float) -> Image.Image:
        """The page, upright and flat. What the image does not show is white."""
        size = math.ceil(self.sheet[0] * pixels_per_mm), math.ceil(self.sheet[1] * pixels_per_mm)
        shrink = max(1, int(self.pixels_per_mm / pixels_per_mm + 0.1))
        step = round(_CELL_MM * pixels_per_mm)
        cells = [
            (x, y, x + step, y + step)
            for x, y in product(range(0, size[0], step), range(0, size[1], step))
        ]
        corners = np.array(cells)[:, [0, 1, 0, 3, 2, 3, 2, 1]].reshape(-1, 2)
        quads = (self.to_pixels(corners / pixels_per_mm) / shrink).reshape(-1, 8).tolist()
        source = image.reduce(shrink) if shrink > 1 else image
        mesh = list(zip(cells, quads, strict=True))
        return source.transform(
            size, Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=255
        )


def corners_of(width: float, height: float) -> Points:
    """A rectangle's corners, clockwise from the top left."""
    return np.array([[0, 0], [width, 0], [width, height], [0, height]], float)
