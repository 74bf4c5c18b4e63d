"""Many sheets' marks as plain columns, which pass quickly from one process to another.

A mark holds its key, and so its whole question. Both processes have those, so only an index goes.
"""

from collections.abc import Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from examgen.questions.mark import Mark
from examgen.questions.version import Key, Version


class PackedMarks(NamedTuple):
    """Each distinct mark once, since students who give the same answer share theirs."""

    keys: Sequence[int]  # by distinct mark: an index among the keys of the sheets' versions
    columns: Sequence[Sequence[Any]]  # the other fields of `Mark`, in its order
    order: Sequence[int]  # for each mark of each sheet in turn: which distinct mark it is


def packed(sheets: Sequence[Sequence[Mark]], versions: Sequence[Version]) -> PackedMarks:
    """Pack the marks of at least one sheet. `versions` has each sheet's own."""
    marks = list(chain.from_iterable(sheets))
    identities = list(map(id, marks))
    distinct = dict(zip(identities, marks, strict=True))
    places = dict(zip(distinct, range(len(distinct)), strict=True))
    keys, *columns = zip(*distinct.values(), strict=True)
    key_places = {id(key): place for place, key in enumerate(_keys_of(versions))}
    return PackedMarks(
        [key_places[id(key)] for key in keys], columns, [places[one] for one in identities]
    )


def unpacked(marks: PackedMarks, versions: Sequence[Version]) -> list[tuple[Mark, ...]]:
    """Each sheet's marks again, with the keys of this process's `versions`."""
    keys = map(_keys_of(versions).__getitem__, marks.keys)
    distinct = list(map(Mark._make, zip(keys, *marks.columns, strict=True)))
    in_order = map(distinct.__getitem__, marks.order)
    sizes = {id(version): len(version.keys) for version in _distinct(versions)}
    return [tuple(islice(in_order, sizes[id(version)])) for version in versions]


def _distinct(versions: Sequence[Version]) -> list[Version]:
    return list({id(version): version for version in versions}.values())


def _keys_of(versions: Sequence[Version]) -> list[Key]:
    return [key for version in _distinct(versions) for key in version.keys]
