"""Which item a column heading, or a cell of an `item` column, refers to."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.core.tables.identity import folded
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.other_languages import translations
from examgen.maths.responses.spelling import plainly
from examgen.maths.responses.unit_ratios import Conversion
from examgen.maths.units.definitions import Unit
from examgen.questions.version import Version
from examgen.runs.run import Run

_NUMBERED = re.compile(
    r"(?:(?:answer|response|ans)(?: to| for)?[ _]*)?"
    r"(?:question|problem|prob|item|task|q|p)?[ ._#-]*"
    r"0*(?P<number>[1-9]\d{0,2})(?:[.,]0$)?"
    # In "1. A pump lifts…" the A is a word.
    r"(?:[ ._:,-]*(?:part ?)?[(\[]?(?!(?<= )(?-i:[AI]) \w)(?P<letter>[a-z])(?![^\W\d_])[)\]]?"
    r"(?:[._(-]?(?P<box>[1-9])\)?)?)?(?![^\W_]|[.,/-]\d)(?P<rest>.*)",
    re.IGNORECASE | re.DOTALL,
)
_WORD_THEN_NUMBER = re.compile(r"[^\W\d_]{4,20}[ _]?\d")
_NUMBER_AT_END = re.compile(r"[(\[]\s*(q?\d{1,3}[a-z]\d?)\s*[)\]]$", re.IGNORECASE)
_BRACKETS_AT_END = re.compile(
    r"(.*?\S)\s*[(\[](?:in )?((?:[^()\[\]]|\([^()]*\)){1,20})[)\]]", re.DOTALL
)
_NOT_AN_ANSWER = re.compile(
    r"^(?:points|feedback) - |\[(?:score|feedback)\]$|^right answer"
    r"|\d[a-z]?\)?\W*_?(?:scores?|points|pts|marks?|max|comments?|feedback|grade|key)$",
    re.IGNORECASE,
)
_PLACEHOLDER = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\$[^$]*\$")
_SHORTEST_TITLE = 10  # letters: a shorter wording could be part of any heading


@dataclass(frozen=True)
class Layout:
    """The items of the versions that have the same questions in the same order."""

    parts: Mapping[str, str]  # each item's "question:part"
    aliases: Mapping[str, tuple[str, ...]]  # a problem's number, or "question:part", to its items

    def named(self, reference: str) -> tuple[str, ...]:
        """Return the items that a reference stands for in this layout."""
        return (reference,) if reference in self.parts else self.aliases.get(reference, ())


class Items:
    """The items of a run. A reference is an item ("1a"), a problem ("1") or "question:part"."""

    def __init__(self, run: Run) -> None:
        self.run = run
        layouts: dict[tuple[str, ...], Layout] = {}
        self._by_code: dict[str, Layout] = {}
        for version in run.versions:
            order = tuple(problem.question.name for problem in version.problems)
            if order not in layouts:
                layouts[order] = _layout(version)
            self._by_code[version.code] = layouts[order]
        self._layouts = list(layouts.values())
        self.names = sorted({item for lay in self._layouts for item in lay.parts}, key=_in_order)
        self._known = {*self.names, *(alias for lay in self._layouts for alias in lay.aliases)}
        self._same_everywhere = {  # aliases of one item, the same on every version
            alias: items[0]
            for alias, items in self._layouts[0].aliases.items()
            if len(items) == 1 and all(lay.aliases.get(alias) == items for lay in self._layouts)
        }
        self._units = {
            f"{name}:{part.label}": part.unit
            for name, question in run.exam.questions.items()
            for part in question.parts
            if part.takes_number
        }
        self._wordings = [
            (f"{name}:{part.label}", [folded(p) for p in _PLACEHOLDER.split(part.ask.source)])
            for name, question in run.exam.questions.items()
            for part in question.parts
        ]

    @property
    def vary(self) -> bool:
        """Whether an item's number stands for different questions on different versions."""
        return len(self._layouts) > 1

    def layout(self, version: Version) -> Layout:
        """The version's layout. An export has just one, though a version may lack some problems."""
        return self._layouts[0] if self.run.exported else self._by_code[version.code]

    def reference(self, heading: str) -> str | None:
        """Find what a heading refers to: by its number, its question's name, or its wording."""
        heading = heading.strip()
        if _NOT_AN_ANSWER.search(heading[:1000]):
            return None
        found = self._by_number(heading) or self._by_name(heading) or self._by_wording(heading)
        return self._same_everywhere.get(found, found) if found else None

    def other_unit(self, heading: str) -> str | None:
        """Return the unit that ends "1a (kPa)", if it fits the item and is not the paper's."""
        match = _BRACKETS_AT_END.fullmatch(heading[:1000])
        if not match or not (reference := self.reference(match[1])):
            return None
        conversion = self._conversion(reference, match[2])
        differs = conversion and (conversion.offset or not math.isclose(conversion.factor, 1))
        return match[2] if differs else None

    def has_unit(self, reference: str) -> bool:
        return any(unit.text for unit in self._units_of(reference))

    def is_unit(self, reference: str, text: str) -> bool:
        """Tell whether `text` is a unit in which the item can be answered."""
        readings = (Asked(unit).read(plainly(text)) for unit in self._units_of(reference))
        return any(r.conversions and not (r.bare or r.unclear or r.misfit) for r in readings)

    def _units_of(self, reference: str) -> list[Unit]:
        return [self._units[part] for part in self._parts_of(reference) if part in self._units]

    def _parts_of(self, reference: str) -> set[str]:
        return {lay.parts[item] for lay in self._layouts for item in lay.named(reference)}

    def _conversion(self, reference: str, text: str) -> Conversion | None:
        """Read `text` as a unit of the item, if that is one part on every version."""
        if len(self._parts_of(reference)) != 1 or not (units := self._units_of(reference)):
            return None
        reading = Asked(units[0]).read(plainly(text))
        is_plain = not (reading.bare or reading.unclear or reading.misfit)
        match reading.conversions:
            case (Conversion(_, _, _, "") as conversion,) if is_plain:
                return conversion
        return None

    def for_the_class(self, text: str) -> str:
        """Return the reference in `text`, or refuse it if it differs between versions."""
        reference = self.reference(text)
        if reference is None:
            hint = did_you_mean(text, self.names, f"The items are {', '.join(self.names)}.")
            raise ExamgenError(f'"{text}" is not an item of this exam.', hint=hint)
        meanings = {frozenset(map(lay.parts.get, lay.named(reference))) for lay in self._layouts}
        if len(meanings - {frozenset()}) > 1:
            names = " or ".join(sorted({str(name) for parts in meanings for name in parts})[:6])
            raise ExamgenError(
                f"{reference} is not the same question on every version.", hint=f"Write {names}."
            )
        return reference

    def _by_number(self, heading: str) -> str | None:
        at_end = _NUMBER_AT_END.search(heading[-20:])
        match = _NUMBERED.match(heading[:200]) or (at_end and _NUMBERED.match(at_end[1]))
        if not match and _WORD_THEN_NUMBER.match(heading):  # Aufgabe 1a
            others = map(_NUMBERED.match, translations(heading[:200], "heading"))
            match = next(filter(None, others), None)
        if not match:
            return None
        found = match["number"] + (match["letter"] or "").lower() + (match["box"] or "")
        if not match["letter"] and (worded := self._by_wording(heading)):
            return worded  # a form numbers its own questions: "4. Find the flow rate."
        return found if found in self._known else None

    def _by_name(self, heading: str) -> str | None:
        found = [name for name in self._known if f"/{name}".endswith(f"/{heading}") and ":" in name]
        return found[0] if len(found) == 1 else None

    def _by_wording(self, heading: str) -> str | None:
        """Find the part whose wording the heading holds: the longest, unless there is a tie."""
        words = folded(heading[:1000])
        fits = sorted(
            (sum(map(len, pieces)), reference)
            for reference, pieces in self._wordings
            if sum(map(len, pieces)) >= _SHORTEST_TITLE and all(p in words for p in pieces)
        )
        return fits[-1][1] if fits and (len(fits) == 1 or fits[-1][0] > fits[-2][0]) else None


def after_item_number(heading: str) -> str | None:
    """Return the words after the number that a heading starts with; None if it has none."""
    match = _NUMBERED.match(heading[:200])
    return match["rest"].strip(" .:)") if match else None


def _layout(version: Version) -> Layout:
    parts: dict[str, str] = {}
    aliases: dict[str, tuple[str, ...]] = {}
    for problem in version.problems:
        aliases[str(problem.number)] = tuple(key.item for key in problem.keys)
        for key in problem.keys:
            name = parts[key.item] = f"{problem.question.name}:{key.part.label}"
            aliases[name] = (*aliases.get(name, ()), key.item)
            if key.part.label != key.part.letter:
                boxes = f"{problem.number}{key.part.letter}"
                aliases[boxes] = (*aliases.get(boxes, ()), key.item)
    return Layout(parts, aliases)


def _in_order(item: str) -> tuple[int, str]:
    label = item.lstrip("0123456789")
    return int(item.removesuffix(label)), label
