"""The problems of an exported run, with each box as the LMS asked for it."""

import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from enum import StrEnum
from typing import Any, NamedTuple

from examgen.questions.version import Problem, Version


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


def is_online(version: Version | None) -> bool:
    return version is not None and any(isinstance(p, OnlineProblem) for p in version.problems)


def variant_of(problem: Problem, position: int) -> Problem:
    """The problem whose numbers the key at this position is for."""
    if isinstance(problem, OnlineProblem) and problem.sources:
        return problem.sources[position]
    return problem


def unmixed(version: Version) -> Version:
    """The version with each problem once for every variant that its parts came from."""
    variants = (
        variant_of(p, position) for p in version.problems for position in range(len(p.keys))
    )
    return replace(version, problems=tuple({id(one): one for one in variants}.values()))


def code_of(drawn: Mapping[int, Mapping[str, str]], problems: int) -> str:
    """Name what a student drew of so many `problems`, given the codes by problem and then by part.

    >>> code_of({1: {"a": "JSHHZ"}, 2: {"a": "JSHHZ", "b": "JSHHZ"}}, 2)
    'JSHHZ'
    >>> code_of({1: {"a": "JSHHZ"}, 3: {"a": "MDXPL", "b": "KTBRW", "c": "KTBRW"}}, 3)
    '1:JSHHZ 3:KTBRW 3a:MDXPL'
    """
    codes = {code for parts in drawn.values() for code in parts.values()}
    if len(codes) == 1 and len(drawn) == problems:
        return codes.pop()
    pieces = []
    for number, parts in sorted(drawn.items()):
        usual = statistics.mode(parts.values())
        pieces.append(f"{number}:{usual}")
        pieces += [f"{number}{label}:{code}" for label, code in parts.items() if code != usual]
    return " ".join(pieces)


def assembled(code: str, versions: Mapping[str, Version]) -> Version | None:
    """Put together the version that `code_of` named. It has no holder. None for any other code."""
    problems = []
    try:
        named = {place: versions[own] for place, own in (p.split(":") for p in code.split())}
        for number in filter(str.isdecimal, named):
            index = int(number) - 1
            keys = named[number].problems[index].keys
            own = [named.get(key.item, named[number]).problems[index] for key in keys]
            problems.append(_mixed(own))
    except (ValueError, LookupError):
        return None
    return Version(code, "", tuple(problems)) if problems else None


def _mixed(variants: Sequence[Problem]) -> Problem:
    """Make one problem of each variant's part in turn. It has the first variant's givens."""
    sources = tuple(one for one in variants if isinstance(one, OnlineProblem))
    if all(one is variants[0] for one in variants):
        return variants[0]
    positions = range(len(sources[0].keys))
    keys = tuple(sources[position].keys[position] for position in positions)
    boxes = tuple(box for position in positions for box in sources[position].boxes_of(position))
    return replace(sources[0], keys=keys, boxes=boxes, sources=sources)
