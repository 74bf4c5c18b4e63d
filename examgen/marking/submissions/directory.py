"""Finding the student or the version that a row means, after typing and spreadsheets."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from functools import cache, cached_property

from examgen.core.tables.identity import ID_ROLES, folded, plain_id, role_of, ungrouped
from examgen.core.tables.personal_names import name_key
from examgen.core.tables.roster import Student
from examgen.questions.version import Version

_THOUSANDS_OR_DECIMALS = re.compile(r"\d{1,3}\.000")
MOST_TO_COMPARE = 3000  # beyond this, only slips of one character get a suggestion


class Directory:
    """Students by their id, by any other id that the roster gave them, and by name."""

    def __init__(self, students: Iterable[Student]) -> None:
        self.by_id = {student.id: student for student in students}

    def find(self, text: str) -> Sequence[Student]:
        """Return the students who fit `text` best. More than one means that it is ambiguous."""
        if text in self.by_id:
            return (self.by_id[text],)
        text = plain_id(text).casefold()
        tried = [
            ("id", text),
            ("other", text),
            ("without zeros", ungrouped(text).lstrip("0")),
            ("other", text.partition("@")[0]),
            ("mailbox", text),
            ("name", name_key(text)),
        ]
        found = next((self._index[key] for key in tried if key[1] and key in self._index), {})
        if _THOUSANDS_OR_DECIMALS.fullmatch(text):
            found = found | self._index.get(("without zeros", text.removesuffix(".000")), {})
        return list(found.values())

    def with_zeros(self, id_: str) -> Sequence[Student]:
        """Return the students whose ids become this one when they lose their leading zeros."""
        return self._padded.get(id_, ())

    def nearest(self, text: str) -> str | None:
        return self._speller.nearest(text)

    @cached_property
    def _padded(self) -> dict[str, list[Student]]:
        padded = defaultdict(list)
        for id_, student in self.by_id.items():
            if id_.isdigit() and id_[0] == "0" and id_.strip("0"):
                padded[id_.lstrip("0")].append(student)
        return dict(padded)

    @cached_property
    def _speller(self) -> "Speller":
        return Speller(self.by_id)

    @cached_property
    def _index(self) -> dict[tuple[str, str], dict[str, Student]]:
        index: dict[tuple[str, str], dict[str, Student]] = defaultdict(dict)
        role = cache(role_of)
        for student in self.by_id.values():
            others = [plain_id(v) for h, v in student.columns.items() if role(h) in ID_ROLES]
            keys = [("id", student.id.casefold()), ("name", name_key(student.name))]
            for text in map(str.casefold, [student.id, *student.former_ids, *others]):
                keys += [("other", text), ("mailbox", text.partition("@")[0])]
                if (digits := ungrouped(text)).isdigit():
                    keys.append(("without zeros", digits.lstrip("0")))
            for key in keys:
                index[key][student.id] = student
        return dict(index)


class Versions:
    """Versions by their code, whatever its case and spacing."""

    def __init__(self, versions: Sequence[Version]) -> None:
        self.by_holder = {version.holder: version for version in versions}
        self._by_code = {version.code: version for version in versions}
        self._by_folded = {folded(version.code): version for version in versions}
        self.only = versions[0] if len(versions) == 1 else None

    def find(self, code: str) -> Version | None:
        return self._by_code.get(code) or self._by_folded.get(folded(code))

    def nearest(self, code: str) -> str | None:
        return self._speller.nearest(code)

    @cached_property
    def _speller(self) -> "Speller":
        return Speller(self._by_code)


class Speller:
    """Suggests the known word nearest to a mistyped one."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = {word.casefold(): word for word in words}
        self._by_remainder: dict[str, list[str]] = defaultdict(list)
        for word in self._words:
            for remainder in _remainders(word):
                self._by_remainder[remainder].append(word)

    def nearest(self, text: str) -> str | None:
        text = text.casefold()[:100]
        near = {word for rest in _remainders(text) for word in self._by_remainder.get(rest, ())}
        among = near or (self._words if len(self._words) <= MOST_TO_COMPARE else ())
        best = get_close_matches(text, sorted(among), n=1, cutoff=0.0 if near else 0.6)
        return self._words[best[0]] if best else None


def _remainders(word: str) -> Iterator[str]:
    """Yield the word, whole and less each letter. Words one slip apart have one in common."""
    yield word
    yield from (word[:cut] + word[cut + 1 :] for cut in range(len(word)))
