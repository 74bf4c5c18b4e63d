"""The problems of an exported run, with each box as the LMS asked for it."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from enum import StrEnum
from typing import Any, NamedTuple

from examgen.questions.version import Problem


class Form(StrEnum):
    NUMBER = "number"
    CHOICE = "choice"
    WORDS = "words"
    ESSAY = "essay"


class Range(NamedTuple):
    """Numbers that are recognised, before any scaling. The first range that holds one decides."""

    value: float
    low: float
    high: float
    credit: float  # a share of 1
    feedback: str


@dataclass(frozen=True, slots=True)
class Box:
    """One answer field of one exported variant."""

    label: str  # "a"; "b1" and "b2" for two boxes under one ask
    position: int  # of the key that it answers, in its problem
    form: Form
    points: float
    guidance: str = ""  # what was said after the ask, such as where to evaluate a formula
    lms_ranges: tuple[Range, ...] = ()  # what the LMS marks a number by, the key's first
    ranges: tuple[Range, ...] = ()  # the same after any rekey; none if it could not be corrected
    power: int = 0  # the number was asked for times ten to this power
    unit: str = ""  # as it was asked for
    options: tuple[tuple[str, ...], ...] = ()  # the ways in which each may come back as text
    credits: tuple[float, ...] = ()  # what the LMS gives for each option alone
    multiple: bool = False
    accepted: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class OnlineProblem(Problem):
    """A problem as it was set in an LMS."""

    boxes: tuple[Box, ...]
    # Where the parts were drawn from different variants: the variant of each key.
    sources: tuple["OnlineProblem", ...] = ()

    def boxes_of(self, position: int) -> list[Box]:
        return [box for box in self.boxes if box.position == position]


def box_record(box: Box) -> dict[str, Any]:
    """A box as JSON, without the fields that have their default."""
    values = ((field, getattr(box, field.name)) for field in fields(Box))
    return {field.name: value for field, value in values if value != field.default}


def restored_box(record: Mapping[str, Any]) -> Box:
    restored = {
        "form": Form(record["form"]),
        "lms_ranges": tuple(Range(*entry) for entry in record.get("lms_ranges", ())),
        "ranges": tuple(Range(*entry) for entry in record.get("ranges", ())),
        "options": tuple(map(tuple, record.get("options", ()))),
        "credits": tuple(record.get("credits", ())),
        "accepted": tuple(record.get("accepted", ())),
    }
    return Box(**{**record, **restored})
