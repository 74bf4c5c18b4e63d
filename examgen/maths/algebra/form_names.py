"""The names of the forms in `written_forms`, for code that must not wait for SymPy."""

from typing import Literal, TypeAlias

Form: TypeAlias = Literal["factored", "expanded", "fraction"]
