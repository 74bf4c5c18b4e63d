"""What every figure and chart becomes."""

from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Picture:
    """A finished image at its natural size. Writers shrink it to fit, and never enlarge it."""

    data: bytes
    format: Literal["svg", "png", "jpeg", "pdf"]
    alt: str
    width_mm: float
    height_mm: float
    # The same image as pictures of its size, one over another. Versions share the first, so a
    # writer that stacks them draws it only once.
    layers: tuple["Picture", ...] = field(default=(), compare=False)
