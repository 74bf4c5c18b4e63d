"""What every figure and chart becomes."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Picture:
    """A finished image at its natural size. Writers shrink it to fit, and never enlarge it."""

    data: bytes
    format: Literal["svg", "png", "jpeg", "pdf"]
    alt: str
    width_mm: float
    height_mm: float
