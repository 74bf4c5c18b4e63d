"""The callback by which a long task reports its progress."""

from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[str, int, int], None]
"""Called with the task's name, the amount done and the amount in all."""


def quietly(task: str, done: int, total: int) -> None:
    """Report no progress."""
