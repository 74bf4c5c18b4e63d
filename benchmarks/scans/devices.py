"""What scanners and phones do to a page, imitated. Pages come in grey at 200 dpi."""

from itertools import product
from random import Random

import numpy as np
from PIL import Image, ImageFilter

PIXELS_PER_MM = 200 / 25.4


def office_scanner(page: Image.Image, chance: Random) -> Image.Image:
    """Any way up, up to 3° askew, off centre, and half the time printed with "fit to page"."""
    return _sensed(_fed(page, chance), chance, blur=chance.uniform(0.4, 0.9), noise=4)


def black_and_white_scanner(page: Image.Image, chance: Random) -> Image.Image:
    """The same, with every pixel made black or white."""
    threshold = chance.uniform(135, 175)
    return office_scanner(page, chance).point(lambda value: 255 * (value > threshold))


def phone(page: Image.Image, chance: Random) -> Image.Image:
    """A curled page on a table, seen at an angle in uneven light."""
    curled = _curled(page, chance.uniform(1, 3) * chance.choice([-1, 1]), chance.random())
    size = round(1.25 * page.width), round(1.2 * page.height)
    sheet = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    shaken = np.array([[chance.uniform(-0.05, 0.05) for _ in "xy"] for _ in sheet])
    seen = (0.09 + 0.82 * sheet + shaken) * size
    view = _perspective(seen, sheet * page.size)
    photo = curled.transform(
        size, Image.Transform.PERSPECTIVE, view, Image.Resampling.BILINEAR, fillcolor=70
    )
    x, y = np.linspace(0, 1, size[0]), np.linspace(0, 1, size[1])[:, np.newaxis]
    shadow = 1 / (1 + np.exp(25 * (x + 0.4 * y - chance.uniform(0, 1))))
    light = (0.95 - 0.4 * (x - chance.random()) ** 2 - 0.2 * y) * (1 - 0.25 * shadow)
    lit = Image.fromarray((np.asarray(photo) * light).astype(np.uint8))
    turned = lit.rotate(chance.choice([0, 0, 90, 180, 270]), expand=True)
    return _sensed(turned, chance, blur=chance.uniform(0.6, 1.2), noise=3)


def _fed(page: Image.Image, chance: Random) -> Image.Image:
    size = chance.choice([1, chance.uniform(0.9, 0.97)])
    small = page.resize((round(size * page.width), round(size * page.height)))
    sheet = Image.new("L", page.size, 255)
    sheet.paste(small, ((page.width - small.width) // 2, (page.height - small.height) // 2))
    shift = [round(chance.uniform(-2, 2) * PIXELS_PER_MM) for _ in "xy"]
    skewed = sheet.rotate(
        chance.uniform(-3, 3), Image.Resampling.BILINEAR, translate=shift, fillcolor=255
    )
    return skewed.rotate(chance.choice([0, 0, 180, 180, 90, 270]), expand=True)


def _sensed(image: Image.Image, chance: Random, blur: float, noise: float) -> Image.Image:
    grain = np.random.default_rng(chance.getrandbits(32)).standard_normal(image.size[::-1], "f")
    soft = np.asarray(image.filter(ImageFilter.GaussianBlur(blur)), "f")
    sensed = 12 + soft * chance.uniform(0.86, 0.96) + noise * grain
    return Image.fromarray(sensed.clip(0, 255).astype(np.uint8))


def _curled(page: Image.Image, depth_mm: float, phase: float) -> Image.Image:
    """Bend the page by up to `depth_mm` away from any flat view of it."""

    def source(x: int, y: int) -> tuple[float, float]:
        u, v = x / page.width, y / page.height
        across = 0.6 * np.sin(np.pi * (1.3 * v + phase)) * np.sin(np.pi * u)
        down = np.sin(np.pi * u) * np.cos(np.pi * (v + phase))
        return x + depth_mm * PIXELS_PER_MM * across, y + depth_mm * PIXELS_PER_MM * down

    step, mesh = 64, []
    for x, y in product(range(0, page.width, step), range(0, page.height, step)):
        corners = (x, y), (x, y + step), (x + step, y + step), (x + step, y)
        mesh.append(((x, y, x + step, y + step), [n for at in corners for n in source(*at)]))
    return page.transform(
        page.size, Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=255
    )


def _perspective(outputs: np.ndarray, inputs: np.ndarray) -> list[float]:
    """Pillow's eight coefficients, from four points of the output and their sources."""
    rows = []
    for (x, y), (u, v) in zip(outputs, inputs, strict=True):
        rows += [[x, y, 1, 0, 0, 0, -x * u, -y * u], [0, 0, 0, x, y, 1, -x * v, -y * v]]
    return np.linalg.solve(rows, inputs.ravel()).tolist()
